/** Checks a list of lemmas over formulas. Each holds at every world of every model of the axioms. */

import type { Budget } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import type { Pair } from "../../core/evidence.js";
import { isSerial } from "../../core/frames.js";
import { instancesFor, type Logic } from "../../core/logics.js";
import { fails, holds } from "../../core/signed.js";
import { FALSE, isModal, Kind } from "../../core/table.js";
import { Closure } from "../models/closure.js";
import { ensure, type Fields, list, Refusal } from "../refusal.js";
import { readFormulas } from "./formulas.js";
import { isLeft, LemmaChecker, type Sequent, type Used, within } from "./sequents.js";

export function checkLemmas(problem: Problem, proof: Fields, budget: Budget): Used {
  const checker = new Checker(problem, readFormulas(problem, proof.formulas, budget), budget);
  return checker.check(proof.lemmas, (signed) => signed);
}

/** A box or a diamond of a signed formula: whether it speaks of every world, and the step that it takes. */
type Link = readonly [every: boolean, letter: number];

const FRAME_ROUNDS = 3;

/** By logic: the latest pairs of chains that were found to meet. The same few come up in every proof. */
const meeting = new WeakMap<Logic, Set<string>>();
const MOST_REMEMBERED = 1000;

class Checker extends LemmaChecker {
  private readonly axioms = new Set(this.problem.axioms);

  protected rule(lemma: Fields, sequent: Sequent): void {
    const { constructive, name } = this.problem.logic;
    const principal = this.item(lemma.formula);
    const { rule } = lemma;
    if (rule === "definition") {
      const defined = this.definitions(principal).some((definition) => within(definition, sequent));
      ensure(defined, "it is no definition of its formula");
    } else if (rule === "axiom") {
      ensure(
        this.axioms.has(principal) && sequent.includes(fails(principal)),
        "it is no axiom of the problem",
      );
      this.usedAxioms.push(principal);
    } else if (rule === "frame" && !constructive) this.frame(sequent, principal);
    else if (rule === "serial" && !constructive) this.serial(sequent, principal);
    else {
      let allowed: Sequent;
      if (rule === "K" && !constructive) allowed = this.ruleK(sequent, principal);
      else if (rule === "implies-right" && constructive) allowed = this.impliesRight(sequent, principal);
      else if (rule === "box-right" && constructive) allowed = this.boxRight(sequent, principal);
      else if (rule === "diamond-left" && constructive) allowed = this.diamondLeft(sequent, principal);
      else throw new Refusal(`${name} has no such rule`);
      const from = list(lemma.from, "from");
      ensure(from.length === 1, "the rule takes one premise");
      ensure(
        within(this.earlier(from[0]), allowed),
        "its premise has a formula that the rule does not allow",
      );
    }
  }

  // The rules with a premise. Each returns the largest premise that gives its conclusion.

  /**
   *     Γ, A ⊢ B
   *  ─────────────── ⊃R    Δ is dropped: it need not fail where A holds.
   *   Γ ⊢ A ⊃ B, Δ
   */
  private impliesRight(sequent: Sequent, principal: number): Sequent {
    const { kind, left, right } = this.problem.table;
    ensure(
      kind[principal] === Kind.Implies && sequent.includes(fails(principal)),
      "⊃R concludes an implication",
    );
    return [...sequent.filter(isLeft), holds(left[principal]), fails(right[principal])];
  }

  /**
   *       □Γ ⊢ A
   *  ───────────────── □R
   *   □Γ, Γ′ ⊢ □A, Δ
   */
  private boxRight(sequent: Sequent, principal: number): Sequent {
    const { kind, left } = this.problem.table;
    ensure(kind[principal] === Kind.Box && sequent.includes(fails(principal)), "□R concludes a box");
    return [...this.lasting(sequent), fails(left[principal])];
  }

  /**
   *     □Γ, A ⊢ ◇C
   *  ────────────────── ◇L    The right side is ◇C alone. PLL keeps Γ′ too.
   *   □Γ, Γ′, ◇A ⊢ ◇C
   */
  private diamondLeft(sequent: Sequent, principal: number): Sequent {
    const { kind, left } = this.problem.table;
    const goals = sequent.filter((signed) => !isLeft(signed));
    ensure(kind[principal] === Kind.Diamond && sequent.includes(holds(principal)), "◇L opens a diamond");
    ensure(goals.length === 1 && kind[goals[0] >> 1] === Kind.Diamond, "◇L concludes one diamond");
    return [...this.lasting(sequent), holds(left[principal]), goals[0]];
  }

  /** The hypotheses that hold at accessible worlds too. */
  private lasting(sequent: Sequent): Sequent {
    const { table, logic } = this.problem;
    const lax = logic.operators === "lax";
    return sequent.filter((signed) => isLeft(signed) && (lax || table.kind[signed >> 1] === Kind.Box));
  }

  /**
   *      Γ, A ⊢ Δ              Γ ⊢ A, Δ
   *  ───────────────       ─────────────── K    All of one modality.
   *   □Γ, ◇A ⊢ ◇Δ           □Γ ⊢ □A, ◇Δ
   */
  private ruleK(sequent: Sequent, principal: number): Sequent {
    const { kind, left, right } = this.problem.table;
    const witness = kind[principal] === Kind.Diamond ? holds(principal) : fails(principal);
    ensure(
      isModal(kind[principal]) && sequent.includes(witness),
      "K needs a ◇ on the left or a □ on the right",
    );
    const universal = (signed: number): boolean =>
      kind[signed >> 1] === (isLeft(signed) ? Kind.Box : Kind.Diamond) &&
      right[signed >> 1] === right[principal];
    return [witness, ...sequent.filter(universal)].map((signed) => 2 * left[signed >> 1] + (signed & 1));
  }

  /** □⊥ ⊢, for a serial modality. */
  private serial(sequent: Sequent, principal: number): void {
    const { table, logic } = this.problem;
    const isBlind = table.kind[principal] === Kind.Box && table.left[principal] === FALSE;
    ensure(isBlind && sequent.includes(holds(principal)), "seriality refutes a box of false");
    const letter = table.letterOf(table.right[principal]);
    const serial = instancesFor(logic, table, [letter >> 1]).filter(isSerial);
    ensure(
      serial.some(({ demands }) => demands[0] === letter),
      `the modality is not serial in ${logic.name}`,
    );
  }

  /**
   * The frame axioms, such as □A ⊢ □□A. A world that refuted the sequent would have one chain of boxes and
   * diamonds around the principal formula A, and another around ¬A. Give each diamond a new world, close the
   * frame, and let each box go along it, a few times over. If the two chains end at one world, none can.
   */
  private frame(sequent: Sequent, principal: number): void {
    const { table, logic } = this.problem;
    ensure(
      sequent.length === 2 && isLeft(sequent[0]) !== isLeft(sequent[1]),
      "it is no frame axiom for its formula",
    );
    const chains = sequent.map((signed) => this.chain(signed, principal));
    let key = "";
    for (const chain of chains) {
      for (const [every, letter] of chain)
        key += `${every ? "[" : "<"}${letter & 1}${table.modalityNames[letter >> 1]}\n`;
      key += "\n";
    }
    const known = meeting.get(logic) ?? new Set();
    if (known.has(key)) return;
    const instances = instancesFor(
      logic,
      table,
      chains.flat().map(([, letter]) => letter >> 1),
    );
    const pairs: [modality: number, Pair[]][] = [];
    const witnesses = new Map<string, number>();
    const witness = (key: string, world: number, letter: number): number => {
      const next = pairs.length + 1;
      if (!witnesses.has(key))
        witnesses.set(key, pairs.push([letter >> 1, [letter & 1 ? [next, world] : [world, next]]]));
      this.budget.claim(100);
      return witnesses.get(key) as number;
    };
    for (let round = 0; round < FRAME_ROUNDS; round++) {
      const closure = new Closure(pairs.length + 1, pairs, round === 0 ? [] : instances, this.budget);
      const [one, other] = chains.map((chain, side) =>
        chain.reduce(
          (worlds, [every, letter], place) =>
            every
              ? closure.next(worlds, letter)
              : worlds.map((world) => witness(`${side} ${place} ${world}`, world, letter)),
          [0],
        ),
      );
      if (!one.some((world) => other.includes(world))) continue;
      if (known.size === MOST_REMEMBERED) known.clear();
      meeting.set(logic, known.add(key));
      return;
    }
    throw new Refusal(`it is no frame axiom of ${logic.name}`);
  }

  private chain(signed: number, principal: number): Link[] {
    const { table } = this.problem;
    const links: Link[] = [];
    for (let formula = signed >> 1; formula !== principal; formula = table.left[formula]) {
      ensure(isModal(table.kind[formula]), "it is no frame axiom for its formula");
      links.push([
        (table.kind[formula] === Kind.Box) === isLeft(signed),
        table.letterOf(table.right[formula]),
      ]);
    }
    return links;
  }
}
