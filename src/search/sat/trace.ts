/** Where a solver logs its proof. */
export interface Trace {
  /**
   * Records a clause that follows by unit propagation over the steps in `hints`, taken in order, as in LRAT
   * (Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp, CADE 2017). Returns the step's number.
   * Only the first `size` literals and `hintCount` hints count, and the arrays are reused afterwards.
   */
  learn(literals: ArrayLike<number>, size: number, hints: ArrayLike<number>, hintCount: number): number;
  /**
   * Records a clause that follows by counting. The steps are one more demand than there are groups, and then
   * the exclusions. A solver whose trace lacks this does not count.
   */
  count?(
    literals: readonly number[],
    steps: readonly number[],
    groups: readonly (readonly [demand: number, option: number])[][],
  ): number;
}
