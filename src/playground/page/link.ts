/** A question as the fragment of an address, which a browser sends to no server. */

import type { Question } from "../messages.js";
import { shortened } from "./words.js";

export const BLANK: Question = {
  formula: "",
  logic: "K",
  calculus: "",
  premises: "",
  axioms: "",
  seconds: "30",
};

export const FIELDS = Object.keys(BLANK) as (keyof Question)[];

export const questionBy = (valueIn: (field: keyof Question) => string): Question =>
  Object.fromEntries(FIELDS.map((field) => [field, valueIn(field)])) as Record<keyof Question, string>;

/** It always names the logic, so that it does not depend on a default. */
export function fragmentOf(question: Question): string {
  const given = FIELDS.filter((field) => field === "logic" || question[field] !== BLANK[field]);
  const query = `${new URLSearchParams(given.map((field) => [field, question[field]]))}`;
  // Here a plus is no space, and a value that starts with > must not look like an arrow.
  return `#${query.replaceAll("+", "%20").replaceAll("=%3E", "=%3e")}`;
}

/** The sign after a name, unless it starts the arrow => or ==>, of which a browser encodes the tip. */
const EQUALS = "=(?!=?(?:>|%3E))";
const FIELD = new RegExp(`(?:^|&)(${FIELDS.join("|")})${EQUALS}`);
const OTHER_FIELD = new RegExp(String.raw`&([\w;-]+)${EQUALS}`, "g");
/** Signs that no browser encodes by itself. Whatever has encoded them may have written a plus for a space. */
const BY_A_PROGRAM = /%(?:2[689BC]|5[BD]|7[CE])/i;

const quote = (text: string): string => `“${shortened(text)}”`;

/** A link may be written by hand, with & and + as they are in a formula. Each doubt is a sentence. */
export function readLink({ hash, search }: { hash: string; search: string }): {
  linked: Question;
  doubts: string[];
} {
  const doubts = new Set<string>();
  const decoded = (text: string): string =>
    text.replace(/(?:%[\da-f]{2})+|%/gi, (code) => {
      try {
        return decodeURIComponent(code);
      } catch {
        doubts.add(`${quote(code)} encodes no character, and is left as it is. A percent sign is %25.`);
        return code;
      }
    });
  const fields = `The fields are ${FIELDS.join(", ")}.`;
  if (FIELD.test(search.slice(1))) doubts.add("What follows the ? is left out. The problem goes after a #.");
  const [start, ...parts] = hash.slice(1).split(FIELD);
  if (start !== "") doubts.add(`${quote(decoded(start))} is in no field, and is left out. ${fields}`);
  const given = new Map<string, string>();
  for (let at = 0; at < parts.length; at += 2) {
    const [field, text] = parts.slice(at, at + 2);
    const [value, earlier] = [decoded(text), given.get(field)];
    for (const [, name] of text.matchAll(OTHER_FIELD))
      doubts.add(`${quote(name)} is no field, and is read as a part of the ${field}. ${fields}`);
    if (text.includes("+") && BY_A_PROGRAM.test(text) && !hash.includes("%20"))
      doubts.add(`Each + in the ${field} is read as a plus. A space is %20.`);
    if (field === "seconds" && !(Number(value) > 0))
      doubts.add(`${quote(value)} is no time limit, and is left out.`);
    else if (earlier === undefined) given.set(field, value);
    else if (field === "premises" || field === "axioms") given.set(field, `${earlier}\n${value}`);
    else if (value !== earlier) doubts.add(`The ${field} is given twice, and ${quote(value)} is left out.`);
  }
  return { linked: questionBy((field) => given.get(field) ?? BLANK[field]), doubts: [...doubts] };
}
