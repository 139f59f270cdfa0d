/** What is installed beside the compiled code. */

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const ROOT = new URL("../../../", import.meta.url);

export const PROBLEMS_FOLDER = fileURLToPath(new URL("problems", ROOT));

/** A compiled file, by its path in the source. The command is a bundle, so it cannot look beside itself. */
export const compiled = (path: string): URL => new URL(`dist/${path}`, ROOT);

export function version(): string {
  return JSON.parse(readFileSync(new URL("package.json", ROOT), "utf8")).version;
}
