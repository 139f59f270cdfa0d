/** The warnings of a benchmark: each kind once, with the number of problems that gave it. */

import type { Doubt } from "../../src/read/statement.js";
import { counted } from "../../src/show/amounts.js";
import { oneLine } from "./results/cells.js";

export class Warnings {
  /** By kind: the first message, and the problems. */
  private readonly kinds = new Map<string, { first: string; problems: Set<string> }>();

  add({ name, logic }: { name: string; logic: string }, doubts: readonly Doubt[]): void {
    for (const { kind, message } of doubts) this.note(kind, message, [`${name}\n${logic}`]);
  }

  /** As text, for a task of a cluster to hand back. */
  saved(): string {
    return JSON.stringify([...this.kinds].map(([kind, { first, problems }]) => [kind, first, [...problems]]));
  }

  addSaved(text: string): void {
    for (const [kind, first, problems] of JSON.parse(text)) this.note(kind, first, problems);
  }

  lines(): string[] {
    return [...this.kinds].map(
      ([kind, { first, problems }]) =>
        `${kind}, in ${counted(problems.size, "problem")}; the first is ${oneLine(first)}`,
    );
  }

  private note(kind: string, first: string, problems: readonly string[]): void {
    const known = this.kinds.get(kind) ?? { first, problems: new Set() };
    this.kinds.set(kind, known);
    for (const problem of problems) known.problems.add(problem);
  }
}
