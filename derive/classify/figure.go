package classify

// The regions of two parameters. The first runs to the right. Between the values at which
// the boundaries cross, turn back or run off, they lie one above the other, so each
// stretch is a stack of bands. The bands are coloured by the exact case at one point.

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/ratio"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/exact"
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
	ctx        context.Context
	boundaries []multi.Poly // irreducible, in the variables across and up
	failed     bool
}

const across, up multi.Var = 0, 1

// figure returns the drawing, or nothing if there are not two parameters or it cannot be made.
func (c Counts) figure(ctx context.Context) []writeup.Block {
	p := &plane{Counts: c, ctx: ctx, failed: len(c.Parameters) != 2 || len(c.Cases) < 2}
	if p.findBoundaries(); p.failed {
		return nil
	}
	critical := p.critical()
	f := writeup.Figure{XLabel: writeup.Math(expr.Var(c.Parameters[0])), YLabel: writeup.Math(expr.Var(c.Parameters[1]))}
	f.Min.X, f.Max.X = view(critical)
	var heights []float64
	for _, x := range append(slices.Clip(critical), 0) {
		heights = append(heights, p.heights(x)...)
	}
	f.Min.Y, f.Max.Y = view(heights)
	edges := slices.Concat([]float64{f.Min.X}, critical, []float64{f.Max.X})
	for i := 1; i < len(edges) && !p.failed; i++ {
		p.stretch(&f, edges[i-1], edges[i])
	}
	for _, b := range p.boundaries {
		for _, x := range p.realRoots(b, across) {
			f.Curves = append(f.Curves, writeup.Curve{Points: []writeup.Point{{X: x, Y: f.Min.Y}, {X: x, Y: f.Max.Y}}})
		}
	}
	if p.failed || f.Areas == nil {
		return nil
	}
	f.Caption = writeup.Words("The number of distinct real roots in each region. On the curves it may differ from that on either side: see the table.")
	return []writeup.Block{f}
}

func (p *plane) findBoundaries() {
	for _, k := range p.Cases {
		for _, r := range k.When.Relations() {
			if p.failed {
				return
			}
			f, _, err := ratio.Read(p.ctx, r.Difference(), p.Parameters...)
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

// realRoots returns those of f in rising order, if v is its only variable.
func (p *plane) realRoots(f multi.Poly, v multi.Var) (values []float64) {
	q, _ := f.Univariate(v)
	found, err := roots.OfAny(p.ctx, q)
	for _, root := range found {
		values = append(values, root.Float64())
		p.failed = p.failed || math.Abs(root.Float64()) > 1e100
	}
	p.failed = p.failed || err != nil
	slices.Sort(values)
	return values
}

// critical returns the places across at which the stack of boundaries can change.
func (p *plane) critical() (places []float64) {
	product := multi.Int(1)
	for _, b := range p.boundaries {
		product = product.Mul(b)
	}
	places = p.realRoots(product.Coeff(up, product.Degree(up)), across)
	if product.Degree(up) > 1 {
		places = append(places, p.realRoots(cells.Subresultants(product, product.Derivative(up), up)[0], across)...)
	}
	slices.Sort(places)
	return slices.Compact(places)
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

func rational(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }

// heights returns where the boundaries meet the upright line at x, rising.
func (p *plane) heights(x float64) (all []float64) {
	for _, b := range p.boundaries {
		if !p.failed {
			all = append(all, p.realRoots(b.Substitute(across, multi.Const(rational(x))), up)...)
		}
	}
	slices.Sort(all)
	return all
}

// stretch draws the bands between two neighbouring critical places. Its columns crowd
// toward the ends, where a boundary may turn back.
func (p *plane) stretch(f *writeup.Figure, from, to float64) {
	const columns = 48
	var lines [][]writeup.Point // the bottom of the window, each boundary, and the top
	for i := range columns + 1 {
		share := min(max((1-math.Cos(math.Pi*float64(i)/columns))/2, 1e-6), 1-1e-6)
		x := from + share*(to-from)
		heights := slices.Concat([]float64{math.Inf(-1)}, p.heights(x), []float64{math.Inf(1)})
		if lines == nil {
			lines = make([][]writeup.Point, len(heights))
		} else if len(heights) != len(lines) { // the ends are too close for floating point
			return
		}
		for k, y := range heights {
			lines[k] = append(lines[k], writeup.Point{X: x, Y: y})
		}
	}
	for k := 1; k < len(lines); k++ {
		if area, visible := p.band(f, lines[k-1], lines[k]); visible {
			f.Areas = append(f.Areas, area)
		}
		if k < len(lines)-1 {
			f.Curves = append(f.Curves, writeup.Curve{Points: lines[k]})
		}
	}
}

// band returns the area between two lines. It is labelled where it is roomiest, if there is room.
func (p *plane) band(f *writeup.Figure, lower, upper []writeup.Point) (a writeup.Area, visible bool) {
	inView := func(q writeup.Point) writeup.Point { return writeup.Point{X: q.X, Y: min(max(q.Y, f.Min.Y), f.Max.Y)} }
	left, right, most := lower[0].X, lower[len(lower)-1].X, 0.0
	for i := range lower {
		low, high := inView(lower[i]), inView(upper[i])
		a.Outline = slices.Concat([]writeup.Point{high}, a.Outline, []writeup.Point{low})
		height, width := (high.Y-low.Y)/(f.Max.Y-f.Min.Y), min(low.X-left, right-low.X)/(f.Max.X-f.Min.X)
		if room := min(height/2, 1.5*width); room > most {
			most, a.At = room, writeup.Point{X: low.X, Y: (low.Y + high.Y) / 2}
		}
	}
	if most == 0 {
		return a, false
	}
	at := exact.Point{p.Parameters[0]: exact.FromRat(rational(a.At.X)), p.Parameters[1]: exact.FromRat(rational(a.At.Y))}
	i := slices.IndexFunc(p.Cases, func(k Count) bool {
		return k.When.Holds(func(r expr.Relation) bool { holds, _ := exact.Holds(p.ctx, r, at); return holds })
	})
	if i < 0 || p.Cases[i].Count == nil {
		return a, false
	}
	count := *p.Cases[i].Count
	a.Colour = []writeup.Colour{writeup.Grey, writeup.Blue, writeup.Green, writeup.Red, writeup.Purple}[count%5]
	if most > labelRoom {
		if a.Label = writeup.Words(fmt.Sprint(count, " roots")); count == 1 {
			a.Label = writeup.Words("1 root")
		}
		a.At.Y += 0.05 * (f.Max.Y - f.Min.Y) * offAxis(a.At.Y/(f.Max.Y-f.Min.Y), most)
	}
	return a, true
}

// labelRoom is the least share of the window's height that a label needs on each side.
const labelRoom = 0.05

// offAxis returns 1 for a label that would lie on the axis and has room above it, and otherwise 0.
func offAxis(height, room float64) float64 {
	if math.Abs(height) < labelRoom/2 && room > 2*labelRoom {
		return 1
	}
	return 0
}
