/** Axioms that are read once, for many questions. */

import { Budget, type Limits } from "../../core/budget.js";
import { withinLimits } from "../../core/errors.js";
import type { Formula } from "../../core/formula.js";
import type { Result, Warning } from "../../core/result.js";
import { FormulaTable } from "../../core/table.js";
import { assumed, readProblem } from "../../read/given.js";
import { type Givens, validateGivens } from "../../read/listed.js";
import { doubtsOfLogic } from "../../read/logics/settle.js";
import { findLogic } from "../../read/logics/sums.js";
import { doubting, type Statement, warningsOf } from "../../read/statement.js";
import { type Options, validateOptions } from "../options.js";
import { decide } from "../prove.js";
import { sizeOf } from "./chapters.js";
import { Context } from "./context.js";
import { settleIn } from "./settle.js";

/** For reading and indexing axioms. By default there is no limit on time. */
export type TheoryLimits = Pick<Limits, "timeoutMs" | "memoryMb">;

export interface Theory {
  readonly logic: string;
  /** How many axioms it has. */
  readonly size: number;
  /** About its logic and its axioms. Each result has them too. */
  readonly warnings: readonly Warning[];
  /** `prove`, with the theory's axioms in front of any in the options. */
  prove(formula: string | Formula, options?: Options): Result;
  /** The theory with these axioms after its own. This one stays as it is. */
  extend(axioms: Givens, limits?: TheoryLimits): Theory;
}

/** Throws an `InputError` for a bad logic or axiom, and at a limit. */
export function theory(logic: string, axioms: Givens = [], limits: TheoryLimits = {}): Theory {
  const found = withinLimits("the logic could not be read", () => findLogic(logic));
  return theoryOf(new Context(found, doubtsOfLogic(logic))).extend(axioms, limits);
}

function theoryOf(context: Context): Theory {
  return {
    logic: context.logic.name,
    size: sizeOf(context.chapters),
    warnings: warningsOf(context.doubts),

    prove(formula: string | Formula, options: Options = {}): Result {
      validateOptions(options);
      const table = new FormulaTable(new Budget(options));
      let own = context;
      const read = (): Statement => {
        const [asRead, reading] = context.beside([formula, ...assumed(options)], table);
        own = asRead;
        return doubting(readProblem(formula, options, reading), context.doubts);
      };
      return decide(context.logic, table, read, options, (call, problem) => settleIn(own, call, problem));
    },

    extend(axioms: Givens, limits: TheoryLimits = {}): Theory {
      validateGivens(axioms, "the axioms");
      validateOptions(limits, ["timeoutMs", "memoryMb"]);
      const budget = new Budget({ ...limits, timeoutMs: limits.timeoutMs ?? Infinity });
      return theoryOf(withinLimits("the theory could not be made", () => context.extended(axioms, budget)));
    },
  };
}
