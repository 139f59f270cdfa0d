/** The `set(…).` lines of a KSP file. Most steer its search. Those that change the question are followed or refused. */

import { describe } from "../../core/formula.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import type { Source } from "../text/source.js";
import { isIndex, Scanner } from "./tokens.js";

const OF_THE_SEARCH = new Set(
  `unit lhs_unit mlple ple mle satmle early_ple early_mlple propbox propdia diamond_restricted_resolution forward
   backward sos_subsumption full_check_repeated newest oldest shortest smallest greatest ordered negative positive
   negative_ordered ordered_selection bnfsimp nnfsimp simp_while_reading normal_renaming limited_reuse_renaming
   extensive_reuse_renaming conjunct_renaming snf+ snf- snf++ snf-- improved_extended_snf prenex antiprenex
   global2local ires interleave_ires mres gen2 satsolver process_by_level print_chosen print_deleted print_proofs
   print_generated print_proof_size print_proof_maxlevel print_kept print_levels print_numclauses verbosity maxproof
   parallel order populate_usable order_level`.split(/\s+/),
);

/** The axiom that each of KSP's rules stands for. The axiom 5 takes both `euc1` and `euc2`. */
const AXIOMS = new Map(
  Object.entries({
    T: "t ref res_0100",
    B: "sym res_1100",
    D: "ser res_0101",
    4: "trans four four1 four2",
    5: "five",
    euc1: "euc1",
    euc2: "euc2",
  }).flatMap(([axiom, rules]) => rules.split(" ").map((rule) => [rule, axiom])),
);

export interface Options {
  readonly isGlobal: boolean;
  /** By modality. */
  readonly axioms: ReadonlyMap<string, ReadonlySet<string>>;
  /** The offsets of the first option that gives axioms, and of what follows the options. */
  readonly logicOffset: number;
  readonly end: number;
}

export function readOptions(source: Source): Options {
  const scanner = new Scanner(source);
  const axioms = new Map<string, Set<string>>();
  const offsets = new Map<string, number>();
  while (scanner.accept("set")) {
    scanner.expect("(");
    const option = scanner.scan();
    const { start } = scanner;
    if (["box", "[", "L", "nec", "necessary"].includes(option)) {
      if (axioms.size === 0) offsets.set("box", start);
      readAxioms(scanner, option, axioms);
    } else if (option === "local") offsets.delete("global");
    else if (option === "global" || OF_THE_SEARCH.has(option)) {
      offsets.set(option, start);
      while (scanner.accept(",")) scanner.scan();
    } else
      throw source.error(
        start,
        `found the option ${describe(option)}, which stoup does not know and which may change the logic`,
      );
    scanner.expect(")");
    scanner.expect(".");
  }
  const global = offsets.get("global");
  if (global !== undefined && offsets.has("ires"))
    throw source.error(
      global,
      "found set(global) with set(ires), under which KSP asks for local satisfiability; take out both, or only ires",
    );
  const logicOffset = offsets.get("box") ?? 0;
  for (const own of axioms.values()) {
    if (own.has("euc1") && own.has("euc2")) own.add("5");
    if (!own.has("5") && (own.has("euc1") || own.has("euc2")))
      throw source.error(
        logicOffset,
        "found only one of the options euc1 and euc2, which is no logic; the axiom 5 takes both",
      );
  }
  return { isGlobal: global !== undefined, axioms, logicOffset, end: scanner.end };
}

/** Reads the rest of `box 2, ref, sym` or `[2], ref`. */
function readAxioms(scanner: Scanner, opening: string, axioms: Map<string, Set<string>>): void {
  const modality = isIndex(scanner.peek()) ? scanner.scan() : PLAIN_MODALITY;
  if (opening === "[") scanner.expect("]");
  const own = axioms.get(modality) ?? new Set();
  axioms.set(modality, own);
  while (scanner.accept(",") && scanner.peek() !== ")") {
    const rule = scanner.scan();
    const axiom = AXIOMS.get(rule);
    if (!axiom)
      throw scanner.source.error(
        scanner.start,
        `found the option ${describe(rule)} for a modality; stoup has the logics of ref, sym, ser, trans and five`,
      );
    own.add(axiom);
  }
}
