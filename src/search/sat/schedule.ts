/** When the solver tries counting, and under which decisions. Tries thin out, so they cost next to nothing. */

import { TUNING } from "./tuning.js";

export class CountingSchedule {
  private conflicts = 0;
  private next: number = TUNING.firstCounting;
  /** By literal: in how many of the clauses learned just before a try it stood. */
  private occurrences?: Map<number, number>;

  note(learned: Int32Array, size: number): void {
    if (++this.conflicts <= this.next - TUNING.countingWindow || this.conflicts > this.next) return;
    this.occurrences ??= new Map();
    for (let at = 0; at < size; at++)
      this.occurrences.set(learned[at], (this.occurrences.get(learned[at]) ?? 0) + 1);
  }

  /** Is it time? A call that has had few conflicts of its own is not hard, and puts the try off. */
  isDue(conflictsOfCall: number): boolean {
    if (this.conflicts < this.next) return false;
    if (conflictsOfCall >= TUNING.countingWindow) return true;
    this.plan(TUNING.countingWindow);
    return false;
  }

  /** What nearly all recent conflicts supposed: the case that the search is stuck in. */
  guards(): number[] {
    const common = [...(this.occurrences ?? [])].filter(
      ([, count]) => count >= TUNING.guardShare * TUNING.countingWindow,
    );
    return common
      .sort((a, b) => b[1] - a[1])
      .slice(0, TUNING.mostGuards)
      .map(([literal]) => literal ^ 1);
  }

  /** How many literals probing may assign. */
  effort(clauseWords: number): number {
    return TUNING.probesPerWord * clauseWords + TUNING.probesPerConflict * this.conflicts;
  }

  tried(success: boolean): void {
    this.plan(success ? TUNING.firstCounting : this.conflicts);
  }

  private plan(pause: number): void {
    this.next = this.conflicts + pause;
    this.occurrences = undefined;
  }
}
