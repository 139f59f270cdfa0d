/** A name in front of a premise or an axiom, as in `keys: staff -> <>inside`, where no record can give one. */

import type { Place } from "../core/errors.js";
import { onDemand } from "../core/names.js";
import { languageOf } from "./assistants/languages.js";
import { Source } from "./text/source.js";

/** No plain formula has a colon after its first word, but for the `:=` or `::=` of a definition. */
const label = onDemand(String.raw`\s*[\p{L}\p{N}_](?:[.-]?[\p{L}\p{M}\p{N}_]){0,300}\s*:(?![:=-])`, "uy");

/** The name, the text after it, and where that starts. Nothing if it has no name: Lean's `example : p` is a statement. */
export function labelled(
  text: string,
  origin?: Place,
): { name: string; text: string; origin: Place } | undefined {
  if (!text.includes(":")) return undefined;
  const source = new Source(text, origin);
  const start = source.match(label(), 0);
  if (start === "" || languageOf(source)) return undefined;
  const name = start.slice(0, -1).trim().normalize("NFC");
  return { name, text: text.slice(start.length), origin: source.place(start.length) };
}
