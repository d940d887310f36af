package coq

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

var (
	errInequality = errors.New("it is an inequality beyond linear arithmetic")
	errScope      = errors.New("it holds only for integers, or where a symbolic power or a sum is defined")
	errNoIdentity = errors.New("it needs more than ring arithmetic, such as the sign of a root")
)

// export returns the statement and the proof of a fact.
func export(f kernel.Fact) (string, error) {
	var t translator
	claim := f.Relation()
	left, right := t.term(claim.Left), t.term(claim.Right)
	if t.err != nil {
		return "", t.err
	}
	if claim.Op == expr.Equal {
		if lemma, ok := t.identity(left, right, nil); ok {
			return lemma, nil
		}
		if lemma, ok := t.identity(left, right, f.Assumptions()); ok {
			return lemma, nil
		}
	}
	if lemma, ok := linear(f); ok {
		return lemma, nil
	}
	switch {
	case t.err != nil:
		return "", t.err
	case f.Scope().Integers != nil || f.Scope().Defined != nil:
		return "", errScope
	case claim.Op != expr.Equal:
		return "", errInequality
	}
	return "", errNoIdentity
}

func statement(names, parts []string) string {
	head := ""
	if len(names) > 0 {
		head = " forall " + strings.Join(names, " ") + " : R,"
	}
	return head + "\n  " + strings.Join(parts, " ->\n  ")
}

var comparisons = map[expr.Op]string{
	expr.Equal: " = ", expr.NotEqual: " <> ", expr.Less: " < ", expr.LessEqual: " <= ", expr.Greater: " > ", expr.GreaterEqual: " >= ",
}

// linear exports a fact whose claim and scope are all linear over the reals,
// which lra decides. It is known to succeed only if nothing of the scope is left out.
func linear(f kernel.Fact) (string, bool) {
	scope := f.Scope()
	if scope.Integers != nil || scope.Defined != nil {
		return "", false
	}
	var t translator
	var parts, names []string
	for _, r := range slices.Concat(scope.Assumptions, scope.Conditions, []expr.Relation{f.Relation()}) {
		left, right := t.term(r.Left), t.term(r.Right)
		for _, monomial := range left.value.Sub(right.value).Terms() {
			if v := monomial.Vars(); len(v) > 1 || len(v) == 1 && monomial.Degree(v[0]) > 1 {
				return "", false
			}
		}
		if comparisons[r.Op] == "" {
			return "", false
		}
		parts = append(parts, left.real+comparisons[r.Op]+right.real)
	}
	for _, s := range t.symbols {
		if s.definition != nil {
			return "", false
		}
		names = append(names, s.name)
	}
	return statement(names, parts) + ".\nProof. intros. lra. Qed.\n", t.err == nil
}

// identity exports left = right, using the equations among the assumptions.
func (t *translator) identity(left, right term, assumptions []expr.Relation) (string, bool) {
	var hypotheses, definitions []equation
	for _, r := range assumptions {
		trial := *t
		trial.symbols = slices.Clone(t.symbols)
		h := equation{left: trial.term(r.Left), right: trial.term(r.Right)}
		if r.Op == expr.Equal && trial.err == nil && len(pivots(h.left.value.Sub(h.right.value))) > 0 {
			*t, hypotheses = trial, append(hypotheses, h)
		}
	}
	for _, s := range t.symbols {
		if s.definition != nil {
			definitions = append(definitions, *s.definition)
		}
	}
	equations, ok := certify(left.value.Sub(right.value), hypotheses, definitions)
	if !ok {
		return "", false
	}
	lemma := t.prove(left, right, equations, len(hypotheses))
	return lemma, t.divisorBits <= maxDivisorBits
}

// prove writes the lemma. The first few equations are the step's hypotheses,
// and the others define its symbols.
func (t *translator) prove(left, right term, equations []*equation, hypotheses int) string {
	var names, defined, given, labels []string // of the lemma
	var coreGiven, coreLabels, values, proofs []string
	var cancel, combination []string
	vanish := "reflexivity"
	for _, s := range t.symbols {
		if s.definition != nil {
			defined, values = append(defined, s.name), append(values, argument(s.real))
		} else {
			names = append(names, s.name)
		}
	}
	for i, e := range equations {
		label, used := fmt.Sprintf("H%d", i), fmt.Sprintf("E%d", i)
		s := t.symbols[e.pivot]
		if i >= hypotheses && s.divisor != nil {
			nonzero := fmt.Sprintf("D%d", i)
			coreGiven, coreLabels = append(coreGiven, s.divisor.abstract+" <> 0"), append(coreLabels, nonzero)
			proofs = append(proofs, label)
			cancel = append(cancel, strings.Repeat(" apply (cancel _ _ "+nonzero+").", e.cancels))
		}
		switch {
		case i < hypotheses:
			given, labels, proofs = append(given, e.left.real+" = "+e.right.real), append(labels, label), append(proofs, label)
		case s.condition != "":
			given, labels, proofs = append(given, s.condition), append(labels, label), append(proofs, "("+s.proof+" "+label+")")
		default:
			proofs = append(proofs, "("+s.proof+")")
		}
		coreGiven, coreLabels = append(coreGiven, e.left.abstract+" = "+e.right.abstract), append(coreLabels, used)
		if !e.cofactor.IsZero() {
			combination = append(combination, fmt.Sprintf("(%s) * (%s)", t.polynomial(e.cofactor), binary(e.left, " - ", e.right, sums, e.cofactor).abstract))
			vanish = "apply (vanish _ _ _ _ " + used + "); " + vanish // the last term goes first
		}
	}
	head := statement(names, append(given, left.real+" = "+right.real)) + ".\n"
	tactic := "ring"
	if t.divisorBits > 0 {
		tactic = "field"
	}
	if len(combination) == 0 && len(defined) == 0 {
		return head + "Proof. intros. " + tactic + ". Qed.\n"
	}
	core := fmt.Sprintf("  apply Rminus_diag_uniq.%s\n  transitivity (%s).\n  - %s.\n  - %s.\n",
		strings.Join(cancel, ""), strings.Join(append([]string{"0"}, combination...), "\n    + "), tactic, vanish)
	intros := func(lists ...[]string) string {
		return "  " + strings.Join(append([]string{"intros"}, slices.Concat(lists...)...), " ") + ".\n"
	}
	if len(defined) == 0 {
		return head + "Proof.\n" + intros(names, coreLabels) + core + "Qed.\n"
	}
	general := statement(defined, append(coreGiven, left.abstract+" = "+right.abstract))
	return fmt.Sprintf("%sProof.\n%s  enough (general :%s)\n  by exact (general %s).\n%s%sQed.\n",
		head, intros(names, labels), general, strings.Join(append(values, proofs...), " "), intros(defined, coreLabels), core)
}
