/**
 * IPC and the constructive modal logics. A world passes its hypotheses to a later world, and to an accessible one what
 * crosses the modality m: the bodies of the boxes [n] with m ⊑ n in CK and CT, those boxes in IS4, and all in PLL.
 *
 *   a world in which                 demands one with                unless it relies on   lemma
 *   A ⊃ B fails                      its hypotheses, A, not B        A and not B           ⊃R
 *   [m]A fails                       what crosses m, not A           not A                 □R
 *   ⟨m⟩A holds, ⟨n⟩C fails, m ⊑ n    what crosses m, A, not ⟨n⟩C     A                     ◇L
 *
 * CK and CT have C for the last ⟨n⟩C, and in CK a world meets no modal demand by itself.
 */

import {
  type Budget,
  type Core,
  type Countermodel,
  estimateCosts,
  holds,
  isModal,
  Kind,
  NONE,
  type Problem,
  type ProofLog,
  Shape,
  SignedTree,
} from "../../src/toolkit.js";
import { birelationalModel } from "./birelational.js";
import type { WorldBuilder } from "./builder.js";
import { Encoding } from "./encoding.js";
import { askedOf } from "./forms.js";
import type { Clause, Demand, Semantics } from "./search.js";
import { BY_ORDER, Systems } from "./systems.js";
import type { World } from "./worlds.js";

/** What a world passes on, and where that is the bodies of its boxes, those boxes. */
interface Crossing {
  readonly kept: readonly number[];
  readonly boxes: readonly number[] | undefined;
}

export type ConstructiveDemand = Demand & Crossing;

export class Constructive implements Semantics<ConstructiveDemand> {
  readonly encoding: Encoding;
  readonly assumptions: readonly number[];
  private readonly systems: Systems;
  /** By literal: the kind of its formula. A doubled box or diamond is just its body, and counts as a conjunction. */
  private readonly kinds: Kind[];
  /** By modal literal: that of its body, in a list of its own. */
  private readonly bodies: (readonly number[] | undefined)[] = [];

  constructor(
    problem: Problem,
    private readonly log: ProofLog,
    private readonly budget: Budget,
  ) {
    const { table } = problem;
    const tree = new SignedTree(table, true);
    const asked = askedOf(problem);
    const roots = problem.axioms.length > 0 ? asked.concat(problem.axioms.map(holds)) : asked;
    const encoding = new Encoding(tree, roots, estimateCosts(tree), log, budget);
    this.encoding = encoding;
    this.systems = new Systems(problem);
    this.assumptions = asked.map((signed) => encoding.literal(signed));
    for (const axiom of problem.axioms) {
      encoding.addGlobal(holds(axiom), log.infer("axiom", axiom, [holds(axiom)]));
    }
    encoding.run((literal, signed, shape) => {
      const first = encoding.assumable(tree.first(signed));
      if (shape !== Shape.Later) return this.addModal(literal, signed, shape, first);
      const second = encoding.assumable(tree.second(signed));
      encoding.addClause([literal ^ 1, second], log.define(signed ^ 1, tree.second(signed)));
      encoding.shortcuts[literal] = [first, second];
    });
    this.kinds = encoding.meanings.map((signed) =>
      this.isDoubled(signed >> 1) ? Kind.And : table.kind[signed >> 1],
    );
    for (let hypothesis = 0; hypothesis < this.kinds.length; hypothesis += 2) {
      encoding.remembered[hypothesis] = true;
    }
  }

  /** Is it □□A or ◇◇A, of one transitive modality? Those are □A and ◇A, and make no demands of their own. */
  private isDoubled(formula: number): boolean {
    const { kind, left, right } = this.encoding.tree.table;
    return (
      isModal(kind[formula]) &&
      kind[left[formula]] === kind[formula] &&
      right[left[formula]] === right[formula] &&
      this.systems.of(right[formula]).keeps !== "bodies"
    );
  }

  private addModal(literal: number, signed: number, shape: Shape, first: number): void {
    const { encoding, log, bodies } = this;
    const body = encoding.tree.first(signed);
    const { reflexive } = this.systems.of(encoding.tree.modality(signed));
    while (bodies.length <= literal) bodies.push(undefined);
    bodies[literal] = [first];
    if (shape === Shape.Nu) {
      encoding.remembered[literal] = true;
      if (!reflexive) return;
      encoding.addClause([literal ^ 1, first], log.define(signed ^ 1, body));
      encoding.oblige(literal, [first]);
    } else if (this.isDoubled(signed >> 1)) {
      const rule = signed & 1 ? "box-right" : "diamond-left";
      encoding.addClause(
        [literal ^ 1, first],
        log.infer(rule, signed >> 1, [signed ^ 1, body], log.cut([body, body ^ 1], [])),
      );
      encoding.oblige(literal, [first]);
    } else if (reflexive) encoding.shortcuts[literal] = bodies[literal];
  }

  private modalityOf(literal: number): number {
    return this.encoding.tree.modality(this.encoding.meanings[literal]);
  }

  private bodyOf(literal: number): readonly number[] {
    return this.bodies[literal] as readonly number[];
  }

  demands({ literals, size, relied }: WorldBuilder): ConstructiveDemand[] {
    const { kinds, systems } = this;
    const hypotheses: number[] = [];
    const boxes: number[] = [];
    const goals: number[] = [];
    const causes: number[] = [];
    const diamonds: number[] = [];
    for (let i = 0; i < size; i++) {
      const literal = literals[i];
      const kind = kinds[literal];
      if ((literal & 1) === 0) hypotheses.push(literal);
      if (kind < Kind.Implies) continue;
      if ((kind === Kind.Diamond) === ((literal & 1) === 1)) {
        if (kind !== Kind.Implies) (kind === Kind.Box ? boxes : goals).push(literal);
      } else if (!this.encoding.shortcuts[literal]?.every((part) => relied[part] !== 0))
        (kind === Kind.Diamond ? diamonds : causes).push(literal);
    }
    const all: Crossing = { kept: hypotheses, boxes: undefined };
    const crossings: Crossing[] = [];
    const demands: ConstructiveDemand[] = [];
    const demand = (cause: number, modality: number, goal: number, own: readonly number[]): void => {
      crossings[modality] ??= systems.of(modality).keeps === "all" ? all : this.crossing(boxes, modality);
      const { kept, boxes: sources } = crossings[modality];
      demands.push({ kept, boxes: sources, own, cause, label: systems.label(modality, goal) });
    };
    for (const cause of causes) {
      if (kinds[cause] === Kind.Box) demand(cause, this.modalityOf(cause), NONE, this.bodyOf(cause));
      else {
        const own = this.encoding.shortcuts[cause] as number[];
        demands.push({ kept: hypotheses, boxes: undefined, own, cause, label: BY_ORDER });
      }
    }
    for (const cause of diamonds) {
      this.budget.work(20 * goals.length);
      const modality = this.modalityOf(cause);
      const passesBodies = systems.of(modality).keeps === "bodies";
      for (const goal of goals) {
        if (systems.isSubsumed(modality, this.modalityOf(goal)))
          demand(cause, modality, goal, [this.bodyOf(cause)[0], passesBodies ? this.bodyOf(goal)[0] : goal]);
      }
    }
    return demands;
  }

  private crossing(all: readonly number[], modality: number): Crossing {
    this.budget.work(all.length);
    const boxes = all.filter((box) => this.systems.isSubsumed(modality, this.modalityOf(box)));
    if (this.systems.of(modality).keeps === "boxes") return { kept: boxes, boxes: undefined };
    return { kept: boxes.map((box) => this.bodyOf(box)[0]), boxes };
  }

  /**
   *    K, A ⊢ B            K ⊢ A            K, A ⊢ ◇C
   *  ─────────── ⊃R     ──────── □R      ──────────── ◇L    K is what the core has of the kept literals.
   *   K ⊢ A ⊃ B           K ⊢ □A           K, ◇A ⊢ ◇C
   */
  lemma({ kept, boxes, own, cause, label }: ConstructiveDemand, core: Core): Clause {
    const { meanings } = this.encoding;
    const used = core.literals.filter((literal) => !own.includes(literal));
    const open = boxes && new Set(used);
    const clause = (boxes?.filter((_, at) => open?.delete(kept[at])) ?? used).map((literal) => literal ^ 1);
    clause.push(cause ^ 1);
    const goal = this.systems.goalOf(label);
    if (goal !== NONE) clause.push(goal ^ 1);
    const rule = label === BY_ORDER ? "implies-right" : goal === NONE ? "box-right" : "diamond-left";
    const sequent = clause.map((literal) => meanings[literal]);
    return { clause, step: this.log.infer(rule, meanings[cause] >> 1, sequent, core.step) };
  }

  conclude(core: Core): number {
    return core.step;
  }

  countermodel(root: World): Countermodel {
    return birelationalModel(root, this.encoding, this.kinds, this.systems, this.budget);
  }
}
