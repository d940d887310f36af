package modp

// Factoring modulo a small odd prime p, after Cantor and Zassenhaus.
//
// x^(p^d) - x is the product of the irreducibles whose degree divides d, so
// gcds with it part the factors by degree. Modulo an irreducible of degree d,
// the trace r + r^p + … + r^(p^(d-1)) of any r is a constant. For a random r
// it is a non-zero square about half the time, independently for each factor,
// and a gcd with trace^((p-1)/2) - 1 parts those factors from the others.

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"
)

// A Splitting is a polynomial with its factors parted by degree.
type Splitting struct {
	Field Field
	parts []part
}

// A part is the product of all the irreducible factors of one degree.
type part struct {
	product Poly
	degree  int
}

// Split parts a monic, square-free a. A gcd costs far more than a product,
// and most are 1, so one gcd screens a whole run of degrees.
func (f Field) Split(ctx context.Context, a Poly) (*Splitting, error) {
	s, x := &Splitting{Field: f}, Poly{0, 1}
	ring := f.Modulo(a)
	for d, power := 0, x; 2*(d+1) <= a.Degree(); {
		run, product := make([]Poly, min(d+1, 32, a.Degree()/2-d)), Poly{1}
		for i := 0; i < len(run) && ctx.Err() == nil; i++ {
			power = ring.Pow(power, uint64(f))
			run[i] = f.Sub(power, x)
			product = ring.Mul(product, run[i])
		}
		found, err := f.GCD(ctx, a, product)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
		if found.Degree() > 0 {
			a, _ = f.DivMod(a, found)
			ring = f.Modulo(a)
		}
		for i := 0; found.Degree() > 0; i++ {
			g, err := f.GCD(ctx, run[i], found)
			if err != nil {
				return nil, err
			}
			if g.Degree() > 0 {
				s.parts = append(s.parts, part{g, d + 1 + i})
				found, _ = f.DivMod(found, g)
			}
		}
		d += len(run)
	}
	if a.Degree() > 0 {
		s.parts = append(s.parts, part{a, a.Degree()})
	}
	return s, nil
}

// Degrees returns the degree of each irreducible factor.
func (s *Splitting) Degrees() []int {
	var degrees []int
	for _, p := range s.parts {
		for range p.product.Degree() / p.degree {
			degrees = append(degrees, p.degree)
		}
	}
	return degrees
}

// Factors returns the monic irreducible factors, always in the same order.
func (s *Splitting) Factors(ctx context.Context) ([]Poly, error) {
	f, random := s.Field, rand.New(rand.NewPCG(1, 2))
	var factors []Poly
	for open := slices.Clone(s.parts); len(open) > 0; open = open[1:] {
		p := open[0]
		if p.product.Degree() == p.degree {
			factors = append(factors, p.product)
			continue
		}
		g, err := f.someFactors(ctx, random, p)
		if err != nil {
			return nil, err
		}
		rest, _ := f.DivMod(p.product, g)
		for _, piece := range []Poly{g, rest} {
			if piece.Degree() > 0 {
				open = append(open, part{piece, p.degree})
			}
		}
	}
	return factors, nil
}

// someFactors returns the product of a random selection of the factors of p.
func (f Field) someFactors(ctx context.Context, random *rand.Rand, p part) (Poly, error) {
	ring, r := f.Modulo(p.product), make(Poly, p.product.Degree())
	for i := range r {
		r[i] = random.Uint64N(uint64(f))
	}
	trace := slices.Clone(r)
	for range p.degree - 1 {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		r = ring.Pow(r.Trim(), uint64(f))
		f.addMultiple(trace, r, 1)
	}
	return f.GCD(ctx, p.product, f.Sub(ring.Pow(trace.Trim(), uint64(f)/2), Poly{1}))
}
