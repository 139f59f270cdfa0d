/** A problem in TPTP's language. */

import { AXIOMS } from "../../core/axioms.js";
import type { Budget } from "../../core/budget.js";
import { conditionsOf, type Problem, subformulasOf } from "../../core/calculus.js";
import { type Formula, intern } from "../../core/formula.js";
import { isCompound, isConverse, isGroup, membersOf } from "../../core/modalities.js";
import { FormulaTable } from "../../core/table.js";
import { bracketed, type Signs, type Words } from "./bracketed.js";

/** Keeps the names if they all fit TPTP, and else numbers them all, so that no two fall together. */
function lowerWords(names: readonly string[], prefix: string): readonly string[] {
  return names.every((name) => /^[a-z]\w*$/.test(name)) ? names : names.map((_, at) => `${prefix}${at + 1}`);
}

const TPTP_AXIOMS: Record<string, string> = {
  serial1: "D",
  reflexive1: "M",
  symmetric2: "B",
  transitive3: "4",
  euclidean3: "5",
};

/** TPTP has names for these axioms beyond the cube. Any other is written out as a scheme. */
const TPTP_SCHEMES = new Map([
  [AXIOMS.loeb, "GL"],
  [AXIOMS.grz, "Grz"],
  [AXIOMS.geach, "G"],
  [AXIOMS.lemmon, "H"],
]);

/** A family of TPTP's logics, with its box and its diamond, and then their converses. */
type Family = readonly [name: string, ...connectives: string[]];
const GENERIC: Family = ["$modal", "$box", "$dia"];
const EPISTEMIC: Family = ["$epistemic_modal", "$knows", "$canKnow"];
const TEMPORAL: Family = ["$temporal_instant", "$henceforth", "$future", "$hitherto", "$past"];

export const TPTP_WORDS: Words = { constants: ["$false", "$true"], arrows: ["=>", "<=>"] };
const applied = (connective: string): [string, string] => [`({${connective}} @ (`, "))"];

function tptpAxiom(axiom: Formula, budget: Budget): string {
  if (TPTP_SCHEMES.has(axiom)) return `$modal_axiom_${TPTP_SCHEMES.get(axiom)}`;
  const table = new FormulaTable(budget);
  return bracketed(table, intern(table, axiom), {
    ...TPTP_WORDS,
    atom: (atom) => table.atomName(atom),
    modal: (isBox) => applied(GENERIC[isBox ? 1 : 2]),
  });
}

/**
 * The value of the logic statement, and the connectives that go with it. Nothing if the modalities are constructive or
 * interact. TPTP has a converse only in its temporal logic, which has one modality and no common knowledge.
 */
function tptpModalities(problem: Problem): [specification: string, modal: Signs["modal"]] | undefined {
  const { table, logic } = problem;
  const parts = subformulasOf(problem);
  const names = table.modalitiesAmong(parts).map((modality) => table.modalityNames[modality]);
  const agents = table.agentsAmong(parts);
  const conditions = conditionsOf(problem);
  const isForeign = conditions.some(
    ({ name, arity, modalities }) => !TPTP_AXIOMS[name + arity] || new Set(modalities).size > 1,
  );
  const [hasGroup, hasConverse] = [names.some(isGroup), names.flatMap(membersOf).some(isConverse)];
  if (logic.constructive || isForeign || (hasConverse && (hasGroup || agents.length > 1))) return undefined;

  const family = hasConverse ? TEMPORAL : hasGroup ? EPISTEMIC : GENERIC;
  const isIndexed = logic.indexed && !hasConverse;
  const compounds = table.modalityNames.map(isCompound);
  const indices = lowerWords(
    table.modalityNames.map((name, at) => (compounds[at] ? "m" : name)),
    "m",
  );
  const indexed = (word: string, agent: number): string => (isIndexed ? `${word}(#${indices[agent]})` : word);
  const axiomsOf = (agent: number): string => {
    const own = conditions.filter(({ modalities }) => modalities[0] === agent);
    const letters = new Set(["K", ...own.map(({ name, arity }) => TPTP_AXIOMS[name + arity])]);
    const axioms = [...letters].map((letter) => `$modal_axiom_${letter}`);
    return axioms.concat(logic.schemes ? tptpAxiom(logic.schemes[0], table.budget) : []).join(", ");
  };
  const systems =
    isIndexed || agents.length === 0
      ? [
          "$modal_system_K",
          ...agents.map((agent) => `{${indexed(family[1], agent)}} == [${axiomsOf(agent)}]`),
        ]
      : [axiomsOf(agents[0])];
  const quantifiers = "$domains == $constant, $designation == $rigid, $terms == $local";
  const modal: Signs["modal"] = (isBox, modality) => {
    const members = table.members(modality)?.map((member) => indices[member]);
    if (!members) return applied(indexed(family[(compounds[modality] ? 3 : 1) + (isBox ? 0 : 1)], modality));
    const [before, after] = applied(`$common($agents == [${members}])`);
    return isBox ? [before, after] : [`~ ${before}~ `, after];
  };
  return [`${family[0]} == [${quantifiers}, $modalities == [${systems.join(", ")}]]`, modal];
}

/** `fof` without modalities, and NXF with them. */
export function tptp(problem: Problem): string | undefined {
  const { table, logic, formula, premises, axioms } = problem;
  const isModal = logic.system !== undefined;
  const [specification, modal = () => ["", ""] as const] = (isModal && tptpModalities(problem)) || [];
  if (isModal && !specification) return undefined;
  const atoms = lowerWords(table.atomNames, "p");
  const signs: Signs = { ...TPTP_WORDS, atom: (atom) => atoms[table.left[atom]], modal };
  const lines = [`% Logic : ${logic.name}`];
  if (isModal) {
    lines.push(`tff(logic, logic, ${specification}).`);
    for (const atom of atoms) lines.push(`tff(${atom}_type, type, ${atom}: $o).`);
  }
  const state = (name: string, role: string, stated: number): number =>
    lines.push(`${isModal ? "tff" : "fof"}(${name}, ${role}, ${bracketed(table, stated, signs)}).`);
  for (const [at, axiom] of axioms.entries()) state(`axiom${at + 1}`, "axiom", axiom);
  for (const [at, premise] of premises.entries())
    state(`premise${at + 1}`, isModal ? "hypothesis" : "axiom", premise);
  state("goal", "conjecture", formula);
  return `${lines.join("\n")}\n`;
}
