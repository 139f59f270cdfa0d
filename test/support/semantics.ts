/** Kripke semantics read straight off the definitions, slowly. It shares no code with the kernel. */

import { atom, type Countermodel, type Formula, falsity } from "../../src/index.js";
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

/** The agents that a formula names. */
export function modalitiesOf(formula: Formula): string[] {
  if ("group" in formula)
    return [...formula.group, ...(formula.backward ?? []), ...modalitiesOf(formula.body)];
  if ("body" in formula) return [formula.modality, ...modalitiesOf(formula.body)];
  return "left" in formula ? [...modalitiesOf(formula.left), ...modalitiesOf(formula.right)] : [];
}

type Shape = (sees: Matrix, x: number, y: number, worlds: number[]) => boolean;

const directed: Shape = (sees, x, y, worlds) => worlds.some((z) => sees[x][z] && sees[y][z]);
const linear: Shape = (sees, x, y) => x === y || sees[x][y] || sees[y][x];
const shallow: Shape = (sees, x, y) => !sees[x][y] || sees[y][x] || sees[x][0];

/** What any two worlds in reach of world 0 must meet. */
const SHAPES: Record<string, Shape[]> = {
  GL: [(sees, x) => !sees[x][x]],
  Grz: [(sees, x, y) => x === y || !(sees[x][y] && sees[y][x])],
  "S4.2": [directed],
  "S4.3": [linear],
  "K4.3": [linear],
  KC: [directed],
  LC: [linear],
  HT: [linear, shallow],
  BD2: [shallow],
};

const BASES: Record<string, string> = { GL: "K4", "K4.3": "K4", Grz: "S4", "S4.2": "S4", "S4.3": "S4" };
const SYSTEMS = ["CK", "CT", "IS4", "PLL"];

/** A model without its atoms. */
export interface Skeleton {
  size: number;
  access: Record<string, number[][]>;
  order?: number[][];
  fallible?: number[];
}

export interface Frame {
  /** ≤, which in a classical frame is equality. */
  later: Matrix;
  /** By agent: where its box looks, and where its diamond does. */
  boxes: Record<string, Matrix>;
  diamonds: Record<string, Matrix>;
  fallible: number[];
}

const tabulate = (size: number, has: (x: number, y: number) => boolean): Matrix =>
  Array.from({ length: size }, (_, x) => Array.from({ length: size }, (_, y) => has(x, y)));

function transitive(matrix: Matrix): Matrix {
  for (const [middle, onward] of matrix.entries())
    for (const row of matrix) if (row[middle]) for (const y of row.keys()) row[y] ||= onward[y];
  return matrix;
}

function constructiveFrame(name: string, skeleton: Skeleton, used: string[]): Frame | undefined {
  const { size, access, order = [], fallible = [] } = skeleton;
  const terms = name.split(" + ").map((term) => term.match(/[^(),]+/g) as string[]);
  const agents = [...new Set([...used, ...Object.keys(access)])];
  const all = Object.values(access).flat();
  if (!terms.some(([head]) => SYSTEMS.includes(head)) && all.length + fallible.length > 0) return;
  if ([...order, ...all].some(([x, y]) => fallible.includes(x) && !fallible.includes(y))) return;

  const systemOf = (agent: string) =>
    SYSTEMS.findLast((system) =>
      terms.some(([head, ...named]) => head === system && (named.length === 0 || named.includes(agent))),
    ) ?? "CK";
  const pairsOf = (agent: string) => {
    const subsumed = new Set([agent]);
    for (const each of subsumed)
      for (const [head, low, high] of terms) if (head === "subsuming" && high === each) subsumed.add(low);
    return [...subsumed].flatMap((each) => access[each] ?? []);
  };
  const matrixOf = (pairs: number[][], loops = true) => {
    const matrix = tabulate(size, (x, y) => loops && x === y);
    for (const [x, y] of pairs) matrix[x][y] = true;
    return matrix;
  };
  const onward = [...order, ...agents.filter((agent) => systemOf(agent) === "PLL").flatMap(pairsOf)];
  const later = transitive(matrixOf(onward));
  const frame: Frame = { later, boxes: {}, diamonds: {}, fallible };
  for (const agent of used) {
    const step = matrixOf(pairsOf(agent), systemOf(agent) !== "CK");
    const isOneStep = ["CK", "CT"].includes(systemOf(agent));
    frame.diamonds[agent] = isOneStep ? step : transitive(step);
    frame.boxes[agent] = isOneStep
      ? tabulate(size, (x, y) => later[x].some((isLater, v) => isLater && step[v][y]))
      : transitive(matrixOf([...onward, ...pairsOf(agent)]));
  }
  return frame;
}

function classicalFrame(name: string, skeleton: Skeleton, used: string[]): Frame | undefined {
  const { size, access, order = [], fallible = [] } = skeleton;
  const base = BASES[name];
  const { sees, complete } = closeFrame(base ?? name, size, access, base ? ["1"] : used);
  if (!complete || order.length + fallible.length > 0) return;
  const relations = Object.fromEntries(sees);
  return { later: tabulate(size, (x, y) => x === y), boxes: relations, diamonds: relations, fallible };
}

/** Nothing if the pairs give no frame of the logic. What a logic is, it takes from the name. */
export function frameOf(logic: string, skeleton: Skeleton, used: string[]): Frame | undefined {
  const { name, constructive } = findLogic(logic);
  const frame = (constructive ? constructiveFrame : classicalFrame)(name, skeleton, [...new Set(used)]);
  if (!frame || !SHAPES[name]) return frame;
  const sees = constructive ? frame.later : frame.boxes[1];
  const reached = [...sees.keys()].filter((world) => world === 0 || sees[0][world]);
  const fits = (shape: Shape) => reached.every((x) => reached.every((y) => shape(sees, x, y, reached)));
  return SHAPES[name].every(fits) ? frame : undefined;
}

/** By world: the valuations in which something holds there, a bit for each. */
export type Truth = bigint[];

/** The truth of an atom, and without a name that of `false` where it is like one. */
export type Valuations = (atom?: string) => Truth;

const every = (matrix: Matrix, truth: Truth): Truth =>
  matrix.map((row) => row.reduce((all, sees, y) => (sees ? all & truth[y] : all), -1n));
const some = (matrix: Matrix, truth: Truth): Truth =>
  matrix.map((row) => row.reduce((any, sees, y) => (sees ? any | truth[y] : any), 0n));

export function truthOf(formula: Formula, frame: Frame, valuations: Valuations): Truth {
  const { later, boxes, diamonds, fallible } = frame;
  const value = (part: Formula) => truthOf(part, frame, valuations);
  const orFallible = (truth: Truth) => truth.map((bits, x) => (fallible.includes(x) ? -1n : bits));
  if ("left" in formula) {
    const [left, right] = [value(formula.left), value(formula.right)];
    if (formula.kind === "and") return left.map((bits, x) => bits & right[x]);
    if (formula.kind === "or") return left.map((bits, x) => bits | right[x]);
    const here = left.map((bits, x) => ~bits | right[x]);
    return every(later, here);
  }
  if ("group" in formula) {
    const { group, backward = [] } = formula;
    const steps = tabulate(
      later.length,
      (x, y) => group.some((agent) => boxes[agent][x][y]) || backward.some((agent) => boxes[agent][y][x]),
    );
    return (formula.kind === "common" ? every : some)(transitive(steps), value(formula.body));
  }
  if ("body" in formula) {
    const { kind, modality } = formula;
    if (kind === "box") return every(boxes[modality], value(formula.body));
    if (kind === "diamond") return orFallible(every(later, some(diamonds[modality], value(formula.body))));
    const converse = tabulate(later.length, (x, y) => boxes[modality][y][x]);
    return (kind === "converse-box" ? every : some)(converse, value(formula.body));
  }
  if (formula.kind === "true") return later.map(() => -1n);
  return orFallible(valuations(formula.kind === "atom" ? formula.name : undefined));
}

export interface Question {
  formula: Formula;
  premises: Formula[];
  axioms: Formula[];
}

/** The valuations in which these atoms persist, and in which world 0 refutes the question. */
export function refuting(
  frame: Frame,
  valuations: Valuations,
  atoms: readonly string[],
  { formula, premises, axioms }: Question,
): bigint {
  const value = (part: Formula) => truthOf(part, frame, valuations);
  const persists = (part: Formula) => {
    const truth = value(part);
    return every(frame.later, truth).map((bits, x) => bits | ~truth[x]);
  };
  const found = premises.reduce((bits, premise) => bits & value(premise)[0], ~value(formula)[0]);
  if (found === 0n) return found;
  const demands = [...[falsity, ...atoms.map((name) => atom(name))].map(persists), ...axioms.map(value)];
  return demands.flat().reduce((all, bits) => all & bits, found);
}

/** The one valuation that a model lists. */
export const valuationOf =
  ({ worlds, absurd = [] }: Countermodel): Valuations =>
  (name) =>
    worlds.map((names, x) => ((name === undefined ? absurd.includes(x) : names.includes(name)) ? -1n : 0n));

export function refutes(logic: string, model: Countermodel, question: Question): boolean {
  const { worlds, absurd = [] } = model;
  const used = [question.formula, ...question.premises, ...question.axioms].flatMap(modalitiesOf);
  const frame = frameOf(logic, { ...model, size: worlds.length }, used);
  if (!frame || (absurd.length > 0 && findLogic(logic).name !== "MPC")) return false;
  return refuting(frame, valuationOf(model), [...new Set(worlds.flat())], question) !== 0n;
}
