// A plug-in calculus for classical propositional logic:
//
//   stoup generate random 10-200:10 --logic CPC --atoms 12 | stoup bench - --calculus learning,./truth-table.mjs

import { Kind } from "stoup";

/** @type {import("stoup").Calculus} */
export default {
  name: "truth-table",
  summary: "tries every assignment of the atoms",
  supports: ({ logic, table }) => !logic.constructive && !logic.system && table.atomNames.length <= 30,

  search({ table, formula, premises, axioms }, budget) {
    const { kind, left, right, atomNames } = table;
    for (let row = 0; row < 2 ** atomNames.length; row++) {
      budget.step(); // Throws at a limit, which makes the answer `unknown`.
      const isTrue = (atom) => ((row >> atom) & 1) === 1;
      // A formula is a number, and its parts have smaller ones.
      const values = [];
      for (let part = 0; part < table.size; part++) {
        const [a, b] = [values[left[part]], values[right[part]]];
        if (kind[part] === Kind.Atom) values.push(isTrue(left[part]));
        else if (kind[part] === Kind.And) values.push(a && b);
        else if (kind[part] === Kind.Or) values.push(a || b);
        else if (kind[part] === Kind.Implies) values.push(!a || b);
        else values.push(kind[part] === Kind.True);
      }
      if (!values[formula] && [...premises, ...axioms].every((assumed) => values[assumed])) {
        // The kernel checks this. An answer without evidence, like the one below, is `checked: false`.
        return {
          status: "invalid",
          countermodel: { worlds: [atomNames.filter((_, atom) => isTrue(atom))], access: {} },
        };
      }
    }
    return { status: "valid" };
  },
};
