// A plug-in calculus for IPC. It searches backward over the rules that are derived from the problem, and
// returns a proof term for the kernel to check.
//
//   stoup prove "(p -> q) & (q -> r) -> p -> r" --logic IPC --calculus ./goal-directed.ts

import type { Budget, Calculus, Outcome, Problem, Recursion, Term, Variable } from "stoup/toolkit";
import { deriveRules, evaluate, extraction, hasTerms, Kind, signsOf, term, termProof } from "stoup/toolkit";

/** The hypotheses, each with its variable. A formula is its number in the problem's table. */
type Context = ReadonlyMap<number, Variable>;
/** A generator yields the call that it would make, so a deep formula takes no stack. */
type Search = Recursion<Term | undefined>;

function search(problem: Problem, budget: Budget): Outcome {
  const { kind, left, right } = problem.table;
  const rules = deriveRules(problem.table, signsOf(problem), budget);

  /** `open` has the goals below this one in the same context. A shortest proof repeats none. */
  function* prove(goal: number, context: Context, open: readonly number[]): Search {
    budget.step(); // These throw at a limit, which makes the answer `unknown`.
    budget.work(rules.length + context.size + open.length);
    if (open.includes(goal)) return undefined;
    const here = (part: number): Search => prove(part, context, [...open, goal]);
    const assuming = (variable: Variable, part: number): Search =>
      context.has(variable.formula)
        ? here(part)
        : prove(part, new Map(context).set(variable.formula, variable), []);

    if (kind[goal] === Kind.True) return term("unit", []);
    if (kind[goal] === Kind.Implies) {
      const variable = { formula: left[goal] };
      const body = yield assuming(variable, right[goal]);
      return body && term("fun", [body], [variable]);
    }
    if (kind[goal] === Kind.And) {
      const first = yield here(left[goal]);
      const second = first && (yield here(right[goal]));
      return first && second && term("pair", [first, second]);
    }
    for (const side of kind[goal] === Kind.Or ? (["left", "right"] as const) : []) {
      const part = yield here(problem.table[side][goal]);
      if (part) return term(side, [part], undefined, goal);
    }

    // A rule takes a hypothesis to its head, which is an atom, false or a disjunction, once its twigs are proved.
    for (const { hypothesis, twigs, head, thread } of rules) {
      const variable = context.get(hypothesis);
      const splits = kind[head] === Kind.Or && !context.has(left[head]) && !context.has(right[head]);
      if (!variable || !(head === goal || kind[head] === Kind.False || splits)) continue;
      const proved = new Map<number, Term>();
      for (const twig of twigs) {
        const found = yield here(twig);
        if (!found) break;
        proved.set(twig, found);
      }
      if (proved.size < twigs.length) continue;
      const major = extraction(thread, term("variable", [], [variable]), (twig) => proved.get(twig) as Term);
      if (head === goal) return major;
      if (!splits) return term("absurd", [major], undefined, goal);
      const cases = [{ formula: left[head] }, { formula: right[head] }];
      const first = yield assuming(cases[0], goal);
      const second = first && (yield assuming(cases[1], goal));
      return first && second && term("case", [major, first, second], cases);
    }
    return undefined;
  }

  const given = [...problem.premises, ...problem.axioms].map((formula) => [formula, { formula }] as const);
  const found = evaluate(prove(problem.formula, new Map(given), []));
  // A search that is exhausted has no countermodel to show, so that answer is `checked: false`.
  if (!found) return { status: "invalid", rules: rules.length };
  return { status: "valid", proof: termProof(found, problem.table, budget), rules: rules.length };
}

export default {
  name: "goal-directed",
  summary: "searches backward over derived rules, with a history of goals",
  supports: ({ logic }) => hasTerms(logic) && !logic.system,
  search,
} satisfies Calculus;
