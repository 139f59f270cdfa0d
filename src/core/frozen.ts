/** Makes data read-only, with all that it holds. What calls share must be so, or one calculus could spoil it for all. */
export function frozen<T>(value: T): T {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  for (const part of Object.values(value)) frozen(part);
  return Object.freeze(value);
}
