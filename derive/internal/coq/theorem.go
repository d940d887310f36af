package coq

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/logic"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// theoremOf returns all that a fact says.
func theoremOf(f kernel.Fact) writeup.Theorem {
	return writeup.Theorem{Claim: f.Relation().Statement(), Assume: f.Claim().Assume, Facts: []kernel.Fact{f}}
}

// asTyped states a theorem with its integers, all its assumptions, and then all that its
// formulas need in order to have values. A condition on numbers is proved, and not assumed.
func (s *script) asTyped(t writeup.Theorem) *lemma {
	domain := kernel.Claim{Assume: slices.Clone(t.Assume)}
	for _, r := range t.Claim.Relations() {
		domain.Assume = append(domain.Assume, expr.Relation{Left: r.Left, Op: expr.AnySign, Right: r.Right})
	}
	for _, f := range t.Facts {
		domain.Integers = append(domain.Integers, f.Claim().Integers...)
	}
	for _, name := range expr.AllOf(t.Either...).Variables() {
		domain.Assume = append(domain.Assume, expr.Relation{Left: expr.Var(name), Op: expr.AnySign})
	}
	isAssumed := func(h hypothesis) bool {
		return slices.ContainsFunc(t.Assume, func(a expr.Relation) bool { return holds(a).equal(h) })
	}
	stated := slices.DeleteFunc(hypothesesOf(domain), func(h hypothesis) bool { return isAboutNumbers(h) && !isAssumed(h) })
	top := s.open(domain, stated)
	names := top.needs(stated...)
	conclusion := statementText(t.Claim, relation)
	for _, either := range slices.Backward(t.Either) {
		conclusion = statementText(either, top.definedAndTrue) + " ->\n  " + conclusion
	}
	var tactics []string
	if len(t.Either) == 0 && len(t.Claim.Parts) == 0 {
		tactics = top.linkByLink(t.Facts)
	} else {
		tactics = top.byLogic(t.Facts)
	}
	return &lemma{text: statement(top.variables, stated, conclusion) + top.proofText(top.variables, names, tactics), uses: top.uses}
}

func isAboutNumbers(h hypothesis) bool { return len(h.whole().Variables()) == 0 }

// unstated returns the conditions of r that are not known here.
func (s scope) unstated(r expr.Relation) []hypothesis {
	return slices.DeleteFunc(conditions(r.Difference(), s.integers), func(h hypothesis) bool {
		return isAboutNumbers(h) || slices.ContainsFunc(s.stated, h.equal)
	})
}

// definedAndTrue writes an alternative of an assumption, which may have a value where others have none.
func (s scope) definedAndTrue(r expr.Relation) string {
	var parts []string
	for _, h := range s.unstated(r) {
		if parts = append(parts, h.String()); len(h.either) > 1 && h.over == nil {
			parts[len(parts)-1] = "(" + h.String() + ")"
		}
	}
	if parts == nil {
		return relation(r)
	}
	return "(" + strings.Join(append(parts, relation(r)), ` /\ `) + ")"
}

func statementText(s expr.Statement, write func(expr.Relation) string) string {
	var parts []string
	for _, r := range s.Chain {
		parts = append(parts, write(r))
	}
	for _, part := range s.Parts {
		text := statementText(part, write)
		if len(part.Chain) != 1 {
			text = "(" + text + ")"
		}
		parts = append(parts, text)
	}
	if s.Or && len(s.Chain) == 0 {
		return strings.Join(parts, ` \/ `)
	}
	return strings.Join(parts, ` /\ `)
}

func (s scope) linkByLink(facts []kernel.Fact) []string {
	proof := s.use(last(facts, 1), nil)
	for _, f := range slices.Backward(facts[:len(facts)-1]) {
		proof = call("conj", s.use(f, nil), proof)
	}
	return []string{"exact " + proof}
}

// byLogic puts together the facts for each clause in each case. Each is an implication between
// the relations of the statement and their denials, so what is left is propositional.
func (s scope) byLogic(facts []kernel.Fact) (tactics []string) {
	for _, f := range facts {
		var extra []hypothesis
		for _, a := range f.Claim().Assume {
			if h := holds(a); a.Op != expr.AnySign && !slices.ContainsFunc(s.stated, h.equal) {
				extra = adjoin(adjoin(extra, s.unstated(a)...), h)
				decided := fmt.Sprintf(`assert (%s \/ %s) by exact (by_cases %s %s %s (@or_introl _ _) (@or_intror _ _))`,
					h, relation(logic.Not(a)), signs(a.Op), operand(a.Left), operand(a.Right))
				if !slices.Contains(tactics, decided) {
					tactics = append(tactics, decided)
				}
			}
		}
		proof := s.supposing(extra, func(s scope) string { return s.use(f, nil) })
		tactics = append(tactics, fmt.Sprintf("assert (%s) by exact %s", implication(extra, relation(f.Relation())), proof))
	}
	return append(tactics, "tauto")
}
