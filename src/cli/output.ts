import { once } from "node:events";
import { setImmediate } from "node:timers/promises";

/** A longer line goes out in parts, so that it is not held a second time as bytes. */
const PART = 2 ** 20;

/** Writes a line at the reader's pace, and gives a closed pipe the chance to end the command. */
export async function print(line: string): Promise<void> {
  for (let start = 0, end = 0; end <= line.length; start = end) {
    // A pair of surrogates stays in one part.
    end = start + PART + Number((line.codePointAt(start + PART - 1) ?? 0) > 0xffff);
    const part = line.slice(start, end) + (end > line.length ? "\n" : "");
    await (process.stdout.write(part) ? setImmediate() : once(process.stdout, "drain"));
  }
}
