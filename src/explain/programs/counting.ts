/**
 * The pigeonhole rule as cuts, about as many as it has premises. The demands take their groups one after another, and
 * after i of them at least i groups are taken. "At least k of the first j" is a formula, made of two for j - 1.
 */

import { fails, holds, keyOf } from "../../core/signed.js";
import { FALSE, type FormulaTable, Kind, TRUE } from "../../core/table.js";
import { definitionsOf, type Step, step } from "./steps.js";

/** A formula, and the definitions of the connectives that were used to make it. */
interface Made {
  readonly formula: number;
  readonly definitions: readonly Step[];
}

const NOTHING: Made = { formula: FALSE, definitions: [] };
const ANYTHING: Made = { formula: TRUE, definitions: [] };

/** Each step comes after those of them that it follows from. The last gives the goal where the scope has the rule's sequent. */
export function countingSteps(
  { sequent, from, groups = [] }: Step,
  goal: number,
  table: FormulaTable,
): Step[] {
  const steps: Step[] = [];
  const constants = [TRUE, FALSE].flatMap((constant) => definitionsOf(table, constant));
  const cut = (own: number[], ...premises: (Step | readonly Step[] | undefined)[]): Step => {
    steps.push(step("cut", own, constants.concat(...premises.map((each) => each ?? []))));
    table.budget.work(20 * steps[steps.length - 1].from.length);
    return steps[steps.length - 1];
  };
  const join = (kind: Kind, one: number, other: number, earlier: readonly Step[] = []): Made => {
    const formula = table.make(kind, one, other);
    return { formula, definitions: definitionsOf(table, formula).concat(earlier) };
  };
  const either = (one: Made, other: Made): Made =>
    one === NOTHING
      ? other
      : join(Kind.Or, one.formula, other.formula, one.definitions.concat(other.definitions));
  /** An option on the left of its demand is had if it leads to the goal. */
  const had = (option: number): Made =>
    option & 1 ? { formula: option >> 1, definitions: [] } : join(Kind.Implies, option >> 1, goal);
  /** By j and k: at least k of the first j formulas hold. */
  const thresholds = (all: readonly Made[]): Made[][] => {
    const rows = [[ANYTHING]];
    for (const [j, { formula }] of all.entries()) {
      const more = rows[j].map((fewer, k) => {
        const both = join(Kind.And, formula, fewer.formula);
        return join(Kind.Or, (rows[j][k + 1] ?? NOTHING).formula, both.formula, both.definitions);
      });
      rows.push([ANYTHING, ...more]);
    }
    return rows;
  };

  const refuted = new Set(sequent);
  const restOf = (premise: Step): number[] => premise.sequent.filter((signed) => !refuted.has(signed));
  const exclusions = new Map(
    from
      .slice(groups.length + 1)
      .map((premise) => [keyOf(restOf(premise).map((signed) => signed ^ 1)), premise]),
  );
  const apart = (one: number, other: number): Step[] =>
    [[one, other], [one], [other], []].flatMap((some) => exclusions.get(keyOf(some)) ?? []).slice(0, 1);

  const members = groups.map((): number[] => []);
  let taken = groups.map(() => NOTHING);
  let before = thresholds(taken);
  const stages = from.slice(0, groups.length + 1).flatMap((demand, i) => {
    const open = new Set(restOf(demand));
    const options = groups.map((group) =>
      group.flatMap(([place, item]) =>
        place === i ? [holds(item), fails(item)].filter((each) => open.delete(each)) : [],
      ),
    );
    const chosen = options.map((own) => own.map(had).reduce(either, NOTHING));
    const now = taken.map((earlier, j) => either(earlier, chosen[j]));
    const after = thresholds(now);
    // By k, for the groups so far: at least k stay taken; and if the demand has chosen among them, one more is.
    let [kept, grown]: (Step | undefined)[][] = [[], []];
    let placed = NOTHING;
    for (const j of groups.keys()) {
      const clashes = options[j].map((option) => {
        const rivals = members[j].flatMap((rival) => apart(option, rival));
        return cut([holds(had(option).formula), holds(taken[j].formula)], rivals, taken[j].definitions);
      });
      members[j].push(...options[j]);
      const isFree = cut([holds(chosen[j].formula), holds(taken[j].formula)], clashes, chosen[j].definitions);
      const own = taken[j] === NOTHING ? [] : definitionsOf(table, now[j].formula);
      placed = join(
        Kind.Or,
        placed.formula,
        chosen[j].formula,
        placed.definitions.concat(chosen[j].definitions),
      );
      const [keeps, grows]: Step[][] = [[], []];
      for (let k = Math.max(0, i + j + 1 - groups.length); k <= Math.min(i, j + 1); k++) {
        const [old, same, more] = [before[j + 1][k], after[j + 1][k], after[j + 1][k + 1] ?? NOTHING];
        const [given, wanted] = [holds(old.formula), fails(more.formula)];
        const common = [own, old.definitions, more.definitions];
        keeps[k] = cut(
          [given, fails(same.formula)],
          own,
          old.definitions,
          same.definitions,
          kept[k],
          kept[k - 1],
        );
        const here = cut([given, holds(chosen[j].formula), wanted], isFree, ...common, kept[k]);
        const cases = definitionsOf(table, placed.formula);
        grows[k] = cut(
          [given, holds(placed.formula), wanted],
          here,
          cases,
          ...common,
          grown[k],
          grown[k - 1],
        );
      }
      [kept, grown] = [keeps, grows];
    }
    [taken, before] = [now, after];
    return [cut([fails(placed.formula)], placed.definitions, demand), grown[i] ?? []].flat();
  });
  cut([], stages);
  return steps;
}
