/**
 * Clauses that fix how the worlds of a smallest countermodel are numbered. They spare the solver the other numberings, and
 * make the shapes that a logic asks of its frames a matter of single edges.
 */

import { looksBack, type Problem } from "../../core/calculus.js";
import type { ModelCondition } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import type { Grounding } from "./grounding.js";
import type { Translation } from "./translation.js";

/** Whether x must see y, must not, or may. No world sees an earlier cluster than its own, and world 0 sees all the others. */
type Shape = (x: number, y: number, last: number) => boolean | undefined;

const SHAPES: Readonly<Record<ModelCondition, Shape>> = {
  infallible: () => undefined,
  irreflexive: (x, y) => (x >= y ? false : undefined),
  antisymmetric: (x, y) => (x > y ? false : undefined),
  directed: (_, y, last) => (y === last ? true : undefined),
  linear: (x, y) => (x < y ? true : undefined),
  /** Its frames are partial orders. */
  shallow: (x, y) => (x > 0 && x !== y ? false : undefined),
};

export function numberWorlds(grounding: Grounding, problem: Problem, { table, order }: Translation): void {
  const { logic } = problem;
  const { worlds } = grounding;
  // Where there is only the order, the worlds of a cluster agree on everything, and one of them will do.
  const shapes =
    logic.constructive && !logic.system ? [...logic.models, "antisymmetric" as const] : logic.models;
  for (const shape of shapes) {
    for (let x = 0; x < worlds; x++) {
      for (let y = 0; y < worlds; y++) {
        const sees = SHAPES[shape](x, y, worlds - 1);
        if (sees === undefined) continue;
        grounding.add([grounding.edge(x, 2 * (order ?? table.modality(PLAIN_MODALITY)), y) ^ (sees ? 0 : 1)]);
      }
    }
  }

  // World 0 reaches every world, and they come in the order of a breadth-first search from it.
  const isTwoWay = looksBack(problem);
  const letters = grounding.modalities().flatMap((each) => (isTwoWay ? [2 * each, 2 * each + 1] : 2 * each));
  const links = (x: number, y: number): number[] => letters.map((letter) => grounding.edge(x, letter, y));
  for (let y = 1; y < worlds; y++) {
    const parents: number[] = [];
    for (let x = 0; x < y; x++) {
      parents.push(...links(x, y));
      if (y + 1 < worlds) for (const link of links(x, y + 1)) grounding.add([link ^ 1, ...parents]);
    }
    grounding.add(parents);
  }
}
