/** A calculus as the command line names it: a built-in one, or the path of a module that exports one. */

import { accessSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Calculus } from "../core/calculus.js";
import { InputError, naming } from "../core/errors.js";
import { onFile } from "../read/disk/file.js";
import { findCalculus, isCalculus } from "./options.js";

export async function loadCalculus(name: string): Promise<Calculus> {
  if (!/[/\\]|\.[cm]?[jt]s$/.test(name)) return findCalculus(name);
  naming(name, () => onFile(() => accessSync(name)));
  let exported: unknown;
  try {
    exported = (await import(pathToFileURL(name).href)).default;
  } catch (error) {
    throw new InputError(`the module does not load: ${(error as Error)?.message ?? error}`).within(name);
  }
  if (isCalculus(exported)) return exported;
  throw new InputError("expected a default export with name, supports and search").within(name);
}
