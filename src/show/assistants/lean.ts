/** How Lean 4 writes a theorem. */

import { APPLIED, type Assistant, CLOSED, OPEN } from "./assistant.js";
import { applied, BREAK, flush, hanging, lines } from "./layout.js";

/** The words in the table of tokens of Lean 4.33, with `import Lean`; Mathlib's `lemma`; and what the terms use. */
const RESERVED = `True False Or Classical Stoup
Prop Sort StateRefT Type abbrev add_decl_doc assert_not_exists assert_not_imported at attribute axiom bif
binder_predicate break builtin_cbv_simproc builtin_cbv_simproc_decl builtin_dsimproc
builtin_dsimproc_decl builtin_grind_propagator builtin_initialize builtin_simproc builtin_simproc_decl by
by_elab calc catch cbv_eval cbv_simproc cbv_simproc_decl class coinductive coinductive_fixpoint continue
dbg_trace declare_bitwise_int_theorems declare_bitwise_uint_theorems declare_command_config_elab
declare_command_config_elab_legacy declare_config_elab declare_config_elab_legacy
declare_core_config_elab declare_eval_bin declare_eval_bin_bitwise declare_eval_bin_bool_pred
declare_int_theorems declare_simp_like_tactic declare_sint_simprocs declare_syntax_cat
declare_term_config_elab declare_uint_simprocs declare_uint_theorems decreasing_by def
def_eval_config_item deprecated_module deprecated_syntax deriving do docs_to_verso dsimproc dsimproc_decl
elab elab_rules elab_stx_quot else end eval_prec eval_prio example exists export extends finally for
forall from fun generalizing grind_annotated grind_pattern grind_propagator have haveI hiding idbg if
import in include include_str inductive inductive_fixpoint inferInstanceAs infix infixl infixr
init_grind_norm init_quot initialize instance leading_parser lemma let letI let_delayed let_expr let_fun
let_tmp local logNamedError logNamedErrorAt logNamedWarning logNamedWarningAt macro macro_rules match
match_expr matches max_prec meta mod_cast mut mutual namespace nat_lit no_index nofun nomatch
noncomputable nonrec norm_cast_add_elim notation omit opaque open partial partial_fixpoint postfix prefix
private protected public recommended_spelling register_builtin_option register_error_explanation
register_grind_attr register_label_attr register_linter_set register_option register_parser_alias
register_simp_attr register_sym_dsimp register_sym_simp register_sym_simp_attr register_tactic_tag
renaming repeat reprove return run_cmd run_elab run_meta scoped seal section set_library_suggestions
set_option show show_panel_widgets show_term show_term_elab simproc simproc_decl sorry structure suffices
syntax tactic_alt tactic_extension tactic_name tactic_tag termination_by test_extern then theorem
throwError throwErrorAt throwNamedError throwNamedErrorAt trailing_parser try unif_hint universe unless
unlock_limits unsafe unseal until using variable where while with with_annotate_term with_weak_namespace
without_expected_type`;

/** How the names begin that Lean 4.33 declares outside any namespace, unless with a capital. */
const DECLARED = `absurd acc add allocprof and apply auto beq bind binder bne bool cast coe command compare cond congr
control dbg dec decidable decide dif dite eager empty eq equiv equivalence exists false flip for forall
funext ge get gt guard hash have heq hex id if iff imp implies infer inline inst inv is ite lc le left
let lex lift lt map max measure min mix mk mod modify monad mt named ne neq no none nonempty not npow
nsmul observing of opt option optional or out panic peirce pi prec prio proof propext ptr pure rand raw
read rec repeat repr rfl right run semi seq share size some sorry std strict stx subtype tactic term
throw thunk timeit to trivial true try type unexpand unsafe wf with`;

/** Lean refuses a second theorem of one name, even a private one. */
const mayBeDeclared = (name: string): boolean =>
  /^[A-Z][A-Za-z]*(8|16|32|64|')?$/.test(name) ||
  DECLARED.split(/\s+/).includes(/^[a-z]*/.exec(name)?.[0] as string);

/** Lean's limits on depth and time suffice for a theorem of so many nodes. */
const SMALL = 200;

/** As a term, each `have` costs Lean a pass over all that follows. As a tactic it does not. */
const MOST_NESTED = 12;

const HEADS: Readonly<Record<string, string>> = {
  absurd: "False.elim",
  left: "Or.inl",
  right: "Or.inr",
  stable: "Classical.byContradiction",
};

export const LEAN: Assistant = {
  reserved: RESERVED,
  letters: "",
  hypothesis: "h",
  signs: { "¬": "¬", "∧": "∧", "∨": "∨", "→": "→", "↔": "↔" },
  // An instance with no name is written as its type alone.
  inferred: (binder, inference) =>
    ({ implicit: `{${binder}}`, strict: `⦃${binder}⦄`, instance: `[${binder.replace(/^_ : /, "")}]` })[
      inference
    ],
  comment: (text) => `-- ${text}`,
  qualified: (name) => (mayBeDeclared(name) ? `Stoup.${name}` : name),
  let: ["have", ""],
  sequence: (bindings, body) =>
    bindings.length <= MOST_NESTED
      ? lines([...bindings, body])
      : hanging("by", BREAK, lines([...bindings, hanging("exact", BREAK, body)])),

  rule({ rule, parts, binds }, _, write) {
    const [major] = parts;
    if (rule === "unit") return [CLOSED, "True.intro"];
    if (rule === "pair") {
      const [first, second] = parts.map((part) => write.term(part, OPEN, "checked"));
      return [CLOSED, hanging("⟨", first, ",", BREAK, second, "⟩")];
    }
    if (rule === "first" || rule === "second") {
      const fields = write.table.isGivenAsIff(major.formula) ? [".mp", ".mpr"] : [".1", ".2"];
      return [CLOSED, flush(write.term(major, CLOSED, "inferred"), fields[rule === "first" ? 0 : 1])];
    }
    if (rule === "case") {
      const branches = binds.map((name, at) => write.branch(name, parts[at + 1]));
      return [APPLIED, applied(flush("Or.elim ", write.term(major, CLOSED, "inferred")), branches)];
    }
    return [APPLIED, applied(HEADS[rule], [write.term(major, CLOSED, "checked")])];
  },

  lemma: ({ name, statement, term, hasUnused, hasInstance, size }) => [
    ...[
      ...(hasUnused ? ["linter.unusedVariables false"] : []),
      // A proposition is no class, and Lean otherwise takes only those for instances.
      ...(hasInstance ? ["checkBinderAnnotations false"] : []),
      ...(size > SMALL ? [`maxRecDepth ${100 * size}`, "maxHeartbeats 0"] : []),
    ].map((option) => `set_option ${option} in`),
    hanging(hanging(`theorem ${name}`, statement, " :="), BREAK, term),
  ],
};
