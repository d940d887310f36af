package sketch

import (
	"math"
	"slices"

	"github.com/tusi/tusi/derive/writeup"
)

// samples is how many pieces a graph is cut into.
const samples = 240

var gap = writeup.Point{X: math.NaN(), Y: math.NaN()}

func isFinite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// bisect narrows an interval to where a test changes, and returns the end at
// which the test is as it was at a.
func bisect(a, b float64, test func(float64) bool) float64 {
	atStart := test(a)
	for range 50 {
		if middle := (a + b) / 2; test(middle) == atStart {
			a = middle
		} else {
			b = middle
		}
	}
	return a
}

// graph returns points of y = f(x). They reach the edges of its domain, and leave
// a gap where it jumps.
func graph(f function, from, to float64) (points []writeup.Point) {
	at := func(x float64) writeup.Point { return writeup.Point{X: x, Y: f(x, 0)} }
	defined := func(x float64) bool { return isFinite(f(x, 0)) }
	p := at(from)
	for i := 1; i <= samples; i++ {
		q := at(from + (to-from)*float64(i)/samples)
		switch points = append(points, p); {
		case isFinite(p.Y) && !isFinite(q.Y):
			points = append(points, at(bisect(p.X, q.X, defined)))
		case !isFinite(p.Y) && isFinite(q.Y):
			points = append(points, at(bisect(q.X, p.X, defined)))
		case isFinite(p.Y):
			if left, right, jumps := jump(at, p, q); jumps {
				points = append(points, left, gap, right)
			}
		}
		p = q
	}
	return append(points, p)
}

// jump follows the steeper half of a piece, and reports whether the rise stays.
func jump(at func(float64) writeup.Point, p, q writeup.Point) (left, right writeup.Point, jumps bool) {
	rise := math.Abs(q.Y - p.Y)
	if rise <= 1e-9*math.Abs(p.Y) {
		return p, q, false
	}
	for range 30 {
		switch m := at((p.X + q.X) / 2); {
		case !isFinite(m.Y):
			return p, q, true
		case math.Abs(m.Y-p.Y) > math.Abs(q.Y-m.Y):
			q = m
		default:
			p = m
		}
		if math.Abs(q.Y-p.Y) < rise/4 {
			return p, q, false
		}
	}
	return p, q, true
}

// heights returns the range that shows some curves best. Beside a pole, the
// furthest values are left out.
func heights(points []writeup.Point) (low, high float64, ok bool) {
	var ys []float64
	for _, p := range points {
		if isFinite(p.Y) {
			ys = append(ys, p.Y)
		}
	}
	if ys == nil {
		return 0, 0, false
	}
	slices.Sort(ys)
	low, high = ys[0], ys[len(ys)-1]
	if near, far := ys[len(ys)/12], ys[len(ys)-1-len(ys)/12]; far > near && high-low > 40*(far-near) {
		low, high = max(low, near-(far-near)/2), min(high, far+(far-near)/2)
	}
	if size := high - low; size <= 1e-12*math.Abs(high) {
		size = max(math.Abs(high), 1)
		low, high = low-size, high+size
	} else if low > 0 && low < size/2 {
		low = 0
	} else if high < 0 && -high < size/2 {
		high = 0
	}
	margin := (high - low) / 12
	return low - margin, high + margin, true
}

// crossings returns the points at which the graph of f meets or touches the curve g = 0.
func crossings(f, g function, from, to float64) (points []writeup.Point) {
	const pieces = 8 * samples
	h := func(x float64) float64 { return g(x, f(x, 0)) }
	step := (to - from) / pieces
	for i := range pieces + 1 {
		x := from + step*float64(i)
		before, here, after := h(x-step), h(x), h(x+step)
		switch {
		case here == 0 && (before != 0 || after != 0):
		case here*after < 0 && i < pieces:
			x = bisect(x, x+step, func(x float64) bool { return h(x) < 0 })
		case before*here > 0 && here*after > 0 && math.Abs(here) < math.Abs(before) && math.Abs(here) <= math.Abs(after):
			x = bisect(x-step, x+step, func(x float64) bool { return h(x+step/64) > h(x-step/64) })
		default:
			continue
		}
		if math.Abs(h(x)) <= 1e-4*(math.Abs(before)+math.Abs(after)) { // and so it is no pole, and no near miss
			points = append(points, writeup.Point{X: x, Y: f(x, 0)})
		}
	}
	return points
}
