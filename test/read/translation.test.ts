import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Formula, InputError, prove, show, translate } from "../../src/index.js";
import { outline, save, stoup } from "../support/command.js";
import { LATTICES, questionIn } from "../support/lattices.js";
import { Random } from "../support/random.js";

test("a box goes before each atom and implication, with its body beside it where worlds need not see themselves", () => {
  assert.is(show(translate("p | ~q & true", "Grz")), "[]p | []~[]q & true");
  assert.is(show(translate("p |- q", "S4")), "[]([]p -> []q)");
  assert.is(show(translate("~p", "GL")), "~(p & []p) & []~(p & []p)");
});

test("a translation has the answer of its source", () => {
  const sources = {
    S4: "IPC",
    Grz: "IPC",
    GL: "IPC",
    K4: "IPC",
    KD4: "IPC",
    "S4.2": "KC",
    "S4.3": "LC",
    "K4.3": "LC",
  };
  const random = new Random(1);
  for (let round = 0; round < 150; round++) {
    const { formula, premises, axioms } = questionIn(LATTICES[0], random);
    for (const [target, source] of Object.entries(sources)) {
      const image = (part: Formula) => translate(part, target);
      const { status } = prove(image(formula), target, {
        premises: premises.map(image),
        axioms: axioms.map(image),
      });
      assert.is(status, prove(formula, source, { premises, axioms }).status, `${target}: ${show(formula)}`);
    }
  }
});

test("a translation shares its parts, however deep", () => {
  const parts = new Set([translate(`${"p <-> ".repeat(20_000)}p`, "GL")]);
  for (const part of parts) {
    if ("left" in part) parts.add(part.left).add(part.right);
    if ("body" in part) parts.add(part.body);
  }
  assert.ok(parts.size > 20_000 && parts.size < 8 * 20_000, `${parts.size}`);
});

test("only an intuitionistic formula is translated, and only into a logic that keeps its answer", () => {
  const refusal = (pattern: RegExp) => (error: unknown) =>
    error instanceof InputError && pattern.test(error.message);
  assert.throws(() => translate("p -> []p", "S4"), refusal(/column 6: IPC has no \[\]/));
  for (const logic of ["K", "S5", "KD45", "IS4", "S4(a)"])
    assert.throws(() => translate("p", logic), refusal(/no translation into .*, but only into .*GL/), logic);
});

test("bench --translate keeps the answers that a file expects in the source logic", () => {
  const list = save(
    "source.tsv",
    "name\tlogic\texpected\tformula\nweak\tIPC\tinvalid\t~p | ~~p\nstrong\tKC\tvalid\t~p | ~~p\nmodal\tIS4\tvalid\t[]p -> p\n",
  );
  const run = (logic: string, ...flags: string[]) =>
    stoup(["bench", list, "-l", logic, "-o", `${logic}.csv`, ...flags]);
  const rows = (logic: string) => outline(`${logic}.csv`, "logic", "status", "verdict");
  run("GL", "--translate");
  assert.equal(rows("GL"), ["GL invalid correct", "GL invalid new", "GL error unsolved"]);
  run("S4.2", "--translate");
  assert.equal(rows("S4.2"), ["S4.2 valid new", "S4.2 valid correct", "S4.2 error unsolved"]);
  assert.match(run("GL", "--resume").stderr, "it was made with --translate");
  assert.match(run("K", "--translate").stderr, "no translation into K");
  assert.match(stoup(["bench", list, "--translate"]).stderr, "--translate needs --logic");
});

test.run();
