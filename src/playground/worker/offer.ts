import { LimitReached } from "../../core/budget.js";
import type { Call, Reply } from "../messages.js";

/** Has this worker do the jobs that the page calls for. */
export function offer<Jobs extends object>(jobs: Jobs): void {
  const reply = (message: Reply): void => postMessage(message);
  addEventListener("message", async (event) => {
    const { id, job, args } = (event as MessageEvent<Call>).data;
    try {
      reply({ id, value: await Reflect.apply(Reflect.get(jobs, job) as () => unknown, jobs, args) });
    } catch (error) {
      const limit = error instanceof LimitReached && (error.reason === "timeout" ? "time" : "memory");
      reply({ id, failure: limit ? `it ran out of ${limit}` : (error as Error).message });
    }
  });
}
