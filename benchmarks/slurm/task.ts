/** One task of a job array. Its argument is the file that describes the benchmark. */

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { replaceFile } from "../run/results/record.js";
import { runBenchmark } from "../run/run.js";

const order = process.argv[2];
const given = JSON.parse(readFileSync(order, "utf8"));
const share = Number(process.env.SLURM_ARRAY_TASK_ID);
const summary = await runBenchmark({
  ...given,
  timeoutMs: Number(given.timeoutMs),
  memoryMb: Number(given.memoryMb),
  shard: [share, given.shard[1]],
  out: join(dirname(order), `${share}.csv`),
  resume: true,
  force: false,
});
replaceFile(join(dirname(order), `${share}.warnings`), summary.warnings.saved());
console.log(summary.lines().join("\n"));
