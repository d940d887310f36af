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

// recognise fills in Rat for those roots of f that are rational.
func recognise(ctx context.Context, f curve, roots []Root) (err error) {
	if len(roots) == 0 || f.rootlessModuloSomePrime() {
		return nil
	}
	for i := 0; i < len(roots) && err == nil; i++ {
		roots[i].Rat, err = roots[i].rational(ctx)
	}
	return err
}

// rational returns the root if it is rational, and otherwise nil.
func (b Bracket) rational(ctx context.Context) (_ *big.Rat, err error) {
	if b.f.degree() == 1 {
		return zpoly.Ratio(new(big.Int).Abs(b.f[0].coeff), new(big.Int).Abs(b.f[1].coeff)), nil
	}
	var lead, multiple, end big.Int
	lead.SetBits(b.f.lead().Bits())
	if lead.BitLen() > suspicion {
		// Narrowing that far is dear, and rational roots tend to be simple.
		if b, err = b.Sharpen(ctx, suspicion); err != nil {
			return nil, err
		}
		if r := b.simplest(); b.f.hasRoot(r) {
			return r, nil
		}
		if b.rationalBits() < suspicion {
			return nil, nil
		}
	}
	if b, err = b.Narrow(ctx, -lead.BitLen()); err != nil {
		return nil, err
	}
	if b.exact() {
		return b.simplest(), nil
	}
	// The first multiple above the lower end; exp < 0 in so narrow a bracket.
	multiple.Add(shift(&multiple, multiple.Mul(b.lo, &lead), b.exp), zpoly.One)
	if shift(new(big.Int), &multiple, -b.exp).Cmp(end.Mul(b.hi, &lead)) >= 0 || !b.f.mayVanishAt(&multiple, &lead) {
		return nil, nil
	}
	if r := zpoly.Ratio(&multiple, &lead); b.f.hasRoot(r) {
		return r, nil
	}
	return nil, nil
}

// rationalBits returns a relative precision at which a rational root u/v must
// be the simplest rational in its bracket, as any simpler one is 1/(uv) of it
// away. If k powers part the two lowest terms, u^k divides the constant; and
// likewise for v and the two highest. The lower end must not be zero.
func (b Bracket) rationalBits() int {
	top := len(b.f) - 1
	u := ceilDiv(b.f[0].coeff.BitLen(), b.f[1].power)
	v := ceilDiv(b.f.lead().BitLen(), b.f[top].power-b.f[top-1].power)
	return min(2*u-(b.lo.BitLen()-1+b.exp), 2*v+b.hi.BitLen()+b.exp) + 1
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
	return d == 0 || valueModulo(p, f, f.residues(nil, p), p.Times(p.Reduce(num), p.Inverse(d))) == 0
}

// rootlessModuloSomePrime proves that f has no rational root, if it can do
// so with a small prime. For most such f, over a third of all primes will do.
func (f curve) rootlessModuloSomePrime() bool {
	var room [8]uint64
primes:
	for _, p := range [...]modp.Field{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47} {
		if p.Reduce(f.lead()) == 0 {
			continue
		}
		residues := f.residues(room[:0], p)
		for x := range uint64(p) {
			if valueModulo(p, f, residues, x) == 0 {
				continue primes
			}
		}
		return true
	}
	return false
}

// residues appends the coefficients modulo p to list.
func (f curve) residues(list []uint64, p modp.Field) []uint64 {
	for _, t := range f {
		list = append(list, p.Reduce(t.coeff))
	}
	return list
}

func valueModulo(p modp.Field, f curve, residues []uint64, x uint64) uint64 {
	sum := residues[len(f)-1]
	for i := len(f) - 2; i >= 0; i-- {
		factor := x
		if gap := f[i+1].power - f[i].power; gap > 1 {
			factor = p.Power(x, uint64(gap))
		}
		sum = p.Sum(p.Times(sum, factor), residues[i])
	}
	return sum
}
