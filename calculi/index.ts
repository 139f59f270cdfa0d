import type { Calculus } from "../src/toolkit.js";
import { bidirectional } from "./bidirectional/index.js";
import { focused } from "./focused/index.js";
import { inverse } from "./inverse/index.js";
import { inverseDerived } from "./inverse-derived/index.js";
import { learning } from "./learning/index.js";
import { natural } from "./natural/index.js";
import { path } from "./path/index.js";
import { tableau } from "./tableau/index.js";
import { twoLevel } from "./two-level/index.js";

/** The built-in calculi. The default for a problem is the first that supports it. */
export const calculi: readonly Calculus[] = Object.freeze([
  learning,
  focused,
  bidirectional,
  natural,
  inverse,
  inverseDerived,
  twoLevel,
  tableau,
  path,
]);
