package factor

// An image is lifted modulo one large prime after another, and the Chinese
// remainder theorem joins the results until their coefficients stop growing.

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"

	"github.com/tusi/tusi/poly/internal/lift"
	"github.com/tusi/tusi/poly/internal/modp"
	"github.com/tusi/tusi/poly/multi"
)

// spareBits is how far below the modulus all coefficients must be before the
// factors are worth multiplying back.
const spareBits = 12

// lifted returns the factors of p that have this image. Unit is the integer in
// p's leading coefficient: with their leads times it, the factors are integral.
func (im image) lifted(ctx context.Context, p multi.Poly, unit *big.Int, random *rand.Rand) ([]multi.Factor, error) {
	// Gelfond's bound on the coefficients of a factor, with room to spare.
	bound := unit.BitLen() + spareBits + 64
	for _, v := range im.vars {
		bound += 2 * p.Degree(v)
	}
	height := 0
	for _, c := range p.Monomials(nil) {
		height = max(height, c.Num().BitLen())
	}
	joined := remainders{modulus: big.NewInt(1), factors: make([]map[string]*residue, len(im.factors))}
	for field := range modp.LargePrimes() {
		scale, known := field.Reduce(unit), make([]lift.Factor, len(im.factors))
		usable := scale != 0
		for i, f := range im.factors {
			known[i] = lift.Factor{Image: field.Image(integers(f.Poly)), Lead: im.modulo(field, im.leads[i], 1), Power: f.Multiplicity}
			usable = usable && known[i].Image.Degree() == f.Poly.Degree()
		}
		if !usable {
			continue
		}
		found, err := lift.Factors(ctx, field, im.modulo(field, p, field.Inverse(scale)), known, im.point, random)
		if err != nil {
			return nil, err
		}
		if joined.add(field, found, scale)+spareBits < joined.modulus.BitLen() {
			factors := im.primitive(joined)
			if ok, err := multipliesBack(factors, p); ok || err != nil {
				return factors, err
			}
		}
		if joined.modulus.BitLen() > bound+height {
			break
		}
	}
	return nil, lift.ErrUnlucky
}

// modulo returns scale·p in a field.
func (im image) modulo(field modp.Field, p multi.Poly, scale uint64) (terms lift.Poly) {
	for exponents, c := range p.Monomials(im.vars) {
		terms = append(terms, lift.Term{Exponents: exponents, Coeff: field.Times(scale, field.Reduce(c.Num()))})
	}
	return terms
}

func (im image) primitive(joined remainders) (factors []multi.Factor) {
	for i, residues := range joined.factors {
		var terms []multi.Poly
		for _, r := range residues {
			terms = append(terms, multi.Monomial(new(big.Rat).SetInt(&r.value), im.vars, r.exponents))
		}
		_, f := multi.Sum(terms...).Primitive()
		factors = append(factors, multi.Factor{Poly: f, Power: im.factors[i].Multiplicity})
	}
	return factors
}

// remainders holds the terms of each factor, by their exponents.
type remainders struct {
	modulus *big.Int
	factors []map[string]*residue
}

type residue struct {
	exponents []int
	value     big.Int // the nearest to 0
	latest    uint64  // modulo the prime that is being added
}

// add joins scale times the factors modulo one more prime, and returns the bits
// of the largest coefficient.
func (r *remainders) add(field modp.Field, factors []lift.Poly, scale uint64) (bits int) {
	inverse := field.Inverse(field.Reduce(r.modulus))
	for i, f := range factors {
		if r.factors[i] == nil {
			r.factors[i] = map[string]*residue{}
		}
		for _, t := range f {
			key := fmt.Sprint(t.Exponents)
			if r.factors[i][key] == nil {
				r.factors[i][key] = &residue{exponents: t.Exponents}
			}
			r.factors[i][key].latest = field.Times(t.Coeff, scale)
		}
		for _, c := range r.factors[i] {
			steps := int64(field.Times(field.Diff(c.latest, field.Reduce(&c.value)), inverse))
			if steps > int64(field)/2 {
				steps -= int64(field)
			}
			c.value.Add(&c.value, new(big.Int).Mul(r.modulus, big.NewInt(steps)))
			c.latest, bits = 0, max(bits, c.value.BitLen())
		}
	}
	r.modulus.Mul(r.modulus, big.NewInt(int64(field)))
	return bits
}
