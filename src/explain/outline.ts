/** A long proof by its main steps: those that cut it into parts of about one size. */

import { subformulasOf } from "../core/calculus.js";
import type { LabelledProof, LemmaProof, Proof, Rule, TermProof } from "../core/evidence.js";
import type { Sentence } from "../core/explanation.js";
import type { Piece, Step } from "../core/figure.js";
import { readRows } from "../core/rows.js";
import { fails, holds } from "../core/signed.js";
import { counted } from "../show/amounts.js";
import { formulasOf, partsOf } from "../show/judgements.js";
import { justificationOf } from "../show/justification.js";
import { programOf } from "./deduction/index.js";
import { sequentLine } from "./sequents/index.js";
import type { Shown, Theorem } from "./theorem.js";

const PARTS = 10;
/** A main step has at most so many formulas. */
const WIDEST = 5;

const PROPOSITIONAL = "propositional logic";
// biome-ignore format: one table
const KINDS: Partial<Record<Rule, string>> = {
  axiom: "the given axioms", count: "the pigeonhole principle", "implies-right": "→R", "box-right": "□R", "diamond-left": "◇L",
  K: "K", frame: "frame conditions", serial: "D (serial)", nu: "the rules for □ and ◇", pi: "the rules for □ and ◇", transfer: "a lemma about another world",
  scheme: "the logic's axiom", loeb: "Löb", grz: "Grz", linear: "linearity", unfold: "unfolding", induction: "induction",
};

/** A proof as steps that rest on earlier ones. */
interface Graph {
  readonly size: number;
  from(step: number): readonly number[];
  kind(step: number): string;
  /** Nothing if it is not fit to be a main step. */
  line(step: number): Piece[] | undefined;
}

export function outlineOf(problem: Theorem, proof: Proof): Shown {
  const { table, formula, premises, axioms } = problem;
  const graph = proof.format === "terms" ? ofTerms(problem, proof) : ofLemmas(problem, proof);
  const last = graph.size - 1;
  const share = Math.max(3, graph.size / PARTS);
  table.budget.expect(24 * graph.size);
  // Each step counts for the first that cites it, and so on up to a main step.
  const parents = new Array<number>(graph.size).fill(last);
  for (let step = last; step >= 0; step--) {
    const from = graph.from(step);
    table.budget.work(20 + from.length);
    for (const earlier of from) parents[earlier] = step;
  }
  const weights = parents.map(() => 1);
  const mains = new Map<number, Piece[]>();
  const counts = new Map<string, number>();
  for (let step = 0; step <= last; step++) {
    table.budget.work(50);
    counts.set(graph.kind(step), (counts.get(graph.kind(step)) ?? 0) + 1);
    const line = step < last && weights[step] >= share ? graph.line(step) : undefined;
    if (line) mains.set(step, line);
    else if (step < last) weights[parents[step]] += weights[step];
  }
  const given =
    premises.length > WIDEST ? ["Γ", " ⊢ ", formula] : sequentLine([...premises.map(holds), fails(formula)]);
  mains.set(last, given);
  const places = new Map([...mains.keys()].map((step, place) => [step, place]));
  const cited = [...mains].map(() => new Set<number>());
  for (let step = last; step >= 0; step--) {
    table.budget.work(50);
    parents[step] = places.get(step) ?? parents[parents[step]];
    for (const earlier of graph.from(step))
      if ((places.get(earlier) ?? Infinity) < parents[step])
        cited[parents[step]].add(places.get(earlier) as number);
  }
  const steps = [...mains].map(
    ([step, line], place): Step => ({
      line,
      rule: counted(weights[step], "step"),
      from: [...cited[place]].sort((a, b) => a - b),
    }),
  );

  const kinds = [...counts].sort(([, a], [, b]) => b - a).map(([kind, count]) => `${count} by ${kind}`);
  const notes: Sentence[] = [
    [`This is an outline. The whole proof has ${counted(graph.size, "step")}: ${kinds.join(", ")}.`],
  ];
  if (steps.some(({ line }) => line[0] === "Γ")) notes.push(["Γ stands for what is assumed at that step."]);
  const term = proof.format === "terms" ? programOf(proof, problem) : undefined;
  return { kind: "outline", figure: { layout: "list", steps }, term, notes, needs: { premises, axioms } };
}

function ofTerms({ table }: Theorem, proof: TermProof): Graph {
  const formulas = formulasOf(proof, readRows(proof.formulas, table), table);
  const kinds = { variable: "assumption", box: "□I", "let-box": "□E", dia: "◇I", "let-dia": "◇E" } as Record<
    string,
    string
  >;
  return {
    size: proof.terms.length,
    from: (step) => partsOf(proof.terms[step]),
    kind: (step) => kinds[proof.terms[step].rule] ?? PROPOSITIONAL,
    line: (step) => ["Γ", " ⊢ ", formulas[step]],
  };
}

function ofLemmas(problem: Theorem, proof: LemmaProof | LabelledProof): Graph {
  const { table } = problem;
  const isOwn = table.column(0);
  for (const formula of subformulasOf(problem)) isOwn[formula] = 1;
  const formulas = readRows(proof.formulas, table);
  const pieces = (item: number): Piece[] => {
    if (proof.format === "lemmas") return [formulas[item >> 1]];
    const [world, what, to] = proof.facts[item >> 1];
    return typeof what === "number"
      ? [`w${world}: `, formulas[what]]
      : [`w${world}`, { modality: table.modality(what) }, `w${to}`];
  };
  return {
    size: proof.lemmas.length,
    from: (step) => justificationOf(proof, step),
    kind: (step) => KINDS[proof.lemmas[step].rule] ?? PROPOSITIONAL,
    line(step) {
      const { left, right } = proof.lemmas[step];
      if (left.length + right.length > WIDEST) return undefined;
      const line = sequentLine([...new Set([...left.map(holds), ...right.map(fails)])], pieces);
      return line.every((piece) => typeof piece !== "number" || isOwn[piece] === 1) ? line : undefined;
    },
  };
}
