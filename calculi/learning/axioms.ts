/** Finds out whether one chain of boxes and diamonds around A gives another, in the way that the kernel will. */

import { type Budget, endOf, Frame, type Instance } from "../../src/toolkit.js";
import type { State } from "./automaton.js";

const ROUNDS = 3;

/** Supposes the first chain and denies the second. The diamonds make worlds, and the boxes go along them. */
export function isFrameAxiom(
  instances: readonly Instance[],
  from: State,
  to: State,
  budget: Budget,
): boolean {
  const chains = [from, to.map(({ every, letter }) => ({ every: !every, letter }))];
  return budget.temporarily(() => {
    const frame = new Frame(instances, budget);
    const witnesses = new Map<string, number>();
    frame.addWorld();
    for (let round = 0, closed = 0; round < ROUNDS; round++) {
      const [one, other] = chains.map((chain, side) =>
        chain.reduce(
          (worlds, { every, letter }, place) => {
            if (!every) {
              return worlds.map((world) => {
                const key = `${side} ${place} ${world}`;
                if (!witnesses.has(key))
                  witnesses.set(key, endOf(frame.connect(world, letter, frame.addWorld()), letter));
                return witnesses.get(key) as number;
              });
            }
            const edges = worlds
              .flatMap((world) => frame.along(world, letter))
              .filter(({ number }) => number < closed);
            return [...new Set(edges.map((edge) => endOf(edge, letter)))];
          },
          [0],
        ),
      );
      if (one.some((world) => other.includes(world))) return true;
      if (frame.edges.length === closed) break;
      frame.close();
      closed = frame.edges.length;
    }
    return false;
  });
}
