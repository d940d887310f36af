// Package descent looks, in floating point, for the points of a region where a
// function is least. Its answers only suggest: counterexamples, points of equality,
// and which bounds are worth a proof. It draws its points from a fixed seed.
package descent

import (
	"cmp"
	"context"
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/tusi/tusi/poly/expr"
)

// A Constraint gives the signs that a function may have.
type Constraint struct {
	Function Function
	Signs    expr.Op
}

// A Region is the points with Dimension coordinates that meet the constraints.
type Region struct {
	Dimension   int
	Constraints []Constraint
}

// Noise is the relative size below which a value may be only rounding.
const Noise = 1e-11

// Samples returns up to count points of r, of many sizes.
func (r Region) Samples(count int) (points [][]float64) {
	random := rand.New(rand.NewPCG(1, 1))
	for draw := 0; len(points) < count && draw < 40+4*len(points); draw++ {
		x := make([]float64, r.Dimension)
		for i := range x {
			x[i] = math.Exp([]float64{0.4, 1, 2}[draw%3] * random.NormFloat64())
			if draw%2 == 1 && random.IntN(2) == 0 { // assumptions favour positive values
				x[i] = -x[i]
			}
		}
		if r.Project(x, nil) {
			points = append(points, x)
		}
	}
	return points
}

// edges returns some samples with one coordinate moved close to 0. A descent is slow to get
// there, and many inequalities are tightest there.
func (r Region) edges(samples [][]float64) (points [][]float64) {
	for k, sample := range samples[:min(len(samples), 6*r.Dimension)] {
		x, fixed := slices.Clone(sample), make([]bool, r.Dimension)
		x[k%len(x)] *= 1e-7
		if fixed[k%len(x)] = true; r.Project(x, fixed) {
			points = append(points, x)
		}
	}
	return points
}

// A Minimum is a point with the value of a function there, relative to its size.
type Minimum struct {
	At    []float64
	Value float64
}

// Minima yields where descents on f end. They start from the lowest of the
// samples, and from others in turn, since the lowest tend to lie in one valley.
func (r Region) Minima(ctx context.Context, f Function, samples [][]float64, descents int) iter.Seq[Minimum] {
	return func(yield func(Minimum) bool) {
		var all []Minimum
		for _, x := range slices.Concat(samples, r.edges(samples)) {
			if value := f.Relative(x); !math.IsNaN(value) {
				all = append(all, Minimum{x, value})
			}
		}
		ranked := slices.SortedStableFunc(slices.Values(all), byValue)
		for i := range min(descents, len(all)) {
			start := ranked[i/2]
			if i%2 == 1 {
				start = all[i/2]
			}
			if ctx.Err() != nil || !yield(r.descend(f, start)) {
				return
			}
		}
	}
}

func byValue(a, b Minimum) int { return cmp.Compare(a.Value, b.Value) }

// Dips reports whether f is seen to be negative somewhere in r.
func (r Region) Dips(ctx context.Context, f Function, samples [][]float64, descents int) bool {
	if slices.ContainsFunc(samples, func(x []float64) bool { return f.Relative(x) < -100*Noise }) {
		return true
	}
	for least := range r.Minima(ctx, f, samples, descents) {
		if least.Value < -100*Noise {
			return true
		}
	}
	return false
}
