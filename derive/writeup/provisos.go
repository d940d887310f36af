package writeup

import (
	"context"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// StepOf returns f as a step whose reader has been told some of its assumptions
// and integers, and so knows every condition that follows from the assumptions.
func StepOf(ctx context.Context, f kernel.Fact, told kernel.Scope) Step {
	scope := f.Scope()
	follows := func(r expr.Relation) bool {
		return gate.Follows(ctx, kernel.Claim{Relation: r, Assume: scope.Assumptions, Integers: f.Claim().Integers})
	}
	told.Conditions = slices.DeleteFunc(scope.Conditions, func(r expr.Relation) bool { return !follows(r) })
	told.Defined = slices.DeleteFunc(scope.Defined, func(e expr.Expr) bool { return !follows(expr.Relation{Left: e, Op: expr.AnySign}) })
	return Step{Fact: f, Known: told}
}

// InProse returns steps as text, followed by any provisos in brackets.
func InProse(steps ...Step) Text {
	var facts Checked
	for _, s := range steps {
		facts = append(facts, s.Fact)
	}
	if clauses := Provisos(steps...); clauses != nil {
		return slices.Concat(Text{facts}, Words(" ("), Join(clauses, "; "), Words(")"))
	}
	return Text{facts}
}

// Unstated returns the part of the fact's scope that is not known to the reader.
func (s Step) Unstated() kernel.Scope {
	scope, known := s.Fact.Scope(), slices.Concat(s.Known.Assumptions, s.Known.Conditions)
	return kernel.Scope{
		Assumptions: without(scope.Assumptions, known), Conditions: without(scope.Conditions, known),
		Integers: without(scope.Integers, s.Known.Integers), Defined: without(scope.Defined, s.Known.Defined),
	}
}

type formulaOrRelation[T any] interface{ Equal(T) bool }

func without[T formulaOrRelation[T]](list, unwanted []T) []T {
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool { return slices.ContainsFunc(unwanted, item.Equal) })
}

func union[T formulaOrRelation[T]](list, more []T) []T {
	for _, item := range more {
		if !slices.ContainsFunc(list, item.Equal) {
			list = append(list, item)
		}
	}
	return list
}

// Provisos says in words what the steps take for granted and the reader does
// not know, in clauses such as "assuming y > 0" and "defined where x ≠ 0".
func Provisos(steps ...Step) (clauses []Text) {
	var all kernel.Scope
	for _, step := range steps {
		s := step.Unstated()
		all.Assumptions, all.Conditions = union(all.Assumptions, s.Assumptions), union(all.Conditions, s.Conditions)
		all.Integers, all.Defined = union(all.Integers, s.Integers), union(all.Defined, s.Defined)
	}
	add := func(before string, items []Text, after string) {
		if len(items) > 0 {
			clauses = append(clauses, slices.Concat(Words(before), Join(items, ", "), Words(after)))
		}
	}
	add("assuming ", eachStated(all.Assumptions), "")
	add("defined where ", eachStated(without(all.Conditions, all.Assumptions)), "")
	add("for integer ", eachMath(all.Integers), "")
	if len(all.Defined) == 1 {
		add("where ", eachMath(all.Defined), " is defined")
	} else {
		add("where ", eachMath(all.Defined), " are defined")
	}
	return clauses
}

func eachStated(relations []expr.Relation) (texts []Text) {
	for _, r := range relations {
		texts = append(texts, Stated(r))
	}
	return texts
}

func eachMath(formulas []expr.Expr) (texts []Text) {
	for _, e := range formulas {
		texts = append(texts, Math(e))
	}
	return texts
}
