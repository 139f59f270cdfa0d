/** A long proof by its main steps: those that cut it into parts of about one size. */

import { subformulasOf } from "../core/calculus.js";
import type { LabelledProof, LemmaProof, Proof, Rule, TermProof } from "../core/evidence.js";
import type { Sentence } from "../core/explanation.js";
import type { Piece, Step } from "../core/figure.js";
import { readRows } from "../core/rows.js";
import { fails, holds } from "../core/signed.js";
import { isLeft } from "../kernel/sequent.js";
import { counted } from "../show/amounts.js";
import { formulasOf, partsOf } from "../show/judgements.js";
import { justificationOf } from "../show/justification.js";
import { programOf } from "./deduction/index.js";
import { sequentLine } from "./sequents/index.js";
import type { Shown, Theorem } from "./theorem.js";

const PARTS = 10;
/** A main step has at most so many formulas. */
const WIDEST = 4;
/** Items that stand for the rest of the left side, and of the right. */
const [GAMMA, DELTA] = [holds(-1), fails(-1)];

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
  /** Nothing if it is not fit to be a main step, even with some formulas left out. */
  line(step: number, mayOmit: boolean): Piece[] | undefined;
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
    const line =
      step < last && weights[step] >= share ? graph.line(step, weights[step] >= 1.5 * share) : undefined;
    if (line) mains.set(step, line);
    else if (step < last) weights[parents[step]] += weights[step];
  }
  const asked = [fails(formula), ...premises.map(holds)];
  mains.set(
    last,
    shortened(asked, asked.length > WIDEST ? [asked[0]] : asked, (item) => [item >> 1]),
  );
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
      rule: counted(weights[step], "step") + (cited[place].size > 0 ? ", from" : ""),
      from: [...cited[place]].sort((a, b) => a - b),
    }),
  );

  const kinds = [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([kind, count]) => `${count === graph.size ? "all" : count} by ${kind}`);
  const notes: Sentence[] = [
    ["This is an outline: only the main lines are shown, each with the steps that it takes."],
    [`The whole proof has ${counted(graph.size, "step")}: ${kinds.join(", ")}.`],
  ];
  const letters = ["Γ", "Δ"].filter((letter) => steps.some(({ line }) => line.includes(letter)));
  if (letters.length > 0)
    notes.push([
      `${letters.join(" and ")} stand${letters.length > 1 ? "" : "s"} for formulas that are left out.`,
    ]);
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
    line(step, mayOmit) {
      const { left, right } = proof.lemmas[step];
      table.budget.work(10 * (left.length + right.length));
      const items = [...new Set([...right.map(fails), ...left.map(holds)])];
      const own = items.filter((item) =>
        pieces(item).every((piece) => typeof piece !== "number" || isOwn[piece] === 1),
      );
      if (own.length === 0 || (!mayOmit && (own.length < items.length || own.length > WIDEST)))
        return undefined;
      return shortened(items, own, pieces);
    },
  };
}

/** The sequent with the first few of those items that are fit to be `shown`, and Γ and Δ for the others. */
function shortened(
  items: readonly number[],
  shown: readonly number[],
  pieces: (item: number) => Piece[],
): Piece[] {
  const kept = shown.slice(0, WIDEST);
  const rest = (side: boolean): number[] =>
    items.some((item) => isLeft(item) === side && !kept.includes(item)) ? [side ? GAMMA : DELTA] : [];
  return sequentLine([...rest(true), ...kept, ...rest(false)], (item) =>
    item >= 0 ? pieces(item) : [item === GAMMA ? "Γ" : "Δ"],
  );
}
