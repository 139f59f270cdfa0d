/** Needs the cluster that .ci/with-slurm starts. What is asked of it, and how sbatch's options are taken. */

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { scenario, slurm } from "../support/cluster.js";
import { until } from "../support/command.js";

const sbatch = (...words: string[]) => words.map((word) => `--sbatch=${word}`);

scenario("the shards are run and merged, and a task that dies is resumed", async (site) => {
  site.problems("a", "b", "c", "parent_once", "Lp", "Lq", "g");
  const { stdout, stderr } = await site.isWhole(site.bench("--shards", "3"));
  assert.match(stderr, /the task of shard 1 ended as FAILED.*\nSubmitting 1 shard of 3, 5 rows so far\./);
  assert.match(stderr, "warning: a modal operator as a letter, in 2 problems");
  assert.match(stdout, /^rogue +K +7 +7 /m);
  // Three runs of 300 s at first, and then two.
  assert.equal((await site.jobs("%K %l %m", "all")).sort(), [
    "1 17:00 2816M",
    "1 22:00 2816M",
    "2 22:00 2816M",
    "3 22:00 2816M",
  ]);
});

scenario("a task that always fails is reported with its log, and the other rows are kept", async (site) => {
  site.problems("a", "b", "c");
  site.save(
    "picky.mjs",
    `if (process.env.SLURM_ARRAY_TASK_ID === "2") throw new Error("no licence here");
    export default { name: "picky", supports: () => true, search: () => ({ status: "valid" }) };`,
  );
  const { status, stdout } = await site.bench("--shards", "3", "-c", "./picky.mjs");
  assert.is(status, 1);
  assert.match(stdout, /2 runs could not be made: the task of shard 2 ended as FAILED.*no licence here/);
  assert.equal(site.rows("problem"), ["a", "a", "c", "c"]);
});

for (const [args, variables, asked] of [
  [["-j", "2", "--memory", "1000"], {}, "2 17:00 3024M"],
  [["-t", "inf", "--memory", "inf"], {}, "1 UNLIMITED 0"],
  [["-t", "1e12", "--memory", "1e10"], {}, "1 UNLIMITED 0"],
  [sbatch("--time=7", "--mem=1G"), {}, "1 7:00 1G"],
  [sbatch("-Qt", "7", "--mem-per-c", "50", "-c3"), {}, "3 7:00 50M"],
  [sbatch("--time-min=1:30:00"), { SBATCH_MEM_PER_CPU: "60" }, "1 1:30:00 60M"],
  [[], { SBATCH_TIMELIMIT: "9", SBATCH_MEM_PER_NODE: "70" }, "1 9:00 70M"],
  [sbatch("-pshort"), {}, "1 2:00 2816M"],
  [["-t", "inf"], { SBATCH_PARTITION: "short" }, "1 2:00 2816M"],
] as const) {
  scenario(
    `with ${[...args, ...Object.keys(variables)].join(" ")} a task asks for ${asked}`,
    async (site) => {
      site.problems("a", "b", "c");
      Object.assign(site.env, variables);
      const { said, signal, ended } = site.start("--slurm", "--shards", "1", ...sbatch("--hold"), ...args);
      await until(() => /waits to start: JobHeldUser/.test(said.stderr), "the job was reported as held");
      assert.equal(await site.jobs("%c %l %m"), [asked]);
      signal("SIGINT");
      assert.is((await ended).status, 130);
      assert.equal(await site.jobs("%i"), []);
    },
  );
}

scenario("a partition that gives less memory still runs the tasks", async (site) => {
  site.problems("a");
  const { stderr } = await site.isWhole(site.bench(...sbatch("--partition", "small")));
  assert.match(stderr, "the cluster refuses --mem=2816");
  assert.equal(await site.jobs("%m", "COMPLETED"), ["1000M"]);
});

scenario("a deadline within the time that we ask for does not drop the job", async (site) => {
  site.problems("a");
  await site.isWhole(site.bench(...sbatch("--deadline=now+4minutes")));
});

scenario("a node with less memory gives all that it has", async (site) => {
  site.problems("a");
  const { stderr } = await site.isWhole(site.bench("--memory", "1e6"));
  assert.match(stderr, /refuses --mem=1000768 .*ask for all the memory/);
});

scenario("a cluster that knows no memory and takes small arrays runs the default command", async (site) => {
  site.problems("a", "b", "c", "d");
  site.configure("NodeName=localhost CPUs=4", "MaxArraySize=3");
  const { stderr } = await site.isWhole(site.start("--slurm").ended);
  assert.match(stderr, "the runs go into 2 shards");
  assert.match(stderr, /refuses --mem=2816 .*ask for no --mem/);
});

for (const [limit, shards] of [
  ["MaxArraySize=0", "1 shard"],
  ["MaxJobCount=5", "2 shards"],
]) {
  scenario(`with ${limit} the runs go into ${shards}`, async (site) => {
    site.problems("a", "b", "c", "d", "e", "f");
    site.configure("NodeName=localhost CPUs=4 RealMemory=16000", limit);
    assert.match((await site.isWhole(site.bench("--shards", "6"))).stderr, `the runs go into ${shards}`);
  });
}

scenario("a limit on submitted jobs, which only sbatch tells, halves the shards", async (site) => {
  site.problems("a", "b", "c", "d");
  site.wrap(
    "sbatch",
    'case "$*" in *--array=1-4*) echo QOSMaxSubmitJobPerUserLimit >&2; exit 1; esac; real "$@"',
  );
  assert.match((await site.isWhole(site.bench("--shards", "1000000000"))).stderr, "Submitting 2 shards of 2");
});

scenario("options that hide the job, or that we set too, do no harm", async (site) => {
  site.problems("a", "b");
  Object.assign(site.env, { SBATCH_WAIT: "1", SBATCH_JOB_NAME: "x", SQUEUE_PARTITION: "short" });
  const words = ["--quiet", "--wait", "--parsable", "-J", "mine", "--array=5-9%1", "--requeue", "--ntasks=2"];
  const { stderr } = await site.isWhole(site.bench(...sbatch(...words, "-o", "%a.txt", "--comment")));
  assert.is(stderr.match(/Submitting/g)?.length, 1);
  assert.match(site.load("2.txt"), /^rogue +K +1 +1 /m);
});

scenario("relative paths and the PATH keep their meaning under --chdir and --export=NONE", async (site) => {
  site.problems("a");
  site.save("axioms.txt", "a");
  site.save(
    "mine.mjs",
    'export default { name: "mine", supports: () => true, search: () => ({ status: "valid" }) };',
  );
  for (const name of ["bin/found", "near"]) site.script(name, 'echo "% SZS status Theorem"');
  mkdirSync(join(site.path, "elsewhere"));
  const { status, stderr } = await site.bench(
    ...["--shards", "1", "-c", "./mine.mjs", "--axioms", "axioms.txt"],
    ...["--external", "found=found", "--external", "near=./near", "--keep-output", "kept"],
    ...sbatch("--chdir=elsewhere", "--export=NONE"),
  );
  assert.is(status, 0, stderr);
  assert.equal(site.rows("calculus", "status"), ["found valid", "mine valid", "near valid", "rogue valid"]);
  assert.not(site.exists("elsewhere/kept"));
});

scenario(
  "the tasks do not take the results for problems, and a backslash in their name is text",
  async (site) => {
    site.problems("a");
    site.save("more/b.txt", "b");
    const { status, stdout, stderr } = await site.bench("more", "-o", "more/o\\%j.csv");
    assert.is(status, 0, stderr);
    assert.match(stdout, /^rogue +K +2 +2 /m);
  },
);

scenario("the job is followed and cancelled on the cluster that took it", async (site) => {
  // Without a database Slurm knows no clusters, so these note the option and leave it out.
  for (const program of ["sbatch", "squeue", "scancel"]) {
    site.wrap(
      program,
      `for word; do shift; case $word in -M*|--clusters=*) on=$word;; *) set -- "$@" "$word";; esac; done
      echo "${program} $on" >>calls
      ${{ sbatch: 'echo "$(real "$@");two"', squeue: 'echo "CLUSTER: two"; real "$@"' }[program] ?? 'real "$@"'}`,
    );
  }
  const { signal, ended } = await site.startHanging(...sbatch("-Mone,two"));
  signal("SIGINT");
  await ended;
  assert.equal(await site.jobs("%i"), []);
  assert.equal(
    [...new Set(site.load("calls").trim().split("\n"))],
    ["squeue --clusters=one,two", "sbatch -Mone,two", "squeue --clusters=two", "scancel --clusters=two"],
  );
});

scenario("what would run no shard is refused with the cause, and leaves nothing", async (site) => {
  site.problems("a");
  for (const [words, cause] of [
    [["--partition=nowhere"], /sbatch did not take the job.*partition/],
    [["--clusters=other"], /sbatch did not take the job.*Problem talking to database/],
    [["--mem=999T"], /sbatch did not take the job.*Memory/],
    [["--quiet", "stray"], /sbatch did not take the job.*doesn't allow an argument/],
    [["--time=5", "stray"], /their values, found "stray"/],
    [["--wrap", "true"], /--wrap=true would run in place of the shards/],
    [["--test"], /--test submits no job/],
    [["-QV"], /-V submits no job/],
    [["-pshort", "-t3"], /could never start.*PartitionTimeLimit/],
    [["--nodes=2"], /could never start.*PartitionNodeLimit/],
  ] as const) {
    const { status, stderr } = await site.bench(...sbatch(...words));
    assert.is(status, 2, stderr);
    assert.match(stderr, cause, stderr);
    assert.equal(
      [site.exists("out.csv"), site.exists("out.csv.shards"), await site.jobs("%i")],
      [false, false, []],
    );
  }
  assert.match((await site.bench("/dev/stdin")).stderr, "the nodes cannot share a pipe");
});

scenario("a time that the cluster does not tell its limit on is taken back", async (site) => {
  site.problems("a");
  site.wrap("sinfo", "exit 1");
  const { stderr } = await site.isWhole(site.bench(...sbatch("-pshort")));
  assert.match(stderr, "the cluster refuses our --time (PartitionTimeLimit)");
});

scenario("a held job is reported, and runs once it is released", async (site) => {
  site.problems("a");
  const { said, ended } = site.start("--slurm", ...sbatch("-H"));
  await until(() => said.stderr.includes("JobHeldUser"), "the job was reported as held");
  await slurm("scontrol", "release", /the job (\d+) waits/.exec(said.stderr)?.[1] ?? "");
  await site.isWhole(ended);
});

test.run();
