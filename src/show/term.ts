/** A natural deduction term as a short program. */

import type { Budget } from "../core/budget.js";
import type { TermProof } from "../core/evidence.js";
import type { ExplainedProof } from "../core/explanation.js";
import { PLAIN_MODALITY } from "../core/modalities.js";
import { quoted } from "../core/names.js";
import { readRows } from "../core/rows.js";
import { type FormulaTable, Kind } from "../core/table.js";
import { operatorText } from "./formula.js";
import { legible, nameText } from "./labels.js";
import { Text } from "./text.js";

/** Text, an action to take at that point, or a term and how tightly it must bind there. */
type Piece = string | (() => string) | [term: number, binding: number];

/** A binder reaches as far to the right as it can. */
const BINDER = 0;
const APPLICATION = 1;
const ARGUMENT = 2;

const LETTERS = { valid: "uvw", function: "fgh", atom: "xyz", other: "abcde" };
const PREFIXES = {
  first: "fst",
  second: "snd",
  left: "inl",
  right: "inr",
  absurd: "absurd",
};
const KEYWORDS = [...Object.values(PREFIXES), "fun", "case", "of", "let", "in", "box", "dia"];

/** By formula. Where two would be alike, the later one gets a number. */
function givenNames(
  { freeNames = [] }: TermProof,
  formulas: readonly number[],
  budget: Budget,
): Map<number, string> {
  const wanted = new Map(freeNames.map(([row, name]) => [formulas[row], legible(name)]));
  const reserved = new Set(wanted.values());
  const counts = new Map<string, number>();
  return new Map(
    Array.from(wanted, ([formula, name]) => {
      budget.work(100);
      let own = name;
      let count = counts.get(name) ?? 0;
      if (count++ > 0) {
        while (reserved.has(`${name}_${count}`)) count++;
        own = `${name}_${count}`;
      }
      counts.set(name, count);
      return [formula, KEYWORDS.includes(own) ? quoted(own) : nameText(own)];
    }),
  );
}

/**
 * The program, and its free variables with their formulas. A shared term is written out each time, so the
 * text can be far longer than the proof; past the `limit` there is none.
 */
export function termText(proof: TermProof, table: FormulaTable, limit: number): ExplainedProof["term"] {
  const formulas = readRows(proof.formulas, table);
  const formulaOf = (variable: number): number => formulas[proof.variables[variable]];
  /** By variable: the names that its binders have given it, the innermost last. */
  const names = proof.variables.map((): string[] => {
    table.budget.work(10);
    return [];
  });
  const counts = new Map<string, number>();
  const free: [name: string, formula: number][] = [];
  const given = givenNames(proof, formulas, table.budget);
  const taken = new Set(given.values());
  const unlisted = new Set(given.keys());

  const fresh = (variable: number, valid: boolean): string => {
    const formula = formulaOf(variable);
    const kind = table.kind[formula];
    const isFunction = table.kind[kind === Kind.Box ? table.left[formula] : formula] === Kind.Implies;
    const letters =
      LETTERS[valid ? "valid" : isFunction ? "function" : kind === Kind.Atom ? "atom" : "other"];
    let name: string;
    do {
      const count = counts.get(letters) ?? 0;
      counts.set(letters, count + 1);
      name =
        letters[count % letters.length] + (count < letters.length ? "" : Math.floor(count / letters.length));
    } while (taken.has(name));
    names[variable].push(name);
    return name;
  };
  const use = (variable: number): string => {
    const formula = formulaOf(variable);
    if (names[variable].length > 0) return names[variable].at(-1) as string;
    const name = given.get(formula) ?? fresh(variable, false);
    if (!given.has(formula) || unlisted.delete(formula)) free.push([name, formula]);
    return name;
  };
  const leave = (variable: number) => (): string => {
    names[variable].pop();
    return "";
  };

  const layout = (index: number): [binding: number, pieces: Piece[]] => {
    const { rule, from = [], variables = [], modality = PLAIN_MODALITY } = proof.terms[index];
    const [x, y] = variables;
    const modal = (word: string): string =>
      modality === PLAIN_MODALITY ? word : word + operatorText(modality, word === "box" ? "[]" : "<>");
    switch (rule) {
      case "variable":
        return [ARGUMENT, [use(x)]];
      case "unit":
        return [ARGUMENT, ["()"]];
      case "pair":
        return [ARGUMENT, ["(", [from[0], BINDER], ", ", [from[1], BINDER], ")"]];
      case "apply":
        return [APPLICATION, [[from[0], APPLICATION], " ", [from[1], ARGUMENT]]];
      case "fun": {
        const bound: number[] = [];
        let body = index;
        for (; proof.terms[body].rule === "fun"; body = proof.terms[body].from?.[0] as number) {
          table.budget.work(50);
          bound.push(proof.terms[body].variables?.[0] as number);
        }
        const head = `fun ${bound.map((variable) => fresh(variable, false)).join(" ")} => `;
        return [BINDER, [head, [body, BINDER], ...bound.map(leave)]];
      }
      case "case": {
        const left: Piece[] = [() => ` of inl ${fresh(x, false)} => `, [from[1], APPLICATION], leave(x)];
        const right: Piece[] = [() => ` | inr ${fresh(y, false)} => `, [from[2], BINDER], leave(y)];
        return [BINDER, ["case ", [from[0], APPLICATION], ...left, ...right]];
      }
      case "let-box":
      case "let-dia": {
        // The name is written before the major premise, but is in scope only after it.
        const name = fresh(x, rule === "let-box");
        names[x].pop();
        const enter = (): string => {
          names[x].push(name);
          return " in ";
        };
        return [
          BINDER,
          [
            `let ${modal(rule.slice(4))} ${name} = `,
            [from[0], APPLICATION],
            enter,
            [from[1], BINDER],
            leave(x),
          ],
        ];
      }
      case "box":
      case "dia":
        return [APPLICATION, [`${modal(rule)} `, [from[0], ARGUMENT]]];
      default:
        return [APPLICATION, [`${PREFIXES[rule]} `, [from[0], ARGUMENT]]];
    }
  };

  const text = new Text(table.budget);
  const stack: Piece[] = [[proof.terms.length - 1, BINDER]];
  for (let piece = stack.pop(); piece !== undefined; piece = stack.pop()) {
    if (typeof piece === "string") text.add(piece);
    else if (typeof piece === "function") text.add(piece());
    else {
      table.budget.work(50);
      const [binding, pieces] = layout(piece[0]);
      for (const next of (binding < piece[1] ? ["(", ...pieces, ")"] : pieces).reverse()) stack.push(next);
    }
    if (text.length > limit) return undefined;
  }
  return { text: text.toString(), free };
}
