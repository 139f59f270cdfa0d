/** How Coq writes a lemma. It tells the arguments of a constructor only a pattern of their formulas. */

import { APPLIED, type Assistant, CLOSED, OPEN } from "./assistant.js";
import { aligned, applied, BREAK, flush, hanging } from "./layout.js";

const CONSTRUCTORS = { pair: "conj", left: "or_introl", right: "or_intror" };

export const GALLINA: Assistant = {
  // The keywords in Coq's manual, those of SSReflect, and what the terms use.
  reserved: `Axiom CoFixpoint Definition Fixpoint Hypothesis IF Parameter Prop SProp Set Theorem Type Variable as at by cofix
else end exists exists2 fix for forall fun if in let match return then using where with is isn't nosimpl of
True False I False_ind conj proj1 proj2 or_introl or_intror NNPP`,
  // Cyrillic, kana, CJK ideographs and Hangul.
  letters: "\u0400-\u045f\u3041-\u3096\u30a1-\u30fa\u4e00-\u9fa5\uac00-\ud7a3",
  hypothesis: "H",
  forall: "forall",
  signs: { "¬": "~ ", "∧": "/\\", "∨": "\\/", "→": "->", "↔": "<->" },
  comment: (text) => `(* ${text} *)`,
  qualified: (name) => name,
  let: ["let", " in"],

  rule({ rule, formula, parts, binds }, typing, write) {
    if (rule === "unit") return [CLOSED, "I"];
    if (rule === "stable")
      return [
        APPLIED,
        applied(flush("NNPP ", write.formula(formula, true)), [write.term(parts[0], CLOSED, "checked")]),
      ];
    if (rule === "pair" || rule === "left" || rule === "right")
      return [
        APPLIED,
        applied(
          CONSTRUCTORS[rule],
          parts.map((part) => write.term(part, CLOSED, "loose")),
        ),
      ];
    if (rule !== "case") {
      const head = rule === "absurd" ? "False_ind _" : rule === "first" ? "proj1" : "proj2";
      return [
        APPLIED,
        applied(head, [write.term(parts[0], CLOSED, rule === "absurd" ? "checked" : "inferred")]),
      ];
    }
    const result = typing === "checked" ? "" : flush(" return ", write.formula(formula));
    const [left, right] = [CONSTRUCTORS.left, CONSTRUCTORS.right].map((side, at) =>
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
    ...(isClassical ? ["From Coq Require Import Classical_Prop."] : []),
    hanging(`Lemma ${name}`, statement, "."),
    flush(hanging("Proof.", BREAK, flush("exact (", term, ").")), BREAK, "Qed."),
  ],
};
