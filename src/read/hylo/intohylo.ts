/**
 * InToHyLo, the modal part: `begin`, formulas with `;` between them, `end`. It asks whether they are
 * satisfiable together.
 */

import type { Format } from "../entry.js";
import { readFormulas } from "../parser/counted.js";
import { type Grammar, USUAL } from "../parser/grammar.js";
import { doubting, satisfiable } from "../statement.js";
import { HYLO_COMMENTS, skipComments } from "../text/comments.js";
import { Source, START } from "../text/source.js";
import { type Dialect, HyloTokens } from "./tokens.js";

const DIALECT: Dialect = { atom: /p\w*/y, relation: /^r\d+$/i, isBare: false };

/** HTab binds `<->` more tightly than `->`, and Spartacus less. */
const GRAMMAR: Grammar = {
  ...USUAL,
  unclear: (earlier, later) =>
    (earlier === "implies" || later === "implies") && "provers differ on how InToHyLo's arrows group",
};

export const intohylo: Format = {
  entries: ({ text, name }) => [{ name, format: "intohylo", text, origin: START }],
  read({ text, origin }, reading) {
    const source = new Source(text, origin, reading.table.budget);
    const start = skipComments(source, 0, HYLO_COMMENTS);
    const begin = source.match(/begin/iy, start);
    if (begin === "") throw source.expected('"begin" (--input spartacus reads formulas without it)', start);
    const { formulas, tokens } = readFormulas(
      source,
      () => new HyloTokens(source, DIALECT, start + begin.length),
      GRAMMAR,
      reading,
    );
    return doubting(satisfiable(formulas), tokens.doubts);
  },
};
