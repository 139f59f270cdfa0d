/**
 * What a logic's row can ask of its models, beside frame conditions. Each refuses a model that does not meet it. Those on
 * the shape of the order, or of the one transitive relation, look at the clusters of the worlds that world 0 reaches:
 * nothing else bears on what holds there.
 */

import type { Problem } from "../../core/calculus.js";
import { type Cluster, clustersOf } from "../../core/clusters.js";
import type { ModelCondition } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { ensure, Refusal } from "../refusal.js";
import type { Structure } from "./structure.js";

type Condition = (structure: Structure, problem: Problem) => void;

/** `faultIn` says what the clusters have that the logic forbids, if anything. */
function shape(faultIn: (clusters: readonly Cluster[]) => string | false | undefined): Condition {
  return ({ atoms, order, access }, { logic, table }) => {
    const pairs = logic.constructive ? order : (access.get(PLAIN_MODALITY) ?? []);
    const fault = faultIn(clustersOf(atoms.length, pairs, table.budget));
    if (fault) throw new Refusal(`it is no model of ${logic.name}: ${fault}`);
  };
}

export const MODEL_CONDITIONS: Readonly<Record<ModelCondition, Condition>> = {
  /** No world forces everything. */
  infallible({ fallible }, { logic }) {
    ensure(fallible.length === 0, `a model of ${logic.name} has no fallible worlds`);
  },
  irreflexive: shape((clusters) => {
    const looped = clusters.find(({ hasLoop }) => hasLoop);
    return looped && `world ${looped.worlds[0]} sees itself`;
  }),
  antisymmetric: shape((clusters) => {
    const proper = clusters.find(({ worlds }) => worlds.length > 1);
    return proper && `worlds ${proper.worlds[0]} and ${proper.worlds[1]} see each other`;
  }),
  /** Every world reaches a last cluster, so two worlds reach a common one if there is only one. */
  directed: shape((clusters) => {
    const [one, other] = clusters.filter(({ exits }) => exits.length === 0);
    return other && `worlds ${one.worlds[0]} and ${other.worlds[0]} reach no common world`;
  }),
  /** Pairs lead only onward in the list, so a cluster reaches its neighbour only by a pair of its own. */
  linear: shape((clusters) => {
    const at = clusters.findIndex(
      ({ exits }, place) => place + 1 < clusters.length && !exits.includes(place + 1),
    );
    return (
      at >= 0 &&
      `neither of the worlds ${clusters[at].worlds[0]} and ${clusters[at + 1].worlds[0]} reaches the other`
    );
  }),
  shallow: shape((clusters) => {
    const middle = clusters.find(({ exits }, place) => place > 0 && exits.length > 0);
    return (
      middle &&
      `worlds 0, ${middle.worlds[0]} and ${clusters[middle.exits[0]].worlds[0]} are a chain of three`
    );
  }),
};
