/** The rules that set a logic apart: each proves its axiom there, and nothing where that is false. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { extract, intern } from "../../src/core/formula.js";
import type { LogicRule } from "../../src/core/logics.js";
import { fails, holds } from "../../src/core/signed.js";
import { FormulaTable } from "../../src/core/table.js";
import { and, box, diamond, type Formula, implies, or, prove, show } from "../../src/index.js";
import { Refusal } from "../../src/kernel/refusal.js";
import { RULES } from "../../src/kernel/rules/index.js";
import { isLeft, type Sequent } from "../../src/kernel/sequent.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { searchIn, TWO_ATOMS } from "../support/enumeration.js";
import { formulaIn, instanceIn, LATTICES, type Lattice, logicsOf } from "../support/lattices.js";
import { verdict } from "../support/lemmas.js";
import { Random } from "../support/random.js";

const NO_RULE = /has no such rule/;
const NO_INSTANCE = /has no such rule|no instance of the axiom/;
const NOT_ALLOWED = /does not allow/;
const NO_CASE = /a case of the rule has no premise/;

/** The problem that the last lemma states. */
const claimOf = (lines: string[]) => (lines.at(-1) as string).split(";")[1].trim();

const judged = (logic: string, lines: string[], axioms: string[] = []) =>
  verdict(claimOf(lines), logic, lines, { axioms });

const scheme = (formula: string) => [`scheme; |- ${formula}; ${formula}`];

const LOEB = ["definition; []p -> p, []p |- p; []p -> p", "loeb; []([]p -> p) |- []p; []p; 0"];
const GRZ = [
  "definition; [](p -> []p) -> p, [](p -> []p) |- p; [](p -> []p) -> p",
  "grz; []([](p -> []p) -> p) |- []p; []p; 0",
];
const DUMMETT = [
  "definition; p |- q -> p; q -> p",
  "definition; q |- p -> q; p -> q",
  "linear; |- p -> q, q -> p; p -> q; 0, 1",
  ...["p -> q", "q -> p"].map((side) => `definition; ${side} |- (p -> q) | (q -> p); (p -> q) | (q -> p)`),
  "cut; |- (p -> q) | (q -> p);; 3, 4, 2",
];
const INDUCTION = [
  "axiom; |- p -> [a]p; p -> [a]p",
  "definition; p -> [a]p, p |- [a]p; p -> [a]p",
  "cut; p |- [a]p;; 0, 1",
];

// biome-ignore format: one case a line
const CASES: [lines: string[], accepted: string, refused: string[], why: RegExp][] = [
  [scheme("~(p & q) | ~~(p & q)"), "KC", ["IPC", "BD2"], NO_INSTANCE],
  [scheme("(p -> q) | (q -> p)"), "LC", ["IPC", "KC", "BD2"], NO_INSTANCE],
  [scheme("p | (p -> q) | ~q"), "HT", ["LC", "BD2"], NO_INSTANCE],
  [scheme("p | (p -> q | ~q)"), "BD2", ["KC", "LC"], NO_INSTANCE],
  [scheme("[]([]p -> p) -> []p"), "GL", ["K4", "Grz", "K4.3"], NO_INSTANCE],
  [scheme("[]([](p -> []p) -> p) -> p"), "Grz", ["S4", "GL", "S4.3"], NO_INSTANCE],
  [scheme("<>[]p -> []<>p"), "S4.2", ["S4", "Grz", "K4.3"], NO_INSTANCE],
  [scheme("[]([]p -> q) | []([]q -> p)"), "S4.3", ["S4.2", "K4.3"], NO_INSTANCE],
  [scheme("[](p & []p -> q) | [](q & []q -> p)"), "K4.3", ["K4", "GL", "S4.2"], NO_INSTANCE],
  [["definition; false |-; false", "cut; false |- p;; 0"], "IPC", ["MPC"], /no definition/],
  [LOEB, "GL", ["K4", "S4", "Grz", "K4.3"], NO_RULE],
  [GRZ, "Grz", ["S4", "S4.3", "S5"], NO_RULE],
  [DUMMETT, "LC", ["IPC", "KC", "BD2"], NO_RULE],
  [seeing("<>p", "<>q"), "S4.3", ["S4", "S4.2", "Grz"], NO_RULE],
  [seeing("<>p", "<>q"), "S4.3", ["K4.3"], NO_CASE],
  [seeing("(p | <>p)", "(q | <>q)"), "K4.3", ["K4", "GL"], NO_RULE],
  [["definition; [a]p |- p; [a]p"], "CT(a)", ["CK", "CT(b)"], /no definition/],
  [["definition; p |- <a>p; <a>p"], "CT(a)", ["CK", "PLL(b)"], /no definition/],
  [["cut; p |- p", "box-right; [b]p |- [a]p; [a]p; 0"], "CK + subsuming(a,b)", ["CK", "CT + subsuming(b,a)"], NOT_ALLOWED],
  [["cut; [a]p |- [a]p", "box-right; [a]p |- [a][a]p; [a][a]p; 0"], "IS4(a)", ["CK", "CT", "IS4(b)"], NOT_ALLOWED],
  [["cut; p |- p", "diamond-left; <a>p |- <c>p; <a>p; 0"], "CK + subsuming(a,b) + subsuming(b,c)", ["CK + subsuming(a,b)", "CK + subsuming(c,a)"], /subsumes/],
  [["cut; <a>p |- <a>p", "diamond-left; <a><a>p |- <a>p; <a><a>p; 0"], "IS4(a)", ["CT", "PLL(b)"], NOT_ALLOWED],
  [["definition; q, p |- q & p; q & p", "definition; q & p |- <a>(q & p); <a>(q & p)", "cut; q, p |- <a>(q & p);; 0, 1", "diamond-left; q, <a>p |- <a>(q & p); <a>p; 2"], "PLL(a)", ["IS4", "IS4(a) + PLL(b)"], NOT_ALLOWED],
  [["frame; [-a]p |- [a]p; p"], "KB", ["K", "S4"], /no frame axiom/],
  [["frame; [-a]p |- [-a][-a]p; p"], "K4", ["K", "KTB"], /no frame axiom/],
  [["frame; <-a>p |- [a]<a>p; p"], "S5", ["K5"], /no frame axiom/],
];

/** Of two witnesses the first sees the other, in the way that these formulas say. */
function seeing(p: string, q: string): string[] {
  const [one, other] = [`p & ${q}`, `q & ${p}`];
  const goal = `(${one}) | (${other})`;
  return [
    `definition; p, ${q} |- ${one}; ${one}`,
    `definition; ${one} |- ${goal}; ${goal}`,
    `cut; p, ${q} |- ${goal};; 0, 1`,
    `definition; q, ${p} |- ${other}; ${other}`,
    `definition; ${other} |- ${goal}; ${goal}`,
    `cut; q, ${p} |- ${goal};; 3, 4`,
    `linear; <>p, <>q |- <>(${goal}); <>p; 2, 5`,
  ];
}

for (const [lines, accepted, refused, why] of CASES) {
  test(`a proof of ${claimOf(lines)} in ${accepted} is none in ${refused.join(" or ")}`, () => {
    assert.is(judged(accepted, lines), "ok");
    for (const logic of refused) {
      assert.is(prove(claimOf(lines), logic).status, "invalid", logic);
      assert.match(judged(logic, lines), why, logic);
    }
  });
}

test("an instance has one formula for each letter of the axiom", () => {
  assert.match(judged("KC", scheme("~p | ~~q")), NO_INSTANCE);
  assert.match(judged("S4.2", scheme("<>[]p -> [][]p")), NO_INSTANCE);
  assert.match(judged("KC", ["scheme; ~p | ~~p |- q; ~p | ~~p"]), NO_INSTANCE);
});

test("the last witness has what its rule says, and no more", () => {
  const asLoeb = (rule: string) => [LOEB[0], LOEB[1].replace("loeb", rule)];
  assert.match(judged("Grz", asLoeb("grz")), NOT_ALLOWED);
  assert.match(judged("GL", asLoeb("K")), NOT_ALLOWED);
  assert.match(judged("GL", ["cut; <>p |- <>p", "loeb; <>p |- q; <>p; 0"]), NOT_ALLOWED);
});

test("the linear rule needs a premise for each demand, and drops what need not fail later", () => {
  assert.match(judged("LC", DUMMETT.with(2, "linear; |- p -> q, q -> p; p -> q; 0")), NO_CASE);
  assert.match(judged("LC", ["cut; p |- p", "linear; |- p, ~p; ~p; 0", "cut; |- p;; 1"]), NO_CASE);
  assert.match(judged("S4.3", ["cut; p |- p", "linear; p |- []p; []p; 0"]), NO_CASE);
  assert.match(judged("S4.3", ["linear; []p |- q; []p; "]), /needs a demand/);
});

test("a group unfolds by its own members only", () => {
  const unfolds = (sequent: string, principal: string) => judged("K", [`unfold; ${sequent}; ${principal}`]);
  for (const step of ["[a]p", "[-b]p", "[a][a,-b]+p"])
    assert.is(unfolds(`[a,-b]+p |- ${step}`, "[a,-b]+p"), "ok");
  assert.is(unfolds("<a><a,b>+p |- <a,b>+p", "<a,b>+p"), "ok");
  for (const step of ["p", "[b]p", "[-a]p", "<a>p", "[a]q", "[a][a,b]+p"])
    assert.match(unfolds(`[a,-b]+p |- ${step}`, "[a,-b]+p"), "no step of the group", step);
  assert.match(unfolds("[a]p |- [a,b]+p", "[a,b]+p"), "no step of the group");
  assert.match(unfolds("<a,b>+p |- <a>p", "<a,b>+p"), "no step of the group");
});

test("induction needs the first step and the later ones, for each member", () => {
  const induces = (sequent: string, principal: string) =>
    judged("K", [...INDUCTION, `induction; ${sequent}; ${principal}; 2`], ["p -> [a]p"]);
  assert.is(induces("[a]p |- [a]+p", "[a]+p"), "ok");
  assert.match(induces("[a]p |- [a,b]+p", "[a,b]+p"), "the first step");
  assert.match(induces("[a]p, [b]p |- [a,b]+p", "[a,b]+p"), NO_CASE);
  assert.match(induces("[-a]p |- [-a]+p", "[-a]+p"), NO_CASE);
  assert.match(induces("[a]p |- <a>+p", "<a>+p"), "concludes common knowledge");
});

test("a converse or a group does not inherit its agents' conditions", () => {
  assert.is(judged("KD", ["serial; [a]false |-; [a]false", "cut; [a]false |- p;; 0"]), "ok");
  assert.match(judged("KD", ["serial; [-a]false |- p; [-a]false"]), "not serial");
  assert.match(judged("K5", ["frame; <-a>p |- [-a]<-a>p; p"]), "no frame axiom");
  assert.match(judged("K5", ["frame; <a,b>+p |- [a,b]+<a,b>+p; p"]), "no frame axiom");
});

/** A formula, what a rule may conclude from it or need for it, and some others. */
function sequentAbout(lattice: Lattice, random: Random, principal: Formula): Formula[] {
  const others = random.some(3, () => formulaIn(lattice, random, 1 + random.below(2)));
  if (!("body" in principal)) return [principal, ...others];
  const like = { ...principal, body: formulaIn(lattice, random, random.below(2)) };
  if (!("group" in principal)) return [principal, like, ...others];
  const step = principal.kind === "common" ? box : diamond;
  const body = random.pick([principal, principal.body, principal.body]);
  return [principal, ...lattice.agents.map((agent) => step(body, agent)), ...others];
}

/** Can the lattice's formulas be its principal ones? The frame axioms have tests of their own. */
function isTried(rule: LogicRule, { chains, hasCompounds = false }: Lattice): boolean {
  if (rule === "unfold" || rule === "induction") return hasCompounds;
  return rule === "box-right" ? chains[0][0] !== "PLL" : rule !== "frame" && rule !== "serial";
}

for (const lattice of LATTICES) {
  test(`in ${lattice.name}, no small model has the premises of a rule and lacks its conclusion`, () => {
    const random = new Random(1, TWO_ATOMS);
    for (const name of lattice.hasCompounds ? ["K", "KD45"] : logicsOf(lattice)) {
      const logic = findLogic(name);
      const hasCountermodel = searchIn(name, lattice.agents);
      for (const rule of logic.rules.filter((each) => isTried(each, lattice))) {
        let applied = 0;
        for (let round = 0; round < 10_000 && applied < 12; round++) {
          const table = new FormulaTable();
          const principal =
            rule === "scheme" ? instanceIn(lattice, random) : formulaIn(lattice, random, 1 + random.below(3));
          const sequent = sequentAbout(lattice, random, principal).map((part) =>
            random.pick([holds, fails])(intern(table, part)),
          );
          const sides = (items: Sequent): [Formula, Formula] => {
            const side = (left: boolean) =>
              items.filter((item) => isLeft(item) === left).map((item) => extract(table, item >> 1));
            return [and(...side(true)), or(...side(false))];
          };
          const problem = { logic, table, formula: 0, premises: [], axioms: [], certify: true };
          let allowed: ReturnType<(typeof RULES)[LogicRule]>;
          try {
            allowed = RULES[rule](problem, sequent, sequent[0] >> 1);
          } catch (error) {
            if (error instanceof Refusal) continue;
            throw error;
          }
          applied++;
          const given = allowed ?? { common: [], cases: [] };
          const premises = "cases" in given ? given.cases.map((own) => [...given.common, ...own]) : [given];
          const [left, formula] = sides(sequent);
          const axioms = premises.map((premise) => implies(...sides(premise)));
          assert.not(
            hasCountermodel({ formula, premises: [left], axioms }),
            `${rule} in ${name}: ${show(left)} |- ${show(formula)}`,
          );
        }
        assert.is(applied, 12, `${rule} in ${name}`);
      }
    }
  });
}

test.run();
