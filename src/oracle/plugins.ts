/** A calculus as the command line names it: a built-in one, or the path of a module that exports one. */

import { accessSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Jiti } from "jiti";
import type { Calculus } from "../core/calculus.js";
import { InputError, naming } from "../core/errors.js";
import { onFile } from "../read/disk/file.js";
import { findCalculus, isCalculus } from "./options.js";
import { compiled } from "./package.js";

const loaded = new Map<string, Calculus>();

export async function loadCalculus(name: string): Promise<Calculus> {
  if (!/[/\\]|\.[cm]?[jt]s$/.test(name)) return findCalculus(name);
  naming(name, () => onFile(() => accessSync(name)));
  const path = resolve(name);
  let exported: unknown = loaded.get(path);
  try {
    exported ??= await defaultExport(path);
  } catch (cause) {
    const why = `${(cause as Error)?.message ?? cause}`.replace(/\s+/g, " ").trim();
    throw Object.assign(new InputError(`the module does not load: ${why}`).within(name), { cause });
  }
  if (!isCalculus(exported))
    throw new InputError("expected a default export with name, supports and search").within(name);
  loaded.set(path, exported);
  return exported;
}

const NEEDS_COMPILER = /^Cannot find (package|module) 'stoup['/]|^Unknown file extension "\.[cm]?ts"/;

/** Node loads JavaScript by itself, unless that imports TypeScript, or stoup where that is not installed. */
async function defaultExport(path: string): Promise<unknown> {
  try {
    if (!/\.[cm]?ts$/.test(path)) return (await import(pathToFileURL(path).href)).default;
  } catch (error) {
    if (error instanceof SyntaxError) error.message += await placeOfSlip(path);
    if (!NEEDS_COMPILER.test((error as Error)?.message)) throw error;
  }
  return (await compiler()).import(path, { default: true });
}

/** Node tells the line of a syntax error only when it is asked to check the file. */
async function placeOfSlip(path: string): Promise<string> {
  const { spawnSync } = await import("node:child_process");
  const line = /:(\d+)\n/.exec(
    spawnSync(process.execPath, ["--check", path], { encoding: "utf8" }).stderr,
  )?.[1];
  return line === undefined ? "" : `, in line ${line}`;
}

let jiti: Jiti | undefined;

/** What it compiles gets the stoup that is running. It keeps no code in a folder that others may write to. */
async function compiler(): Promise<Jiti> {
  const own = (name: string): string => fileURLToPath(compiled(`src/${name}.js`));
  jiti ??= (await import("jiti")).createJiti(own("index"), {
    alias: { "stoup/toolkit": own("toolkit"), stoup: own("index") },
    fsCache: false,
    interopDefault: false,
  });
  return jiti;
}

/** An error's stack down to the last frame in a plug-in, without Node's own. None if it did not pass through one. */
export function plugInFrames(error: unknown): string[] {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const frames = stack.match(/^ +at .*:\d+:\d+\)?$/gm)?.map((line) => line.trim()) ?? [];
  const shown = frames.filter(
    (frame) => !/[ (](node:|evalmachine)|node_modules[/\\](jiti|tinypool|commander)[/\\]/.test(frame),
  );
  const own = ["stoup:command.js", compiled("").href, fileURLToPath(compiled(""))];
  return shown.slice(0, shown.findLastIndex((frame) => !own.some((folder) => frame.includes(folder))) + 1);
}
