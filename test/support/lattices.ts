/** Logics that share a language, by their inclusions, and seeded problems that tell them apart. */

import { type Formula, implies, parse } from "../../src/index.js";
import type { Random } from "./random.js";
import type { Question } from "./semantics.js";

export interface Lattice {
  name: string;
  agents: string[];
  /** Each logic of a chain has the theorems of those before it. The very first gives the language. */
  chains: string[][];
  /** Their atoms stand for any formulas. */
  schemes: string[];
  hasCompounds?: boolean;
}

const DIAMONDS = [
  "A -> <a>A",
  "<a><a>A -> <a>A",
  "<b><b>A -> <b>A",
  "<a><b>A -> <b>A",
  "<b><a>A -> <b>A",
  "<a>A -> <b>A",
  "<b>A -> <a>A",
  "A & <a>B -> <a>(A & B)",
  "A & <b>B -> <b>(A & B)",
  "<a>A & <b>(A -> B) -> <b>B",
  "<a>(A | B) -> <a>A | <a>B",
];

const withSubsuming = (...systems: string[]) => systems.map((system) => `${system} + subsuming(a,b)`);

export const LATTICES: Lattice[] = [
  {
    name: "the intermediate logics",
    agents: [],
    chains: [
      ["MPC", "IPC", "KC", "LC", "HT", "CPC"],
      ["IPC", "BD2", "HT"],
    ],
    schemes: [
      "~A -> A -> B",
      "~A | ~~A",
      "~(A & B) -> ~A | ~B",
      "(A -> B) | (B -> A)",
      "(A & B -> C) -> (A -> C) | (B -> C)",
      "A | (A -> B) | ~B",
      "A | (A -> B | ~B)",
      "((A -> ((B -> C) -> B) -> B) -> A) -> A",
    ],
  },
  {
    name: "the transitive logics",
    agents: ["1"],
    chains: [
      ["K4", "K4.3", "S4.3", "S5"],
      ["K4", "S4", "S4.2", "S4.3"],
      ["K4", "GL"],
      ["S4", "Grz"],
    ],
    schemes: [
      "[]([]A -> A) -> []A",
      "<>A -> <>(A & []~A)",
      "[]([](A -> []A) -> A) -> A",
      "[]<>A -> <>[]A",
      "<>[]A & <>[]B -> <>[](A & B)",
      "<>[]A -> []<>A",
      "[]([]A -> B) | []([]B -> A)",
      "[](A & []A -> B) | [](B & []B -> A)",
      "<>A & <>B -> <>(A & B) | <>(A & <>B) | <>(B & <>A)",
    ],
  },
  {
    name: "the constructive logics with boxes",
    agents: ["a", "b"],
    chains: [
      ["CK", "CT", "IS4", "IS4 + subsuming(a,b)"],
      ["CK", "CK(a) + IS4(b)", "CT(a) + IS4(b)", "IS4"],
      ["CK", ...withSubsuming("CK", "CT", "IS4", "S4")],
    ],
    schemes: [
      "[a](A -> B) -> [a]A -> [a]B",
      "[b](A -> B) -> <a>A -> <b>B",
      "[a]A -> A",
      "[b]A -> [b][b]A",
      "[b]A -> [a]A",
      "[b]A -> [a][b]A",
      "[a]A -> [b]A",
      ...DIAMONDS,
    ],
  },
  {
    name: "the logics of says",
    agents: ["a", "b"],
    chains: [
      ["PLL", "PLL + subsuming(a,b)", "PLL + subsuming(a,b) + subsuming(b,a)"],
      ["PLL(a)", "PLL(a) + CT(b)", "PLL(a) + IS4(b)", "PLL"],
    ],
    schemes: DIAMONDS,
  },
  {
    name: "the logics with converses and groups",
    agents: ["a", "b"],
    chains: [
      ["K", "KD", "KT", "KTB", "S5"],
      ["K", "K4", "KD4", "S4", "S5"],
      ["K", "K5", "KD45", "S5(a) + KD45(b)", "S5(a) + KD45(b) + subsuming(b,a)"],
      ["K", "KB", "KB4", "S5"],
      ["K", "symmetric(a,b)", "K4(a) + symmetric(a,b) + symmetric(b,a)"],
    ],
    schemes: [
      "A & [a,b]+(A -> [a]A & [b]A) & [a]A & [b]A -> [a,b]+A",
      "A & [a,b]+(A -> [a]A & [b]A) -> [a,b]+A",
      "<a,b>+A -> <a>A | <b>A | <a,b>+(~A & (<a>A | <b>A))",
      "[a,b]+A -> [a][b]A & [b]+A",
      "[a]A -> [a]+A",
      "[a,-a]+A & <a>B -> A",
      "A -> [a]<-a>A",
      "[-a]A -> [-a][-a]A",
      "[-a]A -> <-a>A",
      "[b]A -> [-a]A",
      "[a]A -> [-a]A",
    ],
    hasCompounds: true,
  },
];

export const logicsOf = ({ chains }: Lattice) => [...new Set(chains.flat())];

export function formulaIn({ agents, chains, hasCompounds }: Lattice, random: Random, size: number): Formula {
  const formula = random.formula(chains[0][0], size, agents.length > 0 ? agents : undefined);
  return hasCompounds ? random.compounded(formula, agents) : formula;
}

/** An instance of a scheme, in which now and then one place has another formula. */
export function instanceIn(lattice: Lattice, random: Random): Formula {
  const small = () => formulaIn(lattice, random, random.below(3));
  const parts: Record<string, Formula> = { A: small(), B: small(), C: small() };
  const filled = (scheme: Formula): Formula => {
    if ("left" in scheme) return { ...scheme, left: filled(scheme.left), right: filled(scheme.right) };
    if ("body" in scheme) return { ...scheme, body: filled(scheme.body) };
    if (scheme.kind !== "atom") return scheme;
    return random.below(12) === 0 ? small() : parts[scheme.name];
  };
  return filled(parse(random.pick(lattice.schemes)));
}

/** Half of the formulas are instances. Some have premises and axioms. */
export function questionIn(lattice: Lattice, random: Random): Question {
  const any = (most: number) => formulaIn(lattice, random, 1 + random.below(most));
  const few = () => (random.below(3) === 0 ? random.some(2, () => any(4)) : []);
  const formula = random.below(2) === 0 ? instanceIn(lattice, random) : implies(any(7), any(7));
  return { formula, premises: few(), axioms: few() };
}
