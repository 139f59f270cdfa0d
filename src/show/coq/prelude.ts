/** What every exported file begins with: the logic's natural deduction, and its sequent rules as lemmas. */

import { type Logic, systemOf } from "../../core/logics.js";

export function prelude(logic: Logic): string {
  const system = systemOf(logic);
  // The name of a sum can hold any text, which must not end the comment or open a string in it.
  const name = logic.name.replace(/[*"]/g, "?");
  const boxes = (text: string): string => (system?.keeps === "boxes" ? text : "");
  const lax = (text: string): string => (system?.keeps === "all" ? text : "");
  const diamonds = (text: string): string => boxes(text) + lax(text);
  return `(* A proof in ${name}, exported by stoup. To trust it, read [derives] and the theorem at the end. *)

Require Import String List.
Import ListNotations.

Inductive form : Set :=
| Atom (name : string) | Top | Bot | And (A B : form) | Or (A B : form) | Imp (A B : form)${boxes(" | Box (A : form)")}${diamonds(" | Dia (A : form)")}.

(* [derives D G A]: A follows from the valid hypotheses D and the true ones G. *)
Inductive derives : list form -> list form -> form -> Prop :=
| true_hyp {D G A} : In A G -> derives D G A
| valid_hyp {D G A} : In A D -> derives D G A
| top_intro {D G} : derives D G Top
| bot_elim {D G C} : derives D G Bot -> derives D G C
| and_intro {D G A B} : derives D G A -> derives D G B -> derives D G (And A B)
| and_first {D G A B} : derives D G (And A B) -> derives D G A
| and_second {D G A B} : derives D G (And A B) -> derives D G B
| or_left {D G A B} : derives D G A -> derives D G (Or A B)
| or_right {D G A B} : derives D G B -> derives D G (Or A B)
| or_elim {D G A B C} : derives D G (Or A B) -> derives D (A :: G) C -> derives D (B :: G) C -> derives D G C
| imp_intro {D G A B} : derives D (A :: G) B -> derives D G (Imp A B)
| imp_elim {D G A B} : derives D G (Imp A B) -> derives D G A -> derives D G B${boxes(`
| box_intro {D G A} : derives D [] A -> derives D G (Box A)
| box_elim {D G A C} : derives D G (Box A) -> derives (A :: D) G C -> derives D G C`)}${diamonds(`
| dia_intro {D G A} : derives D G A -> derives D G (Dia A)
| dia_elim {D G A C} : derives D G (Dia A) -> derives D ${lax("(A :: G)") || "[A]"} (Dia C) -> derives D G (Dia C)`)}.

Lemma extend {A : form} {G H} : incl G H -> incl (A :: G) (A :: H).
Proof. intros i B [e | b]. exact (or_introl e). exact (or_intror (i B b)). Qed.

Lemma weaken {D G C} : derives D G C -> forall E H, incl D E -> incl G H -> derives E H C.
Proof.
  induction 1 as [? ? ? a | ? ? ? a | | ? ? ? _ p | ? ? ? ? _ p _ q | ? ? ? ? _ p | ? ? ? ? _ p | ? ? ? ? _ p
    | ? ? ? ? _ p | ? ? ? ? ? _ p _ q _ r | ? ? ? ? _ p | ? ? ? ? _ p _ q${boxes(" | ? ? ? _ p | ? ? ? ? _ p _ q")}${diamonds(" | ? ? ? _ p | ? ? ? ? _ p _ q")}];
  intros E H d g.
  - exact (true_hyp (g _ a)).
  - exact (valid_hyp (d _ a)).
  - exact top_intro.
  - exact (bot_elim (p _ _ d g)).
  - exact (and_intro (p _ _ d g) (q _ _ d g)).
  - exact (and_first (p _ _ d g)).
  - exact (and_second (p _ _ d g)).
  - exact (or_left (p _ _ d g)).
  - exact (or_right (p _ _ d g)).
  - exact (or_elim (p _ _ d g) (q _ _ d (extend g)) (r _ _ d (extend g))).
  - exact (imp_intro (p _ _ d (extend g))).
  - exact (imp_elim (p _ _ d g) (q _ _ d g)).${boxes(`
  - exact (box_intro (p _ _ d (incl_refl _))).
  - exact (box_elim (p _ _ d g) (q _ _ (extend d) g)).`)}${diamonds(`
  - exact (dia_intro (p _ _ d g)).
  - exact (dia_elim (p _ _ d g) (q _ _ d ${lax("(extend g)") || "(incl_refl _)"})).`)}
Qed.

Definition here {D G A} : derives D (A :: G) A := true_hyp (in_eq A G).
Definition there {D G A C} (p : derives D G C) : derives D (A :: G) C :=
  weaken p _ _ (incl_refl D) (incl_tl A (incl_refl G)).

Lemma substitute {D G} L : (forall A, In A L -> derives D G A) -> forall C, derives D L C -> derives D G C.
Proof.
  induction L as [| A L rest]; intros each C p.
  - exact (weaken p _ _ (incl_refl D) (incl_nil_l G)).
  - exact (imp_elim (rest (fun B b => each B (or_intror b)) _ (imp_intro p)) (each A (in_eq A L))).
Qed.

(* [sequent D L R]: all of L give one of R. *)
Definition some := fold_right Or Bot.
Definition sequent D L R := derives D L (some R).
Definition one {D G A} (p : derives D G A) : sequent D G [A] := or_left p.
Definition only {D G A} (p : sequent D G [A]) : derives D G A := or_elim p here (bot_elim here).

Lemma member {D G} L i : incl L G -> derives D G (nth i L Top).
Proof. intro g. destruct (nth_in_or_default i L Top) as [a | ->]. exact (true_hyp (g _ a)). exact top_intro. Qed.

Lemma option_of {D G} R : forall j, derives D G (nth j R Bot) -> derives D G (some R).
Proof.
  induction R as [| A R rest]; intros [| j] p.
  exact p. exact p. exact (or_left p). exact (or_right (rest j p)).
Qed.

(* A lemma about the formulas at some places of each side is one about the whole. *)
Lemma via {D L R} i j :
  sequent D (map (fun n => nth n L Top) i) (map (fun n => nth n R Bot) j) -> sequent D L R.
Proof.
  intro p.
  assert (q : sequent D L (map (fun n => nth n R Bot) j)).
  { refine (substitute _ _ _ p). intros A a. apply in_map_iff in a. destruct a as [n [<- _]].
    exact (member L n (incl_refl L)). }
  clear p. revert L q. induction j as [| n j rest]; intros L q.
  - exact (bot_elim q).
  - exact (or_elim q (option_of R n here) (rest _ here)).
Qed.
Arguments via {D L R} & i j _.

Definition cut_right {D L R} A (p : sequent D L (A :: R)) (q : sequent D (A :: L) R) : sequent D L R := or_elim p q here.
Definition cut_left {D L R} A (q : sequent D (A :: L) R) (p : sequent D L (A :: R)) : sequent D L R := or_elim p q here.
Arguments cut_right {D L R} & A p q.
Arguments cut_left {D L R} & A q p.

Definition identity D A : sequent D [A] [A] := one here.
Definition given D n : sequent D [] [nth n D Top].
Proof. apply one. destruct (nth_in_or_default n D Top) as [a | ->]. exact (valid_hyp a). exact top_intro. Qed.
Definition bot_def D : sequent D [Bot] [] := here.
Definition top_def D : sequent D [] [Top] := one top_intro.
Definition and_def1 D A B : sequent D [And A B] [A] := one (and_first here).
Definition and_def2 D A B : sequent D [And A B] [B] := one (and_second here).
Definition and_def3 D A B : sequent D [A; B] [And A B] := one (and_intro here (there here)).
Definition or_def1 D A B : sequent D [Or A B] [A; B] := or_elim here (or_left here) (or_right (or_left here)).
Definition or_def2 D A B : sequent D [A] [Or A B] := one (or_left here).
Definition or_def3 D A B : sequent D [B] [Or A B] := one (or_right here).
Definition imp_def1 D A B : sequent D [Imp A B; A] [B] := one (imp_elim here (there here)).
Definition imp_def2 D A B : sequent D [B] [Imp A B] := one (imp_intro (there here)).
Definition imp_rule D L A B (p : sequent D (A :: L) [B]) : sequent D L [Imp A B] := one (imp_intro (only p)).${diamonds(`
Definition dia_def1 D A : sequent D [A] [Dia A] := one (dia_intro here).`)}${lax(`

Lemma dia_rule D L A C (p : sequent D (A :: L) [Dia C]) : sequent D (Dia A :: L) [Dia C].
Proof. exact (one (dia_elim here (weaken (only p) _ _ (incl_refl D) (extend (incl_tl _ (incl_refl L)))))). Qed.`)}${boxes(`
Definition box_def1 D A : sequent D [Box A] [A] := one (box_elim here (valid_hyp (in_eq A D))).

Lemma unbox {G C} K : incl (map Box K) G -> forall D, derives (K ++ D) G C -> derives D G C.
Proof.
  induction K as [| A K rest]; intros g D p.
  - exact p.
  - apply (rest (fun B b => g B (or_intror b))). exact (box_elim (true_hyp (g _ (or_introl eq_refl))) p).
Qed.

Lemma rebox {D G C} K : derives D (G ++ map Box K) C -> derives (K ++ D) G C.
Proof.
  intro p. refine (substitute _ _ _ (weaken p _ _ (incl_appr K (incl_refl D)) (incl_refl _))).
  intros A a. destruct (in_app_or _ _ _ a) as [g | k].
  - exact (true_hyp g).
  - apply in_map_iff in k. destruct k as [B [<- k]]. exact (box_intro (valid_hyp (in_or_app _ _ _ (or_introl k)))).
Qed.

Lemma box_rule D K A (p : sequent D (map Box K) [A]) : sequent D (map Box K) [Box A].
Proof. exact (one (unbox K (incl_refl _) D (box_intro (@rebox D [] A K (only p))))). Qed.

Lemma dia_rule D K A C (p : sequent D (A :: map Box K) [Dia C]) : sequent D (Dia A :: map Box K) [Dia C].
Proof. exact (one (unbox K (incl_tl _ (incl_refl _)) D (dia_elim here (@rebox D [A] _ K (only p))))). Qed.`)}
`;
}
