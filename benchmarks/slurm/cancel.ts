/** Stops a job when the harness ends before it. The arguments are the results' file, the job's name and its clusters. */

import { setTimeout as sleep } from "node:timers/promises";
import { ShardFolder } from "./folder.js";
import { Job } from "./job.js";

/** The prompt waits for us. What is left after this stays recorded, for `--resume` to stop. */
const PATIENCE_MS = 15_000;
/** For what a killed sbatch has sent to reach the queue. */
const ARRIVAL_MS = 500;

const [out, name, clusters] = process.argv.slice(2);
const job = new Job(new ShardFolder(out), clusters, name);
setTimeout(() => process.exit(1), PATIENCE_MS).unref();
const isFirst = job.isWanted;
await job.stop();
if (isFirst) await sleep(ARRIVAL_MS).then(() => job.stop());
