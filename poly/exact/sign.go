package exact

// Intervals show that a number is not zero. To show that it is, they need a
// separation bound, here that of Burnikel, Funke, Mehlhorn, Schirra and
// Schmitt. Write the number as U/L with U and L algebraic integers whose
// conjugates are at most u and l in size, in a field of degree at most D. The
// norm of U is an integer, so U = 0 or |U|·u^(D−1) ≥ 1. Hence a number smaller
// than 1/(u^(D−1)·l) is zero.

import (
	"context"
	"fmt"
	"math"

	"github.com/tusi/tusi/poly/expr"
)

// Precisions of the intervals, in bits.
const (
	startBits = 64
	quickBits = 1 << 13 // where the search ends if the bound is out of reach
	maxBits   = 1 << 20
)

var errPrecision = fmt.Errorf("%w: deciding the value needs over %d bits", expr.ErrLimit, maxBits)

func (n *node) sign(ctx context.Context) (int, error) {
	if n.op == rational {
		return n.value.Sign(), nil
	}
	s := separation{sizes: map[*node]size{}, degree: 1}
	whole := s.measure(n)
	gap := math.Ceil(((s.degree-1)*whole.u+whole.l)*1.001) + 2 // the slack covers rounding in the logarithms
	limit := uint(maxBits)
	if !(gap < maxBits) {
		gap, limit = math.Inf(1), quickBits
	}
	sign := 0
	_, err := n.narrow(ctx, startBits, limit, func(i interval) bool {
		if i.lo.Sign() == i.hi.Sign() {
			sign = i.lo.Sign()
			return true
		}
		return float64(up(startBits).Sub(i.hi, i.lo).MantExp(nil)) < -gap
	})
	return sign, err
}

// size holds upper bounds on log₂ u and log₂ l.
type size struct{ u, l float64 }

type separation struct {
	sizes  map[*node]size
	degree float64 // each distinct radical counts once
}

func (s *separation) measure(n *node) size {
	z, done := s.sizes[n]
	if done || n == nil {
		return z
	}
	a, b, k := s.measure(n.a), s.measure(n.b), float64(n.k)
	switch n.op {
	case rational:
		z = size{float64(n.value.Num().BitLen()), float64(n.value.Denom().BitLen())}
	case algebraic: // lead·x is an algebraic integer, within Cauchy's bound
		p := n.real.Poly()
		for _, c := range p.Coeffs() {
			z.u = max(z.u, float64(c.Num().BitLen()+1))
		}
		z.l = float64(p.Coeff(p.Degree()).Num().BitLen())
		s.degree *= float64(p.Degree())
	case add:
		z = size{max(a.u+b.l, a.l+b.u) + 1, a.l + b.l}
	case multiply:
		z = size{a.u + b.u, a.l + b.l}
	case invert:
		z = size{a.l, a.u}
	case power:
		z = size{a.u * k, a.l * k}
	case root:
		z = size{(a.u + (k-1)*a.l) / k, a.l}
		s.degree *= k
	}
	s.sizes[n] = z
	return z
}
