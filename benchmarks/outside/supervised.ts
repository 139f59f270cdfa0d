/** Hands a run to a supervisor that is free, or to a new one. They last until the leftovers are cleared up. */

import { type ChildProcess, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { compiled } from "../../src/oracle/package.js";
import { Family } from "../run/family.js";
import type { Leftovers } from "../run/leftovers.js";
import { endingOf } from "../run/results/row.js";
import type { Order, Outcome } from "./execute.js";

interface Supervisor {
  readonly process: ChildProcess;
  /** Takes the outcome of its run. */
  settle?: (outcome: Outcome) => void;
}

const free = new Set<Supervisor>();

export function supervised(order: Order, leftovers: Leftovers): Promise<Outcome> {
  const [supervisor = start(leftovers)] = free;
  free.delete(supervisor);
  return new Promise((resolve) => {
    supervisor.settle = resolve;
    // If it cannot be reached it has ended, which settles the run.
    supervisor.process.send(order, () => {});
  });
}

function start(leftovers: Leftovers): Supervisor {
  const family = new Family();
  const script = fileURLToPath(compiled("benchmarks/outside/supervisor.js"));
  const [program, ...args] = family.marking([process.execPath, script, `${family.mark}`]);
  // In a session of its own, so that a Ctrl-C reaches no prover, and a prover's signal to its group no harness.
  const child = spawn(program, args, {
    detached: true,
    env: { ...process.env, ...family.env },
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  family.root = child.pid;
  // It starts nothing until it has an order, so no prover is ever untracked.
  const forget = leftovers.track({ family: family.mark, root: family.root });
  const supervisor: Supervisor = { process: child };
  child.on("message", (outcome: Outcome) => {
    free.add(supervisor);
    supervisor.settle?.(outcome);
  });
  const lose = (exit_status?: string): void => {
    free.delete(supervisor);
    family.kill();
    forget();
    const reason = `the process that ran it ${endingOf(exit_status)}`;
    supervisor.settle?.({ status: "error", checked: false, reason, exit_status });
  };
  child.on("error", () => lose()).once("exit", (code, signal) => lose(`${signal ?? code}`));
  return supervisor;
}
