/** What LaTeX has beside its connectives: spacing, delimiters, and ways to write a name. */

import type { Budget } from "../../core/budget.js";
import { NAME_PATTERN, onDemand } from "../../core/names.js";
import type { Source } from "../text/source.js";

/** Commands that only space or size what is around them. */
const LAYOUT =
  /\\(?:[,;: ]|\\(?![/A-Za-z])|(?:q?quad|left|right|[bB]igg?[lr]?|displaystyle)(?![A-Za-z])|(?:begin|end)\{(?:equation\*?|displaymath|math)\})/y;
const OPENING = /\\[([]/y;
const CLOSING = /\\[)\]](?=[\s.,]*$)/y;

/**
 * The length of the layout command at the offset, or 0. A shell leaves `\!` and `\(` where someone meant `!`
 * and `(`, so the first counts only in a formula between `$`, and the second only around the whole input.
 */
export function layoutLength(source: Source, offset: number, isFirst: boolean, inMath: boolean): number {
  if (inMath && source.text.startsWith("\\!", offset)) return 2;
  const written = source.match(LAYOUT, offset) || source.match(isFirst ? OPENING : CLOSING, offset);
  return written.length;
}

const GREEK = new Map(
  `alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
   lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω`
    .match(/\w+ \S/g)
    ?.map((pair) => [`\\${pair.slice(0, -2)}`, pair.slice(-1)]),
);

/** `\phi` and `\varphi` are both φ, unless one problem has both forms. Then the first is ϕ. */
export const hasTwoPhis = (texts: readonly unknown[], budget?: Budget): boolean =>
  PHIS.every(([, pattern]) => anyHas(texts, pattern, budget));

/** The forms that the texts have. Beside others, these read as the texts would. */
export const phisIn = (texts: readonly unknown[], budget: Budget): string[] =>
  PHIS.filter(([, pattern]) => anyHas(texts, pattern, budget)).map(([form]) => form);

const PHIS: readonly [string, RegExp][] = [
  ["\\phi", /\\phi/],
  ["\\varphi", /\\varphi|ϕ/],
];

const anyHas = (texts: readonly unknown[], pattern: RegExp, budget?: Budget): boolean =>
  texts.some((text) => {
    if (typeof text !== "string") return false;
    budget?.work(text.length);
    return pattern.test(text);
  });

const COMMAND = /\\[A-Za-z]+/y;
/** Braces around more than a name are refused: they group for LaTeX, but a reader does not see them. */
const bracedName = onDemand(
  String.raw`(?:\\(?:math(?:it|rm|sf|tt|bf)|text(?:it|rm|sf|tt|bf)?)\s*)?\{\s*${NAME_PATTERN}\s*\}`,
  "uy",
);
const subscriptName = onDemand(String.raw`_\{${NAME_PATTERN}\}|_[\p{L}\p{N}]+`, "uy");

/** Reads `\varphi`, `\mathit{rain}` or `{p}`, with its subscript. */
export function latexName(
  source: Source,
  start: number,
  twoPhis = false,
): { name: string; end: number } | undefined {
  const braced = source.match(bracedName(), start);
  const written = braced || source.match(COMMAND, start);
  const letter = twoPhis && written === "\\phi" ? "ϕ" : GREEK.get(written);
  const name = braced ? braced.slice(braced.indexOf("{") + 1, -1).trim() : letter;
  return name === undefined ? undefined : subscripted(source, name, start + written.length);
}

/** The name with the subscript that stands at the offset: `p_{12}` is `p_12`. */
export function subscripted(source: Source, name: string, offset: number): { name: string; end: number } {
  const subscript = source.match(subscriptName(), offset);
  return { name: (name + subscript.replace(/[{}]/g, "")).normalize("NFC"), end: offset + subscript.length };
}
