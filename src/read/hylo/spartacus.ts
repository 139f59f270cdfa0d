/**
 * Spartacus: InToHyLo's formulas with no `begin`, and what its own syntax adds to them. That is longer names,
 * the constants `0` and `1`, and frame conditions in front, as in `{reflexive: r, s} {serial: *}`.
 */

import type { Entry, Format } from "../entry.js";
import { fusionOf, modalitiesOf } from "../logics/systems.js";
import { readFormulas } from "../parser/counted.js";
import { type Grammar, USUAL } from "../parser/grammar.js";
import { doubting, satisfiable } from "../statement.js";
import { splittingBytes } from "../text/characters.js";
import { HYLO_COMMENTS, skipComments } from "../text/comments.js";
import { Source, START } from "../text/source.js";
import { type Dialect, HyloTokens } from "./tokens.js";

const DIALECT: Dialect = { atom: /[a-z]\w*/y, relation: /^(?:[a-z]\w*|R\d+)$/, isBare: true };

const GRAMMAR: Grammar = {
  ...USUAL,
  unclear: (earlier, later) => earlier !== later && "Spartacus's two readers differ on how -> and <-> group",
};

const AXIOMS: Readonly<Record<string, string | undefined>> = { reflexive: "T", transitive: "4", serial: "D" };
/** In InToHyLo these would be comments. */
const CONDITION = /\{\s*(reflexive|transitive|serial|symmetric|euclidean)\s*:([^{}]*)\}/gi;

const tokensOf = (source: Source): HyloTokens =>
  new HyloTokens(source, DIALECT, source.match(/\s*begin\b/iy, 0).length);

export const spartacus: Format = {
  entries({ text, name, budget }) {
    const entry: Entry = { name, format: "spartacus", text, origin: START };
    const source = new Source(text, START, budget);
    budget?.expect(splittingBytes(text, "\n") + splittingBytes(text, "{"));
    const conditions = [
      ...text.replace(/^[ \t]*[%#].*/gm, (line) => " ".repeat(line.length)).matchAll(CONDITION),
    ];
    if (conditions.length === 0) return [entry];
    const first = skipComments(source, 0, HYLO_COMMENTS);
    const axioms = new Map(
      modalitiesOf(tokensOf(source), budget).map((relation) => [relation, new Set<string>()]),
    );
    for (const { 1: condition, 2: list, index } of conditions) {
      budget?.work(100 + 20 * axioms.size);
      const axiom = AXIOMS[condition.toLowerCase()];
      if (!axiom) throw source.error(index, `Spartacus has no condition ${condition}; state it with --logic`);
      if (index > first) throw source.error(index, "expected the frame conditions in front of the formula");
      if (!/^\s*\*\s*$|^[\w\s,]*$/.test(list))
        throw source.error(index, 'expected "*" or relations with commas between');
      for (const relation of list.includes("*") ? axioms.keys() : (list.match(/\w+/g) ?? []))
        axioms.get(relation.replace(/^R(?=\d+$)/, "r"))?.add(axiom);
    }
    if (axioms.size === 0)
      axioms.set("", new Set(conditions.map(([, condition]) => AXIOMS[condition.toLowerCase()] as string)));
    return [
      { ...entry, logic: fusionOf(axioms), logicPlace: source.spot(conditions[0].index), insists: true },
    ];
  },
  read({ text, origin }, reading) {
    const source = new Source(text, origin, reading.table.budget);
    const { formulas, tokens } = readFormulas(source, () => tokensOf(source), GRAMMAR, reading);
    return doubting(satisfiable(formulas), tokens.doubts);
  },
};
