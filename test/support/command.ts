/** Runs the built command as a user would. */

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse/sync";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const MAIN = join(ROOT, "dist/bin/stoup.cjs");
export const fixture = (name: string) => join(ROOT, "test/fixtures", name);

/** The folder that commands run in. */
export const scratch = mkdtempSync(join(tmpdir(), "stoup-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export function save(name: string, content: string | Uint8Array): string {
  mkdirSync(dirname(join(scratch, name)), { recursive: true });
  writeFileSync(join(scratch, name), content);
  return name;
}

export const load = (name: string) => readFileSync(join(scratch, name), "utf8");

export const rowsOf = (name: string): Record<string, string>[] => parse(load(name), { columns: true });

export function stoup(args: string[], input = "") {
  const options = { cwd: scratch, input, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], options);
  return { status, stdout, stderr };
}

/** Each row as the cells of these columns, with spaces between. */
export const outline = (name: string, ...columns: string[]) =>
  rowsOf(name).map((row) => columns.map((column) => row[column]).join(" "));

export function start(args: string[]) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd: scratch });
  return Object.assign(child, { ended: once(child, "close") });
}

/** Starts a playground on a free port. `main` is the command's script. */
export async function playground(main = MAIN) {
  const child = spawn(process.execPath, [main, "playground", "--port", "0"], { cwd: scratch });
  process.on("exit", () => child.kill());
  for await (const url of createInterface(child.stdout)) return { child, url };
  throw new Error("the playground did not start");
}

/** Waits for something that must happen. The limit is only there to end a test that has failed. */
export async function until(happened: () => unknown, what: string) {
  for (let tries = 0; !happened(); tries++) {
    if (tries > 3000) throw new Error(`it never happened that ${what}`);
    await setTimeout(20);
  }
}

export const exists = (name: string) => existsSync(join(scratch, name));

/** A process that has ended but that nobody has waited for yet is not running. Only Linux shows that. */
export function isRunning(pid: number) {
  try {
    if (process.platform !== "linux") return process.kill(pid, 0);
    return !/\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
