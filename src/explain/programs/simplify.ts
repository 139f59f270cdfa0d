/**
 * Shrinks a term: it writes a `let` that is used once in its place, cancels an elimination against an introduction, and
 * drops a step whose formula a variable proves already. No rule copies more than a projection, so no term grows much.
 */

import { FALSE, type FormulaTable } from "../../core/table.js";
import { evaluate, type Recursion } from "../../search/trampoline.js";
import { letIn, make, subterms, type Term, usesIn } from "../../show/assistants/program.js";
import { Scope } from "./scope.js";

/** One round can bring about work for the next. What is left after so many is still a proof. */
const MOST_ROUNDS = 30;

export function simplified(term: Term, variables: readonly Term[], table: FormulaTable): Term {
  for (let round = 0, size = Infinity; round < MOST_ROUNDS; round++) {
    const shrinker = new Shrinker(table, usesIn(term));
    term = evaluate(shrinker.scope.within(variables, () => shrinker.shrunk(term)));
    const { length } = subterms(term);
    if (length === size) break;
    size = length;
  }
  return term;
}

const isProjection = ({ rule, parts }: Term): boolean =>
  (rule === "first" || rule === "second") && parts[0].rule === "variable";

class Shrinker {
  readonly scope = new Scope();
  private readonly values = new Map<Term, Term>();
  /** How often each variable has been written in this round. Some of that may have been dropped again. */
  private readonly written = new Map<Term, number>();

  constructor(
    private readonly table: FormulaTable,
    private readonly uses: ReadonlyMap<Term, number>,
  ) {}

  *shrunk(term: Term): Recursion<Term> {
    const { rule, formula, parts, binds } = term;
    this.table.budget.work(100);
    const known =
      this.scope.get(formula) ?? (rule === "variable" ? (this.values.get(term) ?? term) : undefined);
    if (known) {
      this.written.set(known, (this.written.get(known) ?? 0) + 1);
      return known;
    }
    if (rule === "let") return yield this.let(binds[0], parts[0], parts[1]);
    const own: Term[] = [];
    for (const [at, part] of parts.entries()) {
      const name = binds[at - parts.length + binds.length];
      own.push(yield this.scope.within(name ? [name] : [], () => this.shrunk(part)));
    }
    if (rule === "fun" || own.length === 0) return this.contracted(make(rule, formula, own, binds));
    // The major premise may be an introduction under some lets.
    const lets: Term[] = [];
    for (; own[0].rule === "let" && !INTRODUCTIONS.includes(rule); own[0] = own[0].parts[1])
      lets.push(own[0]);
    this.table.budget.work(20 * lets.length);
    return lets.reduceRight(
      (body, { binds, parts }) => letIn(binds[0], parts[0], body),
      this.reduced(make(rule, formula, own, binds)),
    );
  }

  private *let(name: Term, given: Term, body: Term): Recursion<Term> {
    const uses = this.uses.get(name) ?? 0;
    if (uses === 0) return yield this.shrunk(body);
    const value = yield this.shrunk(given);
    if (value.formula === FALSE || value.rule === "absurd") return absurd(value, body.formula);
    if (uses === 1 || value.rule === "variable" || value.rule === "unit" || isProjection(value)) {
      this.values.set(name, value);
      return yield this.shrunk(body);
    }
    return letIn(name, value, yield this.scope.within([name], () => this.shrunk(body)));
  }

  /** `fun x => f x` is `f`. */
  private contracted(term: Term): Term {
    const [[body], [name]] = [term.parts, term.binds];
    return body?.rule === "apply" && body.parts[1] === name && this.written.get(name) === 1
      ? body.parts[0]
      : term;
  }

  private reduced(term: Term): Term {
    const { rule, formula, parts, binds } = term;
    const [major, ...minors] = parts;
    const impossible = (rule === "case" ? [major] : parts).find(
      (part) => part.formula === FALSE || part.rule === "absurd",
    );
    if (impossible) return absurd(impossible, formula);
    if (rule === "apply" && major.rule === "fun") return letIn(major.binds[0], minors[0], major.parts[0]);
    if ((rule === "first" || rule === "second") && major.rule === "pair")
      return major.parts[rule === "first" ? 0 : 1];
    if (rule !== "case") return term;
    const side = ["left", "right"].indexOf(major.rule);
    if (side >= 0) return letIn(binds[side], major.parts[0], minors[side]);
    return minors.find((_, at) => !this.written.has(binds[at])) ?? term;
  }
}

const INTRODUCTIONS: readonly Term["rule"][] = ["pair", "left", "right", "stable"];

/** Pre: the term proves ⊥, or is made from one that does. */
function absurd(term: Term, formula: number): Term {
  const falsity = term.formula === FALSE ? term : term.parts[0];
  return formula === FALSE ? falsity : make("absurd", formula, [falsity]);
}
