/** A proof without modalities as a program for Coq or Lean: the shortest that is found, and constructive if it can be. */

import { learning } from "../../../calculi/learning/index.js";
import type { Problem } from "../../core/calculus.js";
import type { LemmaProof, Proof } from "../../core/evidence.js";
import { CPC, IPC } from "../../core/logics.js";
import { FALSE, Kind } from "../../core/table.js";
import { inOrder } from "../../search/evidence/support.js";
import {
  abstracted,
  apply,
  letIn,
  make,
  type Program,
  subterms,
  type Term,
  variable,
} from "../../show/assistants/program.js";
import { termsFor } from "../deduction/search.js";
import { cheaply, isPromising } from "../effort.js";
import { proofBy } from "../rerun.js";
import { theoremOf } from "../theorem.js";
import { simplified } from "./simplify.js";
import { stepsOf } from "./steps.js";
import { translated } from "./translate.js";

/** A problem with a variable for each of its premises and axioms. */
interface Task extends Problem {
  readonly given: readonly Term[];
}

/** So many conjunctions within each other are proved part by part, since a part may need no classical step. */
const MOST_SPLITS = 2;

/**
 * Pre: the logic has no modalities, and the kernel has accepted the proof and said what it uses.
 * Unless it `maySearch`, the term has the proof's own steps, and the logic must be IPC, MPC or CPC.
 */
export function programFor(whole: Problem, proof: Proof, maySearch: boolean = true): Program {
  const problem = theoremOf(whole, proof.used);
  const hypotheses = new Map([...problem.premises, ...problem.axioms].map((each) => [each, variable(each)]));
  const task = { ...problem, given: [...hypotheses.values()] };
  return { term: maySearch ? best(...weakest(task, proof)) : termOf(task, proof), hypotheses };
}

/** A proof in IPC if there is one to be had cheaply, and else one in CPC. */
function weakest(task: Task, proof: Proof): [Task, Proof] {
  const { table, logic } = task;
  if (logic.constructive && !logic.base) return [task, proof];
  const [constructive, classical] = [IPC, CPC].map((logic) => ({ ...task, logic }));
  const found = cheaply(table, () => proofBy(learning, constructive));
  if (found) return [constructive, found];
  // A logic between the two has rules of its own, but its theorems are classical ones.
  return [classical, logic.base ? (proofBy(learning, classical) as Proof) : proof];
}

/** A lemma list is no proof that anyone wrote, so a term that is found cheaply may take its place. */
function best(task: Task, proof: Proof): Term {
  const own = termOf(task, proof);
  if (proof.format !== "lemmas" || !isPromising(task, proof)) return own;
  const found = task.logic.constructive
    ? searched(task, proof)
    : searchedClassically(task, proof, MOST_SPLITS);
  return found ? shortest([simplified(found, task.given, task.table), own]) : own;
}

const shortest = (terms: Term[]): Term =>
  terms.sort((one, other) => subterms(one).length - subterms(other).length)[0];

const searched = (task: Task, proof: LemmaProof): Term | undefined =>
  shortest(termsFor(task, proof).map((term) => termOf(task, term)));

function searchedClassically(task: Task, proof: LemmaProof, splits: number): Term | undefined {
  return (
    searched({ ...task, logic: IPC }, proof) ??
    assuming(task, (inner) => {
      const { table, formula } = inner;
      if (table.kind[formula] !== Kind.And || splits === 0)
        return denying(inner, (denied) => searched({ ...denied, logic: IPC }, proof));
      const [first, second] = [table.left[formula], table.right[formula]].map((part) =>
        searchedClassically({ ...inner, formula: part }, proof, splits - 1),
      );
      return first && second && make("pair", formula, [first, second]);
    })
  );
}

/** The proof's own steps. Classical ones are constructive where the goal is ⊥ (Glivenko 1929), so the formula is denied. */
function termOf(task: Task, proof: Proof): Term {
  const { table, formula, given } = task;
  // `inOrder` takes the last premise first, and a cut needs its first one first.
  const steps = inOrder([stepsOf(proof, task)], ({ from }) => from.toReversed());
  if (steps.every(({ rule }) => rule !== "split"))
    return simplified(translated(steps, formula, given, table), given, table);
  const [whole, refuter] = [formula, table.not(formula)].map(variable);
  const refuted = (denied: Task): Term => {
    const added = denied.given.slice(given.length);
    const denial = added.pop() as Term;
    const reached = added.reduce((head, each) => apply(head, each, table), whole);
    const body = translated(steps, FALSE, [...denied.given, refuter], table);
    return letIn(refuter, abstracted([whole], apply(denial, reached, table), table), body);
  };
  return simplified(assuming(task, (inner) => denying(inner, refuted)) as Term, given, table);
}

type Prover = (task: Task) => Term | undefined;

const extended = (task: Task, formula: number, names: readonly Term[]): Task => ({
  ...task,
  formula,
  premises: task.premises.concat(names.map((name) => name.formula)),
  given: task.given.concat(names),
});

/** Proves what is left of the formula once its antecedents are assumed. */
function assuming(task: Task, prove: Prover): Term | undefined {
  const { table } = task;
  const names: Term[] = [];
  let { formula } = task;
  for (; table.kind[formula] === Kind.Implies; formula = table.right[formula])
    names.push(variable(table.left[formula]));
  const body = prove(extended(task, formula, names));
  return body && abstracted(names, body, table);
}

/** Proves ⊥ from the formula's negation, which is the last of the variables. */
function denying(task: Task, prove: Prover): Term | undefined {
  const { table, formula } = task;
  const [denial, falsity] = [table.not(formula), FALSE].map(variable);
  const body = prove(extended(task, FALSE, [denial]));
  if (formula === FALSE) return body && letIn(denial, abstracted([falsity], falsity, table), body);
  return body && make("stable", formula, [abstracted([denial], body, table)]);
}
