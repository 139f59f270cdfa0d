/** A conjunction of signed formulas as a balanced tree, with the hints that take it apart and put it together. */

import type { FormulaTable, ProofLog } from "../../../src/toolkit.js";
import { ALWAYS, conjunction } from "../forms.js";

export class Conjunction {
  /** Its sign is that of failing, so its opposite can stand in a box. */
  readonly signed: number;
  /** As in a heap: node i is the conjunction of nodes 2i and 2i + 1. The parts are the last ones, after ALWAYS. */
  private readonly nodes: number[];
  private readonly first: number;

  constructor(
    table: FormulaTable,
    private readonly log: ProofLog,
    parts: readonly number[],
  ) {
    this.first = parts.length + 1;
    this.nodes = new Array<number>(this.first).fill(ALWAYS).concat(ALWAYS, parts);
    const { nodes } = this;
    for (let at = this.first - 1; at > 0; at--)
      nodes[at] = conjunction(table, nodes[2 * at], nodes[2 * at + 1]);
    this.signed = nodes[1];
  }

  /** From the whole to the part at this place. */
  toPart(place: number): number[] {
    const hints: number[] = [];
    for (let at = this.first + 1 + place; at > 1; at >>= 1) hints.unshift(this.down(at));
    return hints;
  }

  toParts(): number[] {
    return this.nodes.slice(2).map((_, at) => this.down(at + 2));
  }

  fromParts(): number[] {
    const { nodes, log } = this;
    const hints = [log.define(ALWAYS)];
    for (let at = this.first - 1; at > 0; at--)
      hints.push(log.define(nodes[at], nodes[2 * at] ^ 1, nodes[2 * at + 1] ^ 1));
    return hints;
  }

  private down(at: number): number {
    return this.log.define(this.nodes[at >> 1] ^ 1, this.nodes[at]);
  }
}
