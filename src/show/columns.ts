/** Lines up rows of cells. The columns from `firstNumeric` on are set to the right. */
export function columns(rows: readonly (readonly string[])[], firstNumeric: number = Infinity): string[] {
  const widthOf = (cell: string): number => [...cell].length;
  const widths = rows[0].map((_, index) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[index])), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, index) => {
        const padding = " ".repeat(widths[index] - widthOf(cell));
        return index >= firstNumeric ? padding + cell : cell + padding;
      })
      .join("  ")
      .trimEnd(),
  );
}

/** With an empty line between each two that have any lines. */
export const paragraphs = (...all: readonly (readonly string[])[]): string[] =>
  all.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1);
