/** A list of lemmas as a derivation in a sequent calculus like Gentzen's. Each line drops what the lines above do without. */

import type { LemmaProof } from "../../core/evidence.js";
import type { Piece, Step } from "../../core/figure.js";
import { readRows } from "../../core/rows.js";
import { fails, holds, keyOf } from "../../core/signed.js";
import { isLeft } from "../../kernel/sequent.js";
import { notesOnSequents } from "../notes.js";
import { type Ground, type Refutation, shortestOf } from "../refutation.js";
import { checked } from "../rerun.js";
import type { Shown, Theorem } from "../theorem.js";
import { lemmasOf } from "./lemmas.js";
import { SequentSearch } from "./search.js";

/** If it `follows` the proof, its modal steps are the proof's own. Otherwise they are searched for anew. */
export function sequentsOf(problem: Theorem, proof: LemmaProof, follows: boolean): Shown | undefined {
  const { table, formula, premises } = problem;
  const formulas = readRows(proof.formulas, table);
  const asked = [...premises.map(holds), fails(formula)];
  const found = shortestOf(table, (width) =>
    new SequentSearch(problem, proof, formulas, follows, width).derive(asked),
  );
  if (!found) return undefined;
  checked(problem, lemmasOf(found, table));

  const steps: Step[] = [];
  const places = new Map<string, number>();
  const [axioms, grounds]: [number[], Ground[]] = [[], []];
  const draw = ({ move, parts }: Refutation, items: readonly number[]): number => {
    const key = keyOf(items);
    table.budget.work(100);
    if (places.has(key)) return places.get(key) as number;
    const above = parts.map((part, at) => draw(part, [...part.items, ...move.branches[at]]));
    const apart = (move.apart ?? []).map((premise) => draw(premise, premise.items));
    if (move.axiom !== undefined) axioms.push(move.axiom);
    for (const ground of move.grounds ?? []) if ("rule" in ground) grounds.push(ground);
    const from = [...above, ...apart].sort((a, b) => a - b);
    places.set(key, steps.push({ line: sequentLine([...new Set(items)]), rule: move.rule, from }) - 1);
    return steps.length - 1;
  };
  const needed = premises.filter((premise) => found.items.includes(holds(premise)));
  draw(found, [...needed.map(holds), fails(formula)]);
  return {
    kind: "sequents",
    figure: { layout: "tree", steps },
    notes: notesOnSequents(problem, grounds, steps),
    needs: { premises: needed, axioms },
  };
}

export function sequentLine(
  items: readonly number[],
  pieces: (item: number) => Piece[] = (item) => [item >> 1],
): Piece[] {
  const [left, right] = [true, false].map((side) =>
    items
      .filter((item) => isLeft(item) === side)
      .flatMap((item) => [", ", ...pieces(item)])
      .slice(1),
  );
  return [...left, `${left.length > 0 ? " " : ""}⊢${right.length > 0 ? " " : ""}`, ...right];
}
