(* The sum and the product of f k for k = a, a + 1, ..., b. *)
Fixpoint gathered (op : R -> R -> R) (empty : R) (f : R -> R) (a : R) (count : nat) :=
  match count with O => empty | S n => op (gathered op empty f a n) (f (a + IZR (Z.of_nat n))) end.
Definition over_range op empty a b f := gathered op empty f a (Z.to_nat (Int_part (b - a) + 1)).
Definition sum := over_range Rplus 0.
Definition prod := over_range Rmult 1.

Definition between (a b : R) (P : R -> Prop) := forall k, integer k -> k >= a -> k <= b -> P k.

Section Ranges.
  Variables (op : R -> R -> R) (empty : R).
  Notation range := (over_range op empty).

  Lemma written_out f z {a b first} : a = first -> b - a = IZR z -> range a b f = gathered op empty f first (Z.to_nat (z + 1)).
  Proof. unfold over_range. intros <- ->. now rewrite floor_number. Qed.

  Lemma range_empty f {a b} : b < a -> range a b f = empty.
  Proof.
    intros H. unfold over_range. destruct (base_Int_part (b - a)).
    assert (Int_part (b - a) < 0)%Z by (apply lt_IZR; lra). now replace (Z.to_nat _) with O by lia.
  Qed.

  Lemma range_last f {a b} : integer a -> integer b -> a <= b + 1 -> range a (b + 1) f = op (range a b f) (f (b + 1)).
  Proof.
    intros [m ->] [n ->]. unfold over_range. rewrite <- plus_IZR, <- !minus_IZR, !floor_number. intros H%le_IZR.
    replace (Z.to_nat (n + 1 - m + 1)) with (S (Z.to_nat (n - m + 1))) by lia. cbn [gathered]. rewrite <- plus_IZR. do 3 f_equal. lia.
  Qed.

  (* What is true of the empty range, and stays true with each term, is true of the whole. *)
  Lemma range_induction (P : R -> R -> Prop) f a b : integer a -> integer b -> a <= b + 1 -> P a empty ->
    between a b (fun k => forall s, P k s -> P (k + 1) (op s (f k))) -> P (b + 1) (range a b f).
  Proof.
    intros A B L P0 H. apply (upwards (fun n => n <= b -> P (n + 1) (range a n f)) (a - 1)); try (integral || lra).
    - intros _. rewrite range_empty by lra. now replace (a - 1 + 1) with a by ring.
    - intros n N Low IH High. rewrite range_last by (trivial; lra). apply H, IH; integral || lra.
  Qed.

  Hypotheses (associative : forall x y z, op x (op y z) = op (op x y) z) (neutral : forall x, op x empty = x).
  Lemma range_split f a m b : integer a -> integer m -> integer b -> a <= m + 1 -> m <= b ->
    range a b f = op (range a m f) (range (m + 1) b f).
  Proof.
    intros A M B L H. replace b with (b + 1 - 1) at 1 by ring.
    apply (range_induction (fun k s => range a (k - 1) f = op (range a m f) s)); try (integral || lra).
    - rewrite neutral. f_equal. ring.
    - intros k K Low _ s E. replace (k + 1 - 1) with (k - 1 + 1) by ring. rewrite range_last, E, associative by (integral || lra). do 2 f_equal. ring.
  Qed.
End Ranges.

Lemma by_telescoping f G {a b} : integer a -> integer b -> a <= b + 1 ->
  between a b (fun k => f k = G (k + 1) - G k) -> sum a b f = G (b + 1) - G a.
Proof.
  intros A B L H. apply (range_induction _ _ (fun k s => s = G k - G a)); trivial; [ring |].
  intros k K Low High s ->. rewrite H by trivial. ring.
Qed.

Lemma by_quotients f G {a b} : integer a -> integer b -> a <= b + 1 ->
  between a b (fun k => f k * G k = G (k + 1)) -> prod a b f * G a = G (b + 1).
Proof.
  intros A B L H. apply (range_induction _ _ (fun k s => s * G a = G k)); trivial; [ring |].
  intros k K Low High s E. rewrite <- H, <- E by trivial. ring.
Qed.

Lemma by_splitting f {a b last first} : integer a -> integer b -> integer last -> a <= first -> last <= b -> first = last + 1 ->
  prod a b f = prod a last f * prod first b f.
Proof. intros A B M L H ->. apply range_split; trivial; intros; ring. Qed.

(* These two put a combination of sums, each less its outer terms, under one sum. *)
Lemma weighted_part w f {a b first last} before after : integer a -> integer b -> integer first -> integer last ->
  a <= first -> last <= b -> first <= last + 1 -> first = before + 1 /\ after = last + 1 ->
  w * (sum a b f - sum a before f - sum after b f) = sum first last (fun k => w * f k).
Proof.
  intros A B F L Low High Order [E ->]. assert (integer before) by (replace before with (first - 1) by lra; integral).
  unfold sum. rewrite (range_split Rplus 0) with (m := last), (range_split Rplus 0) with (m := before) (b := last), <- E by (trivial; intros; lra).
  transitivity (w * sum first last f); [unfold sum; ring |]. unfold sum, over_range. induction (Z.to_nat _); cbn; [| rewrite <- IHn]; ring.
Qed.

Lemma sums_added {x y a b f g} : x = sum a b f -> y = sum a b g -> x + y = sum a b (fun k => f k + g k).
Proof. intros -> ->. unfold sum, over_range. induction (Z.to_nat _); cbn; [| rewrite <- IHn]; ring. Qed.

Lemma by_terms_of_sum s f {a b} : integer a -> integer b -> below_0 s && above_0 s = false -> (if at_0 s then True else a <= b) ->
  between a b (fun k => compares s (f k) 0) -> compares s (sum a b f) 0.
Proof.
  intros A B Sided Some H. unfold sum. destruct (Rlt_le_dec b a); [rewrite range_empty by trivial; by_signs_in s; cbn in *; lra |].
  destruct (range_induction Rplus 0 (fun k x => k = a /\ x = 0 \/ compares s x 0) f a b); trivial; try lra.
  intros k K Low High x X. specialize (H k K Low High). right. by_signs_in s; cbn in *; discriminate || lra.
Qed.

Lemma by_terms_of_product s f {a b} : integer a -> integer b -> above_0 s && negb (below_0 s && at_0 s) = true ->
  between a b (fun k => compares s (f k) 0) -> compares s (prod a b f) 0.
Proof.
  intros A B Positive H. assert (compares s 1 0) by (by_signs_in s; cbn; discriminate || lra).
  unfold prod. destruct (Rlt_le_dec b a); [now rewrite range_empty |].
  apply (range_induction _ _ (fun _ x => compares s x 0)); trivial; [lra |].
  intros k K Low High x X. specialize (H k K Low High). by_signs_in s; try discriminate; cbn in *; nra.
Qed.
