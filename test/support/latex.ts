/** Odd names, and figures of every layout that are made at random. */

import type { Figure, Piece, Step } from "../../src/core/figure.js";
import { intern } from "../../src/core/formula.js";
import { FormulaTable } from "../../src/core/table.js";
import type { Formula } from "../../src/index.js";
import { Random } from "./random.js";

export const range = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));

// biome-ignore format: grouped by kind
export const NAMES = [
  "p", "A", "Α", "А", "o", "ο", "о", "p1", "p_1", "p₁", "p01", "p′", "p'", "p″", "p²", "x⁺ⁿ", "²", "′′", "12", "W".repeat(12),
  "φ", "ϕ", "ά", "ᾄδω", "Ωμέγα", "größe", "Łódź", "ő", "ą", "ș", "tiếng", "það", "q\u0307\u0323", "\u0301", `z${"\u0301".repeat(9)}`,
  "дождь", "ЩЮЖШЩЮЖШ", "тс", "ц", "ї", "שלום", "مطر", "雨", "下雨", "비", "𝔸", "𝕒", "𝒜", "𝔤", "𝐖𝐌", "𝑝", "𝛂", "ℕ", "🙂", "👩‍👩‍👧", "\u202e", "\u200b", "\ud800",
  "a_b %#&\\{$}^~", "<img onerror=…>", "\\input{x}", "\\end{document}", "^^M", "$$", "]", "[1em]", "*", "--", "–", "!`", '"a', "a b", "a  b", " ", "\t", "\x7f",
  "p ∧ q", "⊥", "true", "#1", "on(a,f(b))", "W".repeat(40), `${"long_".repeat(30)}a`, `${"long_".repeat(30)}b`, "ü".repeat(5000), "⟹".repeat(7),
];

/** A premise or an axiom may also have these. */
// biome-ignore format: one list
export const ODD_LABELS = [
  ...NAMES, "", "__proto__", "constructor", "0", "a\nb", "\r", "\u2028", "\x1b[2J", "\0", "*)", "(*", "'", "\\", "fun", "[]", "w1", "W".repeat(60),
  "managers_may_approve_expenses_of_under_five_hundred_euros", "Managers may approve expenses of under five hundred euros.",
];

/** The formula with other names for its atoms and modalities. */
export function renamed(formula: Formula, rename: (name: string) => string): Formula {
  return JSON.parse(JSON.stringify(formula), (key, value) => {
    if (key === "group" || key === "backward") return value.map(rename);
    return key === "name" || key === "modality" ? rename(value) : value;
  });
}

export class RandomFigures extends Random {
  readonly table = new FormulaTable();

  /** `size` bounds its formulas, and `width` the premises or branches of a step. */
  figure(layout: Figure["layout"], count: number, size: number, width: number): Figure {
    const steps: Step[] = [];
    const unused: number[] = [];
    for (let at = 0; at < count; at++) {
      const earlier = (): number[] => (at > 0 ? this.some(width, () => this.below(at)) : []);
      const [line, rule] = [this.line(size), this.rule()];
      if (layout === "tableau") {
        const open = [...steps.keys()].filter((step) => steps[step].rule);
        const above = this.below(4) > 0 || at === 0 ? (open.at(-1) ?? -1) : this.pick(open);
        const from = [above, ...earlier().filter((step) => steps[step].rule)];
        const signed = [{ holds: at % 2 === 0, world: this.below(12) }, this.part(size)];
        steps.push(at > 0 && this.below(6) === 0 ? { line: ["×"], from } : { line: signed, rule, from });
      } else if (layout === "list" || layout === "notes") {
        const depth = Math.max(0, (steps.at(-1)?.depth ?? 0) + this.below(4) - 1);
        steps.push({ line, rule, from: earlier(), depth, opens: this.below(3) === 0, subproofs: [[0, at]] });
      } else {
        const from = unused.splice(at === count - 1 ? 0 : Math.max(0, unused.length - this.below(width + 1)));
        unused.push(at);
        if (layout === "matrix")
          steps.push({ line: from.length > 0 ? [] : line, rule: this.pick(["α", "β"]), from });
        else if (from.length === 0 && this.below(2) === 0)
          steps.push({ line: ["[", this.part(size), "]", { label: at }] });
        else
          steps.push({
            line,
            rule,
            from: this.below(8) === 0 ? from.concat(earlier()) : from,
            discharges: earlier().slice(0, 2),
          });
      }
    }
    return {
      layout,
      steps,
      title: this.below(2) === 0 ? undefined : `Of ${this.pick(NAMES)}, "${this.pick(NAMES)}":`,
    };
  }

  private odd(usual: string): string {
    return this.below(8) === 0 ? this.pick(NAMES) : usual;
  }

  private part(size: number): number {
    const formula = this.compounded(this.formula("K", 1 + this.below(size), ["1", "a"]), ["a", "b"]);
    return intern(
      this.table,
      renamed(formula, (name) => this.odd(name)),
    );
  }

  private line(size: number): Piece[] {
    return [...this.some(3, () => [this.part(size), ", "]).flat(), this.odd("Γ1"), " ⊢ ", this.part(size)];
  }

  private rule(): string {
    return this.pick([
      "→I",
      "∧E₁",
      "T◇, new world",
      "axiom 4 (transitive)",
      "Löb",
      `serial(${this.odd("a")})`,
    ]);
  }
}
