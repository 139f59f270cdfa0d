/** Reads a proof as it is printed, and checks each line by the rule that it names. It shares nothing with the writer. */

import * as assert from "uvu/assert";
import { Budget } from "../../src/core/budget.js";
import { FRAME_CONDITIONS } from "../../src/core/frames.js";
import { isLax } from "../../src/core/logics.js";
import { isSubsumed } from "../../src/core/subsuming.js";
import { and, atom, type Formula, implies, or, parse, prove, show } from "../../src/index.js";
import { findLogic } from "../../src/read/logics/sums.js";

export interface Claim {
  logic: string;
  formula: Formula;
  premises?: Formula[];
  axioms?: Formula[];
}

const same = (one?: Formula, other?: Formula) => !!one && !!other && show(one) === show(other);

function linesOf(text: string) {
  return text
    .split("\n\n")[0]
    .split("\n")
    .map((line) => {
      const [, number, marks, content, reason] =
        line.match(/^ *(?:(\d+)\. {2}| +)([│┌├└ ]*)(.*\S) {2,}(\S.*)$/) ?? assert.unreachable(line);
      const [rule, cites = ""] = reason.split(": ");
      return { line, number: Number(number), marks, content, rule, cites: cites.split(", ").filter(Boolean) };
    });
}

const given = ({ premises = [], axioms = [] }: Claim, rule: string) => {
  const [, role, place] = rule.match(/^(premise|axiom) (\d+)$/) ?? [];
  return role && (role === "premise" ? premises : axioms)[Number(place) - 1];
};

/** The kind of proof that the text is. Throws if a line does not follow. */
export function readProof(text: string, claim: Claim): "deduction" | "tableau" | "sequents" | "outline" {
  if (text.includes("This is an outline")) return "outline";
  const kind = text.includes("×") ? "tableau" : text.split("\n")[0].includes("⊢") ? "sequents" : "deduction";
  ({ tableau, sequents, deduction })[kind](linesOf(text), claim);
  return kind;
}

type Lines = ReturnType<typeof linesOf>;

function deduction(lines: Lines, claim: Claim) {
  const logic = findLogic(claim.logic);
  /** `rests` has the lines of the assumptions and premises that a line rests on, and `within` those of its subproofs. */
  const read: { formula: Formula; rests: number[]; within: number[]; rule: string }[] = [];
  for (const { line, number, marks, content, rule, cites } of lines) {
    const formula = parse(content);
    const depth = marks.length / 2;
    const opens = marks.includes("┌");
    const outer = (read.at(-1)?.within ?? []).slice(0, opens ? depth - 1 : depth);
    const within = opens ? [...outer, number] : outer;
    assert.is(within.length, depth, line);
    const parts = cites.map((cite) => {
      const [first, last] = cite.split("–").map(Number);
      const { within: own, formula, rests } = read[(last ?? first) - 1];
      if (last) assert.equal(own, [...within, first], line);
      else assert.equal(own, within.slice(0, own.length), line);
      return {
        formula,
        assumed: last ? read[first - 1] : undefined,
        rests: rests.filter((each) => !last || each !== first),
      };
    });
    const [a, b, c] = parts.map((part) => part.formula);
    const assumes = (at: number, what: Formula) =>
      same(parts[at].assumed?.formula, what) && parts[at].assumed?.rule === "assumption";
    const subsumed = (one: string, other: string) => isSubsumed(logic, one, other, new Budget());
    const validFor = (at: number) =>
      read[at - 1].rule.match(/, valid(?: for \[(.*)\])?$/)?.map((each) => each ?? "1")[1];
    const restsOnValid = (at: number, modality: string) =>
      parts[at].rests.every((each) => validFor(each) && subsumed(modality, validFor(each) as string));
    const name = rule.split(" by ")[0].replace("¬", "→").replace("↔", "∧");
    const checks: Record<string, () => boolean> = {
      reiteration: () => same(a, formula),
      "⊤I": () => formula.kind === "true",
      "⊥E": () => a.kind === "false" && !logic.minimal,
      "∧I": () => same(formula, and(a, b)),
      "∧E₁": () => a.kind === "and" && same(a.left, formula),
      "∧E₂": () => a.kind === "and" && same(a.right, formula),
      "∨I₁": () => formula.kind === "or" && same(formula.left, a),
      "∨I₂": () => formula.kind === "or" && same(formula.right, a),
      "∨E": () =>
        a.kind === "or" && assumes(1, a.left) && assumes(2, a.right) && same(b, formula) && same(c, formula),
      "→I": () => formula.kind === "implies" && assumes(0, formula.left) && same(formula.right, a),
      "→E": () => same(a, implies(b, formula)),
      "□I": () => formula.kind === "box" && same(formula.body, a) && restsOnValid(0, formula.modality),
      "□E": () =>
        a.kind === "box" &&
        same(parts[1].assumed?.formula, a.body) &&
        validFor(Number.parseInt(cites[1], 10)) === a.modality &&
        same(b, formula),
      "◇I": () => formula.kind === "diamond" && same(formula.body, a),
      "◇E": () =>
        a.kind === "diamond" &&
        assumes(1, a.body) &&
        same(b, formula) &&
        formula.kind === "diamond" &&
        subsumed(a.modality, formula.modality) &&
        (isLax(logic, a.modality) || restsOnValid(1, a.modality)),
      [`axiom of ${logic.name}`]: () => prove(formula, claim.logic).status === "valid",
    };
    assert.ok(
      opens ? rule.startsWith("assumption") : (checks[name]?.() ?? same(given(claim, rule), formula)),
      line,
    );
    const isOpen = opens || rule.startsWith("premise");
    read.push({ formula, within, rule, rests: isOpen ? [number] : parts.flatMap(({ rests }) => rests) });
  }
  assert.equal(read.at(-1)?.within, []);
  assert.ok(same(read.at(-1)?.formula, claim.formula));
}

/** The branches that a signed formula gives, as signed formulas. */
function branchesOf(holds: boolean, formula: Formula): [boolean, Formula][][] {
  const { kind, left, right } = formula;
  if (kind === "implies" && right.kind === "false") return [[[!holds, left]]];
  const parts: [boolean, Formula][] = [
    [kind === "implies" ? !holds : holds, left],
    [holds, right],
  ];
  return (kind === "and") === holds ? [parts] : parts.map((part) => [part]);
}

/** Does the logic have this condition? Then it has its axiom, in which a converse takes a step backward. */
function hasCondition(logic: string, paths: string[][], demands: string[]): boolean {
  const { base, name } = findLogic(logic);
  const chain = (steps: string[]) => `${steps.map((step) => `<${step}>`).join("")}p`;
  if (base)
    return (
      (demands.length > 1 && name === "S4.2") ||
      (demands.length > 1 && name === "S4.3") ||
      hasCondition(base.name, paths, demands)
    );
  const own = findLogic(logic).specific.some(
    ({ condition }) => condition.paths.length > 1 || condition.demands.length > 1,
  );
  return own || prove(`${chain(paths[0])} -> ${chain(demands)}`, logic).status === "valid";
}

function tableau(lines: Lines, claim: Claim) {
  type Fact = {
    number: number;
    world: string;
    holds?: boolean;
    formula?: Formula;
    modality?: string;
    to?: string;
  };
  const factOf = ({ content, number }: Lines[0]): Fact => {
    const edge = content.match(/^(w\d+) R(?:\[(.*)\])? (w\d+)$/);
    if (edge) return { number, world: edge[1], modality: edge[2] ?? "1", to: edge[3] };
    const [, sign, world = "w0", formula] = content.match(
      /^(true|false) *(?:at (w\d+))?: +(.*)$/,
    ) as string[];
    return { number, world, holds: sign === "true", formula: parse(formula) };
  };
  const is = (fact: Fact, world: string, [holds, formula]: [boolean, Formula]) =>
    fact.world === world && fact.holds === holds && same(fact.formula, formula);

  /** Reads a branch from a line on, and gives the line after all that is under it. */
  const branch = (start: number, above: Fact[], forks: boolean): number => {
    const facts = [...above];
    let fresh: string | undefined;
    for (let at = start; ; at++) {
      const { line, marks, content, rule, cites } = lines[at];
      const cited = cites.map(
        (cite) => facts.find(({ number }) => number === Number(cite)) ?? assert.unreachable(line),
      );
      if (content === "×") {
        const [one, other] = cited;
        assert.ok(
          other ? is(other, one.world, [!one.holds, one.formula]) : one.formula.kind === `${!one.holds}`,
          line,
        );
        return at + 1;
      }
      if (/├ $/.test(marks) && !(forks && at === start)) {
        const second = branch(at, facts, true);
        assert.match(lines[second].marks, /└ $/);
        assert.equal(lines[second].cites, cites);
        const { world, holds, formula } = cited[0] ?? factOf(lines[at]);
        const cases = rule === "cut" ? [[[false, formula]], [[true, formula]]] : branchesOf(holds, formula);
        for (const [place, [part]] of cases.entries())
          assert.ok(is(factOf(lines[place === 0 ? at : second]), world, part), line);
        return branch(second, facts, true);
      }
      const fact = factOf(lines[at]);
      const worlds = new Set(["w0", ...facts.flatMap(({ world, to }) => [world, to])]);
      const isNew = rule.endsWith(", new world");
      const named = [fact.world, fact.to].find((world) => world && !worlds.has(world));
      const continues =
        isNew && lines[at - 1].rule === rule && `${lines[at - 1].cites}` === `${cites}` && !named;
      assert.ok(isNew ? named || continues : !named, line);
      fresh = named ?? fresh;
      const follows = (): boolean => {
        if (forks && at === start) return true;
        if (rule === "assumption") return is(fact, "w0", [false, claim.formula]);
        if (given(claim, rule))
          return is(fact, rule[0] === "p" ? "w0" : fact.world, [true, given(claim, rule) as Formula]);
        if (!/^[TF][^a-z]/.test(rule)) return followsByCondition(fact, cited, rule, fresh);
        const { world, holds, formula } = cited.find((each) => each.formula) as Fact;
        if (rule[0] !== (holds ? "T" : "F")) return false;
        if (!formula.body) {
          const [only, ...others] = branchesOf(holds as boolean, formula);
          return others.length === 0 && only.some((part) => is(fact, world, part));
        }
        const edge = isNew ? (fact.to ? fact : facts.at(-1)) : cited.find((each) => each.to);
        const fits =
          edge?.world === world && edge.modality === formula.modality && (!isNew || edge.to === fresh);
        return (
          fits &&
          isNew === ((formula.kind === "diamond") === holds) &&
          (fact === edge || is(fact, edge.to as string, [holds as boolean, formula.body]))
        );
      };
      assert.ok(follows(), line);
      facts.push(fact);
    }
  };

  /** Some naming of the condition's worlds and modalities gives the cited edges, and this one. */
  const followsByCondition = (fact: Fact, cited: Fact[], rule: string, fresh?: string): boolean => {
    const [, name, list] = rule.match(/^([\w-]+)(?:\((.*)\))?/) as string[];
    const worlds = [...new Set([fact, ...cited].flatMap(({ world, to }) => [world, to as string]))];
    const modalities = (place: number) => list?.split(",")[place] ?? (fact.modality as string);
    const stepText = (letter: number) => (letter & 1 ? "-" : "") + modalities(letter >> 1);
    const ends = (edges: Fact[], from: string[], letter: number) =>
      edges.flatMap(({ world, modality, to }) =>
        modality === modalities(letter >> 1) && from.includes(letter & 1 ? (to as string) : world)
          ? [letter & 1 ? world : (to as string)]
          : [],
      );
    const leads = (edges: Fact[], word: readonly number[], x: string, y: string) =>
      word.reduce((from, letter) => ends(edges, from, letter), [x]).includes(y);
    return FRAME_CONDITIONS.some(({ name: own, arity, paths, demands }) => {
      if (own !== name || (list && list.split(",").length !== arity)) return false;
      const gives = (x: string, y: string) =>
        demands.length === 1
          ? leads([fact], demands, x, y)
          : leads([fact], [demands[0]], x, fresh as string) ||
            leads([fact], [demands[1]], fresh as string, y);
      const fits = worlds.some((x) =>
        worlds.some((y) => paths.every((path) => leads(cited, path, x, y)) && gives(x, y)),
      );
      return (
        fits &&
        hasCondition(
          claim.logic,
          paths.map((path) => path.map(stepText)),
          demands.map(stepText),
        )
      );
    });
  };
  assert.is(branch(0, [], false), lines.length);
}

/** The formulas of one side. A comma inside brackets has no space after it. */
const sideOf = (text: string) =>
  text
    .split(", ")
    .filter((each) => each.trim())
    .map((each) => parse(each));

function sequents(lines: Lines, { logic, formula, premises = [], axioms }: Claim) {
  const all = lines.map(({ content }) => content.split("⊢").map(sideOf));
  for (const [at, { line, rule, cites }] of lines.entries()) {
    const [left, right] = all[at];
    // In minimal logic an empty side is not false.
    const goal = right.length > 0 ? or(...right) : atom("nothing");
    assert.is(prove(goal, logic, { premises: left, axioms }).status, "valid", line);
    assert.ok(
      cites.every((cite) => Number(cite) <= at),
      line,
    );
    if (rule === "identity")
      assert.ok(
        left.some((one) => right.some((other) => same(one, other))),
        line,
      );
    const [, symbol, side] = rule.match(/^([⊥⊤∧↔∨→¬□◇])([LR])/) ?? [];
    const kind = {
      "⊥": "false",
      "⊤": "true",
      "∧": "and",
      "↔": "and",
      "∨": "or",
      "→": "implies",
      "¬": "implies",
      "□": "box|common",
      "◇": "diamond|reachable",
    }[symbol];
    if (kind)
      assert.ok(
        (side === "L" ? left : right).some((each) => each.kind.match(kind)),
        line,
      );
  }
  const [left, right] = all.at(-1) as Formula[][];
  assert.ok(left.every((one) => premises.some((other) => same(one, other))));
  assert.equal(right.map(show), [show(formula)]);
}
