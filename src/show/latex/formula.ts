/** Formulas and names in LaTeX's math mode. */

import { agentOf, isConverse, isGroup, PLAIN_MODALITY } from "../../core/modalities.js";
import { FALSE, type FormulaTable, Kind } from "../../core/table.js";
import { contextualBox, forwardFirst, type Layout, render, sidesOfIff } from "../render.js";

const LONGEST_FORMULA = 5000;

// biome-ignore format: in the order of the alphabet
const GREEK: Readonly<Record<string, string>> = {
  α: "alpha", β: "beta", γ: "gamma", δ: "delta", ε: "varepsilon", ζ: "zeta", η: "eta", θ: "theta", ι: "iota", κ: "kappa", λ: "lambda",
  μ: "mu", ν: "nu", ξ: "xi", π: "pi", ρ: "rho", ς: "varsigma", σ: "sigma", τ: "tau", υ: "upsilon", φ: "varphi", ϕ: "phi", χ: "chi",
  ψ: "psi", ω: "omega", Γ: "Gamma", Δ: "Delta", Θ: "Theta", Λ: "Lambda", Ξ: "Xi", Π: "Pi", Σ: "Sigma", Φ: "Phi", Ψ: "Psi", Ω: "Omega",
};

/** pdflatex has no Greek letter and no lowered digit in text. */
function characterText(character: string): string {
  if (GREEK[character]) return `\\ensuremath{\\${GREEK[character]}}`;
  if (character >= "₀" && character <= "₉")
    return `\\ensuremath{_${character.charCodeAt(0) - "₀".charCodeAt(0)}}`;
  if (/[A-Za-z0-9(),.\u0080-\u{10ffff}]/u.test(character)) return character;
  return character === " " ? "\\ " : `\\symbol{${character.charCodeAt(0)}}`;
}

/** A name with anything unusual in it is set in typewriter type, where each ASCII character has its own code. */
function nameText(name: string): string {
  if (/^[A-Za-z](_?\d+)?$/.test(name)) return name.replace(/_?(\d+)/, "_{$1}");
  if (/^[A-Za-z0-9]+$/.test(name)) return `\\mathit{${name}}`;
  return `\\texttt{${name.replace(/[\s\S]/gu, characterText)}}`;
}

export function modalityText(name: string): string {
  return isConverse(name) ? `{${modalityText(agentOf(name))}^-}` : /^\d+$/.test(name) ? name : nameText(name);
}

/** A converse is black, as in tense logic. */
function operatorText(name: string, isBox: boolean): string {
  const [white, black] = isBox ? ["\\Box", "\\blacksquare"] : ["\\Diamond", "\\blacklozenge"];
  const index = (names: string[]): string =>
    names.length === 1 && names[0] === PLAIN_MODALITY ? "" : `_{${names.map(modalityText).join(",")}}`;
  if (isGroup(name)) return `${white}^{+}${index(forwardFirst(name))}`;
  return (isConverse(name) ? black : white) + index([agentOf(name)]);
}

/** The mark before a hypothesis in the Δ of a modality. */
export const validFor = (name: string): string => `${operatorText(name, true)}{:}\\, `;

/** Throws a RangeError if it is too long for a page. */
export function formulaText(table: FormulaTable, root: number, contextual: boolean = false): string {
  const [LOOSE, ARROW, JUNCTION, TIGHT] = [1, 2, 3, 4];
  const layout: Layout = (formula) => {
    const [kind, left, right] = [table.kind[formula], table.left[formula], table.right[formula]];
    const sides = sidesOfIff(table, formula);
    if (sides) return [LOOSE, [[sides[0], JUNCTION], " \\equiv ", [sides[1], JUNCTION]]];
    if (kind <= Kind.Atom)
      return [
        TIGHT,
        [kind === Kind.Atom ? nameText(table.atomName(formula)) : kind === Kind.True ? "\\top" : "\\bot"],
      ];
    if (kind === Kind.Implies)
      return right === FALSE
        ? [TIGHT, ["\\lnot ", [left, TIGHT]]]
        : [ARROW, [[left, JUNCTION], " \\supset ", [right, ARROW]]];
    if (kind < Kind.Box)
      return [
        JUNCTION,
        [
          [left, TIGHT],
          kind === Kind.And ? " \\land " : " \\lor ",
          [right, table.kind[right] === kind ? JUNCTION : TIGHT],
        ],
      ];
    if (contextual && kind === Kind.Box) return [TIGHT, contextualBox(table, formula, " \\vdash ")];
    return [TIGHT, [`${operatorText(table.modalityNames[right], kind === Kind.Box)} `, [left, TIGHT]]];
  };
  const text = render(root, layout, table.budget, LONGEST_FORMULA);
  if (text.length >= LONGEST_FORMULA) throw new RangeError("too large");
  return text;
}
