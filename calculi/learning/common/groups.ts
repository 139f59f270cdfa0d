/**
 * The clauses of common knowledge. [G]⁺A unfolds into [m][G]⁺A and [m]A for each member m. If a member is reflexive, A
 * itself does for all the [m]A. ⟨G⟩⁺A gets no clause.
 */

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
  const reflexive = members.find((member) => grammar.traits(member).reflexive);
  const content = tree.first(signed);
  if (tree.shape(signed) === Shape.Pi) {
    const body = encoding.assumable(content);
    encoding.remembered[literal] = true;
    if (reflexive !== undefined) encoding.shortcuts[literal] = [body];
    return { literal, members, body, fulfilled: encoding.fresh(signed) };
  }
  const parts: number[] = [];
  const unfolded = (box: number): number => log.infer("unfold", signed >> 1, [signed ^ 1, box]);
  const give = (part: number, step: number = unfolded(part)): void => {
    parts.push(encoding.literal(part));
    encoding.addClause([literal ^ 1, parts[parts.length - 1]], step);
  };
  for (const member of members) give(necessarily(tree.table, member, signed));
  if (reflexive === undefined) for (const member of members) give(necessarily(tree.table, member, content));
  else {
    const box = necessarily(tree.table, reflexive, content);
    give(
      content,
      log.cut([signed ^ 1, content], [unfolded(box), log.infer("frame", content >> 1, [box ^ 1, content])]),
    );
  }
  encoding.oblige(literal, parts);
  return undefined;
}
