/** A long text, put together within a budget. */

import type { Budget } from "../core/budget.js";

const PIECES_IN_A_CHUNK = 4096;
/** A character beyond Latin-1 makes every character of its string take two bytes. */
const CHARACTER_BYTES = 2;

export class Text {
  length = 0;
  private readonly chunks: string[] = [];
  private recent: string[] = [];
  private chunked = 0;

  constructor(private readonly budget: Budget) {}

  add(piece: string): this {
    this.budget.work(10 + (piece.length >> 3));
    this.length += piece.length;
    if (this.recent.push(piece) === PIECES_IN_A_CHUNK) this.chunk();
    return this;
  }

  toString(): string {
    this.chunk();
    if (this.chunks.length > 1) this.budget.expect(CHARACTER_BYTES * this.length);
    return this.chunks.join("");
  }

  private chunk(): void {
    this.budget.expect(CHARACTER_BYTES * (this.length - this.chunked));
    this.chunks.push(this.recent.join(""));
    this.chunked = this.length;
    this.recent = [];
  }
}

/** `join`, for parts that may be many or long, and may be made as they are needed. */
export function joined(parts: Iterable<string>, separator: string, budget: Budget): string {
  const text = new Text(budget);
  let before = "";
  for (const part of parts) {
    text.add(before).add(part);
    before = separator;
  }
  return text.toString();
}
