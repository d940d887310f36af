package classify

import (
	"fmt"
	"math"
	"slices"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/roots"
)

// The bands and the curves of the figure of two parameters.

// within returns the place at a share of the way from one end to another, but just off the ends.
func within(from, to, share float64) float64 { return from + min(max(share, 1e-6), 1-1e-6)*(to-from) }

// stretch draws what lies between two neighbouring critical places. Its columns crowd
// toward the ends, where a boundary may turn back.
func (p *plane) stretch(from, to float64) {
	const columns = 48
	middle := within(from, to, 0.5)
	stack, err := roots.Around(p.ctx, p.heights(middle))
	lines := make([][]writeup.Point, len(stack)/2+2) // the bottom of the window, each boundary, and the top
	for i := range columns + 1 {
		x := within(from, to, (1-math.Cos(math.Pi*float64(i)/columns))/2)
		heights := slices.Concat([]float64{p.Min.Y}, floats(p.heights(x)), []float64{p.Max.Y})
		if len(heights) != len(lines) || err != nil { // the ends are too close for floating point
			return
		}
		for k, y := range heights {
			lines[k] = append(lines[k], writeup.Point{X: x, Y: y})
		}
	}
	cases := make([]int, len(stack))
	for i, y := range stack {
		cases[i] = p.caseAt(exactly(middle), y)
	}
	lower := 0
	for i := 1; i < len(stack); i += 2 {
		if k := i/2 + 1; cases[i-1] != cases[i] || cases[i] != cases[i+1] {
			p.band(cases[i-1], lines[lower], lines[k])
			p.curve(cases[i], lines[k])
			lower = k
		}
	}
	p.band(cases[len(cases)-1], lines[lower], lines[len(lines)-1])
}

// upright draws the parts of the line at x on which the case differs from that just left or right of it.
func (p *plane) upright(x roots.Real, left, right float64) {
	heights := slices.Concat([]float64{p.Min.Y, p.Max.Y}, floats(p.heights(left)), floats(p.heights(right)))
	slices.Sort(heights)
	for i := 1; i < len(heights) && !p.failed; i++ {
		low, high := max(heights[i-1], p.Min.Y), min(heights[i], p.Max.Y)
		if high-low < (p.Max.Y-p.Min.Y)/200 {
			continue
		}
		y := exactly(within(low, high, 0.45))
		if k := p.caseAt(x, y); k != p.caseAt(exactly(left), y) || k != p.caseAt(exactly(right), y) {
			p.curve(k, []writeup.Point{{X: x.Float64(), Y: low}, {X: x.Float64(), Y: high}})
		}
	}
}

func (k Count) look() (writeup.Colour, writeup.Text) {
	switch {
	case k.Undefined:
		return writeup.Black, writeup.Words("undefined")
	case k.Everywhere:
		return writeup.Black, writeup.Words("infinitely many")
	case *k.Count == 1:
		return writeup.Blue, writeup.Words("1 root")
	}
	colours := []writeup.Colour{writeup.Grey, writeup.Blue, writeup.Green, writeup.Red, writeup.Purple}
	return colours[*k.Count%len(colours)], writeup.Words(fmt.Sprint(*k.Count, " roots"))
}

// curve adds a piece of a boundary. Those of one case are one curve with gaps, so that the legend has it once.
func (p *plane) curve(k int, points []writeup.Point) {
	colour, label := p.Cases[k].look()
	i := slices.IndexFunc(p.Curves, func(c writeup.Curve) bool { return c.Label.String() == label.String() })
	if i < 0 {
		i, p.Curves = len(p.Curves), append(p.Curves, writeup.Curve{Label: label, Colour: colour})
	}
	p.Curves[i].Points = slices.Concat(p.Curves[i].Points, points, []writeup.Point{{X: math.NaN()}})
}

// band adds the area between two lines. It is labelled where it is roomiest, away from the
// axes, if there is room and no label like it is near.
func (p *plane) band(k int, lower, upper []writeup.Point) {
	const leastRoom, leastApart, halfLabel = 0.035, 0.4, 0.06 // as shares of the window
	width, height := p.Max.X-p.Min.X, p.Max.Y-p.Min.Y
	left, right, most := lower[0].X, lower[len(lower)-1].X, 0.0
	var a writeup.Area
	for i := range lower {
		x, low, high := lower[i].X, min(max(lower[i].Y, p.Min.Y), p.Max.Y), min(max(upper[i].Y, p.Min.Y), p.Max.Y)
		a.Outline = slices.Concat([]writeup.Point{{X: x, Y: high}}, a.Outline, []writeup.Point{{X: x, Y: low}})
		for j := range lower { // a label has to fit at the columns beside this one too
			if math.Abs(lower[j].X-x) < halfLabel*width {
				low, high = max(low, lower[j].Y), min(high, upper[j].Y)
			}
		}
		for _, share := range []float64{0.25, 0.5, 0.75} {
			y := within(low, high, share)
			if room := min(min(y-low, high-y, math.Abs(y))/height, 0.6*min(x-left, right-x, math.Abs(x))/width); room > most {
				most, a.At = room, writeup.Point{X: x, Y: y}
			}
		}
	}
	a.Colour, a.Label = p.Cases[k].look()
	isNear := func(b writeup.Area) bool {
		return b.Label.String() == a.Label.String() && math.Hypot((a.At.X-b.At.X)/width, (a.At.Y-b.At.Y)/height) < leastApart
	}
	if most < leastRoom || slices.ContainsFunc(p.Areas, isNear) {
		a.Label = nil
	}
	p.Areas = append(p.Areas, a)
}
