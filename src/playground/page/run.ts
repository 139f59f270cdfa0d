import type { ProverJobs, Question } from "../messages.js";
import type { Thread } from "./thread.js";

/** A question that has been asked, and what the parts of its answer may do. */
export interface Run {
  readonly question: Question;
  /** The worker that has the answer, and the one for comparisons. */
  readonly solver: Thread<ProverJobs>;
  readonly comparer: Thread<ProverJobs>;
  /** Runs a task that Stop or the next question aborts. Any other failure is given to `fail`, as a sentence. */
  work(task: (signal: AbortSignal) => Promise<void>, fail: (why: string) => void): Promise<void>;
  /** Puts another question into the form, and asks it. */
  askWith(question: Question): void;
}

/** In a comparison each search has this long at first, so that a slow one does not hold up the others. */
export const GLANCE_SECONDS = "1";
