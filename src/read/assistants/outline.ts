/** The parts of a Coq or Lean statement: the binders at its front, and where its formula lies. */

import { REST_OF_LINE } from "../text/comments.js";
import { PROPOSITIONAL } from "../text/limits.js";
import type { Source } from "../text/source.js";
import type { Language } from "./languages.js";
import { type Binder, CLOSERS, readBinders, skipType, Words } from "./words.js";

export interface Outline {
  readonly name?: string;
  readonly binders: readonly Binder[];
  readonly start: number;
  readonly end: number;
}

const opensStatement = ({ token, language }: Words): boolean =>
  token === language.unnamed || language.named.includes(token);
const isForall = ({ token }: Words): boolean => token === "forall" || token === "∀";

export function outline(source: Source, language: Language): Outline {
  let words = new Words(source, language);
  const head = readHead(words);
  const groups = [head.binders];

  const inner = new Words(source, language, words.start);
  let brackets = 0;
  while (inner.accept("(")) brackets++;
  if (isForall(inner)) words = inner;
  else brackets = 0;
  const front = words.start;
  for (let group = readFront(words); group; group = readFront(words)) groups.push(group);

  const { start } = words;
  skipType(words, (each) => each.token === "|" || endsStatement(each));
  const end = words.start;
  for (let left = brackets; left > 0; left--) {
    if (!words.accept(")") || (left === 1 && !endsStatement(words)))
      throw source.error(front, `found a quantifier inside the formula; ${PROPOSITIONAL}`);
  }
  if (!endsStatement(words))
    throw words.expected(
      `a connective of ${language.name === "coq" ? "Coq" : "Lean"}, or the end of the statement`,
    );
  for (; words.token !== ""; words.advance()) {
    if (opensStatement(words))
      throw source.error(words.start, "found a second statement; a formula is one, and a file may have more");
  }
  return { name: head.name, binders: groups.flat(), start, end };
}

/** Reads `Lemma name (A : Prop) :`. */
function readHead(words: Words): Pick<Outline, "name" | "binders"> {
  const keyword = opensStatement(words) ? words.advance() : undefined;
  if (keyword === undefined || keyword === "Goal") return { binders: [] };
  const isNamed = keyword !== words.language.unnamed;
  if (isNamed && !words.isName) throw words.expected("the name of the statement");
  const name = isNamed ? words.advance() : undefined;
  const binders = readBinders(words);
  if (!words.accept(":")) throw words.expected('a binder, or ":" and a formula');
  return { name, binders };
}

/** Reads `forall A B : Prop,` or Lean's `(h : p) →`, if one is at hand. */
function readFront(words: Words): Binder[] | undefined {
  if (isForall(words)) {
    words.advance();
    const binders = readBinders(words, ({ token }) => token === ",");
    if (!words.accept(",")) throw words.expected('a binder or ","');
    return binders;
  }
  const ahead = new Words(words.source, words.language, words.start);
  if (words.language.name !== "lean" || !CLOSERS.has(ahead.advance())) return undefined;
  while (ahead.isName) ahead.advance();
  if (ahead.token !== ":") return undefined;
  const binders = readBinders(words);
  if (!words.accept("→") && !words.accept("->")) throw words.expected('"→" after this binder');
  return binders;
}

/** In Lean a proof may also follow `where`, or be a list of cases. */
function endsStatement(words: Words): boolean {
  const { token, source, language } = words;
  if (token === "" || token === ":=") return true;
  if (language.name === "coq") return words.isStop();
  if (token === "|") return /=>|↦/.test(source.match(REST_OF_LINE, words.start));
  return token === "where" || (words.isStop() && !/\S/.test(source.text.slice(words.end)));
}
