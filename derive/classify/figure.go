package classify

// The regions of two parameters. The first runs to the right. Between the values at which
// the boundaries cross, turn back or run off, they lie one above the other, so each
// stretch is a stack of bands. Each band and each boundary is coloured by the case that
// holds, exactly, at one of its points.

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/ratio"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// A figure with more is a thicket.
const mostBoundaries, highestBoundary = 8, 12

// A plane draws the cases of two parameters.
type plane struct {
	Counts
	writeup.Figure
	ctx         context.Context
	boundaries  []multi.Poly                 // irreducible, in the variables across and up
	differences map[expr.Relation]multi.Poly // of the conditions
	failed      bool
}

const across, up multi.Var = 0, 1

// figure returns the drawing, or nothing if there are not two parameters or it cannot be made.
func (c Counts) figure(ctx context.Context) []writeup.Block {
	p := &plane{Counts: c, ctx: ctx, differences: map[expr.Relation]multi.Poly{}, failed: len(c.Parameters) != 2 || len(c.Cases) < 2}
	if p.findBoundaries(); p.failed {
		return nil
	}
	p.XLabel, p.YLabel = writeup.Math(expr.Var(c.Parameters[0])), writeup.Math(expr.Var(c.Parameters[1]))
	critical := p.critical()
	places, heights := floats(critical), floats(p.heights(0))
	for _, x := range places {
		heights = append(heights, floats(p.heights(x))...)
	}
	p.Min.X, p.Max.X = view(places)
	p.Min.Y, p.Max.Y = view(heights)
	edges := slices.Concat([]float64{p.Min.X}, places, []float64{p.Max.X})
	for i := 1; i < len(edges) && !p.failed; i++ {
		p.stretch(edges[i-1], edges[i])
	}
	for i, x := range critical {
		p.upright(x, within(edges[i+1], edges[i], 0), within(edges[i+1], edges[i+2], 0))
	}
	if p.failed || p.Areas == nil {
		return nil
	}
	p.Caption = writeup.Words("The number of distinct real roots in each region, and on each curve. For single points, see the table.")
	return []writeup.Block{p.Figure}
}

func (p *plane) findBoundaries() {
	for _, k := range p.Cases {
		for _, r := range k.When.Relations() {
			if p.failed {
				return
			}
			f, _, err := ratio.Read(p.ctx, r.Difference(), p.Parameters...)
			p.differences[r] = f.Num()
			_, factors, unfactored := factor.Several(p.ctx, f.Num())
			for _, g := range factors {
				if !slices.ContainsFunc(p.boundaries, g.Poly.Equal) {
					p.boundaries = append(p.boundaries, g.Poly)
				}
				p.failed = p.failed || max(g.Poly.Degree(across), g.Poly.Degree(up)) > highestBoundary
			}
			p.failed = p.failed || err != nil || unfactored != nil || len(p.boundaries) > mostBoundaries
		}
	}
}

// realRoots returns those of f, if v is its only variable.
func (p *plane) realRoots(f multi.Poly, v multi.Var) []roots.Real {
	q, _ := f.Univariate(v)
	found, err := roots.OfAny(p.ctx, q)
	p.failed = p.failed || err != nil || slices.ContainsFunc(floats(found), func(x float64) bool { return math.Abs(x) > 1e100 })
	return found
}

// distinct returns the different values in rising order.
func distinct(ctx context.Context, values []roots.Real) (sorted []roots.Real, err error) {
	points, err := roots.Around(ctx, values)
	for i := 1; i < len(points) && err == nil; i += 2 {
		sorted = append(sorted, points[i])
	}
	return sorted, err
}

// rising is [distinct], or nothing once the drawing has failed.
func (p *plane) rising(values []roots.Real) []roots.Real {
	sorted, err := distinct(p.ctx, values)
	if p.failed = p.failed || err != nil; p.failed {
		return nil
	}
	return sorted
}

func floats(values []roots.Real) (all []float64) {
	for _, x := range values {
		all = append(all, x.Float64())
	}
	return all
}

// critical returns the places across at which the stack of boundaries can change.
func (p *plane) critical() []roots.Real {
	var places []roots.Real
	for i, b := range p.boundaries {
		places = append(places, p.realRoots(b.Coeff(up, b.Degree(up)), across)...)
		for _, other := range append(slices.Clip(p.boundaries[:i]), b.Derivative(up)) {
			if b.Degree(up) > 0 && other.Degree(up) > 0 {
				places = append(places, p.realRoots(cells.Resultant(b, other, up), across)...)
			}
		}
	}
	return p.rising(places)
}

// view returns a range that holds 0 and the values, with room around them.
func view(values []float64) (from, to float64) {
	values = append(slices.Clip(values), 0)
	from, to = slices.Min(values), slices.Max(values)
	margin := 0.6 * (to - from)
	if margin < 1e-6 {
		margin = 4
	}
	return from - margin, to + margin
}

func exactly(x float64) roots.Real { return roots.FromRat(new(big.Rat).SetFloat64(x)) }

// heights returns where the boundaries meet the upright line at x, rising.
func (p *plane) heights(x float64) []roots.Real {
	var all []roots.Real
	for _, b := range p.boundaries {
		if !p.failed {
			all = append(all, p.realRoots(b.Substitute(across, multi.Const(new(big.Rat).SetFloat64(x))), up)...)
		}
	}
	return p.rising(all)
}

// caseAt returns the index of the case that holds at a point with a rational coordinate.
func (p *plane) caseAt(x, y roots.Real) int {
	fixed, free, value := across, up, y
	rational, ok := x.Rat()
	if !ok {
		fixed, free, value = up, across, x
		rational, _ = y.Rat()
	}
	i := slices.IndexFunc(p.Cases, func(k Count) bool {
		return k.When.Holds(func(r expr.Relation) bool {
			q, _ := p.differences[r].Substitute(fixed, multi.Const(rational)).Univariate(free)
			sign, err := value.SignOf(p.ctx, q)
			return err == nil && expr.Sign(sign).Implies(r.Op)
		})
	})
	p.failed = p.failed || i < 0
	return max(i, 0)
}
