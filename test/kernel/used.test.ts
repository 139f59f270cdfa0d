import { test } from "uvu";
import * as assert from "uvu/assert";
import { check, prove } from "../../src/index.js";
import { stoup } from "../support/command.js";

const lists = { premises: ["r", "p", "p -> q"], axioms: ["s", "q -> t"] };

for (const [calculus, logic] of [
  ["learning", "IPC"],
  ["focused", "IPC"],
  ["tableau", "K"],
]) {
  const result = prove("t", logic, { ...lists, calculus });
  const claiming = (used: unknown) => ({ ...result, proof: { ...result.proof, used } }) as typeof result;
  const saved = (answer: object, own: object = lists) => ({ formula: "t", syntax: 2, ...own, ...answer });

  test(`${calculus}: a saved answer must list the places that its proof uses`, () => {
    assert.equal(result.proof?.used, { premises: [1, 2], axioms: [1] });
    assert.equal(check("t", logic, saved(result), lists), { ok: true });
    const lies = [
      { premises: [0, 2], axioms: [1] },
      { premises: [1, 2], axioms: [0] },
      { premises: [0, 1, 2], axioms: [1] },
      { premises: [1, 2] },
      { premises: ["1", 2], axioms: [1] },
      7,
    ];
    for (const used of lies)
      assert.not(check("t", logic, saved(claiming(used)), lists).ok, JSON.stringify(used));
    const { status, stdout } = stoup(["check", "-"], JSON.stringify(saved(claiming(lies[0]))));
    assert.equal(status, 1);
    assert.match(stdout, "used does not list the premises");
  });

  test(`${calculus}: a proof checks against other lists that have what it uses, if it owns to that much`, () => {
    const needed = { premises: ["p", "p -> q"], axioms: ["q -> t"] };
    assert.ok(check("t", logic, result, needed).ok);
    assert.ok(check("t", logic, saved(result, needed), needed).ok);
    assert.ok(check("t", logic, result, { ...lists, premises: lists.premises.toReversed() }).ok);
    assert.ok(check("t", logic, claiming(undefined), lists).ok);
    assert.equal(check("t", logic, claiming({ premises: [1, 1], axioms: [1] }), lists), {
      ok: false,
      error: "the proof uses more than used lists",
    });
  });
}

test("of an axiom that was given twice, either place may be listed, or both", () => {
  const axioms = ["p", "q", "p"];
  const { proof } = prove("p", "IPC", { axioms });
  const accepts = (places: number[]) => {
    const answer = { formula: "p", axioms, proof: { ...proof, used: { premises: [], axioms: places } } };
    return check("p", "IPC", answer as never, { axioms }).ok;
  };
  assert.equal([[0], [2], [0, 2], [0, 1], [1], [0, 3]].map(accepts), [true, true, true, false, false, false]);
});

test.run();
