/** What a calculus's derivation cites by number alone: its derived rules, and the nodes of a matrix. */

import type { Problem } from "../../core/calculus.js";
import { InputError } from "../../core/errors.js";
import type { Figure, Piece, Step } from "../../core/figure.js";
import { intern } from "../../core/formula.js";
import type { FormulaTable } from "../../core/table.js";
import { hasValidContext } from "../../core/terms.js";
import { SignedTree } from "../../core/tree.js";
import { derivedRules } from "../../oracle/rules.js";
import { parse } from "../../read/given.js";
import { rootsOf } from "../../search/tree/roots.js";
import { lineText } from "../../show/figures/text.js";
import type { RuleDescription } from "../../show/rules.js";
import type { Question, Rule } from "../messages.js";
import { assumptionsOf, limitsOf } from "./problem.js";

const stepsOf = (figures: readonly Figure[]): Step[] => figures.flatMap(({ steps }) => steps);

/** The problem is the one that the figures speak of. The rules' formulas are added to its table. */
export function citedRules(figures: readonly Figure[], problem: Problem, question: Question): Rule[] {
  const citations = stepsOf(figures).flatMap(({ rule = "" }) => [...rule.matchAll(/^\((\d+)\)( ?)/g)]);
  /** By number: whether it is cited without its closing rule, as an extraction is. */
  const cited = new Map(citations.map(([, number, space]) => [Number(number), space === ""]));
  const options = { ...assumptionsOf(question), ...limitsOf(question) };
  const found = new Map<number, RuleDescription>();
  // A rule that polarisation leaves whole has the same number in both lists.
  for (const polarised of [false, true])
    if (found.size < cited.size)
      for (const rule of derivedRules(question.formula, question.logic, { ...options, polarised }))
        if (cited.has(rule.number)) found.set(rule.number, rule);
  const line = (text: string): Piece[] =>
    piecesIn(hasValidContext(problem.logic) ? text : text.replace(/^Δ(.*?); Γ/s, "Γ$1"), problem.table);
  return [...found.values()].map(({ number, name, twigs, head, premises, conclusion }) => {
    const [above, below] = [premises.map(line), line(conclusion)];
    return cited.get(number)
      ? {
          name: `(${number})`,
          premises: above.slice(0, twigs.length).map((twig) => [...twig, " ↑"]),
          conclusion: [...below.slice(0, below.indexOf(" ⊢ ") + 1), ...line(head), " ↓"],
        }
      : { name: `(${number}) ${name}`, premises: above, conclusion: below };
  });
}

const SEPARATOR = "[,;] | [⊢⊩⊮] | {2}│ {2}";
/** A separator, or all up to the next one or to the end of a mark such as "[a]: ". A quoted name may hold anything. */
const PART = new RegExp(String.raw`${SEPARATOR}|(?:'(?:[^'\\]|\\.)*'|(?!${SEPARATOR}|: ).)+(?:: )?`, "gs");

/** A rule is described in the plain syntax. This finds its formulas again, so that they are set like the derivation's. */
function piecesIn(text: string, table: FormulaTable): Piece[] {
  const marks = table.modalityNames.flatMap((_, modality): Piece[][] => [
    [{ validFor: modality }],
    ["w", { modality }, "v"],
  ]);
  return (text.match(PART) ?? []).flatMap((part: string): Piece | Piece[] => {
    const mark = marks.find((each) => lineText(each, table, Infinity) === part);
    if (mark || /^(?:[ΔΓwv]$|[,; ])/.test(part)) return mark ?? part;
    try {
      const [formula, primes] = part.split(/(′+)$/);
      return [intern(table, parse(formula)), ...(primes ? [primes] : [])];
    } catch (error) {
      if (error instanceof InputError) return part;
      throw error;
    }
  });
}

/** The nodes that stand beside a matrix by their names, which count the signed formula tree in prefix order. */
export function citedNodes(figures: readonly Figure[], problem: Problem): Figure[] {
  if (!figures.some(({ layout }) => layout === "matrix")) return [];
  const numbers = stepsOf(figures)
    .flatMap(({ line }) => line)
    .flatMap((piece) => (typeof piece === "string" && piece.match(/(?<=\ba)\d+/g)) || []);
  const roots = rootsOf(problem).map(({ signed }) => signed);
  const tree = new SignedTree(problem.table, false);
  const sizes = tree.sizes();
  const nodeAt = (number: bigint): number => {
    let [[node, ...later], rest] = [roots, number - 1n];
    while (rest > 0n) {
      const isInside = rest < sizes[node >> 1];
      rest -= isInside ? 1n : sizes[node >> 1];
      [node, ...later] = isInside ? tree.parts(node) : later;
    }
    return node;
  };
  const steps = [...new Set(numbers.map(BigInt))]
    .sort((a, b) => Number(a - b))
    .map((number) => {
      const signed = nodeAt(number);
      return { line: [`a${number} is `, { holds: (signed & 1) === 0 }, signed >> 1] };
    });
  return [{ title: "The nodes:", layout: "notes", steps }];
}
