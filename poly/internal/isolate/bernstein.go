package isolate

// On an interval scaled to 0 ≤ t ≤ 1, a polynomial of degree n is
// Σ b_k·C(n,k)·t^k·(1-t)^(n-k). The b_k are its Bernstein coefficients there:
// b_0 and b_n are its values at the ends, and Descartes' rule says that the
// sign changes among them exceed the roots inside by an even number, or none.

import (
	"context"
	"math/big"
	"math/bits"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// A piece is the interval from index·2^exp to (index+1)·2^exp, for index > 0,
// with approximate Bernstein coefficients of a square-free curve on it.
type piece struct {
	index          *big.Int
	exp            int
	coeffs         []big.Int // in units of 2^unit, each off by at most slack
	unit, slack    int
	loRoot, hiRoot bool // whether an end is a root
	keep           int  // bits to carry below the values at the ends
}

// compute fills in the coefficients of f, in units of 2^p.unit.
//
// On the interval from 0 to a power of two h, b_k = Σ C(k,i)·c_i·h^i/C(n,i),
// which is 2^k times the left edge of the triangle on c_i·h^i/C(n,i). From
// there the bits of the index lead down to p.
func (p *piece) compute(ctx context.Context, f curve) error {
	n, depth := f.degree(), p.index.BitLen()
	row, binomial := make([]big.Int, n+1), big.NewInt(1)
	var t big.Int
	for i, c := range f.dense() {
		row[i].Quo(shift(&t, c, (p.exp+depth)*i-p.unit+n), binomial)
		binomial.Quo(t.Mul(binomial, big.NewInt(int64(n-i))), big.NewInt(int64(i+1)))
	}
	row, _, err := triangle(ctx, row)
	if err != nil {
		return err
	}
	for k := range row {
		shift(&row[k], &row[k], k-n)
	}
	for i := depth - 1; i >= 0; i-- {
		if err := ctx.Err(); err != nil {
			return err
		}
		left, right, err := triangle(ctx, row)
		if err != nil {
			return err
		}
		if row = left; p.index.Bit(i) == 1 {
			row = right
		}
	}
	p.coeffs, p.slack = row, 3+(depth+1)*triangleError(n+1)
	return nil
}

// halves splits p at its middle, which it takes not to be a root.
func (p *piece) halves(ctx context.Context) (lower, upper *piece, err error) {
	left, right, err := triangle(ctx, p.coeffs)
	l := *p
	l.index, l.exp, l.slack = new(big.Int).Lsh(p.index, 1), p.exp-1, p.slack+triangleError(len(p.coeffs))
	u := l
	l.coeffs, l.hiRoot = left, false
	u.coeffs, u.loRoot, u.index = right, false, new(big.Int).Add(l.index, zpoly.One)
	return &l, &u, err
}

// inner returns the coefficients without the zero at an end that is a root.
// Since that root is simple, neither end of what is left is truly zero.
func (p *piece) inner() []big.Int {
	coeffs := p.coeffs
	if p.loRoot {
		coeffs = coeffs[1:]
	}
	if p.hiRoot {
		coeffs = coeffs[:len(coeffs)-1]
	}
	return coeffs
}

// sign returns the sign of a coefficient, or 0 if the error hides it.
func (p *piece) sign(c *big.Int) int {
	if c.BitLen() <= bits.Len(uint(p.slack)) {
		return 0
	}
	return c.Sign()
}

// accuracy returns the number of right bits in the smaller end of inner.
func (p *piece) accuracy() int {
	coeffs := p.inner()
	return min(coeffs[0].BitLen(), coeffs[len(coeffs)-1].BitLen()) - bits.Len(uint(p.slack))
}

// trim drops the bits beyond those to keep.
func (p *piece) trim() {
	if extra := p.accuracy() - p.keep; extra > 16 {
		for i := range p.coeffs {
			shift(&p.coeffs[i], &p.coeffs[i], -extra)
		}
		p.unit, p.slack = p.unit+extra, p.slack>>extra+2
	}
}

// variations returns the number of sign changes if it is surely 0 or 1, and
// otherwise 2. The signs at the ends of inner must be known.
func (p *piece) variations() int {
	coeffs := p.inner()
	changes, last, hidden := 0, p.sign(&coeffs[0]), 0
	for i := range coeffs {
		switch s := p.sign(&coeffs[i]); {
		case s == 0:
			hidden++
		case hidden > 1, hidden == 1 && s == last:
			return 2
		case s != last:
			changes, last, hidden = changes+1, s, 0
		}
	}
	return min(changes, 2)
}
