/** A logic as a weaker one with axioms. Their atoms stand for any formulas. */

import { isBasicModal, type Logic } from "../core/logics.js";
import { show } from "./formula.js";

const DISTRIBUTION = "[](A -> B) -> []A -> []B";

const OF_CONDITIONS: Readonly<Record<string, string>> = {
  serial: "[]A -> <>A",
  reflexive: "[]A -> A",
  symmetric: "A -> []<>A",
  transitive: "[]A -> [][]A",
  euclidean: "<>A -> []<>A",
};

/** Nothing for minimal logic, which the others build on. Pre: it is no sum. */
export function axiomsOf(logic: Logic): [base: string, axioms: string[]] | undefined {
  const { base, schemes, system, conditions } = logic;
  if (base && schemes) return [base.name, [show(schemes[0])]];
  if (isBasicModal(logic))
    return conditions.length > 0
      ? ["K", conditions.map((name) => OF_CONDITIONS[name])]
      : ["CPC", [DISTRIBUTION]];
  if (!system)
    return logic.minimal ? undefined : logic.constructive ? ["MPC", ["false -> A"]] : ["IPC", ["A | ~A"]];
  if (system.keeps === "all") return ["IPC", ["A -> <>A", "(A -> <>B) -> <>A -> <>B"]];
  if (system.keeps === "boxes") return ["CT", [OF_CONDITIONS.transitive, "<><>A -> <>A"]];
  return system.reflexive
    ? ["CK", [OF_CONDITIONS.reflexive, "A -> <>A"]]
    : ["IPC", [DISTRIBUTION, "[](A -> B) -> <>A -> <>B"]];
}

export function axiomsText(logic: Logic): string {
  const found = axiomsOf(logic);
  return found ? `${found[0]} + ${found[1].join(", ")}` : "those of true, &, | and ->";
}
