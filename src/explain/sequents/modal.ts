/** The textbook's rules for boxes and diamonds, and for a constructive implication. The kernel's rules give their premises. */

import type { Problem } from "../../core/calculus.js";
import { type LogicRule, systemOf } from "../../core/logics.js";
import { fails, holds, necessarily } from "../../core/signed.js";
import { Kind } from "../../core/table.js";
import { Shape, SignedTree } from "../../core/tree.js";
import { isLeft, type Sequent, within } from "../../kernel/sequent.js";
import { sideOf } from "../connectives.js";
import { isAxiom, premisesBy, WITH_4 } from "../names.js";
import type { Derive, Ground, Move, Refutation } from "../refutation.js";
import { inductions } from "./induction.js";

/** The shapes that ask for a world. */
const DEMANDS: readonly Shape[] = [Shape.Pi, Shape.Later];

export class ModalRules {
  private readonly tree: SignedTree;
  /** By modality and axiom: whether the logic has it. */
  private readonly axioms = new Map<string, boolean>();

  constructor(
    private readonly problem: Problem,
    private readonly derive: Derive,
  ) {
    this.tree = new SignedTree(problem.table, problem.logic.constructive);
  }

  /** The rules that stay at the world: T, and the unfolding of common knowledge. */
  needing(item: number): Move[] {
    const { table, logic } = this.problem;
    if (this.tree.shape(item) !== Shape.Nu) return [];
    const [formula, modality, body] = [item >> 1, table.right[item >> 1], this.tree.first(item)];
    const move = (rule: string, ground: Ground["rule"], added: number, principal: number): Move => ({
      rule: `${sideOf(table, item)} by ${rule}`,
      needs: [item],
      branches: [[added]],
      grounds: [{ rule: ground, items: [item, added ^ 1], formula: principal }],
    });
    const members = table.members(modality);
    if (members)
      return members.flatMap((member) =>
        [body, item].map((each) => move("unfolding", "unfold", necessarily(table, member, each), formula)),
      );
    if (logic.constructive)
      return systemOf(logic, table.modalityNames[modality])?.reflexive
        ? [move("T (reflexive)", "definition", body, formula)]
        : [];
    return this.gives("T", item, body) ? [move("T (reflexive)", "frame", body, body >> 1)] : [];
  }

  /** Is the frame axiom T or 4, which these rules apply by themselves? */
  covers(axiom: Sequent): boolean {
    const { table } = this.problem;
    const gives = (item: number): number[] => [
      this.tree.first(item),
      necessarily(table, table.right[item >> 1], item),
    ];
    return axiom.some(
      (item, at) => this.tree.shape(item) === Shape.Nu && gives(item).includes(axiom[1 - at] ^ 1),
    );
  }

  /** The rules that go to another world, where their premises can be derived. */
  further(branch: Sequent): Move[] {
    const { table, logic } = this.problem;
    const demands = branch.filter((item) => DEMANDS.includes(this.tree.shape(item)));
    const moves = demands.flatMap((demand) =>
      logic.constructive ? this.constructive(demand, branch) : this.classical(demand, branch),
    );
    if (!moves.some(Boolean) && logic.rules.includes("linear") && demands.length > 1)
      moves.push(...demands.map((demand) => this.infer("linear", branch, demand >> 1)));
    const closing = moves.filter((move) => move !== undefined);
    table.budget.work(20 * branch.length);
    return closing.length > 0 || !logic.rules.includes("induction")
      ? closing
      : inductions(this.tree, branch, this.derive);
  }

  /** The rule as a move that needs as little of the sequent as it can, or nothing if a premise is not found. */
  infer(given: LogicRule, sequent: Sequent, principal: number): Move | undefined {
    const found: Refutation[] = [];
    for (const premise of this.premisesOf(given, sequent, principal) ?? []) {
      const refutation = this.derive(premise);
      if (!refutation) return undefined;
      found.push(refutation);
    }
    const cover = (rule: LogicRule, items: Sequent): Refutation[] | undefined => {
      const all = this.premisesOf(rule, items, principal)?.map((premise) =>
        found.find((each) => within(each.items, premise)),
      );
      return all?.every((each) => each !== undefined) ? all : undefined;
    };
    const rule = (given === "loeb" || given === "grz") && cover("K", sequent) ? "K" : given;
    let needs = sequent;
    for (const item of sequent) {
      const fewer = needs.filter((each) => each !== item);
      if (cover(rule, fewer)) needs = fewer;
    }
    const from = cover(rule, needs);
    if (!from) return undefined;
    // A premise shows the parts of the principal formula, even those that it does without.
    const { kind, left, right } = this.problem.table;
    const isPart = (item: number): boolean =>
      item >> 1 === left[principal] || (kind[principal] === Kind.Implies && item >> 1 === right[principal]);
    const premises = this.premisesOf(rule, needs, principal) as Sequent[];
    const apart = from.map((each, at) => ({
      ...each,
      items: [...new Set([...each.items, ...premises[at].filter(isPart)])],
    }));
    return {
      rule: this.nameOf(rule, needs, principal),
      needs,
      branches: [],
      apart,
      grounds: [{ rule, items: needs, formula: principal, from }],
    };
  }

  private constructive(demand: number, branch: Sequent): (Move | undefined)[] {
    const { kind } = this.problem.table;
    const [principal, hypotheses] = [demand >> 1, branch.filter(isLeft)];
    if (kind[principal] !== Kind.Diamond)
      return [
        this.infer(
          kind[principal] === Kind.Box ? "box-right" : "implies-right",
          [...hypotheses, demand],
          principal,
        ),
      ];
    const goals = branch.filter((item) => !isLeft(item) && kind[item >> 1] === Kind.Diamond);
    return goals.map((goal) => this.infer("diamond-left", [...hypotheses, goal], principal));
  }

  /** In a transitive frame the boxes also stay, which is K after axiom 4. */
  private classical(demand: number, branch: Sequent): Move | undefined {
    const { table, logic } = this.problem;
    const modality = table.right[demand >> 1];
    const universals = branch.filter(
      (item) => this.tree.shape(item) === Shape.Nu && table.right[item >> 1] === modality,
    );
    const doubled = new Map(
      universals.flatMap((item): [number, number][] => {
        const twice = necessarily(table, modality, item);
        return !branch.includes(twice) && this.gives("4", item, twice) ? [[twice, item]] : [];
      }),
    );
    const rule = (["loeb", "grz"] as const).find((each) => logic.rules.includes(each)) ?? "K";
    const move = this.infer(rule, [...doubled.keys(), ...universals, demand], demand >> 1);
    const fours = move?.needs.flatMap((twice): Ground[] => {
      const item = doubled.get(twice);
      return item === undefined
        ? []
        : [{ rule: "frame", items: [item, twice ^ 1], formula: table.left[item >> 1] }];
    });
    if (!move || !fours?.length) return move;
    const needs = [...new Set(move.needs.map((item) => doubled.get(item) ?? item))];
    return { ...move, rule: move.rule + WITH_4, needs, grounds: [...fours, ...(move.grounds ?? [])] };
  }

  /** Nothing if the rule does not give the sequent. */
  private premisesOf(rule: LogicRule, sequent: Sequent, principal: number): Sequent[] | undefined {
    this.problem.table.budget.work(100 + 20 * sequent.length);
    return premisesBy(this.problem, rule, sequent, principal);
  }

  private nameOf(rule: LogicRule, needs: Sequent, principal: number): string {
    const { table, logic } = this.problem;
    if (rule === "linear") return "linearity";
    if (rule === "induction") return rule;
    const side = sideOf(table, table.kind[principal] === Kind.Diamond ? holds(principal) : fails(principal));
    if (rule === "implies-right") return side;
    if (!logic.constructive) return `${side} by ${rule === "loeb" ? "Löb" : rule === "grz" ? "Grz" : rule}`;
    const keeps = systemOf(logic, table.modalityNames[table.right[principal]])?.keeps;
    const mixes = keeps === "all" ? needs.filter((item) => !isLeft(item)) : needs;
    const isMixed = mixes.some((item) => table.right[item >> 1] !== table.right[principal]);
    return `${side} by ${keeps === "all" ? "lax bind" : "K"}${keeps === "boxes" ? WITH_4 : ""}${isMixed ? " and subsuming" : ""}`;
  }

  /** Does the universal item give the other by this axiom? That depends only on its modality. */
  private gives(axiom: "T" | "4", item: number, other: number): boolean {
    const { left, right } = this.problem.table;
    const key = `${axiom} ${right[item >> 1]}`;
    if (!this.axioms.has(key))
      this.axioms.set(key, isAxiom(this.problem, "frame", [item, other ^ 1], left[item >> 1]));
    return this.axioms.get(key) as boolean;
  }
}
