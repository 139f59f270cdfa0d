/**
 * What the writer of an atom like `Lp`, `pvq`, `Not(q)` or `0` probably meant. People stop reading warnings that
 * are often wrong, so a name that could well be a word or a predicate needs support from the rest of the input.
 */

import { mayBeModal, type Reading } from "../statement.js";
import { LOWERED } from "./names.js";
import { OPERATOR, prefixOf } from "./prefixes.js";

/** How to write each connective, by the words that people use for it. */
const CONNECTIVES: readonly (readonly [words: RegExp, arity: RegExp, written: string])[] = [
  [/^(not|neg)$/i, /^1$/, "~A"],
  [/^(box|nec|necessary|necessarily)$/i, /^[12]$/, "[]A"],
  [/^(dia|diamond|poss|possible|possibly)$/i, /^[12]$/, "<>A"],
  [/^(and|conj)$/i, /^(?![01]$)/, "A & B"],
  [/^(or|disj)$/i, /^(?![01]$)/, "A | B"],
  [/^(imp|impl|imply|implies)$/i, /^2$/, "A -> B"],
  [/^(iff|equiv)$/i, /^2$/, "A <-> B"],
  [/^xor$/i, /^2$/, "~(A <-> B)"],
];

const FUSED = new RegExp(`^((?:${OPERATOR})+?)([A-Za-zα-ωϕ](?:_?\\d+|${LOWERED.source})?)$`);
const OPERATORS = new RegExp(OPERATOR, "g");
const SHORT_WORDS = /^(L[aeiotuv]|M[acdeiorstuy]|K[gm])$/;
/** The letters that logic books use for atoms. */
const LETTER = /^[p-sα-ωϕ](_?\d+)?$/;

/** What the writer may have meant, and the kind of slip that it is. */
type Meaning = readonly [kind: string, written: string];
export const MODAL_LETTER = "a modal operator as a letter";
const CONNECTIVE_WORD = "a connective as a word";
const UNSPACED_OR = "v without blanks";

export function meaningOf(name: string, reading: Reading): Meaning | undefined {
  const [, head, inside] = /^([^(]*)(?:\((.*)\))?$/s.exec(name) as RegExpExecArray;
  const arity = inside === undefined ? 0 : arityOf(inside);
  const isCapitals = /^(NOT|AND|OR)$/.test(name);
  const word = CONNECTIVES.find(
    ([words, arities]) => words.test(head) && (isCapitals || arities.test(`${arity}`)),
  );
  // With no modalities, `diamond(d)` is more likely a stone.
  const isThing = word && /^[[<]/.test(word[2]) && !mayBeModal(reading) && !isLetter(inside, reading);
  if (word) return isThing ? undefined : [CONNECTIVE_WORD, word[2]];
  const [, agent, known] = (head === "K" && /^(\w+),(\w+)$/.exec(inside)) || [];
  if (known && mayBeModal(reading) && isLetter(known, reading)) return [MODAL_LETTER, `[${agent}]${known}`];
  if (arity > 0) return arity === 1 ? applied(head, inside, reading) : undefined;
  return constant(name, reading) ?? disjunction(name, reading) ?? prefixed(name) ?? lettered(name, reading);
}

const isAtom = (name: string, { table }: Reading): boolean => table.findAtom(name) !== undefined;
/** Does the input have this operand after another letter too, as `LA -> MA` has? */
const isVaried = (name: string, operand: string, reading: Reading): boolean =>
  mayBeModal(reading) &&
  ["L", "M", "LL", "LM", "ML", "MM", "K", "KK"].some(
    (letters) => letters + operand !== name && isAtom(letters + operand, reading),
  );
const isLetter = (name: string, reading: Reading): boolean => LETTER.test(name) || isAtom(name, reading);

/** `K_a(p)` and `pv(q)`, but not `M(socrates)`. */
function applied(head: string, inside: string, reading: Reading): Meaning | undefined {
  const left = /^([a-z]\d*)v$/i.exec(head)?.[1];
  if (left) return isLetter(left, reading) ? [UNSPACED_OR, `${left} | ${inside}`] : undefined;
  const isLikely =
    mayBeModal(reading) && (head.length > 1 || LETTER.test(inside) || /^[A-Z]$|\(/.test(inside));
  const isMeant =
    isLikely || isAtom(inside, reading) || isVaried(`${head}(${inside})`, `(${inside})`, reading);
  const signs = isMeant && signsOf(head.replace(/^K(?=[a-cij]$)/, "K_"));
  return signs ? [MODAL_LETTER, signs + inside] : undefined;
}

/** `0` and `1` are no constants where other numbers are atoms too. */
function constant(name: string, reading: Reading): Meaning | undefined {
  if (!/^(0|falsum|bot|bottom|1|verum|top)$/i.test(name)) return undefined;
  if (name.length === 1 && [..."23456789"].some((digit) => isAtom(digit, reading))) return undefined;
  return ["a constant as a word or a digit", /^[0fb]/i.test(name) ? "false" : "true"];
}

/** `pvq`, `AvB` and `x1vx2`, but not `eve`. */
function disjunction(name: string, reading: Reading): Meaning | undefined {
  const parts = name.split(name.includes("v") ? "v" : "V");
  if (parts.length < 2 || !parts.every((part) => /^[a-zα-ω]\d*$/i.test(part))) return undefined;
  const areFirstLetters =
    /^[a-d](v[a-d])+$|^[x-z](v[x-z])+$/.test(name) && new Set(parts).size === parts.length;
  const isMeant =
    areFirstLetters ||
    parts.every((part) => isLetter(part, reading) || /\d/.test(part)) ||
    /^[A-Z](v[A-Z])+$/.test(name);
  return isMeant ? [UNSPACED_OR, parts.join(" | ")] : undefined;
}

/** `notp` and `boxq`, but not `note`. */
function prefixed(name: string): Meaning | undefined {
  const [, word, operand] = /^(not|neg|box|dia)([pqr]\d*)$/i.exec(name) ?? [];
  return word ? [CONNECTIVE_WORD, (/^n/i.test(word) ? "~" : signsOf(word)) + operand] : undefined;
}

/** `Lp`, `LMq` and `Kₐq`, but not `Mr`, `LLM` or `Key`. */
function lettered(name: string, reading: Reading): Meaning | undefined {
  const [, letters, last] = FUSED.exec(name.replace(/K([a-cij])(?=K|[pqPQ]$)/g, "K_$1")) ?? [];
  if (!letters) return undefined;
  const hasSubscript = /[^KLM]/.test(letters);
  const isPlausible = mayBeModal(reading) && (hasSubscript || (letters.length === 1 && /^[a-z]$/.test(last)));
  const isLikely = !SHORT_WORDS.test(name) && (isPlausible || LETTER.test(last));
  const isMeant = isLikely || isAtom(last, reading) || isVaried(name, last, reading);
  return isMeant ? [MODAL_LETTER, signsOf(letters) + last] : undefined;
}

function arityOf(inside: string): number {
  let [arity, depth] = [1, 0];
  for (const character of inside) {
    if (character === "(" || character === ")") depth += character === "(" ? 1 : -1;
    else if (character === "," && depth === 0) arity++;
  }
  return arity;
}

/** `LM` as `[]<>`, and `K_a` as `[a]`. */
function signsOf(letters: string): string | undefined {
  const parts = prefixOf(letters) ? [letters] : (letters.match(OPERATORS) ?? []);
  if (parts.join("") !== letters) return undefined;
  return parts
    .map((part) => {
      const { token, modality, letter } = prefixOf(part) ?? {};
      const name = letter && part.length > 1 ? modality : "";
      return token === "dia" ? `<${name}>` : `[${name}]`;
    })
    .join("");
}
