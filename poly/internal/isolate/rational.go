package isolate

// A rational root of an integer polynomial with leading coefficient L is a
// multiple of 1/L. A bracket no wider than 1/L holds at most one such
// multiple, so one test settles whether its root is rational.

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/poly/internal/modp"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// Rational returns the root if it is rational, and otherwise nil. It also
// returns the bracket as far as it was narrowed.
func (b Bracket) Rational(ctx context.Context) (_ *big.Rat, _ Bracket, err error) {
	if b.f.degree() == 1 {
		r := new(big.Rat).SetFrac(b.f[0].coeff, b.f[1].coeff)
		return r.Neg(r), b, nil
	}
	var lead, multiple, end big.Int
	lead.SetBits(b.f.lead().Bits())
	if lead.BitLen() > suspicion {
		// Narrowing that far is dear. Most roots are settled without it.
		if b.f.rootlessModuloSomePrime() {
			return nil, b, nil
		}
		if b, err = b.Sharpen(ctx, suspicion); err != nil {
			return nil, b, err
		}
		if r := b.simplest(); b.f.hasRoot(r) {
			return r, b, nil
		}
	}
	if b, err = b.Narrow(ctx, -lead.BitLen()); err != nil {
		return nil, b, err
	}
	if b.exact() {
		return b.simplest(), b, nil
	}
	// The first multiple above the lower end; exp < 0 in so narrow a bracket.
	multiple.Add(shift(&multiple, multiple.Mul(b.lo, &lead), b.exp), zpoly.One)
	if shift(new(big.Int), &multiple, -b.exp).Cmp(end.Mul(b.hi, &lead)) >= 0 || !b.f.mayVanishAt(&multiple, &lead) {
		return nil, b, nil
	}
	if r := new(big.Rat).SetFrac(&multiple, &lead); b.f.hasRoot(r) {
		return r, b, nil
	}
	return nil, b, nil
}

// simplest returns the simplest rational in the bracket.
func (b Bracket) simplest() *big.Rat {
	lo, hi := b.Bounds()
	if b.exact() {
		return lo
	}
	return zpoly.Simplest(lo, hi)
}

// hasRoot reports whether f(r) = 0.
func (f curve) hasRoot(r *big.Rat) bool {
	return f.mayVanishAt(r.Num(), r.Denom()) && f.dense().At(r.Num(), r.Denom()).Sign() == 0
}

// mayVanishAt is false when f(num/den) ≠ 0 shows modulo a large prime.
func (f curve) mayVanishAt(num, den *big.Int) bool {
	const p = modp.Field(1<<61 - 1)
	d := p.Reduce(den)
	return d == 0 || valueModulo(p, f, f.residues(p), p.Times(p.Reduce(num), p.Inverse(d))) == 0
}

// rootlessModuloSomePrime proves that f has no rational root, if it can do
// so with a small prime. For most such f, over a third of all primes will do.
func (f curve) rootlessModuloSomePrime() bool {
primes:
	for p := range modp.PrimesAbove(2) {
		if p > 100 {
			break
		}
		residues := f.residues(p)
		if residues[len(f)-1] == 0 {
			continue
		}
		for x := range uint64(p) {
			if valueModulo(p, f, residues, x) == 0 {
				continue primes
			}
		}
		return true
	}
	return false
}

func (f curve) residues(p modp.Field) []uint64 {
	residues := make([]uint64, len(f))
	for i, t := range f {
		residues[i] = p.Reduce(t.coeff)
	}
	return residues
}

func valueModulo(p modp.Field, f curve, residues []uint64, x uint64) uint64 {
	sum := residues[len(f)-1]
	for i := len(f) - 2; i >= 0; i-- {
		sum = p.Sum(p.Times(sum, p.Power(x, uint64(f[i+1].power-f[i].power))), residues[i])
	}
	return sum
}
