/** Why a branch closed: which entries from before a fork it took, and the lemma that says so. */

import { type Edge, inOrder, type LabelledLog, NONE, type SignedTree } from "../../src/toolkit.js";
import type { Branch, BranchMark, Entry } from "./branch.js";

type Item = Entry | Edge;

/** Items that cannot be on a branch together, and the step that proves it. Opposites need none. */
export interface Closing {
  readonly items: readonly Item[];
  readonly step: number;
}

export class Closings {
  private readonly steps = new WeakMap<Item, number>();

  constructor(
    private readonly branch: Branch,
    private readonly tree: SignedTree,
    private readonly log: LabelledLog,
  ) {}

  ofClash(clash: readonly Entry[]): Closing {
    const [{ world, signed }] = clash;
    return {
      items: clash,
      step: clash.length > 1 ? NONE : this.log.defineAt(this.branch.names[world], signed ^ 1),
    };
  }

  /** Traces a closing back to the items from before the mark, and to choices and what was asked. */
  trace(closing: Closing, mark?: BranchMark): Closing {
    const isGiven = (item: Item): boolean =>
      "rule" in item
        ? item.place < (mark?.entries ?? 0) || item.rule === "choice" || item.rule === "asked"
        : item.number < (mark?.frame.edges ?? 0);
    if (closing.items.every(isGiven) && closing.step !== NONE) return closing;
    const support = inOrder(closing.items, (item) => (isGiven(item) ? [] : this.premises(item)));
    const items = support.filter(isGiven);
    const hints = support.filter((item) => !isGiven(item)).map((item) => this.step(item));
    const clause = items.map((item) => this.literal(item) ^ 1);
    return { items, step: this.log.cut(clause, [...hints, closing.step]) };
  }

  private premises(item: Item): readonly Item[] {
    if ("rule" in item) return item.from;
    if (item.match) return item.match.edges;
    return [this.branch.labels[item.from].get(this.branch.names[item.to].origin as number) as Entry];
  }

  private literal(item: Item): number {
    const { names } = this.branch;
    return "rule" in item ? this.log.at(names[item.world], item.signed) : this.log.edge(item, names);
  }

  /** The step that gives the item from its premises. */
  private step(item: Item): number {
    const step =
      this.steps.get(item) ?? ("rule" in item ? this.infer(item) : this.log.justify(item, this.branch.names));
    this.steps.set(item, step);
    return step;
  }

  private infer(entry: Entry): number {
    const { log, tree } = this;
    const { names } = this.branch;
    const here = names[entry.world];
    if (entry.rule === "axiom") return log.axiom(here, entry.signed >> 1);
    if (entry.rule === "pi") return log.pi(here, "body");
    const { world, signed } = entry.from[0] as Entry;
    if (entry.rule === "nu") return log.nu(names[world], signed, here);
    if (entry.rule === "alpha") return log.defineAt(here, signed ^ 1, entry.signed);
    const fork = log.defineAt(here, signed ^ 1, tree.first(signed), tree.second(signed));
    if (entry.closing === undefined) return fork;
    return log.cut(
      [...entry.from.map((item) => this.literal(item) ^ 1), this.literal(entry)],
      [entry.closing, fork],
    );
  }
}
