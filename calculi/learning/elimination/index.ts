/**
 * Elimination depth by depth, for problems whose models are too large to build. From the deepest layer to the root, it
 * finds just the sets of boxes and diamonds that no successor can serve. A layer whose successors are its own is
 * done over until those sets stay the same, as in Pratt's elimination of types (FOCS 1979).
 */

import {
  type Budget,
  type Certificate,
  type CertifiedLayer,
  costOfClauses,
  EVIDENCE_VERSION,
  type Layer,
  Layers,
  limitOf,
  type Pausable,
  type Problem,
  type Turn,
} from "../../../src/toolkit.js";
import { Listing } from "./listing.js";
import { refutation } from "./refutation.js";
import { type Clause, Resolution } from "./resolution.js";

/** `note` is told of a certificate before its model is listed, which may take longer than the limits allow. */
export function* eliminate(
  problem: Problem,
  budget: Budget,
  turn: Turn,
  note: (certificate: Certificate) => void,
): Pausable {
  const layers = Layers.of(problem);
  if (!layers) return undefined;
  while (turn.isOver(costOfClauses(problem))) yield;
  const all = yield* descend(layers, budget, turn);
  const found = yield* ascend(layers, all, budget, turn);
  if (!Array.isArray(found))
    return { status: "valid", proof: problem.certify ? refutation(layers, all, found, budget) : undefined };
  if (!problem.certify) return { status: "invalid" };

  const certificate: Certificate = { format: "elimination", version: EVIDENCE_VERSION, layers: found };
  note(certificate);
  const { mostWorlds } = problem;
  const listing = new Listing(layers, all, found, budget);
  try {
    while (listing.size <= (mostWorlds ?? Infinity)) {
      const countermodel = listing.advance();
      if (countermodel) return { status: "invalid", countermodel };
      while (mostWorlds === undefined && turn.isOver()) yield;
    }
  } catch (error) {
    // The kernel has steps and claims of its own, but no time of its own.
    if (mostWorlds === undefined || limitOf(error) === "timeout") throw error;
  }
  return { status: "invalid", certificate };
}

function* descend(layers: Layers, budget: Budget, turn: Turn): Pausable<Layer[]> {
  const all = [layers.below()];
  const goesOn = (layer: Layer): boolean => !layers.isLast(layer) && layer.successors.size > 0;
  while (goesOn(all[all.length - 1])) {
    while (turn.isOver()) yield;
    budget.step();
    all.push(layers.below(all[all.length - 1]));
  }
  return all;
}

/** Gives what each layer has kept, or the root's empty clause. */
function* ascend(
  layers: Layers,
  all: readonly Layer[],
  budget: Budget,
  turn: Turn,
): Pausable<CertifiedLayer[] | Clause> {
  const certified: CertifiedLayer[] = [];
  let impossible: Clause[] = [];
  for (let depth = all.length - 1; depth >= 0; ) {
    const layer = all[depth];
    const resolution = new Resolution(layers, layer, depth, budget);
    for (const clause of impossible) {
      const modals = clause.literals.map((literal) => all[clause.depth].flags[literal >> 1]);
      for (const lifted of layers.lift(layer, modals)) resolution.add(lifted, clause);
    }
    const assumed = impossible;
    impossible = yield* resolution.run(turn);
    if (depth === all.length - 1 && layer.successors.size > 0 && !areSame(assumed, impossible, budget))
      continue;
    certified.push({ order: resolution.order, clauses: resolution.kept });
    depth--;
  }
  return impossible[0] ?? certified.reverse();
}

/** Clauses that only lower flags, and of which none subsumes another, are the same if they say the same. */
function areSame(some: readonly Clause[], others: readonly Clause[], budget: Budget): boolean {
  if (some.length !== others.length) return false;
  budget.work(400 * some.length);
  const keyOf = ({ literals }: Clause): string => `${literals.toSorted((a, b) => a - b)}`;
  const keys = new Set(some.map(keyOf));
  return others.every((clause) => keys.has(keyOf(clause)));
}
