package search

// Simple formulas that agree with a given one at the point where a claim is tightest.
// Their coefficients are found in floating point, and rounded to fractions.

import (
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/descent"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
)

type touching struct {
	*picture
	at    []float64
	total expr.Expr // of the variables
}

// touching takes the point with equal coordinates, unless the claim is tighter at another.
func (a *algebra) touching() touching {
	p := a.drawn
	t, excess := touching{picture: p, at: slices.Repeat([]float64{1}, len(p.names))}, p.function(a.excess())
	var variables []expr.Expr
	for _, name := range p.names {
		variables = append(variables, expr.Var(name))
	}
	t.total = expr.Add(variables...)
	closed := descent.Region{Dimension: p.region.Dimension}
	for _, c := range p.region.Constraints {
		closed.Constraints = append(closed.Constraints, descent.Constraint{Function: c.Function, Signs: c.Signs | expr.Equal})
	}
	if closed.Project(t.at, nil) && excess.Relative(t.at) < 100*descent.Noise {
		return t
	}
	best := 1e-6
	for least := range closed.Minima(a.ctx, excess, p.samples, pictureDescents) {
		if d, _ := t.degree(a.excess()); !math.IsNaN(d) && len(closed.Constraints) > 0 {
			scaled := slices.Clone(least.At)
			for i := range scaled {
				scaled[i] /= slices.Max(least.At)
			}
			if closed.Project(scaled, nil) && excess.Relative(scaled) < best {
				least.At = scaled
			}
		}
		for i, x := range least.At {
			least.At[i], _ = descent.Simplest(x, 2e-3).Float64()
		}
		if value := excess.Relative(least.At); value < best && closed.Project(least.At, nil) {
			t.at, best = least.At, value
		}
	}
	return t
}

func (t touching) value(e expr.Expr, at []float64) float64 {
	value, _ := t.function(e)(at)
	return value
}

// degree returns that of a homogeneous formula, and otherwise NaN. It also reports whether that is whole.
func (t touching) degree(e expr.Expr) (float64, bool) {
	var seen [2]float64
	for i, factor := range []float64{2, 3} {
		x := slices.Clone(t.samples[0])
		for j := range x {
			x[j] *= factor
		}
		seen[i] = math.Log(t.value(e, x)/t.value(e, t.samples[0])) / math.Log(factor)
	}
	if !(math.Abs(seen[0]-seen[1]) < 1e-7) {
		return math.NaN(), false
	}
	return seen[0], math.Abs(seen[0]-math.Round(seen[0])) < 1e-7
}

// rounded returns x as a fraction: itself if it seems to be one, or else a simple one near it.
func rounded(x float64) *big.Rat {
	if r := descent.Simplest(x, 1e-8*max(1, math.Abs(x))); r.Denom().BitLen() <= 11 {
		return r
	}
	return descent.Simplest(x, 1e-2*math.Abs(x))
}

// scaled returns the multiple of shape that agrees with e.
func (t touching) scaled(shape, e expr.Expr) expr.Expr {
	return quotient([]expr.Expr{expr.Num(rounded(t.value(e, t.at) / t.value(shape, t.at))), shape}, nil)
}

// plane returns the linear formula that touches e.
func (t touching) plane(e expr.Expr) expr.Expr {
	const step = 1e-5
	var terms []expr.Expr
	constant := t.value(e, t.at)
	for i, name := range t.names {
		above, below := slices.Clone(t.at), slices.Clone(t.at)
		above[i], below[i] = above[i]+step, below[i]-step
		slope := (t.value(e, above) - t.value(e, below)) / (2 * step)
		if c := rounded(slope); c.Sign() != 0 {
			terms, constant = append(terms, expr.Term(c, expr.Var(name))), constant-slope*t.at[i]
		}
	}
	if c := rounded(constant); c.Sign() != 0 {
		terms = append(terms, expr.Num(c))
	}
	return tree.PositiveFirst(expr.Add(terms...))
}

// ofDegree returns the power of the total that has the degree of e, less so much.
func (t touching) ofDegree(e expr.Expr, less int64) expr.Expr {
	if d, whole := t.degree(e); whole {
		return productOf([]power{{t.total, big.NewRat(int64(math.Round(d))-less, 1)}})
	}
	return expr.Int(1)
}

// homogeneous is like plane, but keeps the degree of a homogeneous e.
func (t touching) homogeneous(e expr.Expr) expr.Expr {
	scale := t.ofDegree(e, 1)
	return productOf(append(factorsOf(scale, big.NewRat(1, 1)), power{t.plane(expr.Div(e, scale)), big.NewRat(1, 1)}))
}

func (t touching) tangents() []func(expr.Expr) expr.Expr {
	return []func(expr.Expr) expr.Expr{t.plane, t.homogeneous}
}

// guesses lists ways to come near the radical of a term, over a unit.
func (t touching) guesses() []func(r radicalTerm, unit expr.Expr) expr.Expr {
	inverse := func(e expr.Expr) expr.Expr { return productOf(factorsOf(e, big.NewRat(-1, 1))) }
	shapes := []func(r radicalTerm, e expr.Expr) expr.Expr{
		func(radicalTerm, expr.Expr) expr.Expr { return expr.Int(1) },
		func(_ radicalTerm, e expr.Expr) expr.Expr { return t.ofDegree(e, 0) },
		func(r radicalTerm, _ expr.Expr) expr.Expr { return inverse(r.coefficient) },
		func(r radicalTerm, e expr.Expr) expr.Expr {
			return expr.Mul(inverse(r.coefficient), t.ofDegree(expr.Mul(r.coefficient, e), 0))
		},
	}
	// The product of some of the radicand's factors gives the usual √(uv) ≤ (u + v)/2.
	for chosen := 1; chosen < 16; chosen++ {
		shapes = append(shapes, func(r radicalTerm, _ expr.Expr) expr.Expr {
			var some []power
			for i, f := range factorsOf(productOf(r.radicand()), big.NewRat(1, 1)) {
				if chosen>>i&1 == 1 {
					some = append(some, power{f.base, big.NewRat(int64(f.exponent.Sign()), 1)})
				}
			}
			return productOf(some)
		})
	}
	shapes = append(shapes,
		func(_ radicalTerm, e expr.Expr) expr.Expr { return t.homogeneous(e) },
		func(_ radicalTerm, e expr.Expr) expr.Expr { return inverse(t.homogeneous(expr.Div(expr.Int(1), e))) },
		func(r radicalTerm, e expr.Expr) expr.Expr {
			return expr.Mul(inverse(r.coefficient), t.homogeneous(expr.Mul(r.coefficient, e)))
		},
	)
	var all []func(radicalTerm, expr.Expr) expr.Expr
	for _, shape := range shapes {
		all = append(all, func(r radicalTerm, unit expr.Expr) expr.Expr {
			e := expr.Div(r.radical(), unit)
			return t.scaled(shape(r, e), e)
		})
	}
	return all
}
