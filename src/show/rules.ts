/** Derived rules, as a logician would write them. */

import { type FormulaTable, Kind } from "../core/table.js";
import { formulaText } from "./formula.js";

/** A derived rule. Its formulas are in the plain syntax. */
export interface RuleDescription {
  /** The rule at the top of its thread. */
  name: "init" | "⊥L" | "∨L" | "□L" | "◇L";
  /** The hypothesis that it uses, and whether that is in Γ or in Δ. */
  hypothesis: string;
  context: "true" | "valid";
  /** The antecedents on the way from the hypothesis to the head. */
  twigs: string[];
  head: string;
  /** What each premise of the closing rule assumes. */
  trunks: string[];
  /** The whole rule as sequents: the twigs, then the trunks. */
  premises: string[];
  conclusion: string;
}

/** What is shown of a derived rule, as formulas of a table. */
interface Rule {
  readonly hypothesis: number;
  readonly valid: boolean;
  readonly twigs: readonly number[];
  readonly head: number;
}

const NAMES: Partial<Record<Kind, RuleDescription["name"]>> = {
  [Kind.False]: "⊥L",
  [Kind.Or]: "∨L",
  [Kind.Box]: "□L",
  [Kind.Diamond]: "◇L",
};
const WIDEST_LINE = 100;

export function describeRule(rule: Rule, table: FormulaTable, lax: boolean): RuleDescription {
  const text = (formula: number): string => formulaText(table, formula);
  const kind = table.kind[rule.head];
  const parts = [table.left[rule.head], table.right[rule.head]];
  const trunks = parts.slice(0, kind === Kind.Or ? 2 : kind > Kind.Atom ? 1 : 0).map(text);
  const [hypothesis, head, twigs] = [text(rule.hypothesis), text(rule.head), rule.twigs.map(text)];
  const size = [head, ...twigs, ...trunks].reduce(
    (sum, part) => sum + part.length + hypothesis.length + 100,
    0,
  );
  table.budget.claim(2 * size);
  const [valid, local] = rule.valid ? [`Δ, ${hypothesis}`, "Γ"] : ["Δ", `Γ, ${hypothesis}`];
  let anyGoal = "C";
  while (table.findAtom(anyGoal) !== undefined) anyGoal += "′";
  const goal = kind === Kind.Atom ? head : kind === Kind.Diamond ? `<>${anyGoal}` : anyGoal;
  const trunkContext = (assumed: string): string => {
    if (kind === Kind.Box) return `${valid}, ${assumed}; ${local}`;
    return kind === Kind.Diamond && !lax ? `${valid}; ${assumed}` : `${valid}; ${local}, ${assumed}`;
  };
  return {
    name: NAMES[kind] ?? "init",
    hypothesis,
    context: rule.valid ? "valid" : "true",
    twigs,
    head,
    trunks,
    premises: [
      ...twigs.map((twig) => `${valid}; ${local} ⊢ ${twig}`),
      ...trunks.map((assumed) => `${trunkContext(assumed)} ⊢ ${goal}`),
    ],
    conclusion: `${valid}; ${local} ⊢ ${goal}`,
  };
}

/** Premises that do not fit side by side stand one above the other. */
export function ruleLines({ name, premises, conclusion }: RuleDescription, number: number): string[] {
  const beside = premises.join("     ");
  const above = premises.length > 0 && beside.length <= WIDEST_LINE ? [beside] : premises;
  const width = [...above, conclusion].reduce((most, line) => Math.max(most, line.length), 0) + 2;
  const centred = (line: string): string => " ".repeat((width - line.length) >> 1) + line;
  return [...above.map(centred), `${"─".repeat(width)} (${number}) ${name}`, centred(conclusion)];
}
