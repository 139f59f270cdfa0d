/** How the kernel says no. Evidence is untrusted data, so every field is tested before it is used. */

import { isCompound } from "../core/modalities.js";

export class Refusal extends Error {}

export function ensure(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new Refusal(fault);
}

export function list(value: unknown, name: string): readonly unknown[] {
  if (!Array.isArray(value)) throw new Refusal(`${name} must be an array`);
  return value;
}

export type Fields = Readonly<Record<string, unknown>>;

export function record(value: unknown, name: string): Fields {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new Refusal(`${name} must be an object`);
  }
  return value as Record<string, unknown>;
}

export function text(value: unknown, name: string): string {
  if (typeof value !== "string" || isCompound(value)) throw new Refusal(`${name} must be a line of text`);
  return value;
}

/** A place in a list of this length. */
export function index(value: unknown, length: number, name: string): number {
  if (typeof value === "number" && value >= 0 && value < length && Number.isInteger(value)) return value;
  throw new Refusal(`${typeof value === "number" ? value : "that"} is not the number of ${name}`);
}
