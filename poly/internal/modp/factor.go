package modp

// Factoring modulo a small odd prime p, after Cantor and Zassenhaus.
//
// x^(p^d) - x is the product of the irreducibles whose degree divides d, so
// gcds with it part the factors by degree. Modulo an irreducible of degree d,
// the trace r + r^p + … + r^(p^(d-1)) of any r is a constant. For a random r
// it is a non-zero square about half the time, independently for each factor,
// and a gcd with trace^((p-1)/2) - 1 parts those factors from the others.

import (
	"context"
	"math/rand/v2"
)

// A Splitting is a polynomial with its factors parted by degree.
type Splitting struct {
	Field  Field
	powers []Poly // x^(ip) modulo the polynomial: the matrix of r ↦ r^p
	parts  []part
}

// A part is the product of all the irreducible factors of one degree.
type part struct {
	product Poly
	degree  int
}

// Split parts a monic, square-free a. The prime must be below 2^24 and the
// degree below 2^16, so that sums of products fit a word.
func (f Field) Split(ctx context.Context, a Poly) (*Splitting, error) {
	x := Poly{0, 1}
	s := &Splitting{Field: f, powers: []Poly{{1}}}
	for xp := f.PowMod(x, uint64(f), a); len(s.powers) < a.Degree(); {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		s.powers = append(s.powers, f.Mod(f.Mul(xp, s.powers[len(s.powers)-1]), a))
	}
	for d, power := 1, x; 2*d <= a.Degree(); d++ {
		power = s.frobenius(power)
		g, err := f.GCD(ctx, a, f.Sub(power, x))
		if err != nil {
			return nil, err
		}
		if g.Degree() > 0 {
			s.parts = append(s.parts, part{g, d})
			a, _ = f.DivMod(a, g)
		}
	}
	if a.Degree() > 0 {
		s.parts = append(s.parts, part{a, a.Degree()})
	}
	return s, nil
}

// frobenius returns r^p, which is r(x^p).
func (s *Splitting) frobenius(r Poly) Poly {
	sum := make(Poly, len(s.powers))
	for i, k := range r {
		row := s.powers[i]
		into := sum[:len(row)]
		for j, c := range row {
			into[j] += k * c
		}
	}
	for j := range sum {
		sum[j] %= uint64(s.Field)
	}
	return sum.trim()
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
	for _, p := range s.parts {
		pieces := []Poly{p.product}
		for len(pieces)*p.degree < p.product.Degree() {
			trace, err := s.randomTrace(ctx, random, p.degree)
			if err != nil {
				return nil, err
			}
			for i, piece := range pieces {
				if piece.Degree() == p.degree {
					continue
				}
				character := f.PowMod(f.Mod(trace, piece), uint64(f)/2, piece)
				g, err := f.GCD(ctx, piece, f.Sub(character, Poly{1}))
				if err != nil {
					return nil, err
				}
				if 0 < g.Degree() && g.Degree() < piece.Degree() {
					pieces[i], _ = f.DivMod(piece, g)
					pieces = append(pieces, g)
				}
			}
		}
		factors = append(factors, pieces...)
	}
	return factors, nil
}

// randomTrace returns r + r^p + … to d terms, for a random r.
func (s *Splitting) randomTrace(ctx context.Context, random *rand.Rand, d int) (Poly, error) {
	r := make(Poly, len(s.powers))
	for i := range r {
		r[i] = random.Uint64N(uint64(s.Field))
	}
	trace := make(Poly, len(r))
	for i := 0; i < d && ctx.Err() == nil; i++ {
		s.Field.addMultiple(trace, r, 1)
		r = s.frobenius(r)
	}
	return trace.trim(), ctx.Err()
}
