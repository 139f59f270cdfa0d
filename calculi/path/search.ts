/**
 * Searches for a multiplicity and an admissible realization under which every irreducible path is closed
 * (Heilala, chapter 4). They grow on demand, and a SAT solver says whether a path is still open. If one is,
 * the instances that it lacks are added, with the π-nodes that its closure used as ρ. If it lacks none, or
 * can be folded, it gives a countermodel.
 */

import {
  type Budget,
  type Countermodel,
  conditionsOf,
  type Edge,
  FoldSchedule,
  FormulaRows,
  fails,
  fold,
  holds,
  type Instance,
  inOrder,
  isSerial,
  LabelledLog,
  type Outcome,
  type Problem,
  possibly,
  SignedTree,
  Solver,
  TRUE,
} from "../../src/toolkit.js";
import { realizationOf } from "./realization.js";
import { IndexedTree, type Node, type World } from "./tree.js";
import { type Lack, Walk } from "./walk.js";

export class PathSearch {
  private readonly tree: SignedTree;
  private readonly log: LabelledLog;
  private readonly indexed: IndexedTree;
  private readonly conditions: readonly Instance[];
  /** The signed formulas of every world. Seriality is one, ⟨i⟩⊤, and has its condition beside it. */
  private readonly axioms = new Map<number, Instance | undefined>();
  private readonly axiomInstances = new Map<World, Node[]>();
  private readonly roots: readonly Node[];
  private readonly schedule = new FoldSchedule();

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
  ) {
    this.tree = new SignedTree(problem.table, false);
    this.log = new LabelledLog(this.tree, problem.certify, budget);
    this.indexed = new IndexedTree(this.tree, this.log, budget);
    this.conditions = conditionsOf(problem);
    for (const axiom of problem.axioms) this.axioms.set(holds(axiom), undefined);
    const nameOf = ({ modalities }: Instance): string => problem.table.modalityNames[modalities[0]];
    for (const serial of this.conditions.filter(isSerial).sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1))) {
      this.axioms.set(possibly(problem.table, serial.modalities[0], holds(TRUE)), serial);
    }
    const world: World = { name: this.log.root, atoms: new Map() };
    this.roots = [fails(problem.formula), ...problem.premises.map(holds)].map((signed) =>
      this.indexed.grow(signed, world),
    );
    world.node = this.roots[0];
  }

  run(): Outcome {
    const { indexed, budget } = this;
    const assumptions = this.roots.map(({ literal }) => literal);
    // The solver has room for a fixed number of variables, so it is made anew whenever they double.
    for (;;) {
      const room = indexed.meanings.length;
      const solver = new Solver(room, this.log, budget);
      for (let added = 0; indexed.meanings.length <= 2 * room; ) {
        for (; added < indexed.clauses.length; added++)
          solver.addClause(indexed.clauses[added].literals, indexed.clauses[added].step);
        budget.work(10 * room);
        const core = solver.solve(assumptions);
        if (core) return this.proved(core.step);
        const { walk, found } = budget.temporarily(() => this.walk(solver.values));
        if (!Array.isArray(found)) return { status: "invalid", countermodel: found, rules: indexed.size };
        const supplied = new Set<string>();
        for (const lack of found) this.supply(lack, walk, supplied);
      }
    }
  }

  private walk(values: Int8Array): { walk: Walk; found: Lack[] | Countermodel } {
    const instance = (axiom: number, world: World): Node | undefined =>
      this.axiomInstances.get(world)?.find(({ signed }) => signed === axiom);
    const walk = new Walk(this.tree, this.conditions, [...this.axioms.keys()], instance, values, this.budget);
    walk.begin(this.roots);
    for (;;) {
      const lacks = walk.saturate();
      if (lacks.length > 0) return { walk, found: lacks };
      const diamond = walk.nextDiamond();
      if (!diamond || this.schedule.isDue(walk.frame.worlds)) {
        const countermodel = fold(this.tree, walk.frame, walk.labels, this.budget);
        if (countermodel) return { walk, found: countermodel };
      }
      walk.open(diamond as Node);
    }
  }

  /** Adds an instance, unless this round has put the same formula at that world. */
  private supply(lack: Lack, walk: Walk, supplied: Set<string>): void {
    const [signed, world] =
      "box" in lack
        ? [this.tree.first(lack.box.signed), walk.worlds[lack.edge.to]]
        : [lack.axiom, lack.world];
    const key = `${signed} ${world.name.serial}`;
    if (supplied.has(key)) return;
    supplied.add(key);
    this.budget.step();
    if ("box" in lack) this.instantiate(lack.box, lack.edge, walk);
    else {
      const instance = this.indexed.grow(signed, world, undefined, [world]);
      this.axiomInstances.set(world, [...(this.axiomInstances.get(world) ?? []), instance]);
      this.require(instance, [], this.proveAxiom(signed, world));
    }
  }

  private instantiate(box: Node, edge: Edge, { worlds }: Walk): void {
    const { log } = this;
    const names = worlds.map(({ name }) => name);
    const edges = inOrder([edge], ({ match }) => match?.edges ?? []);
    const needs = new Set([
      ...edges.filter(({ match }) => !match).map(({ to }) => worlds[to]),
      worlds[edge.to],
    ]);
    const instance = this.indexed.grow(this.tree.first(box.signed), worlds[edge.to], box, [...needs]);
    const hints = [
      ...edges.map((each) => log.justify(each, names)),
      log.nu(names[edge.from], box.signed, names[edge.to]),
    ];
    this.require(instance, [box], hints);
  }

  /** An instance is on a path that has its parent and all of ρ. A π-node is there just if its parent is. */
  private require(instance: Node, parent: readonly Node[], hints: readonly number[]): void {
    const diamonds = (instance.needs as World[]).flatMap(({ node }) => node?.parent ?? []);
    const given = [...parent, ...diamonds];
    const literals = [...given.map(({ literal }) => literal ^ 1), instance.literal];
    this.indexed.require(instance, given, this.log.learn(literals, literals.length, hints, hints.length));
  }

  /** The hints that give an axiom at a world. */
  private proveAxiom(signed: number, { name }: World): number[] {
    const { log } = this;
    const serial = this.axioms.get(signed);
    if (!serial) return [log.axiom(name, signed >> 1)];
    const successor = log.name(serial, name, name);
    const edge = log.condition(
      serial,
      [name, name, successor],
      [],
      log.sees(name, serial.modalities[0], successor),
    );
    return [edge, log.defineAt(successor, holds(TRUE)), log.nu(name, signed ^ 1, successor)];
  }

  private proved(last: number): Outcome {
    const { indexed, problem } = this;
    if (!problem.certify) return { status: "valid", rules: indexed.size };
    const rows = new FormulaRows(problem.table);
    const used: Node[] = [];
    const proof = this.log.proof(last, indexed.meanings, rows, (step) => {
      const subject = indexed.subjects.get(step);
      if (subject) used.push(subject);
    });
    proof.realization = realizationOf(used, this.roots, [...this.axioms.keys()], indexed, rows, this.budget);
    return { status: "valid", proof, rules: indexed.size };
  }
}
