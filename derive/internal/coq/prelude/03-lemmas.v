(* A lemma gives the signs that a polynomial can have. As in tusi's kernel, a rule
   that does not apply gives a lemma that says nothing. *)
Section Lemmas.
  Context {atoms : list R}.
  Notation eval := (eval atoms).
  Record lemma := { subject : poly; signs_of : signs; lemma_ok : holds signs_of (eval subject) }.

  Definition both (s t : signs) := those (fun c => allows s c && allows t c).
  Lemma both_ok s t x : holds s x -> holds t x -> holds (both s t) x.
  Proof. unfold holds, both. rewrite allows_those. now intros -> ->. Qed.
  Lemma any_ok x : holds ANY x.
  Proof. now apply compares_0. Qed.
  Lemma if_ok (test : bool) s x : (test = true -> holds s x) -> holds (if test then s else ANY) x.
  Proof. destruct test; auto using any_ok. Qed.
  Definition lemma_of p s (H : holds s (eval p)) := Build_lemma p _ (both_ok _ _ _ H (plain_signs_ok atoms p)).

  Definition Any p := lemma_of p ANY (any_ok _).

  Definition sum_signs := combine (fun a b => match a, b with Eq, c | c, Eq => only c | Lt, Lt => LT | Gt, Gt => GT | _, _ => ANY end).
  Lemma Add_ok a b : holds (sum_signs (signs_of a) (signs_of b)) (eval (lowest (add (subject a) (subject b)))).
  Proof.
    apply (combine_ok _ _ _ _ _ _ (lemma_ok a) (lemma_ok b)), compares_0. rewrite eval_lowest, eval_add.
    by_sign (eval (subject a)); by_sign (eval (subject b)); cbn; lra.
  Qed.
  Definition Add a b := lemma_of _ _ (Add_ok a b).

  Lemma Mul_ok a b : holds (product_signs (signs_of a) (signs_of b)) (eval (mul (subject a) (subject b))).
  Proof. rewrite eval_mul. apply product_signs_ok; apply lemma_ok. Qed.
  Definition Mul a b := lemma_of _ _ (Mul_ok a b).

  Fixpoint sign_raised c n := match n with O => Gt | S n => sign_times c (sign_raised c n) end.
  Lemma Pow_ok a n : holds (those (fun c => for_some (signs_of a) (fun b => allows (only (sign_raised b n)) c))) (eval (raise (subject a) n)).
  Proof.
    unfold holds. rewrite allows_those, eval_raise. apply (for_some_ok _ _ _ (lemma_ok a)).
    replace (sign (_ ^ n)) with (sign_raised (sign (eval (subject a))) n); [now destruct (sign_raised _ _) |].
    induction n; cbn; [by_sign 1; trivial; lra | now rewrite sign_mul, IHn].
  Qed.
  Definition Pow a n := lemma_of _ _ (Pow_ok a n).

  Lemma Meet_ok a b : holds (both (signs_of a) (if vanishes (sub (subject a) (subject b)) then signs_of b else ANY)) (eval (subject a)).
  Proof. apply both_ok, if_ok; [apply lemma_ok |]. intros ->%(vanishes_ok atoms). apply lemma_ok. Qed.
  Definition Meet a b := lemma_of _ _ (Meet_ok a b).

  (* A rule says that a polynomial #i ^ k - ... is 0, and serves to lower the powers of #i. *)
  Record rule := Rule { pivot : positive; degree : positive; equation : lemma }.
  Fixpoint lower (fuel : nat) (r : rule) (p : poly) :=
    let top := Poly (over p) (snd (MFactor 0%Z 1%Z Zeq_bool Z.quotrem (body p) 1%Z (zmon_pred (pivot r) (vmon (degree r) mon0)))) in
    match fuel with
    | S fuel => if vanishes top then p else lower fuel r (sub p (mul top (subject (equation r))))
    | O => p
    end.
  Definition rounds := 1000%nat.
  Fixpoint reduced (rules : list rule) (p : poly) :=
    match rules with
    | r :: rules => reduced rules (if implies (signs_of (equation r)) EQ then lower rounds r p else p)
    | [] => p
    end.
  Lemma eval_reduced rules p : eval (reduced rules p) = eval p.
  Proof.
    revert p. induction rules as [| r rules IH]; intros p; cbn [reduced]; [trivial |]. rewrite IH. generalize rounds. intros n.
    destruct (implies _ _) eqn:E; trivial. apply (fun E => implies_ok _ _ _ E (lemma_ok _)), compares_0 in E.
    revert p. induction n; intros p; cbn [lower]; trivial.
    destruct (vanishes _); trivial. rewrite IHn, eval_sub, eval_mul, E. ring.
  Qed.
  Definition agree rules p q := vanishes (sub (reduced rules (sub p q)) (constant 0)).
  Lemma agree_ok rules p q : agree rules p q = true -> eval p = eval q.
  Proof. intros H%(vanishes_ok atoms). rewrite eval_reduced, eval_sub, eval_constant in H. lra. Qed.

  Lemma Reduce_ok rules a : holds (signs_of a) (eval (reduced rules (subject a))).
  Proof. rewrite eval_reduced. apply lemma_ok. Qed.
  Definition Reduce rules a := lemma_of _ _ (Reduce_ok rules a).

  Lemma Cancel_ok rules product factor q : holds
    (if agree rules (mul q (subject factor)) (subject product)
     then those (fun c => for_some (signs_of factor) (fun d => allows (signs_of product) (sign_times c d))) else ANY) (eval q).
  Proof.
    apply if_ok. intros H%agree_ok. unfold holds. rewrite allows_those. apply (for_some_ok _ _ _ (lemma_ok factor)).
    rewrite <- sign_mul, <- eval_mul, H. apply lemma_ok.
  Qed.
  Definition Cancel rules product factor q := lemma_of _ _ (Cancel_ok rules product factor q).

  Lemma Compare_ok rules a b powers k : holds
    (if (0 <? k) && implies (signs_of a) (rising k) && implies (signs_of b) (rising k) &&
        agree rules (sub (raise (subject a) k) (raise (subject b) k)) (subject powers)
     then signs_of powers else ANY) (eval (sub (subject a) (subject b))).
  Proof.
    apply if_ok. rewrite !andb_true_iff. intros [[[K A] B] H%agree_ok]. destruct k; [discriminate |].
    unfold holds. rewrite eval_sub, <- (sign_powers k), <- !eval_raise, <- eval_sub, H; eauto using implies_ok, lemma_ok; apply lemma_ok.
  Qed.
  Definition Compare rules a b powers k := lemma_of _ _ (Compare_ok rules a b powers k).

  Lemma impossible l : implies (signs_of l) NEVER = true -> False.
  Proof. intros H. apply (compares_0 NEVER (eval (subject l))), (implies_ok _ _ _ H), lemma_ok. Qed.
End Lemmas.
Arguments lemma : clear implicits.
Arguments rule : clear implicits.
Arguments Any : clear implicits.

(* Coq runs the test when it checks the proof, at Qed. *)
Notation computed := ltac:(vm_cast_no_check (eq_refl true)) (only parsing).
