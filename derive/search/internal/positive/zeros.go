package positive

// Where a tight inequality is an equation, each term of a certificate is 0. So the
// roots of its squares vanish there, and a search among all polynomials would find
// only singular matrices, which do not survive rounding.

import (
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/descent"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	sampleCount   = 100
	descents      = 10 // fewer on many equations, where each is slow
	gridVariables = 6
)

// survey draws samples, and looks for rational zeros of the target, on the edge of
// the domain too. It reports false if the target is seen to be negative.
func (t *task) survey() bool {
	region, target := descent.Region{Dimension: len(t.vars)}, t.function(t.Target.Poly)
	for _, e := range t.Equations {
		region.Constraints = append(region.Constraints, descent.Constraint{Function: t.function(e), Signs: expr.Equal})
	}
	for _, h := range t.Hypotheses {
		region.Constraints = append(region.Constraints, descent.Constraint{Function: t.function(h.Poly), Signs: expr.GreaterEqual})
	}
	if t.samples = region.Samples(sampleCount); region.Dips(t.ctx, target, t.samples, 0) {
		return false
	}
	for _, x := range grid(min(len(t.vars), gridVariables), len(t.vars)) {
		if math.Abs(target.Relative(x)) < descent.Noise && !t.consider(x, 0) {
			return false
		}
	}
	scaleFree := t.isHomogeneous()
	for least := range region.Minima(t.ctx, target, t.samples, descents/max(1, len(t.Equations)-1)) {
		t.work += 2e3 * float64(len(t.vars)*(t.Target.Poly.Len()+200*len(t.Equations)))
		if least.Value < -100*descent.Noise {
			return false
		}
		x := slices.Clone(least.At)
		if largest := max(slices.Max(x), -slices.Min(x)); scaleFree && largest > 0 {
			for i := range x {
				x[i] /= largest
			}
		}
		for _, tolerance := range []float64{3e-2, 2e-3, 1e-5} {
			if least.Value < 1e-5 && !t.consider(x, tolerance) {
				return false
			}
		}
	}
	return true
}

func (p Problem) isHomogeneous() bool {
	return !slices.ContainsFunc(p.polys(), func(q multi.Poly) bool { return !isForm(q) })
}

// grid returns the points whose first few coordinates are 1, 0 or −1, and the others like the last of those.
func grid(free, dimension int) (points [][]float64) {
	for code := range int(math.Pow(3, float64(free))) {
		x := make([]float64, dimension)
		for i := range x {
			if x[i] = float64(1 - code%3); i < free-1 {
				code /= 3
			}
		}
		points = append(points, x)
	}
	return points
}

// consider rounds x, and keeps it if it is a zero. It reports false if the target is negative there.
func (t *task) consider(x []float64, tolerance float64) bool {
	const most = 60
	at := make([]*big.Rat, len(x))
	for i := range x {
		at[i] = descent.Simplest(x[i], tolerance)
	}
	if slices.ContainsFunc(t.Hypotheses, func(h Bound) bool { return t.value(h.Poly, at).Sign() < 0 }) ||
		slices.ContainsFunc(t.Equations, func(e multi.Poly) bool { return t.value(e, at).Sign() != 0 }) ||
		slices.ContainsFunc(t.zeros, func(z []*big.Rat) bool {
			return slices.EqualFunc(z, at, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 })
		}) || len(t.zeros) == most {
		return true
	}
	sign := t.value(t.Target.Poly, at).Sign()
	if sign == 0 {
		t.zeros = append(t.zeros, at)
	}
	return sign >= 0
}

func (t *task) value(p multi.Poly, at []*big.Rat) *big.Rat {
	sum := new(big.Rat)
	for exponents, c := range p.Monomials(t.vars) {
		num, den := new(big.Int).Set(c.Num()), new(big.Int).Set(c.Denom())
		for i, e := range exponents {
			if e > 0 && num.Sign() != 0 {
				num.Mul(num, new(big.Int).Exp(at[i].Num(), big.NewInt(int64(e)), nil))
				den.Mul(den, new(big.Int).Exp(at[i].Denom(), big.NewInt(int64(e)), nil))
			}
		}
		if num.Sign() != 0 {
			sum.Add(sum, new(big.Rat).SetFrac(num, den))
		}
	}
	return sum
}
