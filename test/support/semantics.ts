/** Kripke semantics read straight off the definitions, slowly. It shares no code with the kernel. */

import type { Countermodel, Formula } from "../../src/index.js";
import { findLogic } from "../../src/read/logics/sums.js";

type Matrix = boolean[][];

/** Steps are written "w i x". The third part names the world that the conclusion asks for. */
const CONDITIONS: Record<string, [string[], string[], string?]> = {
  reflexive1: [[], ["w i w"]],
  symmetric2: [["w i x"], ["x j w"]],
  transitive3: [["w i x", "x j y"], ["w k y"]],
  euclidean3: [["w i x", "w j y"], ["x k y"]],
  subsuming2: [["w i x"], ["w j x"]],
  subsuming3: [["w i x", "w j x"], ["w k x"]],
  "reverse-transitive3": [["w i x", "x j y"], ["y k w"]],
  transitive4: [["w i x", "x j y", "y k z"], ["w l z"]],
  serial1: [[], ["w i x"], "x"],
  dense3: [["w i y"], ["w j x", "x k y"], "x"],
  confluent4: [["w i x", "w j y"], ["x k z", "y l z"], "z"],
};

/** The closed relations by modality, and whether they have the worlds that the conditions ask for. */
export function closeFrame(
  logicName: string,
  size: number,
  access: Record<string, number[][]>,
  used: string[],
) {
  const logic = findLogic(logicName);
  const worlds = [...Array(size).keys()];
  const names = [...new Set([...used, ...logic.specific.flatMap(({ modalities }) => modalities)])];
  const sees = new Map(names.map((name) => [name, worlds.map(() => worlds.map(() => false))]));
  for (const [name, matrix] of sees) for (const [from, to] of access[name] ?? []) matrix[from][to] = true;
  const instances = [
    ...logic.specific.map(({ condition, modalities }) => ({
      key: condition.name + modalities.length,
      modalities,
    })),
    ...logic.conditions.flatMap((condition) => {
      const key = Object.keys(CONDITIONS).find((each) => each.slice(0, -1) === condition) as string;
      return names.map((name) => ({ key, modalities: [name, name, name, name] }));
    }),
  ];
  let complete = true;
  for (let changed = true; changed; ) {
    [changed, complete] = [false, true];
    for (const { key, modalities } of instances) {
      const [given, concluded, asked] = CONDITIONS[key];
      const at: Record<string, number> = {};
      const row = (step: string) => (sees.get(modalities["ijkl".indexOf(step[2])]) as Matrix)[at[step[0]]];
      const holds = (step: string) => row(step)[at[step[4]]];
      const visit = (next: number) => {
        for (const world of worlds) {
          if (next < given.length) {
            const step = given[next];
            const isNew = !given.slice(0, next).some((earlier) => earlier.includes(step[4]));
            if (isNew) at[step[4]] = world;
            if ((isNew || world === 0) && holds(step)) visit(next + 1);
          } else if (asked) {
            at[asked] = world;
            if (concluded.every(holds)) return;
            if (world === size - 1) complete = false;
          } else if (!holds(concluded[0])) changed = row(concluded[0])[at[concluded[0][4]]] = true;
        }
      };
      for (at.w of worlds) visit(0);
    }
  }
  return { sees, complete };
}

export function modalitiesOf(formula: Formula): string[] {
  if ("body" in formula) return [formula.modality, ...modalitiesOf(formula.body)];
  return "left" in formula ? [...modalitiesOf(formula.left), ...modalitiesOf(formula.right)] : [];
}

/** The worlds' truth values for any formula, or nothing if the structure is no model of the logic. */
export function interpret(logicName: string, model: Countermodel, formulas: Formula[]) {
  const logic = findLogic(logicName);
  const size = model.worlds.length;
  const worlds = [...Array(size).keys()];
  const preorder = (pairs: number[][]) => closeFrame("S4", size, { r: pairs }, ["r"]).sees.get("r") as Matrix;
  const access = model.access[1] ?? [];
  const order = [...(model.order ?? []), ...(logic.operators === "lax" ? access : [])];
  const later = preorder(logic.constructive ? order : []);
  const both = logic.constructive ? preorder([...order, ...access]) : later;
  const fallible = (world: number) => model.fallible?.includes(world) ?? false;
  const { sees, complete } = closeFrame(logicName, size, model.access, formulas.flatMap(modalitiesOf));
  if (logic.constructive) sees.set("1", preorder(access));
  if (!complete) return;

  for (const x of worlds) {
    for (const y of worlds) {
      if (both[x][y] && fallible(x) && !fallible(y)) return;
      if (later[x][y] && !fallible(y) && model.worlds[x].some((name) => !model.worlds[y].includes(name)))
        return;
    }
  }

  const every = (matrix: Matrix, holds: boolean[]) =>
    worlds.map((x) => worlds.every((y) => !matrix[x][y] || holds[y]));
  const value = (formula: Formula): boolean[] => {
    if ("body" in formula) {
      const body = value(formula.body);
      const relation = sees.get(formula.modality) as Matrix;
      if (formula.kind === "box") return every(logic.constructive ? both : relation, body);
      const here = worlds.map((x) => worlds.some((y) => relation[x][y] && body[y]));
      return every(later, here);
    }
    if ("left" in formula) {
      const [left, right] = [value(formula.left), value(formula.right)];
      if (formula.kind === "and") return worlds.map((x) => left[x] && right[x]);
      if (formula.kind === "or") return worlds.map((x) => left[x] || right[x]);
      const here = worlds.map((x) => !left[x] || right[x]);
      return every(later, here);
    }
    const listed = (x: number) => formula.kind === "atom" && model.worlds[x].includes(formula.name);
    return worlds.map((x) => formula.kind === "true" || fallible(x) || listed(x));
  };
  return value;
}

export interface Question {
  formula: Formula;
  premises: Formula[];
  axioms: Formula[];
}

export function refutes(
  logic: string,
  model: Countermodel,
  { formula, premises, axioms }: Question,
): boolean {
  const value = interpret(logic, model, [formula, ...premises, ...axioms]);
  if (!value) return false;
  return (
    axioms.every((axiom) => !value(axiom).includes(false)) &&
    premises.every((premise) => value(premise)[0]) &&
    !value(formula)[0]
  );
}
