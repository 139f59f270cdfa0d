/** The problems that a calculus with terms takes and decides. */

import type { Calculus, Problem } from "../../core/calculus.js";
import { hasTerms } from "../../core/logics.js";
import { missingPlainTerms, missingTerms } from "../../core/terms.js";

type Scope = Required<Pick<Calculus, "supports" | "whyNot" | "decides">>;

const scopeOf = (missing: (problem: Problem) => string | undefined): Scope =>
  Object.freeze({
    supports: (problem: Problem) => hasTerms(problem.logic) && missing(problem) === undefined,
    whyNot: missing,
    decides: () => true,
  });

/** IPC, and any modalities of IS4 and PLL. */
export const ANY_MODALITIES = scopeOf(missingTerms);

/** IPC, and IS4 or PLL with the plain modality alone. */
export const PLAIN_MODALITY_ONLY = scopeOf(missingPlainTerms);
