package coq

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/pieces"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// byRule returns the tactics that prove a fact's relation.
func (s scope) byRule(f kernel.Fact) []string {
	if last := f.Trace().Lemma; last != nil {
		return s.settle(f.Claim(), last)
	}
	return []string{"exact " + s.fromPremises(f)}
}

func (s scope) fromPremises(f kernel.Fact) string {
	premises := f.Premises()
	switch f.Rule() {
	case kernel.ByRuffini, kernel.ByEvaluation: // these compute what a normal form and its signs also show
		return s.use(must(pieces.Prove(s.ctx, f.Claim())), nil)
	case kernel.ByMonotony: // for the rest of what it says, see branch.go
		return s.use(last(premises, 1), nil)
	case kernel.ByCases:
		r := supposed(premises[0])
		return call("by_cases", signs(r.Op), operand(r.Left), operand(r.Right), s.inCase(premises[0]), s.inCase(premises[1]))
	case kernel.ByLemma:
		return s.thence(premises, func(s scope) string { return s.need(holds(supposed(last(premises, 1)))) })
	case kernel.ByInstance:
		others := append(slices.Clone(premises[:len(premises)-2]), last(premises, 1))
		return s.thence(others, func(s scope) string { return s.use(last(premises, 2), f.Values()) })
	case kernel.BySymmetry:
		return s.bySymmetry(f)
	case kernel.ByInduction:
		return s.byInduction(f)
	case kernel.ByContinuity:
		return s.byContinuity(f)
	case kernel.ByTelescoping, kernel.ByRecurrence, kernel.ByQuotients, kernel.BySplitting, kernel.ByTerms:
		return s.thence(premises, func(s scope) string { return s.aboutRange(f) })
	}
	panic(obstacle{fmt.Errorf("the prelude lacks the rule %q", f.Rule())})
}

// last returns the i-th premise from the end, counted from 1.
func last(premises []kernel.Fact, i int) kernel.Fact { return premises[len(premises)-i] }

// supposed returns the assumption that a rule added to a premise.
func supposed(premise kernel.Fact) expr.Relation { return premise.Claim().Assume[0] }

func (s scope) inCase(premise kernel.Fact) string {
	return s.supposing([]hypothesis{holds(supposed(premise))}, func(s scope) string { return s.use(premise, nil) })
}

// thence applies the last premise, which is the claim under one more assumption. That
// assumption is proved by prove, from the other premises.
func (s scope) thence(premises []kernel.Fact, prove func(scope) string) string {
	s = s.from(premises[:len(premises)-1])
	h, name, used := holds(supposed(last(premises, 1))), s.name("h"), false
	body := s.with(h, func() string {
		used = true
		return name
	}).use(last(premises, 1), nil)
	if !used {
		return body
	}
	return fmt.Sprintf("(let %s : %s :=\n    %s in\n    %s)", name, h, prove(s), body)
}

// bySymmetry finds the least variable by comparisons, and turns the cycle until that is first.
func (s scope) bySymmetry(f kernel.Fact) string {
	premises, turn := f.Premises(), f.Values()
	cycle := []string{supposed(last(premises, 1)).Left.Name()}
	var order []hypothesis
	for next := turn[cycle[0]]; next.Name() != cycle[0]; next = turn[next.Name()] {
		cycle, order = append(cycle, next.Name()), append(order, compared(expr.Var(cycle[0]), expr.LessEqual, next))
	}
	// The claim, with all its hypotheses, is a property of the variables of the cycle.
	property, turned, least := s.name("p"), s.name("h"), s.name("h")
	at := func(name string, turns int) string {
		return name + " " + strings.Join(identifiers(slices.Concat(cycle[turns:], cycle[:turns])), " ")
	}
	variables := strings.Join(identifiers(cycle), " ")
	stated := s.needs(s.stated...)
	general := func(names []string, body string) string {
		return abstraction(slices.Concat(identifiers(cycle), names), body)
	}
	there := s.name("h")
	fromImage := general(append([]string{there}, stated...), s.thence(premises[:len(premises)-1], func(s scope) string {
		var proofs []string
		for _, h := range s.stated {
			proofs = append(proofs, s.need(h.substitute(turn)))
		}
		return call(there, proofs...)
	}))
	ordered := general(nil, s.supposing(order, func(s scope) string { return abstraction(stated, s.use(last(premises, 1), nil)) }))
	found := s.leastOf(cycle, 0, []string{""}, func(first int, below []string) string {
		proof := call(at(least, first), slices.Concat(below[first+1:], below[:first])...)
		for turns := first - 1; turns >= 0; turns-- {
			proof = call(at(turned, turns), proof)
		}
		return proof
	})
	return fmt.Sprintf("(let %s := fun %s : R => %s in\n    let %s : forall %s, %s -> %s := %s in\n    let %s : forall %s, %s := %s in\n    %s)",
		property, variables, implication(s.stated, relation(f.Relation())),
		turned, variables, at(property, 1), at(property, 0), fromImage,
		least, variables, implication(order, at(property, 0)), ordered,
		call(fmt.Sprintf("(%s : %s)", found, at(property, 0)), stated...))
}

// leastOf compares the least variable so far with the next. below has, for each variable
// so far, the proof that the least is at most that.
func (s scope) leastOf(cycle []string, least int, below []string, then func(least int, below []string) string) string {
	next := len(below)
	if next == len(cycle) {
		return then(least, below)
	}
	name := s.name("h")
	lower := make([]string, next+1)
	for i, proof := range below {
		if lower[i] = call("Rlt_le _ _", name); i != least {
			lower[i] = call("Rle_trans _ _ _", lower[i], proof)
		}
	}
	return call("by_cases LE", identifier(cycle[least]), identifier(cycle[next]),
		abstraction([]string{name}, s.leastOf(cycle, least, append(slices.Clip(below), name), then)),
		abstraction([]string{name}, s.leastOf(cycle, next, lower, then)))
}
