(* b to the power e, for an integer e. *)
Definition power (b e : R) := powerRZ b (Int_part e).

Lemma power_natural n {e} b : e = IZR (Z.of_nat n) -> power b e = b ^ n.
Proof. intros ->. unfold power. now rewrite floor_number, <- pow_powerRZ. Qed.

Lemma power_not_0 {b} e : b <> 0 -> power b e <> 0.
Proof. apply powerRZ_NOR. Qed.

Lemma base_not_0 {b e} : b <> 0 \/ e >= 0 -> e < 0 -> b <> 0.
Proof. lra. Qed.

Lemma power_plus {b e m n} : b <> 0 -> integer m -> integer n -> e = m + n -> power b e = power b m * power b n.
Proof. intros B [i ->] [j ->] ->. unfold power. rewrite <- plus_IZR, !floor_number. now apply powerRZ_add. Qed.

Lemma power_opposite {b e m} : b <> 0 -> integer m -> e = - m -> power b e = / power b m.
Proof.
  intros B M ->. apply (Rmult_eq_reg_r (power b m)); [| now apply power_not_0]. rewrite Rinv_l by now apply power_not_0.
  rewrite <- (@power_plus b 0) by (integral || ring). now apply (power_natural 0).
Qed.

Lemma power_multiple n {b e m} : b <> 0 -> integer m -> e = IZR (Z.of_nat n) * m -> power b e = power b m ^ n.
Proof.
  intros B M ->. induction n; [apply (power_natural 0 b); cbn [Z.of_nat]; ring |]. cbn [pow]. rewrite <- IHn.
  apply power_plus; try integral. rewrite Nat2Z.inj_succ, succ_IZR. ring.
Qed.

Lemma power_of_product {b u v} e : b = u * v -> power b e = power u e * power v e.
Proof. intros ->. unfold power. destruct (Int_part e); cbn; rewrite ?Rpow_mult_distr, ?Rinv_mult; lra. Qed.

Lemma power_of_1 {b} e : b = 1 -> power b e = 1.
Proof. intros ->. apply powerRZ_R1. Qed.

Lemma power_of_raised n {b u} e : b = u ^ n -> power b e = power u e ^ n.
Proof. intros ->. induction n; cbn [pow]; [now apply power_of_1 | rewrite <- IHn; now apply power_of_product]. Qed.

Lemma power_of_inverse {b u} e : u <> 0 -> b = / u -> power b e = / power u e.
Proof.
  intros U ->. apply (Rmult_eq_reg_r (power u e)); [| now apply power_not_0].
  rewrite <- (@power_of_product 1), Rinv_l by (now apply power_not_0) || now field. now apply power_of_1.
Qed.

Lemma power_of_power {b m n e} : b <> 0 -> integer m -> integer n -> e = m * n -> power (power b m) n = power b e.
Proof.
  intros B M [z ->] ->.
  assert (P : forall n, power (power b m) (IZR (Z.of_nat n)) = power b (m * IZR (Z.of_nat n))).
  { intros n. rewrite (power_natural n) by trivial. symmetry. apply power_multiple; trivial. ring. }
  destruct (Z_le_gt_dec 0 z); [rewrite <- (Z2Nat.id z) by trivial; apply P |].
  specialize (P (Z.to_nat (- z))). rewrite Z2Nat.id, opp_IZR in P by lia.
  rewrite (@power_opposite _ _ (- IZR z)), P by (now apply power_not_0) || integral || ring.
  symmetry. apply power_opposite; integral || ring.
Qed.

Lemma power_not_negative e {b} : b >= 0 -> power b e >= 0.
Proof.
  intros H%Rge_le. apply Rle_ge. unfold power. destruct (Int_part e); cbn; [lra | now apply pow_le |].
  destruct (pow_le b (Pos.to_nat p) H) as [| <-]; [now apply Rlt_le, Rinv_0_lt_compat | rewrite Rinv_0; lra].
Qed.

Lemma power_of_root k e {b} : compares (rising (S k)) b 0 -> power (root (S k) b) e = root (S k) (power b e).
Proof.
  intros [E Sign]%root_spec. symmetry. apply root_is; [| symmetry; now apply power_of_raised].
  unfold rising in *. destruct (Nat.even _); [now apply power_not_negative | trivial].
Qed.

Lemma parity_squared e : power (-1) e ^ 2 = 1.
Proof. rewrite <- (@power_of_raised 2 1) by ring. now apply power_of_1. Qed.

Definition power_signs := combine (fun b e => match b, e with Gt, _ | _, Eq => GT | Lt, _ => NE | Eq, Gt => EQ | Eq, Lt => NEVER end).

Lemma PowerSign s t {b e} : compares s b 0 -> compares t e 0 -> integer e ->
  (if at_0 s && below_0 t then b <> 0 \/ e >= 0 else True) -> compares (power_signs s t) (power b e) 0.
Proof.
  rewrite !compares_0. intros B E [z ->] D. apply (combine_ok _ _ _ _ _ _ B E), compares_0. unfold holds, power in *. rewrite floor_number.
  pose proof (powerRZ_NOR b z). pose proof (powerRZ_lt b z).
  by_sign (IZR z); [replace z with 0%Z by (symmetry; now apply eq_IZR) | |]; by_sign b; cbn in *; try lra.
  - rewrite B, E in D. cbn in D. lra.
  - assert (0 < z)%Z by now apply lt_IZR. destruct z; try lia. subst. apply pow_i. lia.
Qed.

Lemma PowerGrowth k s t {b e} : b > 0 -> compares s b 1 -> compares t e (IZR (Z.of_nat k)) -> integer e ->
  compares (product_signs s t) (power b e) (b ^ k).
Proof.
  rewrite !compares_holds. intros B Hs Ht [z ->]. generalize (product_signs_ok _ _ _ _ Hs Ht). unfold holds, power.
  rewrite floor_number, pow_powerRZ, !powerRZ_Rpower by trivial. unfold Rpower. set (m := IZR z). set (n := IZR (Z.of_nat k)).
  replace (sign (exp _ - exp _)) with (sign (m * ln b - n * ln b)).
  - rewrite <- Rmult_minus_distr_r, (Rmult_comm (b - 1)), !sign_mul. replace (sign (ln b)) with (sign (b - 1)); trivial.
    pose proof ln_1. pose proof (ln_increasing b 1). pose proof (ln_increasing 1 b).
    pose proof (f_equal ln (x := b) (y := 1)). by_sign (b - 1); by_sign (ln b); trivial; lra.
  - generalize (m * ln b) (n * ln b). intros x y. pose proof (exp_increasing x y). pose proof (exp_increasing y x).
    pose proof (f_equal exp (x := x) (y := y)). by_sign (x - y); by_sign (exp x - exp y); trivial; lra.
Qed.

(* Where a numeral is put for an exponent n, the script writes b ^ 2 for power b 2. *)
Lemma applied_alike {A B} (f g : A -> B) a b : f = g -> a = b -> f a = g b.
Proof. congruence. Qed.
Lemma carried_over {P Q : Prop} : P -> P = Q -> Q.
Proof. now intros H <-. Qed.
Ltac alike := reflexivity || lazymatch goal with
  | |- power ?b _ = _ ^ ?n => transitivity (b ^ n); [now apply power_natural | alike]
  | |- _ ^ _ = power _ _ => symmetry; alike
  | |- (fun _ => _) = _ => apply functional_extensionality; intro; alike
  | |- (_ -> _) = _ => apply (f_equal2 (fun P Q : Prop => P -> Q)); alike
  | |- (forall _, _) = _ => apply forall_extensionalityP; intro; alike
  | |- ?f ?a = ?g ?b => apply (applied_alike f g a b); alike
  end.
Ltac up_to_numerals H := apply (carried_over H); cbv beta iota delta [Rminus compares NEVER LT EQ GT LE NE GE ANY]; alike.
