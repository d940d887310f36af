package kernel

// The real roots of f(x, t) = 0 for every value of the parameter t.
//
// On an interval of t where f keeps its degree in x and its number of distinct
// complex roots, the real roots move continuously, never meet, and keep their
// multiplicities (Collins, 1975). The degree can drop only where the leading
// coefficient vanishes. The number of roots can drop only where the last
// nonzero principal subresultant coefficient of f and f′ vanishes; that is the
// discriminant, unless the discriminant is 0 for every t. A root passes a mark
// r only where f(r, t) = 0, and if that holds for every t then one root stays
// on r and keeps the others off it. So the line of t is cut at the roots of
// these polynomials, and one value decides each piece.

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// A Table says where an equation's real roots lie for every value of its
// parameter. Only [Classify] makes one; the zero Table has no cases.
type Table struct {
	equation           expr.Relation
	unknown, parameter string
	marks, poles       []*big.Rat
	divides            bool // by a polynomial in the parameter
	cases              []Case
}

// A Case is a range of the parameter, and what holds throughout it.
type Case struct {
	From, To   End
	Undefined  bool    // the equation divides by zero
	Everywhere bool    // every x at which the equation is defined is a root
	Roots      []Place // otherwise the distinct real roots, from left to right
}

// An End bounds a range. Both ends of a single value are closed and equal.
type End struct {
	Value    roots.Real
	Closed   bool
	Infinite bool
}

// A Place says where a root lies.
type Place struct {
	Marks        int  // how many marks are less than the root
	At           bool // whether it equals the next mark
	Multiplicity int  // 0 if that is not the same throughout the case
}

// Equation returns the equation that was classified.
func (t Table) Equation() expr.Relation { return t.equation }

// Names returns the equation's unknown and its parameter.
func (t Table) Names() (unknown, parameter string) { return t.unknown, t.parameter }

// Marks returns the distinct marks in rising order.
func (t Table) Marks() []*big.Rat { return risingCopy(t.marks) }

// Poles returns the values of the unknown at which the equation is undefined,
// in rising order, and whether it also divides by a polynomial in the parameter.
func (t Table) Poles() (values []*big.Rat, byParameter bool) { return risingCopy(t.poles), t.divides }

// Cases returns ranges that cover the parameter's line, in rising order. No
// two neighbours have the same number of roots in the same places.
func (t Table) Cases() []Case {
	cases := slices.Clone(t.cases)
	for i := range cases {
		cases[i].Roots = slices.Clone(cases[i].Roots)
	}
	return cases
}

// Classify counts the real roots of an equation in one unknown for every value
// of a parameter, and places them among the marks. The equation may divide by
// a polynomial in the parameter, or by one in the unknown whose real roots are
// rational.
func Classify(ctx context.Context, equation expr.Relation, parameter string, marks []*big.Rat) (Table, error) {
	if slices.Contains(marks, nil) {
		return Table{}, fmt.Errorf("a mark is nil")
	}
	q, err := readFamily(ctx, equation, parameter)
	if err != nil {
		return Table{}, err
	}
	table := Table{equation: equation, unknown: q.unknown, parameter: parameter, marks: risingCopy(marks), poles: q.poles, divides: len(q.divisors) > 0}
	fences := risingCopy(slices.Concat(marks, q.poles))
	points, err := testPoints(ctx, q, fences)
	if err != nil {
		return Table{}, err
	}
	for i, t := range points {
		c, err := q.caseAt(ctx, t, fences, table.marks)
		if err != nil {
			return Table{}, err
		}
		c.From, c.To = endOf(points, i, -1), endOf(points, i, +1)
		table.extend(c)
	}
	return table, nil
}

// testPoints returns [roots.Around] the values at which anything can change.
func testPoints(ctx context.Context, q parametric, fences []*big.Rat) ([]roots.Real, error) {
	critical := slices.Clone(q.divisors)
	if len(q.f) > 0 {
		s := genericSetting(ctx)
		_, h := s.sturm(q.f)
		if s.err != nil {
			return nil, s.err
		}
		critical = append(critical, q.f.lead(), h)
	}
	for _, r := range fences {
		critical = append(critical, q.f.atX(r))
	}
	cuts, err := roots.OfAny(ctx, critical...)
	if err != nil {
		return nil, err
	}
	return roots.Around(ctx, cuts)
}

// extend appends a case, or joins it to the last one if they say the same.
func (t *Table) extend(c Case) {
	if len(t.cases) > 0 {
		last := &t.cases[len(t.cases)-1]
		samePlace := func(a, b Place) bool { return a.Marks == b.Marks && a.At == b.At }
		if last.Undefined == c.Undefined && last.Everywhere == c.Everywhere && slices.EqualFunc(last.Roots, c.Roots, samePlace) {
			last.To = c.To
			for i, root := range c.Roots {
				if last.Roots[i].Multiplicity != root.Multiplicity {
					last.Roots[i].Multiplicity = 0
				}
			}
			return
		}
	}
	t.cases = append(t.cases, c)
}

// risingCopy returns copies of the distinct values, in rising order.
func risingCopy(values []*big.Rat) []*big.Rat {
	list := make([]*big.Rat, len(values))
	for i, r := range values {
		list[i] = new(big.Rat).Set(r)
	}
	slices.SortFunc(list, (*big.Rat).Cmp)
	return slices.CompactFunc(list, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 })
}
