/** The pigeonhole rule for Coq: a lemma that is proved once, and the premises that a use of it must give. */

import type { Budget } from "../../core/budget.js";
import type { Lemma } from "../../core/evidence.js";
import { fails, holds, keyOf } from "../../core/signed.js";

export const COUNTING_PRELUDE = `(* The pigeonhole principle. An option is a formula on one side, with the number of its group. *)
Require Import PeanoNat.
Inductive signed : Set := OnLeft (A : form) | OnRight (A : form).
Definition opposite s := match s with OnLeft A => OnRight A | OnRight A => OnLeft A end.
Definition lefts := flat_map (fun s => match s with OnLeft A => [A] | OnRight _ => [] end).
Definition rights := flat_map (fun s => match s with OnLeft _ => [] | OnRight A => [A] end).
Definition closed D S := sequent D (lefts S) (rights S).
Definition demand := list (nat * signed).

Lemma widen {D} R : forall G Q, incl R Q -> sequent D G R -> sequent D G Q.
Proof.
  induction R as [| A R rest]; intros G Q i p.
  - exact (bot_elim p).
  - destruct (In_nth Q A Bot (i A (in_eq A R))) as [n [_ <-]].
    exact (or_elim p (option_of Q n here) (rest _ Q (fun B b => i B (or_intror b)) here)).
Qed.

Lemma enlarge {D S} T : incl S T -> closed D S -> closed D T.
Proof.
  intros i p. assert (m : forall f : signed -> list form, incl (flat_map f S) (flat_map f T)).
  { intros f A a. apply in_flat_map in a. destruct a as [s [b a]]. apply in_flat_map. exists s. exact (conj (i s b) a). }
  exact (widen _ _ _ (m _) (weaken p _ _ (incl_refl D) (m _))).
Qed.

Definition denied (d : demand) S := map (fun x => opposite (snd x)) d ++ S.

Lemma branch {D T} d : closed D (denied d T) -> (forall x, In x d -> closed D (snd x :: T)) -> closed D T.
Proof.
  induction d as [| x d rest]; intros p each.
  - exact p.
  - refine (rest _ (fun y b => each y (or_intror b))).
    assert (q : closed D (snd x :: denied d T)).
    { refine (enlarge _ _ (each x (in_eq x d))). exact (incl_app_app (incl_refl [snd x]) (incl_appr _ (incl_refl T))). }
    destruct x as [g [A | A]]. exact (cut_right A p q). exact (cut_left A p q).
Qed.

Definition rivals (x : nat * signed) S (ds : list demand) :=
  flat_map (fun y : nat * signed => if fst x =? fst y then [snd x :: snd y :: S] else []) (concat ds).
Fixpoint needs S ds := match ds with [] => [] | d :: ds => denied d S :: flat_map (fun x => rivals x S ds) d ++ needs S ds end.

Lemma pigeons {D S} ds : (forall N, In N (needs S ds) -> closed D N) -> forall T free, incl S T ->
  (forall x, In x (concat ds) -> In (fst x) free \\/ closed D (snd x :: T)) -> length free < length ds -> closed D T.
Proof.
  induction ds as [| d ds rest]; intros met T free i options few.
  - destruct (Nat.nlt_0_r _ few).
  - apply (branch d (enlarge _ (incl_app_app (incl_refl _) i) (met _ (or_introl eq_refl)))). intros x a.
    destruct (options x (in_or_app _ _ _ (or_introl a))) as [f | p]; [| exact p].
    apply (rest (fun N n => met N (or_intror (in_or_app _ _ _ (or_intror n)))) _ (remove Nat.eq_dec (fst x) free) (incl_tl _ i)).
    + intros y b. destruct (Nat.eq_dec (fst y) (fst x)) as [same | other].
      * right. apply (@enlarge D (snd x :: snd y :: S)).
        { exact (incl_cons (in_cons _ _ _ (in_eq _ _)) (incl_cons (in_eq _ _) (incl_tl _ (incl_tl _ i)))). }
        apply met, or_intror, in_or_app, or_introl, in_flat_map. exists x. apply (conj a), in_flat_map. exists y.
        rewrite same, Nat.eqb_refl. exact (conj b (in_eq _ _)).
      * destruct (options y (in_or_app _ _ _ (or_intror b))) as [g | p].
        { exact (or_introl (in_in_remove Nat.eq_dec free other g)). }
        right. exact (enlarge _ (incl_app_app (incl_refl [snd y]) (incl_tl _ (incl_refl T))) p).
    + exact (Nat.lt_le_trans _ _ _ (remove_length_lt Nat.eq_dec free _ f) (le_S_n _ _ few)).
Qed.

(* The premises come as a tree, which keeps the term shallow. *)
Inductive all_closed D : list (list signed) -> Prop :=
| premise N : closed D N -> all_closed D [N]
| premises {M N} : all_closed D M -> all_closed D N -> all_closed D (M ++ N).

Lemma each_closed {D Ns} : all_closed D Ns -> forall N, In N Ns -> closed D N.
Proof.
  induction 1 as [M p | ? ? _ p _ q]; intros K k.
  - destruct k as [<- | []]. exact p.
  - destruct (in_app_or _ _ _ k) as [m | n]. exact (p K m). exact (q K n).
Qed.

Lemma count_rule D S ds {Ns} : all_closed D Ns -> Ns = needs S ds ->
  forallb (fun x => 1 + fst x <? length ds) (concat ds) = true -> 0 <? length ds = true -> closed D S.
Proof.
  intros met -> small some. apply (pigeons ds (each_closed met) S (seq 0 (pred (length ds))) (incl_refl S)).
  - intros x a. left. apply in_seq. apply (conj (le_0_n _)), Nat.lt_succ_lt_pred, Nat.ltb_lt.
    exact (proj1 (forallb_forall _ _) small x a).
  - rewrite seq_length. apply Nat.lt_pred_l, Nat.neq_0_lt_0, Nat.ltb_lt. exact some.
Qed.
`;

type Option = readonly [group: number, signed: number];

const signedOf = ({ left, right }: Lemma): number[] => [...left.map(holds), ...right.map(fails)];

/** Pre: the kernel has accepted the lemma. `cut` writes the term for a sequent that one hint, or none, closes. */
export function countTerm(
  lemma: Lemma,
  lemmas: readonly Lemma[],
  named: (formula: number) => string,
  cut: (lemma: Lemma) => string,
  budget: Budget,
): string {
  const { from = [], groups = [] } = lemma;
  const given = signedOf(lemma);
  const refuted = new Set(given);
  const restOf = (hint: number): number[] => {
    const all = signedOf(lemmas[hint]);
    budget.work(100 + 20 * all.length);
    return all.filter((signed) => !refuted.has(signed));
  };
  const demands = from.slice(0, groups.length + 1).map((hint, place) => {
    const own = groups.map((group) => {
      budget.work(10 * group.length);
      return group.flatMap(([demand, formula]) => (demand === place ? formula : []));
    });
    return restOf(hint).map(
      (signed): Option => [own.findIndex((formulas) => formulas.includes(signed >> 1)), signed ^ 1],
    );
  });
  const exclusions = new Map(from.slice(demands.length).map((hint) => [keyOf(restOf(hint)), hint]));

  const spelt = (signed: number): string => `${signed & 1 ? "OnRight" : "OnLeft"} ${named(signed >> 1)}`;
  const listed = (all: readonly number[]): string => `[${all.map(spelt).join("; ")}]`;
  const premise = (added: number[], hint: number | undefined): string => {
    const all = [...added, ...given];
    const side = (sign: number): number[] =>
      all.flatMap((signed) => ((signed & 1) === sign ? signed >> 1 : []));
    const term = cut({ rule: "cut", left: side(0), right: side(1), from: hint === undefined ? [] : [hint] });
    return `(premise D ${listed(all)} ${term})`;
  };
  const premises = demands.flatMap((options, place) => {
    const later = demands.slice(place + 1).flat();
    const clashes = options.flatMap(([group, one]) =>
      later.flatMap(([rival, other]) => {
        budget.work(5);
        if (rival !== group) return [];
        const hints = [[one, other], [one], [other], []].flatMap((some) => exclusions.get(keyOf(some)) ?? []);
        return premise([one, other], hints[0]);
      }),
    );
    const denied = options.map(([, signed]) => signed ^ 1);
    return [premise(denied, from[place]), ...clashes];
  });

  const tree = (start: number, end: number): string => {
    const middle = (start + end) >> 1;
    return middle === start ? premises[start] : `(premises D ${tree(start, middle)}\n  ${tree(middle, end)})`;
  };
  const table = demands.map(
    (options) => `[${options.map(([group, signed]) => `(${group}, ${spelt(signed)})`).join("; ")}]`,
  );
  return `(count_rule D ${listed(given)} [${table.join(";\n  ")}]\n  ${tree(0, premises.length)} eq_refl eq_refl eq_refl)`;
}
