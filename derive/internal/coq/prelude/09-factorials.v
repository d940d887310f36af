(* For integers n >= 0 and k: n!, then 1/k! or 0 if k < 0, and the binomial coefficient. *)
Definition factorial (n : R) := INR (fact (Z.to_nat (Int_part n))).
Definition inverse_factorial (k : R) := if Rlt_dec k 0 then 0 else / factorial k.
Definition binom (n k : R) := factorial n * inverse_factorial k * inverse_factorial (n - k).

Lemma factorial_least n : factorial n >= 1.
Proof. apply Rle_ge, (le_INR 1), lt_O_fact. Qed.

Lemma factorial_positive n : factorial n > 0.
Proof. pose proof (factorial_least n). lra. Qed.

Fixpoint counted_factorial (n : nat) : Z := match n with O => 1 | S m => Z.of_nat n * counted_factorial m end.

Lemma factorial_number n {e} : e = IZR (Z.of_nat n) -> factorial e = IZR (counted_factorial n).
Proof.
  intros ->. unfold factorial. rewrite floor_number, Nat2Z.id, INR_IZR_INZ. f_equal.
  induction n; trivial. cbn [fact counted_factorial]. now rewrite Nat2Z.inj_mul, IHn.
Qed.

Lemma factorial_down {m n} : integer m -> m >= 0 -> n = m + 1 -> factorial n = factorial m * n.
Proof.
  intros [z ->] H%Rge_le%le_IZR ->. unfold factorial. rewrite <- plus_IZR, !floor_number.
  replace (Z.to_nat (z + 1)) with (S (Z.to_nat z)) by lia. cbn [fact]. rewrite mult_INR, Rmult_comm, (INR_IZR_INZ (S _)). do 2 f_equal. lia.
Qed.

Lemma factorial_up {m n} : integer m -> m >= 0 -> n = m + 1 -> factorial m = factorial n * / n.
Proof. intros M H E. rewrite (factorial_down M H E). field. lra. Qed.

Lemma inverse_factorial_negative {k} : k < 0 -> inverse_factorial k = 0.
Proof. unfold inverse_factorial. now destruct (Rlt_dec k 0). Qed.

Lemma inverse_factorial_natural {k} : k >= 0 -> inverse_factorial k = / factorial k.
Proof. unfold inverse_factorial. destruct (Rlt_dec k 0); lra. Qed.

Lemma inverse_factorial_up {m n} : integer m -> n = m + 1 -> inverse_factorial m = n * inverse_factorial n.
Proof.
  intros M E. pose proof (integer_gap (integer_number 0) M). unfold inverse_factorial.
  destruct (Rlt_dec m 0), (Rlt_dec n 0); try nra; [replace n with 0 by lra; ring |].
  rewrite (@factorial_down m n) by (trivial; lra). pose proof (factorial_least m). field. lra.
Qed.

Lemma binom_outside {n k} : k < 0 \/ n < k -> binom n k = 0.
Proof. unfold binom. intros []; [rewrite (@inverse_factorial_negative k) | rewrite (@inverse_factorial_negative (n - k))]; lra. Qed.

Lemma binom_not_negative n k : binom n k >= 0.
Proof.
  assert (forall j, 0 <= inverse_factorial j).
  { intros j. unfold inverse_factorial. destruct (Rlt_dec j 0); [lra | apply Rlt_le, Rinv_0_lt_compat, factorial_positive]. }
  apply Rle_ge. repeat apply Rmult_le_pos; trivial. apply Rlt_le, factorial_positive.
Qed.
