/** Clauses for the solver's tests. Literals are the solver's: 2v is the variable v, and 2v + 1 its negation. */

import * as assert from "uvu/assert";
import { Budget } from "../../src/core/budget.js";
import { Solver } from "../../src/search/sat/solver.js";
import type { Random } from "./random.js";

export function randomClauses(random: Random, variables: number, count: number, width = 3): number[][] {
  return Array.from({ length: count }, () =>
    Array.from({ length: width }, () => random.below(2 * variables)),
  );
}

export function pigeonClauses(pigeons: number, holes: number): number[][] {
  const clauses: number[][] = [];
  for (let pigeon = 0; pigeon < pigeons; pigeon++) {
    clauses.push(Array.from({ length: holes }, (_, hole) => 2 * (pigeon * holes + hole)));
    for (let other = 0; other < pigeon; other++) {
      for (let hole = 0; hole < holes; hole++) {
        clauses.push([2 * (pigeon * holes + hole) + 1, 2 * (other * holes + hole) + 1]);
      }
    }
  }
  return clauses;
}

/** The same clauses as a formula that is valid just if they cannot be satisfied. */
export function pigeonFormula(pigeons: number, holes = pigeons - 1): string {
  const literal = (code: number) => `${code & 1 ? "~" : ""}x${code >> 1}`;
  const clauses = pigeonClauses(pigeons, holes).map((clause) => `(${clause.map(literal).join(" | ")})`);
  return `~(${clauses.join(" & ")})`;
}

/** Random exclusive-or equations over three variables each. */
export function parityClauses(random: Random, variables: number, equations: number): number[][] {
  return randomClauses(random, variables, equations).flatMap(([a, b, c]) => [
    [a, b, c],
    [a ^ 1, b ^ 1, c],
    [a ^ 1, b, c ^ 1],
    [a, b ^ 1, c ^ 1],
  ]);
}

/** A valid formula of IPC that no calculus here decides in the time of a test. */
export function hardFormula(random: Random): string {
  const literal = (code: number) => `${code & 1 ? "~" : ""}x${code >> 1}`;
  const clauses = randomClauses(random, 600, 3000).map((clause) => `(${clause.map(literal).join(" | ")})`);
  return `~(${clauses.join(" & ")})`;
}

/** A solver whose every logged step, model and core is checked on the spot. */
export class AuditedSolver {
  private readonly steps: number[][] = [];
  private readonly given: number[][] = [];
  private readonly solver: Solver;

  constructor(variables: number) {
    this.solver = new Solver(variables, this, new Budget({ timeoutMs: Infinity }));
  }

  learn(literals: ArrayLike<number>, size: number, hints: ArrayLike<number>, hintCount: number): number {
    const clause = Array.from({ length: size }, (_, at) => literals[at]);
    const falsified = new Set(clause);
    let conflict = clause.some((literal) => falsified.has(literal ^ 1));
    for (let at = 0; at < hintCount && !conflict; at++) {
      const open = new Set(this.steps[hints[at]].filter((literal) => !falsified.has(literal)));
      if (open.size > 1) assert.unreachable("a hint is not unit");
      conflict = open.size === 0;
      for (const literal of open) falsified.add(literal ^ 1);
    }
    if (!conflict) assert.unreachable("the hints reach no conflict");
    return this.steps.push(clause) - 1;
  }

  add(clauses: number[][]) {
    for (const clause of clauses) {
      this.given.push(clause);
      this.solver.addClause(clause, this.steps.push(clause) - 1);
    }
  }

  satisfiable(assumptions: number[] = []): boolean {
    const core = this.solver.solve(assumptions);
    const holds = (literal: number) => this.solver.values[literal] > 0;
    if (core) {
      assert.ok(core.literals.every((literal) => assumptions.includes(literal)));
      assert.ok(this.steps[core.step].every((literal) => core.literals.includes(literal ^ 1)));
    } else assert.ok(assumptions.every(holds) && this.given.every((clause) => clause.some(holds)));
    return core === undefined;
  }
}
