/** Seeded random problems, logics and models. */

import { ATOMS, RandomFormulas } from "../../problems/generators/random.js";
import { FRAME_CONDITIONS } from "../../src/core/frames.js";
import { isLax } from "../../src/core/logics.js";
import { type Countermodel, converseBox, converseDiamond, type Formula, implies } from "../../src/index.js";
import { findLogic } from "../../src/read/logics/sums.js";

export { ATOMS };

export const CUBE = "K KD KT KB KDB KTB K4 KD4 S4 K5 KD5 K45 KD45 KB4 S5".split(" ");

export class Random extends RandomFormulas {
  some<T>(most: number, make: () => T): T[] {
    return Array.from({ length: this.below(most + 1) }, make);
  }

  /** A sum of systems and conditions. */
  sum(modalities: string[]): string {
    const condition = () => {
      const { name, arity } = this.pick(FRAME_CONDITIONS);
      return `${name}(${Array.from({ length: arity }, () => this.pick(modalities))})`;
    };
    const system = () => this.pick(CUBE) + (this.below(8) === 0 ? "" : `(${this.pick(modalities)})`);
    return [...this.some(2, system), condition(), ...this.some(2, condition)].join(" + ");
  }

  /** A formula, sometimes with premises and axioms. About a third are valid. */
  problem(logic: string, size: number, modalities = ["1"]) {
    const make = (most: number) => this.formula(logic, 1 + this.below(most), modalities);
    const few = (most: number) => (this.below(3) === 0 ? this.some(2, () => make(most)) : []);
    return { formula: implies(make(size), make(size)), premises: few(5), axioms: few(4) };
  }

  /** The formula, with some of its modalities turned into converses and groups of these agents. */
  compounded(formula: Formula, agents: string[]): Formula {
    const part = (each: Formula) => this.compounded(each, agents);
    if ("left" in formula) return { ...formula, left: part(formula.left), right: part(formula.right) };
    if (!("body" in formula)) return formula;
    const [body, isBox] = [part(formula.body), formula.kind === "box"];
    const choice = "group" in formula || formula.kind.startsWith("converse") ? 0 : this.below(4);
    if (choice < 2) return { ...formula, body };
    if (choice === 2) return (isBox ? converseBox : converseDiamond)(body, this.pick(agents));
    const backward = this.below(4) === 0 ? [this.pick(agents)] : [];
    return {
      kind: isBox ? "common" : "reachable",
      group: [this.pick(agents), this.pick(agents)],
      backward,
      body,
    };
  }

  /** A structure in the shape of a countermodel. It need not be a model of the logic. */
  structure(name: string, modalities = ["1"]): Countermodel {
    const logic = findLogic(name);
    const size = 1 + this.below(4);
    const pairs = () => this.some(size + 1, (): [number, number] => [this.below(size), this.below(size)]);
    const worlds = Array.from({ length: size }, () => ATOMS.filter(() => this.below(2) === 0));
    const names = !logic.system ? [] : logic.indexed ? modalities : ["1"];
    const access = Object.fromEntries(names.map((name) => [name, pairs()]));
    if (!logic.constructive) return { worlds, access };
    const order = pairs();
    for (const [from, to] of order.concat(
      order,
      ...names.map((name) => (isLax(logic, name) ? access[name] : [])),
    )) {
      worlds[to] = [...new Set([...worlds[to], ...worlds[from]])];
    }
    const last = (logic.system || logic.minimal) && this.below(3) === 0 ? [size - 1] : [];
    return { worlds, access, order, ...(logic.minimal ? { absurd: last } : { fallible: last }) };
  }
}
