/** The parts of `learning` for the logics beyond IPC and the cube, on problems that small random formulas do not reach. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { type LemmaProof, type Options, prove } from "../../src/index.js";
import { Random } from "../support/random.js";
import { small } from "../support/techniques.js";

const upTo = (n: number) => Array.from({ length: n }, (_, at) => at + 1);

function decided(status: string, formula: string, logic: string, options: Options = {}) {
  const result = prove(formula, logic, options);
  assert.equal([result.status, result.checked], [status, true], `${logic}: ${formula.slice(0, 80)}`);
  return result;
}

test("a fallible world that PLL makes a later one has the successors that CK's diamonds need", () => {
  decided("invalid", "<a>p & <b>q -> r | q", "CK(a) + PLL(b)", { premises: ["~q"] });
});

test("a model with several last worlds keeps the one that is like the first", () => {
  assert.is(decided("invalid", "~p | ~~p", "BD2").countermodel?.worlds.length, 3);
});

test("an atom named like MPC's stand-in for false stays an atom", () => {
  decided("invalid", "'false' -> false", "MPC");
  decided("valid", "'false' & ~'false' -> ~p", "MPC");
});

test("a chain is as long as its demands need, and a last world spares it their orders", () => {
  const path = upTo(40).map((i) => `(p${i} -> p${i + 1})`);
  assert.is(decided("invalid", path.join(" | "), "LC", { maxSteps: 200 }).countermodel?.worlds.length, 40);
  decided("valid", [...path, "(p41 -> p1)"].join(" | "), "LC", { maxSteps: 200 });
  const all = (each: (i: number) => string, joint = " & ") => upTo(30).map(each).join(joint);
  const atoms = all((i) => `p${i}`);
  decided("valid", `~(${atoms}) -> ${all((i) => `~p${i}`, " | ")}`, "LC", { maxSteps: 5000 });
  decided("valid", `${all((i) => `<>[]p${i}`)} -> <>(${atoms})`, "S4.3", { maxSteps: 5000 });
});

test("demands that come up for ever close a cluster, or are refuted where there is none", () => {
  const premises = ["<>p1", ...upTo(12).map((i) => `[](p${i} -> <>p${(i % 12) + 1} & ~p${(i % 12) + 1})`)];
  for (const logic of ["S4.2", "S4.3", "K4.3"]) decided("invalid", "false", logic, { premises });
  for (const logic of ["GL", "Grz"]) decided("valid", "false", logic, { premises, maxSteps: 500 });
});

test("an invariant is found that the problem does not state, among boxes that do not matter", () => {
  const axioms = upTo(40).map((i) => `p${i} -> [a]p${(i % 40) + 1} & [b]p${((2 * i) % 40) + 1}`);
  const noise = upTo(20).map((i) => `[a]q${i} | [b]~q${i}`);
  const some = upTo(40).map((i) => `p${i}`);
  for (const logic of ["K", "S5"]) {
    const options = { premises: ["p1"], axioms: [...axioms, ...noise], maxSteps: 50_000 };
    const { proof } = decided("valid", `[a,b]+(${some.join(" | ")})`, logic, options);
    assert.ok((proof as LemmaProof).lemmas.some(({ rule }) => rule === "induction"));
  }
});

test("the way to a witness may be exponentially long", () => {
  const bits = upTo(8).map((i) => `b${i}`);
  const axioms = bits.flatMap((bit, at) => {
    const next = `(${bit} <-> ~(${["true", ...bits.slice(0, at)].join(" & ")}))`;
    return [`${next} -> [a]${bit}`, `~${next} -> [a]~${bit}`];
  });
  const options = { premises: bits.map((bit) => `~${bit}`), axioms, maxSteps: 30_000 };
  assert.is(decided("invalid", `[a]+~(${bits.join(" & ")})`, "K", options).countermodel?.worlds.length, 256);
});

test("small models refute with converses, groups and many constructive modalities, and only what is invalid", () => {
  const random = new Random(15);
  const text = (size: number, operators: string[]): string => {
    if (size <= 1) return random.pick(["p", "q"]);
    if (random.below(2) === 0) return random.pick(["~", ...operators]) + text(size - 1, operators);
    return `(${text(size >> 1, operators)} ${random.pick(["&", "|", "->"])} ${text(size >> 1, operators)})`;
  };
  const compounds = ["[a]", "<b>", "[-a]", "<-a>", "[a,b]+", "<a,b>+", "<a,-b>+"];
  const plain = ["[a]", "<a>", "[b]", "<b>", "<c>"];
  for (const logic of ["K", "KD45", "CK + PLL(c) + subsuming(a,b)", "CT(a) + IS4(b)"]) {
    const seen = new Set<string>();
    for (let round = 0; round < 100; round++) {
      const formula = upTo(2)
        .map(() => text(5, logic.includes("C") ? plain : compounds))
        .join(" -> ");
      const { status } = prove(formula, logic);
      const own = prove(formula, logic, { calculus: small, maxSteps: status === "invalid" ? 5000 : 4 });
      assert.is(own.status, status === "valid" ? "unknown" : "invalid", `${logic}: ${formula}`);
      seen.add(status);
    }
    assert.is(seen.size, 2, logic);
  }
});

test("a sum that is not known to be decided with its operators says so, and gives what it finds", () => {
  const warns = (status: string, formula: string, logic: string) =>
    decided(status, formula, logic).warnings?.some(({ message }) =>
      message.includes("not known to decide"),
    ) ?? false;
  for (const logic of ["K + confluent", "transitive(a,b,c) + transitive(c,b,b)"]) {
    assert.ok(warns("valid", "[a,b,c]+p -> [c][a]p", logic), logic);
    assert.ok(warns("invalid", "[a,b,c]+p -> <-c>p", logic), logic);
    assert.not(warns("invalid", "[c]p -> p", logic), logic);
  }
  assert.not(warns("valid", "p -> [a]<-a,b>+p", "S5(a) + KD45(b) + subsuming(b,a)"));
});

test.run();
