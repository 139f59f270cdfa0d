/** The calculi side by side: their steps and time, and each one's own derivation. */

import type { Step } from "../../core/figure.js";
import { duration } from "../../show/amounts.js";
import { type Derived, unpacked } from "../messages.js";
import { byId, type Child, element, fill, rowOf, scroller, tableOf } from "./dom.js";
import { viewsOf } from "./figures/views.js";
import { keyOf, rulesOf } from "./key.js";
import { notesOf } from "./proof.js";
import { GLANCE_SECONDS, type Run } from "./run.js";
import { MARKS, outcomeOf, seriesOf } from "./words.js";

export function compareCalculi(
  { question, comparer, work }: Run,
  able: readonly string[],
  known: Promise<ReadonlyMap<string, string>>,
): void {
  const place = byId("calculi-table");
  const compare = async (signal: AbortSignal): Promise<void> => {
    const summaries = await known;
    signal.throwIfAborted();
    const entrants = able.map((name) => ({
      name,
      row: rowOf(name, ["waiting", "", "", element("span", "aside", summaries.get(name))]),
      card: element("section", { class: "card", hidden: true }),
    }));
    const unable = [...summaries.keys()].filter((name) => !able.includes(name));
    const rows = entrants.map(({ row }) => row);
    fill(
      place,
      scroller("Steps and time", tableOf(["calculus", "answer", "steps", "time", "how it searches"], rows)),
      element(
        "p",
        "aside",
        "Each calculus counts its own kind of step. The time is that of the search, without the check.",
        unable.length > 0 && [" Not for this problem: ", seriesOf(unable), "."],
      ),
      element(
        "div",
        "cards",
        entrants.map(({ card }) => card),
      ),
    );
    const open = new Set(entrants);
    signal.addEventListener("abort", () => {
      for (const { row } of open) fill(row.cells[1], "stopped");
    });
    const turns = Number(question.seconds) > Number(GLANCE_SECONDS) ? [GLANCE_SECONDS] : [];
    for (const seconds of [...turns, question.seconds]) {
      for (const entrant of open) {
        const { name, row, card } = entrant;
        fill(row.cells[1], "searching…");
        const { verdict, shown } = await comparer.call(signal, "derived", {
          ...question,
          calculus: name,
          seconds,
        });
        const { status, reason, checked, stats } = verdict;
        if (reason === "timeout" && seconds !== question.seconds) {
          fill(row.cells[1], "waiting for more time");
          continue;
        }
        open.delete(entrant);
        const doubt = !checked && !reason ? ", unchecked" : "";
        fill(row.cells[1], element("span", status, `${MARKS[status]} ${outcomeOf(verdict)}${doubt}`));
        fill(row.cells[2], stats.steps.toLocaleString("en"));
        fill(row.cells[3], stats.searchMs < 0.1 ? "< 0.1 ms" : duration(stats.searchMs));
        fill(card, derivationOf(name, shown)).hidden = false;
      }
    }
  };
  work(compare, (why) => place.append(element("p", {}, why)));
}

/** The calculi name their rules as their papers do, but the page writes an implication with an arrow. */
const withArrow = (step: Step): Step => ({ ...step, rule: step.rule?.replace(/⊃(?=[LRIE])/g, "→") });

function derivationOf(name: string, shown: Derived["shown"]): Child {
  const title = element("h3", {}, name);
  if ("why" in shown) return [title, element("p", "aside", `No derivation is shown: ${shown.why}.`)];
  const table = unpacked(shown.table);
  const parts = shown.figures.map((figure, at) => {
    const drawn = { ...figure, steps: figure.steps.map(withArrow) };
    const { switches, frame } = viewsOf(drawn, table, `The derivation of ${name}`);
    const caption = figure.title !== undefined && element("p", "aside", figure.title);
    return [element("div", "caption", at === 0 && title, caption, switches), frame];
  });
  return [
    parts.length > 0 ? parts : title,
    notesOf(shown.notes, table),
    rulesOf(shown.rules, table),
    keyOf(shown),
  ];
}
