/** Under a small heap the command ends at its limits, with `unknown` or a message, and never aborts. */

import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fixture, MAIN, save, scratch } from "../support/command.js";
import { agents, chain, conjunction, times } from "../support/shapes.js";

const PEAK = save(
  "peak.cjs",
  'process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS / 1024)));',
);

function limited(args: string[], heapMb = 512) {
  const { status, output } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${heapMb}`, "--require", `./${PEAK}`, MAIN, ...args],
    {
      cwd: scratch,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      timeout: 120_000,
    },
  );
  return { status, stdout: `${output[1]}`, stderr: `${output[2]}`, peakMb: Number(output[3]) };
}

const idleMb = limited(["prove", "p", "-l", "K"]).peakMb;
const CHAIN = save("chain.txt", chain(2500));
/** Its countermodels have a world for each agent, and each world sees one by every agent. */
const everyAgent = (count: number) =>
  `~(${times(count, (at) => `<a>(${times(12, (bit) => `${(at >> bit) & 1 ? "" : "~"}p${bit}`).join(" & ")}) & [a${at}]q`).join(" & ")})`;
const AGENTS = save("agents.txt", everyAgent(3300));
const ATOMS = save("atoms.txt", conjunction(2e6));
/** A plug-in whose model is hard to lay out: each world sees all the later ones but the second. */
const TANGLE = `./${save(
  "tangle.mjs",
  `const worlds = Array.from({ length: 150 }, () => []);
  const pairs = worlds.flatMap((_, from) => worlds.map((_, to) => [from, to])).filter(([from, to]) => to > from && to !== from + 2);
  const search = () => ({ status: "invalid", countermodel: { worlds, access: { 1: pairs } } });
  export default { name: "tangle", summary: "", supports: () => true, search };`,
)}`;

test("a run stays within its memory and half again, in every phase", () => {
  const nested = save("nested.txt", `${"[]<>".repeat(1e5)}p -> ${"<>[]".repeat(1e5)}p`);
  const runs = [
    ...["focused", "bidirectional", "natural", "inverse", "inverse-derived"].map((name) => [
      nested,
      "-l",
      "IS4",
      "-c",
      name,
    ]),
    [
      save("two.txt", `${times(1e5, (at) => `[p${at} |- p${at + 1}] -> `).join("")}[|- p]`),
      "-l",
      "IS4",
      "-c",
      "two-level",
    ],
    ...["learning", "tableau", "path"].map((name) => [AGENTS, "-l", "KD45", "-c", name]),
    [CHAIN, "-l", "IPC", "-c", "focused"],
    [ATOMS, "-l", "IPC"],
    [CHAIN, "-l", "IPC", "-c", "inverse", "-f", "coq"],
    ["<>p", "-l", "K", "-c", TANGLE, "-f", "svg", "--no-minimise"],
  ];
  for (const args of runs) {
    const { status, stdout, stderr, peakMb } = limited(["prove", ...args, "--memory", "100", "-t", "100"]);
    assert.is(status, 1, `${args}`);
    assert.match(stdout + stderr, "out of memory; --memory gives it more", `${args}`);
    assert.ok(peakMb - idleMb <= 150, `${args} took ${peakMb - idleMb} MB`);
  }
});

test("a heap that is smaller than the limit ends the run, and not the process", () => {
  const { status, stdout, stderr } = limited(["prove", AGENTS, "-l", "KD45"], 200);
  assert.equal([status, /^unknown in KD45 \(out of memory/.test(stdout)], [1, true]);
  assert.match(stderr, "--max-old-space-size");
  const json = save(
    "worlds.json",
    `{"formula":"p","logic":"K","countermodel":{"worlds":[${"[],".repeat(6e6)}[]]}}`,
  );
  assert.equal(
    limited(["check", json], 200).stdout,
    "not checked: the answer at line 1: out of memory; --memory gives it more\n",
  );
});

test("reading counts against the timeout, in each format", () => {
  const text = conjunction(300_000);
  const files = {
    "big.txt": `${text} |-_{K} p`,
    "big.p": `tff(l, logic, $modal == [$modalities == $modal_system_K]). tff(c, conjecture, ${text}).`,
    "big.v": `Goal ${text.replaceAll("&", "/\\")}.`,
    "big.ksp": `set(box, ref). sos(formulas). ${text}. end_of_list.`,
    "big.intohylo": `begin ${text} end`,
    "big.tsv": `formula\n${text}\n`,
  };
  for (const [name, content] of Object.entries(files)) {
    const logic = name.endsWith("ksp") ? [] : ["-l", "K"];
    const { status, stdout } = limited(["prove", save(name, content), ...logic, "-t", "0.001", "-f", "json"]);
    const { reason, formula } = JSON.parse(stdout);
    assert.equal([status, reason, formula], [1, "timeout", undefined], name);
    assert.match(limited(["check", save("unread.json", stdout)]).stdout, /^rejected: big.*has no evidence/);
  }
  assert.is(
    limited(["prove", ATOMS, "-l", "K", "-t", "0.001", "-f", "szs"]).stdout,
    "% SZS status Timeout for atoms\n",
  );
});

test("a problem that meets a limit costs the next of its file nothing", () => {
  const list = save(
    "list.tsv",
    `name\tlogic\tformula\nbig\tKD45\t${everyAgent(3300)}\nsmall\tIPC\t${chain(300)}\n`,
  );
  assert.match(limited(["prove", list, "--memory", "100"]).stdout, /^big: unknown .*memory.*\nsmall: valid/);
});

test("a drawing and a plug-in that heed no limit are stopped at the timeout", () => {
  const drawing = limited([
    "prove",
    save("90.txt", agents(90)),
    "-l",
    "KD45",
    "-f",
    "svg",
    "--no-minimise",
    "-t",
    "3",
  ]);
  assert.equal([drawing.status, drawing.stdout], [1, ""]);
  assert.match(
    drawing.stderr,
    /^stoup: it is invalid in KD45, but its evidence was not written as svg: timeout/,
  );
  const hanging = limited(["prove", "hang", "-l", "K", "-c", fixture("rogue.mjs"), "-t", "0.1"]);
  assert.equal([hanging.status, /^unknown in K \(timeout/.test(hanging.stdout)], [1, true]);
});

test("an answer that cannot be written whole keeps what its format can say", () => {
  // The model has one long name at each of its many worlds.
  const name = "n".repeat(200_000);
  const problem = save("long.txt", `~(${"<>".repeat(1000)}true & ${"[]".repeat(1001)}false)`);
  const args = [
    "prove",
    problem,
    "-l",
    "K",
    "--axioms",
    save("name.txt", name),
    "--memory",
    "60",
    "--no-minimise",
  ];
  const [text, szs, json, dot] = ["text", "szs", "json", "dot"].map((format) =>
    limited([...args, "-f", format]),
  );
  assert.equal([text.status, szs.status, json.status, dot.status], [0, 0, 1, 1]);
  assert.match(text.stdout, /^invalid in K \(countermodel of 1001 worlds, checked/);
  assert.is(szs.stdout, "% SZS status CounterSatisfiable for long\n");
  const { status, checked, reason } = JSON.parse(json.stdout);
  assert.equal([status, checked, reason, dot.stdout], ["unknown", false, "memory", ""]);
  for (const { stderr } of [szs, json, dot])
    assert.match(stderr, /it is invalid in K, but its evidence was not written/);
});

test("stoup check takes limits", () => {
  const saved = save("saved.json", limited(["prove", "p -> p", "-l", "K", "-f", "json"]).stdout);
  const { status, stdout } = limited(["check", saved, "--timeout", "1e-9"]);
  assert.equal([status, /^not checked: .*timeout/.test(stdout)], [1, true]);
});

test.run();
