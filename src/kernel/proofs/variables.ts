/**
 * The free variables of a term. Each notes the modalities that it has *crossed*: those of the rules that drop Γ, between
 * its uses and here. A variable of Γ may cross none, one of Δₙ any m ⊑ n, and an axiom all. That is sound, since a world
 * that forces [n]A forces A, and passes [n]A on along ≤ and along every Rₘ that Rₙ has.
 */

import type { Budget } from "../../core/budget.js";
import { Refusal } from "../refusal.js";

interface Free {
  readonly variable: number;
  readonly crossed: readonly string[];
}

/** In ascending order. */
export type Contexts = readonly Free[];

const NONE: readonly string[] = [];

export const variableOnly = (variable: number): Contexts => [{ variable, crossed: NONE }];

/** Binds a variable in Γ. */
export function discharge(contexts: Contexts, variable: number): Contexts {
  return bind(contexts, variable, () => false, "is only true, but is used as valid");
}

/** Binds a variable in the Δ of a modality. */
export function unbox(
  contexts: Contexts,
  variable: number,
  mayCross: (modality: string) => boolean,
): Contexts {
  return bind(contexts, variable, mayCross, "is used under a modality that its own does not subsume");
}

function bind(
  contexts: Contexts,
  variable: number,
  mayCross: (modality: string) => boolean,
  fault: string,
): Contexts {
  const crossed = contexts.find((free) => free.variable === variable)?.crossed ?? NONE;
  if (!crossed.every(mayCross)) throw new Refusal(`variable ${variable} ${fault}`);
  return contexts.filter((free) => free.variable !== variable);
}

export function across(contexts: Contexts, modality: string, budget: Budget): Contexts {
  const added = [modality];
  return contexts.map((free) => having(free, added, budget));
}

/** The union. A variable on both sides has crossed what it has on either. */
export function join(one: Contexts, other: Contexts, budget: Budget): Contexts {
  const joined: Free[] = [];
  let [i, j] = [0, 0];
  while (i < one.length && j < other.length) {
    if (one[i].variable === other[j].variable) joined.push(having(one[i++], other[j++].crossed, budget));
    else joined.push(one[i].variable < other[j].variable ? one[i++] : other[j++]);
  }
  return joined.concat(one.slice(i), other.slice(j));
}

function having(free: Free, modalities: readonly string[], budget: Budget): Free {
  let { crossed } = free;
  for (const modality of modalities === crossed ? NONE : modalities) {
    budget.work(crossed.length);
    if (!crossed.includes(modality)) crossed = crossed.length === 0 ? modalities : [...crossed, modality];
  }
  if (crossed === free.crossed) return free;
  budget.claim(40 + 8 * crossed.length);
  return { variable: free.variable, crossed };
}
