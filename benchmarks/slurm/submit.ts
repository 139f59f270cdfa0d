/** Hands a job to sbatch, so that it does not outlive the harness. */

import { spawn } from "node:child_process";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { compiled } from "../../src/oracle/package.js";
import type { Leftovers } from "../run/leftovers.js";
import { tell } from "../run/progress.js";
import { endingOf } from "../run/results/row.js";
import { quoted } from "./clients.js";
import type { Job } from "./job.js";

const script = (name: string): string => fileURLToPath(compiled(`benchmarks/slurm/${name}.js`));

/** Has the job stopped if the harness ends before the function that this returns is called. */
export function guard(job: Job, leftovers: Leftovers): () => void {
  const args = [resolve(job.folder.out), job.name, job.clusters ?? []].flat();
  const forget = leftovers.track({ command: [process.execPath, script("cancel"), ...args] });
  const warn = (): void => {
    if (job.isRecorded) tell(`a job may be left; --resume stops it, and so does scancel ${job.selection}`);
  };
  process.on("exit", warn);
  return () => {
    forget();
    process.off("exit", warn);
  };
}

/** Gives the cluster that took the job, if sbatch names it, or else why there is no job. */
export async function submit(
  job: Job,
  options: readonly string[],
  leftovers: Leftovers,
): Promise<{ cluster?: string; refusal?: string }> {
  const args = [
    `--job-name=${job.name}`,
    `--output=${logPattern(job)}`,
    "--open-mode=append",
    ...options,
    // This comes last for an option of the user's that lacks its value to swallow, in place of the script.
    "--parsable",
    ...[job.folder.script, process.execPath, script("task"), resolve(job.folder.out), job.name],
  ];
  const { SBATCH_WAIT, SBATCH_ARRAY_INX, ...env } = process.env;
  // In a group of its own, which Ctrl-C spares. We kill that, with whatever wraps sbatch, before we cancel the job.
  const child = spawn("sbatch", args, { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const forget = child.pid === undefined ? undefined : leftovers.track({ pid: -child.pid });
  let [answer, complaint] = ["", ""];
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    answer += text;
  });
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    if (text.includes("retrying")) tell(quoted(text));
    complaint += text;
  });
  const failure = await new Promise<string | undefined>((end) => {
    child.once("error", ({ message }) => end(`it did not start (${message})`));
    child.once("close", (status, signal) =>
      end(signal || status ? `it ${endingOf(signal ?? `${status}`)}` : undefined),
    );
  });
  forget?.();
  const cause = quoted(complaint.replace(/^sbatch: (error: )?/gm, ""));
  // sbatch may die, or lose the answer, after the controller has taken the job.
  if (failure && !(await hasArrived(job))) return { refusal: cause || failure };
  if (failure || cause) tell(`sbatch has submitted the job, but: ${cause || failure}`);
  return { cluster: /^\d+;(\S+)$/m.exec(answer)?.[1] };
}

/** Slurm also lists a job that it has refused, as one that failed. So an ended one counts only by its shards. */
async function hasArrived(job: Job): Promise<boolean> {
  const tasks = await job.tasks();
  return (Array.isArray(tasks) && tasks.length > 0) || job.folder.shards().length > 0;
}

/** A backslash turns Slurm's placeholders off, so the tasks then share one log. */
function logPattern({ folder, name }: Job): string {
  return folder.path.includes("\\")
    ? join(folder.path.replaceAll("\\", "\\\\"), `${name}.log`)
    : join(folder.path.replaceAll("%", "%%"), `${name}-%a.log`);
}
