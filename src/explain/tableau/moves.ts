/**
 * The moves of a signed tableau, for a labelled proof that the kernel has accepted: the rules for the connectives, and
 * each use that the proof makes of a box, a diamond, a frame condition or an axiom.
 */

import type { LabelledProof, Lemma } from "../../core/evidence.js";
import { asksForWorld, FRAME_CONDITIONS, type FrameCondition, instantiate } from "../../core/frames.js";
import { holds } from "../../core/signed.js";
import { FALSE, Kind, TRUE } from "../../core/table.js";
import { Groups } from "../../search/groups.js";
import { justificationOf } from "../../show/justification.js";
import { branchesOf, symbolOf } from "../connectives.js";
import { conditionName, isAxiom } from "../names.js";
import { type Branch, cutOn, file, type Move, type Moves } from "../refutation.js";
import { givenName, type Theorem } from "../theorem.js";

/** That a world has been named, that a formula holds there, or that it sees another. */
export type Fact = readonly [world: number, what?: number, to?: number];

/** From the proof's names of worlds to the tableau's. */
type Naming = (name: number) => number;

const conditionOf = (name?: string, modalities: readonly string[] = []): FrameCondition =>
  FRAME_CONDITIONS.find((each) => each.name === name && each.arity === modalities.length) as FrameCondition;

export class TableauMoves implements Moves {
  readonly given: readonly Move[] = [];
  readonly facts: Fact[] = [];
  private readonly numbers = new Map<string, number>();
  /** By the proof's name of a world: the formula or the condition that asks for it, and at which worlds. */
  private readonly origins = new Map<number, { worlds: readonly number[]; why: unknown }>();
  /** The tableau's worlds but the root, by their origins. */
  private readonly worlds = new Map<string, number>();
  private readonly byNeed = new Groups<Move>();
  private readonly modal = new Map<string, Move>();

  /** `formulas` has the problem's formula for each row of the proof's table. */
  constructor(
    private readonly problem: Theorem,
    private readonly proof: LabelledProof,
    private readonly formulas: readonly number[],
    private readonly mayCut: boolean,
  ) {
    for (const lemma of proof.lemmas) this.noteOrigin(lemma);
    this.collect(
      proof.lemmas.length - 1,
      this.naming(() => undefined),
    );
    this.addEuclidean();
  }

  at(world: number, signed: number): number {
    return this.item([world, signed >> 1]) + (signed & 1);
  }

  item(fact: Fact): number {
    const key = fact.join();
    if (!this.numbers.has(key)) this.numbers.set(key, this.facts.push(fact) - 1);
    return holds(this.numbers.get(key) as number);
  }

  needing(item: number): readonly Move[] {
    const [world, formula, to] = this.facts[item >> 1];
    const moves = this.byNeed.get(item);
    if (formula === undefined || to !== undefined) return moves;
    this.problem.table.budget.work(100);
    const signed = 2 * formula + (item & 1);
    const branches = branchesOf(this.problem, signed)?.map((all) => all.map((each) => this.at(world, each)));
    const clash = { rule: "", needs: [item, item ^ 1], branches: [] };
    return [
      clash,
      ...(branches ? [{ rule: this.nameOf(signed), needs: [item], branches, isEager: true }] : []),
      ...moves,
    ];
  }

  /** A proof may have made cases of a box or a diamond, at a world that the branch has. */
  further(branch: Branch): Move[] {
    if (!this.mayCut) return [];
    this.problem.table.budget.work(10 * this.modal.size);
    return [...this.modal.values()].flatMap(({ needs: [item] }) => {
      const [world, formula, to] = this.facts[item >> 1];
      return formula !== undefined && to === undefined && branch.has(this.item([world])) ? cutOn(item) : [];
    });
  }

  private nameOf(signed: number): string {
    return (signed & 1 ? "F" : "T") + symbolOf(this.problem.table, signed >> 1);
  }

  /** A world is named after what asks for it, unless `fixed` says otherwise. One that no lemma asks for is any, so the root. */
  private naming(fixed: (name: number) => number | undefined): Naming {
    const known = new Map<number, number>();
    const asked = (name: number): number => {
      const origin = this.origins.get(name);
      if (!origin) return 0;
      const key = JSON.stringify([origin.worlds.map(named), origin.why]);
      return this.worlds.get(key) ?? this.worlds.set(key, this.worlds.size + 1).size;
    };
    const named: Naming = (name) => {
      this.problem.table.budget.work(100);
      if (!known.has(name)) known.set(name, fixed(name) ?? asked(name));
      return known.get(name) as number;
    };
    return named;
  }

  private noteOrigin({ rule, formula, worlds = [], condition, modalities }: Lemma): void {
    this.problem.table.budget.work(20);
    if (rule === "pi") {
      const [world, row] = this.proof.facts[formula as number];
      this.origins.set(worlds[0], { worlds: [world], why: this.formulas[row as number] });
    } else if (rule === "frame" && asksForWorld(conditionOf(condition, modalities)))
      this.origins.set(worlds[2], { worlds: worlds.slice(0, 2), why: [condition, modalities] });
  }

  /** Takes the moves that a lemma rests on. One that was transferred is proved anew at its new world. */
  private collect(last: number, named: Naming): void {
    const reached = new Set([last]);
    for (const at of reached) {
      const lemma = this.proof.lemmas[at];
      this.problem.table.budget.work(100);
      if (lemma.rule === "transfer") {
        const [from, to] = lemma.worlds as number[];
        const moved = this.naming((name) => (name > from ? undefined : named(name === from ? to : name)));
        this.collect(lemma.from?.[0] as number, moved);
      } else if (lemma.rule === "frame") this.addCondition(lemma, named);
      else if (lemma.rule === "nu" || lemma.rule === "pi" || lemma.rule === "axiom")
        this.addModal(lemma, named);
      else for (const earlier of justificationOf(this.proof, at)) reached.add(earlier);
    }
  }

  private addModal({ rule, formula: principal, worlds }: Lemma, named: Naming): void {
    const { table } = this.problem;
    const [name, row] = this.proof.facts[principal as number];
    const [here, formula] = [named(name), this.formulas[row as number]];
    if (rule === "axiom") {
      this.add(
        givenName(this.problem, "axioms", formula),
        [this.item([here])],
        [this.at(here, holds(formula))],
        formula,
      );
      return;
    }
    const there = named(worlds?.[0] as number);
    const sign = Number((table.kind[formula] === Kind.Box) === (rule === "pi"));
    const [own, body] = [this.at(here, 2 * formula + sign), this.at(there, 2 * table.left[formula] + sign)];
    const edge = this.item([here, table.right[formula], there]);
    const title = this.nameOf(2 * formula + sign);
    const blind = table.make(Kind.Box, FALSE, table.right[formula]);
    if (rule === "nu") this.add(title, [own, edge], [body]);
    // A proof may have seriality as ◇⊤.
    else if (body === this.at(there, holds(TRUE)) && isAxiom(this.problem, "serial", [holds(blind)], blind))
      this.add("serial, new world", [this.item([here])], [this.item([there]), edge]);
    else this.add(`${title}, new world`, [own], [this.item([there]), edge, body]);
  }

  private addCondition({ left, worlds = [], condition, modalities = [] }: Lemma, named: Naming): void {
    const { table } = this.problem;
    const instance = instantiate(
      conditionOf(condition, modalities),
      modalities.map((name) => table.modality(name)),
    );
    const [x, y] = worlds.slice(0, 2).map(named);
    const step = (from: number, letter: number, to: number): number =>
      this.item(letter & 1 ? [to, letter >> 1, from] : [from, letter >> 1, to]);
    const needs = left.flatMap((row) => {
      const [from, modality, to] = this.proof.facts[row];
      return to === undefined ? [] : this.item([named(from), table.modality(modality as string), named(to)]);
    });
    if (needs.length === 0) needs.push(this.item([x]));
    const [name, [first, second]] = [conditionName(instance.name, modalities), instance.demands];
    if (!asksForWorld(instance)) {
      this.add(name, needs, [step(x, first, y)]);
      return;
    }
    const middle = named(worlds[2]);
    this.add(`${name}, new world`, needs, [
      this.item([middle]),
      step(x, first, middle),
      step(middle, second, y),
    ]);
  }

  /** Symmetry and then transitivity are one step to a reader. */
  private addEuclidean(): void {
    const moves = [...this.modal.values()];
    const turned = new Map(
      moves.flatMap(({ rule, needs, branches }) =>
        rule === "symmetric" ? [[branches[0][0], needs[0]]] : [],
      ),
    );
    for (const { rule, needs, branches } of moves) {
      if (rule !== "transitive" || needs.length !== 2) continue;
      const [start] = this.facts[branches[0][0] >> 1];
      const [first, second] = this.facts[needs[0] >> 1][0] === start ? needs : needs.toReversed();
      if (turned.has(first)) this.add("euclidean", [turned.get(first) as number, second], branches[0]);
    }
  }

  private add(rule: string, needs: readonly number[], added: readonly number[], axiom?: number): void {
    const key = `${needs} ${added}`;
    if (this.modal.has(key)) return;
    const move = { rule, needs: [...new Set(needs)], branches: [[...new Set(added)]], axiom };
    this.modal.set(key, move);
    file(move, this.byNeed);
  }
}
