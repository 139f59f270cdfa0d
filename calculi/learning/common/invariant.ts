/**
 * A candidate for an invariant J that keeps ⟨G⟩⁺A from being fulfilled: the disjunction of some cores, each the
 * conjunction of its literals. It holds the proofs about J. The solver knows J only by one literal for each member m,
 * an *escape*, which stands for "not [m]J". So J can grow while the solver works, and gets its formula at the end.
 */

import { fails, holds, Kind, necessarily } from "../../../src/toolkit.js";
import type { Encoding } from "../encoding.js";
import type { Pass } from "../paths.js";
import type { Clause } from "../search.js";
import { Conjunction } from "./conjunction.js";
import type { Eventuality } from "./groups.js";

/** That a world which makes these passes has the core at this place in each successor by the member. */
export interface Covered {
  readonly member: number;
  readonly place: number;
  readonly passes: readonly Pass[];
}

export class Invariant {
  readonly cores: (readonly number[])[] = [];
  /** By member, once it has one. */
  readonly escapes = new Map<number, number>();
  private made: { cubes: Conjunction[]; denial: Conjunction } | undefined = undefined;

  constructor(private readonly encoding: Encoding) {}

  /** The clause that such a world has no escape. Pre: the member has one. */
  blocking(covered: Covered): Clause {
    const literal = this.escapes.get(covered.member) as number;
    return this.withSources(literal ^ 1, [covered], []);
  }

  /**
   * The clause that a world which is covered for each member lacks the eventuality. By place, `denying` has the step
   * that the core rules out the body, and `keeping` for each member the step that it leaves no escape.
   */
  refutation(
    { literal, members, body }: Eventuality,
    start: readonly Covered[],
    denying: readonly number[],
    keeping: readonly (readonly number[])[],
  ): Clause {
    const { log, meanings, tree } = this.encoding;
    if (!log.enabled) return this.withSources(literal ^ 1, start, []);
    const { cubes, denial } = this.formulas();
    const [invariant, diamond] = [denial.signed >> 1, meanings[literal]];
    const follows = (signed: number, steps: readonly number[]): number => {
      const each = cubes.map((cube, place) =>
        log.cut([cube.signed ^ 1, signed], [...cube.toParts(), steps[place]]),
      );
      return log.cut([denial.signed, signed], [...each, ...denial.fromParts()]);
    };
    const boxes = members.map((member) => this.box(member));
    const common = tree.table.make(Kind.Box, invariant, tree.modality(diamond));
    const premises = boxes.map((box, at) =>
      follows(
        box,
        keeping.map((steps) => steps[at]),
      ),
    );
    return this.withSources(literal ^ 1, start, [
      log.infer("induction", common, [...boxes.map((box) => box ^ 1), holds(common)], premises),
      log.infer("K", diamond >> 1, [diamond ^ 1, fails(common)], follows(meanings[body] ^ 1, denying)),
    ]);
  }

  /** The clause of the literal and the sources' negations. Each cover gives [m]J, and then the hints end the proof. */
  private withSources(literal: number, covers: readonly Covered[], last: readonly number[]): Clause {
    const { log } = this.encoding;
    const clause = [
      literal,
      ...new Set(covers.flatMap(({ passes }) => passes.map(({ source }) => source ^ 1))),
    ];
    const hints = covers
      .flatMap((covered) => [
        ...covered.passes.map(({ step }) => step),
        log.defer(() => this.crossing(covered)),
      ])
      .concat(last);
    return { clause, step: log.learn(clause, clause.length, hints, hints.length) };
  }

  /** The K rule, from the core's giving J. */
  private crossing({ member, place, passes }: Covered): number {
    const { log, meanings } = this.encoding;
    const { cubes, denial } = this.formulas();
    const premise = log.cut(
      [denial.signed ^ 1, ...this.cores[place].map((literal) => meanings[literal] ^ 1)],
      [...cubes[place].fromParts(), ...denial.toPart(place)],
    );
    const box = this.box(member);
    return log.infer("K", box >> 1, [box, ...passes.map((pass) => pass.box ^ 1)], premise);
  }

  private box(member: number): number {
    return necessarily(this.encoding.tree.table, member, this.formulas().denial.signed ^ 1);
  }

  /** Each core's conjunction, and "not J". It gives the escapes their meanings. Pre: no core is added after this. */
  private formulas(): { cubes: Conjunction[]; denial: Conjunction } {
    if (this.made) return this.made;
    const { log, meanings, tree } = this.encoding;
    const of = (parts: readonly number[]): Conjunction => new Conjunction(tree.table, log, parts);
    const cubes = this.cores.map((core) => of(core.map((literal) => meanings[literal])));
    this.made = { cubes, denial: of(cubes.map(({ signed }) => signed ^ 1)) };
    for (const [member, literal] of this.escapes) {
      meanings[literal ^ 1] = this.box(member);
      meanings[literal] = meanings[literal ^ 1] ^ 1;
    }
    return this.made;
  }
}
