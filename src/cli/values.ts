/** Readers for the values of flags. */

import { InvalidArgumentError, Option } from "commander";
import { FORMAT_NAMES, type FormatName } from "../read/entry.js";
import { didYouMean } from "../read/text/spelling.js";

export function positive(text: string): number {
  const value = /^inf/i.test(text) ? Infinity : Number(text);
  if (value > 0) return value;
  throw new InvalidArgumentError("Expected a number above 0.");
}

export function count(text: string): number {
  const value = Number(text);
  if (Number.isInteger(value) && value > 0) return value;
  throw new InvalidArgumentError("Expected a whole number above 0.");
}

export function whole(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number.");
}

const OTHER_NAMES = new Map<string, FormatName>([
  ["qmltp", "tptp"],
  ["csv", "list"],
  ["tsv", "list"],
  ["htab", "intohylo"],
  ["spart", "spartacus"],
  ["rocq", "coq"],
]);

export function inputOption(): Option {
  const names = FORMAT_NAMES.join(", ");
  return new Option("--input <format>", `read it as this, in place of detecting it: ${names}`).argParser(
    (text) => {
      const name = text.toLowerCase();
      const format = FORMAT_NAMES.find((known) => known === name) ?? OTHER_NAMES.get(name);
      if (format) return format;
      throw new InvalidArgumentError(`Expected one of ${names}${didYouMean(name, FORMAT_NAMES) || "."}`);
    },
  );
}

/** For a flag that may be given more than once. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** The end of a command's help. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
