package isolate

import (
	"context"
	"math/big"
	"math/bits"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// A Bracket pins down one positive root of a polynomial. Either its ends are
// equal, and are the root, or the root is simple and is the only one strictly
// between them. A Bracket never changes; narrowing makes a new one.
type Bracket struct {
	f      curve
	lo, hi *big.Int // the ends are lo·2^exp and hi·2^exp
	exp    int
	below  int // the sign of f just below the root
	gain   int // bits that the next narrowing step may hope to gain
	loss   int // bits that are expected to cancel in f at the ends
}

// A Root is a positive root with its multiplicity. The polynomial of its
// Bracket need not be the one that was solved.
type Root struct {
	Bracket
	Multiplicity int
	Rat          *big.Rat // the root, if it is rational
}

// between returns the bracket from lo·2^loExp to hi·2^hiExp.
func between(f curve, lo *big.Int, loExp int, hi *big.Int, hiExp, below int) Bracket {
	exp := min(loExp, hiExp)
	return Bracket{
		f: f, exp: exp, below: below,
		lo: shift(new(big.Int), lo, loExp-exp),
		hi: shift(new(big.Int), hi, hiExp-exp),
	}
}

// Ends returns the interval from lo·2^exp to hi·2^exp. The integers must not
// be changed.
func (b Bracket) Ends() (lo, hi *big.Int, exp int) { return b.lo, b.hi, b.exp }

// Bounds returns the ends as new rationals.
func (b Bracket) Bounds() (lower, upper *big.Rat) {
	return zpoly.Dyadic(b.lo, b.exp), zpoly.Dyadic(b.hi, b.exp)
}

// Poly returns a polynomial of which the number is a simple root.
func (b Bracket) Poly() zpoly.Poly { return b.f.dense() }

// SignBelow returns the sign of Poly between the lower end and the root.
func (b Bracket) SignBelow() int { return b.below }

func (b Bracket) exact() bool { return b.lo.Cmp(b.hi) == 0 }

// Before reports whether all of b, ends included, is below all of c.
func (b Bracket) Before(c Bracket) bool {
	var hi, lo big.Int
	exp := min(b.exp, c.exp)
	return hi.Lsh(b.hi, uint(b.exp-exp)).Cmp(lo.Lsh(c.lo, uint(c.exp-exp))) < 0
}

// Width returns the least e with the bracket at most 2^e wide, or some
// number no greater than the exponent of its ends when it has no width.
func (b Bracket) Width() int {
	var w big.Int
	return ceilLog(w.Sub(b.hi, b.lo)) + b.exp
}

// ceilLog returns the least e ≥ 0 with w ≤ 2^e.
func ceilLog(w *big.Int) int {
	if n := w.BitLen(); n == 0 || int(w.TrailingZeroBits()) != n-1 {
		return n
	}
	return w.BitLen() - 1
}

// Halve returns a bracket at most half as wide.
func (b Bracket) Halve(ctx context.Context) (Bracket, error) {
	return b.Narrow(ctx, b.Width()-max(b.gain, 2))
}

// Sharpen returns a bracket no wider than 2^-precision times its lower end.
func (b Bracket) Sharpen(ctx context.Context, precision int) (_ Bracket, err error) {
	for b.lo.BitLen() < b.hi.BitLen()-1 || b.lo.Sign() == 0 {
		if b, err = b.Halve(ctx); err != nil {
			return b, err
		}
	}
	return b.Narrow(ctx, b.lo.BitLen()-1+b.exp-precision)
}

// Sign returns the sign of a at the root, and a bracket on which a keeps that
// sign unless it is zero.
func (b Bracket) Sign(ctx context.Context, a zpoly.Poly) (int, Bracket, error) {
	if len(a) == 0 {
		return 0, b, nil
	}
	return b.sign(ctx, newCurve(a))
}

// suspicion is the precision at which a value that still looks like zero is
// worth the exact test.
const suspicion = 256

// sign narrows b until the value of g at its upper end h exceeds all that g
// can change across it. For degree n, |g′| is at most n·Σ|c_i|·h^i/h there.
func (b Bracket) sign(ctx context.Context, g curve) (_ int, _ Bracket, err error) {
	var e evaluator
	var v value
	steep := bits.Len(uint(g.degree()))
	// The precision doubles, but past what b has already it goes by doubling
	// steps: in a cluster a few more bits usually do, and each is dear.
	has := max(b.lo.BitLen()-1+b.exp-b.Width(), 0)
	for precision, tested := 16+steep, false; ; precision += min(precision, max(precision-has, has-precision, 32)) {
		if b, err = b.Sharpen(ctx, precision); err != nil {
			return 0, b, err
		}
		if b.exact() {
			err = e.evaluate(ctx, &v, g, b.hi, b.exp, 1, 0)
			return v.mant.Sign(), b, err
		}
		x := e.scaleOf(b.hi, b.exp)
		change := g.size(x) + steep - precision
		if err = e.approximate(ctx, &v, g, b.hi, b.exp, x, change-g.errorBits()); err != nil {
			return 0, b, err
		}
		if v.mant.BitLen() > g.errorBits()+1 {
			return v.mant.Sign(), b, nil
		}
		if precision >= suspicion && !tested {
			if zero, err := b.vanishes(ctx, g); zero || err != nil {
				return 0, b, err
			}
			tested = true
		}
	}
}

// vanishes reports whether the root is also one of g. It is then a simple
// root of gcd(f, g), which has no other in the bracket and so changes sign.
func (b Bracket) vanishes(ctx context.Context, g curve) (bool, error) {
	// A rational root is tried first: dividing a polynomial with few terms by
	// its linear factor, as the gcd does, can fill all the memory there is.
	if r := b.simplest(); b.f.hasRoot(r) {
		return g.hasRoot(r), nil
	}
	common, err := zpoly.GCD(ctx, b.f.dense(), g.dense())
	if err != nil || common.Degree() == 0 {
		return false, err
	}
	d := newCurve(common)
	var e evaluator
	var lo, hi value
	for {
		if err := e.evaluate(ctx, &lo, d, b.lo, b.exp, 1, 0); err != nil {
			return false, err
		}
		if err := e.evaluate(ctx, &hi, d, b.hi, b.exp, 1, 0); err != nil {
			return false, err
		}
		if s := lo.mant.Sign() * hi.mant.Sign(); s != 0 || b.exact() {
			return s <= 0, nil
		}
		// An end is another root of f: move off it.
		if b, err = b.Halve(ctx); err != nil {
			return false, err
		}
	}
}
