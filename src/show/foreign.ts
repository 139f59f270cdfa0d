/** A problem in the syntax of another prover. A name that the syntax cannot have is replaced by a fresh one. */

import { conditionsOf, type Problem, subformulasOf } from "../core/calculus.js";
import { isBasicModal } from "../core/logics.js";
import { FALSE, type FormulaTable, Kind } from "../core/table.js";
import { type Layout, render, sidesOfIff } from "./render.js";

export interface ForeignSyntax {
  readonly extension: string;
  /** Whether the file is the problem's negation, for a prover that decides satisfiability. */
  readonly negates: boolean;
  /** Nothing if the syntax cannot say it. */
  write(problem: Problem): string | undefined;
}

interface Signs {
  readonly constants: readonly [falsity: string, truth: string];
  readonly arrows: readonly [implies: string, iff: string];
  atom(formula: number): string;
  modal(isBox: boolean, modality: number): readonly [before: string, after: string];
}

/** Provers disagree on precedence, so every binary connective has its brackets. Chains of & or | share one pair. */
function bracketed(table: FormulaTable, root: number, signs: Signs): string {
  const [LOOSE, TIGHT] = [1, 2];
  const layout: Layout = (formula) => {
    const [kind, left, right] = [table.kind[formula], table.left[formula], table.right[formula]];
    const sides = sidesOfIff(table, formula);
    if (sides) return [LOOSE, [[sides[0], TIGHT], ` ${signs.arrows[1]} `, [sides[1], TIGHT]]];
    if (kind <= Kind.Atom)
      return [
        TIGHT,
        [kind === Kind.Atom ? signs.atom(formula) : signs.constants[kind === Kind.True ? 1 : 0]],
      ];
    if (kind >= Kind.Box) {
      const [before, after] = signs.modal(kind === Kind.Box, right);
      return [TIGHT, [before, [left, TIGHT], after]];
    }
    if (kind === Kind.Implies && right === FALSE) return [TIGHT, ["~ ", [left, TIGHT]]];
    const sign = kind === Kind.And ? "&" : kind === Kind.Or ? "|" : signs.arrows[0];
    const chains = kind !== Kind.Implies && table.kind[right] === kind && !sidesOfIff(table, right);
    return [LOOSE, [[left, TIGHT], ` ${sign} `, [right, chains ? LOOSE : TIGHT]]];
  };
  return `(${render(root, layout, table.budget)})`;
}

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

/** `fof` without modalities, and NXF for classical ones that do not interact. */
function tptp(problem: Problem): string | undefined {
  const { table, logic, formula, premises, axioms } = problem;
  const modalities = table.modalitiesAmong(subformulasOf(problem));
  const isModal = logic.system !== undefined;
  const conditions = conditionsOf(problem);
  const isForeign = conditions.some(
    ({ name, arity, modalities }) => !TPTP_AXIOMS[name + arity] || new Set(modalities).size > 1,
  );
  if ((isModal && !isBasicModal(logic)) || isForeign) return undefined;
  const atoms = lowerWords(table.atomNames, "p");
  const indices = lowerWords(table.modalityNames, "m");
  const signs: Signs = {
    constants: ["$false", "$true"],
    arrows: ["=>", "<=>"],
    atom: (atom) => atoms[table.left[atom]],
    modal: (isBox, modality) => [`({$${isBox ? "box" : "dia"}(#${indices[modality]})} @ (`, "))"],
  };
  const lines = [`% Logic : ${logic.name}`];
  if (isModal) {
    const systems = modalities.map((modality) => {
      const letters = conditions
        .filter((each) => each.modalities[0] === modality)
        .map(({ name, arity }) => TPTP_AXIOMS[name + arity]);
      return `{$box(#${indices[modality]})} == [${[...new Set(["K", ...letters])].map((letter) => `$modal_axiom_${letter}`).join(", ")}]`;
    });
    const quantifiers = "$domains == $constant, $designation == $rigid, $terms == $local";
    lines.push(
      `tff(logic, logic, $modal == [${quantifiers}, $modalities == [${["$modal_system_K", ...systems].join(", ")}]]).`,
    );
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

/**
 * One classical formula that is satisfiable just if the problem is invalid. It does not say its logic, and it
 * numbers the modalities, so it cannot serve a logic that names them.
 */
function negation(
  problem: Problem,
  words: Pick<Signs, "constants" | "arrows">,
  index: (modality: number) => string,
): string | undefined {
  const { table, logic } = problem;
  const isInCube = logic.system ? isBasicModal(logic) : !logic.constructive;
  if (!isInCube || logic.specific.length > 0 || problem.axioms.length > 0) return undefined;
  return bracketed(table, table.not(table.curry(problem.premises, problem.formula)), {
    ...words,
    atom: (atom) => `p${table.left[atom] + 1}`,
    modal: (isBox, modality) => [isBox ? `[${index(modality)}]` : `<${index(modality)}>`, ""],
  });
}

export const FOREIGN_SYNTAXES: Readonly<Record<string, ForeignSyntax>> = {
  tptp: { extension: "p", negates: false, write: tptp },
  intohylo: {
    extension: "intohylo",
    negates: true,
    write(problem) {
      const text = negation(
        problem,
        { constants: ["false", "true"], arrows: ["->", "<->"] },
        (modality) => `r${modality + 1}`,
      );
      return text && `begin\n${text}\nend\n`;
    },
  },
  ksp: {
    extension: "ksp",
    negates: true,
    write(problem) {
      const text = negation(
        problem,
        { constants: ["false", "true"], arrows: ["->", "<->"] },
        (modality) => `${modality + 1}`,
      );
      return text && `sos(formulas).\n${text}.\nend_of_list.\n`;
    },
  },
  cegarbox: {
    extension: "cegarbox",
    negates: true,
    write(problem) {
      const index = (modality: number): string =>
        problem.table.modalityNames.length > 1 ? `${modality + 1}` : "";
      const text = negation(problem, { constants: ["$false", "$true"], arrows: ["=>", "<=>"] }, index);
      return text && `${text}\n`;
    },
  },
};
