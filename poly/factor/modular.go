package factor

// Factoring by way of a prime, after Zassenhaus. Modulo a prime p that keeps
// a square-free, each factor over Z is a product of irreducible factors
// modulo p. Lift those to a power of p beyond twice the
// coefficients of the factors, and what is left is to find which belong together.

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"

	"github.com/tusi/tusi/poly/internal/modp"
	"github.com/tusi/tusi/poly/internal/padic"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

const (
	// maxDegree limits factoring modulo a prime, whose time is nearly cubic.
	maxDegree = 5000
	// primesTried is how many primes are compared.
	primesTried = 5
)

// modular factors a primitive, square-free a with a(0) ≠ 0.
func modular(ctx context.Context, a zpoly.Poly) ([]zpoly.Poly, error) {
	if a.Degree() > maxDegree {
		return nil, fmt.Errorf("degree %d is past the limit of %d for factoring", a.Degree(), maxDegree)
	}
	best, irreducible, err := choosePrime(ctx, a)
	if irreducible || err != nil {
		return []zpoly.Poly{a}, err
	}
	images, err := best.Factors(ctx)
	if err != nil {
		return nil, err
	}
	// Factors are seldom near the bound, so the precision starts far below it.
	feed := 64 + len(images)
	for precision := normBits(a) + feed; ; precision *= 2 {
		tower := padic.NewTower(best.Field, precision)
		lifted, err := tower.Factors(ctx, a, best.Field, images)
		if err != nil {
			return nil, err
		}
		if factors, err := recombine(ctx, a, tower.Top(), lifted, feed); factors != nil || err != nil {
			return factors, err
		}
		if precision > normBits(a)+a.Degree() {
			feed *= 2
		}
	}
}

// normBits returns e with the Euclidean norm of a below 2^e.
func normBits(a zpoly.Poly) int { return a.Height() + bits.Len(uint(len(a))) }

// choosePrime returns the splitting with the fewest factors. The degree of a
// factor over Z is a sum of degrees modulo every prime, so a is irreducible
// when no proper degree is.
func choosePrime(ctx context.Context, a zpoly.Poly) (best *modp.Splitting, irreducible bool, err error) {
	var possible *big.Int // a bit for each degree that a factor may have
	tried := 0
	for p := range modp.PrimesAbove(2) {
		image := p.Monic(p.Image(a))
		repeated, err := p.GCD(ctx, image, p.Derivative(image))
		if err != nil {
			return nil, false, err
		}
		if len(image) < len(a) || repeated.Degree() > 0 {
			continue
		}
		s, err := p.Split(ctx, image)
		if err != nil {
			return nil, false, err
		}
		sums := big.NewInt(1)
		for _, d := range s.Degrees() {
			sums.Or(sums, new(big.Int).Lsh(sums, uint(d)))
		}
		if possible != nil {
			sums.And(sums, possible)
		}
		if possible = sums.SetBit(sums, 0, 0); int(possible.TrailingZeroBits()) == a.Degree() {
			return nil, true, nil
		}
		if best == nil || len(s.Degrees()) < len(best.Degrees()) {
			best = s
		}
		// With few factors, recombining is cheaper than another prime.
		if tried++; tried == primesTried || a.Degree() > 100 && len(best.Degrees()) < 20 {
			break
		}
	}
	return best, false, nil
}

// assemble returns the factor of a over Z that is the product of the monic
// lifted factors, up to a constant, or nil if there is none.
func assemble(ctx context.Context, a zpoly.Poly, ring padic.Ring, lifted []zpoly.Poly) (zpoly.Poly, error) {
	// Scaled to the leading coefficient of a, a true factor has integer
	// coefficients, and a constant term within the norm of a.
	constant := a.Lead()
	for _, f := range lifted {
		constant = ring.Times(constant, f[0])
	}
	if constant.BitLen() > normBits(a) {
		return nil, nil
	}
	g := zpoly.Poly{a.Lead()}
	for _, f := range lifted {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		g = ring.Mul(g, f)
	}
	if g.Degree() < 1 || g.Height() > normBits(a)+g.Degree() {
		return nil, nil
	}
	_, g = g.Primitive()
	if ok, err := a.DivisibleBy(ctx, g); !ok {
		return nil, err
	}
	return g, nil
}
