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

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// A Table says where an equation's real roots lie for every value of its
// parameter. Only [Classify] makes one; the zero Table has no cases.
type Table struct {
	equation           expr.Relation
	unknown, parameter string
	marks              []*big.Rat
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
	table := Table{equation: equation, unknown: q.unknown, parameter: parameter, marks: risingCopy(marks)}
	fences := risingCopy(slices.Concat(marks, q.poles))
	cuts, err := cutPoints(ctx, q, fences)
	if err != nil {
		return Table{}, err
	}
	decide := func(from, to End, t roots.Real) error {
		c, err := q.caseAt(ctx, t, fences, table.marks)
		c.From, c.To = from, to
		table.extend(c)
		return err
	}
	from := End{Infinite: true}
	for _, to := range append(cuts, End{Infinite: true}) {
		t, err := valueInside(ctx, from, to)
		if err == nil {
			err = decide(from, to, roots.FromRat(t))
		}
		if point := (End{Value: to.Value, Closed: true}); err == nil && !to.Infinite {
			err = decide(point, point, to.Value)
		}
		if err != nil {
			return Table{}, err
		}
		from = to
	}
	return table, nil
}

// cutPoints returns, rising and open, the values at which anything can change.
func cutPoints(ctx context.Context, q parametric, fences []*big.Rat) ([]End, error) {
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
	var cuts []End
	for _, p := range slices.DeleteFunc(critical, poly.Poly.IsZero) {
		found, err := roots.Find(ctx, p)
		for _, root := range found {
			at, known := slices.BinarySearchFunc(cuts, root.Real, func(cut End, x roots.Real) (side int) {
				if err == nil {
					side, err = cut.Value.Cmp(ctx, x)
				}
				return side
			})
			if !known {
				cuts = slices.Insert(cuts, at, End{Value: root.Real})
			}
		}
		if err != nil {
			return nil, err
		}
	}
	return cuts, nil
}

// valueInside returns a rational strictly between two ends.
func valueInside(ctx context.Context, from, to End) (*big.Rat, error) {
	var low, high *big.Rat
	switch {
	case !from.Infinite && !to.Infinite:
		return roots.Between(ctx, from.Value, to.Value)
	case !from.Infinite:
		_, low = from.Value.Bounds()
	case !to.Infinite:
		high, _ = to.Value.Bounds()
	}
	return splitGap(low, high), nil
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
