/** Formulas as people type and paste them. Each is read, warned of, read quietly or refused. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { proveAsync } from "../../dist/src/index.js";
import { atom, check, parse, prove, show } from "../../src/index.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { refuses } from "../support/errors.js";
import { entriesOf, question, settled } from "../support/read.js";

const { raw } = String;
const warnings = (text: string, logic = "K") => prove(text, logic).warnings?.map(({ message }) => message);

test("what has one sensible reading is read so, with no warning", () => {
  const cases = [
    ["tRuE & FALSE | $True | ~_|_ | □_|_", "|- true & false | true | ~false | []false"],
    ["NOT(p) AND Not q Or r IMPLIES BOX s IFF DIA(p)", "|- ~p & ~q | r -> []s <-> <>p"],
    ["--p --> −q <--> -(-p)", "|- ~~p -> ~q <-> ~~p"],
    ["p | -q |- -p", "p | ~q |- ~p"],
    [raw`□[p → [a]q] & [~p] & \left[ q \right] & [on(a,b)]`, "|- [](p -> [a]q) & ~p & q & on(a,b)"],
    ["L M ~p & L (q) & M~q & L [a]p & M v", "|- []<>~p & []q & <>~q & [][a]p & <>v"],
    [raw`K_a K_{bob}p & K₂ q & K3 q & M_a\psi & \mathbf{K}_c p`, "|- [a][bob]p & [2]q & [3]q & <a>ψ & [c]p"],
    ["K_a(p -> q) -> K_a(K_b(p) & q)", "|- [a](p -> q) -> [a]([b]p & q)"],
    ["L v M -> K_a AND L", "|- L | M -> K_a & L"],
    [raw`K_iK_{j}\varphi -> K_aM p`, "|- [i][j]φ -> [a]<>p"],
    ["LL p -> LM(p & q)", "|- [][]p -> []<>(p & q)"],
    ["p -> q.", "|- p -> q"],
    [raw`$p \to q$,`, "|- p -> q"],
    [raw`\[ \varphi_1 \coloneqq p \lor q. \]`, "|- p | q"],
    [raw`\begin{equation} F = p \land q, \end{equation}`, "|- p & q"],
    ["goal := p, q |- p", "p, q |- p"],
    [raw`p, q, \therefore r`, "p, q |- r"],
    ["p ⊢ q, r, s.", "p |- q | r | s"],
    ["p, q |--", "p, q |- false"],
    ["p |-_|_", "p |- false"],
    ["p |-_q", "p |- _q"],
    [raw`\phi -> φ`, "|- φ -> φ"],
    [raw`\phi -> \varphi`, "|- ϕ -> φ"],
    ["Goal -> example & Section v import", "|- Goal -> example & Section | import"],
    ["set(a).", "|- set(a)"],
  ];
  for (const [text, asked] of cases) {
    assert.is(question(entriesOf(text)[0], "K"), asked, text);
    assert.is(warnings(text), undefined, text);
  }
});

test("the two forms of phi stay two atoms across the texts of one problem", () => {
  assert.is(prove(raw`\phi`, "K", { premises: [raw`\varphi`] }).status, "invalid");
  assert.is(prove(raw`\phi`, "K", { premises: [raw`\phi`, raw`\varphi`] }).status, "valid");
});

test("a name that looks like syntax stays an atom, and the warning says how to write the other meaning", () => {
  const cases = [
    ["Mp", "<>p"],
    ["LMq1", "[]<>q1"],
    ["Kp", "[]p"],
    ["K_bq", "[b]q"],
    ["K₁K₂p", "[1][2]p"],
    ["K2(rain)", "[2]rain"],
    ["L(p)", "[]p"],
    ["K_aP", "[a]P"],
    ["KaKbp", "[a][b]p"],
    ["Ka(p)", "[a]p"],
    ["K(a,p)", "[a]p"],
    ["pVq", "p | q"],
    ["avb", "a | b"],
    ["pvqvr", "p | q | r"],
    ["AvB", "A | B"],
    ["pv(q)", "p | q"],
    ["Neg(p)", "~A"],
    ["Or(p,q)", "A | B"],
    ["Diamond(p)", "<>A"],
    ["AND", "A & B"],
    ["notp", "~p"],
    ["1", "true"],
    ["bot", "false"],
  ];
  for (const [name, meant] of cases) {
    const { status, warnings } = prove(`s &\n ${name} & ${name}`, "K");
    const help = `write ${meant} if you mean that, or '${name}' to keep the atom without this warning`;
    const message = `line 2, column 2: "${name}" is read as an atom; ${help}`;
    assert.equal([status, warnings], ["invalid", [{ message, line: 2, column: 2 }]]);
    assert.equal(parse(name), atom(name));
    assert.not.ok("warnings" in prove(`'${name}'`, "K"), name);
  }
  assert.match(warnings("LA -> A")?.[0] ?? "", "write []A");
  assert.match(warnings("LA -> MA")?.[1] ?? "", "write <>A");
  assert.match(warnings("L(rain) -> M(rain)")?.[0] ?? "", "write []rain");
  for (const name of [raw`\mathbf{S4}`, "S₄", "S_4"])
    assert.match(warnings(`${name} ⊢ p`)?.[0] ?? "", "|-_{S4}");
  assert.match(warnings("s4 |- []p -> p")?.[0] ?? "", "|-_{s4}");
  assert.match(warnings("-p|-q")?.[0] ?? "", '"|-" is read as a turnstile');
  assert.match(warnings("#p -> p\nq")?.[0] ?? "", "is read as a comment");
});

test("what only resembles that is quiet", () => {
  const names =
    "Mr Ms Me La Lamp Key Km LLM MLK L1 K_1 M(socrates) L(a,b) eve Eva dvd avg note dial Box or1 pos(a) T F";
  for (const text of [
    ...names.split(" "),
    "0 & 1 & 2",
    "B |- A",
    "T |- []T",
    "S5, p |- q",
    "'S5' |- p",
    "p|-q",
    "# p -> q\nq",
  ])
    assert.is(warnings(text), undefined, text);
});

test("with no modalities in the logic, more names are taken for words", () => {
  for (const text of ["M(s) -> H(s)", "Ka & Kb -> La", "Kj & Lm -> Mx", "diamond(d)", "ivy & y", "Eva & a"])
    assert.is(warnings(text, "IPC"), undefined, text);
  assert.match(warnings("Lp", "IPC")?.[0] ?? "", '"Lp"');
});

test("a warning names its premise or axiom, and comes from a thread too", async () => {
  const options = { premises: ["p", "Lq"], axioms: ["0"] };
  const { warnings } = await proveAsync("p", "Kt", options);
  assert.equal(warnings, prove("p", "Kt", options).warnings);
  assert.equal(
    warnings?.map(({ message }) => message.split(" is read")[0]),
    ['premise 2: line 1, column 1: "Lq"', 'axiom 1: line 1, column 1: "0"', '"Kt"'],
  );
});

test("what is ambiguous, or outside our logics, is refused by its cause", () => {
  const cases = [
    ["L(p -> q) -> Lp", "1:14", "would be an atom"],
    ["K p -> <>p", "1:1", "another modality"],
    ["K_a p -> L_a p", "1:1", "another modality"],
    ["K_aK_b1 p", "1:9", "expected a connective"],
    ["0 = p & ~p", "1:3", "equality"],
    ["p -> M\nq", "2:1", "expected a connective"],
    ["p ||- q", "1:3", 'found "||-"'],
    ["p |--q", "1:3", "tell a minus from the turnstile"],
    ["⊢K □p → □p", "1:2", "against the turnstile"],
    ["[~a]p", "1:5", "expected a connective"],
    ["p = ~q", "1:3", "equality"],
    ["A = B", "1:3", "equality"],
    ["A = ~~A", "1:3", "equality"],
    ["p -> exists x, q", "1:6", "quantifier"],
    ["p -> #p", "1:6", "starts a comment"],
    ["p &\n#q", "2:1", "starts a comment"],
    ["p. q", "1:2", 'found "."'],
  ];
  for (const [text, place, message] of cases) refuses(() => prove(text, "K"), message, place);
});

test("a logic on the turnstile is the input's own, and the caller may not give another", async () => {
  for (const turnstile of [raw`\vdash_{S4}`, raw`\models_{\mathbf{KT4}}`, "⊢ₛ₄", "|-_s4"]) {
    const text = `[]p ${turnstile} [][]p`;
    assert.is(settled(entriesOf(text)[0]).logic.name, "S4");
    assert.is(prove(text, "S4").status, "valid");
    assert.is((await proveAsync(text, undefined as never)).logic, "S4");
    refuses(() => prove(text, "K4"), "states the logic S4, but K4 is given");
  }
  assert.is(settled(entriesOf("formula\np |-_{KD45} p")[0]).logic.name, "KD45");
  refuses(() => question(entriesOf("logic\tformula\nK\tp |-_{S5} p")[0]), "states the logic S5", "2:7");
  refuses(() => question(entriesOf("|-_{LTL} p")[0]), "temporal", "1:3");
});

test("logics by their words, and those that we lack", () => {
  assert.equal(
    ["Intuitionistic", "classical propositional logic"].map((name) => prove("p", name).logic),
    ["IPC", "CPC"],
  );
  const aliases = {
    jankov: "KC",
    Dummett: "LC",
    g3: "HT",
    "minimal logic": "MPC",
    grz: "Grz",
    "s4.3": "S4.3",
  };
  for (const [alias, name] of Object.entries(aliases)) assert.is(findLogic(alias).name, name);
  for (const text of ["|-_{S4.2} p", "⊢_S4.2 p"]) assert.is(settled(entriesOf(text)[0]).logic.name, "S4.2");
  assert.match(warnings("p", "Kt4")?.[0] ?? "", "for tense write K4, with [-1]");
  for (const name of ["Kt", "Kt4", "S5(a) + Kt(b)"])
    assert.match(warnings("p", name)?.[0] ?? "", "not as tense logic");
  for (const name of ["KT", "kt", "S5(Kt)"]) assert.is(warnings("p", name), undefined);
  for (const [name, what] of Object.entries({
    ik: "Simpson",
    "CTL*": "temporal",
    "K + PDL": "dynamic",
    "K4.2": "outside the cube",
    "IK(a) + CK(b)": /Simpson.*nearest is CK/,
    "S4.1": /McKinsey.*nearest is S4/,
    KP: /Kreisel.*nearest is IPC/,
    "linear logic": "Girard",
    BD3: "nearest is IPC, which is weaker, or BD2",
    tense: "write K or K4 with [-1]",
    "IS4(a) + S4(b)": "S4(b) is classical and IS4(a) is constructive",
    "GL(a)": "GL stands alone",
  }))
    refuses(() => prove("p", name), what);
  for (const name of ["KP", "tense", "S7", "KD6", "fence", "irreflexive", "KE"])
    refuses(() => prove("p", name), /^(?!.*did you mean)/);
  for (const [slip, name] of Object.entries({
    ICP: "IPC",
    KD54: "KD45",
    PLLL: "PLL",
    clasical: "classical",
    seriel: "serial",
  }))
    refuses(() => prove("p", slip), `did you mean ${name}`);
});

test("show quotes the atoms that are now words of the syntax", () => {
  for (const name of ["True", "FALSE", "NOT", "NOT(a)", "AND", "OR", "BOX(a)", "DIA"])
    assert.is(show(atom(name)), `'${name}'`);
});

test("a saved answer of version 1 checks with the atoms of its day, and nothing else does", () => {
  const evidence = prove("'False' -> q", "IPC");
  assert.equal(check("False -> q", "IPC", { formula: "False -> q", ...evidence } as never), { ok: true });
  assert.is(check("False -> q", "IPC", { formula: "False -> q", syntax: 2, ...evidence } as never).ok, false);
  assert.is(check("False -> q", "IPC", evidence).ok, false);
  assert.equal(
    check("False -> q", "IPC", { formula: "False -> q", ...prove("False -> q", "IPC") } as never),
    { ok: true },
  );
  assert.equal(check(raw`\phi -> q`, "IPC", prove("ϕ -> q", "IPC")), { ok: true });
});

test.run();
