/**
 * Shrinks a countermodel for a person to read. It drops and merges worlds, and drops pairs and atoms, for as long as the
 * kernel accepts the result. Those moves can miss a smaller model of another shape, so the solver is then asked for one
 * with the fewest worlds.
 */

import { limitOf } from "../core/budget.js";
import { looksBack, type Problem } from "../core/calculus.js";
import type { Countermodel, Pair } from "../core/evidence.js";
import { verify } from "../kernel/index.js";
import { smallestModel } from "../search/models/smallest.js";
import { listedPairs } from "../show/models/generators.js";

/** Each try costs about the size of the problem and the model. This much takes a few tenths of a second. */
const EFFORT = 300_000;
/** Nobody will read a larger model, and that effort would not dent it. */
const MOST_WORLDS = 400;

/** Pre: the kernel accepts the model. A limit ends the shrinking, and not the answer. */
export function minimise(problem: Problem, model: Countermodel): Countermodel {
  const { budget } = problem.table;
  const best = shrunk(problem, model);
  try {
    const countermodel = budget.uncounted(() => smallestModel(problem, best.worlds.length));
    if (countermodel && isAccepted(problem, countermodel)) return shrunk(problem, countermodel);
  } catch (error) {
    limitOf(error);
  }
  return best;
}

const isAccepted = (problem: Problem, countermodel: Countermodel): boolean =>
  problem.table.budget.temporarily(() => verify(problem, { status: "invalid", countermodel }).ok);

/** What is left is minimal under the moves, unless the effort ran out. */
function shrunk(problem: Problem, model: Countermodel): Countermodel {
  const { budget } = problem.table;
  let best = model.access ? model : { ...model, access: {} };
  let effort = model.worlds.length > MOST_WORLDS ? 0 : EFFORT;
  const passes = (countermodel: Countermodel): boolean => {
    const pairs = pairCount(countermodel);
    const worlds = countermodel.worlds.length;
    effort -=
      50 +
      problem.table.size * (1 + worlds / 30) +
      3 * (worlds + pairs) +
      problem.logic.specific.length * worlds * (1 + worlds / 30);
    return isAccepted(problem, countermodel);
  };
  try {
    // The kernel holds only the worlds that world 0 reaches to the shape of the logic's frames.
    const keepsSeers = { always: looksBack(problem), ofPairs: !problem.logic.base };
    for (let hasShrunk = true; hasShrunk && effort > 0; ) {
      hasShrunk = false;
      for (const smaller of smallerModels(() => best, keepsSeers)) {
        const size = weight(smaller);
        budget.work(50 * size);
        effort -= smaller.worlds.length;
        if (effort <= 0) break;
        if (size < weight(best) && passes(smaller)) [best, hasShrunk] = [smaller, true];
      }
    }
  } catch (error) {
    limitOf(error);
  }
  return best;
}

const pairCount = ({ access, order = [] }: Countermodel): number =>
  Object.values(access).reduce((sum, pairs) => sum + pairs.length, order.length);

/** Every move must lower it, so the shrinking ends. */
const weight = (model: Countermodel): number =>
  model.worlds.reduce((sum, atoms) => sum + 1 + atoms.length, pairCount(model) + (model.absurd?.length ?? 0));

/**
 * Each is made from the best so far. Going from the last item to the first keeps the others' places. A world that only
 * sees the others is kept `always`, or only when a pair is dropped.
 */
function* smallerModels(
  best: () => Countermodel,
  { always, ofPairs }: { always: boolean; ofPairs: boolean },
): Generator<Countermodel> {
  for (let world = best().worlds.length - 1; world >= 0; world--) {
    const model = best();
    if (world >= model.worlds.length || model.worlds.length === 1) continue;
    if (world > 0) yield withPairs(model, (pairs) => pairs.filter((pair) => !pair.includes(world)), always);
    for (let other = 0; other < model.worlds.length && best() === model; other++) {
      if (other === world) continue;
      const redirect = (pairs: Pair[]): Pair[] =>
        pairs.map(([from, to]) => [from, to === world ? other : to]);
      if (world === 0) yield reachable(model, other, always);
      else yield withPairs(model, redirect, always);
      if (world === 0 || best() !== model) continue;
      yield withPairs(
        model,
        (pairs) => redirect(pairs).map(([from, to]) => [from === world ? other : from, to]),
        always,
      );
    }
  }
  for (const name of [undefined, ...Object.keys(best().access)]) {
    for (let at = listedPairs(best(), name).length - 1; at >= 0; at--) {
      const own = listedPairs(best(), name);
      if (at < own.length)
        yield withPairs(best(), (pairs) => (pairs === own ? pairs.toSpliced(at, 1) : pairs), ofPairs);
    }
  }
  for (const [world, atoms] of best().worlds.entries()) {
    for (const atom of atoms)
      yield {
        ...best(),
        worlds: best().worlds.with(
          world,
          best().worlds[world].filter((each) => each !== atom),
        ),
      };
  }
  for (const world of best().absurd ?? [])
    yield { ...best(), absurd: best().absurd?.filter((each) => each !== world) };
}

function withPairs(model: Countermodel, change: (pairs: Pair[]) => Pair[], bothWays: boolean): Countermodel {
  const access = Object.fromEntries(
    Object.entries(model.access).map(([name, pairs]) => [name, change(pairs)]),
  );
  return reachable({ ...model, access, order: model.order && change(model.order) }, 0, bothWays);
}

/** The part of the model that the pairs lead to from a root, numbered from there. */
function reachable(model: Countermodel, root: number, bothWays: boolean): Countermodel {
  const next = model.worlds.map((): number[] => []);
  for (const [from, to] of [model.order ?? [], ...Object.values(model.access)].flat()) {
    next[from].push(to);
    if (bothWays) next[to].push(from);
  }
  const places = new Map([[root, 0]]);
  for (const world of places.keys())
    for (const to of next[world]) if (!places.has(to)) places.set(to, places.size);
  const renumber = (pairs: Pair[]): Pair[] => {
    const within = pairs
      .filter(([from]) => places.has(from))
      .map((pair) => pair.map((world) => places.get(world)) as Pair);
    return [...new Map(within.map((pair) => [`${pair}`, pair])).values()];
  };
  const relations = Object.entries(model.access).map(([name, pairs]): [string, Pair[]] => [
    name,
    renumber(pairs),
  ]);
  const kept = (worlds: number[]): number[] => worlds.flatMap((world) => places.get(world) ?? []);
  return {
    version: model.version ?? 1,
    worlds: [...places.keys()].map((world) => model.worlds[world]),
    ...(model.order && { order: renumber(model.order) }),
    access: Object.fromEntries(relations.filter(([, pairs]) => pairs.length > 0)),
    ...(model.fallible && { fallible: kept(model.fallible) }),
    ...(model.absurd && { absurd: kept(model.absurd) }),
  };
}
