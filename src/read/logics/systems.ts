/** From the frame conditions that a file states to the name of a logic. */

import type { Budget } from "../../core/budget.js";
import { isBare, quoted } from "../../core/names.js";
import { endsOperand, type ListLexer, type Token } from "../parser/grammar.js";
import { findLogic } from "./sums.js";

/** The point of the modal cube that these of the axioms D, T, B, 4 and 5 generate. */
export function systemOf(axioms: ReadonlySet<string>): string {
  const [d, t, b, four, five] = [..."DTB45"].map((letter) => axioms.has(letter));
  if (b && (four || five)) return t || d ? "S5" : "KB4";
  if (t && five) return "S5";
  return findLogic(`K${t ? "T" : d ? "D" : ""}${b ? "B" : ""}${four ? "4" : ""}${five ? "5" : ""}`).name;
}

/** A term of a sum: `S4(a)`, `subsuming(a,b)`. */
export function termOf(name: string, modalities: readonly string[]): string {
  return `${name}(${modalities.map((modality) => (isBare(modality) ? modality : quoted(modality)))})`;
}

/** The logic in which each of these modalities has its axioms. If they agree, it is named without them. */
export function fusionOf(axioms: ReadonlyMap<string, ReadonlySet<string>>): string {
  const systems = [...axioms].map(([modality, own]) => [systemOf(own), modality]);
  if (systems.every(([system]) => system === systems[0][0])) return systems[0]?.[0] ?? "K";
  return systems.map(([system, modality]) => termOf(system, [modality])).join(" + ");
}

/** The modalities of all the formulas. */
export function modalitiesOf(tokens: ListLexer, budget?: Budget): string[] {
  const found = new Set<string>();
  while (tokens.hasFormula()) {
    for (let token: Token = ","; token !== "end"; ) {
      budget?.work(20);
      token = tokens.next(endsOperand(token));
      if (token === "box" || token === "dia") found.add(tokens.name);
    }
  }
  return [...found];
}
