// Package logic puts statements into normal forms. It looks at "and" and "or"
// only, and never inside a relation.
package logic

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly/expr"
)

// MaxCases is how many cases, or clauses, a statement may make.
const MaxCases = 256

// ErrCases is the error past [MaxCases].
var ErrCases = fmt.Errorf(`%w: "and" and "or" make more than %d cases`, expr.ErrLimit, MaxCases)

// Split returns the relations that s asserts outright, and its other parts,
// each of which offers alternatives.
func Split(s expr.Statement) (outright []expr.Relation, either []expr.Statement) {
	if s.Or && len(s.Chain) == 0 {
		return nil, []expr.Statement{s}
	}
	outright = slices.Clone(s.Chain)
	for _, part := range s.Parts {
		more, others := Split(part)
		outright, either = append(outright, more...), append(either, others...)
	}
	return outright, either
}

// Cases returns the disjunctive form: s holds exactly where all of some case does.
func Cases(s expr.Statement) ([][]expr.Relation, error) { return distribute(s, true) }

// Clauses returns the conjunctive form: s holds exactly where some relation of each clause does.
func Clauses(s expr.Statement) ([][]expr.Relation, error) { return distribute(s, false) }

// distribute returns s as groups of relations. The groups are joined by "or" and
// their relations by "and", or else the other way round.
func distribute(s expr.Statement, outerOr bool) (groups [][]expr.Relation, err error) {
	var parts [][][]expr.Relation
	for _, link := range s.Chain {
		parts = append(parts, [][]expr.Relation{{link}})
	}
	for _, part := range s.Parts {
		inner, err := distribute(part, outerOr)
		if err != nil {
			return nil, err
		}
		parts = append(parts, inner)
	}
	if isOr := s.Or && len(s.Chain) == 0; isOr == outerOr {
		if groups = slices.Concat(parts...); len(groups) > MaxCases {
			return nil, ErrCases
		}
		return groups, nil
	}
	groups = [][]expr.Relation{nil}
	for _, part := range parts {
		if len(groups)*len(part) > MaxCases {
			return nil, ErrCases
		}
		var product [][]expr.Relation
		for _, a := range groups {
			for _, b := range part {
				product = append(product, union(a, b))
			}
		}
		groups = product
	}
	return groups, nil
}

func union(a, b []expr.Relation) []expr.Relation {
	return slices.Concat(a, slices.DeleteFunc(slices.Clone(b), func(r expr.Relation) bool { return slices.ContainsFunc(a, r.Equal) }))
}

// Not returns the relation that holds where r is defined and fails.
func Not(r expr.Relation) expr.Relation {
	return expr.Relation{Left: r.Left, Op: r.Op.Not(), Right: r.Right}
}
