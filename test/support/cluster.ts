/** Benchmarks on the cluster that .ci/with-slurm starts. They mostly wait, so several cases run at a time. */

import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { exists, fixture, load, MAIN, outline, ROOT, save, scratch, until } from "./command.js";

const AT_A_TIME = 5;
const lanes: Promise<unknown>[] = [];
let cases = 0;

/** A test that has a folder of its own, and starts before those ahead of it have ended. */
export function scenario(name: string, body: (site: Site) => Promise<void>) {
  const site = new Site(`${cases} $1 100%`);
  const lane = cases++ % AT_A_TIME;
  const outcome = Promise.resolve(lanes[lane]).then(() => site.within(body));
  lanes[lane] = outcome.catch(() => {});
  test(name, () => outcome);
}

export const slurm = async (program: string, ...args: string[]) =>
  (await promisify(execFile)(program, args)).stdout;

export class Site {
  readonly path: string;
  readonly env: NodeJS.ProcessEnv;
  /** The command that a benchmark runs under. */
  private under: string[] = [];
  private readonly harnesses: ChildProcess[] = [];
  private names: string[] = [];

  constructor(private readonly folder: string) {
    this.path = join(scratch, folder);
    this.env = { ...process.env, PATH: `${join(this.path, "bin")}:${process.env.PATH}` };
  }

  save = (name: string, content: string | Uint8Array) => save(join(this.folder, name), content);
  load = (name: string) => load(join(this.folder, name));
  exists = (name: string) => exists(join(this.folder, name));
  rows = (...columns: string[]) => outline(join(this.folder, "out.csv"), ...columns).sort();

  /** The limit is only there to end a test that has failed. */
  async within(body: (site: Site) => Promise<void>) {
    const late = setTimeout(150_000, undefined, { ref: false }).then(() =>
      assert.unreachable("it never ended"),
    );
    try {
      await Promise.race([body(this), late]);
    } finally {
      for (const harness of this.harnesses) harness.kill();
    }
  }

  script(name: string, body: string) {
    chmodSync(join(scratch, this.save(name, `#!/bin/sh\n${body}\n`)), 0o755);
  }

  /** Puts a script ahead of one of Slurm's programs. It calls that as `real`. */
  wrap(program: string, body: string) {
    this.script(`bin/${program}`, `real() { PATH=\${PATH#*:} ${program} "$@"; }\n${body}`);
  }

  /** From now on, each benchmark gets a cluster of its own with these settings. */
  configure(...settings: string[]) {
    this.env.CLUSTER_SETTINGS = [...settings, "PartitionName=all Nodes=ALL Default=YES"].join("\n");
    this.under = [join(ROOT, ".ci/with-slurm")];
  }

  /** Each is an atom that tells the calculus `rogue` what to do. */
  problems(...names: string[]) {
    this.names = names;
    this.save("list.tsv", `name\tformula\n${names.map((name) => `${name}\t${name}\n`).join("")}`);
  }

  start(...args: string[]) {
    const usual = ["bench", "list.tsv", "-l", "K", "-c", fixture("rogue.mjs"), "-t", "300", "-o", "out.csv"];
    const [program, ...words] = [...this.under, process.execPath, MAIN, ...usual, ...args];
    const child = spawn(program, words, { cwd: this.path, env: this.env, detached: true });
    this.harnesses.push(child);
    const said = { stderr: "" };
    child.stderr.setEncoding("utf8").on("data", (chunk) => {
      said.stderr += chunk;
    });
    const ended = Promise.all([once(child, "close"), text(child.stdout)]).then(([[status], stdout]) => ({
      status,
      stdout,
      stderr: said.stderr,
    }));
    return { child, said, ended, signal: (name: string) => process.kill(-(child.pid as number), name) };
  }

  bench = (...args: string[]) => this.start("--slurm", "--shards", "2", ...args).ended;

  /** Checks that a benchmark has ended well, with each row once and nothing left. */
  async isWhole(ended: ReturnType<Site["bench"]>) {
    const { status, stdout, stderr } = await ended;
    assert.is(status, 0, stderr + stdout);
    assert.equal(this.rows("problem", "status"), this.names.map((name) => `${name} valid`).sort());
    assert.not(this.exists("out.csv.shards"));
    assert.equal(await this.jobs("%i"), []);
    return { stdout, stderr };
  }

  /** A line in squeue's format for each task that was submitted from here. */
  async jobs(format: string, states = "PENDING,RUNNING,SUSPENDED,COMPLETING") {
    const lines = await slurm("squeue", "-h", "--array", `--states=${states}`, `--format=${format}\t%o`);
    return lines.split("\n").flatMap((line) => (line.includes(`\t${this.path}/`) ? line.split("\t")[0] : []));
  }

  async untilIdle() {
    for (let tries = 0; (await this.jobs("%i")).length > 0; tries++) {
      assert.ok(tries < 300, "the jobs never ended");
      await setTimeout(200);
    }
  }

  /** Starts a benchmark, and waits until the first shard is done and the second has a row and hangs. */
  async startHanging(...args: string[]) {
    this.problems("a", "b", "c", "hang_once");
    const harness = this.start("--slurm", "--shards", "2", ...args);
    const hangs = () => this.exists("hang_once.seen") && this.load("hang_once.seen");
    await until(() => hangs() && this.exists("out.csv.shards/1.warnings"), "the task hung");
    return { ...harness, worker: Number(hangs()) };
  }

  /** The rows of a shard with their times, which tell them from those of a second run. */
  timesOf(shard: number) {
    return outline(join(this.folder, `out.csv.shards/${shard}.csv`), "problem", "time_ms");
  }
}
