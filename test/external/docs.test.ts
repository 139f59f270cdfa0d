/** The manual's examples that need more than a clone. The head of test/docs/examples.test.ts says which. */

import { test } from "uvu";
import { BARE_PATH } from "../support/bare.js";
import { copyCheckout } from "../support/clone.js";
import { examples, type Place } from "../support/manual/blocks.js";
import type { Block } from "../support/manual/pages.js";
import { provide } from "../support/manual/provisions.js";

Object.assign(process.env, { npm_config_audit: "false", npm_config_prefer_offline: "true" });
const clone = copyCheckout("clone");

/**
 * A block that calls npm runs in a fresh clone, and the README's with nothing but Node and npm.
 * Its line with `npm test` is left to .ci/run, which runs it in the same way.
 */
function prepare(script: Block, place: Place) {
  if (!/^npm /m.test(script.text)) return provide(script, place);
  return {
    script: { ...script, text: script.text.replace(/^npm ci && npm test .*/m, "") },
    place: { cwd: clone, path: script.place.startsWith("README") ? BARE_PATH : place.path },
  };
}

for (const { name, run } of examples("more", prepare)) test(name, run);

test.run();
