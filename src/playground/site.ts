/** The files of the site, which the build has bundled, and a copy of them in the user's folder. */

import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, naming } from "../core/errors.js";
import { compiled } from "../oracle/package.js";
import { onFile } from "../read/disk/file.js";

export const INDEX = "index.html";

const TYPES = {
  [INDEX]: "text/html",
  "stoup.css": "text/css",
  "stoup.js": "text/javascript",
  "stoup-prover.js": "text/javascript",
  "stoup-graphviz.js": "text/javascript",
  "stoup-licences.txt": "text/plain",
};

export type Site = ReadonlyMap<string, { readonly type: string; readonly content: Buffer }>;

export function readSite(): Site {
  return new Map(
    Object.entries(TYPES).map(([name, type]) => [
      name,
      { type, content: readFileSync(compiled(`site/${name}`)) },
    ]),
  );
}

/** Gives the path of the index. Nothing is written if a file of the user's is in the way. */
export function writeSite(site: Site, folder: string): string {
  if (folder === "") throw new InputError("--out needs the name of a folder");
  const at = <T>(path: string, operation: () => T): T => naming(path, () => onFile(operation));
  at(folder, () => {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
      throw new InputError("expected a folder, found a file");
    mkdirSync(folder, { recursive: true });
  });
  const files = [...site].map(([name, { content }]) => ({ name, path: join(folder, name), content }));
  for (const { name, path } of files)
    at(path, () => {
      if (!isReplaceable(name, path))
        throw new InputError(
          "stoup did not write this, or it was changed since; move it or choose another folder",
        );
    });
  for (const { name, path, content } of files)
    at(path, () => writeFileSync(path, Buffer.concat([content, seal(name, content)])));
  return join(folder, INDEX);
}

/** A last line with the hash of what stands before it, by which any version knows a file that nobody has edited. */
function seal(name: string, content: Buffer): Buffer {
  const words = `stoup playground ${createHash("sha256").update(content).digest("hex")}`;
  return Buffer.from(name === INDEX ? `<!-- ${words} -->\n` : `/* ${words} */\n`);
}

function isReplaceable(name: string, path: string): boolean {
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (!found?.isFile()) return !found;
  const whole = readFileSync(path);
  const content = whole.subarray(0, -seal(name, whole).length);
  return whole.subarray(content.length).equals(seal(name, content));
}
