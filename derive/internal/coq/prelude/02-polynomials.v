(* Polynomials with rational coefficients, in the atoms #1, #2, ... of a goal. *)
Record poly := Poly { over : positive; body : Pol Z }.
Definition constant (z : Z) := Poly 1 (Pc z).
Definition variable (i : positive) := Poly 1 (mk_X 0%Z 1%Z i).
Definition scaled (p : Pol Z) (m : positive) := PmulC 0%Z 1%Z Z.mul Zeq_bool p (Zpos m).
Definition add (p q : poly) :=
  let (a, b) := snd (Pos.ggcd (over p) (over q)) in
  Poly (over p * b) (Padd 0%Z Z.add Zeq_bool (scaled (body p) b) (scaled (body q) a)).
Definition mul (p q : poly) := Poly (over p * over q) (Pmul 0%Z 1%Z Z.add Z.mul Zeq_bool (body p) (body q)).
Definition opp (p : poly) := Poly (over p) (Popp Z.opp (body p)).
Definition sub (p q : poly) := add p (opp q).
Fixpoint raise (p : poly) (n : nat) := match n with O => constant 1 | S n => mul p (raise p n) end.
Definition vanishes (p : poly) := match body p with Pc Z0 => true | _ => false end.

(* Lowest terms. Short denominators are left, since they cost less than the gcds. *)
Fixpoint common (p : Pol Z) (g : Z) :=
  match p with Pc c => Z.gcd (c mod g) g | Pinj _ p => common p g | PX p _ q => common p (common q g) end.
Fixpoint quotient (p : Pol Z) (g : Z) :=
  match p with Pc c => Pc (c / g)%Z | Pinj j p => Pinj j (quotient p g) | PX p i q => PX (quotient p g) i (quotient q g) end.
Definition lowest (p : poly) :=
  if (over p <? 2 ^ 64)%positive then p else
  let g := Z.to_pos (common (body p) (Zpos (over p))) in
  let q := Poly (Z.to_pos (Zpos (over p) / Zpos g)) (quotient (body p) (Zpos g)) in
  if (over q * g =? over p)%positive && Peq Zeq_bool (scaled (body q) g) (body p) then q else p.

(* How a script writes them: (3 * #1 ^ 2 - #2) // 4. *)
Inductive written := Whole (z : Z) | Nth (i : positive) | Plus (a b : written) | Minus (a b : written) | Times (a b : written) | Raised (a : written) (n : nat).
Definition whole_part (w : written) := match w with Whole z => Some z | _ => None end.
Declare Scope written_scope.
Bind Scope written_scope with written.
Number Notation written Whole whole_part : written_scope.
Notation "# i" := (Nth i) (at level 1, format "# i") : written_scope.
Infix "+" := Plus : written_scope.
Infix "-" := Minus : written_scope.
Infix "*" := Times : written_scope.
Infix "^" := Raised : written_scope.
Fixpoint expanded (w : written) : poly :=
  match w with
  | Whole z => constant z | Nth i => variable i | Raised a n => raise (expanded a) n
  | Plus a b => add (expanded a) (expanded b) | Minus a b => sub (expanded a) (expanded b) | Times a b => mul (expanded a) (expanded b)
  end.
Definition written_over (w : written) (d : positive) := Poly d (body (expanded w)).
Infix "//" := written_over (at level 60).

Section Evaluation.
  Variable atoms : list R.
  Definition eval (p : poly) := Pphi 0 Rplus Rmult IZR atoms (body p) / IZR (Zpos (over p)).

  Let eq_ok := Eqsth R.
  Let ext_ok := Eq_ext Rplus Rmult Ropp.
  Let ring_ok := Rth_ARth eq_ok ext_ok RTheory.

  Lemma positive_not_0 m : IZR (Zpos m) <> 0.
  Proof. now apply not_0_IZR. Qed.

  Lemma eval_constant z : eval (constant z) = IZR z.
  Proof. unfold eval. cbn. field. Qed.

  Lemma eval_variable i : eval (variable i) = BinList.nth 0 i atoms.
  Proof. unfold eval. cbn [variable body over]. rewrite <- (mkX_ok eq_ok ext_ok ring_ok R_rm). field. Qed.

  Lemma eval_add p q : eval (add p q) = eval p + eval q.
  Proof.
    unfold eval, add, scaled. pose proof (Pos.ggcd_correct_divisors (over p) (over q)) as H.
    destruct (Pos.ggcd _ _) as [g [a b]], H as [-> ->]. cbn [snd body over].
    rewrite (Padd_ok eq_ok ext_ok ring_ok R_rm), !(PmulC_ok eq_ok ext_ok ring_ok R_rm), !Pos2Z.inj_mul, !mult_IZR.
    field. repeat split; apply positive_not_0.
  Qed.

  Lemma eval_mul p q : eval (mul p q) = eval p * eval q.
  Proof.
    unfold eval. cbn [mul body over]. rewrite (Pmul_ok eq_ok ext_ok ring_ok R_rm), Pos2Z.inj_mul, mult_IZR.
    field. split; apply positive_not_0.
  Qed.

  Lemma eval_opp p : eval (opp p) = - eval p.
  Proof. unfold eval. cbn [opp body over]. rewrite (Popp_ok eq_ok ext_ok ring_ok R_rm). field. apply positive_not_0. Qed.

  Lemma eval_sub p q : eval (sub p q) = eval p - eval q.
  Proof. unfold sub. now rewrite eval_add, eval_opp. Qed.

  Lemma eval_raise p n : eval (raise p n) = eval p ^ n.
  Proof. induction n; cbn [raise pow]; [apply eval_constant | now rewrite eval_mul, IHn]. Qed.

  Lemma eval_lowest p : eval (lowest p) = eval p.
  Proof.
    unfold lowest. destruct (_ <? _)%positive; trivial. destruct (_ && _) eqn:E; trivial.
    apply andb_true_iff in E as [D%Pos.eqb_eq N]. set (g := Z.to_pos (common _ _)) in *. set (q := Poly _ _) in *. unfold eval.
    rewrite <- (Peq_ok eq_ok ext_ok R_rm _ _ N), <- D, Pos2Z.inj_mul, mult_IZR. unfold scaled. rewrite (PmulC_ok eq_ok ext_ok ring_ok R_rm).
    field. split; apply positive_not_0.
  Qed.

  Definition plain_signs (p : poly) := match body p with Pc z => only (z ?= 0)%Z | _ => ANY end.

  Lemma plain_signs_ok p : holds (plain_signs p) (eval p).
  Proof.
    apply compares_0. unfold plain_signs, eval. destruct (body p) as [z | |]; cbn; trivial.
    assert (0 < / IZR (Zpos (over p))) by now apply Rinv_0_lt_compat, IZR_lt.
    destruct (Z.compare_spec z 0) as [-> | H0%IZR_lt | H0%IZR_lt]; cbn; unfold Rdiv; nra.
  Qed.

  Lemma vanishes_ok p q : vanishes (sub p q) = true -> eval p = eval q.
  Proof.
    intros H. apply Rminus_diag_uniq. rewrite <- eval_sub. unfold vanishes, eval in *.
    destruct (body _) as [[] | |]; try discriminate. apply Rmult_0_l.
  Qed.
End Evaluation.
