/**
 * Short searches that show that no world has some small formulas together. Each runs on a table of its own, with the
 * atoms numbered as they come, so one search serves all formulas of a shape, and its proof is copied to each.
 */

import {
  type Budget,
  FALSE,
  FormulaTable,
  isBinary,
  Kind,
  type Lemma,
  type LemmaProof,
  type Problem,
  ProofLog,
  readRows,
  TUNING,
} from "../../../src/toolkit.js";
import { Attempt } from "../attempt.js";
import { Classical } from "../classical.js";
import { Grammar } from "../grammar.js";
import { NormalForms } from "../simplify.js";

const SHAPE_BYTES = 200;

export class Probes {
  /** How many more searches have failed than succeeded. */
  private failures = 0;
  /** By shape: the proof, `true` where no proof is wanted, or `false` if none was found. */
  private readonly results = new Map<string, LemmaProof | boolean>();

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
  ) {}

  /** The step in the log for the clause of their negations, if a probe finds that no world has them all. */
  refute(formulas: readonly number[], log: ProofLog): number | undefined {
    const { table } = this.problem;
    const atoms: number[] = [];
    const shapeOf = (formula: number): string => {
      const [kind, left, right] = [table.kind[formula], table.left[formula], table.right[formula]];
      if (kind === Kind.Atom && !atoms.includes(formula)) atoms.push(formula);
      if (kind <= Kind.Atom) return `${kind}:${atoms.indexOf(formula)} `;
      return `${kind} ${shapeOf(left)}${isBinary(kind) ? shapeOf(right) : `${right} `}`;
    };
    const shape = `${formulas.map((signed) => (signed & 1) + shapeOf(signed >> 1))}`;
    this.budget.work(20 * shape.length);
    if (!this.results.has(shape) && this.failures < TUNING.sweeping.mostFailures) {
      const result = this.budget.temporarily(() => this.probe(formulas, atoms));
      this.budget.claim(SHAPE_BYTES + shape.length);
      this.failures += result ? -1 : 1;
      this.results.set(shape, result);
    }
    const proof = this.results.get(shape);
    if (!proof) return undefined;
    return log.defer(() => copy(proof as LemmaProof, table, atoms, log));
  }

  private probe(formulas: readonly number[], atoms: readonly number[]): LemmaProof | boolean {
    const { budget } = this;
    const { table: source, logic, certify } = this.problem;
    const table = new FormulaTable(budget);
    const enter = (formula: number): number => {
      const [kind, left, right] = [source.kind[formula], source.left[formula], source.right[formula]];
      if (kind <= Kind.Atom) return kind === Kind.Atom ? table.atom(`${atoms.indexOf(formula)}`) : formula;
      return table.make(
        kind,
        enter(left),
        isBinary(kind) ? enter(right) : table.modality(source.modalityNames[right]),
      );
    };
    const asked = formulas.map((signed) => 2 * enter(signed >> 1) + (signed & 1));
    const premises = asked.map((signed) => signed >> 1);
    const problem: Problem = { logic, table, formula: FALSE, premises, axioms: [], certify };
    const grammar = new Grammar(problem, budget);
    const normal = new NormalForms(problem, grammar, new ProofLog(certify, budget), budget);
    const attempt = new Attempt(
      new Classical(normal, grammar.automata(2, false), budget, undefined, asked),
      false,
      budget,
    );
    const outcome = attempt.runUntil(budget.effort() + TUNING.sweeping.probe);
    if (outcome?.status !== "valid") return false;
    const proof = outcome.proof as LemmaProof | undefined;
    return !proof || (proof.lemmas.every(({ rule }) => rule !== "count") && proof);
  }
}

/** Logs the proof with these atoms in place of the numbered ones, and gives its last step. */
function copy(
  { formulas, lemmas }: LemmaProof,
  table: FormulaTable,
  atoms: readonly number[],
  log: ProofLog,
): number {
  const images = readRows(
    formulas.map((row) => (row[0] === "atom" ? [row[0], table.atomName(atoms[Number(row[1])])] : row)),
    table,
  );
  const steps: number[] = [];
  const logged = ({ rule, left, right, formula = 0, from = [] }: Lemma): number => {
    const clause = left.map((row) => 2 * images[row] + 1).concat(right.map((row) => 2 * images[row]));
    const hints = from.map((earlier) => steps[earlier]);
    return rule === "cut" ? log.cut(clause, hints) : log.infer(rule, images[formula], clause, hints);
  };
  for (const lemma of lemmas) {
    table.budget.work(200);
    steps.push(logged(lemma));
  }
  return steps[steps.length - 1];
}
