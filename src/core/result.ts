import type { Reason } from "./budget.js";
import type { Status } from "./calculus.js";
import type { Certificate, Countermodel, Proof } from "./evidence.js";

/** Input that is legal, but whose writer probably meant something else. */
export interface Warning {
  /** How it was read, and how to write the other meaning. It starts with the place, if there is one. */
  message: string;
  line?: number;
  column?: number;
}

/** Something for a person to read. It is no evidence, and `check` passes it over. */
export interface ShownDerivation {
  text: string;
  latex: string;
}

/** An answer with its evidence. It is plain JSON. */
export interface Result {
  status: Status;
  logic: string;
  calculus: string;
  /** True only if the kernel accepted the evidence. */
  checked: boolean;
  proof?: Proof;
  countermodel?: Countermodel;
  /** In place of a countermodel, if the call did not ask for one. */
  certificate?: Certificate;
  /** If the call asked for it: what the checked evidence shows. */
  explanation?: ShownDerivation;
  /** If the call asked for it: how the calculus itself came to its answer. */
  derivation?: ShownDerivation;
  /** With `unknown`. */
  reason?: Reason;
  /** Absent if there are none. */
  warnings?: Warning[];
  stats: {
    /** The whole call: reading, searching and checking. */
    timeMs: number;
    searchMs: number;
    checkMs: number;
    steps: number;
    /** How many rules the calculus derived from the problem. */
    rules?: number;
  };
}
