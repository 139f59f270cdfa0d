/**
 *   Γ ⊢ [m]J, Δ     J ⊢ [m]J     J ⊢ A    for each m of G
 *  ─────────────────────────────────────── induction
 *               Γ ⊢ [G]⁺A, Δ
 *
 * ⟨G⟩⁺A on the left is [G]⁺¬A on the right. The invariant J is guessed: A, the common knowledge in Γ, or both.
 */

import { fails, holds } from "../../core/signed.js";
import { isModal, Kind } from "../../core/table.js";
import { Shape, type SignedTree } from "../../core/tree.js";
import { isLeft, type Sequent } from "../../kernel/sequent.js";
import type { Derive, Ground, Move, Refutation } from "../refutation.js";

export function inductions(tree: SignedTree, branch: Sequent, derive: Derive): Move[] {
  const { table } = tree;
  const membersOf = (item: number): number[] =>
    (isModal(table.kind[item >> 1]) && table.members(table.right[item >> 1])) || [];
  const said = (item: number): number => (isLeft(item) ? item >> 1 : table.not(item >> 1));
  const groups = branch.filter((item) => membersOf(item).length > 0);
  return groups.flatMap((demand) => {
    if (tree.shape(demand) === Shape.Nu) return [];
    const members = membersOf(demand);
    const known = groups.filter(
      (item) => tree.shape(item) === Shape.Nu && members.every((member) => membersOf(item).includes(member)),
    );
    const [wanted, bodies] = [tree.first(demand) ^ 1, known.map((item) => tree.first(item))];
    for (const items of [
      [wanted],
      [wanted, ...known],
      [...bodies, ...known],
      [wanted, ...bodies, ...known],
    ]) {
      const parts = [...new Set(items)].map(said);
      const move =
        parts.length > 0 &&
        induction(
          tree,
          demand,
          parts.reduceRight((rest, part) => table.make(Kind.And, part, rest)),
          derive,
        );
      if (move) return move;
    }
    return [];
  });
}

function induction(tree: SignedTree, demand: number, invariant: number, derive: Derive): Move | undefined {
  const { table } = tree;
  const group = table.right[demand >> 1];
  const boxes = (table.members(group) as number[]).map((member) => table.make(Kind.Box, invariant, member));
  const common = table.make(Kind.Box, invariant, group);
  const isDirect = demand === fails(common);
  const apart: Refutation[] = [];
  for (const item of [...boxes.map(fails), ...(isDirect ? [] : [tree.first(demand)])]) {
    const found = derive([holds(invariant), item]);
    if (!found) return undefined;
    apart.push({ ...found, items: [...new Set([holds(invariant), item])] });
  }
  const grounds: Ground[] = [
    {
      rule: "induction",
      items: [...boxes.map(holds), fails(common)],
      formula: common,
      from: apart.slice(0, boxes.length),
    },
  ];
  if (!isDirect)
    grounds.unshift({
      rule: "K",
      items: [holds(common), demand],
      formula: demand >> 1,
      from: apart.slice(-1),
    });
  return { rule: "induction", needs: [demand], branches: boxes.map((box) => [fails(box)]), apart, grounds };
}
