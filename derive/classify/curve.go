package classify

// The figure of a member. The points (x, t) that solve a family's equation make a curve, and
// the member's roots are where that meets a level line.

import (
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/sketch"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

// figure returns [Member.Figure].
func (f family) figure(m Member, found []roots.Root) []writeup.Block {
	x, t := writeup.Math(expr.Var(f.Unknown)), writeup.Math(expr.Var(f.Parameter))
	figure := writeup.Figure{XLabel: x, YLabel: t}
	figure.Min, figure.Max = f.window(m, found)
	for _, size := range []float64{figure.Max.X - figure.Min.X, figure.Max.Y - figure.Min.Y} {
		if math.IsNaN(size) || math.IsInf(size, 0) {
			return nil
		}
	}
	figure.Curves = f.guides(figure)
	isMissing := slices.ContainsFunc(f.Cases, func(k Case) bool { return k.At == nil && (k.Everywhere || len(k.Locations) > 0) })
	for _, g := range f.factors {
		if points, ok := f.trace(g, figure.Min, figure.Max); ok {
			figure.Curves, isMissing = append(figure.Curves, writeup.Curve{Points: points, Colour: writeup.Blue}), false
		}
	}
	if isMissing {
		return nil
	}
	height := m.real.Float64()
	figure.Curves = append(figure.Curves, writeup.Curve{Points: levelIn(figure, height), Colour: writeup.Red})
	figure.Marks = f.markRoots(found, height, figure.Min.X, figure.Max.X)
	figure.Caption = slices.Concat(writeup.Words("The equation holds on the curve. Its roots are where the line "), f.line(m.Stop), writeup.Words(" meets that."))
	return []writeup.Block{figure}
}

func levelIn(view writeup.Figure, y float64) []writeup.Point {
	return []writeup.Point{{X: view.Min.X, Y: y}, {X: view.Max.X, Y: y}}
}

func uprightIn(view writeup.Figure, at *big.Rat) []writeup.Point {
	x, _ := at.Float64()
	return []writeup.Point{{X: x, Y: view.Min.Y}, {X: x, Y: view.Max.Y}}
}

// guides returns the straight lines: the cuts and the marks, and over those the lines on
// which the equation holds throughout, or is undefined.
func (f family) guides(view writeup.Figure) (lines []writeup.Curve) {
	for _, k := range f.cuts {
		lines = append(lines, writeup.Curve{Points: levelIn(view, k.Real.Float64()), Colour: writeup.Grey, Dashed: true})
	}
	for _, mark := range f.marks {
		lines = append(lines, writeup.Curve{Points: uprightIn(view, mark), Colour: writeup.Grey, Dashed: true})
	}
	undefined := func(points []writeup.Point, where writeup.Formula) writeup.Curve {
		return writeup.Curve{Points: points, Colour: writeup.Purple, Dashed: true, Label: append(writeup.Words("undefined at "), where)}
	}
	for _, k := range f.Cases {
		if k.At != nil && k.Everywhere {
			lines = append(lines, writeup.Curve{Points: levelIn(view, k.At.Real.Float64()), Colour: writeup.Blue})
		} else if k.At != nil && k.Undefined {
			lines = append(lines, undefined(levelIn(view, k.At.Real.Float64()), k.when))
		}
	}
	for _, pole := range f.poles {
		lines = append(lines, undefined(uprightIn(view, pole), writeup.Formula{Terms: []expr.Expr{expr.Var(f.Unknown), expr.Num(pole)}, Ops: []expr.Op{expr.Equal}}))
	}
	return lines
}

// markRoots puts a dot on each root. Those past an edge of the window get an arrow there.
func (f family) markRoots(found []roots.Root, height, left, right float64) (marks []writeup.Mark) {
	var before, after []writeup.Text
	for i, root := range found {
		switch x, name := root.Float64(), writeup.Math(phrase.RootName(f.Unknown, i, len(found))); {
		case x < left:
			before = append(before, name)
		case x > right:
			after = append(after, name)
		default:
			marks = append(marks, writeup.Mark{At: writeup.Point{X: x, Y: height}})
		}
	}
	if before != nil {
		label := slices.Concat(writeup.Words("← "), writeup.Join(before, ", "))
		marks = append(marks, writeup.Mark{At: writeup.Point{X: left, Y: height}, Label: label, Side: writeup.Above | writeup.Right, Colour: writeup.Red})
	}
	if after != nil {
		label := slices.Concat(writeup.Join(after, ", "), writeup.Words(" →"))
		marks = append(marks, writeup.Mark{At: writeup.Point{X: right, Y: height}, Label: label, Side: writeup.Above | writeup.Left, Colour: writeup.Red})
	}
	return marks
}

// sampleGap is how many stops apart the roots are looked at for the window.
const sampleGap = 8

// window returns the corners of a view that holds the stops, and the roots at a few of them.
// It stays the same while the member is among the stops, so that only the line moves.
func (f family) window(m Member, found []roots.Root) (from, to writeup.Point) {
	first, last, height := m.Stops[0], m.Stops[len(m.Stops)-1], m.real.Float64()
	from.Y, to.Y = min(first.real.Float64(), height), max(last.real.Float64(), height)
	if from.Y < height && height < to.Y || m.Value == first.Value || m.Value == last.Value {
		found = nil
	}
	samples := []Stop{first, last}
	for i := sampleGap; i+sampleGap < len(m.Stops); i += sampleGap {
		if m.Stops[i-sampleGap].Case == m.Stops[i+sampleGap].Case { // beside a cut, a root may be running off
			samples = append(samples, m.Stops[i])
		}
	}
	for k := range f.Cases {
		samples = append(samples, middleOf(m.Stops, k))
	}
	for _, s := range samples {
		if _, rational := s.real.Rat(); rational {
			more, _ := f.rootsAt(s) // without them the view is only smaller
			found = append(found, more...)
		}
	}
	var places []float64
	for _, root := range found {
		places = append(places, root.Float64())
	}
	for _, r := range slices.Concat(f.marks, f.poles) {
		places = append(places, roots.FromRat(r).Float64())
	}
	if places == nil {
		places = []float64{0}
	}
	from.X, to.X = slices.Min(places), slices.Max(places)
	sides, ends := (to.X-from.X)/6, (to.Y-from.Y)/25
	if sides == 0 {
		sides = max(math.Abs(to.X), 2)
	}
	return writeup.Point{X: from.X - sides, Y: from.Y - ends}, writeup.Point{X: to.X + sides, Y: to.Y + ends}
}

// trace returns the points of g = 0 in a window, and whether there are any to draw.
func (f family) trace(g multi.Poly, from, to writeup.Point) ([]writeup.Point, bool) {
	curve := writeup.Formula{Terms: []expr.Expr{formulaOf(g), {}}, Ops: []expr.Op{expr.Equal}}
	if g.Degree(up) == 1 { // a graph is drawn more finely
		curve.Terms = []expr.Expr{expr.Var("y"), expr.Div(formulaOf(g.Coeff(up, 0).Neg()), formulaOf(g.Coeff(up, 1)))}
	}
	ends := func(a, b float64) [2]expr.Expr {
		return [2]expr.Expr{expr.Num(new(big.Rat).SetFloat64(a)), expr.Num(new(big.Rat).SetFloat64(b))}
	}
	figure, err := sketch.Draw(f.ctx, sketch.Plot{Curves: []writeup.Formula{curve}, Width: ends(from.X, to.X), Heights: new(ends(from.Y, to.Y))})
	if err != nil {
		return nil, false
	}
	return figure.Curves[0].Points, true
}
