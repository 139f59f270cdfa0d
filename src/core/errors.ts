import { LimitReached, limitOf } from "./budget.js";

/** A place in a text. Both count from 1, and columns count characters. */
export interface Place {
  line: number;
  column: number;
  excerpt?: Excerpt;
}

/** A short part of a line: what stands before a place, and what stands from it on. */
export interface Excerpt {
  readonly before: string;
  readonly after: string;
}

/** Input that cannot be used: a malformed formula or file, an unknown name, a senseless option. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** What is wrong, without the place that `message` starts with. */
  readonly detail: string;
  readonly line?: number;
  readonly column?: number;
  /** The text around the place. It is kept out of `message`, which is one line. */
  readonly excerpt?: Excerpt;

  constructor(detail: string, place?: Place) {
    super(place ? `line ${place.line}, column ${place.column}: ${detail}` : detail);
    this.detail = detail;
    this.line = place?.line;
    this.column = place?.column;
    this.excerpt = place?.excerpt;
  }

  /** The same error, with the file or the argument that it is in, if any, named first. */
  within(origin: string | undefined): this {
    if (origin !== undefined) this.message = `${origin}: ${this.message}`;
    return this;
  }
}

/** Runs `read`, and has its input errors name the file or the argument that they are in. */
export function naming<T>(origin: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error.within(origin) : error;
  }
}

/**
 * For work that has no answer `unknown`: a limit becomes an input error, whose `cause` is a `LimitReached`.
 * An input error stays as it is, and any other is thrown.
 */
export function pastLimits(failure: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const reason = limitOf(error);
  return Object.assign(new InputError(`${failure} within the limits (${reason})`), {
    cause: new LimitReached(reason),
  });
}

export function withinLimits<T>(failure: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw pastLimits(failure, error);
  }
}
