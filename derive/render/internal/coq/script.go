// Package coq writes steps as a script in which Coq proves them again, over
// the real numbers and with its standard library alone.
//
// A script must always compile, so no tactic is tried on the off chance. A
// step is exported only when the proof is known to succeed: ring or field on a
// polynomial identity, lra on linear arithmetic, or a certificate (see
// certificate.go) that turns the step into a polynomial identity. Every other
// step is named in a comment, with the reason.
package coq

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

const prelude = `Require Import Reals Lra.
Open Scope R_scope.
`

// helpers serve the proofs by certificate. A script has those that it names.
var helpers = []struct{ usedBy, text string }{
	{"(vanish ", `
Lemma cancel : forall d e : R, d <> 0 -> d * e = 0 -> e = 0.
Proof. intros d e Hd H. destruct (Rmult_integral _ _ H); [contradiction | assumption]. Qed.

Lemma vanish : forall s q a b : R, a = b -> s = 0 -> s + q * (a - b) = 0.
Proof. intros s q a b -> ->. ring. Qed.
`},
	{"(root_of_square ", `
Lemma root_of_square : forall x : R, sqrt (x ^ 2) = Rabs x.
Proof. intros x. rewrite <- Rsqr_pow2. apply sqrt_Rsqr_abs. Qed.
`},
	{"_root ", `
(* The real k-th root of x, for an odd k or x >= 0. *)
Definition root (k : nat) (x : R) : R :=
  if Rlt_dec 0 x then Rpower x (/ INR k) else if Rlt_dec x 0 then - Rpower (- x) (/ INR k) else 0.

Lemma power_of_root : forall (k : nat) (x : R), 0 < x -> Rpower x (/ INR (S k)) ^ S k = x.
Proof.
  intros k x H. rewrite <- Rpower_pow by apply exp_pos.
  rewrite Rpower_mult, Rinv_l by (apply not_0_INR; discriminate). apply Rpower_1, H.
Qed.

Lemma positive_root : forall (k : nat) (x : R), 0 <= x -> root (S k) x ^ S k = x.
Proof.
  intros k x H. unfold root. destruct (Rlt_dec 0 x); [apply power_of_root; assumption |].
  destruct (Rlt_dec x 0); [lra | simpl; lra].
Qed.

Lemma odd_root : forall (k : nat) (x : R), root (S (2 * k)) x ^ S (2 * k) = x.
Proof.
  intros k x. destruct (Rle_dec 0 x); [apply positive_root; assumption |].
  unfold root. destruct (Rlt_dec 0 x); [lra |]. destruct (Rlt_dec x 0); [| lra].
  rewrite <- (Rmult_1_l (Rpower _ _)), Ropp_mult_distr_l, Rpow_mult_distr, power_of_root by lra.
  change (- (1)) with (-1). rewrite pow_1_odd. ring.
Qed.
`},
}

// Script returns the script for the steps and their substeps, how many of them
// it proves, and how many there are.
func Script(title string, steps []writeup.Step) (script string, exported, total int) {
	var body strings.Builder
	seen := map[string]bool{}
	var write func([]writeup.Step)
	write = func(steps []writeup.Step) {
		for _, s := range steps {
			write(s.Substeps)
			claim := s.Fact.Relation()
			key := fmt.Sprint(claim.Map(expr.Expr.Unfold), s.Fact.Scope().Unfold())
			if seen[key] {
				continue
			}
			seen[key] = true
			total++
			lemma, err := export(s.Fact)
			if err != nil {
				fmt.Fprintf(&body, "\n(* Step %d is not exported: %s.\n   %s *)\n", total, err, comment(claim.String()))
				continue
			}
			exported++
			fmt.Fprintf(&body, "\n(* %s *)\nLemma step_%d :%s", comment(claim.String()), total, lemma)
		}
	}
	write(steps)
	head := prelude
	for _, helper := range helpers {
		if strings.Contains(body.String(), helper.usedBy) {
			head += helper.text
		}
	}
	return fmt.Sprintf(`(* %s

   Coq proves %d of the %d steps again; each of the others is listed with the
   reason. Defined names are written out. Check with: coqc FILE.v *)

%s%s`, comment(title), exported, total, head, body.String()), exported, total
}

// comment returns text that cannot end a comment, start one, or open a string
// inside one.
func comment(text string) string {
	const longest = 300
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + " ..."
	}
	var b strings.Builder
	previous := ' '
	for _, r := range text {
		switch {
		case r == '"':
			r = '\''
		case !unicode.IsPrint(r):
			r = ' '
		case previous == '(' && r == '*', previous == '*' && r == ')':
			b.WriteByte(' ')
		}
		b.WriteRune(r)
		previous = r
	}
	return b.String()
}

// identifier returns a Coq name for a variable. Different variables get
// different names, and none is a keyword or a name that the script itself uses.
func identifier(name string) string {
	if e, err := expr.Parse(name); err == nil && e.Name() == name && name != "R" && !strings.ContainsAny(name, "{^") {
		return name // a letter or a Greek name, with a short subscript or primes
	}
	var b strings.Builder
	b.WriteString("var_")
	for _, r := range name {
		if r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r)) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "_%x_", r)
		}
	}
	return b.String()
}
