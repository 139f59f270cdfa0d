/**
 * A process that runs provers for the harness, one after another.
 *
 * The system adds up the CPU time of all the children that a process has waited for, so only a process with one
 * child at a time can tell whose it is. And this one has nothing else to do, so it sees at once when a run ends.
 */

import { Family } from "../run/family.js";
import { execute, type Order, type Outcome } from "./execute.js";

const family = new Family(Number(process.argv[2]), process.pid);
// A prover may signal its whole group, which is ours.
for (const signal of ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGUSR1", "SIGUSR2", "SIGALRM"])
  process.on(signal, () => {});
process.on("exit", () => family.kill());
process.on("disconnect", () => process.exit());
process.on("message", async (order: Order) => {
  const outcome = await execute(order, family).catch(
    ({ message }: Error): Outcome => ({
      status: "error",
      checked: false,
      reason: `it did not start (${message})`,
    }),
  );
  process.send?.(outcome);
});
