/** What a search in a constructive sequent calculus answers. */

import type { Outcome } from "../../core/calculus.js";
import type { Figure } from "../../core/figure.js";
import { termProof } from "../evidence/terms.js";
import { drawing, listed, Sheet } from "../figures/sheet.js";
import { Zones } from "../figures/zones.js";
import type { Derivation, Derivations } from "./derivations.js";
import type { Refuting } from "./worlds.js";

export interface SequentSearch {
  readonly derivations: Derivations;
  /** A derivation of the problem, or nothing if there is none. */
  run(): Derivation | undefined;
  /** Pre: `run` has found none. */
  refutation(): Refuting | undefined;
}

export function outcomeOf(
  search: SequentSearch,
  rules: number,
  draw: (found: Derivation) => Figure[],
): Outcome {
  const { derivations } = search;
  const { problem } = derivations;
  const { certify, record, table } = problem;
  const found = search.run();
  if (found) {
    const proof = certify ? termProof(found.term, table, derivations.budget) : undefined;
    return { status: "valid", proof, rules, figures: drawing(problem, () => draw(found)) };
  }
  if (!certify && !record) return { status: "invalid", rules };
  const refuting = search.refutation();
  if (!refuting) throw new Error("a search has failed, but its sequents make no countermodel");
  const figures = drawing(problem, () => refutedSequents(refuting, derivations));
  return { status: "invalid", countermodel: refuting.countermodel, rules, figures };
}

function refutedSequents({ worlds }: Refuting, { problem, contexts }: Derivations): Figure[] {
  const [sheet, zones] = [new Sheet(), new Zones(problem)];
  for (const [place, { context, goals }] of worlds.entries()) {
    let valid = zones.noValid;
    for (const formula of zones.hasValid ? contexts.members(context, true) : [])
      for (const modality of contexts.modalitiesOf(context, formula))
        valid = zones.with(valid, [formula], modality);
    const local = zones.with(
      zones.noTrue,
      contexts.members(context).filter((each) => !zones.find(valid, each)),
    );
    for (const zone of [valid, local]) zones.meet(zone);
    sheet.add([`w${place}: `, ...zones.pieces(valid, local), " ⊬ ", ...listed([...goals], "⊥")]);
  }
  return [
    ...sheet.figures("notes", "The sequents without a derivation that give the worlds:"),
    ...zones.figures(),
  ];
}
