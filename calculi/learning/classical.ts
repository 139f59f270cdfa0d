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
  isGroup,
  NONE,
  type Pair,
  type ProofLog,
  possibly,
  type Rule,
  Shape,
} from "../../src/toolkit.js";
import type { Traits } from "./analysis.js";
import type { Automaton } from "./automaton.js";
import type { WorldBuilder } from "./builder.js";
import { type Eventuality, encodeGroup } from "./common/groups.js";
import { Encoding } from "./encoding.js";
import { companionOf, companionsIn, lastRuleOf } from "./extensions/companions.js";
import { askedOf } from "./forms.js";
import type { Family } from "./naming/families.js";
import { Successors } from "./naming/successors.js";
import { type Pass, Paths } from "./paths.js";
import type { Clause, Demand, Semantics } from "./search.js";
import type { NormalForms } from "./simplify.js";
import { reachable, type World } from "./worlds.js";

const PAIR_BYTES = 80;

/** Its label is the modality. */
export interface ModalDemand extends Demand {
  /** The pass behind each kept literal. */
  readonly passes: readonly Pass[];
}

interface Diamond {
  readonly modality: number;
  readonly body: readonly number[];
  readonly reflexive: boolean;
  /** Whether any successor will do. */
  readonly trivial: boolean;
  /** The literal of the formula that the logic's own rule has for it, or NONE. */
  readonly companion: number;
}

const needsSuccessors = ({ serial, reflexive }: Traits): boolean => serial && !reflexive;
const needsLoops = (traits: Traits): boolean => traits.needsLoops;

export class Classical implements Semantics<ModalDemand> {
  readonly encoding: Encoding;
  readonly assumptions: readonly number[];
  readonly paths: Paths;
  /** By the literal of a group's diamond. Such a literal makes no demand. */
  readonly eventualities = new Map<number, Eventuality>();
  readonly forLast: ((demand: ModalDemand) => ModalDemand) | undefined;
  private readonly log: ProofLog;
  private readonly successors: Successors | undefined;
  /** By literal. */
  private readonly diamonds: (Diamond | undefined)[] = [];

  /** The successors of the `families` get names. `asked` is what the root must have. */
  constructor(
    private readonly normal: NormalForms,
    automatonOf: (letter: number) => Automaton,
    budget: Budget,
    families?: readonly Family[],
    private readonly asked: readonly number[] = askedOf(normal.problem),
  ) {
    const { problem, grammar, tree, log, forms, bridges } = normal;
    const { table } = problem;
    const roots = normal.roots(asked);
    for (const companion of companionsIn(problem, roots)) roots.push(companion);
    const encoding = new Encoding(tree, roots, estimateCosts(tree), log, budget);
    this.encoding = encoding;
    this.log = log;
    this.paths = new Paths(automatonOf, grammar.converses, tree, encoding, log, budget);
    this.forLast = lastRuleOf(problem.logic)
      ? (demand) => ({ ...demand, own: [...demand.own, this.companion(demand)] })
      : undefined;
    this.assumptions = asked.map((signed) => encoding.literal(forms[signed]));
    const successors =
      families &&
      new Successors(families, encoding, budget, (literal, modality, body) =>
        this.setDiamond(literal, { modality, body, reflexive: false, trivial: false, companion: NONE }),
      );
    this.successors = successors;
    for (const axiom of problem.axioms) {
      const signed = holds(axiom);
      const step = log.cut([forms[signed]], [log.infer("axiom", axiom, [signed]), bridges[signed]]);
      encoding.addGlobal(forms[signed], step);
    }
    for (const modality of grammar.modalities(needsSuccessors)) {
      const successor = possibly(table, modality, fails(FALSE));
      encoding.addGlobal(successor, log.infer("serial", successor >> 1, [successor]));
    }
    encoding.run((literal, signed, shape) => {
      const isNamed = successors?.define(literal, signed);
      if (isGroup(table.modalityNames[tree.modality(signed)])) {
        const eventuality = encodeGroup(literal, signed, encoding, grammar);
        if (eventuality) this.eventualities.set(literal, eventuality);
      } else if (shape === Shape.Nu) this.paths.addBox(literal, signed);
      else if (!isNamed) this.addDiamond(literal, signed);
    });
  }

  private addDiamond(literal: number, signed: number): void {
    const { tree, grammar, problem } = this.normal;
    const [modality, content] = [tree.modality(signed), tree.first(signed)];
    const body = [this.encoding.assumable(content)];
    const { reflexive } = grammar.traits(modality);
    const beside = companionOf(problem, signed);
    const companion = beside === NONE ? NONE : this.encoding.assumable(beside);
    this.setDiamond(literal, { modality, body, reflexive, trivial: content === fails(FALSE), companion });
    if (reflexive) this.encoding.shortcuts[literal] = body;
  }

  private setDiamond(literal: number, diamond: Diamond): void {
    while (this.diamonds.length <= literal) this.diamonds.push(undefined);
    this.diamonds[literal] = diamond;
  }

  companion({ cause }: ModalDemand): number {
    return (this.diamonds[cause] as Diamond).companion;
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
    return this.successors?.spare(demands.reverse()) ?? demands.reverse();
  }

  /**
   *    A₁, …, Aₙ, B ⊢
   *  ──────────────────── K    Then each □Aᵢ is traded for the literal that passed Aᵢ on.
   *   □A₁, …, □Aₙ, ◇B ⊢
   */
  lemma(demand: ModalDemand, core: Core): Clause {
    const open = new Set(core.literals);
    for (const literal of demand.own) open.delete(literal);
    const used = demand.passes.filter((pass) => open.delete(pass.payload));
    const last = this.forLast && demand.own.length > 1 ? lastRuleOf(this.normal.problem.logic) : undefined;
    const premise = this.successors?.premise(demand.cause, used, core.step) ?? core.step;
    return this.excluded(last ?? "K", [demand.cause], used, premise);
  }

  /** The clause that no world has these diamonds and the sources of these passes, by a rule that speaks of their boxes. */
  excluded(
    rule: Rule,
    causes: readonly number[],
    used: readonly Pass[],
    premises: number | number[],
  ): Clause {
    const { meanings } = this.encoding;
    const sequent = causes.map((cause) => meanings[cause] ^ 1);
    const clause = causes.map((cause) => cause ^ 1);
    for (const { box, source } of used) {
      sequent.push(box ^ 1);
      clause.push(source ^ 1);
    }
    const modal = this.log.infer(rule, sequent[0] >> 1, sequent, premises);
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
    const { table } = this.normal.problem;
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
        const letter = table.letterOf(modality);
        if (!access.has(letter >> 1)) access.set(letter >> 1, []);
        access.get(letter >> 1)?.push(letter & 1 ? [target, place] : [place, target]);
      });
      return this.encoding.trueAtoms(world.literals);
    });
    for (const modality of this.normal.grammar.modalities(needsLoops)) {
      table.budget.claim(PAIR_BYTES * found.length);
      const pairs = access.get(modality) ?? [];
      const sighted = new Set(pairs.map(([from]) => from));
      for (const place of found.keys()) if (!sighted.has(place)) pairs.push([place, place]);
      access.set(modality, pairs);
    }
    const named = [...access].map(([modality, pairs]): [string, Pair[]] => [
      table.modalityNames[modality],
      pairs,
    ]);
    return { version: EVIDENCE_VERSION, worlds, access: Object.fromEntries(named) };
  }
}
