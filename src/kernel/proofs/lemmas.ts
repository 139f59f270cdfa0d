/** Checks a list of lemmas over formulas. Each holds at every world of every model of the axioms. */

import type { Problem } from "../../core/calculus.js";
import type { LogicRule } from "../../core/logics.js";
import { fails } from "../../core/signed.js";
import { ensure, type Fields, list, Refusal } from "../refusal.js";
import { RULES } from "../rules/index.js";
import { type Cases, MEMBER_BYTES, type Sequent, within } from "../sequent.js";
import type { Needs } from "../used.js";
import { LemmaChecker } from "./checker.js";
import { readFormulas } from "./formulas.js";

export function checkLemmas(problem: Problem, proof: Fields): Needs {
  const checker = new Checker(problem, readFormulas(problem, proof.formulas));
  return checker.check(proof.lemmas, (signed) => signed);
}

class Checker extends LemmaChecker {
  protected rule(lemma: Fields, sequent: Sequent): void {
    const { logic } = this.problem;
    const principal = this.item(lemma.formula);
    if (lemma.rule === "definition") {
      const defined = this.definitions(principal).some((definition) => within(definition, sequent));
      ensure(defined, "it is no definition of its formula");
    } else if (lemma.rule === "axiom") {
      ensure(
        this.takeAxiom(principal) && sequent.includes(fails(principal)),
        "it is no axiom of the problem",
      );
    } else {
      const rule = lemma.rule as LogicRule;
      if (!logic.rules.includes(rule)) throw new Refusal(`${logic.name} has no such rule`);
      this.budget.expect(MEMBER_BYTES * sequent.length);
      const allowed = RULES[rule](this.problem, sequent, principal);
      if (!allowed) return;
      const from = list(lemma.from, "from");
      if ("cases" in allowed) this.cover(allowed, from);
      else {
        ensure(from.length === 1, "the rule takes one premise");
        ensure(
          within(this.earlier(from[0]), allowed),
          "its premise has a formula that the rule does not allow",
        );
      }
    }
  }

  /** The premises come in any order, and one may serve for several cases. */
  private cover({ common, cases }: Cases, from: readonly unknown[]): void {
    const shared = new Set(common);
    const rests = Array.from(from, (lemma) => this.earlier(lemma).filter((signed) => !shared.has(signed)));
    for (const own of cases) {
      this.budget.work(10 * rests.length);
      ensure(
        rests.some((rest) => within(rest, own)),
        "a case of the rule has no premise",
      );
    }
  }
}
