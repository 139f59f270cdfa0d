#!/usr/bin/env node

/**
 * Starts the bundled command from V8's cache of its bytecode, since compiling it would be most of a short run.
 * The build writes the cache. Under another Node there is none, and the command is compiled as usual.
 */

import fs = require("node:fs");
import path = require("node:path");
import vm = require("node:vm");

const bundle = path.join(__dirname, "command.js");
const cache = path.join(__dirname, `${process.version}-${process.platform}-${process.arch}.cache`);

// The bundle is ASCII, and this decoding is the fastest.
const script = new vm.Script(fs.readFileSync(bundle, "latin1"), {
  // The cache keeps this name, so it must not be a path of the machine that built it.
  filename: "stoup:command.js",
  cachedData: fs.existsSync(cache) ? fs.readFileSync(cache) : undefined,
});
// A script cannot import by itself.
const importModule = (specifier: string): Promise<unknown> => import(specifier);
script.runInThisContext()(require, importModule, bundle);

export = { script, cache };
