(* A comparison is the set of signs that it allows a difference to have. *)
Record signs := Signs { below_0 : bool; at_0 : bool; above_0 : bool }.
Definition NEVER := Signs false false false.
Definition LT := Signs true false false.
Definition EQ := Signs false true false.
Definition GT := Signs false false true.
Definition LE := Signs true true false.
Definition NE := Signs true false true.
Definition GE := Signs false true true.
Definition ANY := Signs true true true.

Definition compares (s : signs) (a b : R) : Prop :=
  match s with
  | Signs false false false => False | Signs true true true => True
  | Signs true false false => a < b | Signs false true true => a >= b
  | Signs false true false => a = b | Signs true false true => a <> b
  | Signs false false true => a > b | Signs true true false => a <= b
  end.

Definition sign (x : R) : comparison := if Rlt_dec x 0 then Lt else if Rlt_dec 0 x then Gt else Eq.
Definition allows (s : signs) (c : comparison) := match c with Lt => below_0 s | Eq => at_0 s | Gt => above_0 s end.
Definition holds (s : signs) (x : R) := allows s (sign x) = true.
Definition those (f : comparison -> bool) := Signs (f Lt) (f Eq) (f Gt).
Definition for_some (s : signs) (f : comparison -> bool) := below_0 s && f Lt || at_0 s && f Eq || above_0 s && f Gt.
Definition only (c : comparison) := match c with Lt => LT | Eq => EQ | Gt => GT end.
Definition denial (s : signs) := those (fun c => negb (allows s c)).
Definition implies (s t : signs) := negb (for_some s (allows (denial t))).
Definition combine (rule : comparison -> comparison -> signs) (s t : signs) :=
  those (fun c => for_some s (fun a => for_some t (fun b => allows (rule a b) c))).
Definition sign_times (a b : comparison) := match a with Lt => CompOpp b | Eq => Eq | Gt => b end.
Definition product_signs := combine (fun a b => only (sign_times a b)).

Lemma sign_spec x : CompareSpec (x = 0) (x < 0) (x > 0) (sign x).
Proof. unfold sign. destruct (Rlt_dec x 0), (Rlt_dec 0 x); constructor; lra. Qed.

Ltac by_sign x := destruct (sign_spec x).
Ltac by_signs_in s := destruct s as [[|] [|] [|]].

Lemma compares_holds s a b : compares s a b <-> holds s (a - b).
Proof. unfold holds. by_sign (a - b); by_signs_in s; cbn; split; (discriminate || trivial; lra). Qed.

Lemma compares_0 s x : compares s x 0 <-> holds s x.
Proof. rewrite compares_holds, Rminus_0_r. reflexivity. Qed.

Lemma allows_those f c : allows (those f) c = f c.
Proof. now destruct c. Qed.

Lemma for_some_ok s f c : allows s c = true -> f c = true -> for_some s f = true.
Proof. unfold for_some. destruct c; cbn; intros -> ->; cbn; now rewrite ?orb_true_r. Qed.

Lemma implies_ok s t x : implies s t = true -> holds s x -> holds t x.
Proof. unfold holds. destruct (sign x); by_signs_in s; now by_signs_in t. Qed.

Lemma combine_ok rule s t x y z : holds s x -> holds t y -> holds (rule (sign x) (sign y)) z -> holds (combine rule s t) z.
Proof. intros Hx Hy Hz. unfold holds, combine. rewrite allows_those. apply (for_some_ok _ _ _ Hx), (for_some_ok _ _ _ Hy), Hz. Qed.

Lemma sign_mul x y : sign (x * y) = sign_times (sign x) (sign y).
Proof. by_sign x; by_sign y; by_sign (x * y); trivial; exfalso; nra. Qed.

Lemma product_signs_ok s t x y : holds s x -> holds t y -> holds (product_signs s t) (x * y).
Proof. intros Hx Hy. apply (combine_ok _ _ _ x y _ Hx Hy). unfold holds. rewrite sign_mul. now destruct (sign_times _ _). Qed.

Lemma pow_rises n a b : 0 <= a < b -> a ^ S n < b ^ S n.
Proof. intros H. induction n; [lra |]. pose proof (pow_le a (S n)). cbn in *. nra. Qed.

Lemma pow_opposite n a : (- a) ^ n = if Nat.even n then a ^ n else - a ^ n.
Proof. induction n; [reflexivity |]. rewrite Nat.even_succ, <- Nat.negb_even. cbn. rewrite IHn. destruct (Nat.even n); cbn; ring. Qed.

(* The signs on which the n-th power is strictly increasing. *)
Definition rising (n : nat) := if Nat.even n then GE else ANY.

Lemma sign_powers n a b : holds (rising (S n)) a -> holds (rising (S n)) b -> sign (a ^ S n - b ^ S n) = sign (a - b).
Proof.
  assert (rises : forall a b, holds (rising (S n)) a -> a < b -> a ^ S n < b ^ S n).
  { intros x y Hx%compares_0 Hxy. unfold rising in Hx. pose proof (pow_rises n) as P.
    destruct (Rle_lt_dec 0 x); [apply P; lra |].
    pose proof (pow_opposite (S n) x). pose proof (pow_opposite (S n) y). destruct (Nat.even (S n)); [cbn in Hx; lra |].
    destruct (Rle_lt_dec y 0); [specialize (P (- y) (- x)); lra |].
    pose proof (pow_lt (- x) (S n)). pose proof (pow_lt y (S n)). lra. }
  intros Ha Hb.
  pose proof (rises a b Ha). pose proof (rises b a Hb).
  by_sign (a - b); [replace a with b by lra | |]; by_sign (b ^ S n - b ^ S n); by_sign (a ^ S n - b ^ S n); trivial; lra.
Qed.

(* The rule of cases. *)
Lemma by_cases s a b {G : Prop} : (compares s a b -> G) -> (compares (denial s) a b -> G) -> G.
Proof. rewrite !compares_holds. unfold holds, denial. rewrite allows_those. destruct (allows _ _); auto. Qed.

Lemma or_else a (G : Prop) : (a = 0 -> G) -> a <> 0 \/ G.
Proof. destruct (Req_dec a 0); auto. Qed.
