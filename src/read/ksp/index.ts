/**
 * The input of KSP: options, then lists of formulas whose satisfiability is asked for.
 *
 *   set(box, ref).
 *   sos(formulas).
 *   box 1 p & ~p.
 *   end_of_list.
 */

import type { Entry, Format } from "../entry.js";
import { fusionOf, modalitiesOf } from "../logics/systems.js";
import { readFormulas } from "../parser/counted.js";
import type { Grammar } from "../parser/grammar.js";
import { doubting, satisfiable } from "../statement.js";
import { Source, START } from "../text/source.js";
import { readOptions } from "./options.js";
import { KspTokens } from "./tokens.js";

const GRAMMAR: Grammar = { arrows: ["iff", "implies", "if"], leftward: ["iff", "implies", "if"] };

export const ksp: Format = {
  entries({ text, name, budget }) {
    const entry: Entry = { name, format: "ksp", text, origin: START };
    const source = new Source(text);
    const { axioms, logicOffset, end } = readOptions(source);
    if (axioms.size === 0) return [entry];
    const all = new Map(axioms);
    for (const modality of modalitiesOf(new KspTokens(source, end), budget))
      all.set(modality, axioms.get(modality) ?? new Set());
    return [{ ...entry, logic: fusionOf(all), logicPlace: source.spot(logicOffset), insists: true }];
  },
  read({ text, origin }, reading) {
    const source = new Source(text, origin);
    const { isGlobal, end } = readOptions(source);
    const { formulas, tokens } = readFormulas(source, () => new KspTokens(source, end), GRAMMAR, reading);
    return doubting(isGlobal ? satisfiable([], formulas) : satisfiable(formulas), tokens.doubts);
  },
};
