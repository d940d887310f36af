package descent

// Nelder and Mead's method needs no derivatives, so it copes with absolute values
// and with the kinks that projecting onto a region makes.

import (
	"math"
	"slices"
)

const stepsPerDimension = 60

// A corner of the simplex may lie outside the region. Its Minimum is at its projection.
type corner struct {
	Minimum
	x []float64
}

func (r Region) descend(f Function, start Minimum) Minimum {
	at := func(x []float64) corner {
		c := corner{Minimum{slices.Clone(x), math.Inf(1)}, x}
		if r.Project(c.At, nil) {
			if value := f.Relative(c.At); !math.IsNaN(value) {
				c.Value = value
			}
		}
		return c
	}
	n, corners := r.Dimension, []corner{{start, start.At}}
	for i := range n {
		x := slices.Clone(start.At)
		x[i] += 0.3*x[i] + 0.01
		corners = append(corners, at(x))
	}
	for step := 0; ; step++ {
		slices.SortStableFunc(corners, func(a, b corner) int { return byValue(a.Minimum, b.Minimum) })
		best, worst := corners[0], corners[n]
		if step == stepsPerDimension*n || worst.Value-best.Value < 1e-16+1e-6*math.Abs(best.Value) {
			return best.Minimum
		}
		centre := make([]float64, n)
		for i, c := range corners[:n] {
			centre = between(centre, c.x, 1/float64(i+1))
		}
		next := at(between(worst.x, centre, 2))
		if next.Value < best.Value {
			if further := at(between(worst.x, centre, 3)); further.Value < next.Value {
				next = further
			}
		} else if next.Value >= corners[n-1].Value {
			next = at(between(worst.x, centre, 0.5))
		}
		if next.Value < worst.Value {
			corners[n] = next
			continue
		}
		for i, c := range corners[1:] {
			corners[i+1] = at(between(best.x, c.x, 0.5))
		}
	}
}

// between returns x + t·(y − x).
func between(x, y []float64, t float64) []float64 {
	z := make([]float64, len(x))
	for i := range z {
		z[i] = x[i] + t*(y[i]-x[i])
	}
	return z
}
