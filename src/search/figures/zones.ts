/** The contexts of a figure's sequents. A long one gets a name, which a legend explains. */

import type { Problem } from "../../core/calculus.js";
import type { Figure, Piece } from "../../core/figure.js";
import { isBinary, Kind } from "../../core/table.js";
import { hasValidContext } from "../../core/terms.js";
import { listed, Sheet } from "./sheet.js";

/** Δ or Γ: the formulas of the zone that it grew from, and one more. */
export interface Zone {
  readonly serial: number;
  readonly letter: "Δ" | "Γ";
  readonly before?: Zone;
  readonly last?: number;
  /** The modality in whose Δ that one is, unless no rule drops it. */
  readonly modality?: number;
  /** About how many symbols it has. */
  readonly size: number;
  readonly grown: Map<string, Zone>;
  name?: string;
}

const LARGEST_UNNAMED = 20;

export class Zones {
  private count = 0;
  private readonly named = { Δ: 0, Γ: 0 };
  private readonly sizes: number[] = [];
  private readonly legend = new Sheet();
  readonly noValid = this.zone("Δ");
  readonly noTrue = this.zone("Γ");
  /** Only a logic with a box tells Δ from Γ. */
  readonly hasValid: boolean;

  constructor(private readonly problem: Problem) {
    const { kind, left, right, size } = problem.table;
    const { sizes } = this;
    this.hasValid = hasValidContext(problem.logic);
    for (let part = 0; part < size; part++)
      sizes.push(
        1 +
          (kind[part] > Kind.Atom ? sizes[left[part]] : 0) +
          (isBinary(kind[part]) ? sizes[right[part]] : 0),
      );
  }

  /** The latest part of the zone that ends in the formula, and passes the test. */
  find(zone: Zone, formula: number, test?: (part: Zone) => boolean): Zone | undefined {
    let part: Zone | undefined = zone;
    for (; part && (part.last !== formula || test?.(part) === false); part = part.before)
      this.problem.table.budget.work(2);
    return part;
  }

  with(start: Zone, formulas: readonly number[], modality?: number): Zone {
    return formulas.reduce((zone, formula) => {
      const key = `${formula} ${modality}`;
      const grown =
        zone.grown.get(key) ??
        (this.find(zone, formula, (part) => part.modality === modality)
          ? zone
          : this.zone(zone.letter, zone, formula, modality));
      zone.grown.set(key, grown);
      return grown;
    }, start);
  }

  /** Δ without the modalities that fail the test. */
  only(valid: Zone, test: (modality: number) => boolean): Zone {
    const parts: Zone[] = [];
    for (let part = valid; part.before; part = part.before) parts.push(part);
    this.problem.table.budget.work(30 * parts.length);
    return parts.reduceRight(
      (zone, { last, modality }) =>
        modality === undefined || test(modality) ? this.with(zone, [last as number], modality) : zone,
      this.noValid,
    );
  }

  /** Δ; Γ */
  pieces(valid: Zone, local: Zone): Piece[] {
    return this.hasValid ? [...this.spelt(valid), "; ", ...this.spelt(local)] : this.spelt(local);
  }

  /** Names the zone if it is long. Called on the way up from the root, it gives each name after those that it uses. */
  meet(zone: Zone): void {
    if (zone.name || zone.size <= LARGEST_UNNAMED) return;
    const members = this.spelt(zone);
    zone.name = `${zone.letter}${++this.named[zone.letter]}`;
    this.legend.add([`${zone.name} = `, ...members]);
  }

  figures(): Figure[] {
    return this.legend.figures("notes", "where");
  }

  private spelt(zone: Zone): Piece[] {
    const items: (Piece | Piece[])[] = [];
    let part = zone;
    for (; !part.name && part.before; part = part.before)
      items.push(
        part.modality === undefined
          ? (part.last as number)
          : [{ validFor: part.modality }, part.last as number],
      );
    if (part.name) items.push(part.name);
    return listed(items.reverse(), "·");
  }

  private zone(letter: Zone["letter"], before?: Zone, last?: number, modality?: number): Zone {
    this.problem.table.budget.claim(300);
    const size = before ? before.size + 1 + this.sizes[last as number] : 0;
    return { serial: this.count++, letter, before, last, modality, size, grown: new Map() };
  }
}
