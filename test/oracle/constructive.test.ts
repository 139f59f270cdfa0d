import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  check,
  derivedRules,
  type Formula,
  proofs,
  prove,
  show,
  showTerm,
  type TermProof,
} from "../../src/index.js";
import { stoup } from "../support/command.js";
import { refuses } from "../support/errors.js";
import { Random } from "../support/random.js";

function take(formula: string | Formula, logic: string, most: number): TermProof[] {
  const found: TermProof[] = [];
  for (const proof of proofs(formula, logic)) if (found.push(proof) === most) break;
  return found;
}

/** How many terms of just this size MJ has, read off its rules with contexts as lists. */
function countTerms(valid: Formula[], local: Formula[], goal: Formula, size: number): number {
  if (size <= 0) return 0;
  const split = (total: number, one: (size: number) => number, other: (size: number) => number) => {
    let count = 0;
    for (let first = 1; first <= total; first++) count += one(first) && one(first) * other(total - first);
    return count;
  };
  const here = (formula: Formula) => (size: number) => countTerms(valid, local, formula, size);
  const assuming = (formula: Formula) => (size: number) => countTerms(valid, [...local, formula], goal, size);
  const focus = (stoup: Formula, size: number): number => {
    if (size < 0) return 0;
    if (stoup.kind === "atom") return Number(size === 0 && show(stoup) === show(goal));
    if (stoup.kind === "false") return Number(size === 1);
    if (stoup.kind === "and") return focus(stoup.left, size - 1) + focus(stoup.right, size - 1);
    if (stoup.kind === "implies")
      return split(size - 1, here(stoup.left), (rest) => focus(stoup.right, rest));
    if (stoup.kind === "or") return split(size - 1, assuming(stoup.left), assuming(stoup.right));
    if (stoup.kind === "box") return countTerms([...valid, stoup.body], local, goal, size - 1);
    return stoup.kind === "diamond" && goal.kind === "diamond"
      ? countTerms(valid, [stoup.body], goal, size - 1)
      : 0;
  };
  let count = [...valid, ...local].reduce((sum, hypothesis) => sum + focus(hypothesis, size - 1), 0);
  if (goal.kind === "true") count += Number(size === 1);
  if (goal.kind === "and") count += split(size - 1, here(goal.left), here(goal.right));
  if (goal.kind === "or") count += here(goal.left)(size - 1) + here(goal.right)(size - 1);
  if (goal.kind === "implies") count += countTerms(valid, [...local, goal.left], goal.right, size - 1);
  if (goal.kind === "box") count += countTerms(valid, [], goal.body, size - 1);
  if (goal.kind === "diamond") count += here(goal.body)(size - 1);
  return count;
}

test("the known counts of proofs", () => {
  const counts = {
    "p -> p -> p": 2,
    "(p -> p -> q) -> p -> p -> q": 4,
    "(p -> q) -> (q -> p) -> p": 0,
    "(p -> p) -> q -> q": 1,
    "p & p -> p": 2,
    "(p -> p) -> p -> p": 100,
    "[]p -> p": 100,
  };
  for (const [formula, count] of Object.entries(counts))
    assert.is(take(formula, "IS4", 100).length, count, formula);
  const numerals = ["fun f x => x", "fun f x => f x", "fun f x => f (f x)"];
  assert.equal(take("(p -> p) -> p -> p", "IPC", 3).map(showTerm), numerals);
});

test("proofs come smallest first, each once, and none is missed", () => {
  const random = new Random(1);
  let compared = 0;
  for (let round = 0; round < 600; round++) {
    const logic = random.pick(["IPC", "IS4"]);
    const { formula } = random.problem(logic, 4);
    const found = take(formula, logic, 40);
    const sizes = found.map((proof) => proof.terms.length);
    assert.is(found.length > 0, prove(formula, logic).status === "valid");
    assert.ok(sizes.every((size, at) => at === 0 || sizes[at - 1] <= size));
    assert.is(new Set(found.map(showTerm)).size, found.length, show(formula));
    assert.ok(found.every((proof) => check(formula, logic, { status: "valid", proof }).ok));
    for (let size = 1; size <= 10 && (found.length < 40 || size < sizes[39]); size++) {
      const expected = countTerms([], [], formula, size);
      assert.is(sizes.filter((each) => each === size).length, expected, `${show(formula)}, size ${size}`);
      compared += expected;
    }
  }
  assert.ok(compared > 500);
});

test("premises and axioms are free variables, and classical logics have no normal proofs", () => {
  assert.equal([...proofs("p |- [](q -> q) & p", "IS4", { axioms: ["p"] })].length, 2);
  refuses(() => proofs("p", "S4"), "IPC, IS4 and PLL");
  refuses(() => proofs("p &", "IS4"), "expected a formula", "1:4");
});

test("the paper's example has three rules", () => {
  const rules = derivedRules("[](A -> B) -> <>(A -> B)");
  assert.equal(
    rules.map(({ premises, conclusion }) => `${premises} / ${conclusion}`),
    [
      " / Δ; Γ, A ⊢ A",
      "Δ, A -> B; Γ ⊢ A / Δ, A -> B; Γ ⊢ B",
      "Δ, A -> B; Γ, [](A -> B) ⊢ C / Δ; Γ, [](A -> B) ⊢ C",
    ],
  );
});

test("equal rules are one, and an atom that is never a goal has none", () => {
  assert.is(derivedRules("(p -> q) & (p -> p -> q) & r -> (p -> q) & (p -> p -> q) & r -> q").length, 1);
  const [rule] = derivedRules("(p -> C | q) -> r");
  assert.equal([rule.name, rule.twigs, rule.trunks], ["∨L", ["p"], ["C", "q"]]);
  assert.is(rule.conclusion, "Δ; Γ, p -> C | q ⊢ C′");
});

test("the commands print terms and rules", () => {
  const proved = stoup(["prove", "[](p -> q) -> <>p -> <>q", "-l", "IS4", "-c", "bidirectional"]).stdout;
  assert.match(proved, "fun f a => let box u = f in let dia x = a in dia (u x)\n");
  assert.match(
    stoup(["prove", "p, p -> q |- q", "-l", "IPC", "-c", "inverse"]).stdout,
    "f x\n    where f : p -> q\n",
  );
  assert.is(stoup(["proofs", "p -> p -> p", "-l", "IPC"]).stdout, "fun x y => x\nfun x y => y\n");
  assert.is(stoup(["proofs", "(p -> p) -> p -> p", "--limit", "7"]).stdout.split("\n").length, 8);
  assert.equal(stoup(["proofs", "p"]), { status: 0, stdout: "", stderr: "It has no proof in IS4.\n" });
  assert.is(stoup(["rules", "[](A -> B) -> <>(A -> B)"]).stdout.match(/^─+ \(\d\)/gm)?.length, 3);
});

test.run();
