/**
 * A short mark of what a run was asked, so that a row is not taken for one of another problem with its name.
 * Stored results have it: to change how it is made would have every resumed benchmark start again.
 */

import { createHash } from "node:crypto";

/** The letter keeps a spreadsheet from reading it as a number. */
export const DIGEST = /^x[0-9a-f]{15}$/i;

/** The fields of an entry, in any format, that say what it asks. Its name, its path and its places do not. */
const ASKING = ["text", "spans", "file", "assumptions", "names", "fault", "detail"];

/** Entries share their included files and their assumptions. */
const known = new WeakMap<object, string>();

/** Takes entries, texts and flags, and lists of them. */
export function digestOf(parts: readonly unknown[]): string {
  const hash = createHash("sha256");
  for (const part of parts) {
    const text = typeof part === "object" && part !== null ? digestOfObject(part) : `${part ?? ""}`;
    hash.update(`${text.length}:`).update(text);
  }
  return `x${hash.digest("hex").slice(0, 15)}`;
}

function digestOfObject(part: object): string {
  const digest =
    known.get(part) ?? digestOf(Array.isArray(part) ? part : ASKING.map((field) => Reflect.get(part, field)));
  known.set(part, digest);
  return digest;
}
