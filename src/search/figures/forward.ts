/** Lists the forward sequents that a proof used, each with the hypotheses that it needs. */

import type { Figure, Piece } from "../../core/figure.js";
import { FALSE } from "../../core/table.js";
import { hasValidContext } from "../../core/terms.js";
import { inOrder } from "../evidence/support.js";
import { type Kept, type Origin, UNFOCUSED } from "../forward/saturation.js";
import type { ForwardSearch } from "../forward/search.js";
import { type Uses, union } from "../forward/uses.js";
import type { DerivedRule } from "../tree/rules.js";
import { listed, Sheet } from "./sheet.js";

export interface ForwardNotation {
  /** If absent, a sequent with a stoup is part of a derived rule, and is not shown. */
  stoup?(stoup: number): Piece[];
  rule?(rule: DerivedRule): string;
}

export function forwardFigure(search: ForwardSearch, notation: ForwardNotation): Figure[] {
  const { contexts, problem, table } = search.derivations;
  const sheet = new Sheet();
  const line = (uses: Uses, stoup: Piece[], goal: number): Piece[] => {
    const zone = (wanted: Uses): Piece[] =>
      listed(
        wanted.map((use) => use >> 1),
        "·",
      );
    const zones = hasValidContext(problem.logic)
      ? [...zone(uses.filter((use) => use & 1)), "; ", ...zone(uses.filter((use) => !(use & 1)))]
      : zone(uses);
    return [...zones, ...stoup, " ↦ ", goal];
  };
  /** By sequent: its steps, and the hypotheses that it uses without listing them. */
  const drawn = new Map<Kept, { steps: number[]; unlisted: Uses }>();
  const places = new Map<string, number>();
  const found = search.found as Kept;
  for (const sequent of inOrder([found], ({ origin }) => (origin as Origin).from)) {
    const { rule, from, hypothesis } = sequent.origin as Origin;
    const above = from.flatMap((premise) => drawn.get(premise) ?? []);
    const isGlobal = hypothesis !== undefined && contexts.hasTrue(search.global, hypothesis);
    const own = isGlobal ? [2 * hypothesis + Number(contexts.hasValid(search.global, hypothesis))] : [];
    const unlisted = above.reduce((all: Uses, each) => union(all, each.unlisted), own);
    table.budget.claim(200 + 8 * unlisted.length);
    let steps = above.flatMap((each) => each.steps);
    const stoup =
      sequent.stoup === UNFOCUSED ? [] : sequent.stoup > UNFOCUSED && notation.stoup?.(sequent.stoup);
    const name = typeof rule === "string" ? rule : notation.rule?.(rule);
    if (stoup) {
      // A sequent that serves both stoups is kept twice, and shown once.
      const pieces = line(union(sequent.uses, unlisted), stoup, sequent.derivation.goal);
      const key = JSON.stringify(pieces);
      if (!places.has(key)) places.set(key, sheet.add(pieces, name, steps));
      steps = [places.get(key) as number];
    }
    drawn.set(sequent, { steps, unlisted });
  }
  let uses = union(found.uses, drawn.get(found)?.unlisted ?? []);
  const conclude = (goal: number, rule: string): number =>
    sheet.add(line(uses, [], goal), rule, [sheet.steps.length - 1]);
  const target = search.inverted.length > 0 ? table.right[search.inverted.at(-1) as number] : problem.formula;
  if (found.derivation.goal !== target) conclude(target, "⊥ is any goal");
  for (const goal of search.inverted.toReversed()) {
    uses = uses.filter((use) => use !== 2 * table.left[goal]);
    conclude(goal, "⊃R");
  }
  const notes = new Sheet();
  if (sheet.steps.some((step) => step.line.at(-1) === FALSE))
    notes.add(["The goal ", FALSE, " stands for any goal."]);
  return [...sheet.figures("list"), ...notes.figures("notes")];
}
