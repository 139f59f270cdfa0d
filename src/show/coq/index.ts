/** A checked constructive proof as a file for Coq. Every step is an explicit term, so Coq searches for nothing. */

import type { Budget } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import type { Lemma, LemmaProof, Role, TermProof } from "../../core/evidence.js";
import type { Asked } from "../../core/explanation.js";
import { isLax } from "../../core/logics.js";
import { isBinary, Kind } from "../../core/table.js";
import { legible } from "../labels.js";
import { render } from "../render.js";
import { joined, Text } from "../text.js";
import { COUNTING_PRELUDE, countTerm } from "./counting.js";
import { prelude } from "./prelude.js";
import { sequentsOf } from "./sequents.js";

const CONSTRUCTORS = ["Bot", "Top", "Atom", "And", "Or", "Imp", "Box", "Dia"];
/** A longer formula stands in the theorem by its name. */
const LONGEST_STATEMENT = 4000;
/** What it takes on the heap to write one formula of a sequent. */
const ITEM_BYTES = 200;

type Sides = Pick<Lemma, "left" | "right">;

const named = (formula: number): string => `f${formula}`;
const listed = (items: readonly (string | number)[]): string => `[${items.join("; ")}]`;
const formulas = (all: readonly number[]): string => listed(all.map(named));

/** Within a comment, a star could open or close one, and a double quote would open a string. */
const commentOn = (name: string | undefined): string =>
  name === undefined ? "" : `(* ${legible(name).replaceAll("*", "∗").replaceAll('"', "″")} *) `;

/** A term for the `whole` sequent, from one for a part of it. */
function via(part: Sides, whole: Record<keyof Sides, Side | readonly number[]>, term: string): string {
  const places = (name: "left" | "right"): string => {
    const given = whole[name];
    const side = given instanceof Side ? given : new Side(given);
    return listed(part[name].map((formula) => side.indexOf(formula)));
  };
  return `(via ${places("left")} ${places("right")} ${term})`;
}

export function coqFile(proof: LemmaProof | TermProof, problem: Asked): string {
  const { table, formula, premises, axioms } = problem;
  const { budget } = table;
  const lemmas = sequentsOf(proof, problem);
  const constructed = (
    whole: number,
    part: (formula: number) => string | [number, number],
  ): (string | [number, number])[] => {
    const kind = table.kind[whole];
    if (kind === Kind.Atom) return [`Atom "${table.atomName(whole).replaceAll('"', '""')}"`];
    const parts = isBinary(kind)
      ? [table.left[whole], table.right[whole]]
      : kind > Kind.Atom
        ? [table.left[whole]]
        : [];
    return [CONSTRUCTORS[kind], ...parts.flatMap((each) => [" ", part(each)])];
  };
  const spelt = (whole: number): string => {
    const text = render(
      whole,
      (each) => [1, constructed(each, (part) => [part, 2])],
      table.budget,
      LONGEST_STATEMENT,
    );
    return text.length < LONGEST_STATEMENT ? text : named(whole);
  };
  const mentioned = new Set([formula, ...premises, ...axioms]);
  for (const { left, right } of lemmas) {
    budget.work(10 * (1 + left.length + right.length));
    for (const each of left.concat(right)) mentioned.add(each);
  }
  const text = new Text(budget);
  const line = (piece: string): Text => text.add(piece).add("\n");
  line(prelude(problem.logic));
  if (lemmas.some(({ rule }) => rule === "count")) line(COUNTING_PRELUDE);
  for (const each of table.subformulas([...mentioned]))
    line(`Definition ${named(each)} := ${constructed(each, named).join("")}.`);
  line(`Definition D : list form := ${formulas(axioms)}.\n`);
  for (const [at, lemma] of lemmas.entries()) {
    budget.expect(ITEM_BYTES * (5 + lemma.left.length + lemma.right.length));
    line(`Lemma s${at} : sequent D ${formulas(lemma.left)} ${formulas(lemma.right)}.`);
    line(`Proof. exact ${termFor(lemma, lemmas, problem)}. Qed.`);
  }
  const last = lemmas.length - 1;
  const stated = (role: Role): string => {
    const all = problem[role].map((each, place) => commentOn(problem.names?.[role][place]) + spelt(each));
    return `[${joined(all, "; ", budget)}]`;
  };
  line(`\nTheorem goal : derives ${stated("axioms")} ${stated("premises")} (${spelt(formula)}).`);
  line(
    `Proof. exact (only (${via(lemmas[last], { left: premises, right: [formula] }, `s${last}`)} : sequent D ${formulas(premises)} ${formulas([formula])})). Qed.\n`,
  );
  return text.add("Print Assumptions goal.").toString();
}

function termFor(lemma: Lemma, lemmas: readonly Lemma[], problem: Problem): string {
  const { table, logic } = problem;
  const { budget } = table;
  if (lemma.rule === "cut") return cutTerm(lemma, lemmas, budget);
  if (lemma.rule === "count")
    return countTerm(lemma, lemmas, named, (cut) => cutTerm(cut, lemmas, budget), budget);
  if (lemma.rule === "axiom") budget.work(problem.axioms.length);
  const principal = lemma.formula as number;
  if (lemma.rule === "axiom")
    return via({ left: [], right: [principal] }, lemma, `(given D ${problem.axioms.indexOf(principal)})`);
  if (lemma.rule === "definition") return definitionTerm(lemma, principal, problem);

  const [a, b] = [table.left[principal], table.right[principal]];
  const [from] = lemma.from as number[];
  const keepsAll = lemma.rule === "implies-right" || isLax(logic);
  const kept = lemma.left.filter((each) => keepsAll || table.kind[each] === Kind.Box);
  const context = formulas(keepsAll ? kept : kept.map((box) => table.left[box]));
  const apply = (rule: string, parts: number[], premise: Sides, conclusion: Sides): string =>
    via(
      conclusion,
      lemma,
      `(${rule} D ${context} ${parts.map(named).join(" ")} ${via(lemmas[from], premise, `s${from}`)})`,
    );
  const concluded = { left: kept, right: [principal] };
  if (lemma.rule === "implies-right")
    return apply("imp_rule", [a, b], { left: [a, ...kept], right: [b] }, concluded);
  if (lemma.rule === "box-right") return apply("box_rule", [a], { left: kept, right: [a] }, concluded);
  const [goal] = lemma.right;
  return apply(
    "dia_rule",
    [a, table.left[goal]],
    { left: [a, ...kept], right: [goal] },
    { left: [principal, ...kept], right: [goal] },
  );
}

function definitionTerm(lemma: Lemma, x: number, { table }: Problem): string {
  const kind = table.kind[x];
  const [a, b] = [table.left[x], table.right[x]];
  // biome-ignore format: the prelude's definitions, in its order
  const sides: number[][][] = [
    [[[x], []]], [[[], [x]]], [],
    [[[x], [a]], [[x], [b]], [[a, b], [x]]],
    [[[x], [a, b]], [[a], [x]], [[b], [x]]],
    [[[x, a], [b]], [[b], [x]]],
    [[[x], [a]]], [[[a], [x]]],
  ][kind];
  const at = sides.findIndex(
    ([left, right]) =>
      left.every((each) => lemma.left.includes(each)) && right.every((each) => lemma.right.includes(each)),
  );
  const parts = kind < Kind.Atom ? " D" : `${at + 1} D ${named(a)}${isBinary(kind) ? ` ${named(b)}` : ""}`;
  return via(
    { left: sides[at][0], right: sides[at][1] },
    lemma,
    `(${CONSTRUCTORS[kind].toLowerCase()}_def${parts})`,
  );
}

/** Replays unit propagation. Each hint that settles a formula is a cut on it. */
function cutTerm({ left, right, from = [] }: Lemma, lemmas: readonly Lemma[], budget: Budget): string {
  budget.work(20 * (5 + left.length + right.length));
  const known = { left: new Side(left), right: new Side(right) };
  const both = left.find((formula) => known.right.has(formula));
  if (both !== undefined) return via({ left: [both], right: [both] }, known, `(identity D ${named(both)})`);
  const cuts: string[] = [];
  for (const hint of from) {
    const lemma = lemmas[hint];
    budget.work(20 * (5 + lemma.left.length + lemma.right.length));
    const onLeft = lemma.left.filter((each) => !known.left.has(each));
    const onRight = lemma.right.filter((each) => !known.right.has(each));
    if (onLeft.length + onRight.length === 0)
      return `${joined(cuts, "", budget)}${via(lemma, known, `s${hint}`)}${")".repeat(cuts.length)}`;
    if (
      onLeft.some((each) => known.right.has(each) || onRight.includes(each)) ||
      onRight.some((each) => known.left.has(each))
    )
      continue;
    const formula = onLeft[0] ?? onRight[0];
    const [side, other] = onLeft.length > 0 ? (["left", "right"] as const) : (["right", "left"] as const);
    known[side].add(formula);
    cuts.push(`(cut_${side} ${named(formula)} ${via(lemma, known, `s${hint}`)}\n  `);
    known[side].delete(formula);
    known[other].add(formula);
  }
  throw new Error("a checked cut could not be replayed");
}

/** One side of a sequent, which grows at its front. */
class Side {
  /** By formula: how many stand behind it. */
  private readonly behind = new Map<number, number>();
  private length = 0;

  constructor(formulas: readonly number[]) {
    for (const formula of formulas.toReversed()) this.add(formula);
  }

  has(formula: number): boolean {
    return this.behind.has(formula);
  }

  indexOf(formula: number): number {
    return this.length - 1 - (this.behind.get(formula) as number);
  }

  add(formula: number): void {
    this.behind.set(formula, this.length++);
  }

  /** Pre: it is the first, and stands only once. */
  delete(formula: number): void {
    this.behind.delete(formula);
    this.length--;
  }
}
