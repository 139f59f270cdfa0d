/** What the manual's examples need beyond a clone: a few problems of each library, and stand-ins for the peers. */

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../command.js";
import { shared } from "../shared.js";
import { LIBRARIES, PEERS, type Place } from "./blocks.js";
import type { Block } from "./pages.js";

const source = (name: string) => shared(`problems/${name}`);

function someOfIltp(folder: string) {
  for (const name of ["SYJ101+1.p", "SYJ201+1.001.p", "SYJ207+1.001.p"])
    cpSync(source(`iltp/${name}`), join(folder, name));
}

function someOfLwb(folder: string) {
  const family = readFileSync(source("lwb/k_d4_p.txt"), "utf8");
  writeFileSync(join(folder, "k_d4_p.txt"), family.replace(/^3:.*(?=^end)/ms, ""));
}

const unpack = (archive: string, pattern: string) => (folder: string) =>
  execFileSync("tar", ["-xf", source(archive), "-C", folder, "--strip-components=1", "--wildcards", pattern]);

const PARTS: Record<string, (folder: string) => unknown> = {
  iltp: someOfIltp,
  "intuitR-benchmarks": someOfIltp,
  lwb: someOfLwb,
  "lwb-sample": someOfLwb,
  MQBF: unpack("MQBF.tgz", "qbf/C10-V04-D4/*.1.intohylo"),
  "3CNF": unpack("3CNF.tgz", "*c135s0.intohylo"),
  "IJCAR2022-KSP": unpack("IJCAR2022-KSP.tar.xz", "*.0001.ksp"),
};

/** Each has stoup decide its last argument, and answers in the peer's words. */
const intuitionistic = (logic: string) =>
  `stoup prove "$file" -l ${logic} --no-explain | sed -e 's/^valid.*/RESULT: Valid/' -e 's/^invalid.*/RESULT: CounterSatisfiable/'`;
const STAND_INS: Record<string, string> = {
  intuitR: intuitionistic("IPC"),
  intuitRIL: intuitionistic(`"$([ "$1" = -ljn ] && echo KC || echo LC)"`),
  "cegarbox-in": 'stoup prove "$file" --input cegarbox -l "$1" --no-explain',
  ksp: 'stoup prove "$file" -l "$(basename "$2" .conf)" --no-explain',
};

export function provide(script: Block, place: Place) {
  const here = (name: string) => join(place.cwd, name);
  for (const [, archive] of script.text.matchAll(/^.*\btar -xf (\S+)/gm))
    symlinkSync(source(archive), here(archive));
  for (const [library] of script.text.includes("tar -xf") ? [] : script.text.matchAll(LIBRARIES)) {
    if (existsSync(here(library))) continue;
    mkdirSync(here(library));
    PARTS[library](here(library));
  }
  cpSync(join(ROOT, "problems/multimodal.tsv"), here("problems/multimodal.tsv"));
  for (const [peer] of script.text.matchAll(PEERS))
    writeFileSync(
      here(`node_modules/.bin/${peer}`),
      `#!/bin/sh\nfor file; do :; done\n${STAND_INS[peer]}\n`,
      {
        mode: 0o755,
      },
    );
  return { script, place };
}
