import { test } from "uvu";
import * as assert from "uvu/assert";
import { meaningOf } from "../../../benchmarks/outside/szs.js";
import { outline, rowsOf, save } from "../../support/command.js";
import { PROBLEM, prover, run, script } from "../../support/provers.js";

/** What a prover prints, the start of the status and the reason that it should get, and how it ends. */
type Case = readonly [printed: string, expected: string, ending?: string];

let tables = 0;
function check(
  cases: readonly Case[],
  file = "{tptp}",
  options: Record<string, string> = {},
  problem = PROBLEM,
) {
  const out = `answers${++tables}.csv`;
  const provers = cases.flatMap(([printed, , ending = ""], at) => [
    ...script(`p${at}`, `printf '%s\\n' '${printed}'\n${ending}`, file),
    ...Object.entries(options).flatMap(([option, text]) => [`--${option}`, `p${at}=${text}`]),
  ]);
  run(out, ...problem, ...provers);
  const found = outline(out, "status", "reason");
  assert.equal(
    cases.map(([printed, expected, ending], at) => [printed, found[at].slice(0, expected.length), ending]),
    cases.map(([printed, expected, ending]) => [printed, expected, ending]),
  );
}

const szs = (...statuses: string[]) => statuses.map((status) => `% SZS status ${status} for x`).join("\n");
const each = (statuses: string, expected: string): Case[] =>
  statuses.split(/\s+/).map((status) => [szs(status), expected]);

test("the statuses of the ontology are read by name and by code", () => {
  check([
    ...each(
      "Theorem THM Tautology TAU Equivalent WeakerTheorem ContradictoryAxioms SCC Unsatisfiable",
      "valid",
    ),
    ...each(
      "CounterSatisfiable CSA CounterTheorem CounterEquivalent NoConsequence FCS Satisfiable",
      "invalid",
    ),
    ...each(
      "EquiSatisfiable FiniteTheorem FinitelyUnsatisfiable FSA Success GUP Open constructor",
      "unknown inc",
    ),
    ...each("Timeout TMO CPUTimeout WCTimeout", "unknown timeout"),
    ...each("MemoryOut MMO", "unknown memory"),
    ...each("Inappropriate IAP", "unsupported"),
    ...each("Error SYE Unsemantic ParseError", "error SZS status"),
    [szs("Assumed(Unknown,Theorem)"), "unknown incomplete"],
  ]);
  const withPremise = [save("premise.txt", "p & ~p |- q"), "-l", "K"];
  check([...each("CounterTheorem", "unknown"), ...each("SCT", "invalid")], "{tptp}", {}, withPremise);
  check(
    [
      ...each("Unsatisfiable UNS", "valid"),
      ...each("Satisfiable FinitelySatisfiable", "invalid"),
      ...each("Theorem CounterSatisfiable", "unknown SZS status"),
    ],
    "{ksp}",
  );
});

test("each code that is read as an answer is one by the ontology's definition, over three interpretations", () => {
  // A set of interpretations is three bits. The ontology defines each "counter" status by negating the conjecture.
  type Definition = (axioms: number, conjecture: number) => boolean;
  const follows: Definition = (a, c) => (a & ~c) === 0;
  const definitions: Record<string, Definition> = {
    "THM CTH": follows,
    "STH SCT": (a, c) => a > 0 && follows(a, c),
    "EQV CEQ": (a, c) => a > 0 && a === c,
    "TAC UNC": (a, c) => a > 0 && c === 7,
    "WEC WCC": (a, c) => a > 0 && follows(a, c) && a !== c,
    "ETH ECT": (a, c) => a > 0 && a < 7 && a === c,
    "WTC WUC": (a, c) => a > 0 && a < 7 && c === 7,
    "WTH WCT": (a, c) => a > 0 && follows(a, c) && a !== c && c < 7,
    "SCA SCC": (a, c) => a === 0 && c > 0,
    "TCA UCA": (a, c) => a === 0 && c === 7,
    "UNP CUP": (a, c) => a > 0 || c === 0,
    "SAP CSP": (a, c) => a === 0 || c > 0,
    "ESA ECS": (a, c) => a > 0 === c > 0,
    "- CSA": (a, c) => (a & c) > 0,
    "TAU -": (a, c) => a === 7 && c === 7,
    "CAX -": (a) => a === 0,
    "WCA -": (a, c) => a === 0 && c > 0 && c < 7,
    "NOC -": (a, c) => (a & c) > 0 && !follows(a, c),
  };
  const pairs = Array.from({ length: 64 }, (_, at) => [at >> 3, at & 7]);
  for (const [codes, holds] of Object.entries(definitions)) {
    for (const [at, code] of codes.split(" ").entries()) {
      const answers = new Set(
        pairs.filter(([a, c]) => holds(a, at ? 7 - c : c)).map(([a, c]) => follows(a, c)),
      );
      const expected = answers.size > 1 ? "incomplete" : answers.has(true) ? "valid" : "invalid";
      if (code !== "-") assert.is(meaningOf(code, "conjecture with axioms"), expected, code);
    }
  }
});

test("every status line is read, and nothing that only quotes one", () => {
  check([
    [szs("Started", "Theorem", "Ended"), "valid"],
    [szs("GaveUp", "Timeout", "CounterSatisfiable"), "invalid"],
    [szs("Theorem", "Tautology", "Unknown"), "valid"],
    [szs("Started", "Timeout", "Ended"), "unknown timeout"],
    [szs("Started"), "unknown incomplete"],
    [szs("Started"), "error it exited with status 3 and gave no answer", "exit 3"],
    [
      szs("Theorem", "CounterSatisfiable"),
      "error its answers clash: SZS status Theorem, and SZS status CounterS",
    ],
    [szs("Theorem"), "error its answers clash", `echo '${szs("Satisfiable")}' >&2`],
    [szs("Theorem", "Error"), "error SZS status Error"],
    ["", "valid", `printf 'SZS status Theorem' >&2`],
    ["", "valid", "printf 'SZS status Theo'; printf noise >&2; sleep 0.05; echo rem"],
    ...["# ", "%% ", "c ", "; ", "// ", "% (123)", "0.10/0.12\t% ", "[info] "].map(
      (margin): Case => [`x\r\n${margin}SZS status Theorem\r`, "valid"],
    ),
    ["% SZS status Theorem for /a b/problem.p : 12 ms", "valid"],
    ["\x1b[1;32m% SZS status Theorem\x1b[0m", "valid"],
    ["SZS status Theorem in 0.1s", "valid"],
    ['It prints "SZS status Theorem" if it finds a proof.', "error"],
    ["  SZS status Theorem    the conjecture follows", "error"],
    ["  SZS status Theorem for valid problems", "error"],
    ["% SZS status Theorem for <file>", "error"],
    [`% Expected: SZS status Theorem\n${szs("CounterSatisfiable")}`, "invalid"],
    [`Usage: prover FILE\nIt answers:\n${szs("Theorem")}`, "error it printed a usage message"],
    [`${szs("Theorem")}\nMemory usage: high\n usage: 12 MB`, "valid"],
  ]);
});

test("an answer or a clash is found anywhere in a long output", () => {
  const long = (...lines: string[]) =>
    `const noise = "noise\\n".repeat(5e5); console.log(noise + ${JSON.stringify(lines)}.join("\\n" + noise) + "\\n" + noise)`;
  run(
    "long.csv",
    ...PROBLEM,
    ...prover("middle", long(szs("Theorem"))),
    ...prover("clash", long(szs("Theorem"), szs("CounterSatisfiable"))),
    ...prover("lines", long("proof\nchecked")),
    ...prover("wide", 'console.log("x" + "yes".repeat(2e6) + "x")'),
    ...["--valid-pattern", "lines=^proof\\nchecked$", "--valid-pattern", "wide=^(es|s)?yes|yes$"],
  );
  assert.equal(outline("long.csv", "status"), ["valid", "error", "valid", "error"]);
});

test("the plain words count only as a statement", () => {
  const valid = ["\n Unsatisfiable.", "s UNSATISFIABLE", "not satisfiable", "Result: unsatisfiable (0.1 s)"];
  const invalid = [
    "Satisfiable\r",
    "The formula is satisfiable.",
    "/tmp/a/problem.intohylo is satisfiable",
    "satisfiable in K (model of 1 world, checked)",
  ];
  const neither = [
    "--showModel   print a model if the formula is satisfiable",
    "  --satisfiable",
    "cannot tell whether it is unsatisfiable",
    "not unsatisfiable",
    "satisfiable: 0",
    "satisfiable or unsatisfiable",
    "Satisfiable\nUnsatisfiable",
    "usage: prover FILE, which prints\n  satisfiable",
  ];
  check(
    [
      ...valid.map((line): Case => [line, "valid"]),
      ...invalid.map((line): Case => [line, "invalid"]),
      ...neither.map((line): Case => [line, "error"]),
      ["usage: prover FILE decides if it is satisfiable", "error it printed a usage message", "exit 1"],
      ["pattern 3 is cached as unsatisfiable\nsatisfiable", "invalid"],
      [`Satisfiable\n${szs("Unsatisfiable")}`, "error its answers clash"],
    ],
    "{intohylo}",
  );
  check([["Satisfiable", "error"]]);
});

test("an answer counts only if the prover ends as provers do with that answer", () => {
  check(
    [
      ["SATISFIABLE", "invalid", "exit 10"],
      ["UNSATISFIABLE", "valid", "exit 20"],
      ["UNSATISFIABLE", "error it answered valid, but exited with status 10", "exit 10"],
      ["satisfiable", "error it answered invalid, but exited with status 1", "exit 1"],
    ],
    "{cegarbox}",
  );
  check([
    [szs("CounterSatisfiable"), "invalid", "exit 1"],
    [szs("Theorem"), "error it answered valid, but exited with status 139", "exit 139"],
    [szs("Theorem"), "error it answered valid, but was killed by SIGTERM", "kill $$"],
    [szs("Theorem"), "error it answered valid, but was killed by SIGTERM", "kill 0"],
    [szs("GaveUp"), "unknown incomplete", "exit 8"],
    [szs("GaveUp"), "error it was killed by SIGKILL", "kill -9 $$"],
  ]);
  const statuses = rowsOf(`answers${tables}.csv`).map((row) => row.exit_status);
  assert.equal(statuses, ["1", "139", "SIGTERM", "SIGTERM", "8", "SIGKILL"]);
  check([[szs("Theorem"), "valid", "exit 3"]], "{tptp}", { "external-exits": "2,3" });
});

test("the user's patterns come before SZS lines and the plain words", () => {
  check(
    [
      [`${szs("Theorem")}\nno proof`, "invalid"],
      [`${szs("CounterSatisfiable", "Theorem", "Error")}\nproved`, "valid"],
      ["proved\nno proof", "error its output matches both patterns"],
      [szs("Theorem"), "valid"],
      [szs("Timeout"), "unknown timeout"],
      ["not proved", "error"],
      ["+++ no proof", "invalid", "exit 1"],
      ["bad flag, so there is no proof", "error", "exit 1"],
      ["/tmp/a/problem.p is a formula with no proof", "invalid", "exit 1"],
      ["Options:\n  no proof", "error it answered invalid, but", "exit 1"],
      ["no proof    print only the answer", "error it answered invalid, but", "exit 1"],
      ["not proved\nno proof", "invalid"],
      ["Usage of prover:\nproved", "error it printed a usage message"],
      ["USAGE:\n  proved", "error it printed a usage message"],
    ],
    "{tptp}",
    { "valid-pattern": "proved", "invalid-pattern": "no proof" },
  );
  check(
    [
      ["closed\nsatisfiable", "valid"],
      ["satisfiable", "invalid"],
      ["unsatisfiable", "error"],
    ],
    "{ksp}",
    { "valid-pattern": "^closed" },
  );
  check([["unsatisfiable", "valid"]], "{ksp}", { "invalid-pattern": "satisfiable" });
});

test.run();
