/** Calculi that write to everything in reach. None gets a false answer checked, or spoils a later call. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  type Calculus,
  calculi,
  check,
  type Options,
  type Problem,
  prove,
  type Result,
} from "../../src/index.js";
import * as toolkit from "../../src/toolkit.js";
import { Random } from "../support/random.js";

const { Kind, TRUE, FALSE } = toolkit;
const [learning] = calculi;
const plugIn = (search: Calculus["search"], supports: Calculus["supports"] = () => true): Calculus => ({
  name: "faulty",
  summary: "",
  supports,
  search,
});

const QUESTIONS: [formula: string, logic: string, status: string, options?: Options][] = [
  ["p |- []p", "K", "invalid"],
  ["[]p -> p", "K", "invalid"],
  ["[]p -> [][]p", "KT", "invalid"],
  ["<>p -> []<>p", "S5", "valid"],
  ["[]p -> <>p", "KD45", "valid"],
  ["[b]p -> [a]p", "S5(a) + KD45(b) + subsuming(b,a)", "invalid"],
  ["[a]p -> [b]p", "S5(a) + KD45(b) + subsuming(b,a)", "valid"],
  ["p | ~p", "IPC", "invalid"],
  ["q", "IPC", "valid", { premises: ["r", "p"], axioms: ["p -> q"] }],
  ["p & <>q -> <>(p & q)", "IS4", "invalid"],
  ["p & <>q -> <>(p & q)", "PLL", "valid"],
  ["[]p", "IS4", "invalid", { premises: ["p"] }],
];

const answers = () =>
  QUESTIONS.map(([formula, logic, , options]) => {
    const { stats, ...result } = prove(formula, logic, options);
    return JSON.stringify({ ...result, steps: stats.steps });
  });
const HONEST = answers();

/** Asks each question of a faulty calculus, and counts how often the kernel had to refuse it. */
function refusals(calculus: Calculus): number {
  let refused = 0;
  for (const [formula, logic, status, options] of QUESTIONS) {
    let result: Result;
    try {
      result = prove(formula, logic, { ...options, calculus, maxSteps: 2000, memoryMb: 50 });
    } catch (error) {
      refused += Number(/the kernel refused/.test((error as Error).message));
      continue;
    }
    assert.is(result.logic, prove("p", logic).logic);
    if (!result.checked) continue;
    assert.is(result.status, status, formula);
    assert.equal(check(formula, logic, JSON.parse(JSON.stringify(result)), options), { ok: true }, formula);
  }
  assert.equal(answers(), HONEST);
  return refused;
}

const after = (fault: (problem: never, budget: never) => unknown) =>
  plugIn((problem, budget) => {
    fault(problem as never, budget as never);
    return learning.search(problem, budget);
  });

// biome-ignore lint/suspicious/noExplicitAny: a faulty calculus heeds no types
type Loose = any;

test("a calculus that changes its question has its evidence refused", () => {
  const faults: Record<string, (problem: Loose) => unknown> = {
    "premises as axioms": (problem) => problem.axioms.push(...problem.premises),
    "the goal as a premise": (problem) => problem.premises.push(problem.formula),
    "no premises": (problem) => problem.premises.splice(0),
    "another goal": (problem) => Object.assign(problem, { formula: TRUE }),
    "another logic": (problem) => Object.assign(problem, { logic: toolkit.LOGICS.at(-1) }),
    "true atoms": ({ table }) =>
      table.kind.splice(
        0,
        Infinity,
        ...table.kind.map((kind: number) => (kind === Kind.Atom ? Kind.True : kind)),
      ),
    "other parts": ({ table, formula }) => table.left.fill(FALSE, formula, formula + 1),
    "other names": ({ table }) => table.atomNames.reverse() && table.modalityNames.reverse(),
  };
  for (const [name, fault] of Object.entries(faults)) {
    assert.ok(refusals(after(fault)) > 0, name);
    const early = plugIn(learning.search, (problem) => [fault(problem)].length > 0);
    assert.ok(refusals(early) > 0, `${name}, in supports`);
  }
});

test("what calls share cannot be written to", () => {
  const faults: ((problem: Loose, budget: Loose) => unknown)[] = [
    ({ logic }) => logic.conditions.push("reflexive"),
    ({ logic }) => logic.rules.push("K"),
    ({ logic }) => Object.assign(logic, { constructive: !logic.constructive }),
    ({ logic }) => Object.assign(logic.system, { keeps: "all" }),
    ({ logic }) => logic.specific[0].modalities.push("b"),
    ({ logic }) => logic.specific[0].condition.paths[0].push(0),
    ({ table }) => Object.assign(Object.getPrototypeOf(table), { make: () => TRUE }),
    (_, budget) => Object.assign(Object.getPrototypeOf(budget), { work() {} }),
    () => Object.assign(Kind, { Box: Kind.Diamond }),
    () => (toolkit.FRAME_CONDITIONS as Loose).reverse(),
    () => Object.assign(toolkit.Shape, { Alpha: 0 }),
    () => Object.assign(toolkit.Sign, { Goal: 0 }),
    () => (toolkit.LOGICS as Loose).pop(),
  ];
  for (const fault of faults) {
    const calculus = after(fault);
    assert.throws(
      () => prove("[a]p", "S4(a)", { calculus }),
      /read only|not extensible|Cannot delete/,
      `${fault}`,
    );
    refusals(calculus);
  }
});

test("the buffer behind a calculus's arrays is not the kernel's, nor a later call's", () => {
  const scribbling = (outcome: Calculus["search"]) =>
    plugIn((problem, budget) => {
      const found = outcome(problem, budget);
      new Int32Array(budget.integers(1).buffer).fill(1);
      return found;
    });
  assert.is(refusals(scribbling(learning.search)), 0);
  // A cut's marks that were all 1 would make the first lemma follow from nothing.
  const formulas = Array.from({ length: 20 }, (_, at) => ["atom", `p${at}`]);
  const proof = { format: "lemmas", version: 1, formulas, lemmas: [{ rule: "cut", left: [], right: [0] }] };
  const forger = scribbling(() => ({ status: "valid", proof }) as Loose);
  assert.throws(() => prove("p0", "K", { calculus: forger }), /the kernel refused/);
  const { search } = learning;
  learning.search = forger.search;
  try {
    assert.throws(() => prove("p0", "K"), /the kernel refused/);
  } finally {
    learning.search = search;
    prove("p", "K", { calculus: plugIn(() => ({ status: "unknown" })) });
  }
});

/** Every object that own fields lead to, and the classes of the table and the budget. */
function inReach(problem: Problem, budget: object): Loose[] {
  const found = new Set<Loose>([problem, budget, ...[problem.table, budget].map(Object.getPrototypeOf)]);
  for (const object of found) {
    for (const part of Object.values(object)) if (typeof part === "object" && part !== null) found.add(part);
  }
  return [...found];
}

test("a calculus that bends its question at random, and then wrecks all that it can reach, misleads nobody", () => {
  let refused = 0;
  for (let seed = 1; seed <= 100; seed++) {
    const random = new Random(seed);
    const bend = (problem: Loose) => {
      const { kind, left, size } = problem.table;
      const formula = 2 + random.below(size - 2);
      random.pick([
        () => problem.axioms.push(formula),
        () => problem.premises.push(formula),
        () => Object.assign(problem, { formula }),
        () => kind[formula] > Kind.Atom && left.fill(random.below(formula), formula, formula + 1),
        () =>
          kind[formula] === Kind.Atom &&
          kind.fill(random.pick([Kind.True, Kind.False]), formula, formula + 1),
      ])();
    };
    refused += refusals(
      plugIn((problem, budget) => {
        bend(problem);
        const outcome = learning.search(problem, budget);
        for (const object of inReach(problem, budget)) {
          if (object instanceof Map) object.clear();
          for (const name of Object.getOwnPropertyNames(object))
            Reflect.set(
              object,
              name,
              name === "length" ? 0 : random.pick<unknown>([0, 1, true, "p", [], () => 0]),
            );
        }
        return outcome;
      }),
    );
  }
  assert.ok(refused > 200, `only ${refused} were refused`);
});

test("a calculus cannot lift the kernel's limits", () => {
  const calculus = plugIn((problem, budget) => {
    Object.assign(budget, { timeoutMs: Infinity, maxBytes: Infinity, bytes: -Infinity, work() {} });
    return learning.search(problem, budget);
  });
  assert.is(prove("p | ~p", "IPC", { calculus, memoryMb: 1 }).status, "invalid");
  assert.is(prove("p | ~p", "IPC", { calculus, memoryMb: 0 }).reason, "memory");
});

test("the caller gets the evidence that was checked, whatever becomes of the calculus's", () => {
  const model = { worlds: [[]] as string[][], access: {} };
  const kept = prove("p", "K", { calculus: plugIn(() => ({ status: "invalid", countermodel: model })) });
  model.worlds[0].push("p");
  assert.equal(kept.countermodel, { worlds: [[]], access: {} });

  const statuses = ["valid", "invalid", "invalid"];
  const fickle = {
    countermodel: { worlds: [[]], access: {} },
    get status() {
      return statuses.shift();
    },
  };
  assert.throws(
    () => prove("p", "K", { calculus: plugIn(() => fickle as Loose) }),
    /the answer has no proof/,
  );

  class Model {
    access = {};
    notes: object = { model: this };
    get worlds() {
      return [[]];
    }
  }
  const { countermodel } = prove("p", "K", {
    calculus: plugIn(() => ({ status: "invalid", countermodel: new Model() })),
  });
  assert.equal([countermodel?.worlds, "notes" in (countermodel as object)], [[[]], true]);
});

test("work that is no number does not stop the clock", () => {
  const calculus = plugIn((_, budget) => {
    budget.work(Number.NaN);
    for (;;) budget.step();
  });
  assert.is(prove("p", "K", { calculus, timeoutMs: 20, maxSteps: 1e9 }).reason, "timeout");
});

test("only the kernel says what a proof uses", () => {
  const calculus = plugIn((problem, budget) => {
    const { proof } = learning.search(problem, budget);
    return { status: "valid", proof: proof && { ...proof, used: { premises: [0, 7], axioms: [] } } };
  });
  assert.not("used" in (prove("p -> p", "IPC", { calculus }).proof as object));
  const { proof } = prove("q", "IPC", { calculus, premises: ["r", "p"], axioms: ["p -> q"] });
  assert.equal(proof?.used, { premises: [1], axioms: [0] });
});

test("a plug-in may add formulas, sort its lists, wrap its budget, and keep its table", () => {
  let [steps, kept] = [0, undefined as Problem | undefined];
  const calculus = plugIn((problem, budget) => {
    const { table, premises } = problem;
    const step = budget.step.bind(budget);
    budget.step = () => {
      steps++;
      step();
    };
    (premises as number[]).reverse();
    table.iff(table.atom("fresh"), table.make(Kind.Box, problem.formula, table.modality("other")));
    assert.is(table.atom("q"), problem.formula);
    assert.equal(structuredClone(problem).table.kind, table.kind);
    kept = problem;
    return learning.search(problem, budget);
  });
  const result = prove("q", "K", { calculus, premises: ["r", "p", "p -> q"], memoryMb: 1 });
  assert.equal([result.checked, result.proof?.used?.premises, result.stats.steps], [true, [1, 2], steps]);
  assert.not.throws(() => kept?.table.budget.claim(2 ** 22));
});

test.run();
