/** What people ask for and stoup does not have. Saying what it is keeps them from taking a near name for it. */

const LACKING: readonly (readonly [names: RegExp, what: string])[] = [
  [
    /^(IK|IKD|IKT|IKB|IK4|IKD4|IK5|IK45|IT|IS5)$/,
    "an intuitionistic modal logic of Simpson and Fischer Servi",
  ],
  [/^(CK|CT|CKD|CKT|CK4|CS5)$/, "a constructive modal logic other than IS4"],
  [/^(P?LTL|TEMPORAL)$/, "linear temporal logic"],
  [/^CTL\*?$/, "computation tree logic, a branching temporal logic"],
  [/^ATL\*?$/, "alternating-time temporal logic"],
  [/^TENSE$/, "the temporal logic of a box and its converse"],
  [/^(C?PDL|DYNAMIC)$/, "propositional dynamic logic"],
  [/^(MU|MU-CALCULUS)$/, "the modal logic of fixed points"],
  [/^(PAL|DEL)$/, "a dynamic epistemic logic"],
  [/^(GL|G|KW|K4W|GLP|GLS)$/, "a provability logic of Gödel and Löb"],
  [/^(S4\.?|K4\.?)?GRZ$/, "Grzegorczyk's modal logic"],
  [/^(S4|K4|KD4|D4)\.\d[.\d]*$/, "a transitive modal logic outside the cube"],
  [/^(S1|S2|S3|E|EM|EC|EN|EMC)$/, "a modal logic that is not normal"],
  [/^(KC|JANKOV)$/, "Jankov's intermediate logic of weak excluded middle"],
  [/^(LC|DUMMETT|GD)$/, "the intermediate logic of Gödel and Dummett"],
  [/^(HT|G3)$/, "the intermediate logic of here and there"],
  [/^(BD\d|KP)$/, "an intermediate logic"],
  [/^(MPC|MINIMAL)$/, "Johansson's minimal logic"],
  [/^(K3|LP|L3|FDE)$/, "a many-valued logic"],
  [/^(LL|ILL|MLL|MALL|LINEAR)$/, "a substructural logic"],
  [/^(FOL|HOL|IQC|QML|QBF)$/, "a logic with quantifiers"],
  [/^(HL|HYBRID)$/, "modal logic with nominals"],
  [/^ALC$/, "a description logic, which is K in another notation"],
  [
    /^(IRREFLEXIVE|ASYMMETRIC|ANTISYMMETRIC|INTRANSITIVE)$/,
    "a frame condition that no modal axiom expresses",
  ],
];

/** What the logic of this name is, if it is a known one that stoup lacks. */
export function lackingLogic(name: string): string | undefined {
  const capitals = name.trim().toUpperCase();
  return LACKING.find(([names]) => names.test(capitals))?.[1];
}
