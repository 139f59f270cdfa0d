/**
 * Which techniques a problem gets. The search for worlds runs alone at first. If that does not end it, the formulas are
 * swept, and whichever techniques apply take turns. `TUNING` has their numbers.
 */

import {
  type Budget,
  type Certificate,
  costOfClauses,
  limitOf,
  type Outcome,
  type Pausable,
  type Problem,
  ProofLog,
  scaleOf,
  smallModels,
  type Technique,
  TUNING,
  type Turn,
  takeTurns,
} from "../../src/toolkit.js";
import { Attempt, aloneUntil, lead } from "./attempt.js";
import { Classical } from "./classical.js";
import { Constructive } from "./constructive.js";
import { eliminate } from "./elimination/index.js";
import { decideExtension } from "./extensions/index.js";
import { decideMinimal } from "./extensions/minimal.js";
import { Grammar, isGrammatical } from "./grammar.js";
import { familiesOf } from "./naming/families.js";
import { proveInK, refuteTransitively } from "./neighbours.js";
import { NormalForms } from "./simplify.js";
import { Sweeper } from "./sweeping/index.js";
import { closeIn, proveByProductions } from "./unfolding.js";

export function decide(problem: Problem, budget: Budget): Outcome {
  if (problem.logic.minimal) return decideMinimal(problem, (each) => decide(each, budget));
  if (problem.logic.base) return decideExtension(problem, budget, (each) => decide(each, budget));
  const cost = costOfClauses(problem);
  const scale = scaleOf(problem);
  if (!problem.logic.constructive && !isGrammatical(problem.logic))
    return takeTurns(
      [lead((turn) => proveByProductions(problem, budget, turn)), small(problem, budget)],
      budget,
      scale,
    );
  const grammar = problem.logic.constructive ? undefined : new Grammar(problem, budget);
  if (grammar && !grammar.isExact())
    return takeTurns(
      [lead((turn) => closeIn(problem, grammar, budget, turn)), small(problem, budget)],
      budget,
      scale,
    );

  const log = new ProofLog(problem.certify, budget);
  const semantics = grammar
    ? new Classical(new NormalForms(problem, grammar, log, budget), grammar.automata(0, false), budget)
    : new Constructive(problem, log, budget);
  const own = new Attempt(semantics, problem.certify, budget);
  const early = own.runUntil(
    aloneUntil(cost, budget),
    problem.axioms.length > 0 ? TUNING.search.fewWorlds : Infinity,
  );
  if (early) return early;
  // A short proof may take many worlds. It need not wait for the search for a small model, as a large model does.
  const late =
    problem.axioms.length > 0 ? own.runUntil(budget.effort() + TUNING.search.shortProof) : undefined;
  if (late?.status === "valid") return late;
  if (!grammar) return takeTurns([small(problem, budget), lead((turn) => own.inTurns(turn))], budget, scale);
  return decideClassical(problem, grammar, own, budget);
}

function small(problem: Problem, budget: Budget): Technique {
  const { growth, constructiveShare, headCosts } = TUNING.smallModels;
  const first = TUNING.smallModels.first * (problem.logic.constructive ? constructiveShare : 1);
  const headStart = problem.axioms.length > 0 ? headCosts * costOfClauses(problem) : 0;
  return { first, growth, headStart, run: (turn) => smallModels(problem, budget, turn) };
}

function decideClassical(problem: Problem, grammar: Grammar, own: Attempt, budget: Budget): Outcome {
  const cost = costOfClauses(problem);
  const aside = (run: (turn: Turn) => Pausable): Technique => ({
    ...TUNING.neighbours,
    *run(turn) {
      while (turn.isOver(cost)) yield;
      return yield* run(turn);
    },
  });
  let sweeper: Sweeper | undefined;
  /** The search without names, while one with them leads. */
  let unnamed: Attempt | undefined;
  let certificate: Certificate | undefined;

  function* search(turn: Turn): Pausable {
    sweeper = new Sweeper(problem, budget);
    const swept = sweeper.sweep(grammar, problem.certify, true);
    const families = familiesOf(swept, budget);
    if (families.length > 0) [unnamed, turn.share] = [own, TUNING.naming.share];
    else if (!sweeper.hasPaid()) return yield* own.inTurns(turn);
    const semantics = new Classical(
      swept,
      grammar.automata(0, false),
      budget,
      families.length > 0 ? families : undefined,
    );
    return yield* new Attempt(semantics, problem.certify, budget).inTurns(turn);
  }

  try {
    return takeTurns(
      [
        small(problem, budget),
        lead(search),
        {
          ...TUNING.elimination,
          run: (turn) =>
            eliminate(problem, budget, turn, (found) => {
              certificate = found;
            }),
        },
        aside((turn) => proveInK(problem, sweeper as Sweeper, budget, turn)),
        aside((turn) => refuteTransitively(problem, grammar, budget, turn)),
        aside(function* (turn) {
          return unnamed && (yield* unnamed.inTurns(turn));
        }),
      ],
      budget,
      scaleOf(problem),
    );
  } catch (error) {
    if (!certificate) throw error;
    return { status: "unknown", reason: limitOf(error), certificate };
  }
}
