(* Formulas that are continuous at x, by how they are built. *)
Section Continuity.
  Variable x : R.
  Notation continuous f := (continuity_pt f x).

  Lemma continuous_constant c : continuous (fun _ => c).
  Proof. now apply continuity_pt_const. Qed.
  Lemma continuous_variable : continuous (fun y => y).
  Proof. apply derivable_continuous_pt, derivable_pt_id. Qed.
  Lemma continuous_plus {f g} : continuous f -> continuous g -> continuous (fun y => f y + g y).
  Proof. apply continuity_pt_plus. Qed.
  Lemma continuous_opposite {f} : continuous f -> continuous (fun y => - f y).
  Proof. apply continuity_pt_opp. Qed.
  Lemma continuous_times {f g} : continuous f -> continuous g -> continuous (fun y => f y * g y).
  Proof. apply continuity_pt_mult. Qed.
  Lemma continuous_divided {f g} : continuous f -> continuous g -> g x <> 0 -> continuous (fun y => f y / g y).
  Proof. apply continuity_pt_div. Qed.
  Lemma continuous_raised {f} n : continuous f -> continuous (fun y => f y ^ n).
  Proof. intros F. induction n; cbn [pow]; [apply continuous_constant | now apply continuous_times]. Qed.

  Lemma continuous_power {f e} : continuous f -> integer e -> f x <> 0 \/ e >= 0 -> continuous (fun y => power (f y) e).
  Proof.
    intros F [z ->] D. unfold power. rewrite floor_number. destruct z; cbn; [apply continuous_constant | now apply continuous_raised |].
    apply continuity_pt_inv; [now apply continuous_raised | apply pow_nonzero]. destruct D as [| D%Rge_le%le_IZR]; [trivial | lia].
  Qed.

  Lemma continuous_range op empty (f : R -> R -> R) {a b} :
    (forall g h, continuous g -> continuous h -> continuous (fun y => op (g y) (h y))) ->
    integer a -> between a b (fun k => continuous (fun y => f y k)) -> continuous (fun y => over_range op empty a b (f y)).
  Proof.
    intros Op A H. unfold over_range. destruct (base_Int_part (b - a)) as [Top _].
    enough (forall n, (n <= Z.to_nat (Int_part (b - a) + 1))%nat -> continuous (fun y => gathered op empty (f y) a n)) by auto.
    induction n; intros N; cbn [gathered]; [apply continuous_constant |]. apply Op; [apply IHn; lia |].
    assert (0 <= IZR (Z.of_nat n) <= IZR (Int_part (b - a))) by (split; apply IZR_le; lia). apply H; integral || lra.
  Qed.

  (* P holds at the other points that are near enough to x. *)
  Definition near (P : R -> Prop) := exists d, d > 0 /\ forall y, y <> x -> Rabs (y - x) < d -> P y.

  Lemma near_always (P : R -> Prop) : (forall y, P y) -> near P.
  Proof. exists 1. split; [lra | auto]. Qed.

  Lemma near_apply (P Q : R -> Prop) : near (fun y => P y -> Q y) -> near P -> near Q.
  Proof.
    intros (d & D & H) (e & E & K). exists (Rmin d e). split; [now apply Rmin_pos |].
    pose proof (Rmin_l d e). pose proof (Rmin_r d e). intros y Y L. apply H, K; lra.
  Qed.

  Lemma near_weaker {P Q : R -> Prop} : near P -> (forall y, y <> x -> P y -> Q y) -> near Q.
  Proof. intros (d & D & H) K. exists d. auto. Qed.

  Lemma near_somewhere {P} : near P -> exists y, P y.
  Proof. intros (d & D & H). exists (x + d / 2). apply H; [| rewrite Rabs_pos_eq]; lra. Qed.

  Lemma near_open s {f g} : continuous f -> continuous g -> at_0 s = false -> compares s (f x) (g x) -> near (fun y => compares s (f y) (g y)).
  Proof.
    intros F G Open H. assert (N : f x - g x <> 0) by (by_signs_in s; cbn in *; discriminate || lra).
    destruct (continuity_pt_minus _ _ _ F G _ (Rabs_pos_lt _ N)) as (d & D & K). exists d. split; trivial. intros y Y L.
    specialize (K y (conj (conj I (not_eq_sym Y)) L)). revert K. cbn. unfold R_dist, minus_fct, Rabs.
    do 2 destruct (Rcase_abs _); by_signs_in s; cbn in *; discriminate || lra.
  Qed.

  Lemma near_either {f} {P : Prop} : continuous f -> f x <> 0 \/ P -> near (fun y => f y <> 0 \/ P).
  Proof. intros F [H | H]; [apply (near_weaker (near_open NE F (continuous_constant 0) eq_refl H)) | apply near_always]; auto. Qed.

  Lemma near_range (P : R -> R -> Prop) {a} b : integer a -> between a b (fun k => near (fun y => P y k)) -> near (fun y => between a b (P y)).
  Proof.
    intros A H. assert (All : forall n, integer n -> n >= a -> near (fun y => between a b (fun k => k < n -> P y k))).
    { apply upwards; trivial; [apply near_always; intros y k; lra |]. intros n N Low IH. destruct (Rle_lt_dec n b) as [High | Past].
      - refine (near_apply _ _ (near_weaker IH _) (H n N Low High)). intros y _ Before Last k K L U Below.
        destruct (Rlt_le_dec k n); [now apply Before |]. pose proof (@integer_gap k n K N). now replace k with n by lra.
      - apply (near_weaker IH). intros y _ Before k K L U _. apply Before; trivial; lra. }
    destruct (archimed (Rabs (b - a))) as [U _]. pose proof (Rle_abs (b - a)). pose proof (Rabs_pos (b - a)).
    refine (near_weaker (All (a + IZR (up (Rabs (b - a)))) _ _) _); [integral | lra |]. intros y _ K k ? ? ?. apply K; trivial; lra.
  Qed.

  (* The zeros of a polynomial are isolated, if it has a coefficient that is not 0. *)
  Fixpoint horner (cs : list R) (y : R) := match cs with c :: cs => c + y * horner cs y | [] => 0 end.
  Fixpoint moved c (ds : list R) := match ds with d :: ds => c + x * d :: moved d ds | [] => [c] end.

  Lemma horner_centred cs : exists ds, forall y, horner cs y = horner ds (y - x).
  Proof.
    induction cs as [| c cs [ds IH]]; [now exists [] |]. exists (moved c ds). intros y. cbn. rewrite IH. clear. revert c.
    induction ds; intros c; cbn; [| rewrite <- IHds]; ring.
  Qed.

  Lemma horner_isolated ds : Forall (eq 0) ds \/ near (fun y => horner ds (y - x) <> 0).
  Proof.
    induction ds as [| d ds IH]; [now left |]. destruct (Req_dec d 0) as [-> | D].
    - destruct IH as [| IH]; [auto | right]. apply (near_weaker IH). cbn. intros y Y H. rewrite Rplus_0_l. apply Rmult_integral_contrapositive_currified; lra.
    - right. refine (near_open NE _ (continuous_constant 0) eq_refl _); [| cbn; nra]. generalize (d :: ds). intros cs.
      induction cs; cbn; repeat (assumption || apply continuous_constant || apply continuous_variable || apply continuous_plus || apply continuous_times).
  Qed.
End Continuity.

Lemma near_not_0 x f cs i : nth i cs 0 <> 0 -> (forall y, f y = horner cs y) -> near x (fun y => f y <> 0).
Proof.
  intros C F. destruct (horner_centred x cs) as [ds E], (horner_isolated x ds) as [Z | N]; [exfalso | apply (near_weaker x N); intros y; now rewrite F, E].
  destruct (horner_isolated 0 cs) as [Z0 | [y Y]%near_somewhere].
  - apply C. clear - Z0. revert i. induction Z0; intros []; cbn; auto.
  - apply Y. rewrite E. clear - Z. induction Z; cbn; [| rewrite IHZ; subst]; ring.
Qed.

Lemma by_continuity {x f g} : continuity_pt f x -> continuity_pt g x -> near x (fun y => f y = g y) -> f x = g x.
Proof.
  intros F G H. destruct (Req_dec (f x) (g x)) as [| N]; trivial.
  now destruct (near_somewhere x (near_apply x _ (fun _ => False) (near_open x NE F G eq_refl N) H)).
Qed.
