/** A natural deduction as Gentzen draws it, and as Fitch lists it. */

import type { Figure, Step } from "../../core/figure.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { operatorText } from "../../show/formula.js";
import { type Assumption, type Deduction, nodesOf, type Part } from "./tree.js";

function validity({ validFor }: Assumption, before: string): string {
  if (validFor === undefined) return "";
  return `${before}valid${validFor === PLAIN_MODALITY ? "" : ` for ${operatorText(validFor, "[]")}`}`;
}

/** Assumptions are labelled in the order in which they are made, if they are used. */
export function gentzen(whole: Deduction): Figure {
  const steps: Step[] = [];
  const used = new Set(nodesOf(whole).map(({ assumption }) => assumption));
  const labels = new Map<Assumption, number>();
  const places = new Map<Deduction, number>();
  const draw = (node: Deduction): number =>
    places.get(node) ?? (places.set(node, added(node)).get(node) as number);
  const added = ({ formula, assumption, rule, parts }: Deduction): number => {
    if (assumption)
      return (
        steps.push({
          line: ["[", formula, `${validity(assumption, " ")}]`, { label: labels.get(assumption) as number }],
        }) - 1
      );
    const discharges: number[] = [];
    const from = parts.map(({ deduction, assumes }) => {
      if (assumes && used.has(assumes)) discharges.push(labels.set(assumes, labels.size + 1).size);
      return draw(deduction);
    });
    return steps.push({ line: [formula], rule, from, ...(discharges.length > 0 && { discharges }) }) - 1;
  };
  draw(whole);
  return { layout: "tree", steps };
}

/** Premises and axioms come first. A formula is derived once, for as long as its line may be cited. */
export function fitch(whole: Deduction): Figure {
  const steps: Step[] = [];
  const lines = new Map<Assumption | string | undefined, number>();
  const keyOf = ({ rule, formula }: Deduction): string => `${rule} ${formula}`;
  const given = nodesOf(whole).filter(({ rank }) => rank !== undefined);
  for (const node of given.sort(({ rank: one = 0 }, { rank: other = 0 }) => one - other))
    if (!lines.has(keyOf(node)))
      lines.set(keyOf(node), steps.push({ line: [node.formula], rule: node.rule }) - 1);

  /** `known` has the line of each formula that may be cited here. */
  const list = (node: Deduction, known: Map<number, number>, depth: number): number => {
    const { formula, assumption, rule, parts, rank } = node;
    const earlier = lines.get(rank === undefined ? assumption : keyOf(node)) ?? known.get(formula);
    if (earlier !== undefined) return earlier;
    const from: number[] = [];
    const subproofs: [number, number][] = [];
    for (const part of parts) {
      const citable = part.isStrict ? new Map() : known;
      if (part.assumes) subproofs.push(subproof(part, new Map(citable), depth + 1));
      else from.push(list(part.deduction, citable, depth));
    }
    known.set(formula, steps.push({ line: [formula], rule, from, subproofs, depth }) - 1);
    return steps.length - 1;
  };
  const subproof = (
    { deduction, assumes }: Part,
    known: Map<number, number>,
    depth: number,
  ): [number, number] => {
    const { formula } = assumes as Assumption;
    const valid = validity(assumes as Assumption, ", ");
    const first = steps.push({ line: [formula], rule: `assumption${valid}`, depth, opens: true }) - 1;
    lines.set(assumes, first);
    conclude(deduction, known, depth);
    return [first, steps.length - 1];
  };
  const conclude = (node: Deduction, known: Map<number, number>, depth: number): void => {
    const line = list(node, known, depth);
    if (line < steps.length - 1)
      steps.push({ line: [node.formula], rule: "reiteration", from: [line], depth });
  };
  conclude(whole, new Map(), 0);
  return { layout: "list", steps };
}
