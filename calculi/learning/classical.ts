/**
 * Classical logics. A world that relies on a diamond demands a world with the diamond's body and with all
 * that its boxes pass on. If there is none, the K rule rules out the diamond and the boxes in the core.
 */

import {
  type Budget,
  type Core,
  type Countermodel,
  EVIDENCE_VERSION,
  estimateCosts,
  FALSE,
  fails,
  holds,
  NONE,
  type Pair,
  type Problem,
  type ProofLog,
  possibly,
  Shape,
  SignedTree,
} from "../../src/toolkit.js";
import type { Automaton } from "./automaton.js";
import type { WorldBuilder } from "./builder.js";
import { Encoding } from "./encoding.js";
import type { Grammar } from "./grammar.js";
import { type Pass, Paths } from "./paths.js";
import type { Demand, Semantics } from "./search.js";
import { NormalForms } from "./simplify.js";
import { reachable, type World } from "./worlds.js";

/** Its label is the modality. */
interface ModalDemand extends Demand {
  /** The pass behind each kept literal. */
  readonly passes: readonly Pass[];
}

interface Diamond {
  readonly modality: number;
  readonly body: readonly [number];
  readonly reflexive: boolean;
  /** Whether any successor will do. */
  readonly trivial: boolean;
}

export class Classical implements Semantics<ModalDemand> {
  readonly encoding: Encoding;
  readonly assumptions: readonly number[];
  private readonly normal: NormalForms;
  private readonly paths: Paths;
  /** By literal. */
  private readonly diamonds: (Diamond | undefined)[] = [];
  /** The premises and the failing formula, as they were asked. */
  private readonly asked: number[];

  constructor(
    private readonly problem: Problem,
    private readonly grammar: Grammar,
    automatonOf: (letter: number) => Automaton,
    private readonly log: ProofLog,
    budget: Budget,
  ) {
    const { table } = problem;
    const tree = new SignedTree(table, false);
    this.normal = new NormalForms(problem, grammar, tree, log, budget);
    const { forms, bridges } = this.normal;
    this.asked = [...problem.premises.map(holds), fails(problem.formula)];
    const roots = [...this.asked, ...problem.axioms.map(holds)].map((signed) => forms[signed]);
    const encoding = new Encoding(tree, roots, estimateCosts(tree), log, budget);
    this.encoding = encoding;
    this.paths = new Paths(automatonOf, tree, encoding, log, budget);
    this.assumptions = this.asked.map((signed) => encoding.literal(forms[signed]));
    for (const axiom of problem.axioms) {
      const signed = holds(axiom);
      const step = log.cut([forms[signed]], [log.infer("axiom", axiom, [signed]), bridges[signed]]);
      encoding.addGlobal(forms[signed], step);
    }
    for (const modality of grammar.serialModalities()) {
      const successor = possibly(table, modality, fails(FALSE));
      encoding.addGlobal(successor, log.infer("serial", successor >> 1, [successor]));
    }
    encoding.run((literal, signed, shape) => {
      if (shape === Shape.Nu) this.paths.addBox(literal, signed);
      else this.addDiamond(literal, tree.modality(signed), tree.first(signed));
    });
  }

  private addDiamond(literal: number, modality: number, content: number): void {
    const body: [number] = [this.encoding.assumable(content)];
    while (this.diamonds.length <= literal) this.diamonds.push(undefined);
    const { reflexive } = this.grammar.traits(modality);
    this.diamonds[literal] = { modality, body, reflexive, trivial: content === fails(FALSE) };
    if (reflexive) this.encoding.shortcuts[literal] = body;
  }

  demands({ literals, size, relied }: WorldBuilder): ModalDemand[] {
    const { diamonds } = this;
    const { passes } = this.paths;
    const demands: ModalDemand[] = [];
    // By modality. Going backward meets the serial diamonds last, when it is known if they are needed.
    const bundles: ({ kept: number[]; passes: Pass[] } | undefined)[] = [];
    for (let i = size - 1; i >= 0; i--) {
      const cause = literals[i];
      const diamond = cause < diamonds.length ? diamonds[cause] : undefined;
      if (diamond === undefined || (diamond.reflexive && relied[diamond.body[0]])) continue;
      if (diamond.trivial && bundles[diamond.modality]) continue;
      const bundle = bundles[diamond.modality] ?? { kept: [], passes: [] };
      bundles[diamond.modality] = bundle;
      demands.push({
        kept: bundle.kept,
        passes: bundle.passes,
        own: diamond.body,
        cause,
        label: diamond.modality,
      });
    }
    for (let i = 0; i < size && demands.length > 0; i++) {
      const passed = literals[i] < passes.length ? passes[literals[i]] : undefined;
      if (passed === undefined) continue;
      for (const pass of passed) {
        bundles[pass.modality]?.kept.push(pass.payload);
        bundles[pass.modality]?.passes.push(pass);
      }
    }
    return demands.reverse();
  }

  /**
   *    A₁, …, Aₙ, B ⊢
   *  ──────────────────── K    Then each □Aᵢ is traded for the literal that passed Aᵢ on.
   *   □A₁, …, □Aₙ, ◇B ⊢
   */
  lemma(demand: ModalDemand, core: Core): { clause: number[]; step: number } {
    const { meanings } = this.encoding;
    const open = new Set(core.literals);
    open.delete(demand.own[0]);
    const used = demand.passes.filter((pass) => open.delete(pass.payload));
    const diamond = meanings[demand.cause];
    const modal = this.log.infer(
      "K",
      diamond >> 1,
      [diamond ^ 1, ...used.map((pass) => pass.box ^ 1)],
      core.step,
    );
    const clause = [demand.cause ^ 1, ...used.map((pass) => pass.source ^ 1)];
    if (used.every((pass) => pass.step === NONE)) return { clause, step: modal };
    const hints = [...used.map((pass) => pass.step), modal];
    return { clause, step: this.log.learn(clause, clause.length, hints, hints.length) };
  }

  conclude(core: Core): number {
    const open = new Set(core.literals);
    const used = this.asked.filter((_, index) => open.delete(this.assumptions[index]));
    const hints = [...used.map((signed) => this.normal.bridges[signed]), core.step];
    return this.log.cut(
      used.map((signed) => signed ^ 1),
      hints,
    );
  }

  countermodel(root: World): Countermodel {
    const { table } = this.problem;
    const { found, places } = reachable(root);
    const access = new Map<number, Pair[]>();
    const worlds = found.map((world, place) => {
      table.budget.work(20 * world.successors.length);
      const linked = new Set<number>();
      world.successors.forEach((successor, index) => {
        const modality = world.labels[index];
        const target = places[successor.slot];
        if (linked.has(modality * found.length + target)) return;
        linked.add(modality * found.length + target);
        if (!access.has(modality)) access.set(modality, []);
        access.get(modality)?.push([place, target]);
      });
      return this.encoding.trueAtoms(world.literals);
    });
    const named = [...access].map(([modality, pairs]): [string, Pair[]] => [
      table.modalityNames[modality],
      pairs,
    ]);
    return { version: EVIDENCE_VERSION, worlds, access: Object.fromEntries(named) };
  }
}
