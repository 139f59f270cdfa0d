/** Derived rules, as a logician would write them. */

import type { Problem } from "../core/calculus.js";
import { closingOf, forced, LETTERS, type Piece } from "../core/figure.js";
import { isLax } from "../core/logics.js";
import { isBare, quoted } from "../core/names.js";
import { isSubsumed } from "../core/subsuming.js";
import { type FormulaTable, isModal, Kind } from "../core/table.js";
import { hasAgents } from "../core/terms.js";
import { Shape } from "../core/tree.js";
import { lineText } from "./figures/text.js";
import { formulaText, operatorText } from "./formula.js";

/** A derived rule. Its formulas are in the plain syntax. */
export interface RuleDescription {
  /** The number that a derivation cites it by. */
  number: number;
  /** The rule at the top of its thread. In a classical logic, the step that its chains follow. */
  name: "init" | "⊥L" | "∨L" | "□L" | "◇L" | "blur" | "α" | "β" | "ν" | "π";
  /** The hypothesis that it uses, and whether that is in Γ or in Δ. In a classical logic, its formula and that one's sign. */
  hypothesis: string;
  context: "true" | "valid" | "false";
  /** In a problem with named modalities: whose Δ that is. An axiom has none. */
  modality?: string;
  /** The antecedents on the way from the hypothesis to the head. */
  twigs: string[];
  head: string;
  /** What each premise of the closing rule assumes, or what each branch gets. */
  trunks: string[];
  /** The whole rule as sequents: the twigs, then the trunks. In a classical logic, as the lines of a tableau. */
  premises: string[];
  conclusion: string;
}

/** What is shown of a derived rule, as formulas of a table. */
interface Rule {
  readonly hypothesis: number;
  readonly valid: boolean;
  readonly modality?: number;
  readonly twigs: readonly number[];
  readonly head: number;
  readonly blurs: boolean;
}

const WIDEST_LINE = 100;

const nameText = (modality: string): string => (isBare(modality) ? modality : quoted(modality));

/** A schematic name that the problem does not have. */
function primed(letter: string, isTaken: (name: string) => boolean): string {
  let name = letter;
  while (isTaken(name)) name += "′";
  return name;
}

export function describeRule(rule: Rule, number: number, { table, logic }: Problem): RuleDescription {
  const text = (formula: number): string => formulaText(table, formula);
  const kind = table.kind[rule.head];
  const parts = rule.blurs ? [rule.head] : [table.left[rule.head], table.right[rule.head]];
  const trunks = parts.slice(0, kind === Kind.Or ? 2 : kind > Kind.Atom ? 1 : 0).map(text);
  const [hypothesis, head, twigs] = [text(rule.hypothesis), text(rule.head), rule.twigs.map(text)];
  const size = [head, ...twigs, ...trunks].reduce(
    (sum, part) => sum + part.length + hypothesis.length + 100,
    0,
  );
  table.budget.claim(2 * size);
  const names = table.modalityNames;
  const owner = rule.modality === undefined ? undefined : names[rule.modality];
  const own = isModal(kind) ? names[table.right[rule.head]] : "";
  const marked = (formula: string, modality?: string): string =>
    modality === undefined ? formula : `${operatorText(modality, "[]")}: ${formula}`;
  const used = rule.valid ? `, ${marked(hypothesis, owner)}` : "";
  const [valid, local] = [`Δ${used}`, rule.valid ? "Γ" : `Γ, ${hypothesis}`];
  const anyGoal = primed("C", (name) => table.findAtom(name) !== undefined);
  const anyModality = primed("n", (name) => names.includes(name));
  table.budget.work(10 * names.length);
  /** Whether the goal's diamond may have another modality than the head's. */
  const isOpen =
    kind === Kind.Diamond && names.some((name) => name !== own && isSubsumed(logic, own, name, table.budget));
  const diamond = isOpen ? `<${anyModality}>` : operatorText(own, "<>");
  const goal = kind === Kind.Atom ? head : kind === Kind.Diamond ? diamond + anyGoal : anyGoal;
  const trunkContext = (assumed: string): string => {
    if (kind === Kind.Box)
      return `${valid}, ${marked(assumed, hasAgents(table) ? own : undefined)}; ${local}`;
    if (kind !== Kind.Diamond || isLax(logic, own)) return `${valid}; ${local}, ${assumed}`;
    const stays = owner === undefined || isSubsumed(logic, own, owner, table.budget);
    return `${hasAgents(table) ? `Δ/${nameText(own)}` : "Δ"}${stays ? used : ""}; ${assumed}`;
  };
  return {
    number,
    name: rule.blurs ? "blur" : closingOf(table, rule.head),
    hypothesis,
    context: rule.valid ? "valid" : "true",
    ...(owner === undefined ? {} : { modality: owner }),
    twigs,
    head,
    trunks,
    premises: [
      ...twigs.map((twig) => `${valid}; ${local} ⊢ ${twig}`),
      ...trunks.map((assumed) => `${trunkContext(assumed)} ⊢ ${goal}`),
    ],
    conclusion: `${valid}; ${local} ⊢ ${goal}${isOpen ? `, for ${nameText(own)} ⊑ ${anyModality}` : ""}`,
  };
}

/** What is shown of a classical rule, as signed formulas. */
interface ClassicalRule {
  readonly number: number;
  readonly premise: number;
  readonly shape: Shape;
  readonly branches: readonly { readonly conclusions: readonly number[] }[];
}

export function describeClassicalRule(
  { number, premise, shape, branches }: ClassicalRule,
  table: FormulaTable,
): RuleDescription {
  const text = (pieces: readonly Piece[]): string => {
    const line = lineText(pieces, table, Infinity);
    table.budget.claim(100 + 4 * line.length);
    return line;
  };
  const edge =
    shape === Shape.Nu || shape === Shape.Pi ? text(["w", { modality: table.right[premise >> 1] }, "v"]) : "";
  const trunks = branches.map(({ conclusions }) =>
    conclusions.map((each) => text(forced(edge ? "v" : "w", each))).join(", "),
  );
  const formula = text([premise >> 1]);
  return {
    number: number + 1,
    name: LETTERS[shape],
    hypothesis: formula,
    context: premise & 1 ? "false" : "true",
    twigs: [],
    head: formula,
    trunks,
    premises: [text(forced("w", premise)), ...(shape === Shape.Nu ? [edge] : [])],
    conclusion: shape === Shape.Pi ? `${edge}, ${trunks[0]}, for a new v` : trunks.join("  │  "),
  };
}

/** Premises that do not fit side by side stand one above the other. */
export function ruleLines({ number, name, premises, conclusion }: RuleDescription): string[] {
  const beside = premises.join("     ");
  const above = premises.length > 0 && beside.length <= WIDEST_LINE ? [beside] : premises;
  const width = [...above, conclusion].reduce((most, line) => Math.max(most, line.length), 0) + 2;
  const centred = (line: string): string => " ".repeat((width - line.length) >> 1) + line;
  return [...above.map(centred), `${"─".repeat(width)} (${number}) ${name}`, centred(conclusion)];
}
