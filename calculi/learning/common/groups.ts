/** The clauses of common knowledge. [G]⁺A unfolds into [m]A and [m][G]⁺A for each member m. ⟨G⟩⁺A gets none. */

import { necessarily, Shape } from "../../../src/toolkit.js";
import type { Encoding } from "../encoding.js";
import type { Grammar } from "../grammar.js";

/** A group's diamond, which a way of finitely many steps must fulfil. All but the members are literals. */
export interface Eventuality {
  readonly literal: number;
  readonly members: readonly number[];
  readonly body: number;
  /** It is in no clause. A world is marked with it once it has such a way. */
  readonly fulfilled: number;
}

export function encodeGroup(
  literal: number,
  signed: number,
  encoding: Encoding,
  grammar: Grammar,
): Eventuality | undefined {
  const { tree, log } = encoding;
  const members = tree.table.members(tree.modality(signed)) as number[];
  if (tree.shape(signed) === Shape.Pi) {
    const body = encoding.assumable(tree.first(signed));
    encoding.remembered[literal] = true;
    if (members.some((member) => grammar.traits(member).reflexive)) encoding.shortcuts[literal] = [body];
    return { literal, members, body, fulfilled: encoding.fresh(signed) };
  }
  const parts = members.flatMap((member) =>
    [tree.first(signed), signed].map((rest) => {
      const step = necessarily(tree.table, member, rest);
      const part = encoding.literal(step);
      encoding.addClause([literal ^ 1, part], log.infer("unfold", signed >> 1, [signed ^ 1, step]));
      return part;
    }),
  );
  encoding.oblige(literal, parts);
  return undefined;
}
