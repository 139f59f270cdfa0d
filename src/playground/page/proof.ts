/** A proof, with what a reader needs beside it. */

import type { ExplainedProof, Sentence } from "../../core/explanation.js";
import type { FormulaTable } from "../../core/table.js";
import { button, type Child, element, fill, scroller, separated } from "./dom.js";
import type { Shown } from "./figures/index.js";
import { viewsOf } from "./figures/views.js";
import { formulaOf, piecesOf } from "./formula.js";

const KINDS: Record<ExplainedProof["kind"], [title: string, reading: string]> = {
  deduction: [
    "A natural deduction",
    "Each formula follows from those above its bar. One in [brackets] is assumed, until the rule with its number discharges it.",
  ],
  tableau: [
    "A closed tableau",
    "Suppose that the formula is false, and any premises true. Every branch then ends in a contradiction, marked ×. A rule such as F→ takes apart the false (F) or true (T) formula in the line that it cites.",
  ],
  sequents: [
    "A derivation of sequents",
    "Each sequent follows from those above its bar. It says that where all on the left of ⊢ hold, one on the right does.",
  ],
  outline: ["An outline of the proof", "These are its main steps. The JSON file has all of them."],
};

const OUTLINED_SYMBOLS = 20;

export const notesOf = (notes: readonly Sentence[], table: FormulaTable): Child =>
  notes.length > 0 &&
  element(
    "ul",
    "notes",
    notes.map((note) => element("li", {}, piecesOf(table, note))),
  );

export function proofOf({ kind, figure, lines, term, notes }: ExplainedProof, table: FormulaTable): Child {
  const [title, reading] = KINDS[kind];
  const [guide, tools] = [element("p", "aside"), element("div", "row")];
  const readingOfLines =
    kind === "tableau"
      ? [reading, " A bar at the left marks each branch of a fork."]
      : [
          "Each line follows from those that it cites.",
          lines && " A bar at the left marks how far an assumption reaches.",
        ];
  const onShow = (isLines: boolean, unfold: Shown["unfold"]): void => {
    fill(
      guide,
      isLines ? readingOfLines : reading,
      unfold && ` Press ${figure.layout === "tree" ? "a rule's name" : "a fork"} to fold or unfold it.`,
    );
    fill(
      tools,
      unfold && [button({}, "Unfold all", () => unfold(true)), button({}, "Fold all", () => unfold(false))],
    );
  };
  const most = kind === "outline" ? OUTLINED_SYMBOLS : undefined;
  const { switches, frame } = viewsOf(figure, table, title, { lines, most, onShow });
  const free = term?.free.map(([name, formula]) => [
    element("code", {}, name),
    " : ",
    formulaOf(table, formula),
  ]);
  return [
    element("div", "heading", element("h3", {}, title), element("div", "row", switches, tools)),
    guide,
    frame,
    notesOf(notes, table),
    term && [
      element("h4", {}, "The same proof as a program"),
      scroller("The proof's term", element("pre", "term", term.text)),
      free && free.length > 0 && element("p", "aside", "where ", separated(free)),
    ],
  ];
}
