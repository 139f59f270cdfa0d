/** The text of a file of results, without what a crash has done to it. */

import { InputError } from "../../../src/core/errors.js";
import { readBytes } from "../../../src/read/disk/file.js";
import { decode } from "../../../src/read/text/decode.js";
import { HEADER } from "./row.js";

/** Our own start, or more zeros than UTF-16 has in a row. */
const HAS_HOLE = /^problem,.*\0|\0{4}/s;

/**
 * A file system that crashes may keep a file's length and lose blocks of it, which then read as zeros. The lines
 * that they touch are left out, and so is the half of a character that ends a torn line.
 */
export function readUndamaged(path: string): { text: string; hasHoles: boolean } {
  const bytes = readBytes(path);
  const raw = bytes.includes(0) ? Buffer.from(bytes).toString("latin1") : "";
  if (!HAS_HOLE.test(raw)) return { text: decodeTorn(bytes), hasHoles: false };
  const lines = raw.split(/(?<=\n)/);
  const whole = lines.map((line, at) => (!line.includes("\0") ? line : at === 0 ? HEADER : ""));
  return { text: decodeTorn(Buffer.from(whole.join(""), "latin1")), hasHoles: true };
}

function decodeTorn(bytes: Uint8Array): string {
  try {
    return decode(bytes);
  } catch (error) {
    if (!(error instanceof InputError) || bytes[bytes.length - 1] < 0x80) throw error;
    return decode(bytes.subarray(0, bytes.findLastIndex((byte) => byte < 0x80) + 1));
  }
}
