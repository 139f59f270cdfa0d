/** The manual's tables, for tests that run their rows as examples. */

import * as assert from "uvu/assert";
import { PAGES, type Page } from "./pages.js";

export const proseOf = (name: string) => (PAGES.find(({ path }) => path === `docs/${name}.md`) as Page).prose;

/** What a text has in backticks. */
export const codesIn = (text: string) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

/** The same, where one pair of backticks may hold several words. */
export const wordsIn = (text: string) => codesIn(text).flatMap((code) => code.split(" "));

/** The cells of the page's table whose header starts with these, and the rows below that header. */
export function tableIn(page: string, ...start: string[]) {
  const tables = (proseOf(page).match(/(^\|.*\n)+/gm) ?? []).map((table) =>
    table
      .trim()
      .split("\n")
      .map((line) =>
        line
          .split(/(?<!\\)\|/)
          .slice(1, -1)
          .map((cell) => cell.trim().replaceAll("\\|", "|")),
      ),
  );
  const found = tables.filter(([header]) => start.every((cell, at) => header[at] === cell));
  assert.is(found.length, 1, `${page} should have one table of ${start}`);
  const [[header, , ...rows]] = found;
  return { header, rows };
}
