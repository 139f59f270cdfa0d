/**
 * Names the successors. Over k letters there are only 2ᵏ kinds of them, so each gets a variable: "some successor has
 * this valuation". A box rules out those that make its body false, and a diamond needs one that makes it true. How the
 * boxes and diamonds of a family bear on each other is then plain SAT, and takes no lemmas.
 */

import { type Budget, Shape } from "../../../src/toolkit.js";
import type { ModalDemand } from "../classical.js";
import type { Encoding } from "../encoding.js";
import type { Pass } from "../paths.js";
import type { Family } from "./families.js";
import { Valuations } from "./valuations.js";

const CLAUSE_BYTES = 100;

interface Named {
  readonly valuations: Valuations;
  /** By valuation. */
  readonly literals: readonly number[];
  /** By the literal of a box: that of its body, which the named successors have without being told. */
  readonly bodies: Map<number, number>;
}

export class Successors {
  private readonly byMember = new Map<number, Named>();
  private readonly byName = new Map<number, Named>();

  /** `demand` is to make a literal demand a successor that has all these. */
  constructor(
    families: readonly Family[],
    private readonly encoding: Encoding,
    private readonly budget: Budget,
    demand: (literal: number, modality: number, body: readonly number[]) => void,
  ) {
    for (const family of families) {
      const valuations = new Valuations(family, encoding.tree, encoding.log);
      const literals = Array.from({ length: valuations.count }, (_, each) =>
        encoding.fresh(valuations.name(each)),
      );
      const named = { valuations, literals, bodies: new Map() };
      for (const member of family.members) this.byMember.set(member, named);
      for (const [valuation, literal] of literals.entries()) {
        this.byName.set(literal, named);
        const body = family.letters.map((_, place) =>
          encoding.assumable(valuations.letter(valuation, place)),
        );
        demand(literal, family.modality, body);
      }
    }
  }

  /** Gives a box or a diamond its clauses, if it is of a family. */
  define(literal: number, signed: number): boolean {
    const named = this.byMember.get(signed >> 1);
    if (!named) return false;
    const { encoding } = this;
    const { tree, log } = encoding;
    const { valuations, literals } = named;
    const isBox = tree.shape(signed) === Shape.Nu;
    const truth = valuations.truth(tree.first(signed));
    const concerned = [...literals.keys()].filter(
      (each) => ((truth[each >> 5] >> (each & 31)) & 1) === (isBox ? 0 : 1),
    );
    this.budget.claim(CLAUSE_BYTES * concerned.length);
    if (isBox) {
      named.bodies.set(literal, encoding.assumable(tree.first(signed)));
      for (const each of concerned)
        encoding.addClause(
          [literal ^ 1, literals[each] ^ 1],
          log.defer(() => valuations.exclusion(signed, each)),
        );
    } else {
      const choice = concerned.map((each) => literals[each]);
      encoding.addClause(
        [literal ^ 1, ...choice],
        log.defer(() => valuations.cases(signed, concerned)),
      );
      encoding.oblige(literal, [], [choice]);
    }
    return true;
  }

  /** The same demands, but a named successor is not passed what its valuation settles. */
  spare(demands: readonly ModalDemand[]): ModalDemand[] {
    const bundles = new Map<Named, { kept: number[]; passes: Pass[] }>();
    return demands.map((demand) => {
      const named = this.byName.get(demand.cause);
      if (!named) return demand;
      let bundle = bundles.get(named);
      if (!bundle) {
        const passes = demand.passes.filter(({ source, payload }) => named.bodies.get(source) !== payload);
        bundle = { kept: passes.map(({ payload }) => payload), passes };
        bundles.set(named, bundle);
      }
      const { own, cause, label } = demand;
      return { kept: bundle.kept, passes: bundle.passes, own, cause, label };
    });
  }

  /** For a named successor that cannot be: the step with its cube in place of the letters of the core. */
  premise(cause: number, used: readonly Pass[], core: number): number | undefined {
    const named = this.byName.get(cause);
    if (!named) return undefined;
    const { meanings, log } = this.encoding;
    const valuation = named.literals.indexOf(cause);
    const clause = [
      named.valuations.cube(valuation) ^ 1,
      ...used.map(({ payload }) => meanings[payload] ^ 1),
    ];
    return log.cut(clause, [...named.valuations.parts(valuation), core]);
  }
}
