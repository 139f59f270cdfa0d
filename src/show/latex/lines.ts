/** Mathematics whose width is known, and how it is broken into rows. Lengths are in ems of the document's font. */

/** A few symbols in math mode, which stay together. They are no wider than `width` in Computer Modern. */
export interface Chunk {
  readonly tex: string;
  readonly width: number;
  /** How bad it is to end a row after it. Without one, that is the last resort. */
  readonly cost?: number;
}

export type Line = readonly Chunk[];

/** The article class has 34.5 ems at 10pt, 32.9 at 11pt and 33.2 at 12pt, where its symbols are 2% wider. */
export const PAGE_WIDTH = 32.4;
/** It has 46.7 at 12pt. This leaves room for a sentence, and for tall accents. */
export const PAGE_HEIGHT = 38;
export const ROW_HEIGHT = 1.3;
export const WIDEST_CHUNK = 13;
/** The width of a subscript, or of `\scriptsize`, as a share of the usual one. */
export const SCRIPT = 0.83;

/** From the largest down: a declaration, and the share of its width that it leaves to a formula. */
export const SIZES = [
  ["", 1.025],
  ["\\small", 0.94],
  ["\\footnotesize", 0.87],
] as const;
export type Size = (typeof SIZES)[number];

export const chunk = (tex: string, width: number, cost?: number): Chunk => ({ tex, width, cost });

export const ELLIPSIS = chunk("\\ldots", 1.5);

export const widthOf = (line: Line): number => line.reduce((sum, { width }) => sum + width, 0);

export const widest = (lines: readonly Line[]): number =>
  lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);

/** A letter must not lengthen the name of a command before it. */
export function texOf(line: Line): string {
  return line
    .map(({ tex }, at) =>
      /^[A-Za-z]/.test(line[at + 1]?.tex ?? "") && /\\[A-Za-z]+$/.test(tex) ? `${tex} ` : tex,
    )
    .join("");
}

export const merged = (line: Line): Chunk => chunk(texOf(line), widthOf(line));

export const script = (mark: "_" | "^", { tex, width }: Chunk): Chunk =>
  chunk(`${mark}{${tex}}`, SCRIPT * width + 0.06);

/** A length for TeX, which is never less than the given one. */
export const decimal = (length: number): number => Math.ceil(100 * length - 1e-6) / 100;

/** Whether it is a relation or a binary operator to TeX. Those are written between spaces. */
const isConnective = ({ tex }: Chunk): boolean => /^ \S+ $/.test(tex);

/** Rows of at most that width, unless one chunk is wider. Each ends where that costs least, once it is a third full. */
export function wrapped(line: Line, width: number): Line[] {
  const rows: Line[] = [];
  for (let start = 0; start < line.length; ) {
    let [end, best, least, filled] = [start, start + 1, Infinity, 0];
    for (; end < line.length && filled + line[end].width <= width + 1e-9; end++) {
      filled += line[end].width;
      const cost = 3 * filled < width ? Infinity : (line[end].cost ?? Infinity);
      if (cost <= least) [best, least] = [end + 1, cost];
    }
    if (end === line.length) best = end;
    // A connective at the end keeps its space.
    const isOpen = best < line.length && isConnective(line[best - 1]);
    rows.push([...line.slice(start, best), ...(isOpen ? [chunk("{}", 0)] : [])]);
    start = best;
  }
  return rows.length > 0 ? rows : [[]];
}

/** Rows, one below the other, on the baseline of the last. */
export function stacked(rows: readonly Line[]): string {
  if (rows.length === 1) return texOf(rows[0]);
  return `\\begin{array}[b]{@{}l@{}}\n${rows.map((row) => `{}${texOf(row)}`).join(" \\\\\n")}\n\\end{array}`;
}

/**
 * For a paragraph that is set ragged right. TeX breaks it after connectives, in a long one by their
 * costs, and is given places where those are far apart.
 */
export function inline(line: Line): string {
  const spaced: Chunk[] = [];
  const isLong = widthOf(line) > PAGE_WIDTH / 2;
  let run = 0;
  for (const each of line) {
    if (run > 0 && run + each.width > WIDEST_CHUNK) {
      spaced.push(chunk("\\allowbreak\n", 0));
      run = 0;
    }
    spaced.push(each);
    if (isLong && isConnective(each) && each.cost) spaced.push(chunk(`\\penalty${each.cost ** 2} `, 0));
    run = isConnective(each) ? 0 : run + each.width;
  }
  return line.length === 0 ? "" : `$${texOf(spaced).replace(/^ +|(?<!\\) +$/g, "")}$`;
}
