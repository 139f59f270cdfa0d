/** Cactus and scatter plots as SVG, drawn by Vega-Lite. */

import { parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { type Row, timeOf } from "../run/results/row.js";
import { type Entrant, isSolved } from "./entrants.js";
import { fastest, lineUp, VIRTUAL_BEST } from "./tables.js";

export interface Plot {
  /** Fit for a file name. */
  readonly name: string;
  readonly svg: string;
}

/** A logarithmic axis has no 0. */
const SHORTEST_SECONDS = 1e-4;
/** Beyond this many, points that could not be told apart are left out. */
const MOST_POINTS = 1500;

const seconds = (row: Row): number => Math.max(SHORTEST_SECONDS, timeOf(row) / 1000);
const timeAxis = { format: "~g", tickCount: 6 };

async function draw(name: string, specification: TopLevelSpec): Promise<Plot> {
  const config = {
    font: "sans-serif",
    axis: { gridColor: "#eee", labelFontSize: 11, titleFontSize: 12 },
    legend: { labelFontSize: 12, labelLimit: 260 },
  };
  const view = new View(parse(compile({ ...specification, background: "white", config }).spec), {
    renderer: "none",
  });
  return { name, svg: await view.toSVG() };
}

function cactus(entrants: readonly Entrant[]): Promise<Plot> {
  const curves: [string, (Row | undefined)[]][] = entrants.map(({ label, rows }) => [
    label,
    [...rows.values()],
  ]);
  if (entrants.length > 1) curves.push([VIRTUAL_BEST, lineUp(entrants).map(fastest)]);
  const labelled = curves.map(([label, rows]) => {
    const times = rows
      .filter(isSolved)
      .map(seconds)
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
    return { label: `${label}: ${times.length}`, times, best: label === VIRTUAL_BEST };
  });
  const values = labelled.flatMap(({ label, times, best }) => {
    const stride = Math.ceil(times.length / MOST_POINTS);
    return times.flatMap((time, at) =>
      at % stride === 0 || times.length - at < 100 ? [{ label, solved: at + 1, time, best }] : [],
    );
  });
  const domain = labelled.sort((a, b) => b.times.length - a.times.length).map(({ label }) => label);
  return draw("cactus", {
    title: "Problems solved within a given time each",
    width: 560,
    height: 360,
    data: { values },
    mark: { type: "line", strokeWidth: 2, point: values.length < 100 },
    encoding: {
      x: { field: "solved", type: "quantitative", title: "problems solved", axis: { tickMinStep: 1 } },
      y: { field: "time", type: "quantitative", title: "seconds", scale: { type: "log" }, axis: timeAxis },
      color: {
        field: "label",
        type: "nominal",
        title: null,
        scale: { domain, scheme: domain.length > 10 ? "tableau20" : "tableau10" },
      },
      strokeDash: { condition: { test: "datum.best", value: [3, 3] }, value: [1, 0] },
    },
  });
}

function scatter(one: Entrant, other: Entrant, number: number): Promise<Plot> | undefined {
  const pairs = lineUp([one, other]).filter((rows): rows is Row[] =>
    rows.every((row) => row && row.status !== "unsupported"),
  );
  if (pairs.length === 0) return undefined;
  const longest = pairs
    .flat()
    .reduce(
      (most, row) =>
        Math.max(
          most,
          Number.isFinite(row.timeout_ms) ? row.timeout_ms / 1000 : 0,
          (row.time_ms ?? 0) / 1000,
          SHORTEST_SECONDS,
        ),
      0,
    );
  const points = new Map<string, { x: number; y: number; answer: string }>();
  for (const [at, rows] of pairs.entries()) {
    const [x, y] = rows.map((row): number => Math.min(isSolved(row) ? seconds(row) : Infinity, 2 * longest));
    const answer = rows.find(isSolved)?.status ?? "unsolved";
    points.set(
      pairs.length > MOST_POINTS
        ? `${[x, y].map((time) => Math.round(8 * Math.log(time)))} ${answer}`
        : `${at}`,
      { x, y, answer },
    );
  }
  const shortest = [...points.values()].reduce((least, { x, y }) => Math.min(least, x, y), longest) / 1.5;
  const scale = { type: "log" as const, domain: [shortest, 3 * longest], nice: false };
  const position = (field: string, { label }: Entrant): object => ({
    field,
    type: "quantitative",
    title: `${label}, seconds`,
    scale,
    axis: timeAxis,
  });
  const encoding = { x: position("x", one), y: position("y", other) };
  const colours = { domain: ["valid", "invalid", "unsolved"], range: ["#4c78a8", "#f58518", "#888"] };
  return draw(`scatter-${number}-${other.label.replace(/[^\w-]+/g, "-").replace(/^-|-$/g, "")}`, {
    title: {
      text: `${one.label} against ${other.label}`,
      subtitle: "Unsolved is drawn at twice the limit.",
    },
    width: 340,
    height: 340,
    layer: [
      {
        data: { values: scale.domain.map((time) => ({ x: time, y: time })) },
        mark: { type: "line", color: "#aaa", strokeWidth: 1 },
        encoding,
      },
      {
        data: { values: [...points.values()] },
        mark: { type: "point", size: 24, aria: false },
        encoding: { ...encoding, color: { field: "answer", type: "nominal", title: null, scale: colours } },
      },
    ],
  });
}

/** The cactus plot, and a scatter plot of the first entrant against each of the others. */
export function plotsOf(entrants: readonly Entrant[]): Promise<Plot[]> {
  const [first, ...others] = entrants;
  return Promise.all([
    cactus(entrants),
    ...others.flatMap((other, at) => scatter(first, other, at + 1) ?? []),
  ]);
}
