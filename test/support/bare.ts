import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { scratch } from "./command.js";

/** A PATH with nothing but Node, npm, and the shell that npm runs its scripts in. */
export const BARE_PATH = join(scratch, "bare");

mkdirSync(BARE_PATH);
symlinkSync(process.execPath, join(BARE_PATH, "node"));
for (const program of ["npm", "npx", "sh"]) {
  const places = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, program));
  symlinkSync(places.find(existsSync) ?? program, join(BARE_PATH, program));
}
