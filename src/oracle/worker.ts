/** What a thread of the pool does. */

import { InputError } from "../core/errors.js";
import { loadCalculus } from "./plugins.js";
import { prove } from "./prove.js";
import { now, type Reply, type Request, unpack } from "./request.js";

export default async function answer({
  formula,
  logic,
  premises,
  axioms,
  calculus,
  options,
  deadline,
}: Request): Promise<Reply> {
  try {
    return {
      result: prove(unpack(formula), logic, {
        ...options,
        premises: premises.map(unpack),
        axioms: axioms.map(unpack),
        calculus: calculus === undefined ? undefined : await loadCalculus(calculus),
        timeoutMs: Math.max(0, deadline - now()),
      }),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: { ...error, message: error.message } };
  }
}
