package points

// A point that floating point has found is rounded one coordinate at a time, while the
// others move to keep the relations true. Those that cannot be rounded, as on a circle,
// are then solved for exactly.

import (
	"context"
	"iter"
	"maps"
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/descent"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

const (
	numericSamples  = 200
	numericDescents = 24
	maxRounded      = 6 // points
)

// numerically looks for a point in floating point, and rounds it.
func (p Problem) numerically(ctx context.Context) (Point, bool) {
	f := finder{Problem: p, pass: pass{effort: thoroughEffort}, ctx: ctx}
	f.order()
	region, ok := descent.Where(p.Relations, f.names)
	if !ok || len(f.names) < 2 {
		return nil, false
	}
	tried := 0
	for x := range f.suggestions(region) {
		for _, tolerance := range []float64{0.5, 0.1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-9} {
			for _, at := range f.completions(f.rounded(region, slices.Clone(x), tolerance)) {
				if f.hold(f.Relations, at) && f.Wanted(at) {
					return at, true
				}
			}
		}
		if tried++; tried == maxRounded || f.effort <= 0 {
			break
		}
	}
	return nil, false
}

// suggestions yields points where the last relation holds with most to spare. In the search
// for a counterexample, that is the one that says the claim fails.
func (f *finder) suggestions(region descent.Region) iter.Seq[[]float64] {
	return func(yield func([]float64) bool) {
		last := len(f.Relations) - 1
		if r := f.Relations[last]; r.Op != r.Op.Flip() {
			shortfall, others := r.Difference(), region
			if r.Op&expr.Greater != 0 {
				shortfall = expr.Neg(shortfall)
			}
			others.Constraints = others.Constraints[:last]
			objective, _ := descent.Formula(shortfall, f.names)
			for least := range others.Minima(f.ctx, objective, others.Samples(numericSamples), numericDescents) {
				if (least.Value < -descent.Noise || least.Value < 1e-8 && r.Op&expr.Equal != 0) && !yield(least.At) {
					return
				}
			}
		}
		for _, x := range region.Samples(maxRounded) {
			if !yield(x) {
				return
			}
		}
	}
}

// rounded returns fractions for as many coordinates as can have one, within a relative tolerance.
func (f *finder) rounded(region descent.Region, x []float64, tolerance float64) map[string]*big.Rat {
	values, fixed := map[string]*big.Rat{}, make([]bool, len(x))
	for i, name := range f.names {
		options := []*big.Rat{descent.Simplest(x[i], tolerance), descent.Simplest(x[i], tolerance*math.Abs(x[i])), descent.Simplest(x[i], 1e-9)}
		if slices.Contains(f.Integers, name) {
			options = []*big.Rat{descent.Simplest(math.Floor(x[i]), 0), descent.Simplest(math.Ceil(x[i]), 0)}
		} else if options[2].Denom().BitLen() > 12 { // so near only by chance
			options = options[:2]
		}
		for _, r := range options {
			moved := slices.Clone(x)
			moved[i], _ = r.Float64()
			if fixed[i] = true; region.Project(moved, fixed) {
				x, values[name] = moved, r
				break
			}
			fixed[i] = false
		}
	}
	return values
}

// completions returns the points that have these values and meet the equations, if they are finitely many.
func (f *finder) completions(values map[string]*big.Rat) []Point {
	known := Point{}
	for name, r := range values {
		known[name] = roots.FromRat(r)
	}
	if len(values) == len(f.names) {
		return []Point{known}
	}
	f.effort -= limitCost / 2
	all := f.solutions(values)
	for _, at := range all {
		maps.Copy(at, known)
	}
	return slices.DeleteFunc(all, func(at Point) bool { return len(at) < len(f.names) })
}
