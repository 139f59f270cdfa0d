/** A theory gives the answers of `prove` with its axioms, and a call does only the work of its own question. */

import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LOGICS } from "../../src/core/logics.js";
import {
  and,
  atom,
  check,
  type Formula,
  implies,
  type LemmaProof,
  type Options,
  prove,
  type Result,
  show,
  theory,
} from "../../src/index.js";
import { TUNING } from "../../src/oracle/theory/tuning.js";
import { randomClauses } from "../support/cnf.js";
import { ROOT } from "../support/command.js";
import { refuses } from "../support/errors.js";
import { Random } from "../support/random.js";

const many = <T>(count: number, make: (at: number) => T) =>
  Array.from({ length: count }, (_, at) => make(at));
const chain = (count: number) => many(count, (at) => `p${at} -> p${at + 1}`);

/** The result, once it has passed the kernel afresh with all the axioms. */
function alone(formula: string | Formula, logic: string, result: Result, options: Options) {
  assert.ok(result.checked, `${logic}: ${result.status}`);
  assert.equal(check(formula, logic, JSON.parse(JSON.stringify(result)), options), { ok: true });
  return result;
}

test("a theory names what a proof uses, and an extension leaves it as it was", () => {
  const axioms = { ladder: "[](boss -> staff)", lunch: "staff -> <>fed", keys: "staff -> <>inside" };
  const office = theory("s4", axioms);
  assert.equal([office.logic, office.size, office.warnings], ["S4", 3, []]);
  const { proof } = alone("boss -> <>inside", "S4", office.prove("boss -> <>inside"), { axioms });
  assert.equal(proof?.used, { premises: [], axioms: [0, 2], names: ["ladder", "keys"] });
  const run = office.extend(["boss"]);
  assert.equal(run.prove("staff").proof?.used, { premises: [], axioms: [0, 3], names: ["ladder"] });
  assert.equal([office.prove("staff").status, office.size, run.size], ["invalid", 3, 4]);
  const more = office.prove("<>warm", { premises: { me: "boss" }, axioms: { heat: "inside -> warm" } });
  assert.equal(more.proof?.used, {
    premises: [0],
    axioms: [0, 2, 3],
    names: ["me", "ladder", "keys", "heat"],
  });
  assert.equal(theory("IPC", chain(3)).prove("p1 -> p2").proof?.used, { premises: [], axioms: [1] });
  assert.is(theory("IPC").prove("p -> p").proof?.used, undefined);
});

test("later changes to what was given do not reach the theory", () => {
  const rule = { kind: "implies", left: atom("p"), right: atom("q") };
  const axioms = [rule as Formula];
  const kept = theory("IPC", axioms);
  rule.right = atom("r");
  axioms.push(atom("s"));
  assert.equal(
    ["p -> q", "p -> r", "s"].map((goal) => kept.prove(goal).status),
    ["valid", "invalid", "invalid"],
  );
});

const SUMS = [
  "IS4(a) + CK(b)",
  "PLL + subsuming(a,b)",
  "KD(a) + K4(b) + subsuming(a,b)",
  "KD + dense(a,a,a)",
];

function agreeOnRandomTheories(firstSeed: number) {
  const counts = { valid: 0, invalid: 0, unknown: 0, cut: 0 };
  for (const [at, logic] of [...LOGICS.map(({ name }) => name), ...SUMS].entries()) {
    for (let seed = firstSeed + 3 * at; seed < firstSeed + 3 * at + 3; seed++) {
      const atoms = many(4 + (seed % 23), (number) => `p${number}`);
      const random = new Random(seed, atoms);
      const hasGroups = seed % 3 === 0 && LOGICS[at]?.rules.includes("induction");
      const small = (most: number) => {
        const formula = random.formula(logic, 1 + random.below(most), ["a", "b"]);
        return hasGroups ? random.compounded(formula, ["a", "b"]) : formula;
      };
      const axiom = () =>
        random.below(6) ? implies(and(atom(random.pick(atoms)), small(2)), small(3)) : small(4);
      const first = many(atoms.length, axiom);
      const family = [{ axioms: first, kept: theory(logic, first) }];
      for (let call = 0; call < 12; call++) {
        const { axioms, kept } = random.pick(family);
        const added = random.some(2, axiom);
        if (random.below(3) === 0) family.push({ axioms: [...axioms, ...added], kept: kept.extend(added) });
        const goal = implies(small(3), small(3));
        const own = { premises: random.some(2, () => small(3)), axioms: random.below(5) ? [] : added };
        const all = { ...own, axioms: [...axioms, ...own.axioms] };
        const { status } = prove(goal, logic, { ...all, maxSteps: 20_000 });
        const message = `${logic}, seed ${seed}: ${show(goal)}`;
        const early = kept.prove(goal, {
          ...own,
          ...random.pick([{ maxSteps: 1 }, { maxSteps: 3 }, { timeoutMs: 0 }]),
        });
        assert.ok([status, "unknown"].includes(early.status), message);
        counts.cut += Number(early.status === "unknown");
        counts[status]++;
        if (status === "unknown") continue;
        const result = alone(goal, logic, kept.prove(goal, own), all);
        assert.is(result.status, status, message);
        const used = result.proof?.used;
        if (used)
          alone(goal, logic, result, { ...own, axioms: used.axioms.map((place) => all.axioms[place]) });
      }
    }
  }
  assert.ok(
    Math.min(counts.valid, counts.invalid, counts.cut) > 300 && counts.unknown < 10,
    JSON.stringify(counts),
  );
}

test("random theories and their extensions agree with prove, between calls that meet a limit", () => {
  agreeOnRandomTheories(0);
});

test("so they do with many short rounds, and with every lemma kept", () => {
  const usual = { ...TUNING };
  Object.assign(TUNING, { firstQuota: 4, wholeShare: 4, roundEffort: 10, longProof: 6 });
  Object.assign(TUNING, { smallAxiom: 8, indexShare: 1, mostKept: 3, fewWorlds: 2, mergingShare: 2 });
  try {
    agreeOnRandomTheories(1000);
  } finally {
    Object.assign(TUNING, usual);
  }
});

const SHAPES: [logic: string, axiom: (at: number) => string, goal: string][] = [
  ["IPC", (at) => `p${at} -> p${at + 1}`, "p7 -> p30"],
  ["IPC", (at) => (at === 0 ? "p0" : `p${at - 1} -> p${at}`), "p9"],
  ["IPC", (at) => (at === 0 ? "boss -> staff" : `staff & key${at} -> room${at}`), "boss & key99 -> room99"],
  [
    "IPC",
    (at) =>
      [`u${at} -> staff`, `staff -> k${at}`, `r${at} -> member`, `member -> d${at}`, "staff -> member"][
        at === 190 ? 4 : at % 4
      ],
    "u80 -> d83",
  ],
  ["S4", (at) => `[]p${at} -> <>[]p${at + 1}`, "[]p7 -> <>p10"],
  ["IPC", (at) => (at % 2 ? `a${at} & b${at} -> ok` : `h -> a${at + 1}`), "h & b501 -> ok"],
  ["IPC", (at) => `r${at % 17} & t${at % 19} -> x${at % 23}`, "r4 & t10 -> x1"],
  ["S4", (at) => `p${at} -> <>p${at + 1}`, "p7 -> <>p19"],
  ["K", (at) => `<>p${at} & <>~p${at}`, "[]<>p99"],
  ["GL", (at) => `[]p${at} -> q${at}`, "[]p99 -> q99"],
];

test("a small goal has the same search over ten times the axioms", () => {
  for (const [logic, axiom, goal] of SHAPES) {
    const [few, more] = [600, 6000].map((count) => {
      const axioms = many(count, axiom);
      return alone(goal, logic, theory(logic, axioms).prove(goal), { axioms });
    });
    assert.is(more.status, "valid", goal);
    assert.ok(more.stats.steps <= few.stats.steps && (more.stats.rules as number) < 300, goal);
  }
});

test("a goal that has nothing to do with the axioms is refuted with few worlds", () => {
  const forks = (at: number) => `(p${at} -> <>~p${at}) & (~p${at} -> <>p${at})`;
  const cases: [logics: string, axiom: (at: number) => string, goal: string][] = [
    ["IPC MPC LC", (at) => `(p${at} -> q${at}) -> p${at + 1}`, "z | (z -> y)"],
    ["K KD K4 S4 S5 CK IS4 Grz", (at) => `<>p${at} & (p${at} -> <>q${at})`, "<>z -> z"],
    ["K KD KT S4 S4.3 K4.3", forks, "z"],
    ["KD KD45 PLL", (at) => `<a${at % 7}>p${at} -> p${at + 1}`, "<b>z -> z"],
    ["K GL", (at) => `[]p${at} -> q${at}`, "<>true"],
  ];
  for (const [logics, axiom, goal] of cases) {
    for (const logic of logics.split(" ")) {
      const axioms = many(150, axiom);
      const { countermodel } = alone(goal, logic, theory(logic, axioms).prove(goal), { axioms });
      assert.ok((countermodel?.worlds.length as number) <= 4, `${logic}: ${axioms[0]}`);
    }
  }
});

/** Clauses that cannot all hold, each under the guard. */
const contradiction = (guard: string) =>
  randomClauses(new Random(3), 70, 450).map(
    (clause) =>
      `${guard} -> ${clause.map((literal) => `${literal & 1 ? "~" : ""}x${literal >> 1}`).join(" | ")}`,
  );

test("a lemma spares later questions its search, and their evidence has its proof", () => {
  for (const logic of ["IPC", "S4"]) {
    const axioms = [...contradiction("g"), "h -> g", "y -> z"];
    const kept = theory(logic, axioms);
    const first = kept.prove("g -> y");
    for (const lemma of (first.proof as LemmaProof).lemmas) lemma.left.fill(0);
    for (const [goal, asked] of [
      ["g -> z", kept],
      ["h & u -> v", kept],
      ["~h", kept.extend(["u"])],
    ] as const) {
      const later = alone(goal, logic, asked.prove(goal), { axioms });
      assert.ok(
        first.stats.steps > 30 && later.stats.steps < 8,
        `${first.stats.steps}, ${later.stats.steps}`,
      );
      assert.is(later.proof?.used?.axioms.includes(450), goal.includes("h"));
      for (const row of (later.proof as LemmaProof).formulas) row.fill("true");
    }
  }
});

test("what an extension, a premise or an axiom of one call proves is not kept for the theory", () => {
  const kept = theory(
    "IPC",
    chain(400).filter((_, at) => at !== 200),
  );
  const link = ["p200 -> p201"];
  for (const ask of [
    () => kept.extend(link).prove("p0 -> p400"),
    () => kept.prove("p0 -> p400", { axioms: link }),
    () => kept.prove("p0 -> p400", { premises: link }),
  ])
    assert.equal([ask().status, kept.prove("p0 -> p400").status], ["valid", "invalid"]);
});

test("a long line of extensions keeps the places and names, and each of them stays as it was", () => {
  const line = [theory("IPC")];
  for (const [at, axiom] of chain(600).entries())
    line.push(line[at].extend(at % 50 === 49 ? [axiom] : { [`n${at}`]: axiom }));
  assert.equal(line[600].prove("p348 -> p351").proof?.used, {
    premises: [],
    axioms: [348, 349, 350],
    names: ["n348", "n350"],
  });
  for (const at of [1, 63, 64, 65, 511, 599])
    assert.equal(
      [at, at + 1].map((end) => line[at].prove(`p0 -> p${end}`).status),
      ["valid", "invalid"],
    );
});

test("a name that comes again replaces nothing, and says so", () => {
  const kept = theory("IPC", { rule: "p -> q" }).extend({ rule: "q -> r" });
  const { proof, warnings } = kept.prove("p -> r");
  assert.equal(proof?.used?.names, ["rule", "rule"]);
  assert.match(warnings?.[0].message ?? "", 'has an axiom "rule" already');
});

test("the two forms of phi read as in one problem, in whatever order they come", () => {
  const kept = theory("IPC", ["\\phi -> p"]);
  const goals = ["\\varphi -> p", "\\phi -> p", "φ -> p", "\\phi & \\varphi -> p"];
  for (const added of [[], ["q -> \\varphi"]]) {
    const axioms = ["\\phi -> p", ...added];
    const asked = added.length > 0 ? kept.extend(added) : kept;
    for (const goal of goals)
      assert.is(
        alone(goal, "IPC", asked.prove(goal), { axioms }).status,
        prove(goal, "IPC", { axioms }).status,
        goal,
      );
  }
});

test("the options of prove mean the same", () => {
  const axioms = Object.fromEntries(chain(60).map((axiom, at) => [`n${at}`, axiom]));
  const kept = theory("IPC", axioms);
  const bare = ({ stats: _, ...result }: Result) => result;
  for (const options of [{ calculus: "focused" }, { derivation: true }, { certify: false }])
    for (const goal of ["p3 -> p5", "p59 -> p3"])
      assert.equal(bare(kept.prove(goal, options)), bare(prove(goal, "IPC", { ...options, axioms })));
  const explained = kept.prove("p3 -> p5", { explain: true }).explanation;
  assert.equal(explained, prove("p3 -> p5", "IPC", { explain: true, axioms }).explanation);
  assert.match(explained?.text ?? "", "n4");
  assert.equal(kept.prove("q | r | (q -> r)", { minimise: true }).countermodel?.worlds, [[], ["q"]]);
  refuses(() => kept.prove("p1", { calculus: "tableau" }), "does not support");
});

test("a certificate is for all the axioms", () => {
  const forks = many(24, (depth) => {
    const held = (literal: string) =>
      `(${literal} & [](`.repeat(23 - depth) + literal + "))".repeat(23 - depth);
    return `${"[]".repeat(depth)}(<>${held(`q${depth}`)} & <>${held(`~q${depth}`)})`;
  });
  const lists = { premises: forks, axioms: chain(5) };
  const result = theory("K", lists.axioms).prove("false", { premises: forks, listModel: false });
  assert.ok(alone("false", "K", result, lists).certificate);
  const unlisted = theory("K", lists.axioms).prove("false", {
    premises: forks,
    maxSteps: 2 * result.stats.steps,
  });
  assert.is(unlisted.status, "unknown");
  assert.match(unlisted.warnings?.[0].message ?? "", "listModel: false");
});

test("bad input says where and why, and costs the theory nothing", () => {
  refuses(() => theory("IPC", ["p", "q ->"]), "axiom 2", "1:5");
  refuses(() => theory("IPC", { box: "[]p" }), 'axiom "box"');
  refuses(() => theory("S44"), "there is no logic");
  refuses(() => theory("IPC", "p" as never), "the axioms must be an array");
  refuses(() => theory("IPC", ["p"], { premises: [] } as never), "expected one of timeoutMs, memoryMb");
  refuses(() => theory("IPC", chain(5000), { timeoutMs: 0 }), "within the limits (timeout)");
  const kept = theory("IPC", ["p -> q", "pvq"]);
  refuses(() => kept.extend(["p", "("]), "axiom 2");
  refuses(() => kept.prove("p &"), "expected a formula");
  const { status, warnings } = kept.prove("q");
  assert.equal([status, warnings], ["invalid", kept.warnings]);
  assert.match(kept.warnings[0].message, "axiom 2");
});

test("calls with new atoms and new lemmas leave memory flat", () => {
  const program = `
    import { theory } from "./dist/src/index.js";
    const kept = theory("IPC", Array.from({ length: 2000 }, (_, at) => "p" + at + " -> p" + (at + 1)));
    const used = [0, 1].map((half) => {
      for (let at = 8000 * half; at < 8000 * (half + 1); at++) {
        kept.prove("new" + at + " & p1995 -> p1997 & other" + (at % 2 ? at : " | p1996"));
        if (at % 40 === 0) kept.prove("p" + at / 40 + " -> p" + (at / 40 + 110));
      }
      gc();
      return process.memoryUsage().heapUsed / 2 ** 20;
    });
    console.log(used[1] - used[0]);`;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["--expose-gc", "--input-type=module", "-e", program],
    {
      cwd: ROOT,
      encoding: "utf8",
    },
  );
  assert.ok(stdout !== "" && Number(stdout) < 1, stdout + stderr);
});

test.run();
