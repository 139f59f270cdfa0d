/** The logic on a turnstile: `\vdash_{S4}`, `⊢_K`, `⊢ₛ₄`. */

import { InputError } from "../../core/errors.js";
import type { Logic } from "../../core/logics.js";
import { otherLogic } from "../logics/settle.js";
import { findLogic, namesLogic } from "../logics/sums.js";
import type { Source } from "../text/source.js";
import { LOWERED, type Named, wordAt } from "./names.js";
import { startsFormula } from "./prefixes.js";

/** A text that does not match this has no logic on a turnstile. */
export const MAY_STATE_LOGIC = /(?:[-=⊢⊨]|ash|els)[_\u2080-\u209c\u1d62-\u1d65]/;

const BRACED = /(?:\\[a-z]+ *)?\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}/y;
/** The rest of `S4.2`. */
const DOTTED = /(?:\.\w+){1,3}/y;
const MARKUP = /\\(?:[a-z]+|[,;:! ])|[{}]/g;

/** The subscript of the turnstile that ends at the offset, if it has one. */
export function logicOnTurnstile(source: Source, at: number): Named | undefined {
  const { text } = source;
  const lowered = source.match(LOWERED, at);
  if (lowered !== "") return { name: lowered.normalize("NFKC"), end: at + lowered.length };
  if (text[at] !== "_") {
    // Copying from a page loses the subscript, and `⊢K p` must not become `⊢ []p`.
    const word = wordAt(source, at);
    if (
      word === "" ||
      !namesLogic(word) ||
      text[at + word.length] === "(" ||
      !startsFormula(source, at + word.length)
    )
      return undefined;
    throw source.error(
      at,
      `found ${word} against the turnstile; write |-_{${word}} if it is the logic, or else put a blank before it`,
    );
  }
  const braced = source.match(BRACED, at + 1);
  if (braced !== "") return { name: braced.replace(MARKUP, "").trim(), end: at + 1 + braced.length };
  const word = wordAt(source, at + 1);
  const dotted = word + source.match(DOTTED, at + 1 + word.length);
  const name = namesLogic(dotted) ? dotted : word;
  const end = at + 1 + name.length;
  // `p |-_q` has the atom `_q`.
  const isAtom = "-=".includes(text[at - 1]) && !namesLogic(name) && !startsFormula(source, end);
  return name === "" || isAtom ? undefined : { name, end };
}

/** Refuses a logic that stoup lacks, and one that is not the caller's. */
export function ensureLogic(source: Source, offset: number, name: string, given?: Logic): void {
  let stated: Logic;
  try {
    stated = findLogic(name, source.budget);
  } catch (error) {
    throw error instanceof InputError ? source.error(offset, error.detail) : error;
  }
  if (given && given.name !== stated.name) throw source.error(offset, otherLogic(stated, given));
}
