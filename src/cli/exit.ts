/** How the command ends. */

import { LimitReached } from "../core/budget.js";
import type { Excerpt, InputError } from "../core/errors.js";
import { onDemand } from "../core/names.js";
import { plugInFrames } from "../oracle/plugins.js";
import { REASONS } from "../show/result.js";

export const Exit = {
  Decided: 0,
  /** Unknown, rejected evidence, or a benchmark with a wrong or failed run. */
  Undecided: 1,
  BadInput: 2,
  Internal: 3,
} as const;

/** The gravest status so far is the one that the command ends with. */
export function raiseExit(status: number): void {
  process.exitCode = Math.max(status, Number(process.exitCode ?? 0));
}

/** By name, since the harness and plug-ins have the class from the library and not from the command's bundle. */
const isInputError = (error: unknown): error is InputError =>
  error instanceof Error && error.name === "InputError";

/** An error that is not the input's may come from a `plugIn`, and then has its stack as far as that is the plug-in's. */
export function report(error: unknown, plugIn?: string): void {
  if (error instanceof LimitReached) {
    process.stderr.write(`stoup: stopped: ${REASONS[error.reason]}\n`);
    raiseExit(Exit.Undecided);
    return;
  }
  const isInput = isInputError(error);
  const message = error instanceof Error ? error.message : String(error);
  const suspect = plugIn === undefined ? "internal error" : `error with the calculus ${plugIn}`;
  process.stderr.write(`stoup: ${isInput ? "" : `${suspect}: `}${message}\n`);
  if (isInput && error.excerpt) process.stderr.write(pointed(error.excerpt));
  for (const frame of plugInFrames(isInput ? error.cause : plugIn && error))
    process.stderr.write(`    ${frame}\n`);
  raiseExit(isInput ? Exit.BadInput : Exit.Internal);
}

export function warn(message: string): void {
  process.stderr.write(`stoup: warning: ${message}\n`);
}

/** What a terminal gives two columns. */
const wide = onDemand(
  String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]`,
  "gu",
);

/** The line, and a caret under the place. */
function pointed({ before, after }: Excerpt): string {
  const width = [...before.normalize("NFC").replace(/\p{M}/gu, "").replace(wide(), "  ")].length;
  return `  ${before}${after}\n  ${" ".repeat(width)}^\n`;
}
