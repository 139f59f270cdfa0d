/** Runs the jobs in turns, so that the machine's noise falls on all alike. Gives the median of each, in milliseconds. */
export function medians(jobs: readonly (() => void)[], rounds: number): number[] {
  const measured = Array.from({ length: rounds }, () =>
    jobs.map((job) => {
      const started = performance.now();
      job();
      return performance.now() - started;
    }),
  );
  return jobs.map((_, side) => measured.map((round) => round[side]).sort((a, b) => a - b)[rounds >> 1]);
}
