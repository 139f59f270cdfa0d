/** Puzzles about knowledge and authority. Each has a near miss, which lacks one step and is invalid. */

import { all, any, type Family, type Generated, range, sequent } from "./family.js";

type Posed = Omit<Generated, "expected">;
type Puzzle = (size: number, whole: boolean) => Posed;

/** The logic of the agents, and the box by which all of them know a thing in common. */
type Knowledge = (size: number) => [logic: string, common: string];

/** `[all]` reaches whatever any chain of the agents does, and may reach more. Every classical calculus takes it. */
const overarching: Knowledge = (size) => {
  const each = range(1, size).map((i) => `S5(a${i}) + subsuming(a${i},all)`);
  return [[...each, "S4(all)"].join(" + "), "[all]"];
};

const common: Knowledge = (size) => ["S5", `[${range(1, size).map((i) => `a${i}`)}]+`];

/** Each agent sees whether the others are marked. */
function sight(size: number): string {
  const sees = (i: number, j: number): string[] =>
    i === j ? [] : [`(m${j} -> [a${i}]m${j})`, `(~m${j} -> [a${i}]~m${j})`];
  return all(range(1, size).flatMap((i) => range(1, size).flatMap((j) => sees(i, j))));
}

const marks = (size: number): string[] => range(1, size).map((i) => `m${i}`);

/**
 * All the children are muddy. The father says that one is, and then asks again and again who knows that they
 * are. `s<r>` holds at the worlds that fit r silent rounds, so knowledge after those is `[a](s<r> -> …)`.
 */
function muddyChildren(size: number, whole: boolean, knowledge: Knowledge = overarching): Posed {
  const [logic, known] = knowledge(size);
  const rounds = whole ? size - 1 : size - 2;
  const knows = (child: number, round: number): string => `[a${child}](s${round} -> m${child})`;
  const silence = (round: number): string =>
    `(s${round} <-> ${all([`s${round - 1}`, ...range(1, size).map((child) => `~${knows(child, round - 1)}`)])})`;
  const told = [sight(size), `(s0 <-> ${any(marks(size))})`, ...range(1, rounds).map(silence)];
  return {
    logic,
    formula: sequent([...told.map((fact) => known + fact), ...marks(size), `s${rounds}`], knows(1, rounds)),
  };
}

/** One of the wise men has a white spot. All but the last say in public that they do not know of theirs. */
function wiseMen(size: number, whole: boolean, knowledge: Knowledge = overarching): Posed {
  const [logic, known] = knowledge(size);
  const said = range(1, whole ? size - 1 : size - 2).map((man) => `~[a${man}]m${man}`);
  const premises = [sight(size), any(marks(size)), ...said].map((fact) => known + fact);
  return { logic, formula: sequent(premises, `[a${size}]m${size}`) };
}

/**
 * Two generals send a message to and fro, and `d<k>` says that the kth arrived. They attack only if both know that they
 * do, so by induction only if the first message is common knowledge. Each message adds one level of knowledge of it, but
 * its sender cannot tell that it arrived. In the near miss the first message cannot be lost.
 */
const coordinatedAttack: Puzzle = (size, whole) => {
  const [sender, receiver] = [1, 0].map((odd) => (k: number) => (k % 2 === odd ? "a" : "b"));
  const last = (k: number): string => (k === 0 ? "~d1" : `(d${k} & ~d${k + 1})`);
  const protocol = [
    "(attack -> d1 & [a]attack & [b]attack)",
    ...range(1, size).map((k) => `(d${k} -> [${receiver(k)}]d${k})`),
    ...range(1, size).map((k) => `(d${k + 1} -> d${k})`),
    ...range(whole ? 1 : 2, size).map((k) => `(${last(k)} -> <${sender(k)}>${last(k - 1)})`),
  ];
  const levels = range(1, size).map((k) => `[${receiver(size + 1 - k)}]`);
  const claim = [`${levels.join("")}d1`, "(attack -> [a,b]+d1)", "~[a,b]+d1"];
  return { logic: "S5", formula: sequent([`[a,b]+${all(protocol)}`, last(size)], all(claim)) };
};

/**
 * `[p]A` is "p says A". Each principal speaks for the next, and the last controls the door. In the near miss
 * the last two speak for each other the wrong way round.
 */
const delegation: Puzzle = (size, whole) => {
  const links = range(2, size).map((i) =>
    whole || i < size ? `subsuming(p${i},p${i - 1})` : `subsuming(p${i - 1},p${i})`,
  );
  const logic = [...range(1, size).map((i) => `KD4(p${i})`), ...links].join(" + ");
  return { logic, formula: sequent(["[p1](badge -> open)", "[p1]badge", `[p${size}]open -> open`], "open") };
};

/**
 * `<p>A` is "p says A", in PLL. Each principal speaks for the next and passes the request on, and the last controls the
 * door. In the near miss the last two speak for each other the wrong way round.
 */
const speaksFor: Puzzle = (size, whole) => {
  const links = range(2, size).map((i) =>
    whole || i < size ? `subsuming(p${i - 1},p${i})` : `subsuming(p${i},p${i - 1})`,
  );
  const relayed = range(2, size).map((i) => `<p${i}>(r${i - 1} -> r${i})`);
  return {
    logic: ["PLL", ...links].join(" + "),
    formula: sequent(["<p1>r1", ...relayed, `<p${size}>r${size} -> open`], "open"),
  };
};

/** Each principal says that the one before speaks for it about the door. In the near miss the last is not the one who says so. */
const handOff: Puzzle = (size, whole) => {
  const links = range(2, size).map(
    (i) => `<p${whole || i < size ? i : i - 1}>(<p${i - 1}>open -> <p${i}>open)`,
  );
  return { logic: "PLL", formula: sequent(["<p1>open", ...links, `<p${size}>open -> open`], "open") };
};

const PUZZLES: [name: string, summary: string, largest: number, Puzzle][] = [
  [
    "muddy-children",
    "after all but one round of silence, a child knows that it is muddy",
    100,
    muddyChildren,
  ],
  [
    "muddy-children-common",
    "the muddy children, with the operator of common knowledge",
    100,
    (size, whole) => muddyChildren(size, whole, common),
  ],
  ["wise-men", "the last wise man knows his spot", 100, wiseMen],
  [
    "wise-men-common",
    "the wise men, with the operator of common knowledge",
    100,
    (size, whole) => wiseMen(size, whole, common),
  ],
  [
    "coordinated-attack",
    "an attack needs common knowledge, and no number of messages gives it",
    100_000,
    coordinatedAttack,
  ],
  ["delegation", "a request passes along a chain of principals", 100, delegation],
  ["speaks-for", "in PLL, each principal of a chain speaks for the next", 100_000, speaksFor],
  ["hand-off", "in PLL, each principal of a chain hands its authority to the one before", 100_000, handOff],
];

export const PUZZLE_FAMILIES: readonly Family[] = PUZZLES.flatMap(([name, summary, largest, puzzle]) =>
  [true, false].map(
    (whole): Family => ({
      name: whole ? name : `${name}-miss`,
      summary: whole ? `${summary}, valid` : "the same with one step less, invalid",
      smallest: 2,
      largest,
      make: (size) => ({ ...puzzle(size, whole), expected: whole ? "valid" : "invalid" }),
    }),
  ),
);
