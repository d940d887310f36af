package pieces

// On [a, b], write u = t − a and w = b − t. A polynomial has a sign there if its
// coefficients in u all have it, or those in w, or those in the products uⁱwⁿ⁻ⁱ (Bernstein's
// form). The last is so on every short enough interval where the polynomial has no root.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// An end bounds the variable. Its gap is u or w, which is not negative.
type end struct {
	at  *big.Rat
	gap kernel.Lemma
}

// findEnds takes the best bounds that the linear assumptions give.
func (s *piece) findEnds() {
	for _, given := range s.g.Given() {
		q, ok := given.Poly().Univariate(s.t)
		if !ok || q.Degree() != 1 {
			continue
		}
		at := rootOf(q)
		gap := s.stated(s.t.Poly().Sub(multi.Const(at)))
		if gap.Signs()&expr.Less == 0 {
			s.low = s.tighter(s.low, end{at, gap}, +1)
		}
		if gap.Signs()&expr.Greater == 0 {
			s.high = s.tighter(s.high, end{at, s.negated(gap)}, -1)
		}
	}
}

// tighter returns the end that lies further inwards, which is the direction +1 or −1.
// For an integer variable, it is an integer that the variable may equal.
func (s *piece) tighter(old *end, e end, inwards int64) *end {
	if s.isInteger() && (!e.at.IsInt() || e.gap.Signs() == expr.Greater) {
		side := big.NewRat(inwards, 1)
		distance := new(big.Rat).Mul(e.at, side)
		outside := floor(distance)
		e.gap = s.g.Step(s.g.Add(e.gap, s.g.Any(multi.Const(distance.Sub(distance, outside)))))
		e.at = outside.Mul(outside.Add(outside, big.NewRat(1, 1)), side)
	}
	if old != nil && int64(e.at.Cmp(old.at)) != inwards {
		return old
	}
	return &e
}

func (s *piece) isInteger() bool { return s.atoms[s.t].Kind == kernel.Integer }

func rootOf(linear poly.Poly) *big.Rat {
	return new(big.Rat).Quo(linear.Neg().Coeff(0), linear.Coeff(1))
}

func floor(r *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(r.Num(), r.Denom())) }

// onInterval returns the signs that the ends give to f.
func (s *piece) onInterval(f poly.Poly) kernel.Lemma {
	l := s.g.Any(multi.FromPoly(f, s.t))
	if s.low != nil && s.high != nil && s.low.at.Cmp(s.high.at) == 0 {
		value := multi.Const(f.Eval(s.low.at))
		slope, _ := l.Poly().Sub(value).Quo(s.low.gap.Poly())
		return s.g.Add(s.g.Any(value), s.times(s.g.Meet(s.low.gap, s.negated(s.high.gap)), slope))
	}
	if s.low != nil {
		l = s.g.Meet(l, s.inPowers(f.Shift(s.low.at), s.low.gap, 1))
	}
	if s.high != nil && !isExact(l) {
		l = s.g.Meet(l, s.inPowers(f.Shift(s.high.at), s.high.gap, -1))
	}
	if s.low != nil && s.high != nil && !isExact(l) {
		l = s.g.Meet(l, s.inBernsteinForm(f))
	}
	return l
}

// inPowers returns the signs of f(side·gap), term by term.
func (s *piece) inPowers(f poly.Poly, gap kernel.Lemma, side int64) kernel.Lemma {
	x, l := s.times(gap, multi.Int(side)), s.g.Any(multi.Const(f.Coeffs()[0]))
	for _, c := range f.Coeffs()[1:] {
		l = s.g.Add(s.g.Mul(l, x), s.g.Any(multi.Const(c)))
	}
	return l
}

// inBernsteinForm takes the Bernstein coefficient that is nearest to 0 out of all of them,
// as a constant term. That keeps the sign strict at both ends.
func (s *piece) inBernsteinForm(f poly.Poly) kernel.Lemma {
	n, shifted := f.Degree(), f.Shift(s.low.at)
	width := new(big.Rat).Sub(s.high.at, s.low.at)
	coeffs, scale := make([]*big.Rat, n+1), big.NewRat(1, 1)
	for j := range coeffs {
		if j > 0 {
			scale.Mul(scale, width)
		}
		coeffs[j] = new(big.Rat).Mul(shifted.Coeff(j), scale)
		coeffs[j].Quo(coeffs[j], binomial(n, j))
	}
	for j := 1; j <= n; j++ {
		for i := n; i >= j; i-- {
			coeffs[i].Add(coeffs[i], coeffs[i-1])
		}
	}
	if slices.ContainsFunc(coeffs, func(c *big.Rat) bool { return c.Sign() != coeffs[0].Sign() }) {
		return s.g.Any(multi.FromPoly(f, s.t))
	}
	least := slices.MinFunc(coeffs, func(a, b *big.Rat) int { return a.Cmp(b) * a.Sign() })
	l := s.g.Any(multi.Const(least))
	for i, c := range coeffs {
		weight := new(big.Rat).Sub(c, least)
		term := s.g.Any(multi.Const(weight.Quo(weight.Mul(weight, binomial(n, i)), scale)))
		l = s.g.Add(l, s.timesPower(s.timesPower(term, s.low.gap, i), s.high.gap, n-i))
	}
	return l
}

func (s *piece) timesPower(l, base kernel.Lemma, n int) kernel.Lemma {
	if n == 0 {
		return l
	}
	return s.g.Mul(l, s.g.Pow(base, n))
}

func binomial(n, k int) *big.Rat {
	return new(big.Rat).SetInt(new(big.Int).Binomial(int64(n), int64(k)))
}
