package search

// A polynomial that is seen to take both signs has no proof of one. So a few
// points of the domain, in floating point, spare the search most of its dead
// ends. Powers and sums get arbitrary values there, because lemmas know no
// more of them than their signs.

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const guidePoints, guideDraws = 24, 400

// mixed reports whether p is seen to be positive at one point and negative at another.
func (a *algebra) mixed(p multi.Poly) bool {
	if a.guide == nil {
		a.guide = a.drawPoints()
	}
	var seen expr.Op
	return slices.ContainsFunc(a.guide, func(at []float64) bool {
		seen |= clearSign(p, at)
		return seen&expr.NotEqual == expr.NotEqual
	})
}

// clearSign returns the sign of p at a point, or no sign if rounding could hide it.
func clearSign(p multi.Poly, at []float64) expr.Op {
	switch value, size := p.Estimate(at); {
	case size == 0:
		return expr.Equal
	case value > 1e-7*size:
		return expr.Greater
	case value < -1e-7*size:
		return expr.Less
	}
	return 0
}

// drawPoints returns values of the atoms at which all that is given holds.
func (a *algebra) drawPoints() [][]float64 {
	points, given, random := [][]float64{}, slices.Concat(a.g.Given(), a.known), rand.New(rand.NewPCG(1, 1))
	for draw := 0; draw < guideDraws && len(points) < guidePoints; draw++ {
		at := make([]float64, 0, len(a.atoms))
		for _, atom := range a.atoms {
			x := math.Exp(1.2 * random.NormFloat64())
			if draw%2 == 1 && random.IntN(2) == 0 { // assumptions favour positive values
				x = -x
			}
			at = append(at, valueNear(x, atom, at))
		}
		if !slices.ContainsFunc(given, func(l kernel.Lemma) bool { return clearSign(l.Poly(), at)&l.Signs() == 0 }) {
			points = append(points, at)
		}
	}
	return points
}

// valueNear returns a value that an atom can have after the earlier ones: the
// only one, or else one like x. It is NaN if there is none.
func valueNear(x float64, atom kernel.Atom, earlier []float64) float64 {
	switch base, _ := atom.Base.Estimate(earlier); {
	case atom.Kind == kernel.Integer:
		return math.Round(2 * x)
	case atom.Kind == kernel.Absolute:
		return math.Abs(base)
	case atom.Kind == kernel.Radical:
		radicand, _ := atom.Radicand.Estimate(earlier)
		return math.Copysign(math.Pow(math.Abs(radicand), 1/float64(atom.Index)), radicand)
	case atom.Kind == kernel.Real || atom.Kind == kernel.Series || atom.Kind == kernel.Product:
		return x
	case atom.Kind == kernel.Factorial || atom.Kind == kernel.Binomial:
		return 1 + math.Abs(x)
	case base == 0:
		return math.NaN()
	case base > 0 || clearSign(atom.Exponent, earlier)&expr.NotEqual == 0:
		return math.Abs(x)
	case base == -1:
		return math.Copysign(1, x)
	}
	return x
}
