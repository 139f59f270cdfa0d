/**
 * A branch of the tableau, which is its last frame image (Heilala, Definition 3.1.1): worlds, their edges,
 * and signed formulas at them. It applies the α and ν rules as soon as they can be, and queues the others.
 */

import {
  type Budget,
  conditionsOf,
  type Edge,
  Frame,
  holds,
  isAbsurd,
  type Mark,
  type Match,
  type Name,
  type Problem,
  Shape,
  type SignedTree,
} from "../../src/toolkit.js";

/** A signed formula at a world, and the rule and the entries that put it there. */
export interface Entry {
  /** Its place on the branch. */
  readonly place: number;
  readonly world: number;
  readonly signed: number;
  readonly rule: "asked" | "axiom" | "alpha" | "beta" | "choice" | "nu" | "pi";
  /** The decomposed entry first. */
  readonly from: readonly (Entry | Edge)[];
  /** For the second side of a β: the step that closes the first, unless its opposite is in `from`. */
  readonly closing?: number;
}

/** All that is needed to go back to a saturated state. */
export interface BranchMark {
  readonly frame: Mark;
  readonly entries: number;
  readonly forks: number;
  readonly demands: number;
  readonly forksDone: number;
  readonly demandsDone: number;
}

const ENTRY_BYTES = 250;

export class Branch {
  readonly frame: Frame;
  readonly names: Name[] = [];
  readonly labels: Map<number, Entry>[] = [];
  /** The β-entries; and the π-entries with the conditions that ask for a world. Both are first in, first out. */
  readonly forks: Entry[] = [];
  readonly demands: (Entry | Match)[] = [];
  forksDone = 0;
  demandsDone = 0;
  /** Two opposite entries, or one that is absurd. */
  clash?: readonly Entry[];
  private readonly entries: Entry[] = [];
  /** By world: its ν-entries that have been applied to the edges so far. */
  private readonly boxes: Entry[][] = [];
  private entriesDone = 0;
  private edgesDone = 0;
  private wantsDone = 0;

  constructor(
    private readonly problem: Problem,
    private readonly tree: SignedTree,
    private readonly budget: Budget,
  ) {
    this.frame = new Frame(conditionsOf(problem), budget);
  }

  addWorld(name: Name): number {
    const world = this.frame.addWorld();
    this.names.push(name);
    this.labels.push(new Map());
    this.boxes.push([]);
    for (const axiom of this.problem.axioms) this.add(world, holds(axiom), "axiom", []);
    return world;
  }

  add(world: number, signed: number, rule: Entry["rule"], from: Entry["from"], closing?: number): void {
    const label = this.labels[world];
    if (this.clash || label.has(signed)) return;
    this.budget.step();
    this.budget.claim(ENTRY_BYTES);
    const entry = { place: this.entries.length, world, signed, rule, from, closing };
    this.entries.push(entry);
    label.set(signed, entry);
    const opposite = label.get(signed ^ 1);
    if (opposite || isAbsurd(signed)) this.clash = opposite ? [opposite, entry] : [entry];
  }

  /** Closes the frame, and applies α and ν until neither applies or the branch closes. */
  saturate(): void {
    const { tree, frame, entries } = this;
    frame.close();
    while (this.wantsDone < frame.wants.length) this.demands.push(frame.wants[this.wantsDone++]);
    while (this.edgesDone < frame.edges.length) {
      const edge = frame.edges[this.edgesDone++];
      this.budget.work(this.boxes[edge.from].length);
      for (const box of this.boxes[edge.from]) {
        if (tree.modality(box.signed) === edge.modality)
          this.add(edge.to, tree.first(box.signed), "nu", [box, edge]);
      }
    }
    while (this.entriesDone < entries.length && !this.clash) {
      const entry = entries[this.entriesDone++];
      const { world, signed } = entry;
      const shape = tree.shape(signed);
      if (shape === Shape.Alpha) {
        for (const part of [tree.first(signed), tree.second(signed)]) this.add(world, part, "alpha", [entry]);
      } else if (shape === Shape.Nu) {
        this.boxes[world].push(entry);
        for (const edge of frame.along(world, 2 * tree.modality(signed))) {
          this.add(edge.to, tree.first(signed), "nu", [entry, edge]);
        }
      } else if (shape !== Shape.Leaf) (shape === Shape.Beta ? this.forks : this.demands).push(entry);
    }
  }

  mark(): BranchMark {
    const { entries, forks, demands, forksDone, demandsDone } = this;
    const lengths = { entries: entries.length, forks: forks.length, demands: demands.length };
    return { frame: this.frame.mark(), ...lengths, forksDone, demandsDone };
  }

  undo(mark: BranchMark): void {
    this.budget.release(ENTRY_BYTES * (this.entries.length - mark.entries));
    while (this.entries.length > mark.entries) {
      const entry = this.entries.pop() as Entry;
      this.labels[entry.world].delete(entry.signed);
      if (this.boxes[entry.world].at(-1) === entry) this.boxes[entry.world].pop();
    }
    this.frame.undo(mark.frame);
    for (const byWorld of [this.names, this.labels, this.boxes]) byWorld.length = mark.frame.worlds;
    this.forks.length = mark.forks;
    this.demands.length = mark.demands;
    this.forksDone = mark.forksDone;
    this.demandsDone = mark.demandsDone;
    this.entriesDone = mark.entries;
    this.edgesDone = mark.frame.edges;
    this.wantsDone = mark.frame.wants;
    this.clash = undefined;
  }
}
