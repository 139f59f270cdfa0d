/** One task of a job array. The arguments are the results' file and the job's name. */

import { appendFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { InputError, naming } from "../../src/core/errors.js";
import { onFile } from "../../src/read/disk/file.js";
import { tell } from "../run/progress.js";
import { replaceFile } from "../run/results/record.js";
import { runBenchmark } from "../run/run.js";
import { type Order, ShardFolder } from "./folder.js";
import { Job } from "./job.js";

// Slurm sends this ahead of SIGTERM, and after it has suspended a task. The clocks of the runs have gone on meanwhile.
process.once("SIGCONT", () => process.exit(1));

const [out, name] = process.argv.slice(2);
try {
  await runShard(new ShardFolder(out));
} catch (error) {
  if (!(error instanceof Error) || error.name !== "InputError") throw error;
  tell(error.message);
  process.exitCode = 2;
}

async function runShard(folder: ShardFolder): Promise<void> {
  const order = folder.readOrder();
  if (!order) throw new InputError("the node finds no benchmark here").within(folder.path);
  const [, shards] = order.shard;
  const shard = shards === 1 ? 1 : Number(process.env.SLURM_ARRAY_TASK_ID);
  naming(folder.rows(shard), () => onFile(() => appendFileSync(folder.rows(shard), "")));
  if (!new Job(folder, undefined, name).isWanted)
    throw new InputError(`the job ${name} is not wanted any more`);
  enter(order);
  const summary = await runBenchmark({
    ...order,
    shard: [shard, shards],
    out: folder.rows(shard),
    alsoDone: out,
    resume: true,
    force: false,
  });
  replaceFile(folder.warnings(shard), summary.warnings.saved());
  console.log(summary.lines().join("\n"));
}

/** Undoes what `--chdir` and `--export` do to the meaning of paths. */
function enter({ directory, searchPath, paths, keepOutput }: Order): void {
  if (searchPath !== undefined) process.env.PATH = searchPath;
  try {
    naming(directory, () => onFile(() => process.chdir(directory)));
  } catch (error) {
    if (![...paths, keepOutput ?? "/"].every((path) => isAbsolute(path))) throw error;
  }
}
