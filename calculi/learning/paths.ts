/**
 * Runs the automaton of each box along the worlds. Every state is a literal.
 *
 * A move from p to q that goes the way of a demand makes a world that relies on p pass q on. One that goes against it
 * makes a world that relies on ¬q pass ¬p on, so every world must take a stand on q. Such states get variables of their
 * own, whose negations oblige a world to nothing. A demand goes along an agent's relation, or against it for a converse.
 */

import {
  type Budget,
  Groups,
  NONE,
  necessarily,
  type ProofLog,
  possibly,
  type SignedTree,
} from "../../src/toolkit.js";
import { ACCEPT, type Automaton, type Move, SILENT, START } from "./automaton.js";
import type { Encoding } from "./encoding.js";

/** A world that relies on `source` passes `payload` to each of its successors by the modality. */
export interface Pass {
  readonly source: number;
  readonly modality: number;
  readonly payload: number;
  /** "Necessarily the payload", as a signed formula, and the step from the source to it, or NONE. */
  readonly box: number;
  readonly step: number;
}

/** The literal of [letter]A, and that of A. */
type Box = readonly [literal: number, letter: number, body: number];

export class Paths {
  /** By source. */
  readonly passes: (Pass[] | undefined)[] = [];

  constructor(
    private readonly automatonOf: (letter: number) => Automaton,
    private readonly converses: ReadonlySet<number>,
    private readonly tree: SignedTree,
    private readonly encoding: Encoding,
    private readonly log: ProofLog,
    private readonly budget: Budget,
  ) {}

  /** Gives the literal of a ν-formula its automaton. */
  addBox(literal: number, signed: number): void {
    const { tree, encoding } = this;
    const boxes: Box[] = [
      [literal, tree.table.letterOf(tree.modality(signed)), encoding.assumable(tree.first(signed))],
    ];
    for (let box = boxes.pop(); box !== undefined; box = boxes.pop()) this.run(box, boxes);
  }

  /** Can a demand go this way? */
  private isTaken(letter: number): boolean {
    return (letter & 1) === 0 || this.converses.has(letter);
  }

  /** Adds the boxes inside this one's automaton to `inner`. */
  private run([literal, letter, body]: Box, inner: Box[]): void {
    const { encoding, log } = this;
    const { table } = this.tree;
    const { meanings } = encoding;
    const { states, moves } = this.automatonOf(letter);
    const [box, content] = [meanings[literal], meanings[body]];
    const parts = new Groups<number>();
    const imply = (from: number, to: number, step: number): void => {
      encoding.addClause(
        [from ^ 1, to],
        step === NONE ? log.cut([meanings[from ^ 1], meanings[to]], []) : step,
      );
      parts.add(from, to);
    };
    const literals = [literal, body];
    const isBackward = ({ letter, direct }: Move): boolean => direct && this.isTaken(letter ^ 1);
    if (moves.some((move) => isBackward(move) && (move.from === START || move.to === START))) {
      literals[START] = encoding.fresh(box);
      imply(literal, literals[START], NONE);
    }
    if (moves.some((move) => isBackward(move) && move.to === ACCEPT)) {
      literals[ACCEPT] = encoding.fresh(content);
      imply(literals[ACCEPT], body, NONE);
    }
    const literalOf = (state: number): number => {
      literals[state] ??= encoding.fresh(
        states[state].reduceRight(
          (rest, { every, letter }) =>
            (every ? necessarily : possibly)(table, table.modalityOf(letter), rest),
          content,
        ),
      );
      return literals[state];
    };

    const cuts = new Set<number>();
    for (const move of moves) {
      this.budget.work(100);
      const [from, to] = [literalOf(move.from), literalOf(move.to)];
      const axiom = (given: number, gives: number): number =>
        given === gives ? NONE : log.infer("frame", content >> 1, [given ^ 1, gives]);
      if (move.letter === SILENT) imply(from, to, axiom(meanings[from], meanings[to]));
      else if (move.direct) {
        for (let back = 0; back < 2; back++) {
          if (!this.isTaken(move.letter ^ back)) continue;
          const [source, payload] = back ? [to ^ 1, from ^ 1] : [from, to];
          const modality = table.modalityOf(move.letter ^ back);
          const passed = necessarily(table, modality, meanings[payload]);
          if (back) cuts.add(source);
          this.pass({ source, modality, payload, box: passed, step: axiom(meanings[source], passed) });
        }
      } else {
        const lower = encoding.fresh(necessarily(table, table.modalityOf(move.letter), meanings[to]));
        imply(from, lower, axiom(meanings[from], meanings[lower]));
        inner.push([lower, move.letter, to]);
      }
    }
    for (const cut of cuts) encoding.cuts.push(cut);
    for (const state of parts.keys()) encoding.oblige(state, parts.get(state));
  }

  private pass(pass: Pass): void {
    const { passes } = this;
    this.encoding.remembered[pass.payload] = true;
    while (passes.length <= pass.source) passes.push(undefined);
    passes[pass.source] = [...(passes[pass.source] ?? []), pass];
  }
}
