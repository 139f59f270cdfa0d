/**
 *   Γ ⊢ [m]J, Δ     J ⊢ [m]J     J ⊢ A    for each m of G
 *  ─────────────────────────────────────── induction
 *               Γ ⊢ [G]⁺A, Δ
 *
 * The invariant J is guessed: A, the common knowledge in Γ, or both.
 */

import { fails, holds } from "../../core/signed.js";
import { type FormulaTable, Kind } from "../../core/table.js";
import { isLeft, type Sequent } from "../../kernel/sequent.js";
import type { Ground, Move, Refutation } from "../refutation.js";
import type { Derive } from "./modal.js";

export function inductions(table: FormulaTable, branch: Sequent, derive: Derive): Move[] {
  const groups = branch.filter(
    (item) => table.kind[item >> 1] === Kind.Box && table.members(table.right[item >> 1]),
  );
  return groups
    .filter((item) => !isLeft(item))
    .flatMap((demand) => {
      const [body, group] = [table.left[demand >> 1], table.right[demand >> 1]];
      const members = table.members(group) as number[];
      const known = groups
        .filter(
          (item) =>
            isLeft(item) &&
            members.every((member) => table.members(table.right[item >> 1])?.includes(member)),
        )
        .map((item) => item >> 1);
      for (const parts of [[body], [body, ...known], [...known.map((each) => table.left[each]), ...known]]) {
        if (parts.length === 0) continue;
        const invariant = [...new Set(parts)].reduceRight((rest, part) => table.make(Kind.And, part, rest));
        const boxes = members.map((member) => table.make(Kind.Box, invariant, member));
        const apart: Refutation[] = [];
        const goals = invariant === body ? boxes : [...boxes, body];
        for (const goal of goals) {
          const found = derive([holds(invariant), fails(goal)]);
          if (!found) break;
          apart.push(found);
        }
        if (apart.length < goals.length) continue;
        const common = table.make(Kind.Box, invariant, group);
        const grounds: Ground[] = [
          {
            rule: "induction",
            items: [...boxes.map(holds), fails(common)],
            formula: common,
            from: apart.slice(0, boxes.length),
          },
        ];
        if (invariant !== body)
          grounds.unshift({
            rule: "K",
            items: [holds(common), demand],
            formula: demand >> 1,
            from: apart.slice(-1),
          });
        return {
          rule: "induction",
          needs: [demand],
          branches: boxes.map((box) => [fails(box)]),
          apart,
          grounds,
        };
      }
      return [];
    });
}
