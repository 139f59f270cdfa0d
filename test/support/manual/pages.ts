/** The manual's pages, taken apart into fenced blocks and the prose around them. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../command.js";

export interface Block {
  /** The first word after the fence. */
  kind: string;
  /** The second, if the block is a file for later examples to use. */
  file?: string;
  text: string;
  /** The page and the line. */
  place: string;
}

export interface Page {
  path: string;
  blocks: Block[];
  prose: string;
}

const FENCED = /^( *)(```+|~~~+)(.*)\n([\s\S]*?)^ *\2$/gm;
const CODE = /(`+)(?!`)(.+?)(?<!`)\1(?!`)/gs;

function read(path: string): Page {
  const source = readFileSync(join(ROOT, path), "utf8");
  const blocks = [...source.matchAll(FENCED)].map(({ 1: indent, 3: words, 4: text, index }) => {
    const [kind, file] = words.trim().split(" ");
    const place = `${path}:${source.slice(0, index).split("\n").length}`;
    return { kind, file, text: text.replace(new RegExp(`^${indent}`, "gm"), ""), place };
  });
  return { path, blocks, prose: source.replace(FENCED, "") };
}

const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));

export const PAGES = ["README.md", "problems/README.md", ...docs.map((name) => `docs/${name}`)].map(read);

/** What a page has in backticks, outside its blocks. */
export const quotations = ({ prose }: Page) =>
  prose
    .split(/\n\n|\n(?=\|)/)
    .map((part) => (part.startsWith("|") ? part.replaceAll("\\|", "|") : part))
    .flatMap((part) => [...part.matchAll(CODE)].map(([, , code]) => code.replace(/\s+/g, " ").trim()));

/** Where a page's links and pictures lead. */
export const targets = ({ prose }: Page) =>
  [...prose.replace(CODE, "code").matchAll(/\]\(([^)]*)\)/g)].map(([, target]) => target);

/** The anchors that GitHub gives to a page's headings. */
export const anchors = ({ prose }: Page) =>
  [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
