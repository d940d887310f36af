// Package outline finds what the kernel needs to count the roots of an equation with
// symbolic exponents: a function whose values the parameter runs through, the points where
// it turns, and their order. It judges by one sample of the exponents, and is not trusted.
package outline

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/internal/powersum"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// A Problem is an equation, with the marks among which to place its roots.
// Neither they nor the assumptions have the unknown or the parameter.
type Problem struct {
	Equation           expr.Relation
	Unknown, Parameter string
	Marks              []expr.Expr
	powersum.Reader

	// Names for the function, unless it has one, and for a second value of the unknown.
	Function, Second string
}

// An Error says why no table was found under some assumptions.
type Error struct {
	Assume []expr.Relation
	Reason string
}

func (e Error) Error() string { return e.Reason }

// Tables returns one table, or one for each parity that the assumptions allow, if that matters.
// If there is none for some, the error is an [Error].
func Tables(ctx context.Context, p Problem) (tables []kernel.BranchTable, err error) {
	s := &search{ctx: ctx, Problem: p, x: expr.Var(p.Unknown)}
	if s.sample, err = s.typical(); err != nil {
		return nil, err
	}
	o := s.separated()
	_, s.centre, _ = s.Centre(ctx, s.f, s.Unknown)
	if s.side(right); s.err != nil {
		return nil, s.err
	}
	parity, matters := s.parity()
	if !matters {
		table, err := s.table(o)
		return []kernel.BranchTable{table}, err
	}
	for _, value := range []int64{1, -1} {
		p.Assume = append(slices.Clip(s.Assume), expr.Relation{Left: parity, Op: expr.Equal, Right: expr.Int(value)})
		if gate.Contradictory(ctx, p.Assume, p.Integers) {
			continue
		}
		more, err := Tables(ctx, p)
		if err != nil {
			return nil, err
		}
		tables = append(tables, more...)
	}
	return tables, nil
}

// A search is for the table of one parity. Its first error sticks.
type search struct {
	Problem
	ctx    context.Context
	x, f   expr.Expr
	centre expr.Expr // f is a sum of powers of x less this
	sample exact.Point
	err    error
}

func (s *search) fail(format string, args ...any) error {
	if s.err == nil {
		s.err = s.ctx.Err()
	}
	if s.err == nil {
		s.err = Error{s.Assume, fmt.Sprintf(format, args...)}
	}
	return s.err
}

// maxFirstValue bounds where an integer starts, as an induction multiplies out that power.
const maxFirstValue = 1000

// typical returns values of the other letters that meet the assumptions. The
// integers are not small and no letter is 0 if that can be, since those are often exceptions.
func (s *search) typical() (exact.Point, error) {
	const notSmall = 6
	given := slices.Clone(s.Assume)
	for _, name := range expr.Add(append(slices.Clip(s.Marks), s.Equation.Difference())...).Variables() {
		if name != s.Unknown && name != s.Parameter {
			given = append(given, expr.Relation{Left: expr.Var(name), Op: expr.AnySign})
		}
	}
	large := slices.Clone(given)
	for _, name := range s.Integers {
		large = append(large, expr.Relation{Left: expr.Var(name), Op: expr.GreaterEqual, Right: expr.Int(notSmall)})
	}
	general := slices.Clone(large)
	for i, r := range general {
		if r.Op == expr.AnySign {
			general[i].Op = expr.NotEqual
		}
	}
	for _, relations := range [][]expr.Relation{general, large, given} {
		at, err := gate.Point(s.ctx, relations, s.Integers, points.Thorough)
		if err != nil {
			continue
		}
		for _, name := range s.Integers {
			if math.Abs(at[name].Float64()) > maxFirstValue {
				return nil, s.fail("the values of %s start past %d, where a first one is too costly to check: assume a lower bound that is smaller", name, maxFirstValue)
			}
		}
		return at.Exact(), nil
	}
	return nil, s.fail("no values were found that meet the assumptions")
}

// parity returns a power of −1 that has no value yet, and that the equation has or that the
// function depends on left of its centre.
func (s *search) parity() (expr.Expr, bool) {
	signs := []expr.Expr{s.Equation.Difference()}
	for _, t := range s.side(right) {
		signs = append(signs, s.Simplified(s.ctx, expr.Pow(expr.Int(-1), t.Exponent)))
	}
	for e := range expr.Add(signs...).All() {
		if e.Kind() != expr.KindPow || !e.Arg(0).Equal(expr.Int(-1)) {
			continue
		}
		for _, name := range e.Arg(1).Variables() {
			if parity := expr.Pow(expr.Int(-1), expr.Var(name)); s.Simplified(s.ctx, parity).Has(name) {
				return parity, true
			}
		}
	}
	return expr.Expr{}, false
}

// compare returns the sign of a − b at the sample.
func (s *search) compare(a, b expr.Expr) int {
	value, err := exact.Eval(s.ctx, expr.Sub(a, b), s.sample)
	sign := 0
	if err == nil {
		sign, err = value.Sign(s.ctx)
	}
	if err != nil {
		s.fail("%s and %s could not be compared", a, b)
	}
	return sign
}

// sorted returns formulas in rising order. Of equal ones it keeps the first.
func (s *search) sorted(es []expr.Expr) []expr.Expr {
	es = slices.Clone(es)
	slices.SortStableFunc(es, s.compare)
	return slices.CompactFunc(es, func(a, b expr.Expr) bool {
		return s.compare(a, b) == 0 && s.Simplified(s.ctx, expr.Sub(a, b)).Equal(expr.Int(0))
	})
}

// at returns the value of the function.
func (s *search) at(point expr.Expr) expr.Expr {
	return s.f.Substitute(map[string]expr.Expr{s.Unknown: point})
}

// table completes an outline, and hands it to the kernel.
func (s *search) table(o kernel.Outline) (kernel.BranchTable, error) {
	var turns, levels []expr.Expr
	o.Branches, turns = s.branches()
	all := s.sorted(slices.Concat(s.Marks, turns))
	for _, point := range all {
		levels = append(levels, s.Simplified(s.ctx, expr.Div(s.at(point), o.Scale)))
	}
	o.Levels = s.sorted(levels)
	for i, point := range all {
		level := slices.IndexFunc(o.Levels, func(l expr.Expr) bool { return s.compare(l, levels[i]) == 0 })
		o.Points = append(o.Points, kernel.OutlinePoint{At: point, Level: level})
	}
	if s.err != nil {
		return kernel.BranchTable{}, s.err
	}
	table, err := kernel.ClassifyBranches(s.ctx, o, s.prove)
	if err != nil {
		return table, s.fail("%v", err)
	}
	return table, nil
}

// An unproved is the error for a premise, with a counterexample if one was found.
type unproved struct {
	claim kernel.Claim
	at    string
}

func (u unproved) Error() string {
	needed := u.claim.Relation.Map(expr.Expr.Unfold)
	if u.at != "" {
		return fmt.Sprintf("the table needs %s, which fails at %s", needed, u.at)
	}
	return fmt.Sprintf("the table needs %s, for which no proof was found", needed)
}

// prove is the kernel's prover. Its error is an [unproved].
func (s *search) prove(c kernel.Claim) (kernel.Fact, error) {
	fact, err := gate.Prove(s.ctx, c)
	if err == nil || errors.Is(err, s.ctx.Err()) {
		return fact, err
	}
	at, _ := gate.Counterexample(s.ctx, c, points.Thorough)
	var values []string
	for _, name := range slices.Sorted(maps.Keys(at)) {
		if r, ok := at[name].Rat(); ok {
			values = append(values, name+" = "+r.RatString())
		} else {
			values = append(values, fmt.Sprintf("%s ≈ %.6g", name, at[name].Float64()))
		}
	}
	return fact, unproved{c, strings.Join(values, ", ")}
}
