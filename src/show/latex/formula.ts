/** Formulas and modalities in LaTeX's math mode. */

import { agentOf, isConverse, isGroup, PLAIN_MODALITY } from "../../core/modalities.js";
import { FALSE, type FormulaTable, Kind } from "../../core/table.js";
import { contextualBox, forwardFirst, sidesOfIff } from "../render.js";
import { SYMBOLS } from "./characters.js";
import { type Chunk, chunk, ELLIPSIS, type Line, merged, script, WIDEST_CHUNK } from "./lines.js";
import type { Names } from "./names.js";

export interface Style {
  /** A textbook has →, ↔ and brackets around every inner implication. The calculi's papers have ⊃ and ≡. */
  readonly arrows: boolean;
  /** Whether □(A ⊃ B ⊃ p) is written [A, B ⊢ p]. */
  readonly contextual?: boolean;
}

/** What it costs to break a row after a sign, and how much more for each bracket that is open. */
export const COSTS = { relation: 0, comma: 1, space: 2, arrow: 3, junction: 4, bracket: 3 };

export const symbol = (character: string): Chunk => SYMBOLS.get(character) as Chunk;

/** A sign with the space that TeX gives to a relation. */
export const spaced = ({ tex, width }: Chunk, cost: number): Chunk => chunk(` ${tex} `, width + 0.56, cost);

const junction = (sign: string): Chunk => chunk(` ${symbol(sign).tex} `, 1.12, COSTS.junction);

export const COMMA = chunk(",\\; ", 0.73, COSTS.comma);

export const separated = (items: readonly Line[]): Line =>
  items.flatMap((item, at) => (at > 0 ? [COMMA, ...item] : item));

/** The names of modalities as a subscript. The plain one has none. */
export function indexOf(modalities: readonly string[], names: Names): Line {
  if (modalities.length === 1 && modalities[0] === PLAIN_MODALITY) return [];
  const members = modalities.flatMap((name, at) => {
    const agent = names.of(agentOf(name));
    const member = isConverse(name) ? chunk(`{${agent.tex}}^-`, agent.width + 0.8) : agent;
    return at > 0 ? [chunk(",", 0.45), member] : [member];
  });
  return [script("_", names.within(members, WIDEST_CHUNK))];
}

/** A converse is black, as in tense logic. */
export function operatorOf(name: string, isBox: boolean, names: Names): Chunk {
  const [white, black] = [...(isBox ? "□■" : "◇◆")].map(symbol);
  if (isGroup(name)) return merged([white, chunk("^{+}", 0.7), ...indexOf(forwardFirst(name), names)]);
  return merged([isConverse(name) ? black : white, ...indexOf([agentOf(name)], names)]);
}

const [LOOSE, ARROW, JUNCTION, TIGHT] = [1, 2, 3, 4];
const [OPEN, CLOSE] = [chunk("(", 0.39), chunk(")", 0.39)];
const CONTEXT: Readonly<Record<string, Chunk>> = {
  "[": symbol("["),
  "]": symbol("]"),
  ", ": chunk(", ", 0.45, COSTS.arrow),
  " ⊢ ": spaced(symbol("⊢"), COSTS.arrow),
  "⊢ ": chunk("{\\vdash}\\, ", 0.85),
};

/** A chunk, or a formula and the weakest binding that it may have there without brackets. */
type Part = Chunk | [formula: number, binding: number];

function partsOf(table: FormulaTable, formula: number, names: Names, style: Style): [number, Part[]] {
  const [kind, left, right] = [table.kind[formula], table.left[formula], table.right[formula]];
  const arrow = (signs: string): Chunk => spaced(symbol(signs[style.arrows ? 0 : 1]), COSTS.arrow);
  const prefix = ({ tex, width }: Chunk): [number, Part[]] => [
    TIGHT,
    [chunk(`${tex} `, width), [left, TIGHT]],
  ];
  const sides = sidesOfIff(table, formula);
  if (sides) return [LOOSE, [[sides[0], JUNCTION], arrow("↔≡"), [sides[1], JUNCTION]]];
  if (kind === Kind.Atom) return [TIGHT, [names.of(table.atomName(formula))]];
  if (kind < Kind.Atom) return [TIGHT, [symbol(kind === Kind.True ? "⊤" : "⊥")]];
  if (kind === Kind.Implies)
    return right === FALSE
      ? prefix(symbol("¬"))
      : [ARROW, [[left, JUNCTION], arrow("→⊃"), [right, style.arrows ? JUNCTION : ARROW]]];
  if (kind < Kind.Box) {
    const binding = table.kind[right] === kind ? JUNCTION : TIGHT;
    return [JUNCTION, [[left, TIGHT], junction(kind === Kind.And ? "∧" : "∨"), [right, binding]]];
  }
  if (style.contextual && kind === Kind.Box)
    return [
      TIGHT,
      contextualBox(table, formula, " ⊢ ").map((part) => (typeof part === "string" ? CONTEXT[part] : part)),
    ];
  return prefix(operatorOf(table.modalityNames[right], kind === Kind.Box, names));
}

/** One that is wider than `most` is cut there, and ends in dots. */
export function formulaLine(
  table: FormulaTable,
  root: number,
  names: Names,
  style: Style,
  most: number,
): Line {
  const line: Chunk[] = [];
  const stack: Part[] = [[root, 0]];
  let [width, depth] = [0, 0];
  for (let part = stack.pop(); part; part = stack.pop()) {
    table.budget.work(50);
    if (Array.isArray(part)) {
      if (width > most) return [...line, ELLIPSIS];
      const [binding, parts] = partsOf(table, part[0], names, style);
      stack.push(...(binding < part[1] ? [OPEN, ...parts, CLOSE] : parts).reverse());
    } else {
      depth += Number(part === OPEN) - Number(part === CLOSE);
      width += part.width;
      line.push(part.cost === undefined ? part : { ...part, cost: part.cost + depth * COSTS.bracket });
    }
  }
  return line;
}
