/**
 * Unicode's characters in the fonts that LaTeX and amssymb bring. What is written is ASCII, so that it means the same
 * to every engine and in every encoding.
 */

import { type Chunk, chunk, merged, script } from "./lines.js";

export interface Glyph extends Chunk {
  /** Whether it is in text mode, where it takes the shape of its word. */
  readonly isText?: boolean;
  /** What a reader could take it for. */
  readonly look?: string;
}

/** Pairs such as `α alpha`, by their width. */
function commands(
  byWidth: Readonly<Record<number, string>>,
  tex: (name: string) => string,
): [string, Chunk][] {
  return Object.entries(byWidth).flatMap(([width, pairs]) =>
    pairs.split(", ").map((pair): [string, Chunk] => [pair[0], chunk(tex(pair.slice(2)), Number(width))]),
  );
}

function widths(byWidth: Readonly<Record<number, string>>, otherwise: number): (letter: string) => number {
  const rows = Object.entries(byWidth);
  return (letter) => Number(rows.find(([, letters]) => letters.includes(letter))?.[0] ?? otherwise);
}

// biome-ignore format: a table
const inMath = widths({ 0.35: "il", 0.4: "t", 0.5: "bcejoqrs0123456789", 0.55: "adgpvyzI", 0.6: "fhkux", 0.7: "nJLS", 0.8: "wATCEFGOPQRUZ", 0.95: "BVYmDHKNX" }, 1.1);
/** Upright or italic, whichever is wider. */
// biome-ignore format: a table
export const inText = widths({ 0.35: "fijl,.:;!'", 0.41: "tI()-", 0.47: "rszceg", 0.53: "akoqvxyJ0123456789?/*", 0.57: "bdhnpuS", 0.7: "LZEFP", 0.75: "wABCHNRTUVXY", 0.85: "mDGKOQ" }, 1.05);

// biome-ignore format: a table
const GREEK = new Map(commands({
  0.52: "ε varepsilon, ϵ epsilon, ζ zeta, θ theta, ι iota, ρ rho, ϱ varrho, ς varsigma, ξ xi",
  0.66: "α alpha, β beta, γ gamma, δ delta, η eta, ϑ vartheta, κ kappa, λ lambda, μ mu, µ mu, ν nu, π pi, σ sigma, τ tau, υ upsilon, φ varphi, ϕ phi, χ chi, ω omega, Γ Gamma",
  0.86: "ψ psi, ϖ varpi, ϰ varkappa, ϝ digamma, Δ Delta, Θ Theta, ϴ Theta, Λ Lambda, Ξ Xi, Π Pi, Σ Sigma, Υ Upsilon, ϒ Upsilon, Φ Phi, Ψ Psi, Ω Omega",
  0.75: "ℓ ell, ℏ hbar, ℘ wp, ℵ aleph, ℶ beth, ℷ gimel, ℸ daleth, ℑ Im, ℜ Re, ð eth",
}, (name) => `\\${name}`));

// biome-ignore format: a table
export const SYMBOLS = new Map(commands({
  0.28: "· \\cdot, | |, [ [, ] ]",
  0.5: "{ \\{, } \\}, ↑ \\uparrow, ↓ \\downarrow, ⟨ \\langle, ⟩ \\rangle, ∘ \\circ, • \\bullet, ∅ \\emptyset, † \\dagger, ∗ \\ast, ⋆ \\star, ▷ \\triangleright",
  0.67: "¬ \\lnot, ∧ \\land, ∨ \\lor, ◇ \\Diamond, ◊ \\Diamond, ◆ \\blacklozenge, ⧫ \\blacklozenge, ∀ \\forall, ∃ \\exists, ∈ \\in, ∩ \\cap, ∪ \\cup, ∂ \\partial, ⊢ \\vdash, ⊬ \\nvdash, ⊨ \\vDash, ⊭ \\nvDash",
  0.78: "⊃ \\supset, ⊂ \\subset, ⊆ \\subseteq, ⊇ \\supseteq, □ \\Box, ■ \\blacksquare, ⊥ \\bot, ⊤ \\top, × \\times, ÷ \\div, ± \\pm, − -, + +, = =, < <, > >, ≤ \\leq, ≥ \\geq, ≠ \\neq, ≡ \\equiv, ≈ \\approx, ∼ \\sim, ⊩ \\Vdash, ⊮ \\nVdash, ⊕ \\oplus, ⊗ \\otimes, ♠ \\spadesuit, ♣ \\clubsuit, ♡ \\heartsuit, ♢ \\diamondsuit",
  1: "→ \\to, ← \\leftarrow, ↔ \\leftrightarrow, ↦ \\mapsto, ⇒ \\Rightarrow, ⇔ \\Leftrightarrow, ∞ \\infty, ○ \\bigcirc, ★ \\bigstar, ✓ \\checkmark",
  1.65: "⟹ \\Longrightarrow, … \\ldots",
}, (tex) => tex));

// biome-ignore format: a table
const LATIN = new Map(commands({
  0.35: "ı \\i, ȷ \\j, ł \\l",
  0.55: "ß \\ss, ø \\o, – \\textendash",
  0.8: "æ \\ae, œ \\oe, Ł \\L, Ø \\O",
  1.05: "Æ \\AE, Œ \\OE, — \\textemdash",
}, (tex) => `${tex}{}`));

/** The font wncyr of the AMS, from place 0 and from place 65. */
const CYRILLIC = `${"ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя".padEnd(65)}АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ абцдефгхијклмнопчрстувщшыз   ьъ`;
const inCyrillic = widths({ 0.65: "эієђйёѵѳѕяабцдегхијклнопчрстувзьџ", 0.9: "њљћюжфмщшыъ" }, 1.25);
const CYRILLIC_DOTLESS: Glyph = chunk("\\stoupcyr{61}", 0.4);
/** Defines the command for a letter of it. */
export const CYRILLIC_SETUP = String.raw`\DeclareFontFamily{U}{stoupcyr}{}\DeclareFontShape{U}{stoupcyr}{m}{n}{<->wncyr10}{}%
\def\stoupcyr#1{\text{\usefont{U}{stoupcyr}{m}{n}\symbol{#1}}}%`;

/** Each letter before the one that it is like. */
const ALIKE = new Map(
  "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo АA ВB ЕE КK МM НH ОO РP СC ТT ХX ІI ЈJ ЅS аa еe оo рp сc уy хx іi јj ѕs ГΓ ПΠ ФΦ ѲΘ ϴΘ ϒΥ µμ ◊◇ ⧫◆"
    .split(" ")
    .map(([letter, like]) => [letter, like]),
);

/** The fonts have no ogonek and no iota subscript. These draw one below the letter that follows. */
const OGONEK = String.raw`\rlap{\kern.15em\smash{\raisebox{-1.1ex}{$\lhook$}}}`;
const IOTA = String.raw`\text{\rlap{\kern.15em\smash{\raisebox{-.7ex}{$\scriptscriptstyle\iota$}}}}`;

/** A combining mark: its command in text, if any, and in math. */
// biome-ignore format: a table
const ACCENTS: Readonly<Record<string, readonly [text: string, math: string]>> = {
  "\u0300": ["\\`", "\\grave"], "\u0301": ["\\'", "\\acute"], "\u0302": ["\\^", "\\hat"], "\u0303": ["\\~", "\\tilde"],
  "\u0304": ["\\=", "\\bar"], "\u0306": ["\\u", "\\breve"], "\u0307": ["\\.", "\\dot"], "\u0308": ['\\"', "\\ddot"],
  "\u030a": ["\\r", "\\mathring"], "\u030c": ["\\v", "\\check"], "\u20d7": ["", "\\vec"], "\u0342": ["", "\\tilde"],
  "\u030b": ["\\H", "\\overset{\\prime\\prime}"], "\u0313": ["", "\\overset{,}"], "\u0314": ["", "\\overset{\\scriptscriptstyle c}"],
  "\u0323": ["\\d", "\\underset{\\cdot}"], "\u0326": ["\\textcommabelow", "\\underset{,}"], "\u0327": ["\\c", "\\underset{\\scriptscriptstyle\\supset}"],
  "\u0328": [OGONEK, "\\underset{\\lhook}"], "\u0331": ["\\b", "\\underline"], "\u0345": ["", IOTA],
};
const MOST_ACCENTS = 3;

/** The alphabets from U+1D400, of 52 letters each. LaTeX lacks some, and has only the capitals of two. */
// biome-ignore format: a table
const ALPHABETS = ["mathbf", "mathnormal", "boldsymbol", "mathcal", "", "mathfrak", "mathbb", "", "mathsf", "", "", "", "mathtt"];
/** Those of their letters that Unicode had before. */
const OLDER = { mathbb: "ℂℍℕℙℚℝℤ", mathcal: "ℬℰℱℋℐℒℳℛ", mathfrak: "ℭℌℨ", mathnormal: "ℎ" };

export const mathLetter = (letter: string): Chunk => chunk(letter, inMath(letter));

function styled(character: string): Glyph | undefined {
  const [code, plain] = [character.codePointAt(0) as number, character.normalize("NFKC")];
  const greek = code >= 0x1d6a8 && code < 0x1d756 && GREEK.get(plain);
  if (greek)
    return code >= 0x1d6e2 && code < 0x1d71c
      ? { ...greek, look: greek.tex }
      : { ...chunk(`\\boldsymbol{${greek.tex}}`, 1.2 * greek.width), look: `bold ${greek.tex}` };
  const alphabet =
    Object.entries(OLDER).find(([, letters]) => letters.includes(character))?.[0] ??
    (code >= 0x1d7ce && code < 0x1d7d8 ? "mathbf" : ALPHABETS[Math.floor((code - 0x1d400) / 52)]);
  // An alphabet has gaps where its letters are among the older ones.
  if (!alphabet || plain === character || (plain >= "a" && (alphabet === "mathcal" || alphabet === "mathbb")))
    return undefined;
  return alphabet === "mathnormal"
    ? { ...mathLetter(plain), look: plain }
    : chunk(`\\${alphabet}{${plain}}`, 1.15 * inMath(plain) + 0.25);
}

function bare(character: string): Glyph | undefined {
  if (/[A-Za-z0-9(),.:;/*]/.test(character))
    return { tex: character, width: inText(character), isText: true };
  if (character === " ") return { tex: "\\ ", width: 0.36, isText: true };
  if (character === "_") return { tex: "\\_", width: 0.75, isText: true };
  // Two in a row would be a dash.
  if (character === "-") return { tex: "-\\/", width: 0.45, isText: true };
  const symbol = SYMBOLS.get(character);
  if (symbol) return chunk(`{${symbol.tex}}`, symbol.width);
  // Only in typewriter type has each ASCII character its own code.
  if (character > " " && character < "\x7f")
    return chunk(`\\texttt{\\symbol{${character.charCodeAt(0)}}}`, 0.53);
  const primes = "′″‴".indexOf(character) + 1;
  if (primes > 0) return { ...chunk(`{}${"'".repeat(primes)}`, 0.3 * primes), look: "′".repeat(primes) };
  const latin = LATIN.get(character);
  if (latin) return { ...latin, isText: true };
  const place = CYRILLIC.indexOf(character);
  if (place >= 0) return chunk(`\\stoupcyr{${place}}`, inCyrillic(character));
  const like = ALIKE.get(character);
  if (GREEK.has(character) || !like) return GREEK.get(character) ?? styled(character) ?? raised(character);
  return like === "o" ? mathLetter(like) : chunk(`\\mathrm{${like}}`, 0.92);
}

/** Subscripts and superscripts. */
function raised(character: string): Glyph | undefined {
  if (!/[²³¹ʰʲʳʷʸˡ-ˣᴬ-ᵪᶜᶠᶻ⁰-ₜⱼ]/.test(character)) return undefined;
  const plain = character.normalize("NFKC");
  const inner = /[A-Za-z0-9()]/.test(plain) ? mathLetter(plain) : (GREEK.get(plain) ?? SYMBOLS.get(plain));
  return inner && merged([chunk("{}", 0), script(/[ᵢ-ᵪ₀-ₜⱼ]/.test(character) ? "_" : "^", inner)]);
}

/** A character with its combining marks, if it can be set. The `font` is the command for the letters of its word. */
export function glyphOf(cluster: string, font: string): Glyph | undefined {
  const [base, ...marks] =
    CYRILLIC.includes(cluster) && cluster.length === 1 ? cluster : cluster.normalize("NFD");
  let glyph =
    base === "і" && marks.length > 0 ? CYRILLIC_DOTLESS : bare(SYMBOLS.has(cluster) ? cluster : base);
  if (!glyph || SYMBOLS.has(cluster)) return glyph && { ...glyph, look: ALIKE.get(cluster) ?? cluster };
  if (marks.length > MOST_ACCENTS || (marks.length > 0 && !/\p{L}/u.test(base))) return undefined;
  const [letter, ...own] = base.normalize("NFD");
  const like = ALIKE.get(letter) ?? letter;
  let look = (glyph.look ?? GREEK.get(like)?.tex ?? like) + own.join("");
  for (const [at, mark] of marks.entries()) {
    if (!Object.hasOwn(ACCENTS, mark)) return undefined;
    const [text, math] = ACCENTS[mark];
    const tex: string = glyph.tex;
    const isText: boolean | undefined = glyph.isText;
    // LuaTeX puts a cedilla beside a letter that its font does not have with one.
    const width: number = Math.max(glyph.width, 0.6) + (text === "\\c" ? 0.2 : 0);
    const dotless: string = /^[ij]$/.test(tex) && !math.includes("under") ? `\\${tex}` : tex;
    glyph =
      isText && text && at === 0
        ? { tex: `${text}{${dotless}}`, width, isText }
        : chunk(`${math}{${isText ? `${font}{${dotless}}` : tex}}`, width + 0.15);
    look += mark === "\u0342" ? "\u0303" : mark;
  }
  // Rows are reckoned with one accent of the usual kind.
  const isTall = marks.length > 1 || /^\\(?:over|under)set/.test(glyph.tex);
  return { ...glyph, tex: isTall ? `\\smash{${glyph.tex}}` : glyph.tex, look };
}

export const clustersOf = (text: string): string[] => text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];

/** Glyphs side by side in math mode. Those of text stand in the `font`. */
export function word(glyphs: readonly Glyph[], font: string): Chunk {
  const parts: Chunk[] = [];
  for (let at = 0; at < glyphs.length; ) {
    const start = at++;
    while (glyphs[start].isText && glyphs[at]?.isText) at++;
    const { tex, width } = merged(glyphs.slice(start, at));
    if (!glyphs[start].isText) parts.push(glyphs[start]);
    else {
      const command = /^[A-Za-z0-9]+$/.test(tex) ? font.replace("text", "math") : font;
      parts.push(chunk(`${command}{${tex}}`, width + (font === "\\textit" ? 0.2 : 0.08)));
    }
  }
  return merged(parts);
}
