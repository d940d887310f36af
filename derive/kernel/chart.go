package kernel

// The signs of formulas in one real unknown, and the solutions of a statement about
// them. Both come from the cuts of line.go, as [Goal.Line] does for a proof.

import (
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// A Chart gives the signs of some formulas at every real value of their unknown.
// Only [NewChart] makes one.
type Chart struct {
	points []roots.Real
	signs  [][]expr.Op // by point, and then by formula
}

// Points returns, as [roots.Around] does, the values at which a sign changes and one
// value in each piece between them. That value stands for its whole piece.
func (c Chart) Points() []roots.Real { return slices.Clone(c.points) }

// Signs returns the sign of each formula at point i. It is the empty set of signs
// where a formula is undefined.
func (c Chart) Signs(i int) []expr.Op {
	if i < 0 || i >= len(c.signs) {
		return nil
	}
	return slices.Clone(c.signs[i])
}

// NewChart makes the chart of formulas that have no variable but the unknown. They may
// hold fractions, radicals and absolute values.
func NewChart(ctx context.Context, unknown string, formulas ...expr.Expr) (Chart, error) {
	lines := make([]signLine, len(formulas))
	var cuts []roots.Real
	for i, e := range formulas {
		var err error
		if lines[i], err = lineOf(ctx, unknown, e); err != nil {
			return Chart{}, err
		}
		cuts = append(cuts, lines[i].cuts...)
	}
	points, err := roots.Around(ctx, cuts)
	if err != nil {
		return Chart{}, err
	}
	c := Chart{points, make([][]expr.Op, len(points))}
	for _, line := range lines {
		passed := 0 // of the line's own cuts
		for i, point := range points {
			own := 2 * passed
			if i%2 == 1 && passed < len(line.cuts) {
				if order, err := point.Cmp(ctx, line.cuts[passed]); err != nil {
					return Chart{}, err
				} else if order == 0 {
					own, passed = own+1, passed+1
				}
			}
			c.signs[i] = append(c.signs[i], line.signs[own])
		}
	}
	return c, nil
}

// A signLine is the signs of one formula: before the first cut, at it, after it, and so on.
type signLine struct {
	cuts  []roots.Real
	signs []expr.Op
}

func lineOf(ctx context.Context, unknown string, e expr.Expr) (line signLine, err error) {
	g, err := Open(ctx, Claim{Relation: expr.Relation{Left: e, Op: expr.Less}})
	if err != nil {
		return line, err
	}
	if err := g.requireAlgebraic(unknown); err != nil {
		return line, err
	}
	polys := []multi.Poly{g.Target()}
	for _, l := range g.given {
		polys = append(polys, l.poly)
	}
	points, err := g.Samples(polys...)
	if err != nil {
		return line, err
	}
	signs := make([]expr.Op, len(points))
	for i := 0; i < len(points) && err == nil; i += 2 {
		signs[i], err = g.signOrNone(polys[0], points[i])
	}
	for i := 1; i < len(points) && err == nil; i += 2 {
		p := polys[0]
		if signs[i-1]|signs[i+1] == expr.NotEqual {
			p = multi.Poly{} // it is continuous, so it is 0 here, which is slow to see from its value
		}
		signs[i], err = g.signOrNone(p, points[i])
	}
	if err != nil {
		return line, err
	}
	line.signs = signs[:1:1]
	for i := 1; i < len(points); i += 2 {
		if signs[i-1] != signs[i] || signs[i] != signs[i+1] {
			line.cuts, line.signs = append(line.cuts, points[i]), append(line.signs, signs[i], signs[i+1])
		}
	}
	return line, nil
}

// maxConjugates bounds the product of the indices of the radicals in one formula. Clearing
// them multiplies the degree by as much.
const maxConjugates = 1000

// requireAlgebraic fails unless every atom is the unknown, a radical or an absolute value.
func (g *Goal) requireAlgebraic(unknown string) error {
	conjugates := 1
	for _, a := range g.atoms {
		if a.Kind == Radical {
			conjugates *= a.Index
		}
		switch {
		case conjugates > maxConjugates:
			return fmt.Errorf("%w: the indices of the different radicals in a relation multiply to over %d", expr.ErrLimit, maxConjugates)
		case a.Index > 0 || a.Kind == Real && a.Expr.Name() == unknown:
		case a.Kind == Real:
			return g.claim.Relation.Left.Errorf(poly.ErrNotPolynomial, "%s is a second unknown beside %s", a.Expr, unknown)
		case a.Kind == Series:
			return a.Expr.Arg(1).Errorf(poly.ErrNotPolynomial, "a sum needs numbers for bounds here, and at most %d terms", maxWrittenOut)
		case a.Expr.Arg(1).Has(unknown):
			return a.Expr.Arg(1).Errorf(poly.ErrNotPolynomial, "%s stands in an exponent, so this is not a polynomial", unknown)
		default:
			return a.Expr.Arg(1).Errorf(poly.ErrNotPolynomial, "an exponent must be rational")
		}
	}
	return nil
}

// signOrNone returns the sign of p at t, or no sign if t is outside the domain. The given
// lemmas are all that the formulas need, and each has a value if those before it hold.
func (g *Goal) signOrNone(p multi.Poly, t roots.Real) (expr.Op, error) {
	for _, l := range g.given {
		if sign, err := g.signAt(l.poly, t); err != nil || l.signs&expr.Sign(sign) == 0 {
			return 0, err
		}
	}
	sign, err := g.signAt(p, t)
	return expr.Sign(sign), err
}

// A Range is an interval, or a single value, whose ends are then closed and equal.
type Range struct{ From, To End }

// Solutions returns the values of the unknown at which s is true, as ranges in rising
// order of which no two touch. A relation is false where a side is undefined.
func Solutions(ctx context.Context, unknown string, s expr.Statement) ([]Range, error) {
	var differences []expr.Expr
	for _, r := range s.Relations() {
		differences = append(differences, r.Difference())
	}
	c, err := NewChart(ctx, unknown, differences...)
	if err != nil {
		return nil, err
	}
	var ranges []Range
	before := false
	for i, signs := range c.signs {
		holds := s.Holds(func(r expr.Relation) bool {
			sign := signs[0]
			signs = signs[1:]
			return sign&r.Op != 0
		})
		if holds && !before {
			ranges = append(ranges, Range{From: endOf(c.points, i, -1)})
		}
		if before = holds; holds {
			ranges[len(ranges)-1].To = endOf(c.points, i, +1)
		}
	}
	return ranges, nil
}
