/** What people ask for and stoup does not have. Saying what it is keeps them from taking a near name for it. */

const CONVERSE = "K or K4 with [-1] and <-1> for the past";
const CLOSURE = "K with [a,b]+ and <a,b>+ for one or more steps";

// biome-ignore format: one kind of logic a line
const LACKING: readonly (readonly [names: RegExp, what: string, nearest?: string])[] = [
  [
    /^(IK|IKD|IKT|IKB|IK4|IKD4|IK5|IK45|IT|IS5|FS)$/,
    "an intuitionistic modal logic of Simpson and Fischer Servi",
    "CK, CT or IS4, where <>(A | B) -> <>A | <>B and ~<>false are invalid",
  ],
  [/^(CKD|CD4|CKB|CK4|CK5|CK45|CS5)$/, "a constructive modal logic other than CK, CT and IS4"],
  [/^(P?LTL|TEMPORAL)$/, "linear temporal logic", "S4.3, which has its always and eventually but is weaker"],
  [/^CTL\*?$/, "computation tree logic, a branching temporal logic", CLOSURE],
  [/^ATL\*?$/, "alternating-time temporal logic"],
  [/^KT4?\.3$/, "the tense logic of linear time", `K4.3, with no past, or ${CONVERSE}`],
  [/^(C?PDL|DYNAMIC)$/, "propositional dynamic logic", CLOSURE],
  [/^(MU|MU-CALCULUS)$/, "the modal logic of fixed points", CLOSURE],
  [/^(PAL|DEL)$/, "a dynamic epistemic logic", "S5 with [a,b]+ for common knowledge"],
  [/^(GLP|GLS|GL\.3)$/, "a provability logic that extends GL", "GL"],
  [/^(K4\.?|W)GRZ$/, "Grzegorczyk's logic without reflexivity", "Grz or GL"],
  [/^GRZ\.\d$/, "an extension of Grzegorczyk's logic", "Grz"],
  [/^S4(\.1|M)$/, "S4 with McKinsey's axiom []<>A -> <>[]A", "S4, which is weaker, or Grz, which is stronger"],
  [/^(S4|K4|KD4|D4)\.\d[.\d]*$/, "a transitive modal logic outside the cube", "S4.2, S4.3 or K4.3"],
  [/^(S1|S2|S3|E|EM|EC|EN|EMC)$/, "a modal logic that is not normal", "K"],
  [/^KP$/, "the intermediate logic of Kreisel and Putnam", "IPC, which is weaker, or KC, which is stronger"],
  [/^BD([3-9]|[1-9]\d+)$/, "an intermediate logic of bounded depth", "IPC, which is weaker, or BD2, which is stronger"],
  [/^G([4-9]|[1-9]\d+)$/, "Gödel's logic of that many values", "LC, which is weaker, or HT, which is stronger"],
  [/^(K3|LP|L3|FDE)$/, "a many-valued logic"],
  [/^(LL|ILL|MLL|MALL|LINEAR)$/, "a substructural logic, Girard's linear logic or a part of it", "IPC or MPC, where a premise may be used any number of times"],
  [/^(FOL|HOL|IQC|QML|QBF)$/, "a logic with quantifiers"],
  [/^(HL|HYBRID)$/, "modal logic with nominals", "K"],
  [/^(IRREFLEXIVE|ASYMMETRIC|ANTISYMMETRIC|INTRANSITIVE)$/, "a frame condition that no modal axiom expresses"],
];

/** What stoup has, but not by this name. */
const ELSEWHERE: readonly (readonly [names: RegExp, what: string, instead: string])[] = [
  [/^TENSE$/, "the temporal logic of a box and its converse", CONVERSE],
  [/^(S[45]|KD45)-?C$/, "a logic of common knowledge", "S5, S4 or KD45, with [a,b]+ for common knowledge"],
  [
    /^(G|GD|G(Ö|OE?)DEL)$/,
    "a name for a logic of Gödel's",
    "GL for that of provability, or LC for that of chains",
  ],
  [/^ALC$/, "a description logic", "K, which is the same in another notation"],
];

/** Why this name is refused, if it is that of a known logic. */
export function lackingLogic(name: string): string | undefined {
  const capitals = name.trim().toUpperCase();
  const other = ELSEWHERE.find(([names]) => names.test(capitals));
  if (other) return `${name} is ${other[1]}; write ${other[2]}`;
  const [, what, nearest] = LACKING.find(([names]) => names.test(capitals)) ?? [];
  const help = nearest ? `nearest is ${nearest}` : "stoup logics lists those that it has";
  return what && `${name} is ${what}, which stoup does not have; ${help}`;
}
