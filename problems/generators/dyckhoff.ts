/**
 * Roy Dyckhoff's twelve benchmark families for IPC, from their definitions, under their names in the ILTP
 * library. Each of six valid families has an invalid twin.
 *
 * The IS4 variant of a family puts every other atom under a box and the rest under a diamond, boxes the
 * premises, and asks for the goal as a diamond. That keeps a valid formula valid. It keeps an invalid one
 * invalid too, since erasing the modalities turns an IS4 proof into one of IPC.
 *
 * Each invalid twin has a countermodel of two worlds, in the later of which every atom holds. So a family has the same
 * answer in KC and LC as in IPC, and so has its Gödel translation in Grz, GL, S4.2 and S4.3.
 */

import { translate } from "../../src/read/logics/translation.js";
import { show } from "../../src/show/formula.js";
import { all, any, type Family, range, sequent } from "./family.js";

/** Writes an atom from its letter and its indices. */
type Atom = (letter: string, ...indices: number[]) => string;
type Scheme = (size: number, valid: boolean, atom: Atom) => [premises: string[], goal: string];

const weakened = (formula: string, valid: boolean): string => (valid ? formula : `~~${formula}`);

const deBruijn: Scheme = (size, valid, atom) => {
  const ring = range(1, valid ? 2 * size + 1 : 2 * size).map((i) => atom("p", i));
  const premises = ring.map((p, at) => `((${p} <-> ${ring[(at + 1) % ring.length]}) -> ${all(ring)})`);
  return [premises, valid ? all(ring) : any([atom("p", 0), all(ring), `~${atom("p", 0)}`])];
};

const pigeonhole: Scheme = (holes, valid, atom) => {
  const pigeons = range(1, holes + 1);
  const seats = (pigeon: number): string[] =>
    range(1, holes).map((hole) => weakened(atom("o", pigeon, hole), valid || hole < holes));
  const pairs = (hole: number): string[] =>
    pigeons.flatMap((one) =>
      range(one + 1, holes + 1).map((other) => `${atom("o", one, hole)} & ${atom("o", other, hole)}`),
    );
  return [pigeons.map((pigeon) => any(seats(pigeon))), any(range(1, holes).flatMap(pairs))];
};

const contractions: Scheme = (size, valid, atom) => {
  const f = atom("f");
  const atoms = range(1, size).map((i) => atom("p", i));
  const refuted = atoms.map((p, at) => `(${weakened(p, valid || at > 0)} -> ${f})`);
  return [[`(${any([all(atoms), ...refuted])} -> ${f})`], f];
};

const schwichtenberg: Scheme = (size, valid, atom) => {
  const steps = range(1, size).map((i) => `(${atom("p", i)} -> ${atom("p", i)} -> ${atom("p", i - 1)})`);
  return [[weakened(atom("p", size), valid), ...steps], atom("p", 0)];
};

const kornKreitz: Scheme = (size, valid, atom) => {
  const f = atom("f");
  const b = (i: number): string => weakened(atom("b", i), valid);
  const ends = [`(${atom("a", 0)} -> ${f})`, `((${b(size)} -> ${atom("b", 0)}) -> ${atom("a", size)})`];
  const premises = [
    ...ends,
    ...range(1, size).map((i) => `((${b(i - 1)} -> ${atom("a", i)}) -> ${atom("a", i - 1)})`),
  ];
  return valid
    ? [[], `((${all(premises)} -> ${f}) & (${all(premises.toReversed())} -> ${f}))`]
    : [premises, f];
};

const equivalences: Scheme = (size, valid, atom) => {
  const [first, ...rest] = range(1, size).map((i) => atom("a", i));
  const left = "(".repeat(rest.length) + weakened(first, valid) + rest.map((a) => ` <-> ${a})`).join("");
  return [[], `(${left} <-> (${[...rest.toReversed(), first].join(" <-> ")}))`];
};

/** The same, with a name for each inner equivalence. The text of a translation would double with each of them. */
const namedEquivalences: Scheme = (size, valid, atom) => {
  const atoms = range(1, size).map((i) => atom("a", i));
  const premises: string[] = [];
  const nest = (letter: string, [first, ...rest]: string[]): string =>
    rest.reduce((inner, next, at) => {
      const sides = letter === "l" ? [inner, next] : [next, inner];
      premises.push(`(${atom(letter, at + 2)} <-> (${sides.join(" <-> ")}))`);
      return atom(letter, at + 2);
    }, first);
  return [premises, `(${nest("l", atoms.with(0, weakened(atoms[0], valid)))} <-> ${nest("r", atoms)})`];
};

const SCHEMES: [summary: string, largest: number, Scheme, shallow?: Scheme][] = [
  ["de Bruijn's ring of equivalences", 1000, deBruijn],
  ["the pigeonhole principle", 150, pigeonhole],
  ["formulas that need many contractions", 500_000, contractions],
  ["Schwichtenberg's formulas with large normal proofs", 500_000, schwichtenberg],
  ["Korn and Kreitz's formulas", 500_000, kornKreitz],
  ["nested equivalences", 500_000, equivalences, namedEquivalences],
];

const plainAtom: Atom = (letter, ...indices) => letter + indices.join("_");
const modalAtom: Atom = (letter, ...indices) =>
  (indices.reduce((sum, index) => sum + index, 0) % 2 === 0 ? "[]" : "<>") + plainAtom(letter, ...indices);

interface Variant {
  readonly logic: string;
  readonly isTranslated?: boolean;
  readonly atom?: Atom;
  readonly premise?: (text: string) => string;
  readonly goal?: (text: string) => string;
}

const VARIANTS: readonly Variant[] = [
  { logic: "IPC" },
  { logic: "IS4", atom: modalAtom, premise: (text) => `[]${text}`, goal: (text) => `<>${text}` },
  { logic: "KC" },
  { logic: "LC" },
  ...["Grz", "GL", "S4.2", "S4.3"].map((logic) => {
    const translated = (text: string): string => show(translate(text, logic));
    return { logic, isTranslated: true, premise: translated, goal: translated };
  }),
];

/** The text of a translation is up to a hundred times as long. */
const largestTranslated = (largest: number): number => Math.min(largest / 5, 10_000);

export const DYCKHOFF: readonly Family[] = VARIANTS.flatMap(
  ({ logic, isTranslated, atom = plainAtom, premise = String, goal = String }, place) =>
    [true, false].flatMap((valid) =>
      SCHEMES.map(([summary, largest, scheme, shallow = scheme], index): Family => {
        const expected = valid ? "valid" : "invalid";
        return {
          name: `SYJ${201 + index + (valid ? 0 : SCHEMES.length)}${place > 0 ? `-${logic}` : ""}`,
          summary: `${summary}, ${isTranslated ? "translated, " : ""}${expected}`,
          smallest: 1,
          largest: isTranslated ? largestTranslated(largest) : largest,
          make(size) {
            const [premises, asked] = (isTranslated ? shallow : scheme)(size, valid, atom);
            return { logic, expected, formula: sequent(premises.map(premise), goal(asked)).trim() };
          },
        };
      }),
    ),
);
