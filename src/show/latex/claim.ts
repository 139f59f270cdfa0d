/** The sentence that a fragment starts with, and the premises and axioms that it speaks of. */

import type { Problem } from "../../core/calculus.js";
import { ROLES, type Role, type Used } from "../../core/evidence.js";
import { type Asked, nounOf } from "../../core/explanation.js";
import { FALSE } from "../../core/table.js";
import { counted } from "../amounts.js";
import { tagOf } from "../labels.js";
import { PAGE_WIDTH } from "./lines.js";
import type { Setter } from "./setter.js";

export interface Claim {
  readonly problem: Asked;
  readonly valid: boolean;
  readonly used?: Used;
}

const MOST_LISTED = 30;
const LONGEST_GIVEN = 4 * PAGE_WIDTH;

function verdict(claim: Claim, setter: Setter): string {
  const { problem, valid } = claim;
  const { formula, premises, axioms, logic, satisfiability } = problem;
  const where = ` in ${logic.name}`;
  const roles = ROLES.filter((role) => problem[role].length > 0)
    .map((role) => nounOf(role, problem) + (problem[role].length === 1 ? "" : "s"))
    .join(" and the ");
  if (satisfiability && formula === FALSE && roles) {
    const word = valid ? "unsatisfiable" : "satisfiable";
    if (isAlone(problem)) return setter.sentence(["The formula ", premises[0], ` is ${word}${where}.`]);
    const verb = premises.length + axioms.length === 1 ? "is" : "are together";
    return setter.sentence([`The ${roles} below ${verb} ${word}${where}.`]);
  }
  const said = roles
    ? ` ${valid ? "follows" : "does not follow"}${where} from the ${roles} below.`
    : ` is ${valid ? "" : "not "}valid${where}.`;
  return setter.sentence(["The formula ", formula, said]);
}

const isAlone = ({ formula, premises, axioms }: Problem): boolean =>
  formula === FALSE && premises.length === 1 && axioms.length === 0;

/** Of too many, only those that are used. */
function given(claim: Claim, role: Role, setter: Setter): string[] {
  const { problem, used } = claim;
  const [all, needed] = [problem[role], used && new Set(used[role])];
  const places = all.length > MOST_LISTED && used ? used[role] : all.slice(0, MOST_LISTED).map((_, at) => at);
  const noun = nounOf(role, problem);
  const title = noun[0].toUpperCase() + noun.slice(1);
  const rows = places.slice(0, MOST_LISTED).map((at) => {
    const remarks = [role === "axioms" && "at every world", needed?.has(at) === false && "not used"].filter(
      Boolean,
    );
    const remark = remarks.length > 0 ? ` (${remarks.join("; ")})` : "";
    return `${title} ${setter.sentence([tagOf(problem.names, role, at)])}${remark}: ${setter.sentence([all[at]], LONGEST_GIVEN)}`;
  });
  const rest = all.length - rows.length;
  const restUsed = used ? `, of which the proof uses ${places.length - rows.length || "none"}` : "";
  return rest > 0 ? [...rows, `And ${counted(rest, `more ${noun}`)}${restUsed}.`] : rows;
}

/** What follows it goes on in its paragraph, unless it has a list. */
export function claimLatex(claim: Claim, setter: Setter): string {
  const said = verdict(claim, setter);
  if (claim.problem.satisfiability && isAlone(claim.problem)) return `${said}\n`;
  const rows = [...given(claim, "premises", setter), ...given(claim, "axioms", setter)];
  return rows.length === 0
    ? `${said}\n`
    : `${said}\\par\\nopagebreak\n${rows.map((row) => `\\hangindent2em\\quad ${row}\\par\n`).join("")}`;
}
