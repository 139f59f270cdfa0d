/** The search along a line, for a constructive and for a classical problem. */

import type { Budget } from "../../../src/toolkit.js";
import type { Classical } from "../classical.js";
import type { Constructive } from "../constructive.js";
import type { Advancing } from "../search.js";
import { Chain } from "./chain.js";

export function constructiveChain(semantics: Constructive, budget: Budget): Advancing {
  const { meanings, log } = semantics.encoding;
  return new Chain(
    semantics,
    {
      carried: ({ cause }) => cause,
      lemma(demands, kept, steps) {
        const clause = [...demands.map(({ cause }) => cause), ...kept].map((literal) => literal ^ 1);
        const sequent = clause.map((literal) => meanings[literal]);
        return { clause, step: log.infer("linear", sequent[0] >> 1, sequent, steps) };
      },
    },
    budget,
  );
}

export function classicalChain(semantics: Classical, budget: Budget): Advancing {
  return new Chain(
    semantics,
    {
      carried: (demand) => semantics.companion(demand),
      lemma(demands, kept, steps) {
        const open = new Set(kept);
        const used = demands[0].passes.filter(({ payload }) => open.delete(payload));
        const causes = demands.map(({ cause }) => cause);
        return semantics.excluded("linear", causes, used, steps);
      },
    },
    budget,
  );
}
