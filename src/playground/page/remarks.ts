/** Errors and warnings: in words under their field, and as marks on a copy of its text that lies behind it. */

import type { Remark } from "../messages.js";
import { button, type Child, element, fill } from "./dom.js";
import { sentence } from "./words.js";

/** The word or the sign that a mark covers. */
const TOKEN = /[\p{L}\p{M}\p{N}_\\]+|<?[-=]+>|\[[^\]\s(]*\]|<[^>\s(]*>|./uy;

/** Columns count characters, and offsets halves of some. */
function rangeOf(text: string, { line = 1, column = 1 }: Remark): [start: number, end: number] {
  const lines = text.split("\n");
  const above = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const start = above + [...(lines[line - 1] ?? "")].slice(0, column - 1).join("").length;
  TOKEN.lastIndex = start;
  return [start, TOKEN.test(text) ? TOKEN.lastIndex : start];
}

/** The copy also gives the box its height. */
export function mark(box: HTMLTextAreaElement, remarks: readonly Remark[]): void {
  const text = box.value;
  const marks = remarks
    .filter(({ line }) => line !== undefined)
    .map((remark) => ({ remark, range: rangeOf(text, remark) }))
    .sort((a, b) => a.range[0] - b.range[0]);
  let done = 0;
  const pieces = marks.map(({ remark, range: [start, end] }): Child => {
    if (start < done) return false;
    const before = text.slice(done, start);
    done = end;
    return [before, element("mark", remark.isError ? "error" : "warning", text.slice(start, end))];
  });
  fill(box.previousElementSibling as Element, pieces, text.slice(done), "\n");
}

export function goTo(control: HTMLElement, remark: Remark): void {
  control.focus();
  if (control instanceof HTMLTextAreaElement && remark.line !== undefined) {
    const [start] = rangeOf(control.value, remark);
    control.setSelectionRange(start, start);
  }
}

export function remarkOf(control: HTMLElement, remark: Remark): HTMLElement {
  const { field, isError, detail, line, column } = remark;
  const place = [
    line !== undefined && (line > 1 || field !== "formula") && `line ${line}`,
    column !== undefined && `column ${column}`,
  ]
    .filter(Boolean)
    .join(", ");
  return element(
    "p",
    `remark ${isError ? "error" : "warning"}`,
    element("strong", {}, isError ? "Error" : "Warning"),
    place !== "" && [" at ", button({ class: "link" }, place, () => goTo(control, remark))],
    ": ",
    sentence(detail, false),
  );
}
