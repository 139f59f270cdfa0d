/**
 * What a picture draws of the whole relations. A small one has every pair. A larger one leaves out first the loops, and then
 * the pairs that a path of arrows stands for, and its legend says so.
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
  return sees.every((seen) => {
    const own = new Set(seen);
    budget.work(seen.length * sees.length);
    return seen.every((middle) => sees[middle].every((end) => own.has(end)));
  });
}

export function pictureOf(
  whole: readonly WholeRelation[],
  budget: Budget,
): Required<Pick<ExplainedModel, "relations" | "legend">> {
  const lines = whole.map(({ sees }) => {
    budget.work(sees.length ** 2);
    return pairsOf(sees).filter(([from, to]) => from < to || (from > to && !sees[to].includes(from))).length;
  });
  const total = lines.reduce((sum, count) => sum + count, 0);
  const modal = whole.filter(({ modality }) => modality !== undefined);
  const loops = modal.flatMap(({ sees }) => sees.filter((seen, world) => seen.includes(world))).length;
  const isCrowded = total > MOST_LINES;
  const [unlooped, thinned]: WholeRelation[][] = [[], []];
  const relations = whole.map((relation, at): ShownRelation => {
    const { modality, sees } = relation;
    // The clusters of several relations would overlap.
    const isAlone = lines[at] === total;
    const found = isCrowded ? clustersIn(sees, budget) : [];
    const isThinned = isCrowded && isTransitive(sees, budget);
    const clusters = isAlone ? found : [];
    const homes = sees.map((_, world) => [world]);
    for (const cluster of isThinned ? found : clusters) for (const world of cluster) homes[world] = cluster;
    const needsNoLoops = modality === undefined || ((isCrowded || loops > MOST_LOOPS) && isReflexive(sees));
    const between = pairsOf(sees).filter(([from, to]) => homes[from] !== homes[to]);
    const arrows = [
      ...(needsNoLoops
        ? []
        : pairsOf(sees).filter(([from, to]) => from === to && !clusters.includes(homes[from]))),
      ...(isThinned ? covering(between, sees, homes, budget) : between),
      ...(isThinned && !isAlone ? found.flatMap(chainOf) : []),
    ];
    if (needsNoLoops && modality !== undefined) unlooped.push(relation);
    const isLeftOut = arrows.filter(([from, to]) => from !== to).length < between.length;
    if (isThinned && (isLeftOut || (!isAlone && found.some(({ length }) => length > 2))))
      thinned.push(relation);
    return { ...relation, clusters, arrows };
  });
  return { relations, legend: legendOf(relations, unlooped, thinned) };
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

function legendOf(
  relations: readonly ShownRelation[],
  unlooped: readonly WholeRelation[],
  thinned: readonly WholeRelation[],
): string[] {
  const isPlain = relations.every(({ modality = PLAIN_MODALITY }) => modality === PLAIN_MODALITY);
  const agents = (some: readonly WholeRelation[]): string[] => some.flatMap(({ modality }) => modality ?? []);
  const by = (some: readonly WholeRelation[]): string =>
    isPlain ? "" : ` by ${inWords(agents(some).map(boxText))}`;
  const order = relations.find(({ modality }) => modality === undefined);
  const boxed = relations.find(({ clusters }) => clusters.length > 0);
  const isDrawn = order !== undefined && order.arrows.length > 0;
  return [
    isDrawn &&
      `An arrow of the order${thinned.some(({ modality }) => modality === undefined) ? ", or a path of them," : ""} leads to a later world.`,
    boxed &&
      (boxed === order
        ? "The worlds of a cluster are each later than the others."
        : `The worlds of a cluster all see each other and themselves${by([boxed])}.`),
    unlooped.length > 0 && `Every world sees itself${by(unlooped)}; those loops are not drawn.`,
    agents(thinned).length > 0 &&
      `A world sees${by(thinned)} all that a path of ${isPlain && !order ? "" : "such "}arrows leads to${boxed ? ", through clusters too" : ""}.`,
  ].filter((sentence) => typeof sentence === "string");
}
