/** Which premises and axioms a proof uses. The kernel finds that out, and holds what a proof says of it to that. */

import type { Problem } from "../core/calculus.js";
import { ROLES, type Used } from "../core/evidence.js";
import { ensure, index, list, record } from "./refusal.js";
import { MEMBER_BYTES } from "./sequent.js";

/** The formulas among the premises and the axioms that a proof was seen to use. */
export interface Needs {
  readonly premises: readonly number[];
  readonly axioms: readonly number[];
}

/** Of a formula that was given twice, the first counts. */
export function placesOf(needs: Needs, problem: Problem): Used {
  const [premises, axioms] = ROLES.map((role) => {
    const open = new Set(needs[role]);
    return [...problem[role].keys()].filter((place) => open.delete(problem[role][place]));
  });
  return { premises, axioms };
}

/**
 * The places that a proof lists are those in the problem that it was found for, and a proof may be checked against
 * other lists that have what it needs. So the places themselves are compared only if the lists `areItsOwn`, and have
 * not been cut down to what it needs. Of a formula that was given twice it may list either place, or both. In any
 * lists, it must own to as many as it needs.
 */
export function checkUsed(claimed: unknown, needs: Needs, problem: Problem, areItsOwn: boolean): void {
  const found = placesOf(needs, problem);
  let count = 0;
  for (const role of ROLES) {
    const places = list(record(claimed, "used")[role], `used.${role}`);
    problem.table.budget.expect(MEMBER_BYTES * places.length);
    const listed = new Set(Array.from(places, (place) => index(place, Infinity, `one of the ${role}`)));
    const isCutDown = found[role].length === problem[role].length;
    const formulas = new Set(Array.from(listed, (place) => problem[role][place]));
    const isRight = isCutDown
      ? listed.size === found[role].length
      : formulas.size === found[role].length && needs[role].every((each) => formulas.has(each));
    ensure(isRight || !areItsOwn, `used does not list the ${role} that the proof uses`);
    count += listed.size;
  }
  ensure(count >= new Set(needs.premises.concat(needs.axioms)).size, "the proof uses more than used lists");
}
