/** One run of an outside prover: writes the problem in its syntax, and has it run on that file. */

import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { naming } from "../../src/core/errors.js";
import { FormulaTable } from "../../src/core/table.js";
import { onFile } from "../../src/read/disk/file.js";
import { findLogic } from "../../src/read/logics/sums.js";
import type { Limits } from "../run/benchmark.js";
import type { Leftovers } from "../run/leftovers.js";
import { type Posed, posedReader } from "../run/posed.js";
import { tell } from "../run/progress.js";
import type { Measurement } from "../run/results/row.js";
import { commandFor, type External } from "./external.js";
import { keptPath } from "./kept.js";
import { supervised } from "./supervised.js";

export async function runExternal(
  external: External,
  name: string,
  posed: Posed,
  { timeoutMs, memoryMb }: Limits,
  leftovers: Leftovers,
): Promise<Measurement> {
  const { syntax, conventions, keepOutput } = external;
  const logic = findLogic(posed.logic);
  const table = new FormulaTable();
  const takesLogic = external.logics?.includes(logic.name) ?? true;
  const statement = takesLogic ? (await posedReader(posed))(table, logic) : undefined;
  const problem = statement && syntax.write({ logic, table, ...statement, certify: false });
  const doubts = statement?.doubts;
  if (!problem) return { status: "unsupported", checked: false, doubts };

  const hasAxioms = statement.axioms.length + statement.premises.length > 0;
  const path = keepOutput && keptPath(keepOutput, [name, logic.name, external.name]);
  const folder = join(tmpdir(), `stoup-${randomUUID()}`);
  const forgetFolder = leftovers.track({ folder });
  try {
    const file = join(folder, `problem.${syntax.extension}`);
    naming(file, () =>
      onFile(() => {
        mkdirSync(folder, { mode: 0o700 });
        writeFileSync(file, problem);
      }),
    );
    const { warning, ...measurement } = await supervised(
      {
        command: commandFor(external, file, logic.name, timeoutMs),
        env: { ...process.env },
        limits: { timeoutMs, memoryMb },
        conventions,
        question: syntax.negates ? "negation" : hasAxioms ? "conjecture with axioms" : "conjecture",
        kept: path ? { path, problem } : undefined,
      },
      leftovers,
    );
    if (warning) tell(`warning: ${external.name}: ${warning}`);
    return { ...measurement, doubts };
  } finally {
    rmSync(folder, { recursive: true, force: true });
    forgetFolder();
  }
}
