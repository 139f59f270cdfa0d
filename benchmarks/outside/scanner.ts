/** Finds patterns in a stream of any length, and holds little of it. */

/** A short output is not searched until its end, so that the search takes nothing from the prover. */
const WINDOW = 2 ** 20;
/** A pattern sees at least this many characters on either side of where its match begins. */
const CONTEXT = 2 ** 16;
const MOST_MATCHES = 200;

export class Scanner {
  private text = "";
  /** Where the search goes on. */
  private from = 0;

  /** Adds the different matches of each pattern to its set, which streams may share. Patterns must be global. */
  constructor(private readonly matches: ReadonlyMap<RegExp, Set<string>>) {}

  add(chunk: string): void {
    this.text += chunk;
    if (this.text.length < WINDOW) return;
    this.search(this.text.length - CONTEXT);
    this.text = this.text.slice(-2 * CONTEXT);
    this.from = CONTEXT;
  }

  /** Takes the matches that begin before `end`: the group called `word` of each, or else an empty text for all. */
  search(end = Infinity): void {
    for (const [pattern, found] of this.matches) {
      pattern.lastIndex = this.from;
      for (const match of this.text.matchAll(pattern)) {
        if (match.index >= end || found.size >= MOST_MATCHES) break;
        const word = match.groups?.word;
        found.add(word ?? "");
        if (word === undefined) break;
      }
    }
  }

  lastLine(): string {
    const text = this.text.trimEnd();
    return text.slice(text.lastIndexOf("\n") + 1).trimStart();
  }
}
