/** The statements of a TPTP or QMLTP problem, and what their roles make of them. */

import { naming } from "../../core/errors.js";
import type { Role } from "../../core/evidence.js";
import { describe } from "../../core/formula.js";
import { Kind } from "../../core/table.js";
import type { Entry } from "../entry.js";
import {
  doubt,
  doubting,
  extended,
  mayBeModal,
  type Reading,
  type Statement,
  satisfiable,
  within,
} from "../statement.js";
import { DASH } from "../text/characters.js";
import { mayBeTooLarge, Tally } from "../text/limits.js";
import { Source, START } from "../text/source.js";
import { didYouMean } from "../text/spelling.js";
import { CONNECTIVES, TptpFormulas } from "./formula.js";
import { EACH } from "./frames.js";
import { readSetLogic, readSpecification, type Scope, type Specification } from "./logic.js";
import { startsModal } from "./modal.js";
import { TptpTokens } from "./tokens.js";

export interface TptpEntry extends Entry {
  /** Where the statements are, if not all over `text`. An included file has its own text. */
  readonly spans?: readonly {
    readonly file: { readonly path?: string; readonly text?: string };
    readonly start: number;
    readonly end: number;
  }[];
}

const LANGUAGES = ["fof", "cnf", "tff", "tcf", "thf", "qmf", "tpi"];

const LOCAL_ROLES = ["conjecture", "hypothesis"];
const ROLES = [
  ...LOCAL_ROLES,
  ...[
    "negated_conjecture",
    "axiom",
    "definition",
    "assumption",
    "lemma",
    "theorem",
    "corollary",
    "type",
    "logic",
  ],
];
/** TPTP has these roles, but they do not say whether the formula is assumed or to be proved. */
const OTHER_ROLES = "plain unknown question interpretation fi_domain fi_functors fi_predicates".split(" ");
const HYPHEN = new RegExp(`^${DASH}$`);

interface Head {
  readonly language: string;
  readonly name: string;
  readonly role: string;
  readonly scope?: Scope;
  /** The offsets of the statement's bracket and of its role. */
  readonly bracket: number;
  readonly roleOffset: number;
}

/** A formula with its statement, and the included file that this is in. */
interface Stated {
  readonly formula: number;
  readonly head: Head;
  readonly source: Source;
  readonly path?: string;
}

export function readTptp(entry: TptpEntry, reading: Reading): Statement {
  const spans = entry.spans ?? [{ file: {}, start: 0, end: entry.text.length }];
  const throughout = (step: (tokens: TptpTokens, path?: string) => void): void => {
    for (const { file, start, end } of spans) {
      naming(file.path, () => {
        for (
          const tokens = new TptpTokens(
            new Source(file.text ?? entry.text, START, reading.table.budget),
            start,
          );
          tokens.start < end;
        )
          step(tokens, file.path);
      });
    }
  };
  if (mayBeTooLarge(spans.reduce((sum, { start, end }) => sum + end - start, 0))) {
    const tally = new Tally();
    throughout((tokens) => {
      tally.add(
        nodesOf(tokens.token),
        tokens.token === "[#" ? "[" : tokens.token,
        tokens.source,
        tokens.start,
      );
      tokens.advance();
    });
  }
  const problem = new Statements(reading);
  throughout((tokens, path) => problem.read(tokens, path));
  return problem.finish(new Source(entry.text));
}

function nodesOf(token: string): number {
  if (CONNECTIVES.has(token)) return 2;
  return token === "~" || token === "." || token === ":" || startsModal(token) ? 1 : 0;
}

class Statements {
  private readonly formulas: TptpFormulas;
  private readonly conjectures: Stated[] = [];
  private readonly assumed: Stated[] = [];
  private specification?: Specification;

  constructor(private readonly reading: Reading) {
    this.formulas = new TptpFormulas(reading);
  }

  read(tokens: TptpTokens, path?: string): void {
    const { formulas } = this;
    const head = readHead(tokens);
    const { language, role, bracket } = head;
    const { source } = tokens;
    if (role === "type") formulas.atoms.declare(tokens);
    else if (role === "logic" || role === "set_logic")
      this.specification = (role === "logic" ? readSpecification : readSetLogic)(tokens, formulas.modals);
    else {
      const formula = formulas.read(tokens, language);
      (role === "conjecture" ? this.conjectures : this.assumed).push({ formula, head, source, path });
    }
    if (tokens.accept(",")) {
      if (tokens.token === ")") throw tokens.expected("an annotation");
      tokens.skipTo();
    }
    if (!tokens.accept(")"))
      throw tokens.expected(
        `a connective, or ")" to end the statement that opens at ${source.where(bracket)}`,
      );
    if (tokens.token === ")") throw tokens.error('expected ".", found ")", which closes nothing');
    tokens.expect(".");
  }

  finish(source: Source): Statement {
    const { conjectures, assumed, specification, formulas } = this;
    const { table, isAxioms, isExtended } = this.reading;
    if (conjectures.length + assumed.length === 0)
      throw source.expected("a conjecture or an axiom", source.text.length);
    const stated = ({ head }: Stated): Scope | undefined =>
      head.scope ?? specification?.consequence.get(head.name) ?? specification?.consequence.get(EACH);
    if (isAxioms) {
      const other = [...conjectures, ...assumed].find(
        (each) =>
          each.head.role.endsWith("conjecture") || (stated(each) ?? usualScope(each.head.role)) === "local",
      );
      if (other)
        throw refusal(
          other,
          `expected only axioms, found a ${other.head.role.endsWith("conjecture") ? other.head.role : "local formula"}`,
        );
      return assuming(satisfiable(), "axioms", assumed);
    }
    // Where no formula has a modality, the two scopes mean the same.
    const scopesDiffer = formulas.hasModality || (isExtended === true && mayBeModal(this.reading));
    const isModal = specification !== undefined || scopesDiffer;
    const isGlobal = (each: Stated): boolean =>
      (stated(each) ?? (isModal && each.head.language !== "qmf" ? usualScope(each.head.role) : "local")) ===
      "global";
    const premises = assumed.filter((each) => !isGlobal(each));
    // With no local premise, what follows at an arbitrary world follows at all of them.
    const global = premises.length > 0 && conjectures.find(isGlobal);
    if (global)
      throw refusal(
        global,
        "found a global conjecture beside local premises; stoup proves it where they hold only",
      );

    const goals = conjectures.map(({ formula }) => formula);
    const asked =
      goals.length === 0
        ? satisfiable()
        : {
            formula: goals.reduceRight((rest, first) => table.make(Kind.And, first, rest)),
            premises: [],
            axioms: [],
            ...(goals.length === 1 && { formulaName: conjectures[0].head.name }),
          };
    const statement = assuming(assuming(asked, "premises", premises), "axioms", assumed.filter(isGlobal));
    const negated =
      scopesDiffer &&
      assumed.find((each) => each.head.role === "negated_conjecture" && !stated(each) && isGlobal(each));
    if (!negated) return statement;
    const detail =
      '"negated_conjecture" is read as holding in every world, as TPTP has it; write negated_conjecture-local to deny a conjecture at one world';
    return doubting(
      statement,
      within(negated.path, [
        doubt("a global negated_conjecture", detail, negated.source.place(negated.head.roleOffset)),
      ]),
    );
  }
}

const assuming = (statement: Statement, role: Role, all: readonly Stated[]): Statement =>
  extended(
    statement,
    role,
    all.map(({ formula }) => formula),
    all.map(({ head }) => head.name),
  );

const usualScope = (role: string): Scope => (LOCAL_ROLES.includes(role) ? "local" : "global");

const refusal = ({ head, source, path }: Stated, detail: string): Error =>
  source.error(head.roleOffset, detail).within(path);

/** Reads `fof(name, role,`. */
export function readHead(tokens: TptpTokens): Head {
  if (!LANGUAGES.includes(tokens.token)) throw tokens.expected('a statement, such as "fof("');
  const language = tokens.advance();
  const bracket = tokens.start;
  tokens.expect("(");
  const name = tokens.name("the name of the statement");
  tokens.expect(",");
  const { token: role, start: roleOffset } = tokens;
  if (language === "tpi") {
    if (role !== "set_logic")
      throw tokens.error(`found the tpi command ${describe(role)}; stoup has only set_logic`);
  } else if (OTHER_ROLES.includes(role)) {
    throw tokens.error(
      `found the role ${role}, which makes its formula neither an assumption nor a conjecture`,
    );
  } else if (!ROLES.includes(role)) {
    const help = didYouMean(role, ROLES) || `; stoup has ${ROLES.join(", ")}`;
    throw tokens.error(`expected a role, found ${describe(role)}${help}`);
  }
  tokens.advance();
  let scope: Scope | undefined;
  if (tokens.token !== "," && HYPHEN.test(tokens.token)) {
    tokens.advance();
    if (!/^\$?(local|global)$/.test(tokens.token)) throw tokens.expected('"$local" or "$global"');
    scope = tokens.advance().replace("$", "") as Scope;
  }
  tokens.expect(",");
  return { language, name, role, scope, bracket, roleOffset };
}
