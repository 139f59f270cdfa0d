/** `--keep-output`: a file for each run, with its command, its problem and what it printed. */

import { randomBytes } from "node:crypto";
import { appendFileSync, mkdirSync, mkdtempSync, rmdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, naming } from "../../src/core/errors.js";
import { onFile } from "../../src/read/disk/file.js";

/** Of a longer stream, this much is kept from either end. */
const END_BYTES = 2 ** 25;

export function prepareFolder(folder: string): void {
  if (!/^\P{Cc}+$/u.test(folder))
    throw new InputError(`expected a folder after --keep-output, found ${JSON.stringify(folder)}`);
  naming(`--keep-output ${folder}`, () =>
    onFile(() => {
      if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
        throw new InputError("expected a folder, found a file");
      mkdirSync(folder, { recursive: true });
      rmdirSync(mkdtempSync(join(folder, ".")));
    }),
  );
}

/** The names are only there to be recognized. What follows them keeps one run from replacing another's file. */
export function keptPath(folder: string, names: readonly string[]): string {
  const words = names.map((name) => (name.match(/[A-Za-z0-9]+/g) ?? []).join("_").slice(-60));
  return join(folder, `${[...words, randomBytes(6).toString("hex")].filter(Boolean).join("-")}.txt`);
}

/** The bytes of a stream. They are held until the run is over, so that it never waits for a disk. */
export class Recording {
  private readonly head: Buffer[] = [];
  private readonly tail: Buffer[] = [];
  private headBytes = 0;
  private tailBytes = 0;
  private dropped = 0;

  add(chunk: Buffer): void {
    if (this.headBytes < END_BYTES) {
      this.head.push(chunk);
      this.headBytes += chunk.length;
      return;
    }
    this.tail.push(chunk);
    this.tailBytes += chunk.length;
    while (this.tailBytes - this.tail[0].length >= END_BYTES) {
      const { length } = this.tail.shift() as Buffer;
      this.tailBytes -= length;
      this.dropped += length;
    }
  }

  parts(): (Buffer | string)[] {
    const gap = this.dropped > 0 ? `\n==> ${this.dropped} bytes are left out <==\n` : "";
    return [Buffer.concat(this.head), gap, Buffer.concat(this.tail)];
  }
}

const quoted = (word: string): string =>
  /^[\w%+,./:@-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;

export function keep(
  path: string,
  command: readonly string[],
  problem: string,
  [stdout, stderr]: readonly Recording[],
): void {
  const start = `==> command <==\n${command.map(quoted).join(" ")}\n\n==> problem <==\n${problem}`;
  writeFileSync(path, start, { flag: "wx" });
  for (const part of ["\n==> stdout <==\n", ...stdout.parts(), "\n==> stderr <==\n", ...stderr.parts()])
    appendFileSync(path, part);
}
