/** Keeps two benchmarks on one machine from writing one file, which would give it every row twice. */

import { createHash } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import { createServer } from "node:net";
import { basename, dirname, join } from "node:path";
import { InputError } from "../../../src/core/errors.js";

/**
 * The lock is a name among Linux's abstract sockets. The kernel frees it however its holder ends, so it is never
 * stale. Other systems have no such names, and get no lock. Returns the function that frees it.
 */
export async function lock(path: string): Promise<() => void> {
  if (process.platform !== "linux" || !existsSync(dirname(path))) return () => {};
  const real = existsSync(path) ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
  const server = createServer((socket) => socket.destroy()).unref();
  const error = await new Promise<NodeJS.ErrnoException | undefined>((resolve) => {
    const name = `\0stoup-${createHash("sha256").update(real).digest("hex")}`;
    server.once("error", resolve).listen(name, () => resolve(undefined));
  });
  if (error?.code === "EADDRINUSE")
    throw new InputError("another stoup bench is writing it; wait for that one, or stop it").within(path);
  return () => server.close();
}
