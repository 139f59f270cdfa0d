/**
 * The numbers of a result file that a spreadsheet has saved. `10.000` is ten or ten thousand, so a number of that
 * shape is read by what the file's other numbers show, or refused.
 */

/** The text of a row's cell in a column. */
export type Cell = (column: string) => string;

const COUNTS = ["steps", "rules"];
const NUMERIC = ["time_ms", "search_ms", "check_ms", "memory_mb", "timeout_ms", "cpu_ms", ...COUNTS];

const AMBIGUOUS = /^[1-9]\d{0,2}([.,])\d{3}$/;
/** Groups of three with their mark, and decimals after another mark. */
const GROUPED = /^([1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;
const UNGROUPED = /^(?:\d+(?:([.,])\d*)?|([.,])\d+)(?:e[-+]?\d+)?$/i;

const other = (mark: string): string => (mark === "." ? "," : ".");

/** The decimal mark that a number shows its file to have, if it shows one. A count has no decimals but zeros. */
function decimalMarkOf(written: string, column: string): string | undefined {
  const ambiguous = AMBIGUOUS.exec(written)?.[1];
  if (ambiguous) return COUNTS.includes(column) && !written.endsWith("000") ? other(ambiguous) : undefined;
  const [, , thousands, decimal] = GROUPED.exec(written) ?? [];
  if (thousands) return decimal ?? (".,".includes(thousands) ? other(thousands) : undefined);
  const [, after, leading] = UNGROUPED.exec(written) ?? [];
  return after ?? leading;
}

/** The reader gives a number, nothing for an empty cell, or else what is wanted in place of the text. */
export function numberReader(
  rows: readonly Cell[],
  delimiter: string,
): (written: string, column: string) => number | undefined | string {
  const shown = new Set<string>();
  // The harness writes commas between cells, a point before decimals, and no zero at their end.
  let isAsWritten = delimiter === ",";
  for (const cell of rows) {
    for (const column of NUMERIC) {
      const written = cell(column);
      const mark = decimalMarkOf(written, column);
      if (mark) shown.add(mark);
      else if (AMBIGUOUS.test(written)) isAsWritten &&= written.includes(".") && !written.endsWith("0");
    }
  }
  const decimal = shown.size === 1 ? [...shown][0] : shown.size === 0 && isAsWritten ? "." : undefined;

  return (written, column) => {
    if (written === "") return undefined;
    if (/^(inf(inity)?|∞)$/i.test(written)) return Infinity;
    const ambiguous = AMBIGUOUS.exec(written)?.[1];
    const mark = ambiguous && (decimalMarkOf(written, column) ?? decimal);
    if (ambiguous && !mark)
      return "a number that does not read as both thousands and decimals (save it without thousands marks)";
    const [, whole, , , decimals = ""] =
      (ambiguous && ambiguous === mark ? null : GROUPED.exec(written)) ?? [];
    if (whole) return Number(`${whole.replace(/\D/g, "")}.${decimals}`);
    return UNGROUPED.test(written) ? Number(written.replace(",", ".")) : "a number";
  };
}
