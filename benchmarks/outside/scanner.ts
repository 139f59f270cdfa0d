/** Finds patterns in a stream of any length, and holds little of it. */

/** A short output is not searched until its end, so that the search takes nothing from the prover. */
const WINDOW = 2 ** 20;
/** A pattern sees at least this many characters on either side of where its match begins. */
const CONTEXT = 2 ** 16;
const COLOUR = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, "g");

export class Scanner {
  private text = "";
  /** Where the search goes on. */
  private from = 0;

  /** Each pattern must be global, and comes with the function that takes its matches. */
  constructor(private readonly patterns: ReadonlyMap<RegExp, (match: RegExpExecArray) => void>) {}

  add(chunk: string): void {
    this.text += chunk.replace(COLOUR, "");
    if (this.text.length < WINDOW) return;
    this.search(this.text.length - CONTEXT);
    this.text = this.text.slice(-2 * CONTEXT);
    this.from = CONTEXT;
  }

  /** Reports the matches that begin before `end`. A match may be reported again. */
  search(end = Infinity): void {
    for (const [pattern, report] of this.patterns) {
      pattern.lastIndex = this.from;
      for (const match of this.text.matchAll(pattern)) if (match.index < end) report(match);
    }
  }

  lastLine(): string {
    const text = this.text.trimEnd();
    return text.slice(text.lastIndexOf("\n") + 1).trimStart();
  }
}
