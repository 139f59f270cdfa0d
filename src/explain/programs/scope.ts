/** The variables in scope, by what they prove. Any proof of a formula is as good as another. */

import type { Recursion } from "../../search/trampoline.js";
import type { Term } from "../../show/assistants/program.js";

export class Scope extends Map<number, Term> {
  /** Makes a term with the variables in scope. An outer variable for the same formula stays the one to use. */
  *within(variables: readonly Term[], body: () => Recursion<Term>): Recursion<Term> {
    const added = variables.filter((each) => !this.has(each.formula) && this.set(each.formula, each));
    const term = yield body();
    for (const { formula } of added) this.delete(formula);
    return term;
  }
}
