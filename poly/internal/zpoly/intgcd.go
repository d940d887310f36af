package zpoly

// The gcd of math/big takes quadratic time, which is seconds for the half
// million digits of 100000^100000. The first half of Euclid's steps depend
// almost only on the leading half of the digits, so they can be found by
// recursion on those, and applied at once as a matrix (Schönhage's method).
// Every matrix here has determinant ±1 and so keeps the gcd: a step that the
// leading digits got wrong costs time, and nothing else.

import "math/big"

// halvingBits is the length from which recursion pays (BenchmarkIntGCD).
const halvingBits = 1 << 18

// IntGCD returns a new integer, the greatest common divisor of x and y.
func IntGCD(x, y *big.Int) *big.Int {
	if min(x.BitLen(), y.BitLen()) < halvingBits {
		return new(big.Int).GCD(nil, nil, x, y)
	}
	a, b := row{x}, row{y}
	for a, b = ordered(a, b); b[0].BitLen() >= halvingBits; {
		if a, b = halve(a, b); b[0].Sign() != 0 {
			a, b = euclid(a, b)
		}
	}
	return new(big.Int).GCD(nil, nil, a[0], b[0])
}

// A row is a number, perhaps followed by its two cofactors.
type row []*big.Int

// combine returns s·a + t·b.
func combine(s *big.Int, a row, t *big.Int, b row) row {
	c := make(row, len(a))
	var product big.Int
	for i := range c {
		c[i] = new(big.Int).Mul(s, a[i])
		c[i].Add(c[i], product.Mul(t, b[i]))
	}
	return c
}

// ordered returns the rows with numbers ≥ 0, the greater first.
func ordered(a, b row) (row, row) {
	if a[0].Sign() < 0 {
		a = combine(big.NewInt(-1), a, Zero, a)
	}
	if b[0].Sign() < 0 {
		b = combine(big.NewInt(-1), b, Zero, b)
	}
	if a[0].Cmp(b[0]) < 0 {
		return b, a
	}
	return a, b
}

// euclid is one step of Euclid's algorithm.
func euclid(a, b row) (row, row) {
	q := new(big.Int).Quo(a[0], b[0])
	return b, combine(One, a, q.Neg(q), b)
}

// halve runs Euclid's algorithm on ordered rows until the lesser number is
// about half as long as the greater was.
func halve(a, b row) (row, row) {
	length := a[0].BitLen()
	for goal := length/2 + 2; b[0].BitLen() > goal; {
		now := a[0].BitLen()
		drop := uint(max(2*goal-now, now-length/2))
		c, d := cofactors(new(big.Int).Rsh(a[0], drop), new(big.Int).Rsh(b[0], drop))
		if c, d = ordered(combine(c[1], a, c[2], b), combine(d[1], a, d[2], b)); c[0].Cmp(a[0]) < 0 {
			a, b = c, d
		} else {
			a, b = euclid(a, b)
		}
	}
	return a, b
}

// cofactors halves x ≥ y ≥ 0, and returns rows with their cofactors.
func cofactors(x, y *big.Int) (row, row) {
	if x.BitLen() > 62 {
		return halve(row{x, One, Zero}, row{y, Zero, One})
	}
	a, b := [3]int64{x.Int64(), 1, 0}, [3]int64{y.Int64(), 0, 1}
	for b[0]>>(x.BitLen()/2) > 0 {
		q := a[0] / b[0]
		a, b = b, [3]int64{a[0] - q*b[0], a[1] - q*b[1], a[2] - q*b[2]}
	}
	return row{nil, big.NewInt(a[1]), big.NewInt(a[2])}, row{nil, big.NewInt(b[1]), big.NewInt(b[2])}
}
