/** What `serve` keeps of its theories, and how much it may. */

import { InputError } from "../../core/errors.js";

/** A theory as the main thread keeps it. Any thread can build it from this, so none has the only copy. */
export interface Definition {
  /** No two have the same. */
  readonly key: number;
  readonly parent?: Definition;
  /** The request that defined it. */
  readonly line: string;
  readonly bytes: number;
}

export interface Room {
  readonly maxTheories: number;
  /** In MB, for the lines that defined them. */
  readonly maxKept: number;
  /** In MB, for what questions leave on a thread's heap. Each theory bounds its lemmas, but there may be thousands. */
  readonly maxLearnt: number;
}

export const DEFAULT_ROOM: Room = { maxTheories: 10_000, maxKept: 16, maxLearnt: 1024 };

/** Counts the references to definitions. One that is held holds its parent. */
export class Holds {
  private readonly counts = new Map<Definition, number>();
  private bytes = 0;

  hold(definition: Definition | undefined): void {
    for (let at = definition; at; at = at.parent) {
      const count = this.counts.get(at) ?? 0;
      this.counts.set(at, count + 1);
      if (count > 0) break;
      this.bytes += at.bytes;
    }
  }

  /** Returns those that nothing holds any more. */
  release(definition: Definition | undefined): Definition[] {
    const freed: Definition[] = [];
    for (let at = definition; at; at = at.parent) {
      const count = (this.counts.get(at) as number) - 1;
      this.counts.set(at, count);
      if (count > 0) break;
      this.counts.delete(at);
      this.bytes -= at.bytes;
      freed.push(at);
    }
    return freed;
  }

  replace(old: Definition | undefined, next: Definition | undefined): void {
    this.hold(next);
    this.release(old);
  }

  requireWithin({ maxTheories, maxKept }: Room): void {
    if (this.counts.size > maxTheories) throw full(`${maxTheories} theories`, "--max-theories");
    if (this.bytes > maxKept * 2 ** 20) throw full(`${maxKept} MB of definitions`, "--max-kept");
  }
}

const full = (limit: string, flag: string): InputError =>
  new InputError(
    `this would pass the limit of ${limit}, which counts all that an extension rests on; forget a theory, or start serve with a higher ${flag}`,
  );
