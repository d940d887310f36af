(* Every variable is real, and some are assumed to be integers. *)
Definition integer (x : R) := exists z, x = IZR z.

Lemma integer_number z : integer (IZR z).
Proof. now exists z. Qed.
Lemma integer_plus {a b} : integer a -> integer b -> integer (a + b).
Proof. intros [m ->] [n ->]. rewrite <- plus_IZR. apply integer_number. Qed.
Lemma integer_opposite {a} : integer a -> integer (- a).
Proof. intros [m ->]. rewrite <- opp_IZR. apply integer_number. Qed.
Lemma integer_times {a b} : integer a -> integer b -> integer (a * b).
Proof. intros [m ->] [n ->]. rewrite <- mult_IZR. apply integer_number. Qed.
Lemma integer_raised {a} n : integer a -> integer (a ^ n).
Proof. intros [m ->]. rewrite pow_IZR. apply integer_number. Qed.
Ltac integral := repeat (assumption || apply integer_number || apply integer_plus || apply integer_opposite || apply integer_times).

Lemma floor_number z : Int_part (IZR z) = z.
Proof. unfold Int_part. rewrite <- (tech_up (IZR z) (z + 1)); rewrite ?plus_IZR; lia || lra. Qed.

Lemma integer_gap {a b} : integer a -> integer b -> a > b -> a >= b + 1.
Proof. intros [m ->] [n ->] H%lt_IZR. rewrite <- plus_IZR. apply IZR_ge. lia. Qed.

Lemma Step {a} : integer a -> a > 0 -> a >= 1.
Proof. intros A H%(integer_gap A (integer_number 0)). lra. Qed.

Lemma carried (P : R -> Prop) {a} b : P a -> a = b -> P b.
Proof. now intros H <-. Qed.

Lemma upwards (P : R -> Prop) s : integer s -> P s -> (forall n, integer n -> n >= s -> P n -> P (n + 1)) ->
  forall n, integer n -> n >= s -> P n.
Proof.
  intros [a ->] B H n [z ->] Z%Rge_le%le_IZR. pattern z. apply (Z.le_ind _) with (n := a); trivial; [now intros ? ? -> |].
  intros m M Pm. rewrite succ_IZR. apply H; trivial; [apply integer_number | apply IZR_ge; lia].
Qed.

(* Induction in the direction d, from h values in a row to the next. *)
Fixpoint in_a_row (P : R -> Prop) d h n := match h with O => True | S h => P n /\ in_a_row P d h (n + d) end.
Fixpoint leads_on (P : R -> Prop) d h n := match h with O => P n | S h => P n -> leads_on P d h (n + d) end.

Lemma by_induction (P : R -> Prop) (up : bool) h s (d := if up then 1 else -1) (side := if up then GE else LE) :
  integer s -> in_a_row P d (S h) s -> (forall n, integer n -> compares side n s -> leads_on P d (S h) n) ->
  forall n, integer n -> compares side n s -> P n.
Proof.
  assert (next : forall h n, in_a_row P d (S h) n -> leads_on P d (S h) n -> in_a_row P d (S h) (n + d)).
  { clear. induction h; intros n [A B] L; [cbn in *; tauto |]. split; [apply B | exact (IHh _ B (L A))]. }
  intros S0 B H n N Side. enough (in_a_row P d (S h) n) as [] by assumption. subst d side. destruct up.
  - revert n N Side. apply upwards; auto.
  - rewrite <- (Ropp_involutive n). apply (upwards (fun m => in_a_row P (-1) (S h) (- m)) (- s)); try integral; [now rewrite Ropp_involutive | | cbn in Side; lra].
    intros m M L Row. replace (- (m + 1)) with (- m + -1) by ring. apply next, H; [trivial | integral | cbn; lra].
Qed.
