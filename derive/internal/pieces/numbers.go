package pieces

// A number in radicals that is not 0 gets its sign from rational bounds on each of them.
// That is far shorter than clearing them, which doubles the degree with each square root.

import (
	"math"
	"math/big"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/multi"
)

// A bracket holds lemmas that a positive number x is between two rationals.
type bracket struct {
	x            kernel.Lemma
	low, high    multi.Poly
	above, below kernel.Lemma // on x − low and on high − x
}

// byBounds returns the signs of p, which has no variable, if floating point shows the way.
func (s *piece) byBounds(p multi.Poly) kernel.Lemma {
	const finest = 44 // bits, which float64 still has right
	at := s.estimates()
	value, size := p.Estimate(at)
	needed := math.Log2(size / math.Abs(value) * float64(8*p.TotalDegree()))
	if !(needed < finest) {
		return s.g.Any(p)
	}
	bits, side := uint(max(needed, 2)+1), int64(math.Copysign(1, value))
	sum := s.g.Any(multi.Poly{})
	for _, term := range p.Terms() {
		c, factors := term.Mul(multi.Int(side)).Split()
		one, zero := multi.Int(1), s.g.Any(multi.Poly{})
		b := bracket{s.g.Any(one), one, one, zero, zero}
		for _, f := range factors {
			for range f.Power {
				v := f.Poly.Vars()[0]
				if b = s.product(b, s.bracketOf(v, at[v], bits)); at[v] < 0 {
					c.Neg(c)
				}
			}
		}
		if c.Sign() > 0 {
			sum = s.g.Add(sum, s.times(b.above, multi.Const(c)))
		} else {
			sum = s.g.Add(sum, s.times(b.below, multi.Const(c.Neg(c))))
		}
	}
	rest := s.g.Any(p.Mul(multi.Int(side)).Sub(sum.Poly()))
	return s.times(s.g.Add(sum, rest), multi.Int(side))
}

// estimates returns the atoms that have no variable in floating point.
func (s *piece) estimates() (at []float64) {
	for _, a := range s.atoms {
		radicand, _ := a.Radicand.Estimate(at)
		at = append(at, math.Copysign(math.Pow(math.Abs(radicand), 1/float64(a.Index)), radicand))
	}
	return at
}

// bracketOf brackets the size of a radical, to so many significant bits.
func (s *piece) bracketOf(v multi.Var, estimate float64, bits uint) bracket {
	if estimate == 0 || math.IsNaN(estimate) || math.IsInf(estimate, 0) {
		return bracket{}
	}
	rounded := func(mode big.RoundingMode, by float64) multi.Poly {
		r, _ := new(big.Float).SetMode(mode).SetPrec(bits).SetFloat64(math.Abs(estimate) * by).Rat(nil)
		return multi.Const(r)
	}
	const slack = 0x1p-48
	b := bracket{x: s.notNegative(s.ofRadical(v)), low: rounded(big.ToZero, 1-slack), high: rounded(big.AwayFromZero, 1+slack)}
	b.above = s.difference(b.x, s.g.Any(b.low), s.atoms[v].Index)
	b.below = s.difference(s.g.Any(b.high), b.x, s.atoms[v].Index)
	return b
}

func (s *piece) product(a, b bracket) bracket {
	return bracket{
		x: s.g.Mul(a.x, b.x), low: a.low.Mul(b.low), high: a.high.Mul(b.high),
		above: s.g.Add(s.g.Mul(a.above, b.x), s.times(b.above, a.low)),
		below: s.g.Add(s.g.Mul(a.below, b.x), s.times(b.below, a.high)),
	}
}
