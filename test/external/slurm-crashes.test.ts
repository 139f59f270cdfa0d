/** Needs the cluster that .ci/with-slurm starts. Whatever dies, each row comes once and no job is left. */

import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { kill } from "../../benchmarks/run/processes.js";
import { type Site, scenario, slurm } from "../support/cluster.js";
import { isRunning, until } from "../support/command.js";

/** Leaves a task running with nobody to cancel it, as when the machine that submitted it goes down. */
async function orphan(site: Site, ...args: string[]) {
  const { child, worker, ended } = await site.startHanging(...args);
  const children = readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, "utf8").trim().split(" ");
  for (const pid of [...children, child.pid].map(Number)) kill(pid);
  await ended;
  return worker;
}

/** Checks that the rows which the shards have are in the results afterwards, and were not made again. */
async function keepsRows(site: Site, resume: () => ReturnType<Site["bench"]>) {
  const written = [...site.timesOf(1), ...site.timesOf(2)];
  assert.is(written.length, 3);
  const said = await site.isWhole(resume());
  assert.equal(site.rows("problem", "time_ms").slice(0, 3), written.sort());
  return said;
}

for (const [name, resumed] of [
  ["SIGINT", ["--slurm", "--shards", "2"]],
  ["SIGHUP", ["--slurm", "--shards", "3"]],
  ["SIGKILL", []],
] as const) {
  scenario(`${name} cancels the job, and --resume ${resumed.join(" ")} picks up its rows`, async (site) => {
    site.env.SCANCEL_STATE = "PENDING";
    const { signal, ended, worker } = await site.startHanging();
    signal(name);
    await ended;
    if (name === "SIGKILL") await site.untilIdle();
    assert.equal(await site.jobs("%i"), []);
    await until(() => !isRunning(worker), "the worker ended");
    assert.match((await site.start().ended).stderr, "go on with --resume");
    await keepsRows(site, () => site.start(...resumed, "--resume").ended);
  });
}

for (const [when, body] of [
  ["before", 'echo $$ >waiting; sleep 600; real "$@"'],
  ["after", 'real "$@" >/dev/null; echo $$ >waiting; sleep 600'],
]) {
  scenario(`Ctrl-C ${when} a slow sbatch has reached the controller leaves no job`, async (site) => {
    site.problems("hang");
    site.wrap("sbatch", `trap "" INT; ${body}`);
    const { signal, ended } = site.start("--slurm");
    await until(() => site.exists("waiting") && site.load("waiting"), "sbatch began");
    signal("SIGINT");
    assert.is((await ended).status, 130);
    assert.equal([isRunning(Number(site.load("waiting"))), await site.jobs("%i")], [false, []]);
  });
}

scenario("the job of an sbatch that dies is waited for, and not submitted twice", async (site) => {
  site.problems("a", "b");
  site.wrap("sbatch", 'real "$@" >/dev/null; kill -KILL $$');
  const { stderr } = await site.isWhole(site.bench());
  assert.match(stderr, "sbatch has submitted the job, but: it was killed by SIGKILL");
  assert.is((await site.jobs("%i", "all")).length, 2);
});

scenario("a job that arrives after it was given up writes no row", async (site) => {
  site.problems("a");
  site.wrap("sbatch", 'if [ -e late ]; then real "$@"; else printf "%s\\n" "$@" >late; exit 1; fi');
  assert.match((await site.bench("--shards", "1")).stderr, "did not take the job: it exited with status 1");
  const { said, signal, ended } = site.start("--slurm", "--shards", "1", "--sbatch=--hold");
  await until(() => said.stderr.includes("JobHeldUser"), "the job was held");
  await slurm("sbatch", ...site.load("late").trim().split("\n"));
  while ((await site.jobs("%T")).length > 1) await setTimeout(200);
  assert.is(site.load("out.csv.shards/1.csv"), "");
  signal("SIGINT");
  await ended;
});

scenario("neither a failing squeue nor a closed standard error ends the run", async (site) => {
  site.problems("a", "b");
  site.wrap("squeue", "kill -KILL $$");
  const { child, ended } = site.start("--slurm", "--shards", "2");
  child.stderr.destroy();
  await ended;
  await site.untilIdle();
  await site.isWhole(ended);
});

scenario(
  "--resume stops the tasks of an earlier start, and touches nothing while it cannot",
  async (site) => {
    const worker = await orphan(site);
    for (const [args, complaint] of [
      [["--memory", "99"], "it was made with --memory 2048, not --memory 99"],
      [["-t", "5"], "it was made with --timeout 300, not --timeout 5"],
      [["--input", "list"], "it was made with no --input, not --input list"],
    ] as const)
      assert.match((await site.bench("--resume", ...args)).stderr, complaint);
    for (const program of ["squeue", "scancel"]) site.wrap(program, "echo no answer >&2; exit 1");
    const { status, stderr } = await site.bench("--resume");
    assert.is(status, 2);
    assert.match(stderr, /may still be writing here, and squeue failed: no answer/);
    assert.ok(isRunning(worker));
    rmSync(join(site.path, "bin"), { recursive: true });
    assert.match(
      (await keepsRows(site, () => site.bench("--resume"))).stderr,
      "stopping what is left of the job",
    );
    assert.not(isRunning(worker));
  },
);

scenario("--force stops the earlier tasks though their folder is gone", async (site) => {
  const worker = await orphan(site);
  rmSync(join(site.path, "out.csv.shards"), { recursive: true });
  await site.isWhole(site.bench("--force", "--memory", "999"));
  assert.not(isRunning(worker));
});

for (const [program, action] of [["scancel"], ["scontrol", "suspend"]]) {
  scenario(`a task that ${action ?? program} stops writes no false row`, async (site) => {
    const { ended } = await site.startHanging();
    const id = (await site.jobs("%i")).find((id) => id.endsWith("_2")) ?? "";
    if (action) for (const word of [action, "resume"]) await slurm(program, word, id);
    else await slurm(program, id);
    assert.match((await site.isWhole(ended)).stderr, "Submitting 1 shard of 2, 3 rows so far.");
  });
}

scenario("a damaged shard costs only its own rows, also in a folder of the first release", async (site) => {
  const names = [..."abcdefghijklmn"];
  site.problems(...names);
  const header =
    "problem,logic,calculus,status,expected,verdict,checked,reason,time_ms,search_ms,check_ms,memory_mb,steps,rules,timeout_ms\n";
  const row = (name: string, timeout = 300000) => `${name},K,rogue,valid,,new,false,,12345,,,,,,${timeout}\n`;
  const zeros = "\0".repeat(4096);
  const files = {
    "benchmark.json": JSON.stringify({
      paths: ["list.tsv"],
      timeoutMs: "300000",
      memoryMb: "2048",
      shard: [0, 8],
    }),
    "1.csv": header + row("a") + row("b"),
    "1.meta.json": zeros,
    "1.warnings": zeros,
    "2.csv": zeros,
    "3.csv": header + row("c") + row("d").slice(0, 9) + zeros,
    "4.csv": header + row("e") + zeros + row("f").slice(9) + row("g"),
    "5.csv": Uint8Array.from({ length: 999 }, (_, at) => (at * 89) % 251),
    "6.csv": header + row("h", 1000),
    "7.csv": header + row("i"),
    "7.meta.json": JSON.stringify({
      formatVersion: 1,
      limits: { timeoutMs: 300000, memoryMb: 5 },
      starts: [],
    }),
    "8.csv": header + row("a") + row("j"),
  };
  for (const [name, content] of Object.entries(files)) site.save(`out.csv.shards/${name}`, content);
  const { stderr } = await site.isWhole(site.bench("--resume"));
  const kept = site.rows("problem", "time_ms").filter((line) => line.endsWith(" 12345"));
  assert.is(kept.map(([name]) => name).join(""), "abcegj");
  for (const name of ["1.warnings", "2.csv", "3.csv", "4.csv", "5.csv"])
    assert.match(stderr, new RegExp(`/${name}: .*it is damaged`));
  for (const name of ["6.csv", "7.csv"]) assert.match(stderr, `${name}: it was made under other limits`);
});

test.run();
