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

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/poly/expr"
)

const prelude = `Require Import Reals Lra.
Open Scope R_scope.
`

// helpers serve the proofs by certificate.
const helpers = `
Lemma cancel : forall d e : R, d <> 0 -> d * e = 0 -> e = 0.
Proof. intros d e Hd H. destruct (Rmult_integral _ _ H); [contradiction | assumption]. Qed.

Lemma vanish : forall s q a b : R, a = b -> s = 0 -> s + q * (a - b) = 0.
Proof. intros s q a b -> ->. ring. Qed.
`

// Script returns the script for the steps and their substeps.
func Script(title string, steps []derive.Step) string {
	var body strings.Builder
	total, exported := 0, 0
	seen := map[string]bool{}
	var write func([]derive.Step)
	write = func(steps []derive.Step) {
		for _, s := range steps {
			write(s.Substeps)
			claim := s.Fact.Relation()
			key := fmt.Sprint(claim.Map(expr.Expr.Unfold), s.Fact.Assumptions())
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
	if strings.Contains(body.String(), "(vanish ") {
		head += helpers
	}
	return fmt.Sprintf(`(* %s

   Coq proves %d of the %d steps again; each of the others is listed with the
   reason. Defined names are written out. A root or an absolute value is a
   variable with its defining equation. Check with: coqc FILE.v *)

%s%s`, comment(title), exported, total, head, body.String())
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
