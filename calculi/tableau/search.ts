/**
 * The search for a closed tableau, depth first.
 *
 * It is fair, as in Heilala's Definition 3.3.2: between two new worlds only finitely many rules apply, and
 * worlds are made in the order in which they were asked for. So every branch of a valid formula closes. When
 * one does, the search jumps back over the forks that played no part. A branch that stays open is folded
 * from time to time, until it gives a finite model.
 */

import {
  type Budget,
  estimateCosts,
  FoldSchedule,
  FormulaRows,
  fails,
  fold,
  holds,
  isAbsurd,
  LabelledLog,
  type Match,
  type Outcome,
  type Problem,
  SignedTree,
} from "../../src/toolkit.js";
import { Branch, type BranchMark, type Entry } from "./branch.js";
import { type Closing, Closings } from "./closing.js";

/** A β-entry whose second side has not been tried. */
interface Fork {
  readonly entry: Entry;
  readonly second: number;
  readonly mark: BranchMark;
}

export class TableauSearch {
  private readonly tree: SignedTree;
  private readonly log: LabelledLog;
  private readonly branch: Branch;
  private readonly closings: Closings;
  private readonly costs: readonly number[];
  private readonly open: Fork[] = [];
  private readonly folds = new FoldSchedule();

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
  ) {
    this.tree = new SignedTree(problem.table, false);
    this.log = new LabelledLog(this.tree, problem.certify, budget);
    this.branch = new Branch(problem, this.tree, budget);
    this.closings = new Closings(this.branch, this.tree, this.log);
    this.costs = estimateCosts(this.tree);
    this.branch.addWorld(this.log.root);
    for (const signed of [...problem.premises.map(holds), fails(problem.formula)])
      this.branch.add(0, signed, "asked", []);
  }

  /** Pauses once the budget has reached that effort. */
  runUntil(effort: number): Outcome | undefined {
    const { problem, branch, log, folds } = this;
    const rules = branch.frame.instances.length;
    while (this.budget.effort() < effort) {
      branch.saturate();
      if (branch.clash) {
        const last = this.backjump(this.closings.ofClash(branch.clash));
        if (!last) continue;
        const proof = problem.certify ? log.proof(last.step, [], new FormulaRows(problem.table)) : undefined;
        return { status: "valid", proof, rules };
      }
      if (this.beta()) continue;
      const demand = this.nextDemand();
      if (!demand || folds.isDue(branch.frame.worlds)) {
        const countermodel = fold(this.tree, branch.frame, branch.labels, this.budget);
        if (countermodel) return { status: "invalid", countermodel, rules };
      }
      this.addWorld(demand as Entry | Match);
    }
    return undefined;
  }

  /** Applies the β rule, by preference where one side closes at once. Returns false if it applies nowhere. */
  private beta(): boolean {
    const { branch, tree, costs } = this;
    let oldest: Entry | undefined;
    this.budget.work(10 * (branch.forks.length - branch.forksDone));
    for (let at = branch.forksDone; at < branch.forks.length; at++) {
      const entry = branch.forks[at];
      const label = branch.labels[entry.world];
      const sides = [tree.first(entry.signed), tree.second(entry.signed)];
      if (label.has(sides[0]) || label.has(sides[1])) {
        if (!oldest) branch.forksDone = at + 1;
        continue;
      }
      const closed = sides.findIndex((side) => label.has(side ^ 1) || isAbsurd(side));
      if (closed >= 0) {
        const opposite = label.get(sides[closed] ^ 1);
        const closing = opposite
          ? undefined
          : this.log.defineAt(branch.names[entry.world], sides[closed] ^ 1);
        branch.add(entry.world, sides[1 - closed], "beta", opposite ? [entry, opposite] : [entry], closing);
        return true;
      }
      oldest ??= entry;
    }
    if (!oldest) return false;
    const [first, second] = [tree.first(oldest.signed), tree.second(oldest.signed)].sort(
      (a, b) => costs[a] - costs[b],
    );
    this.open.push({ entry: oldest, second, mark: branch.mark() });
    branch.add(oldest.world, first, "choice", [oldest]);
    return true;
  }

  /** The oldest demand for a world that none of the branch's worlds meets. */
  private nextDemand(): Entry | Match | undefined {
    const { branch, tree } = this;
    const { frame, labels } = branch;
    while (branch.demandsDone < branch.demands.length) {
      const demand = branch.demands[branch.demandsDone++];
      const isMet =
        "instance" in demand
          ? frame.between(demand.x, demand.instance.demands, demand.y)
          : frame
              .along(demand.world, 2 * tree.modality(demand.signed))
              .some(({ to }) => labels[to].has(tree.first(demand.signed)));
      if (!isMet) return demand;
    }
    return undefined;
  }

  /** The π rule, and the rules of the conditions that ask for a world. */
  private addWorld(demand: Entry | Match): void {
    const { branch, tree, log } = this;
    const { frame, names } = branch;
    this.budget.step();
    if ("instance" in demand) {
      const { instance, x, y } = demand;
      const middle = branch.addWorld(log.name(instance, names[x], names[y]));
      frame.connect(x, instance.demands[0], middle, demand);
      frame.connect(middle, instance.demands[1], y, demand);
    } else {
      const witness = branch.addWorld(log.name(demand.signed, names[demand.world]));
      frame.connect(demand.world, 2 * tree.modality(demand.signed), witness);
      branch.add(witness, tree.first(demand.signed), "pi", [demand]);
    }
  }

  /** Takes the second side of the last fork that the closing rests on. With none, returns the last closing. */
  private backjump(clash: Closing): Closing | undefined {
    const { branch } = this;
    let closing = clash;
    for (let fork = this.open.pop(); fork !== undefined; fork = this.open.pop()) {
      const { entry, second, mark } = fork;
      closing = this.closings.trace(closing, mark);
      this.budget.work(20 * closing.items.length);
      branch.undo(mark);
      const others = closing.items.filter((item) => !("rule" in item) || item.place !== mark.entries);
      if (others.length === closing.items.length) continue;
      branch.add(entry.world, second, "beta", [entry, ...others], closing.step);
      return undefined;
    }
    return this.closings.trace(closing);
  }
}
