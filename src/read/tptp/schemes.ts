/**
 * Axiom schemes in `$modalities`, such as the bridge `[#a] P => [#b] P`, as frame conditions.
 *
 * Lemmon and Scott: for words a, b, c and d of modalities, the scheme ⟨a⟩[b]P ⊃ [c]⟨d⟩P holds in just those
 * frames where any a-step and c-step from one world are joined by a b-step and a d-step. In the terms of
 * `core/frames.ts` that is the path a⁻ c with the demand b d⁻.
 */

import { type Formula, intern } from "../../core/formula.js";
import { FRAME_CONDITIONS, mirror, type Word } from "../../core/frames.js";
import { LOGICS } from "../../core/logics.js";
import { FALSE, type FormulaTable, isModal, Kind } from "../../core/table.js";

export interface Condition {
  readonly name: string;
  readonly modalities: readonly string[];
}

/** A formula, and whether it is asserted or denied. */
type Signed = readonly [formula: number, holds: boolean];

/** The scheme is small, so recursion on it is safe. */
export const LONGEST_SCHEME = 200;
const MOST_CLAUSES = 64;

/** The conditions that the scheme amounts to, or nothing if one of them is not ours. */
export function conditionsOf(table: FormulaTable, scheme: number): Condition[] | undefined {
  const found = clausesOf(table, [scheme, true])?.map((clause) => conditionOf(table, clause));
  return found?.every(Boolean) ? (found as Condition[][]).flat() : undefined;
}

/** The name of the classical logic whose axiom this is, but for the names of its variables. */
export function extensionBy(table: FormulaTable, scheme: number): string | undefined {
  const [A = "A", B = `${A}'`] = table.atomNames;
  const renamed = (axiom: Formula): Formula =>
    JSON.parse(JSON.stringify(axiom), (key, value) => (key !== "name" ? value : value === "A" ? A : B));
  const owners = LOGICS.filter(
    ({ constructive, schemes }) => !constructive && schemes && intern(table, renamed(schemes[0])) === scheme,
  );
  return owners[0]?.name;
}

/** The conjunctive normal form, with modal formulas as its atoms. */
function clausesOf(table: FormulaTable, [formula, holds]: Signed): Signed[][] | undefined {
  const kind = table.kind[formula];
  if (kind <= Kind.True) return (kind === Kind.True) === holds ? [] : [[]];
  if (kind === Kind.Atom || isModal(kind)) return [[[formula, holds]]];
  const left = clausesOf(table, [table.left[formula], kind === Kind.Implies ? !holds : holds]);
  const right = left && clausesOf(table, [table.right[formula], holds]);
  if (!left || !right) return undefined;
  const isConjunction = (kind === Kind.And) === holds;
  const clauses = isConjunction
    ? [...left, ...right]
    : left.flatMap((one) => right.map((other) => [...one, ...other]));
  return clauses.length > MOST_CLAUSES ? undefined : clauses;
}

/** For the clause [a]⟨b⟩¬P ∨ [c]⟨d⟩P. One that every frame meets gives no condition. */
function conditionOf(table: FormulaTable, clause: readonly Signed[]): Condition[] | undefined {
  const [one, other] = clause.map((literal) => chainOf(table, literal));
  if (clause.length !== 2 || !one || !other || one.atom !== other.atom || one.holds === other.holds)
    return undefined;
  const path = [...mirror(one.boxes), ...other.boxes];
  const demands = [...one.diamonds, ...mirror(other.diamonds)];
  if (`${path}` === `${demands}`) return [];
  for (const condition of FRAME_CONDITIONS.filter(({ paths }) => paths.length === 1)) {
    const pattern = [condition.paths[0], condition.demands];
    const places = matched(pattern, [path, demands]) ?? matched(pattern, [path, demands].map(mirror));
    if (places)
      return [{ name: condition.name, modalities: places.map((modality) => table.modalityNames[modality]) }];
  }
  return undefined;
}

/** Boxes, then diamonds, then an atom or its negation. */
function chainOf(
  table: FormulaTable,
  [root, sign]: Signed,
): { boxes: Word; diamonds: Word; atom: number; holds: boolean } | undefined {
  const [boxes, diamonds]: number[][] = [[], []];
  for (let [formula, holds] = [root, sign]; ; formula = table.left[formula]) {
    const kind = table.kind[formula];
    if (kind === Kind.Atom) return { boxes, diamonds, atom: formula, holds };
    if (kind === Kind.Implies && table.right[formula] === FALSE) holds = !holds;
    else if (!isModal(kind)) return undefined;
    else if ((kind === Kind.Box) !== holds) diamonds.push(2 * table.right[formula]);
    else if (diamonds.length === 0) boxes.push(2 * table.right[formula]);
    else return undefined;
  }
}

/** The modality in each place of the patterns, if they can be made to spell the words. */
function matched(patterns: readonly Word[], words: readonly Word[]): number[] | undefined {
  const places: number[] = [];
  const fits = (pattern: Word, word: Word): boolean =>
    pattern.length === word.length &&
    pattern.every((letter, at) => {
      places[letter >> 1] ??= word[at] >> 1;
      return 2 * places[letter >> 1] + (letter & 1) === word[at];
    });
  return patterns.every((pattern, at) => fits(pattern, words[at])) ? places : undefined;
}
