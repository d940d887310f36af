// Package lift recovers the factors of a polynomial in x, y₁, …, yₙ modulo a
// prime, from its factors at one value of the y's.
//
// The y's are freed one at a time. With those before it given values, freeing
// one is Hensel lifting in two variables (bivariate.go). A monomial that is
// missing while a variable has a random value is almost surely missing for all
// its values (Zippel). So the next coefficients are the unknowns of small linear
// systems, and a few such lifts fix them (interpolate.go). The cost follows the
// number of terms, not the number that the degrees would allow.
//
// Nothing here is certain: the caller must multiply the factors back.
package lift

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/tusi/tusi/poly/internal/modp"
)

// ErrUnlucky is the error when the factors at the point are not the images of
// factors, or a random choice was a bad one. Another point may do.
var ErrUnlucky = errors.New("the factors at this point do not lift")

// A Term has the exponent of x, and then those of the y's. Missing ones are 0.
type Term struct {
	Exponents []int
	Coeff     uint64
}

// A Poly is a sum of terms, in any order.
type Poly []Term

// A Factor is what is known of a factor before lifting.
type Factor struct {
	Image modp.Poly // at the point, up to a constant
	Lead  Poly      // the whole coefficient of its highest power of x
	Power int
}

// Factors returns polynomials with the given images and leading coefficients,
// whose powers multiply to f. The images are coprime. point[j] is the value of
// yⱼ, and point[0] is not used.
func Factors(ctx context.Context, field modp.Field, f Poly, known []Factor, point []uint64, random *rand.Rand) ([]Poly, error) {
	l := lifter{field, known, point, random}
	factors := make([]Poly, len(known))
	for i, k := range known {
		lead := l.walk(k.Lead, 0, nil).next()
		if len(lead.at(0)) == 0 {
			return nil, ErrUnlucky
		}
		for power, c := range field.Scale(field.Monic(k.Image), lead[0][0]) {
			if c != 0 {
				factors[i] = append(factors[i], Term{[]int{power}, c})
			}
		}
	}
	for j := 1; j < len(point); j++ {
		var err error
		if factors, err = l.free(ctx, f, factors, j); err != nil {
			return nil, err
		}
	}
	return factors, nil
}

type lifter struct {
	modp.Field
	known  []Factor
	point  []uint64
	random *rand.Rand
}

// free turns factors in x, y₁, …, yⱼ₋₁ into factors that have yⱼ too.
func (l lifter) free(ctx context.Context, f Poly, factors []Poly, j int) ([]Poly, error) {
	base := make([]uint64, j)
	for i := range base {
		base[i] = 2 + l.random.Uint64N(uint64(l.Field)-2)
	}
	whole, samples := l.walk(f, j, base), 0
	var images, leads []*walk
	for i, g := range factors {
		images, leads = append(images, l.walk(g, j, base)), append(leads, l.walk(l.known[i].Lead, j, base))
		for _, terms := range byPowerOfX(g) {
			samples = max(samples, len(terms))
		}
	}
	lifted := make([][]series, len(factors))
	for range samples {
		starts := make([]start, len(factors))
		for i := range starts {
			starts[i] = start{images[i].next()[0], l.shift(leads[i].next(), l.point[j]), l.known[i].Power}
			if starts[i].image.Degree() != l.known[i].Image.Degree() {
				return nil, ErrUnlucky
			}
		}
		found, err := l.bivariate(ctx, l.shift(whole.next(), l.point[j]), starts)
		if err != nil {
			return nil, err
		}
		for i, s := range found {
			lifted[i] = append(lifted[i], l.shift(s, l.Diff(0, l.point[j])))
		}
	}
	next := make([]Poly, len(factors))
	for i, g := range factors {
		for _, terms := range byPowerOfX(g) {
			more, err := l.interpolate(ctx, terms, base, lifted[i])
			if err != nil {
				return nil, err
			}
			next[i] = append(next[i], more...)
		}
	}
	return next, nil
}

func byPowerOfX(p Poly) (parts []Poly) {
	for _, t := range p {
		power := t.Exponents[0]
		parts = append(parts, make([]Poly, max(0, power+1-len(parts)))...)
		parts[power] = append(parts[power], t)
	}
	return slices.DeleteFunc(parts, func(terms Poly) bool { return terms == nil })
}
