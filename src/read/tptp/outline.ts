/** The statements of a TPTP problem and of the files that it includes, found without parsing formulas. */

import { realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import type { Budget } from "../../core/budget.js";
import { InputError, naming } from "../../core/errors.js";
import { describe } from "../../core/formula.js";
import { onFile, readText } from "../disk/file.js";
import { MOST_BYTES, TOO_MANY_BYTES } from "../text/limits.js";
import { Source, START } from "../text/source.js";
import { didYouMean } from "../text/spelling.js";
import { TptpTokens } from "./tokens.js";

/** A stretch of whole statements. `path` is that of an included file. */
export interface Span {
  readonly path?: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** One statement. A malformed one has no name and runs to the end of its file, for the parser to explain. */
export interface Outlined extends Span {
  readonly name?: string;
  readonly role?: string;
}

interface Include {
  readonly file: string;
  readonly offset: number;
  readonly selection?: ReadonlyMap<string, number>;
}

/** A file whose includes are being followed. */
interface Reading {
  readonly path?: string;
  readonly real?: string;
  readonly source: Source;
  /** Those still to do, last first. */
  readonly items: (Outlined | Include)[];
  readonly statements: Set<Outlined>;
}

/** A statement that is included twice is given once. */
export function outline(text: string, path?: string, budget?: Budget): Outlined[] {
  const done = new Map<string | undefined, Set<Outlined>>();
  const stack = [
    begin(new Source(text, START, budget), undefined, path && isFile(path) ? realpathSync(path) : undefined),
  ];
  const begun = new Set([stack[0].real]);
  let size = text.length;
  for (;;) {
    const { path: included, real, source, items, statements } = stack[stack.length - 1];
    const item = items.pop();
    budget?.work(20);
    if (item === undefined) {
      stack.pop();
      if (stack.length === 0) return [...statements];
      done.set(real, statements);
    } else if ("file" in item) {
      const found = naming(included, () => locate(item, source, included ?? path));
      const target = onFile(() => realpathSync(found));
      const theirs = done.get(target);
      if (theirs) {
        budget?.work(20 * theirs.size);
        for (const statement of naming(included, () => select(theirs, item, source)))
          statements.add(statement);
        continue;
      }
      naming(included, () => {
        if (begun.has(target)) throw source.error(item.offset, `the includes form a cycle through ${found}`);
      });
      const content = naming(found, () => readText(found));
      size += content.length;
      if (size > MOST_BYTES) throw new InputError(`with ${found}, ${TOO_MANY_BYTES}`);
      begun.add(target);
      items.push(item);
      stack.push(naming(found, () => begin(new Source(content, START, budget), found, target)));
    } else statements.add(item);
  }
}

function begin(source: Source, path?: string, real?: string): Reading {
  const { text } = source;
  const items: Reading["items"] = [];
  for (const tokens = new TptpTokens(source); tokens.token !== ""; ) {
    const { start } = tokens;
    if (tokens.token === "include") {
      items.push(readInclude(tokens));
      continue;
    }
    const head = skipStatement(tokens);
    items.push({
      path,
      text,
      start,
      end: head ? tokens.start : text.length,
      name: head?.[0],
      role: head?.[1],
    });
    if (!head) break;
  }
  return { path, real, source, items: items.reverse(), statements: new Set() };
}

function skipStatement(tokens: TptpTokens): [name: string, role: string] | undefined {
  try {
    tokens.advance();
    tokens.expect("(");
    const name = tokens.name("a name");
    tokens.expect(",");
    const role = tokens.token;
    tokens.skipTo();
    tokens.expect(")");
    tokens.expect(".");
    return [name, role];
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Reads `include('file', [names]).` */
function readInclude(tokens: TptpTokens): Include {
  tokens.advance();
  tokens.expect("(");
  const offset = tokens.start;
  const file = tokens.name("the name of a file in single quotes");
  let selection: Map<string, number> | undefined;
  if (tokens.accept(",") && !tokens.accept("*")) {
    selection = new Map();
    tokens.expect("[");
    do {
      const { start } = tokens;
      selection.set(tokens.name("the name of a statement"), start);
    } while (tokens.accept(","));
    tokens.expect("]");
  }
  tokens.expect(")");
  tokens.expect(".");
  return { file, offset, selection };
}

/** As TPTP says: beside the including file, and else under $TPTP. */
function locate({ file, offset }: Include, source: Source, including = "."): string {
  const folders = [dirname(including), ...(process.env.TPTP ? [process.env.TPTP] : [])];
  const found = (isAbsolute(file) ? [file] : folders.map((folder) => join(folder, file))).find(isFile);
  if (found !== undefined) return found;
  const hint = process.env.TPTP ? "or under $TPTP" : "and $TPTP is not set";
  throw source.error(offset, `there is no file ${describe(file)} to include beside this one, ${hint}`);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function select(
  all: ReadonlySet<Outlined>,
  { file, selection }: Include,
  source: Source,
): Iterable<Outlined> {
  if (!selection) return all;
  const names = new Set([...all].map(({ name }) => name));
  for (const [name, offset] of names.has(undefined) ? [] : selection) {
    if (names.has(name)) continue;
    const help = didYouMean(name, names as Set<string>);
    throw source.error(offset, `${describe(file)} has no statement ${describe(name)}${help}`);
  }
  return [...all].filter(({ name }) => name === undefined || selection.has(name));
}
