/** How Coq writes a lemma. It tells the arguments of a constructor only a pattern of their formulas. */

import { APPLIED, type Assistant, CLOSED, OPEN, type Parts, type Typing } from "./assistant.js";
import { aligned, applied, BREAK, flush, hanging, lines, type Piece, SOFT } from "./layout.js";
import type { Term } from "./program.js";

const FUNCTIONS: Readonly<Record<string, string>> = {
  pair: "conj",
  first: "proj1",
  second: "proj2",
  left: "or_introl",
  right: "or_intror",
};

/** Coq fills a hole with a formula in which every name is unfolded. That can take minutes, so a long term has no holes. */
function call({ rule, formula, parts }: Term, write: Parts): Piece {
  const { table, isLong } = write;
  const all = (typing: Typing): Piece[] => parts.map((part) => write.term(part, CLOSED, typing));
  const given = (head: string, ...formulas: number[]): Piece =>
    applied(flush(head, ...formulas.flatMap((each) => [SOFT, write.formula(each, true)])), all("checked"));
  if (rule === "stable") return given("Classical_Prop.NNPP", formula);
  if (rule === "absurd") return isLong ? given("False_ind", formula) : given("False_ind _");
  const isProjection = rule === "first" || rule === "second";
  const whole = isProjection ? parts[0].formula : formula;
  if (isLong) return given(`@${FUNCTIONS[rule]}`, table.left[whole], table.right[whole]);
  return applied(FUNCTIONS[rule], all(isProjection ? "inferred" : "loose"));
}

export const GALLINA: Assistant = {
  // The keywords in Coq's manual, those of SSReflect, and what the terms use.
  reserved: `Axiom CoFixpoint Definition Fixpoint Hypothesis IF Parameter Prop SProp Set Theorem Type Variable as at by cofix
else end exists exists2 fix for forall fun if in let match return then using where with is isn't nosimpl of
True False I False_ind conj proj1 proj2 or_introl or_intror`,
  // Cyrillic, kana, CJK ideographs and Hangul.
  letters: "\u0400-\u045f\u3041-\u3096\u30a1-\u30fa\u4e00-\u9fa5\uac00-\ud7a3",
  hypothesis: "H",
  // Coq 8.16 takes time that is cubic in the number of a lemma's parameters.
  forall: "forall",
  signs: { "¬": "~ ", "∧": "/\\", "∨": "\\/", "→": "->", "↔": "<->" },
  // Coq refuses square brackets on a trailing argument.
  inferred: (binder, inference, isTrailing) =>
    inference === "strict" && !isTrailing ? `[${binder}]` : `{${binder}}`,
  comment: (text) => `(* ${text} *)`,
  qualified: (name) => name,
  let: ["let", " in"],
  sequence: (bindings, body) => lines([...bindings, body]),

  rule(term, typing, write) {
    const { rule, formula, parts, binds } = term;
    if (rule === "unit") return [CLOSED, "I"];
    if (rule !== "case") return [APPLIED, call(term, write)];
    const result = typing === "checked" ? "" : flush(" return ", write.formula(formula));
    const [left, right] = [FUNCTIONS.left, FUNCTIONS.right].map((side, at) =>
      hanging(
        `| ${side} `,
        write.binder(binds[at]),
        " =>",
        BREAK,
        write.term(parts[at + 1], OPEN, "checked"),
      ),
    );
    const head = hanging("match ", write.term(parts[0], OPEN, "inferred"), result, " with");
    return [OPEN, aligned([head, BREAK, left, BREAK, right, BREAK, "end"])];
  },

  lemma: ({ name, statement, term, isClassical }) => [
    // To import it would hide the user's own lemmas of its names, such as `not_and_or`.
    ...(isClassical ? ["From Coq Require Classical_Prop."] : []),
    hanging(`Lemma ${name}`, statement, "."),
    flush(hanging("Proof.", BREAK, flush("exact (", term, ").")), BREAK, "Qed."),
  ],
};
