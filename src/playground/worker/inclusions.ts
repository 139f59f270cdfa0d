/** Which logic has all the theorems of which. One does if it proves the other's axioms, so the prover is asked. */

import type { Logic } from "../../core/logics.js";
import { prove } from "../../oracle/prove.js";
import { findLogic } from "../../read/logics/sums.js";
import { axiomsOf } from "../../show/axioms.js";

const proved = new Map<string, boolean>();

/** A logic that has only a diamond has the theorems of one whose box does nothing, as far as it can write them. */
function proves({ name, system }: Logic, axiom: string): boolean {
  const key = `${name} ${axiom}`;
  if (!proved.has(key))
    proved.set(key, prove(system?.hasBox ? axiom : axiom.replaceAll("[]", ""), name).status === "valid");
  return proved.get(key) as boolean;
}

/** Pre: neither is a sum. */
export function includes(stronger: Logic, weaker: Logic): boolean {
  if (weaker.system && !stronger.system) return false;
  const found = axiomsOf(weaker);
  if (!found || stronger === weaker) return true;
  const [base, axioms] = found;
  return includes(stronger, findLogic(base)) && axioms.every((axiom) => proves(stronger, axiom));
}

export function weakest(names: readonly string[]): string[] {
  const logics = names.map((name) => findLogic(name));
  return logics
    .filter((logic) => !logics.some((other) => other !== logic && includes(logic, other)))
    .map(({ name }) => name);
}
