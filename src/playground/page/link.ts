/** A question as the fragment of an address, which a browser sends to no server. */

import type { Question } from "../messages.js";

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
  return `#${new URLSearchParams(given.map((field) => [field, question[field]]))}`;
}

export function questionIn(fragment: string): Question {
  const given = new URLSearchParams(fragment.slice(1));
  return questionBy((field) => given.get(field) ?? BLANK[field]);
}
