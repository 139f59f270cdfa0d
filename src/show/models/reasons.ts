/**
 * Why a formula holds or fails at a world: one step of the definition of truth, in words. Whether it does is not worked out
 * here, but asked of the kernel.
 */

import type { Problem } from "../../core/calculus.js";
import { systemOf } from "../../core/logics.js";
import { agentOf, isConverse, isGroup, PLAIN_MODALITY } from "../../core/modalities.js";
import { FALSE, Kind } from "../../core/table.js";
import { forwardFirst, sidesOfIff } from "../render.js";
import type { WholeRelation } from "./picture.js";
import { boxText, inWords, runsOf } from "./words.js";

/** A formula at a world, whether it holds there or fails. */
export type Claim = readonly [formula: number, world: number];

export interface Reason {
  /** What the frame has to do with it, as in "w0 sees w1". */
  readonly facts: readonly string[];
  readonly claims: readonly Claim[];
}

export interface Evaluated {
  readonly relations: readonly WholeRelation[];
  readonly fallible: ReadonlySet<number>;
  holds(formula: number, world: number): boolean;
}

/** One step by an agent or a converse, or else along the order. */
type Move = string | undefined;
/** By the world that it leads to: the facts of a shortest way. */
type Ways = Map<number, string[]>;

export class Reasons {
  private readonly sees: ReadonlyMap<Move, WholeRelation["sees"]>;
  private readonly isPlain: boolean;
  /** By formula: how many symbols it has. */
  private readonly sizes: number[];

  constructor(
    private readonly problem: Problem,
    private readonly model: Evaluated,
  ) {
    const { table } = problem;
    this.sees = new Map(model.relations.map(({ modality, sees }) => [modality, sees]));
    this.isPlain = model.relations.every(({ modality = PLAIN_MODALITY }) => modality === PLAIN_MODALITY);
    this.sizes = table.column(1);
    table.budget.work(5 * table.size);
    for (const [formula, kind] of table.kind.entries()) {
      if (kind > Kind.Atom) this.sizes[formula] += this.sizes[table.left[formula]];
      if (kind > Kind.Atom && kind < Kind.Box) this.sizes[formula] += this.sizes[table.right[formula]];
    }
  }

  /** Of several that would do, it gives one whose claims are known, or else are short. */
  of([formula, world]: Claim, isKnown: (claim: Claim) => boolean): Reason {
    const { table } = this.problem;
    const kind = table.kind[formula];
    const holds = this.model.holds(formula, world);
    if (this.model.fallible.has(world)) return { facts: [`w${world} is fallible`], claims: [] };
    if (kind <= Kind.Atom) return { facts: [], claims: [] };
    const cost = (claim: Claim): number => (isKnown(claim) ? 0 : this.sizes[claim[0]]);
    const best = (claims: Claim[]): Claim[] => [
      claims.reduce((one, other) => (cost(other) < cost(one) ? other : one)),
    ];
    const [left, right] = [table.left[formula], table.right[formula]];
    const sides = sidesOfIff(table, formula);
    if (sides) {
      const agree = (at: number): boolean =>
        this.model.holds(sides[0], at) === this.model.holds(sides[1], at);
      return this.fromHereOn(world, agree, (at) => [...new Set(sides)].map((side) => [side, at]));
    }
    if (kind === Kind.Implies) {
      const met = (at: number): Claim[] => [
        ...(this.model.holds(left, at) ? [] : [[left, at] as const]),
        ...(this.model.holds(right, at) ? [[right, at] as const] : []),
      ];
      const parts = right === FALSE && !this.problem.logic.minimal ? [left] : [left, right];
      return this.fromHereOn(
        world,
        (at) => met(at).length > 0,
        (at) => (holds ? best(met(at)) : parts.map((part) => [part, at])),
      );
    }
    if (kind === Kind.And || kind === Kind.Or) {
      const parts = this.chain(formula).map((part): Claim => [part, world]);
      const needsAll = holds === (kind === Kind.And);
      return {
        facts: [],
        claims: needsAll ? parts : best(parts.filter(([part]) => this.model.holds(part, world) === holds)),
      };
    }
    const modality = table.modalityNames[right];
    if (kind === Kind.Diamond && this.problem.logic.constructive)
      return this.constructiveDiamond(left, modality, world);
    const ways = this.waysOf(modality, world);
    const claims = [...ways.keys()].sort((a, b) => a - b).map((end): Claim => [left, end]);
    if (holds === (kind === Kind.Box))
      return {
        facts: [
          this.reach(
            modality,
            world,
            claims.map(([, end]) => end),
          ),
        ],
        claims,
      };
    const witness = best(
      [...ways.keys()].flatMap((end) =>
        this.model.holds(left, end) === holds ? [[left, end] as const] : [],
      ),
    );
    return { facts: ways.get(witness[0][1]) as string[], claims: witness };
  }

  /** The members of `A & B & C`, or of `A | B | C`, however it is bracketed, each once. */
  private chain(formula: number): number[] {
    const { table } = this.problem;
    const [members, seen]: [number[], Set<number>] = [[], new Set()];
    for (const stack = [formula]; stack.length > 0; ) {
      table.budget.work(30);
      const part = stack.pop() as number;
      if (seen.has(part)) continue;
      seen.add(part);
      if (table.kind[part] !== table.kind[formula] || sidesOfIff(table, part)) members.push(part);
      else stack.push(table.right[part], table.left[part]);
    }
    return members;
  }

  /** The world, and then the later ones. */
  private onward(world: number): number[] {
    return [world, ...(this.sees.get(undefined)?.[world] ?? []).filter((other) => other !== world)];
  }

  /** For what must be met at a world, and in a constructive model at each later one too. */
  private fromHereOn(
    world: number,
    isMet: (at: number) => boolean,
    claimsAt: (at: number) => Claim[],
  ): Reason {
    const worlds = this.onward(world);
    const witness = worlds.find((at) => !isMet(at));
    if (witness !== undefined)
      return { facts: this.step(undefined, world, witness), claims: claimsAt(witness) };
    return {
      facts: this.problem.logic.constructive ? [this.allLater(world)] : [],
      claims: worlds.flatMap(claimsAt),
    };
  }

  private constructiveDiamond(body: number, modality: string, world: number): Reason {
    const worlds = this.onward(world);
    const witnesses = worlds.map((at) => this.next(modality, at).find((end) => this.model.holds(body, end)));
    const lacking = worlds[witnesses.indexOf(undefined)];
    if (lacking !== undefined) {
      const seen = this.next(modality, lacking);
      return {
        facts: [...this.step(undefined, world, lacking), this.allSeen(modality, lacking, seen)],
        claims: seen.map((end) => [body, end]),
      };
    }
    const ends = witnesses as number[];
    return {
      facts: [this.allLater(world), ...worlds.flatMap((at, place) => this.step(modality, at, ends[place]))],
      claims: [...new Set(ends)].map((end) => [body, end]),
    };
  }

  /** Where a box looks from the world, nearest first. A classical diamond looks there too. */
  private waysOf(modality: string, world: number): Ways {
    const { logic, table } = this.problem;
    const ways: Ways = new Map();
    const extend = (from: number, facts: string[], moves: readonly Move[]): void => {
      for (const move of moves) {
        const ends = this.next(move, from);
        table.budget.work(20 + 10 * ends.length);
        for (const end of ends) if (!ways.has(end)) ways.set(end, facts.concat(this.step(move, from, end)));
      }
    };
    if (isGroup(modality) || (logic.constructive && systemOf(logic, modality)?.keeps !== "bodies")) {
      const moves = isGroup(modality) ? forwardFirst(modality) : [modality, undefined];
      extend(world, [], moves);
      for (const [from, facts] of ways) extend(from, facts, moves);
    } else for (const at of this.onward(world)) extend(at, this.step(undefined, world, at), [modality]);
    return ways;
  }

  private next(move: Move, world: number): readonly number[] {
    const isBackward = move !== undefined && isConverse(move);
    const sees = this.sees.get(isBackward ? agentOf(move) : move) as WholeRelation["sees"];
    if (!isBackward) return sees[world];
    this.problem.table.budget.work((sees.length ** 2) >> 2);
    return [...sees.keys()].filter((other) => sees[other].includes(world));
  }

  private by(move: string): string {
    return this.isPlain ? "" : ` by ${boxText(agentOf(move))}`;
  }

  private step(move: Move, from: number, to: number): string[] {
    if (move === undefined) return from === to ? [] : [`w${to} is later than w${from}`];
    const [seer, seen] = isConverse(move) ? [to, from] : [from, to];
    return [`w${seer} sees ${seer === seen ? "itself" : `w${seen}`}${this.by(move)}`];
  }

  private allLater(world: number): string {
    const later = this.onward(world).slice(1);
    return `${only(later)} ${later.length > 1 ? "are" : "is"} later than w${world}`;
  }

  private allSeen(move: string, world: number, ends: readonly number[]): string {
    if (isConverse(move))
      return `${only(ends)} ${ends.length > 1 ? "see" : "sees"} w${world}${this.by(move)}`;
    return `w${world} sees ${ends.length === 1 && ends[0] === world ? "only itself" : only(ends)}${this.by(move)}`;
  }

  /** That a box looks at these worlds, and at no others. */
  private reach(modality: string, world: number, ends: readonly number[]): string {
    if (isGroup(modality)) {
      const by =
        this.isPlain && !forwardFirst(modality).some(isConverse)
          ? ""
          : ` by ${inWords(forwardFirst(modality).map(boxText), "or")}`;
      return `one or more steps${by} lead from w${world} ${only(ends, "to ")}`;
    }
    if (ends.length === this.next(modality, world).length && this.onward(world).length === 1)
      return this.allSeen(modality, world, ends);
    return systemOf(this.problem.logic, modality)?.keeps === "bodies"
      ? `w${world} and the later worlds see ${only(ends)}${this.by(modality)}`
      : `steps to later worlds and to those seen${this.by(modality)} lead from w${world} ${only(ends, "to ")}`;
  }
}

const only = (worlds: readonly number[], to: "to " | "" = ""): string =>
  worlds.length === 0 ? `${to}no world` : `only ${to}${inWords(runsOf(worlds))}`;
