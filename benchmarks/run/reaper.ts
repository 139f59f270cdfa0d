/**
 * A process that clears up after the harness, however that ends. The harness tells it, a line of JSON at a
 * time, what there is to clear up. When the pipe closes, the harness is gone.
 */

import { createInterface } from "node:readline";
import { clearUp } from "./clearing.js";

const leftovers = new Set<string>();
for await (const line of createInterface({ input: process.stdin })) {
  if (line.startsWith("+")) leftovers.add(line.slice(1));
  else leftovers.delete(line.slice(1));
}
clearUp(leftovers);
