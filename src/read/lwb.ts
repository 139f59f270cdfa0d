/**
 * The benchmark files of the Logics Workbench. Their formulas are in the plain syntax.
 *
 *   benchmark formulas k_branch_p.txt
 *   begin
 *   1: formula
 *   end
 */

import { type Entry, type Format, matchesAtLeast, type ProblemFile } from "./entry.js";
import { type Grammar, USUAL } from "./parser/grammar.js";
import { readPlain } from "./plain/index.js";
import { splittingBytes } from "./text/characters.js";
import { Source } from "./text/source.js";

const HEADER = /\s*benchmark\s+formulas\b[^\n]*/iy;
const BEGIN = /\s*begin\b/iy;
const BLANK = /\s*/y;
const LABEL = /(?<![^\n])[^\S\n]*(?:(\d+)[^\S\n]*:|end[^\S\n]*(?![^\n]))/gi;

const GRAMMAR: Grammar = {
  ...USUAL,
  unclear: (earlier, later) => earlier !== later && "readers of this format differ on how -> and <-> group",
};

export const lwb: Format = {
  mayHaveSeveral: (text) => matchesAtLeast(2, /:/g, text),
  entries,
  read: ({ text, origin }, reading) =>
    readPlain(new Source(text, origin, reading.table.budget), reading, GRAMMAR),
};

/** The header's name gives the logic and the expected answer. */
function entries({ text, name: fileName, budget }: ProblemFile): Entry[] {
  const source = new Source(text);
  const header = source.match(HEADER, 0);
  if (header === "") throw source.expected('"benchmark formulas"', source.match(BLANK, 0).length);
  const words = header.trim().split(/\s+/, 3);
  const family = words[2]?.replace(/\.txt$/i, "") ?? fileName;
  const logic = /^(k|kt|s4)_/i.exec(family)?.[1].toUpperCase();
  const expected = /_p$/i.test(family) ? "valid" : /_n$/i.test(family) ? "invalid" : undefined;
  const skipBlanks = (at: number): number => at + source.match(BLANK, at).length;

  const begin = source.match(BEGIN, header.length);
  if (begin === "") throw source.expected('"begin"', skipBlanks(header.length));
  const first = skipBlanks(header.length + begin.length);
  const labels = Array.from(text.matchAll(LABEL), (label) => {
    budget?.work(100);
    return label;
  });
  if (labels[0]?.[1] === undefined || skipBlanks(labels[0].index) !== first) {
    throw source.expected('a numbered formula, as in "1: p -> p"', first);
  }

  const found: Entry[] = [];
  let { line } = source.place(labels[0].index);
  for (let i = 0; i < labels.length; i++) {
    budget?.work(100);
    const [label, number] = labels[i];
    const start = labels[i].index + label.length;
    if (number === undefined) {
      const rest = skipBlanks(start);
      if (rest < text.length) throw source.expected('nothing after "end"', rest);
      break;
    }
    const formula = text.slice(start, labels[i + 1]?.index);
    const origin = { line, column: label.length + 1 };
    // A file that was cut short may end in a part of its last formula, which would be another problem.
    const fault = labels[i + 1]
      ? undefined
      : { detail: 'expected "end", found the end of the file', place: source.spot(text.trimEnd().length) };
    found.push({
      name: `${family}.${number}`,
      format: "lwb",
      text: formula,
      origin,
      logic,
      expected,
      fault,
    });
    budget?.expect(splittingBytes(formula, "\n"));
    line += formula.split("\n").length - 1;
  }
  return found;
}
