package property

// Random coefficients almost never land on a boundary, so these generators
// start from the roots, or from the boundary itself.

import (
	"math/big"

	"github.com/leanovate/gopter"

	"github.com/tusi/tusi/poly"
)

// A Cubic is a polynomial of degree 3 made by Cubics.
type Cubic struct {
	poly.Poly
	rolls []int
}

// Cubics returns a gopter generator of Cubic values that shrinks. It plants
// simple, double, triple and nearly double roots and nearly real complex
// pairs, and moves them to huge and tiny scales.
func Cubics() gopter.Gen {
	return generator(
		func(d *dice) Cubic { return Cubic{d.cubic(), d.rolls} },
		func(c Cubic) []int { return c.rolls })
}

// A shape is a way to plant the roots of a cubic.
type shape int

const (
	threeRoots shape = iota
	oneRoot
	doubleRoot
	tripleRoot
	pureCube
	nearDouble
	nearlyReal
	unplanted
	shapes
)

func (d *dice) cubic() poly.Poly {
	one := big.NewRat(1, 1)
	linear := func(root *big.Rat) poly.Poly { return poly.New(one, neg(root)) }
	kind, r := shape(d.roll(int(shapes))), d.rational()
	s, gap, tiny := add(r, d.signed(d.positive())), d.positive(), d.tiny()
	// pair has the roots s ± √square.
	pair := func(square *big.Rat) poly.Poly { return linear(s).Mul(linear(s)).Sub(poly.New(square)) }

	var p poly.Poly
	switch kind {
	case threeRoots:
		p = linear(r).Mul(pair(mul(gap, gap)))
	case oneRoot:
		p = linear(r).Mul(pair(neg(gap)))
	case doubleRoot:
		p = linear(r).Mul(pair(nil))
	case tripleRoot:
		p = linear(r).Mul(linear(r)).Mul(linear(r))
	case pureCube:
		p = linear(r).Mul(linear(r)).Mul(linear(r)).Add(poly.New(s))
	case nearDouble:
		d.note("near-double root")
		p = linear(r).Mul(pair(tiny))
	case nearlyReal:
		d.note("near-double root")
		p = linear(r).Mul(pair(neg(tiny)))
	default:
		p = poly.New(one, r, s, d.rational())
	}
	return stretched(p, d.scale()).Scale(d.signed(d.positive()))
}

// reduced returns p and q of a cubic's reduced form x³ + px + q.
func (d *dice) reduced() (p, q *big.Rat) {
	c := d.cubic()
	c = c.Scale(new(big.Rat).Inv(c.Coeff(3)))
	c = c.Shift(mul(c.Coeff(2), big.NewRat(-1, 3)))
	return c.Coeff(1), c.Coeff(0)
}

// delta returns a δ for the Tusi form of degree n: on, near, between or far
// from the boundaries 0 and 1, or one that plants a rational root.
func (d *dice) delta(n int) *big.Rat {
	one := big.NewRat(1, 1)
	switch d.roll(9) {
	case 0:
		return new(big.Rat)
	case 1:
		return one
	case 2:
		return add(one, d.positive())
	case 3:
		return neg(d.positive())
	case 4:
		return d.fraction()
	case 5:
		d.note("near-double root")
		return add(big.NewRat(int64(d.roll(2)), 1), d.signed(d.tiny()))
	case 6:
		return mul(d.signed(d.positive()), d.scale())
	case 7:
		// This δ, 2n − 1, puts a root at −(n−1)/n when n is odd.
		return add(big.NewRat(int64(2*n-1), 1), big.NewRat(int64(d.roll(3)-1), 2))
	}
	d.note("planted root")
	phi := func(a *big.Rat) *big.Rat { return mul(pow(a, n-1), add(one, neg(a))) }
	return quo(phi(mul(d.signed(d.fraction()), big.NewRat(3, 2))), phi(big.NewRat(int64(n-1), int64(n))))
}

// size returns a positive number of any scale.
func (d *dice) size() *big.Rat { return mul(d.positive(), d.scale()) }
