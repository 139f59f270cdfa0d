/**
 * Draws the derivation that a backward search has built. Its normal term is that derivation, rule for rule (Heilala and
 * Pientka, Theorem 11), so it is read from the root up with the contexts that the search had. A calculus says how it
 * writes a right rule, and a thread.
 */

import type { TermRule } from "../../core/evidence.js";
import { choiceName, closingOf, type Figure, type Piece } from "../../core/figure.js";
import { isSubsumedIn } from "../../core/subsuming.js";
import { hasAgents } from "../../core/terms.js";
import type { Term } from "../evidence/terms.js";
import type { Derivations } from "../sequents/derivations.js";
import { evaluate, type Recursion } from "../trampoline.js";
import { type DerivedRule, numbering } from "../tree/rules.js";
import { Sheet } from "./sheet.js";
import { type Zone, Zones } from "./zones.js";

export interface Sequent {
  readonly valid: Zone;
  readonly local: Zone;
  readonly goal: number;
  /** Whether there is a □R below it. */
  readonly boxed: boolean;
}

/** The use of a hypothesis. Numbers in `twig` and `trunks` are steps of the figure. */
export interface Use {
  readonly hypothesis: number;
  readonly valid: boolean;
  /** Whose Δ it is in, unless no rule drops it. */
  readonly modality?: number;
  /** The formulas in the stoup before the head, each with its left rule. */
  readonly thread: readonly { readonly stoup: number; readonly rule: string; readonly twig?: number }[];
  readonly head: number;
  /** init, ⊥L, ∨L, □L or ◇L. */
  readonly closing: string;
  readonly trunks: readonly number[];
}

/** The connective of each introduction, and which of its two rules that is. */
const INTRODUCTIONS: Partial<Record<TermRule, [connective: string, side?: string]>> = {
  unit: ["⊤"],
  fun: ["⊃"],
  pair: ["∧"],
  left: ["∨", "₁"],
  right: ["∨", "₂"],
  box: ["□"],
  dia: ["◇"],
};
const ALONG_A_THREAD: Partial<Record<TermRule, string>> = { apply: "⊃L", first: "∧L₁", second: "∧L₂" };

export class BackwardFigure {
  protected readonly sheet = new Sheet();
  protected readonly zones: Zones;
  private readonly drawn = new Map<Term, Map<string, number>>();

  constructor(protected readonly derivations: Derivations) {
    this.zones = new Zones(derivations.problem);
  }

  draw(term: Term): Figure[] {
    const { zones } = this;
    const { formula, premises, axioms } = this.derivations.problem;
    const valid = zones.with(zones.noValid, axioms);
    const local = zones.with(zones.noTrue, zones.hasValid ? premises : axioms.concat(premises));
    evaluate(this.read({ valid, local, goal: formula, boxed: false }, term));
    return [...this.sheet.figures("tree"), ...zones.figures()];
  }

  /** Δ; Γ ⊢ C, or Δ; Γ ▷ A ⊢ C. */
  protected line({ valid, local, goal }: Sequent, stoup?: number): Piece[] {
    return [...this.zones.pieces(valid, local), ...(stoup === undefined ? [] : [" ▷ ", stoup]), " ⊢ ", goal];
  }

  /** This and `use` add their steps, and return the last. As they stand, they draw MJ. */
  protected introduction(
    sequent: Sequent,
    connective: string,
    side: string,
    premises: readonly number[],
  ): number {
    return this.sheet.add(this.line(sequent), `${connective}R${side}`, premises);
  }

  protected use(sequent: Sequent, use: Use): number {
    const choice = choiceName(this.derivations.problem.logic, use.valid);
    return this.sheet.add(this.line(sequent), choice, [this.focus(sequent, use)]);
  }

  /** The sequents with a stoup, from the head down to the hypothesis. */
  protected focus(sequent: Sequent, { thread, head, closing, trunks }: Use): number {
    return thread.reduceRight(
      (above, { stoup, rule, twig }) =>
        this.sheet.add(this.line(sequent, stoup), rule, twig === undefined ? [above] : [twig, above]),
      this.sheet.add(this.line(sequent, head), closing, trunks),
    );
  }

  private *read(sequent: Sequent, term: Term): Recursion<number> {
    const { zones } = this;
    const { table, budget } = this.derivations;
    const key = `${sequent.valid.serial} ${sequent.local.serial} ${sequent.boxed}`;
    const known = this.drawn.get(term) ?? new Map<string, number>();
    if (known.has(key)) return known.get(key) as number;
    budget.claim(1000);
    this.drawn.set(term, known);
    for (const zone of zones.hasValid ? [sequent.valid, sequent.local] : [sequent.local]) zones.meet(zone);
    const [connective, side = ""] = INTRODUCTIONS[term.rule] ?? [];
    if (connective === undefined) known.set(key, yield this.eliminate(sequent, term));
    else {
      const [left, right] = [table.left[sequent.goal], table.right[sequent.goal]];
      const boxed = term.rule === "box";
      const kept = boxed ? this.across(sequent, right) : sequent;
      const local = term.rule === "fun" ? zones.with(kept.local, [left]) : kept.local;
      const premises: number[] = [];
      for (const [at, part] of term.parts.entries()) {
        const goal = at === 1 || term.rule === "fun" || term.rule === "right" ? right : left;
        premises.push(
          yield this.read({ valid: kept.valid, local, goal, boxed: boxed || sequent.boxed }, part),
        );
      }
      known.set(key, this.introduction(sequent, connective, side, premises));
    }
    return known.get(key) as number;
  }

  private *eliminate(sequent: Sequent, term: Term): Recursion<number> {
    const { zones, derivations } = this;
    const { table } = derivations;
    const hasTop = term.rule !== "variable" && !ALONG_A_THREAD[term.rule];
    const spine = [hasTop ? term.parts[0] : term];
    for (const step of spine) if (step.rule !== "variable") spine.push(step.parts[0]);
    const hypothesis = spine.pop()?.variables?.[0].formula as number;
    const thread: Use["thread"][number][] = [];
    let head = hypothesis;
    for (const { rule, parts } of spine.reverse()) {
      const twig: number | undefined =
        rule === "apply" ? yield this.read({ ...sequent, goal: table.left[head] }, parts[1]) : undefined;
      thread.push({ stoup: head, rule: ALONG_A_THREAD[rule] as string, twig });
      head = rule === "first" ? table.left[head] : table.right[head];
    }
    const trunks: number[] = [];
    for (const [at, part] of hasTop ? term.parts.slice(1).entries() : []) {
      const assumed = [at === 0 ? table.left[head] : table.right[head]];
      const kept = derivations.drops(head) ? this.across(sequent, table.right[head]) : sequent;
      const grown =
        term.rule === "let-box"
          ? { valid: zones.with(kept.valid, assumed, hasAgents(table) ? table.right[head] : undefined) }
          : { local: zones.with(kept.local, assumed) };
      trunks.push(yield this.read({ ...kept, ...grown }, part));
    }
    const place = zones.find(sequent.valid, hypothesis);
    const closing = closingOf(table, head);
    return this.use(sequent, {
      hypothesis,
      valid: place !== undefined,
      modality: place?.modality,
      thread,
      head,
      closing,
      trunks,
    });
  }

  /** Δ/m; · */
  private across(sequent: Sequent, modality: number): Sequent {
    const { zones } = this;
    const { problem, table } = this.derivations;
    const valid = hasAgents(table)
      ? zones.only(sequent.valid, (own) => isSubsumedIn(problem, modality, own))
      : sequent.valid;
    return { ...sequent, valid, local: zones.noTrue };
  }
}

/** A thread is one step, which has the number of its derived rule. */
export class RuleFigure extends BackwardFigure {
  private readonly numberOf: ReturnType<typeof numbering>;

  constructor(derivations: Derivations, rules: readonly DerivedRule[]) {
    super(derivations);
    this.numberOf = numbering(rules);
  }

  protected override use(sequent: Sequent, use: Use): number {
    const { number, twigs } = this.rule(use);
    return this.sheet.add(this.line(sequent), `(${number}) ${use.closing}`, [...twigs, ...use.trunks]);
  }

  /** The number of the rule, and the steps of its twigs, each once. */
  protected rule({ hypothesis, valid, modality, thread, head }: Use): { number: number; twigs: number[] } {
    const { left } = this.derivations.table;
    const steps = new Map(
      thread.flatMap(({ stoup, twig }) => (twig === undefined ? [] : [[left[stoup], twig]])),
    );
    const number = this.numberOf({
      hypothesis,
      valid,
      modality,
      twigs: [...steps.keys()],
      head,
      blurs: false,
    });
    return { number, twigs: [...steps.values()] };
  }
}
