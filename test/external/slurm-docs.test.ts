/** The manual's examples that need a cluster. The head of test/docs/examples.test.ts says which. */

import { execFileSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { examples } from "../support/manual/blocks.js";
import { foreignFlags } from "../support/manual/flags.js";
import { PAGES, quotations } from "../support/manual/pages.js";
import { provide } from "../support/manual/provisions.js";

for (const { name, run } of examples("slurm", provide)) test(name, run);

test("a flag in the manual that is not stoup's is sbatch's", () => {
  const known: string[] = execFileSync("sbatch", ["--help"], { encoding: "utf8" }).match(/--[\w-]+/g) ?? [];
  const flags = PAGES.flatMap(quotations).flatMap(foreignFlags);
  assert.equal(
    flags.filter((flag) => !known.includes(flag)),
    [],
  );
});

test.run();
