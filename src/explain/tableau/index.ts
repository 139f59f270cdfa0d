/** A labelled proof as a signed tableau in the style of Smullyan and Fitting, with one rule a line. */

import type { LabelledProof } from "../../core/evidence.js";
import type { Figure, Piece, Step } from "../../core/figure.js";
import { fails, holds } from "../../core/signed.js";
import { FALSE } from "../../core/table.js";
import { type Refutation, refute, shortestOf } from "../refutation.js";
import { givenName, type Shown, type Theorem } from "../theorem.js";
import { TableauMoves } from "./moves.js";

/** `formulas` has the problem's formula for each row of the proof's table. */
export function tableauOf(
  problem: Theorem,
  proof: LabelledProof,
  formulas: readonly number[],
): Shown | undefined {
  const { table, formula, premises } = problem;
  for (const mayCut of [false, true]) {
    const moves = new TableauMoves(problem, proof, formulas, mayCut);
    const asked = [...premises.map(holds), fails(formula)].map((signed) => moves.at(0, signed));
    const found = shortestOf(table, (width) =>
      refute([moves.item([0]), ...asked], moves, width, table.budget),
    );
    if (found) return drawn(problem, moves, found);
  }
  return undefined;
}

function drawn(problem: Theorem, moves: TableauMoves, whole: Refutation): Shown {
  const { table, formula, premises, axioms } = problem;
  const steps: Step[] = [];
  const used = { premises: [] as number[], axioms: [] as number[] };
  const hasWorlds = table.modalitiesAmong(table.subformulas([formula, ...premises, ...axioms])).length > 0;
  const numbers = new Map([[0, 0]]);
  const number = (world: number): number => numbers.get(world) ?? numbers.set(world, numbers.size).size - 1;
  const lineOf = (item: number): Piece[] => {
    const [world, what, to] = moves.facts[item >> 1] as readonly number[];
    if (to !== undefined) return [`w${number(world)}`, { modality: what }, `w${number(to)}`];
    return [{ holds: (item & 1) === 0, ...(hasWorlds && { world: number(world) }) }, what];
  };

  /** `lines` has the step of each item on the branch, and `above` is its last. */
  const grow = ({ move, parts }: Refutation, lines: ReadonlyMap<number, number>, above: number): void => {
    table.budget.work(100 + lines.size);
    const cites = move.needs.flatMap((item) => lines.get(item) ?? []).sort((a, b) => a - b);
    if (move.axiom !== undefined) used.axioms.push(move.axiom);
    if (parts.length === 0) steps.push({ line: ["×"], from: [above, ...cites] });
    for (const [at, part] of parts.entries()) {
      const own = new Map(lines);
      let last = above;
      for (const item of move.branches[at]) {
        if (own.has(item) || moves.facts[item >> 1].length === 1) continue;
        last = steps.push({ line: lineOf(item), rule: move.rule, from: [last, ...cites] }) - 1;
        own.set(item, last);
      }
      grow(part, own, last);
    }
  };

  const given = new Map<number, number>();
  const suppose = (signed: number, rule: string): void => {
    const item = moves.at(0, signed);
    given.set(item, steps.push({ line: lineOf(item), rule, from: [steps.length - 1] }) - 1);
  };
  for (const premise of premises) {
    const item = moves.at(0, holds(premise));
    if (!whole.items.includes(item)) continue;
    suppose(holds(premise), givenName(problem, "premises", premise));
    used.premises.push(premise);
  }
  // A question of satisfiability has ⊥ as its formula, and that fails anyway.
  if (formula !== FALSE) suppose(fails(formula), "assumption");
  grow(whole, given, steps.length - 1);
  const figure: Figure = { layout: "tableau", steps };
  return { kind: "tableau", figure, notes: [], needs: used };
}
