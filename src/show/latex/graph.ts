/**
 * Where the worlds and arrows of a small model go. Worlds stand in layers or on a circle, and each arrow takes the least
 * bend that keeps it and its label clear of the worlds and the other labels.
 */

import type { Budget } from "../../core/budget.js";
import { PAGE_HEIGHT, PAGE_WIDTH } from "./lines.js";

export type Point = readonly [x: number, y: number];
export type Extent = readonly [width: number, height: number];

export interface Rectangle {
  readonly centre: Point;
  readonly size: Extent;
}

export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly label?: Extent;
}

export interface Graph {
  readonly sizes: readonly Extent[];
  readonly clusters: readonly (readonly number[])[];
  readonly edges: readonly Edge[];
}

/** A cubic Bézier curve from border to border. */
interface Route {
  readonly points: readonly [Point, Point, Point, Point];
  readonly isStraight: boolean;
  readonly label?: Rectangle;
}

export interface Placed {
  readonly worlds: readonly Rectangle[];
  readonly frames: readonly Rectangle[];
  readonly routes: readonly Route[];
}

/** Between the worlds of a layer and between layers, in the order in which they are tried. */
// biome-ignore format: a table
const SPACINGS = [[2.6, 3], [4.2, 4.2], [1.2, 2.2]];
/** How far a curve's handles are from the straight line, as a share of its length. */
const BENDS = [0, 0.16, -0.16, 0.28, -0.28, 0.42, -0.42, 0.6, -0.6];
/** Where a loop may point, in eighths of a turn from straight up. */
const TURNS = [0, 2, 6, 4, 1, 7, 3, 5];
const LOOP_REACH = 2;
const FRAME = 0.5;
const CLEARANCE = 0.25;
const SAMPLES = 32;

const plus = ([x, y]: Point, [dx, dy]: Point, times: number = 1): Point => [x + times * dx, y + times * dy];

function along(points: Route["points"], t: number): Point {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  return points.reduce<Point>((sum, point, at) => plus(sum, point, weights[at]), [0, 0]);
}

export const samplesOf = ({ points }: Pick<Route, "points">): Point[] =>
  Array.from({ length: SAMPLES + 1 }, (_, at) => along(points, at / SAMPLES));

export const overlap = (a: Rectangle, b: Rectangle, margin: number = CLEARANCE): boolean =>
  [0, 1].every(
    (axis) => Math.abs(a.centre[axis] - b.centre[axis]) < (a.size[axis] + b.size[axis]) / 2 + margin,
  );

const crosses = (samples: readonly Point[], rectangle: Rectangle, margin?: number): boolean =>
  samples.some((centre) => overlap({ centre, size: [0, 0] }, rectangle, margin));

/** How many points of one curve are close to the other. */
const shared = (one: readonly Point[], other: readonly Point[]): number =>
  one.filter(([x, y]) => other.some((point) => (point[0] - x) ** 2 + (point[1] - y) ** 2 < 0.35 ** 2)).length;

/** Where the line from its centre to the point leaves it. */
function border({ centre, size }: Rectangle, toward: Point): Point {
  const way = plus(toward, centre, -1);
  return plus(centre, way, Math.min(...[0, 1].map((axis) => size[axis] / 2 / Math.abs(way[axis]))));
}

function around(rectangles: readonly Rectangle[], margin: number): Rectangle {
  const [low, high] = [-1, 1].map((sign) =>
    [0, 1].map((axis) =>
      Math.max(...rectangles.map(({ centre, size }) => sign * centre[axis] + size[axis] / 2)),
    ),
  );
  return {
    centre: [(high[0] - low[0]) / 2, (high[1] - low[1]) / 2],
    size: [high[0] + low[0] + 2 * margin, high[1] + low[1] + 2 * margin],
  };
}

/** By layer, its groups: a cluster, or a world by itself. With `longest`, an arrow that is on no cycle always leads on. */
function layersOf({ sizes, clusters, edges }: Graph, longest: boolean): (readonly number[])[][] {
  const home = sizes.map((_, world) => clusters.find((cluster) => cluster.includes(world)) ?? [world]);
  const links = edges.map(({ from, to }) => [home[from], home[to]]).filter(([from, to]) => from !== to);
  const depths = new Map([[home[0], 0]]);
  for (const start of home) {
    if (!depths.has(start)) depths.set(start, 0);
    for (const [group, depth] of depths)
      for (const link of links) {
        const other = link[1 - link.indexOf(group)];
        if (link.includes(group) && !depths.has(other)) depths.set(other, depth + 1);
      }
  }
  const groups = [...depths.keys()];
  const depthOf = (group: readonly number[]): number => depths.get(group) as number;
  const reaches = (start: readonly number[], end: readonly number[]): boolean => {
    const reached = new Set([start]);
    for (const group of reached) for (const [from, to] of links) if (from === group) reached.add(to);
    return reached.has(end);
  };
  const onward = longest ? links.filter(([from, to]) => to !== home[0] && !reaches(to, from)) : [];
  for (const _ of groups)
    for (const [from, to] of onward) depths.set(to, Math.max(depthOf(to), depthOf(from) + 1));
  const layers: (readonly number[])[][] = [];
  for (const depth of [...new Set(depths.values())].sort((a, b) => a - b)) {
    const earlier = new Map(
      layers.flatMap((layer) => layer.map((group, at) => [group, at - layer.length / 2])),
    );
    const centre = (group: readonly number[]): number => {
      const places = links.flatMap((link) =>
        link.includes(group) ? (earlier.get(link[1 - link.indexOf(group)]) ?? []) : [],
      );
      return places.reduce((sum, place) => sum + place / places.length, 0);
    };
    layers.push(groups.filter((group) => depthOf(group) === depth).sort((a, b) => centre(a) - centre(b)));
  }
  return layers;
}

/** `axis` is 1 if the layers go upward, and 0 if to the right. */
function placed(
  graph: Graph,
  layers: (readonly number[])[][],
  axis: number,
  [beside, between]: number[],
): Rectangle[] {
  const { sizes, edges } = graph;
  const worlds: Rectangle[] = [];
  const labels = (direction: number): number =>
    Math.max(0, ...edges.map(({ label }) => (label?.[direction] ?? 0) - 1));
  let level = 0;
  for (const layer of layers) {
    const thickness = Math.max(...layer.flat().map((world) => sizes[world][axis]));
    let end = 0;
    const offsets = layer.flatMap((group) =>
      group.map((world, at) => {
        const gap = end === 0 ? 0 : at > 0 ? 0.8 : beside + Math.min(labels(1 - axis), beside);
        end += gap + sizes[world][1 - axis];
        return end - sizes[world][1 - axis] / 2;
      }),
    );
    for (const [at, world] of layer.flat().entries()) {
      const [across, ahead] = [offsets[at] - end / 2, level + thickness / 2];
      worlds[world] = { centre: axis === 1 ? [across, ahead] : [ahead, -across], size: sizes[world] };
    }
    level += thickness + between + labels(axis) + (axis === 0 ? 0.6 : 0);
  }
  return worlds;
}

/** On a circle, with w0 at the left. Worlds in clusters have no place on one. */
function ring({ sizes, clusters }: Graph, between: number): Rectangle[] {
  if (clusters.length > 0 || sizes.length < 3) return [];
  const radius = (Math.max(...sizes.flat()) + 1.3 * between) / 2 / Math.sin(Math.PI / sizes.length);
  return sizes.map((size, world) => {
    const angle = (2 * Math.PI * world) / sizes.length;
    return { centre: [-radius * Math.cos(angle), radius * Math.sin(angle)], size };
  });
}

function curvesOf({ from, to }: Edge, worlds: readonly Rectangle[]): Route["points"][] {
  const [start, end] = [worlds[from], worlds[to]];
  if (from === to)
    return TURNS.map((turn) => {
      const way = (eighths: number): Point => [
        Math.sin((eighths * Math.PI) / 4),
        Math.cos((eighths * Math.PI) / 4),
      ];
      const [x, y] = way(turn).map(Math.round);
      const middle = plus(start.centre, [x * start.size[0], y * start.size[1]], 0.5);
      const foot = (side: number): Point => border(start, plus(middle, way(turn + 2 * side), 0.4));
      const handle = (side: number): Point => plus(foot(side), way(turn + 0.55 * side), LOOP_REACH);
      return [foot(-1), handle(-1), handle(1), foot(1)];
    });
  const way = plus(end.centre, start.centre, -1);
  return BENDS.map((bend) => {
    const [first, second] = [1, 2].map((thirds) =>
      plus(plus(start.centre, way, thirds / 3), [-way[1], way[0]], bend),
    );
    const [out, back] = [border(start, first), border(end, second)];
    if (bend !== 0) return [out, first, second, back];
    const [a, b] = [1, 2].map((thirds) => plus(out, plus(back, out, -1), thirds / 3));
    return [out, a, b, back];
  });
}

/** Places for a label beside the curve. */
function besides(points: Route["points"], size: Extent): Rectangle[] {
  return [0.5, 0.35, 0.65].flatMap((t) => {
    const [dx, dy] = plus(along(points, t + 0.01), along(points, t - 0.01), -1);
    const normal = plus([0, 0], [-dy, dx], 1 / Math.hypot(dx, dy));
    const reach = (Math.abs(normal[0]) * size[0] + Math.abs(normal[1]) * size[1]) / 2 + 0.2;
    return [1, -1].map((side) => ({ centre: plus(along(points, t), normal, side * reach), size }));
  });
}

/** Nothing if some arrow finds no clear way. */
function routed({ edges, clusters }: Graph, worlds: Rectangle[], budget: Budget): Placed | undefined {
  const frames = clusters.map((cluster) =>
    around(
      cluster.map((world) => worlds[world]),
      FRAME,
    ),
  );
  const routes: Route[] = [];
  const drawn: Point[][] = [];
  const labels: Rectangle[] = [];
  const isLoop = (at: number): number => Number(edges[at].from === edges[at].to);
  for (const at of [...edges.keys()].sort((a, b) => isLoop(a) - isLoop(b))) {
    const { from, to, label: size } = edges[at];
    const others = [
      ...worlds.filter((_, world) => world !== from && world !== to),
      ...frames.filter((_, place) => !clusters[place].includes(from) && !clusters[place].includes(to)),
      ...labels,
    ];
    for (const [choice, points] of curvesOf(edges[at], worlds).entries()) {
      budget.work(SAMPLES * SAMPLES * (drawn.length + 1));
      const samples = samplesOf({ points });
      const inner = samples.slice(2, -2);
      if (
        others.some((other) => crosses(samples, other)) ||
        [from, to].some((end) => crosses(inner, worlds[end], 0))
      )
        continue;
      // Two arrows may cross, but not run along each other.
      if (drawn.some((curve) => shared(inner, curve) > (from === to ? 0 : SAMPLES / 4))) continue;
      const isFree = (place: Rectangle): boolean =>
        ![...worlds, ...labels].some((other) => overlap(place, other, 0.1)) &&
        !crosses(samples, place, 0) &&
        !drawn.some((curve) => crosses(curve, place));
      // The first place of a loop's label is outside it.
      const label =
        size &&
        besides(points, size)
          .slice(0, from === to ? 1 : undefined)
          .find(isFree);
      if (size && !label) continue;
      routes[at] = { points, isStraight: from !== to && choice === 0, label };
      drawn.push(samples);
      if (label) labels.push(label);
      break;
    }
    if (!routes[at]) return undefined;
  }
  return { worlds, frames, routes };
}

/** TikZ counts a curve's handles as part of the picture. */
function fits({ worlds, frames, routes }: Placed): boolean {
  const marks = routes.flatMap(({ points, label }): Rectangle[] => [
    ...points.map((centre): Rectangle => ({ centre, size: [0, 0] })),
    ...(label ? [label] : []),
  ]);
  const [width, height] = around([...worlds, ...frames, ...marks], 0.3).size;
  return width <= PAGE_WIDTH && height <= PAGE_HEIGHT;
}

/** How hard it is to read: its bent arrows, and the pairs of arrows that meet. */
function clutter({ routes }: Placed, { edges }: Graph): number {
  const curves = routes.map((route) => samplesOf(route).slice(2, -2));
  const meetings = curves.flatMap((curve, at) =>
    curves.slice(at + 1).filter((other) => shared(curve, other) > 0),
  );
  return (
    meetings.length +
    routes.filter(({ isStraight }, at) => !isStraight && edges[at].from !== edges[at].to).length
  );
}

/** The clearest of a few layouts, or nothing if none is clear and fits the page. An order must go `upward`. */
export function layOut(graph: Graph, upward: boolean, budget: Budget): Placed | undefined {
  const layerings = [true, false].map((longest) => layersOf(graph, longest));
  const axes = upward || graph.clusters.length > 0 ? [1, 0] : [0, 1];
  const tries = SPACINGS.flatMap((spacing, rank): [penalty: number, worlds: Rectangle[]][] => [
    ...axes.flatMap((axis, turn) =>
      layerings.map((layers, loose): [number, Rectangle[]] => [
        rank + (upward ? 10 * turn + 3 * loose : turn),
        placed(graph, layers, axis, spacing),
      ]),
    ),
    [rank + (upward ? 20 : 1), ring(graph, spacing[1])],
  ]);
  let [best, least]: [Placed | undefined, number] = [undefined, Infinity];
  for (const [penalty, worlds] of tries.sort(([a], [b]) => a - b)) {
    const layout = penalty < least && worlds.length > 0 && routed(graph, worlds, budget);
    const cost = layout && fits(layout) ? penalty + clutter(layout, graph) : Infinity;
    if (layout && cost < least) [best, least] = [layout, cost];
  }
  return best;
}
