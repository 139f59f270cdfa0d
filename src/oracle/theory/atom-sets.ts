/**
 * Finds the axioms that have no atoms but some given ones, where each atom alone is in too many axioms to look through.
 * It is a trie of the axioms' atoms in ascending order. A node is a hash of the way to it, since a wrong find does no harm.
 */

import { ascending } from "../../search/sorting.js";

const ROOT = 0;
const child = (node: number, atom: number): number =>
  Math.imul(node ^ (node >>> 15) ^ Math.imul(atom, 0x9e3779b1), 0x85ebca6b) >> 1;

export class AtomSets {
  /** By node: the places of the axioms that have just the atoms on the way. */
  private readonly nodes = new Map<number, number[]>();

  add(atoms: readonly number[], place: number): void {
    let node = ROOT;
    for (const atom of ascending([...new Set(atoms)])) {
      node = child(node, atom);
      if (!this.nodes.has(node)) this.nodes.set(node, []);
    }
    this.nodes.get(node)?.push(place);
  }

  /** Lists of places. Those that need only the earlier of the atoms come first. Pre: they are few, and each is there once. */
  within(atoms: readonly number[]): number[][] {
    const found = [{ node: ROOT, places: [] as number[], latest: 0 }];
    for (const atom of this.nodes.size > 0 ? ascending([...atoms]) : []) {
      for (const { node: parent, latest } of found.slice()) {
        const node = child(parent, atom);
        const places = this.nodes.get(node);
        if (places) found.push({ node, places, latest: Math.max(latest, atoms.indexOf(atom)) });
      }
    }
    return found.sort((one, other) => one.latest - other.latest).map(({ places }) => places);
  }
}
