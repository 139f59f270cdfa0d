/** Problems to start from. Each is a link. */

import type { Question } from "../messages.js";
import { element } from "./dom.js";
import { BLANK, fragmentOf } from "./link.js";

type Example = [title: string, logic: string, formula: string, more?: Partial<Question>];

// biome-ignore format: one example a line
export const EXAMPLES: Record<string, Example[]> = {
  "Intuitionistic and classical": [
    ["Contraposition", "IPC", "(p → q) → (¬q → ¬p)"],
    ["Excluded middle", "IPC", "p ∨ ¬p"],
    ["Its double negation", "IPC", "¬¬(p ∨ ¬p)"],
    ["Peirce's law", "CPC", "((p → q) → p) → p"],
    ["De Morgan's fourth law", "KC", "¬(p ∧ q) → ¬p ∨ ¬q"],
    ["Disjunctive syllogism", "MPC", "p ∨ q, ¬p ⊢ q"],
  ],
  "Classical modal": [
    ["Distribution", "K", "□(p → q) → (□p → □q)"],
    ["Necessity of a disjunction", "K", "□(p ∨ q) → □p ∨ □q"],
    ["Possibly necessary", "S5", "◇□p → □p"],
    ["Convergence", "S4", "◇□p → □◇p"],
    ["Löb's theorem", "GL", "□(□p → p) → □p"],
    ["An axiom holds everywhere", "K", "□□p → □□q", { axioms: "p → q" }],
  ],
  "Constructive modal": [
    ["Possibility under necessity", "IS4", "□(p → q) → (◇p → ◇q)"],
    ["A possible disjunction", "IS4", "◇(p ∨ q) → ◇p ∨ ◇q"],
    ["The bind of a monad", "PLL", "◇p → ((p → ◇q) → ◇q)"],
    ["Alice speaks for admin", "PLL + subsuming(alice,admin)", "open", { premises: "<admin>open → open\n<alice>open" }],
  ],
  "Agents and time": [
    ["Knowing that another knows", "S5", "[a][b]p → [b][a]p"],
    ["Knowledge and belief", "S5(k) + KD45(b) + subsuming(b,k)", "[k]p → [b][k]p"],
    ["Two wise men", "S5", "[b]wb", { premises: "[a,b]+(wa ∨ wb)\n[a,b]+(¬wb → [a]¬wb)\n[a,b]+¬[a]wa" }],
    ["The future remembers", "K", "p → □◆p"],
  ],
};

export function examplesList(): HTMLElement[] {
  const item = ([title, logic, formula, more]: Example): HTMLElement =>
    element(
      "li",
      {},
      element(
        "a",
        { href: fragmentOf({ ...BLANK, logic, formula, ...more }) },
        element("span", "title", title),
        " ",
        element("span", "tag faint", logic.includes("+") ? "a sum" : logic),
        " ",
        element("span", "formula", more?.premises ? `… ⊢ ${formula}` : formula),
      ),
    );
  return Object.entries(EXAMPLES).map(([title, examples]) =>
    element("section", {}, element("h3", {}, title), element("ul", {}, examples.map(item))),
  );
}
