/** The plain syntax: a formula or a sequent, as it is typed or pasted from a text. */

import { InputError, type Place } from "../../core/errors.js";
import { Kind } from "../../core/table.js";
import { countNodes } from "../parser/counted.js";
import { endsOperand, type Grammar, type Token, USUAL } from "../parser/grammar.js";
import { readFormula } from "../parser/precedence.js";
import { doubting, type Reading, type Statement } from "../statement.js";
import { mayBeTooLarge, PROPOSITIONAL, Tally } from "../text/limits.js";
import type { Source } from "../text/source.js";
import { doubtsOfPremise } from "./lookalikes.js";
import { Tokens } from "./tokens.js";
import { MAY_STATE_LOGIC } from "./turnstile.js";

const MAY_DEFINE = /[=≔≝≜]|\\(?:coloneqq|triangleq)/;
const DEFINES = /::?=|[≔≝≜]|\\(?:coloneqq|triangleq)\b|=_\{?(?:\\\w+\{)?de?f\}*|=(?![=>])/y;
const LONGEST_LABEL = 200;

/** The `A :=` in front of a formula. */
interface Label {
  readonly name: string;
  /** The offset of a bare `=`, which may be equality. */
  readonly equals?: number;
}

export function readPlain(source: Source, reading: Reading, grammar: Grammar = USUAL): Statement {
  const { table } = reading;
  if (mayBeTooLarge(source.text.length))
    countNodes(source, begin(source, reading).tokens, new Tally(), table.budget);
  const { tokens, label } = begin(source, reading);
  const first = tokens.surroundings.peek(tokens.end);
  const statement = readFormula(source, tokens, grammar, reading);
  if (label?.equals !== undefined) {
    const { formula, premises } = statement;
    const isEquation =
      (premises.length === 0 && table.kind[formula] <= Kind.Atom) ||
      table.subformulas([formula, ...premises]).includes(table.findAtom(label.name) ?? -1);
    if (isEquation) throw equality(source, label.equals);
  }
  return doubting(statement, [
    ...doubtsOfPremise(statement, table, source, first),
    ...tokens.lookalikes.doubts(reading),
    ...tokens.surroundings.doubts(),
  ]);
}

/** The logic on the text's turnstile. A fault is left for the reader to report. */
export function statedLogic(source: Source): { name: string; place: Place } | undefined {
  if (!MAY_STATE_LOGIC.test(source.text)) return undefined;
  try {
    const { tokens } = begin(source, {});
    for (let token: Token = ","; token !== "end" && token !== "unknown" && !tokens.stated; ) {
      source.budget?.work(20);
      token = tokens.next(endsOperand(token));
    }
    return tokens.stated && { name: tokens.stated.name, place: source.spot(tokens.stated.offset) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The tokens of the formula, past its label if it has one. */
function begin(source: Source, reading: Omit<Reading, "table">): { tokens: Tokens; label?: Label } {
  const tokens = new Tokens(source, reading);
  if (!MAY_DEFINE.test(source.text.slice(0, tokens.surroundings.peek(0) + LONGEST_LABEL))) return { tokens };
  const head = new Tokens(source, reading);
  const at = head.next(false) === "name" ? head.surroundings.skip(head.end) : source.text.length;
  const sign = source.match(DEFINES, at);
  if (sign === "") return { tokens };
  // `p = ~q`, `0 = p` and `f(a) = b` are no definitions of a name.
  if (sign === "=" && /^[a-z]?\d*$|\(/.test(head.name)) throw equality(source, at);
  tokens.end = at + sign.length;
  tokens.surroundings.inMath = head.surroundings.inMath;
  return { tokens, label: { name: head.name, equals: sign === "=" ? at : undefined } };
}

function equality(source: Source, offset: number): InputError {
  return source.error(
    offset,
    `found equality; ${PROPOSITIONAL}; write <-> for "if and only if", or := to name a formula`,
  );
}
