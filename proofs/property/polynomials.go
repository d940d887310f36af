package property

// The polynomials that a [Solver] is given.

import (
	"math/big"

	"github.com/tusi/tusi/poly"
)

// polynomial returns a product of factors with planted roots. Its scale depends on the
// degree, so that the coefficients stay far from the ends of the range of float64.
func (d *dice) polynomial(degree int) poly.Poly {
	p := poly.New(d.signed(d.positive()))
	k := d.scaleUpTo(300 / max(degree, 3))
	for p.Degree() < degree {
		p = p.Mul(d.factor(degree - p.Degree()))
	}
	return stretched(p, k)
}

// factor returns a monic polynomial of at most some degree, with its roots around one centre.
func (d *dice) factor(most int) poly.Poly {
	kind, power, size := d.roll(9), 2+d.roll(max(most-1, 1)), d.roll(24)-18
	centre, gap, tiny := d.rational(), d.positive(), d.tiny()
	var p poly.Poly
	xTo := func(n int) poly.Poly {
		return poly.New(append([]*big.Rat{big.NewRat(1, 1)}, make([]*big.Rat, n)...)...)
	}
	switch {
	case kind < 3 || most == 1:
		p = xTo(1)
	case kind == 3:
		p = xTo(2).Add(poly.New(d.signed(gap)))
	case kind == 4:
		p = xTo(2)
	case kind == 5:
		p = xTo(power)
	case kind == 6:
		p = xTo(power).Add(poly.New(d.signed(gap)))
	case kind == 7:
		d.note("near-double root")
		p = xTo(2).Add(poly.New(d.signed(tiny)))
	default:
		p = xTo(power)
		for k := range power {
			p = p.Add(xTo(k).Scale(d.rational()))
		}
	}
	if p = p.Shift(neg(centre)); size > 0 {
		d.note("roots of mixed sizes")
		p = stretched(p, pow(big.NewRat(10, 1), size+1))
	}
	return p
}

// stretched returns the polynomial whose roots are k times those of p, with the same leading coefficient.
func stretched(p poly.Poly, k *big.Rat) poly.Poly {
	c := p.Coeffs()
	for i := range c {
		c[i] = mul(c[i], pow(k, i))
	}
	return poly.New(c...)
}
