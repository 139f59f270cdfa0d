/** Formulas that are large in one way each. */

export const times = <T>(count: number, make: (at: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at));

export const conjunction = (atoms: number) => times(atoms, (at) => `p${at}`).join(" & ");

export const agents = (count: number) => `${times(count, (at) => `[a${at}]`).join("")}p`;

/** A theorem of IPC. */
export const chain = (length: number) =>
  `p0 -> ${times(length, (at) => `(p${at} -> p${at + 1}) -> `).join("")}p${length}`;
