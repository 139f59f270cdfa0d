/** A proof, with what a reader needs beside it. */

import type { ExplainedProof } from "../../core/explanation.js";
import type { Figure } from "../../core/figure.js";
import type { FormulaTable } from "../../core/table.js";
import { button, type Child, element, fill, scroller, separated } from "./dom.js";
import { figureOf } from "./figures/index.js";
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

export function proofOf(proof: ExplainedProof, table: FormulaTable): Child {
  const { kind, figure, term, notes } = proof;
  const lines = proof.lines ?? (figure.layout === "tree" ? { ...figure, layout: "list" } : undefined);
  const [title, reading] = KINDS[kind];
  const [guide, tools, frame] = [element("p", "aside"), element("div", "row"), element("div")];
  const show = (shown: Figure): void => {
    const { node, unfold } = figureOf(shown, table, title, kind === "outline" ? OUTLINED_SYMBOLS : undefined);
    fill(frame, node);
    fill(
      guide,
      shown === lines
        ? [
            "Each line follows from those that it cites.",
            proof.lines && " A bar at the left marks how far an assumption reaches.",
          ]
        : reading,
      unfold && ` Press ${shown.layout === "tree" ? "a rule's name" : "a fork"} to fold or unfold it.`,
    );
    fill(
      tools,
      unfold && [button({}, "Unfold all", () => unfold(true)), button({}, "Fold all", () => unfold(false))],
    );
    for (const [at, each] of views.entries())
      each.setAttribute("aria-pressed", `${shown === [figure, lines][at]}`);
  };
  const views = lines ? [button({}, "Tree", () => show(figure)), button({}, "Lines", () => show(lines))] : [];
  show(figure);
  const free = term?.free.map(([name, formula]) => [
    element("code", {}, name),
    " : ",
    formulaOf(table, formula),
  ]);
  return [
    element(
      "div",
      "heading",
      element("h3", {}, title),
      element("div", "row", element("div", "views", views), tools),
    ),
    guide,
    frame,
    notes.length > 0 &&
      element(
        "ul",
        "notes",
        notes.map((note) => element("li", {}, piecesOf(table, note))),
      ),
    term && [
      element("h4", {}, "The same proof as a program"),
      scroller("The proof's term", element("pre", "term", term.text)),
      free && free.length > 0 && element("p", "aside", "where ", separated(free)),
    ],
  ];
}
