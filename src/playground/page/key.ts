/** What a reader needs beside a calculus's derivation: the derived rules that it cites, and a key to its signs. */

import type { Piece } from "../../core/figure.js";
import type { FormulaTable } from "../../core/table.js";
import { counted } from "../../show/amounts.js";
import type { Derivation, Rule } from "../messages.js";
import { type Child, element, scroller } from "./dom.js";
import { piecesOf } from "./formula.js";

/** More rules start folded, and yet more are left out. */
const MOST_RULES_OPEN = 8;
const MOST_RULES = 200;

/** Each is tried on every line, with "…" for what is no string, and on the name of every rule. */
// biome-ignore format: one sign a line
const SIGNS: [occurs: RegExp, sign: string, meaning: string][] = [
  [/ ⊢ |^⊢ /, "⊢", "What is on its right follows from the hypotheses on its left."],
  [/⊢ …, /, "⊢ A, B", "At least one of A and B follows."],
  [/ ⊬ /, "⊬", "Nothing on its right follows from the hypotheses on its left."],
  [/ ↦ /, "↦", "What is on its right follows from the hypotheses on its left. It was found forward, and lists only those that it needs."],
  [/; .*[⊢⊬↦⟹]/, "Δ; Γ", "The hypotheses Δ are valid, and stay when a rule goes to another world. The hypotheses Γ are true here."],
  [/^(?!.*; )Γ\b.*⊢/, "Γ", "Any other hypotheses."],
  [/□: /, "□ₐ: A", "A is valid for the modality a."],
  [/Δ\//, "Δ/a", "The valid hypotheses that stay when a rule goes along a."],
  [/ ⊑ /, "m ⊑ n", "The modality m is n, or is subsumed by it."],
  [/·/, "·", "No hypotheses."],
  [/▷/, "▷ A", "A is in the stoup: the left rules apply to it and to nothing else."],
  [/▷[¹²]/, "▷¹ ▷²", "The formula in the stoup will go into Γ (¹) or into Δ (²)."],
  [/^ch$/, "ch", "Chooses a hypothesis for the stoup."],
  [/^ch[₁₂]$/, "ch₁ ch₂", "Chooses a hypothesis for the stoup, from Γ (₁) or from Δ (₂)."],
  [/^focus/, "focus", "Chooses a hypothesis for the stoup."],
  [/^(\(\d+\) )?blur/, "blur", "Takes a formula out of the stoup, and makes it a hypothesis."],
  [/^(\(\d+\) )?init$/, "init", "The hypothesis gives the atom that is the goal."],
  [/^(\(\d+\) )?[^\w\s][LR]/, "L R", "A rule for a connective on the left, among the hypotheses, or on the right."],
  [/^[^\w\s][IE]/, "I E", "A rule that introduces a connective, or eliminates it."],
  [/ ↑$/, "↑", "It has a normal deduction."],
  [/ ↓$/, "↓", "It is extracted from a hypothesis."],
  [/^↑↓$/, "↑↓", "An atom that is extracted has a normal deduction."],
  [/ ⟹ /, "⟹", "A sequent of the outer level, where [A, B ⊢ p] is □(A → (B → p))."],
  [/^level$/, "level", "Drops Γ, and goes inside a box."],
  [/ ⊩ /, "w ⊩ A", "A holds at the world w."],
  [/ ⊮ /, "w ⊮ A", "A fails at the world w."],
  [/^β$/, "[ ]", "A path takes one of the rows between the brackets."],
  [/^\(\d+\) [αβ]/, "α β", "An α-formula needs both its parts, and a β-formula one of them."],
  [/^\(\d+\) [νπ]/, "ν π", "A ν-formula needs its body at every world that it sees, and a π-formula at some."],
  [/^semantic branching$/, "semantic branching", "Assumes the opposite of a side that has closed."],
  [/^×$/, "×", "The lines that it cites contradict each other."],
  [/^a[\d^.]+: /, "a5: a2 ⊩ A", "The node a5 has A, at the world that the node a2 names. The nodes are the problem's subformulas, numbered from the outside in, and a1 names the first world."],
  [/^a\d+\^/, "a5^1", "The first instance, or copy, of the node a5."],
  [/^μ\(/, "μ", "How many instances a node has."],
  [/^σ\(/, "σ ρ", "σ is the node that names an instance's world, and ρ has the nodes that a path needs to reach it."],
  [/^\{a.*\}$/, "connection", "An atom that holds and fails at one world, or a false constant. The formula is valid if every path has one."],
];

function textOf(line: readonly Piece[]): string {
  const mark = (piece: Piece): string => (typeof piece === "object" && "validFor" in piece ? "□: " : "…");
  return line.map((piece) => (typeof piece === "string" ? piece : mark(piece))).join("");
}

export function keyOf({ figures, rules }: Derivation): Child {
  const texts = [
    ...figures.flatMap(({ steps }) => steps.flatMap(({ line, rule = "" }) => [textOf(line), rule])),
    ...rules.flatMap(({ premises, conclusion }) => [...premises, conclusion].map(textOf)),
  ];
  const entries = SIGNS.filter(([occurs]) => texts.some((text) => occurs.test(text))).map(
    ([, sign, meaning]) => [element("dt", {}, sign), element("dd", {}, meaning)],
  );
  return entries.length > 0 && [element("h4", {}, "Key"), element("dl", "key aside", entries)];
}

export function rulesOf(rules: readonly Rule[], table: FormulaTable): Child {
  const lineOf = (line: readonly Piece[]): Child => element("span", {}, piecesOf(table, line));
  const ruleOf = ({ name, premises, conclusion }: Rule): Child =>
    element(
      "div",
      "derived",
      element("div", "premises", premises.map(lineOf)),
      element("span", "rule", name),
      element("div", "conclusion", lineOf(conclusion)),
    );
  return (
    rules.length > 0 &&
    element(
      "details",
      { open: rules.length <= MOST_RULES_OPEN },
      element(
        "summary",
        {},
        element("h4", {}, `It cites ${counted(rules.length, "rule")}, derived from the problem`),
      ),
      scroller("The derived rules", element("div", "rules", rules.slice(0, MOST_RULES).map(ruleOf))),
      rules.length > MOST_RULES && element("p", "aside", "The command stoup rules lists the others."),
    )
  );
}
