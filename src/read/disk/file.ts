/** The text of a file, within the limit on its size. */

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { InputError } from "../../core/errors.js";
import { decode } from "../text/decode.js";
import { MOST_BYTES, TOO_MANY_BYTES } from "../text/limits.js";

const FAULTS: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "expected a file, found a folder",
  EACCES: "permission denied",
  ELOOP: "the link leads to itself",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

const CHUNK = 2 ** 16;

/** Runs a file operation, and turns what the system refuses into an input error. */
export function onFile<T>(operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === undefined ? error : new InputError(FAULTS[code] ?? message);
  }
}

/** A path, or a file descriptor. */
export const readText = (path: string | number): string => decode(readBytes(path));

export function readBytes(path: string | number): Uint8Array {
  return onFile(() => {
    const descriptor = typeof path === "number" ? path : openSync(path, "r");
    try {
      return readAll(descriptor);
    } finally {
      if (descriptor !== path) closeSync(descriptor);
    }
  });
}

/** A pipe does not tell its size, and is refused as soon as it has given too much. */
function readAll(descriptor: number): Uint8Array {
  const { size } = fstatSync(descriptor);
  if (size > MOST_BYTES) throw new InputError(TOO_MANY_BYTES);
  const full: Uint8Array[] = [];
  let chunk = Buffer.allocUnsafe(size > 0 ? size + 1 : CHUNK);
  for (let filled = 0, total = 0; ; ) {
    const count = readSync(descriptor, chunk, filled, chunk.length - filled, null);
    if (count === 0)
      return full.length > 0 ? Buffer.concat([...full, chunk], total) : chunk.subarray(0, total);
    filled += count;
    total += count;
    if (total > MOST_BYTES) throw new InputError(TOO_MANY_BYTES);
    if (filled < chunk.length) continue;
    full.push(chunk);
    chunk = Buffer.allocUnsafe(CHUNK);
    filled = 0;
  }
}
