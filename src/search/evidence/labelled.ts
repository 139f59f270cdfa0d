/** Logs a proof about named worlds. Its literals are signed facts, numbered like signed formulas. */

import type { Budget } from "../../core/budget.js";
import {
  EVIDENCE_VERSION,
  type FactRow,
  type LabelledProof,
  type Lemma,
  SECOND_VERSION,
  type WorldRow,
} from "../../core/evidence.js";
import { asksForWorld, type Instance } from "../../core/frames.js";
import { fails } from "../../core/signed.js";
import { FALSE } from "../../core/table.js";
import { Shape, type SignedTree } from "../../core/tree.js";
import type { Edge } from "../frames/frame.js";
import { NONE } from "../sat/trail.js";
import { ProofLog } from "./log.js";
import type { FormulaRows } from "./rows.js";

/** A world as a proof knows it. A frame's numbers for its worlds are used again after an undo. */
export interface Name {
  readonly serial: number;
  /** The signed π-formula that it is the witness of, or the condition that asks for it, and where. */
  readonly origin?: number | Instance;
  readonly earlier: readonly Name[];
}

type Fact = readonly [world: Name, formula: number] | readonly [from: Name, modality: number, to: Name];

/** What a lemma says beside its sequent. */
interface Note {
  readonly worlds: readonly Name[];
  readonly instance?: Instance;
}

const FACT_BYTES = 250;

export class LabelledLog extends ProofLog {
  readonly root: Name = { serial: 0, earlier: [] };
  private names = 1;
  private readonly facts: Fact[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly notes = new Map<number, Note>();

  constructor(
    private readonly tree: SignedTree,
    enabled: boolean,
    budget: Budget,
  ) {
    super(enabled, budget);
  }

  name(origin: number | Instance, ...earlier: Name[]): Name {
    return { serial: this.names++, origin, earlier };
  }

  at(world: Name, signed: number): number {
    return this.fact(`${world.serial} ${signed >> 1}`, [world, signed >> 1]) + (signed & 1);
  }

  sees(from: Name, modality: number, to: Name): number {
    return this.fact(`${from.serial} ${modality} ${to.serial}`, [from, modality, to]);
  }

  /** A clause that defines the connective of its first signed formula, at a world. */
  defineAt(world: Name, ...clause: number[]): number {
    return this.define(...clause.map((signed) => this.at(world, signed)));
  }

  /** The steps that take a formula to its parts at a world, or refute an absurd one. For an α-formula, to this part. */
  decompose(world: Name, signed: number, part: number = this.tree.first(signed)): number[] {
    const { tree } = this;
    const shape = tree.shape(signed);
    if (shape !== Shape.Beta)
      return [this.defineAt(world, signed ^ 1, ...(shape === Shape.Alpha ? [part] : []))];
    const fork = this.defineAt(world, signed ^ 1, tree.first(signed), tree.second(signed));
    return tree.isNegation(signed) ? [this.defineAt(world, fails(FALSE)), fork] : [fork];
  }

  /** A step about one world, which rests on no witness that is as old as that, gives this clause at another. */
  transfer(step: number, from: Name, to: Name, clause: readonly number[]): number {
    return from === to
      ? step
      : this.noted(this.infer("transfer", NONE, clause, step), { worlds: [from, to] });
  }

  axiom(world: Name, formula: number): number {
    const literal = this.at(world, 2 * formula);
    return this.infer("axiom", literal >> 1, [literal]);
  }

  /** The ν-formula at one world puts its body at the other, if that is seen. */
  nu(from: Name, signed: number, to: Name): number {
    const { tree } = this;
    const source = this.at(from, signed);
    const clause = [
      source ^ 1,
      this.sees(from, tree.modality(signed), to) ^ 1,
      this.at(to, tree.first(signed)),
    ];
    return this.noted(this.infer("nu", source >> 1, clause), { worlds: [to] });
  }

  /** The π-formula that a world is the witness of gives the edge to it, or the body there. */
  pi(witness: Name, gives: "edge" | "body"): number {
    const { tree } = this;
    const [from, signed] = [witness.earlier[0], witness.origin as number];
    const source = this.at(from, signed);
    const given =
      gives === "edge"
        ? this.sees(from, tree.modality(signed), witness)
        : this.at(witness, tree.first(signed));
    return this.noted(this.infer("pi", source >> 1, [source ^ 1, given]), { worlds: [witness] });
  }

  /** A condition gives the last of these facts from the others. `worlds` are its ends and its new world. */
  condition(instance: Instance, worlds: readonly Name[], from: readonly number[], gives: number): number {
    return this.noted(this.infer("frame", NONE, [...from.map((fact) => fact ^ 1), gives]), {
      worlds,
      instance,
    });
  }

  /** The fact of an edge of a frame whose worlds have these names. */
  edge({ from, modality, to }: Edge, names: readonly Name[]): number {
    return this.sees(names[from], modality, names[to]);
  }

  /** Gives an edge from the edges of its match, or from the π-formula of the world that it leads to. */
  justify(edge: Edge, names: readonly Name[]): number {
    if (!edge.match) return this.pi(names[edge.to], "edge");
    const { instance, x, y, edges } = edge.match;
    const worlds = asksForWorld(instance) ? [x, y, Math.max(edge.from, edge.to)] : [x, y];
    const from = edges.map((each) => this.edge(each, names));
    return this.condition(
      instance,
      worlds.map((world) => names[world]),
      from,
      this.edge(edge, names),
    );
  }

  /** `used` sees each step that the proof rests on. The proof's table of formulas can still be added to. */
  proof(
    last: number,
    meanings: readonly number[],
    rows: FormulaRows,
    used?: (step: number) => void,
  ): LabelledProof {
    const { modalityNames } = this.tree.table;
    const facts = new Map<number, number>();
    const notes = new Map<Lemma, Note>();
    const rowOf = (fact: number): number => facts.get(fact) ?? facts.set(fact, facts.size).size - 1;
    const lemmas = this.finish(last, meanings, rowOf, (lemma, step) => {
      used?.(step);
      const note = this.notes.get(step);
      if (note) notes.set(lemma, note);
    });

    this.budget.claim(FACT_BYTES * (facts.size + notes.size));
    const listed = [...facts.keys()].map((fact) => this.facts[fact]);
    const mentioned = new Set([this.root, ...[...notes.values()].flatMap(({ worlds }) => worlds)]);
    for (const [from, , to] of listed) mentioned.add(from).add(to ?? from);
    for (const name of mentioned) for (const earlier of name.earlier) mentioned.add(earlier);
    const names = [...mentioned].sort((a, b) => a.serial - b.serial);
    const places = new Map(names.map((name, place) => [name, place]));
    const place = (name: Name): number => places.get(name) as number;
    const spelt = ({ name, modalities }: Instance): { condition: string; modalities: string[] } => ({
      condition: name,
      modalities: modalities.map((modality) => modalityNames[modality]),
    });
    for (const [lemma, { worlds, instance }] of notes) {
      Object.assign(lemma, { worlds: worlds.map(place) }, instance && spelt(instance));
    }
    const worlds = names.map(({ origin, earlier: [from, to] }): WorldRow => {
      if (typeof origin === "number") return { from: place(from), formula: rows.row(origin >> 1) };
      return origin ? { between: [place(from), place(to)], ...spelt(origin) } : {};
    });
    const factRows = listed.map(
      ([from, what, to]): FactRow =>
        to ? [place(from), modalityNames[what], place(to)] : [place(from), rows.row(what)],
    );
    return {
      format: "labelled",
      version: lemmas.some(({ rule }) => rule === "transfer") ? SECOND_VERSION : EVIDENCE_VERSION,
      formulas: rows.rows,
      worlds,
      facts: factRows,
      lemmas,
    };
  }

  private fact(key: string, fact: Fact): number {
    let number = this.numbers.get(key);
    if (number === undefined) {
      this.budget.claim(FACT_BYTES);
      number = this.facts.push(fact) - 1;
      this.numbers.set(key, number);
    }
    return 2 * number;
  }

  private noted(step: number, note: Note): number {
    if (!this.notes.has(step)) this.budget.claim(FACT_BYTES);
    this.notes.set(step, note);
    return step;
  }
}
