/** What a thread of the pool does. */

import { Budget, limitOf } from "../core/budget.js";
import { InputError } from "../core/errors.js";
import { givensOf, mapListed } from "../read/listed.js";
import { unknown } from "./call.js";
import { loadCalculus } from "./plugins.js";
import { prove } from "./prove.js";
import { faultOf, now, type Reply, type Request, unpack } from "./request.js";

export default async function answer({
  formula,
  logic,
  premises,
  axioms,
  calculus,
  options,
  deadline,
}: Request): Promise<Reply> {
  const remaining = (): number => Math.max(0, deadline - now());
  const budget = new Budget({ ...options, timeoutMs: remaining() });
  try {
    const given = {
      ...options,
      premises: givensOf(mapListed(premises, "premise", (premise) => unpack(premise, budget))),
      axioms: givensOf(mapListed(axioms, "axiom", (axiom) => unpack(axiom, budget))),
      calculus: calculus === undefined ? undefined : await loadCalculus(calculus),
    };
    return { result: prove(unpack(formula, budget), logic, { ...given, timeoutMs: remaining() }) };
  } catch (error) {
    if (error instanceof InputError) return faultOf(error);
    return { result: unknown(logic, calculus, limitOf(error), budget.elapsedMs()) };
  }
}
