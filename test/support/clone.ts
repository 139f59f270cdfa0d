import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, scratch } from "./command.js";

/** Copies what a clone would have, with the files as they are now. */
export function copyCheckout(folder: string) {
  const files = execFileSync("git", ["ls-files", "-co", "--exclude-standard"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  for (const file of files.trim().split("\n"))
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(scratch, folder, file));
  return join(scratch, folder);
}
