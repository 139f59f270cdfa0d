/**
 * What a picture draws of the whole relations. A small one has every pair. A larger one leaves out first the loops, and then
 * the pairs that a path of arrows stands for, and its legend says so. An order is always drawn as its Hasse diagram.
 */

import type { Budget } from "../../core/budget.js";
import type { Pair } from "../../core/evidence.js";
import type { ExplainedModel, ShownRelation } from "../../core/explanation.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { boxText, inWords } from "./words.js";

export type WholeRelation = Pick<ShownRelation, "modality" | "sees">;
type Sees = WholeRelation["sees"];

/** So many lines are still clear. Two arrows that are each other's reverse are one line. */
const MOST_LINES = 10;
const MOST_LOOPS = 6;
/** The lines among more worlds that all see each other would cross. */
const LARGEST_UNBOXED = 3;

/** The sets of several worlds that all see each other and themselves, and that no other world both sees and is seen by. */
export function clustersIn(sees: Sees, budget: Budget): number[][] {
  const sets = sees.map((seen) => new Set(seen));
  const mutual = sees.map((seen, world) => {
    budget.work(10 * seen.length);
    return seen.filter((other) => sets[other].has(world));
  });
  const keys = mutual.map(String);
  return mutual.filter(
    (own, world) => own.length > 1 && own[0] === world && own.every((other) => keys[other] === keys[world]),
  );
}

const pairsOf = (sees: Sees): Pair[] => sees.flatMap((seen, from) => seen.map((to): Pair => [from, to]));

const isReflexive = (sees: Sees): boolean => sees.every((seen, world) => seen.includes(world));

function isTransitive(sees: Sees, budget: Budget): boolean {
  budget.work(10 * sees.length ** 2);
  const rows = sees.map((seen) => seen.reduce((bits, world) => bits | (1n << BigInt(world)), 0n));
  return sees.every((seen, world) => seen.every((middle) => (rows[middle] | rows[world]) === rows[world]));
}

export function pictureOf(
  whole: readonly WholeRelation[],
  budget: Budget,
): Required<Pick<ExplainedModel, "relations" | "legend">> {
  const lines = whole.map(({ sees }) => {
    budget.work(20 * sees.length ** 2);
    return pairsOf(sees).filter(([from, to]) => from < to || (from > to && !sees[to].includes(from))).length;
  });
  const total = lines.reduce((sum, count) => sum + count, 0);
  const modal = whole.filter(({ modality }) => modality !== undefined);
  const loops = modal.flatMap(({ sees }) => sees.filter((seen, world) => seen.includes(world))).length;
  const isCrowded =
    total > MOST_LINES ||
    modal.some(({ sees }) => clustersIn(sees, budget).some(({ length }) => length > LARGEST_UNBOXED));
  const drawn = whole.map((relation, at) =>
    // The clusters of several relations would overlap.
    drawing(relation, { isCrowded, mayBox: lines[at] === total, hasManyLoops: loops > MOST_LOOPS }, budget),
  );
  return { relations: drawn.map(({ relation }) => relation), legend: legendOf(drawn) };
}

interface Drawing {
  readonly relation: ShownRelation;
  /** Whether it leaves out loops that no cluster stands for, and pairs that only a path of arrows does. */
  readonly lacksLoops: boolean;
  readonly lacksPaths: boolean;
}

function drawing(
  whole: WholeRelation,
  { isCrowded, mayBox, hasManyLoops }: Record<"isCrowded" | "mayBox" | "hasManyLoops", boolean>,
  budget: Budget,
): Drawing {
  const { modality, sees } = whole;
  const isThinned = (isCrowded || modality === undefined) && isTransitive(sees, budget);
  const found = isThinned || (isCrowded && mayBox) ? clustersIn(sees, budget) : [];
  const [clusters, chained]: number[][][] = mayBox ? [found, []] : [[], found];
  const homes = sees.map((_, world) => [world]);
  for (const cluster of found) for (const world of cluster) homes[world] = cluster;
  const pairs = pairsOf(sees);
  const loops = pairs.filter(([from, to]) => from === to && !clusters.includes(homes[from]));
  const hasLoops = modality !== undefined && !((isCrowded || hasManyLoops) && isReflexive(sees));
  const between = pairs.filter(([from, to]) => homes[from] !== homes[to]);
  const kept = isThinned ? covering(between, sees, homes, budget) : between;
  const arrows = [...(hasLoops ? loops : []), ...kept, ...chained.flatMap(chainOf)];
  return {
    relation: { ...whole, clusters, arrows },
    lacksLoops: !hasLoops && loops.length > 0,
    lacksPaths: kept.length < between.length || chained.some(({ length }) => length > 2),
  };
}

/** Of a transitive relation: the pairs between the first worlds of two clusters with none in between. */
function covering(between: Pair[], sees: Sees, homes: readonly number[][], budget: Budget): Pair[] {
  const sets = sees.map((seen) => new Set(seen));
  return between.filter(([from, to]) => {
    if (homes[from][0] !== from || homes[to][0] !== to) return false;
    budget.work(5 * sees[from].length);
    return !sees[from].some(
      (middle) => homes[middle] !== homes[from] && homes[middle] !== homes[to] && sets[middle].has(to),
    );
  });
}

const chainOf = (cluster: readonly number[]): Pair[] =>
  cluster.slice(1).flatMap((world, at): Pair[] => [
    [cluster[at], world],
    [world, cluster[at]],
  ]);

function legendOf(drawn: readonly Drawing[]): string[] {
  const order = drawn.find(({ relation }) => relation.modality === undefined);
  const modal = drawn.filter((each) => each !== order);
  const isPlain = modal.every(({ relation }) => relation.modality === PLAIN_MODALITY);
  const by = (some: readonly Drawing[]): string =>
    isPlain ? "" : ` by ${inWords(some.map(({ relation }) => boxText(relation.modality as string)))}`;
  const boxed = drawn.find(({ relation }) => relation.clusters.length > 0);
  const unlooped = modal.filter(({ lacksLoops }) => lacksLoops);
  const thinned = modal.filter(({ lacksPaths }) => lacksPaths);
  const [hasOrder, hasModal] = [order ? [order] : [], modal].map((some) =>
    some.some(({ relation }) => relation.arrows.length > 0),
  );
  const through = boxed ? ", through clusters too" : "";
  return [
    hasOrder &&
      `${hasModal ? "A dashed" : "An"} arrow${order?.lacksPaths ? ", or a path of them," : ""} leads to a later world.`,
    hasModal &&
      `${hasOrder ? "A solid" : "An"} arrow leads to a world that is seen${isPlain ? "" : " by its modality"}.`,
    boxed &&
      (boxed === order
        ? "The worlds of a cluster are each later than the others."
        : `The worlds of a cluster all see each other and themselves${by([boxed])}.`),
    unlooped.length > 0 && `Every world sees itself${by(unlooped)}; those loops are not drawn.`,
    thinned.length > 0 &&
      `A world sees${by(thinned)} all that a path of ${drawn.length > 1 ? "that relation's " : ""}arrows leads to${through}.`,
  ].filter((sentence) => typeof sentence === "string");
}
