(* The real k-th root. For an even k it is used only where x >= 0. *)
Definition root (k : nat) (x : R) : R :=
  if Nat.eqb k 2 then sqrt x else
  if Rlt_dec 0 x then Rpower x (/ INR k) else if Rlt_dec x 0 then - Rpower (- x) (/ INR k) else 0.

Lemma root_spec k x : compares (rising (S k)) x 0 -> root (S k) x ^ S k = x /\ compares (rising (S k)) (root (S k) x) 0.
Proof.
  assert (P : forall y, 0 < y -> Rpower y (/ INR (S k)) ^ S k = y).
  { intros y H. rewrite <- Rpower_pow by apply exp_pos. rewrite Rpower_mult, Rinv_l by now apply not_0_INR. now apply Rpower_1. }
  unfold root. destruct (Nat.eqb_spec (S k) 2) as [-> | _].
  { intros H%Rge_le. split; [now apply pow2_sqrt | apply Rle_ge, sqrt_pos]. }
  pose proof (exp_pos (/ INR (S k) * ln x)). specialize (P x) as P1. specialize (P (- x)). unfold rising.
  destruct (Rlt_dec 0 x), (Rlt_dec x 0); rewrite ?pow_opposite, ?pow_i by lia; destruct (Nat.even (S k)); cbn [compares GE ANY]; unfold Rpower in *; lra.
Qed.

Lemma root_is k {x w} : compares (rising (S k)) w 0 -> w ^ S k = x -> root (S k) x = w.
Proof.
  intros W <-. destruct (root_spec k (w ^ S k)) as [A B].
  { unfold rising in *. destruct (Nat.even _); trivial. now apply Rle_ge, pow_le, Rge_le. }
  apply (compares_holds EQ). unfold holds. rewrite <- (sign_powers k), A by now apply compares_0. now apply (compares_holds EQ).
Qed.

Lemma abs_spec x : Rabs x ^ 2 = x ^ 2 /\ Rabs x >= 0.
Proof. split; [apply pow2_abs | apply Rle_ge, Rabs_pos]. Qed.

Lemma abs_is {x w} : w >= 0 -> w ^ 2 = x ^ 2 -> Rabs x = w.
Proof. destruct (abs_spec x). nra. Qed.
