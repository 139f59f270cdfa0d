/** The files of problems in a folder, and their names. */

import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, parse } from "node:path";

/** What a folder of problems holds beside them. */
const NOT_A_PROBLEM =
  /^\.|^(readme|licen[cs]e|copying)\b|\.(md|ts|mjs|ax|meta\.json|vo[ks]?|glob|olean)$|\.(shards|replaced-\d+)$|~$/i;

/** The file's name without its extension. A number, as in `SYJ201+1.001`, is no extension. */
export function problemName(path: string): string {
  const { name, base, ext } = parse(path);
  return /^\.\d+$/.test(ext) ? base : name;
}

/** The path itself, or the files below it in natural order. What cannot be listed is given as a file. */
export function filesUnder(path: string, ancestors: readonly string[] = []): string[] {
  let names: string[];
  let real: string;
  try {
    if (!statSync(path).isDirectory()) return [path];
    real = realpathSync(path);
    names = readdirSync(path);
  } catch {
    return [path];
  }
  if (ancestors.includes(real)) return [];
  return names
    .filter((name) => !NOT_A_PROBLEM.test(name))
    .sort(new Intl.Collator("en", { numeric: true }).compare)
    .flatMap((name) => filesUnder(join(path, name), [...ancestors, real]));
}
