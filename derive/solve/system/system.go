// Package system solves several relations in several unknowns at once: linear equations by
// elimination, and any others that have finitely many solutions.
package system

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/logic"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// Limits on a system, and on those that its "or"s stand for.
const maxUnknowns, maxRelations, maxAlternatives = 50, 100, 64

// A Solution is all the real solutions of a system. It encodes as the JSON of the solve
// command. Only [Solve] makes a valid one.
type Solution struct {
	System    string   `json:"system"` // as it was read
	Unknowns  []string `json:"unknowns"`
	Solutions []Point  `json:"solutions"` // in rising order of the first unknown, and so on

	// Free are the unknowns that may take any value, if a linear system has infinitely many
	// solutions. There is then one Point, whose values are formulas in these.
	Free []string `json:"free,omitempty"`

	statement expr.Statement
	digits    int
	working   func(*writeup.Builder)
}

// A Point gives each unknown its value.
type Point map[string]Value

// A Value is a number, or a formula in the free unknowns, which has no decimal.
type Value struct {
	Decimal string `json:"decimal,omitempty"` // correctly rounded
	Rounded bool   `json:"rounded"`
	Exact   string `json:"exact,omitempty"`   // a closed form in plain text, if one is known
	RootOf  string `json:"root_of,omitempty"` // or else a polynomial of which it is a root

	form expr.Expr  // that Exact or RootOf spells
	real roots.Real // unless the system is linear
}

// Solve solves a system whose letters are all unknowns. Those in first are solved for before
// the others. For a system beyond its methods, the error is a [solve.UndecidedError].
func Solve(ctx context.Context, statement expr.Statement, digits int, first ...string) (Solution, error) {
	s := Solution{System: statement.String(), Unknowns: statement.Variables(), Solutions: []Point{}, statement: statement, digits: digits}
	if err := phrase.CheckDigits(digits); err != nil {
		return Solution{}, err
	}
	if len(s.Unknowns) > maxUnknowns || len(statement.Relations()) > maxRelations {
		return Solution{}, fmt.Errorf("%w: a system has at most %d unknowns and %d relations", expr.ErrLimit, maxUnknowns, maxRelations)
	}
	if err := gate.WellFormed(ctx, statement.Relations()); err != nil {
		return Solution{}, err
	}
	slices.SortFunc(s.Unknowns, inOrder(first))
	systems, err := alternatives(statement)
	if err != nil {
		return Solution{}, err
	}
	if len(systems) == 1 {
		if linear, ok := readLinear(ctx, systems[0], s.Unknowns); ok {
			own := s
			if err := linear.solve(&own); !errors.Is(err, errHiddenZero) {
				return own, err
			}
		}
	}
	if len(first) > 0 && len(first) < len(s.Unknowns) {
		return Solution{}, solve.UndecidedError{Reason: "other letters may stand in a system only as unknowns, or as terms of linear equations, and not as coefficients"}
	}
	if err := s.solveFinite(ctx, systems); err != nil {
		return Solution{}, err
	}
	return s, nil
}

// inOrder compares names: those in first as they are listed, and then the others alphabetically.
func inOrder(first []string) func(a, b string) int {
	rank := func(name string) int { return (slices.Index(first, name) + len(first) + 1) % (len(first) + 1) }
	return func(a, b string) int {
		stem, _, _ := strings.Cut(a, "_")
		other, _, _ := strings.Cut(b, "_")
		return cmp.Or(rank(a)-rank(b), strings.Compare(stem, other), len(a)-len(b), strings.Compare(a, b))
	}
}

// alternatives returns the lists of relations of which one has to hold as a whole.
func alternatives(s expr.Statement) ([][]expr.Relation, error) {
	all, err := logic.Cases(s)
	if err != nil || len(all) > maxAlternatives {
		return nil, fmt.Errorf(`%w: the "or"s of a system make at most %d cases`, expr.ErrLimit, maxAlternatives)
	}
	return all, nil
}

// describe writes out the value x of an unknown.
func describe(ctx context.Context, unknown string, x roots.Real, digits int) (Value, error) {
	d, err := solve.Describe(ctx, x, digits)
	v := Value{Decimal: d.Decimal, Rounded: d.Rounded, Exact: d.Exact, real: x, form: d.Formula()}
	if v.Exact == "" && err == nil {
		v.form = closed.Least(ctx, x).Expr(unknown)
		v.RootOf = v.form.String()
	}
	return v, err
}
