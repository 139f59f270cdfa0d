/** What the page says of a result. The command's words for it name flags, which the page has none of. */

import type { Reason } from "../../core/budget.js";
import type { Status } from "../../core/calculus.js";
import type { Question, Verdict } from "../messages.js";
import type { Child } from "./dom.js";

export const MARKS: Record<Status, string> = { valid: "✓", invalid: "✗", unknown: "?" };

const LIMITS: Record<Reason, string> = {
  timeout: "out of time",
  steps: "out of steps",
  memory: "out of memory",
  aborted: "stopped",
  incomplete: "gave up",
};

export const outcomeOf = ({ status, reason }: Verdict): string => (reason ? LIMITS[reason] : status);

export function whyUnknown({ reason, calculus }: Verdict): string {
  const open = "The formula may be valid or not.";
  if (reason === "timeout") return `The time ran out before a proof or a countermodel was found. ${open}`;
  return reason === "memory"
    ? `The search needed more memory than the page allows itself. ${open} The command stoup prove can use more.`
    : `The calculus ${calculus} ended without a proof, but it cannot find every proof here. ${open}`;
}

const LONGEST_QUOTED = 60;

export const shortened = (text: string): string =>
  text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text;

export const titleOf = ({ formula, logic }: Question): string => `${shortened(formula)} in ${logic}`;

/** A message of the library, with a full stop. */
export function sentence(text: string, isCapital: boolean = true): string {
  return (isCapital ? text.charAt(0).toUpperCase() + text.slice(1) : text) + (/[.?]$/.test(text) ? "" : ".");
}

/** "a, b and c" */
export const seriesOf = (items: readonly string[], shown: (item: string) => Child = String): Child =>
  new Intl.ListFormat("en-GB")
    .formatToParts(items)
    .map(({ type, value }) => (type === "element" ? shown(value) : value));
