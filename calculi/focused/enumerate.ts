/**
 * The normal proofs of a problem, smallest first. They match the derivations of MJ with contexts as lists,
 * one to one (Heilala and Pientka, Theorem 11).
 *
 * Each round fills the holes of a term, depth first, up to a bound on its size, and gives the terms of just
 * that size. Only derivable sequents become holes, so every choice leads to a proof. If a round turns no
 * choice down for its size, there are no more.
 */

import {
  type Budget,
  Derivations,
  extraction,
  isSubsumedIn,
  type Problem,
  type Term,
  term,
  type Variable,
} from "../../src/toolkit.js";
import { type Inference, type Sequent, Sizes } from "./sizes.js";

/** The variables that can be used, the latest first. */
interface Scope {
  readonly variable: Variable;
  /** Does it stay in scope across this modality? */
  readonly crosses: (modality: number) => boolean;
  readonly outer?: Scope;
}

interface Hole {
  readonly sequent: Sequent;
  readonly scope?: Scope;
  readonly next?: Hole;
}

/** A term with holes: its choices, the latest first, and the least size that it can end with. */
interface Draft {
  readonly holes?: Hole;
  readonly size: number;
  readonly choice?: Choice;
}

interface Choice {
  readonly inference: Inference;
  readonly goal: number;
  readonly used?: Variable;
  readonly bound: readonly Variable[];
  readonly earlier?: Choice;
}

export function* normalProofs(problem: Problem, budget: Budget): Generator<Term, void> {
  const derivations = new Derivations(problem, budget);
  const sizes = new Sizes(derivations);
  const sequent = sizes.sequent(
    derivations.contexts.having(problem.premises, problem.axioms),
    problem.formula,
  );
  if (!sequent) return;
  let scope: Scope | undefined;
  for (const formula of problem.axioms) scope = { variable: { formula }, crosses: () => true, outer: scope };
  for (const formula of problem.premises)
    scope = { variable: { formula }, crosses: () => false, outer: scope };
  const least = sizes.measure({ premises: [{ sequent }], size: 0 }, Infinity);

  for (let bound = least; bound < Infinity; ) {
    let next = Infinity;
    const drafts: Draft[] = [{ holes: { sequent, scope }, size: least }];
    for (let draft = drafts.pop(); draft !== undefined; draft = drafts.pop()) {
      budget.step();
      const hole = draft.holes;
      if (!hole) {
        if (draft.size === bound) yield termOf(draft.choice);
        continue;
      }
      const others = draft.size - hole.sequent.least;
      for (const inference of sizes.inferences(hole.sequent).toReversed()) {
        const size = others + sizes.measure(inference, bound - others);
        if (size > bound) next = Math.min(next, size);
        else
          for (const used of variablesFor(inference, hole.scope))
            drafts.push(fill(draft, inference, used, size, problem));
      }
    }
    bound = next;
  }
}

/** The variables for a thread's hypothesis. A right rule has one way, with none. */
function variablesFor({ hypothesis }: Inference, scope?: Scope): (Variable | undefined)[] {
  if (hypothesis === undefined) return [undefined];
  return entries(scope).flatMap(({ variable }) => (variable.formula === hypothesis ? [variable] : []));
}

function entries(scope?: Scope): Scope[] {
  const all: Scope[] = [];
  for (let entry = scope; entry !== undefined; entry = entry.outer) all.push(entry);
  return all;
}

function fill(
  draft: Draft,
  inference: Inference,
  used: Variable | undefined,
  size: number,
  problem: Problem,
): Draft {
  const hole = draft.holes as Hole;
  const bound: Variable[] = [];
  let holes = hole.next;
  for (const { sequent, assumes, validFor, crosses } of inference.premises.toReversed()) {
    let { scope } = hole;
    if (crosses !== undefined) {
      const lasting = entries(scope).filter((entry) => entry.crosses(crosses));
      scope = lasting.reduceRight<Scope | undefined>((outer, entry) => ({ ...entry, outer }), undefined);
    }
    if (assumes !== undefined) {
      bound.unshift({ formula: assumes });
      const lasts = (modality: number): boolean =>
        validFor !== undefined && isSubsumedIn(problem, modality, validFor);
      scope = { variable: bound[0], crosses: lasts, outer: scope };
    }
    holes = { sequent, scope, next: holes };
  }
  return { holes, size, choice: { inference, goal: hole.sequent.goal, used, bound, earlier: draft.choice } };
}

/** The choices were made in prefix order, so going back over them meets the parts before the whole. */
function termOf(last: Choice | undefined): Term {
  const built: Term[] = [];
  for (let choice = last; choice !== undefined; choice = choice.earlier) {
    const { inference, goal, used, bound } = choice;
    const { rule, modality, thread, premises } = inference;
    const parts = premises.map(() => built.pop() as Term);
    if (thread && used)
      parts.unshift(extraction(thread, term("variable", [], [used]), () => parts.shift() as Term));
    built.push(rule ? term(rule, parts, bound.length > 0 ? bound : undefined, goal, modality) : parts[0]);
  }
  return built[0];
}
