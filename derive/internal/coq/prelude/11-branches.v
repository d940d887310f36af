Require Ranalysis5.

(* An interval has a point or None at each end. *)
Definition is_after (lo : option R) x := match lo with Some a => a <= x | None => True end.
Definition is_before (hi : option R) x := match hi with Some b => x <= b | None => True end.
Definition inside lo hi x :=
  match lo, hi with Some a, Some b => a <= x <= b | Some a, None => a <= x | None, Some b => x <= b | None, None => True end.

(* At one end, f is on the far side of v: by its value there, or since it outgrows a line. *)
Definition passes (at_left rises : bool) lo hi (f : R -> R) v :=
  let side := if eqb at_left rises then LE else GE in
  match (if at_left then lo else hi) with
  | Some a => compares side (f a) v
  | None => exists s b line, compares (if rises then GT else LT) s 0 /\ (forall x, line x = s * x) /\
      forall x, is_after lo x -> is_before hi x -> compares (if at_left then LE else GE) x b -> compares side (f x) (line x)
  end.

Lemma passes_somewhere at_left rises lo hi f v : match lo, hi with Some a, Some b => a < b | _, _ => True end ->
  passes at_left rises lo hi f v -> exists x, is_after lo x /\ is_before hi x /\ compares (if eqb at_left rises then LE else GE) (f x) v.
Proof.
  unfold passes. intros Order H. destruct (if at_left then lo else hi) as [a |] eqn:E.
  { exists a. destruct at_left; subst; [destruct hi | destruct lo]; cbn [is_after is_before]; repeat split; trivial; lra. }
  destruct H as (s & b & line & Slope & Line & H). assert (V : v = s * (v / s)) by (field; destruct rises; cbn in Slope; lra).
  set (c := match (if at_left then hi else lo) with Some c => c | None => 0 end).
  assert (exists x, Forall (compares (if at_left then LE else GE) x) [b; c; v / s]) as [x Far].
  { pose proof (Rle_abs b). pose proof (Rle_abs (- b)). pose proof (Rle_abs c). pose proof (Rle_abs (- c)).
    pose proof (Rle_abs (v / s)). pose proof (Rle_abs (- (v / s))). rewrite !Rabs_Ropp in *.
    set (far := Rabs b + Rabs c + Rabs (v / s)). exists (if at_left then - far else far).
    destruct at_left; repeat (apply Forall_cons || apply Forall_nil); cbn; unfold far; lra. }
  rewrite !Forall_cons_iff in Far. destruct Far as (B & C & W & _).
  assert (is_after lo x /\ is_before hi x) as [L U] by (destruct at_left; subst; [destruct hi | destruct lo]; cbn in *; subst c; lra).
  exists x. repeat split; trivial. specialize (H x L U B). rewrite Line in H. destruct at_left, rises; cbn in *; nra.
Qed.

Lemma takes_value f v a b : a <= b -> (forall x, a <= x <= b -> continuity_pt f x) -> f a <= v <= f b \/ f b <= v <= f a ->
  exists x, a <= x <= b /\ f x = v.
Proof.
  intros Order F H. destruct (Req_dec (f a) v); [exists a; lra |]. destruct (Req_dec (f b) v); [exists b; lra |].
  destruct Order as [Order | ->]; [| lra]. assert (exists s, s <> 0 /\ s * (f a - v) < 0 < s * (f b - v)) as (s & S0 & Signs).
  { destruct H; [exists 1 | exists (-1)]; lra. }
  destruct (Ranalysis5.IVT_interv (fun x => s * (f x + - v)) a b) as (x & X & Z); try lra; [| exists x; split; trivial; nra].
  intros x X. apply continuous_times, continuous_plus; auto using continuous_constant.
Qed.

(* A continuous and strictly monotone function takes each value between its ends exactly once. *)
Lemma by_monotony (rises : bool) lo hi f v : match lo, hi with Some a, Some b => a < b | _, _ => True end ->
  (forall x, is_after lo x -> is_before hi x -> continuity_pt f x) ->
  (forall x y, is_after lo x -> x < y -> is_before hi y -> compares (if rises then LT else GT) (f x) (f y)) ->
  passes true rises lo hi f v -> passes false rises lo hi f v -> exists! x, inside lo hi x /\ f x = v.
Proof.
  intros Order F M (a & La & Ua & A)%passes_somewhere (b & Lb & Ub & B)%passes_somewhere; trivial.
  assert (In : forall x, inside lo hi x <-> is_after lo x /\ is_before hi x) by (destruct lo, hi; cbn; tauto).
  assert (Between : forall a b x, is_after lo a -> is_before hi b -> a <= x <= b -> inside lo hi x) by (destruct lo, hi; cbn; intros; lra).
  assert (exists x, inside lo hi x /\ f x = v) as (x & X & V).
  { destruct (Rle_lt_dec a b); [destruct (takes_value f v a b) as (x & X & V) | destruct (takes_value f v b a) as (x & X & V)];
      try (destruct rises; cbn in *; lra); eauto; intros x X; apply F; apply In; eauto. }
  exists x. split; [auto |]. intros y [[Ly Uy]%In W]. apply In in X as [Lx Ux].
  destruct (Rtotal_order x y) as [L | [| L]]; trivial.
  - specialize (M x y Lx L Uy). destruct rises; cbn in M; lra.
  - specialize (M y x Ly L Ux). destruct rises; cbn in M; lra.
Qed.
