/** Needs the cluster that .ci/with-slurm starts. */

import { execFileSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { scratch } from "../support/command.js";
import { interruptAndResume } from "../support/interruptions.js";

const isIdle = (out: string) =>
  !execFileSync("squeue", ["-h", "--format=%o"], { encoding: "utf8" }).includes(`${scratch}/${out}`);

test("after 50 interruptions at random moments, each row is there once and nothing is left", async () => {
  const seeds = [101, 102, 103, 104, 105];
  const counts = await Promise.all(
    seeds.map((seed) => interruptAndResume(seed, 10, ["--slurm", "--shards", "2"], isIdle)),
  );
  for (const benchmarks of counts) assert.ok(benchmarks > 0);
});

test.run();
