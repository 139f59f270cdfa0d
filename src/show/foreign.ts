/** A problem in the syntax of another prover. A name that the syntax cannot have is replaced by a fresh one. */

import { modalitiesOf, type Problem, subformulasOf } from "../core/calculus.js";
import { isBasicModal } from "../core/logics.js";
import { isCompound, isGroup } from "../core/modalities.js";
import { bracketed, type Words } from "./foreign/bracketed.js";
import { TPTP_WORDS, tptp } from "./foreign/tptp.js";

export interface ForeignSyntax {
  readonly extension: string;
  /** Whether the file is the problem's negation, for a prover that decides satisfiability. */
  readonly negates: boolean;
  /** Nothing if the syntax cannot say it. */
  write(problem: Problem): string | undefined;
}

/**
 * One classical formula that is satisfiable just if the problem is invalid. It does not say its logic, and it
 * numbers the modalities, so it cannot serve a logic that names them.
 */
function negation(
  problem: Problem,
  words: Words,
  index: (modality: number) => string,
  lacks: (modality: string) => boolean = isCompound,
): string | undefined {
  const { table, logic } = problem;
  const isInCube = logic.system ? isBasicModal(logic) : !logic.constructive;
  if (!isInCube || logic.specific.length > 0 || problem.axioms.length > 0) return undefined;
  if (modalitiesOf(problem).some(lacks)) return undefined;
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
      const { table } = problem;
      const agents = new Map(
        table
          .agentsAmong(subformulasOf(problem))
          .sort((a, b) => a - b)
          .map((agent, at) => [agent, at + 1]),
      );
      const index = (modality: number): string => {
        const letter = table.letterOf(modality);
        return table.modalityNames.length > 1 ? `${letter & 1 ? "-" : ""}${agents.get(letter >> 1)}` : "";
      };
      const text = negation(problem, TPTP_WORDS, index, isGroup);
      return text && `${text}\n`;
    },
  },
};
