/** The strings of a figure: a calculus's own notation, and words. Whatever a user or a plug-in writes stays text. */

import { agentOf, converseOf, membersOf, PLAIN_MODALITY } from "../../core/modalities.js";
import type { FormulaTable } from "../../core/table.js";
import { clustersOf, type Glyph, glyphOf, inText, mathLetter, SYMBOLS, word } from "./characters.js";
import { COMMA, COSTS, operatorOf, spaced } from "./formula.js";
import { type Chunk, chunk, inline, type Line, merged, script } from "./lines.js";
import type { Names } from "./names.js";

const UPRIGHT = "\\textrm";
/** In characters. */
const LONGEST_STRING = 4000;
const LONGEST_WORD = 24;
const LETTERS_IN_A_CHUNK = 8;

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'`;
/** A box or a diamond in the plain syntax, or a quoted name. The apostrophe of "Löb's" opens none. */
const OF_THE_PROBLEM = new RegExp(
  String.raw`([[<]-?(?:${QUOTED}|[^\s[\]<>',]*)[\]>]|(?<![A-Za-z])${QUOTED})`,
);
const TOKENS =
  / ?▷[¹²]? ?| ?[⊢⊬⊩⊮↦⟹] ?| [=≤→⇒] |, |(?<![\p{L}\d_])([awΓΔ])(\d{1,6})(?:\^(\d[\d.]{0,12}))?(?![\p{L}\d_])|[\p{L}\d_][\p{L}\p{M}\d_]*|\P{M}\p{M}*|\p{M}+/gu;
/** What TeX's text mode takes as it is. */
const PLAIN = /^[A-Za-z0-9]+(?:[-'.,(][A-Za-z0-9]+)*$/;
const PUNCTUATED = /^(\(?"?)(.*?)("?\){0,2}[,.:;]?)$/s;

const IN_A_PROGRAM = new RegExp(String.raw`${QUOTED}|[!-&(-~]{1,24}(?= |$)|[\p{L}\p{M}\p{N}_]+|[^]`, "gu");

const cut = (text: string): string =>
  text.length > LONGEST_STRING ? `${text.slice(0, LONGEST_STRING)}…` : text;
const unquoted = (text: string): string => text.slice(1, -1).replace(/\\(.)/g, "$1");
const digits = (text: string): Chunk => chunk(text, 0.5 * text.length);

export class Notation {
  private readonly agents: ReadonlySet<string>;

  constructor(
    private readonly table: FormulaTable,
    private readonly names: Names,
  ) {
    this.agents = new Set(table.modalityNames.flatMap(membersOf).map(agentOf));
  }

  line(text: string): Line {
    return this.around(
      text,
      (name) => [name],
      (rest) => [...rest.matchAll(TOKENS)].flatMap((match) => this.token(match)),
    ).flat();
  }

  /** For a paragraph. */
  prose(text: string): string {
    const set = (each: string): string => {
      const [, before, core, after] = PUNCTUATED.exec(each) as string[];
      const isPlain = PLAIN.test(core) && widthOfText(core) < LONGEST_WORD / 2;
      const middle = isPlain
        ? core.replace(/\bw(\d+)\b/g, (_, world) => `$w_{${world}}$`)
        : inline(this.line(core));
      return before.replace('"', "``") + middle + after.replace('"', "''");
    };
    return this.around(
      text,
      (name) => inline([name]),
      (rest) => rest.replace(/[^ ]+/g, set),
    ).join("");
  }

  /** Sets the problem's names and operators as they are set in formulas, and the rest by itself. */
  private around<T>(text: string, own: (set: Chunk) => T, rest: (text: string) => T): T[] {
    return cut(text)
      .split(OF_THE_PROBLEM)
      .map((part, at) => {
        const set = at % 2 === 1 ? this.ofTheProblem(part) : undefined;
        return set ? own(set) : rest(part);
      });
  }

  private ofTheProblem(text: string): Chunk | undefined {
    const [, open, back, written] = /^([[<]?)(-?)(.*?)[\]>]?$/s.exec(text) as string[];
    const name = written[0] === "'" ? unquoted(written) : written || PLAIN_MODALITY;
    if (!open) return this.isName(name) ? this.names.of(name) : undefined;
    if (!this.agents.has(name) && name !== PLAIN_MODALITY) return undefined;
    return merged([
      chunk("{", 0),
      operatorOf(back ? converseOf(name) : name, open === "[", this.names),
      chunk("}", 0),
    ]);
  }

  /** A program, in typewriter type. A row may end at its spaces, and around a name that is set as in formulas. */
  program(text: string): string {
    const typed = (part: string): string => {
      const name = part[0] === "'" ? unquoted(part) : part;
      if (/^[ -&(-~]{1,24}$/.test(part))
        return `\\texttt{${part.replace(/[^A-Za-z0-9(),=]/g, (mark) => `\\symbol{${mark.charCodeAt(0)}}`)}}`;
      return `\\allowbreak${inline(this.isName(name) ? [this.names.of(name)] : this.line(part))}\\allowbreak`;
    };
    return cut(text)
      .replace(IN_A_PROGRAM, (part) => (part === " " ? "\n" : typed(part)))
      .replace(/(?<=\$)\\allowbreak(?=\n|$)/g, "")
      .replace(/\n+/g, "\n");
  }

  private isName(text: string): boolean {
    return this.agents.has(text) || this.table.findAtom(text) !== undefined;
  }

  private token([token, letter, below, above]: RegExpMatchArray): Line {
    if (letter) {
      const base = letter < "Γ" ? mathLetter(letter) : (glyphOf(letter, UPRIGHT) as Glyph);
      const [low, high] = [script("_", digits(below)), script("^", digits(above ?? ""))];
      const both = chunk(low.tex + high.tex, Math.max(low.width, high.width));
      return [merged([base, above ? both : low])];
    }
    if (token === ", ") return [COMMA];
    if (token === " ") return [chunk("\\ ", 0.34, COSTS.space)];
    if (/^[,;:.]$/.test(token)) return [chunk(`{${token}}`, 0.28)];
    if (/^(?:[()]|\d{1,8})$/.test(token)) return [digits(token)];
    const [sign, level] = token.trim();
    if (sign === "▷")
      return [
        spaced(
          chunk(`\\mathrel{\\triangleright${level ? `^${level.normalize("NFKC")}` : ""}}`, 1),
          COSTS.comma,
        ),
      ];
    if (/^ ?[⊢⊬⊩⊮↦⟹] ?$|^ . $/.test(token)) return [spaced(SYMBOLS.get(sign) as Chunk, COSTS.relation)];
    const glyphs = clustersOf(token).map((cluster) => glyphOf(cluster, UPRIGHT));
    const isOdd = /[^ -~]/.test(token) || token.length > LONGEST_WORD;
    if (
      !glyphs.every((glyph) => glyph !== undefined) ||
      (isOdd && /^\p{L}/u.test(token) && this.isName(token))
    )
      return [this.names.of(token)];
    const size = glyphs.length > 12 ? LETTERS_IN_A_CHUNK : glyphs.length;
    return glyphs.flatMap((_, at) => (at % size === 0 ? word(glyphs.slice(at, at + size), UPRIGHT) : []));
  }
}

const widthOfText = (text: string): number => [...text].reduce((sum, letter) => sum + inText(letter), 0);
