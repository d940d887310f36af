(* The normal form of a formula: a polynomial over a product of polynomials. *)
Section Fractions.
  Context {atoms : list R}.
  Notation eval := (eval atoms).
  Definition together := fold_right mul (constant 1).
  Notation all ds := (eval (together ds)).
  Definition is_fraction e p ds := all ds <> 0 /\ e * all ds = eval p.
  Record form (e : R) := { above : poly; below : list poly; form_ok : is_fraction e above below }.
  Arguments above {e}. Arguments below {e}. Arguments form_ok {e}.
  Definition form_of {e p ds} (H : is_fraction e p ds) := Build_form e p ds H.

  Lemma all_nil : all [] = 1.
  Proof. apply eval_constant. Qed.
  Lemma all_cons d ds : all (d :: ds) = eval d * all ds.
  Proof. apply eval_mul. Qed.
  Lemma all_app ds es : all (ds ++ es) = all ds * all es.
  Proof. induction ds; cbn [app]; rewrite ?all_nil, ?all_cons, ?IHds; ring. Qed.

  Fixpoint without d ds :=
    match ds with
    | e :: ds => if vanishes (sub d e) then Some ds else option_map (cons e) (without d ds)
    | [] => None
    end.
  Lemma without_ok d ds es : without d ds = Some es -> all ds = eval d * all es.
  Proof.
    revert es. induction ds as [| e ds IH]; cbn [without]; intros es; [discriminate |].
    destruct (vanishes _) eqn:E; [intros [= <-]; now rewrite all_cons, (vanishes_ok atoms _ _ E) |].
    destruct (without d ds); intros [= <-]. rewrite !all_cons, (IH _ eq_refl). ring.
  Qed.
  Fixpoint unshared ds es :=
    match ds with
    | d :: ds => match without d es with Some es => unshared ds es | None => let (a, b) := unshared ds es in (d :: a, b) end
    | [] => ([], es)
    end.
  Lemma unshared_ok ds es : exists c, all ds = c * all (fst (unshared ds es)) /\ all es = c * all (snd (unshared ds es)).
  Proof.
    revert es. induction ds as [| d ds IH]; intros es; cbn [unshared]; [exists 1; cbn [fst snd]; lra |].
    destruct (without d es) as [rest |] eqn:E.
    - destruct (IH rest) as (c & A & B). exists (eval d * c). rewrite all_cons, (without_ok _ _ _ E), A, B. lra.
    - destruct (IH es) as (c & A & B), (unshared ds es). exists c. cbn [fst snd] in *. rewrite !all_cons, A. lra.
  Qed.

  Lemma polynomial_ok e p : eval p = e -> is_fraction e p [].
  Proof. unfold is_fraction. rewrite all_nil. lra. Qed.
  Definition number z := form_of (polynomial_ok _ _ (eval_constant atoms z)).
  Definition atom i := form_of (polynomial_ok _ _ (eval_variable atoms i)).

  Lemma equal_to_ok {a b} (H : a = b) (v : form b) : is_fraction a (above v) (below v).
  Proof. rewrite H. apply form_ok. Qed.
  Definition equal_to {a b} (H : a = b) v := form_of (equal_to_ok H v).

  Lemma opposite_ok {a} (v : form a) : is_fraction (- a) (opp (above v)) (below v).
  Proof. destruct (form_ok v). split; rewrite ?eval_opp; lra. Qed.
  Definition opposite {a} (v : form a) := form_of (opposite_ok v).

  Lemma plus_ok {a b} (v : form a) (w : form b) rest : rest = unshared (below v) (below w) ->
    is_fraction (a + b) (add (mul (above v) (together (snd rest))) (mul (above w) (together (fst rest)))) (below v ++ snd rest).
  Proof.
    intros ->. destruct (form_ok v) as [V A], (form_ok w) as [W B], (unshared_ok (below v) (below w)) as (c & C & D).
    unfold is_fraction. rewrite eval_add, !eval_mul, all_app, <- A, <- B. split; [| rewrite C, D; ring].
    rewrite D in W. now apply Rmult_integral_contrapositive_currified, (Rmult_neq_0_reg c).
  Qed.
  Definition plus {a b} (v : form a) (w : form b) := let rest := unshared (below v) (below w) in form_of (plus_ok v w rest eq_refl).
  Definition minus {a b} (v : form a) (w : form b) := plus v (opposite w).

  Lemma times_ok {a b} (v : form a) (w : form b) : is_fraction (a * b) (mul (above v) (above w)) (below v ++ below w).
  Proof.
    destruct (form_ok v) as [V A], (form_ok w) as [W B]. unfold is_fraction. rewrite eval_mul, all_app, <- A, <- B.
    split; [now apply Rmult_integral_contrapositive_currified | ring].
  Qed.
  Definition times {a b} (v : form a) (w : form b) := form_of (times_ok v w).
  Fixpoint raised {a} (v : form a) n : form (a ^ n) := match n with O => number 1 | S n => times v (raised v n) end.

  Lemma divided_ok {a} (v : form a) m : is_fraction (a / IZR (Zpos m)) (mul (above v) (Poly m (Pc 1%Z))) (below v).
  Proof. destruct (form_ok v) as [V A]. split; trivial. rewrite eval_mul, <- A. unfold eval at 3. cbn [body over Pphi]. unfold Rdiv. ring. Qed.
  Definition divided {a} (v : form a) m := form_of (divided_ok v m).

  Lemma inverse_ok {a} (v : form a) : a <> 0 -> is_fraction (/ a) (together (below v)) [above v].
  Proof.
    destruct (form_ok v) as [V A]. intros H. unfold is_fraction. rewrite all_cons, all_nil, <- A, Rmult_1_r.
    split; [now apply Rmult_integral_contrapositive_currified | now field].
  Qed.
  Definition inverse {a} (v : form a) H := form_of (inverse_ok v H).

  Lemma lowered_ok rules {a} (v : form a) : is_fraction a (reduced (atoms := atoms) rules (above v)) (below v).
  Proof. unfold is_fraction. rewrite eval_reduced. apply form_ok. Qed.
  Definition lowered rules {a} (v : form a) := form_of (lowered_ok rules v).

  (* The same value as another fraction, whose denominators the lemmas show not to be 0. *)
  Definition restates (rules : list (rule atoms)) {a} (v : form a) p (ls : list (lemma atoms)) :=
    let rest := unshared (below v) (map subject ls) in
    forallb (fun l => implies (signs_of l) NE) ls && agree rules (mul (above v) (together (snd rest))) (mul p (together (fst rest))).
  Lemma restated_ok rules {a} (v : form a) p ls : restates rules v p ls = true -> is_fraction a p (map subject ls).
  Proof.
    intros [N E%agree_ok]%andb_true_iff. split.
    - clear E. induction ls as [| l ls IH]; cbn [map]; [rewrite all_nil; lra |]. apply andb_true_iff in N as [L N].
      rewrite all_cons. apply Rmult_integral_contrapositive_currified; auto. apply (compares_0 NE), (implies_ok _ _ _ L), lemma_ok.
    - destruct (form_ok v) as [V A], (unshared_ok (below v) (map subject ls)) as (c & C & D). rewrite !eval_mul, <- A, C in E.
      rewrite C in V. apply Rmult_neq_0_reg in V as [_ V]. apply (fun H => Rmult_eq_reg_r _ _ _ H V). rewrite <- E, D. ring.
  Qed.
  Definition restated rules {a} (v : form a) p ls H := form_of (restated_ok rules v p ls H).

  (* A polynomial with the sign of a fraction; or, where that is enough, with its zeros. *)
  Fixpoint unpaired ds :=
    match ds with
    | d :: ds => let rest := unpaired ds in match without d rest with Some es => es | None => d :: rest end
    | [] => []
    end.
  Definition witness {a} (v : form a) := mul (above v) (together (unpaired (below v))).
  Lemma witness_ok s {a} (v : form a) : holds s (eval (witness v)) <-> holds s a.
  Proof.
    assert (exists q, all (below v) = all (unpaired (below v)) * (q * q)) as [q Q].
    { induction (below v) as [| d ds [q IH]]; cbn [unpaired]; [exists 1; ring |]. destruct (without d _) eqn:E.
      - exists (eval d * q). rewrite all_cons, IH, (without_ok _ _ _ E). ring.
      - exists q. rewrite !all_cons, IH. ring. }
    destruct (form_ok v) as [V A]. unfold witness, holds. rewrite eval_mul, <- A, Q in *. rewrite !sign_mul.
    by_sign q; by_sign (all (unpaired (below v))); try (destruct V; nra); now destruct (sign a).
  Qed.
  Definition symmetric s := eqb (below_0 s) (above_0 s).
  Lemma above_ok s {a} (v : form a) : symmetric s = true -> holds s (eval (above v)) <-> holds s a.
  Proof.
    destruct (form_ok v) as [V <-]. unfold holds. rewrite sign_mul.
    by_sign (all (below v)); [easy | |]; destruct (sign a); now by_signs_in s.
  Qed.

  (* From a relation between formulas to a lemma, and back. *)
  Lemma Known_ok s {a b} (v : form (a + - b)) : compares s a b -> holds s (eval (if symmetric s then above v else witness v)).
  Proof. intros H%compares_holds. destruct (symmetric s) eqn:E; [now apply above_ok | now apply witness_ok]. Qed.
  Definition Known s {a b} (v : form (a + - b)) H := lemma_of _ _ (Known_ok s v H).

  Lemma conclude (rules : list (rule atoms)) s {a b} (v : form (a + - b)) (l : lemma atoms) :
    implies (signs_of l) s && (if symmetric s && agree rules (above v) (subject l) then true else agree rules (witness v) (subject l)) = true ->
    compares s a b.
  Proof.
    intros [L H]%andb_true_iff. apply compares_holds. pose proof (implies_ok _ _ _ L (lemma_ok l)) as K.
    destruct (symmetric s && _) eqn:E; [apply andb_true_iff in E as [E F%agree_ok]; apply (above_ok _ v E); now rewrite F |].
    apply (witness_ok _ v). now rewrite (agree_ok _ _ _ H).
  Qed.

  Lemma same_form (rules : list (rule atoms)) {a b} (v : form a) (w : form b) : agree rules (above (minus v w)) (constant 0) = true -> a = b.
  Proof. intros H%agree_ok. apply (compares_holds EQ), (above_ok EQ (minus v w) eq_refl), compares_0. rewrite H. apply eval_constant. Qed.
End Fractions.
Arguments form : clear implicits.
Arguments number : clear implicits.
Arguments atom : clear implicits.
