/** The axioms by which a logic extends IPC, K4 or S4. Their atoms stand for any formulas. */

import { and, atom, box, diamond, implies, not, or } from "./formula.js";

const [A, B] = ["A", "B"].map((name) => atom(name));

// biome-ignore format: one axiom a line
export const AXIOMS = {
  jankov: or(not(A), not(not(A))),
  dummett: or(implies(A, B), implies(B, A)),
  hosoi: or(A, implies(A, B), not(B)),
  depth: or(A, implies(A, or(B, not(B)))),
  loeb: implies(box(implies(box(A), A)), box(A)),
  grz: implies(box(implies(box(implies(A, box(A))), A)), A),
  geach: implies(diamond(box(A)), box(diamond(A))),
  lemmon: or(box(implies(box(A), B)), box(implies(box(B), A))),
  weakLemmon: or(box(implies(and(A, box(A)), B)), box(implies(and(B, box(B)), A))),
};
