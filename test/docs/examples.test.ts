/**
 * Runs every fenced block of the manual. The words after the fence say how, and any other kind fails.
 *
 *   console        each `$ ` command prints what follows it, but for times in brackets
 *   sh             each command exits with 0
 *   js             prints what its `; // ` comments say
 *   json, url      parses; a `url` as a link to the playground
 *   tptp, ksp, …   `stoup prove` reads it in that format, and decides it
 *   KIND FILE      is saved as FILE, which a `console` or `sh` block of the page must use
 *
 * A page's blocks run in order in one new folder, which has the files of examples/. The shell is `sh`.
 *
 * The words in a `console` or `sh` block say which test runs it; test/support/manual/blocks.ts lists them.
 *
 *   --slurm, or a program of Slurm's                    external/slurm-docs.test.ts
 *   a problem library, a peer, or a program that is     external/docs.test.ts, on a few problems of the library
 *     not Node's, be it `head`, `coqc` or `npm`           and with a stand-in for the peer
 *   none of those                                       this one, with only Node, npm and `sh` on the PATH
 *
 * A block that names a file of an earlier block needs what that one needs, and runs after it.
 */

import { test } from "uvu";
import { examples } from "../support/manual/blocks.js";

for (const { name, run } of examples("nothing")) test(name, run);

test.run();
