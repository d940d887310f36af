package factor

// Factors from an image. Lifting needs each factor's leading coefficient in x. At
// a large random point, each irreducible factor of the polynomial's own has a
// prime to itself, and that prime shows which of the image's factors it belongs to.

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/internal/lift"
	"github.com/tusi/tusi/poly/internal/zpoly"
	"github.com/tusi/tusi/poly/multi"
)

// The first point has values of firstPointBits, and each later one two bits more.
// Most points do (Hilbert), and ever more of the large ones.
const firstPointBits, lastPointBits = 10, 60

// An image is a polynomial at one value of each variable but the first, in factors.
type image struct {
	vars    []multi.Var
	point   []uint64 // by the place in vars
	factors []poly.Factor
	leads   []multi.Poly // of the factors that these are images of, up to constants
}

// byEvaluation factors a primitive p, each of whose factors has x. Lead is the
// factors of its leading coefficient in x.
func byEvaluation(ctx context.Context, p multi.Poly, x multi.Var, lead []multi.Factor) ([]multi.Factor, error) {
	random := rand.New(rand.NewPCG(1, 2))
	vars := append([]multi.Var{x}, slices.DeleteFunc(p.Vars(), func(v multi.Var) bool { return v == x })...)
	for bits := firstPointBits; bits <= lastPointBits; bits += 2 {
		im := image{vars: vars, point: make([]uint64, len(vars))}
		for i := range im.point {
			im.point[i] = 2 + random.Uint64N(1<<bits)
		}
		value := im.of(p)
		if value.Degree() != p.Degree(x) {
			continue
		}
		content, factors, err := Of(ctx, value)
		if err != nil {
			return nil, err
		} else if len(factors) == 1 && factors[0].Multiplicity == 1 {
			return []multi.Factor{{Poly: p, Power: 1}}, nil
		}
		unit, _ := p.In(x)[0].Coeff.Primitive()
		if im.factors = factors; !im.shareOut(lead, content.Mul(content, unit).Num()) {
			continue
		}
		if found, err := im.lifted(ctx, p, unit.Num(), random); !errors.Is(err, lift.ErrUnlucky) {
			return found, err
		}
	}
	return nil, fmt.Errorf("%w: no point of up to %d bits showed the factors", expr.ErrLimit, lastPointBits)
}

// of returns p, which has integer coefficients, at the point.
func (im image) of(p multi.Poly) poly.Poly {
	coeffs := make(zpoly.Poly, p.Degree(im.vars[0])+1)
	for i := range coeffs {
		coeffs[i] = new(big.Int)
	}
	powers := map[[2]int]*big.Int{}
	for exponents, c := range p.Monomials(im.vars) {
		value := c.Num()
		for v := 1; v < len(exponents); v++ {
			key := [2]int{v, exponents[v]}
			if powers[key] == nil {
				powers[key] = zpoly.Pow(new(big.Int).SetUint64(im.point[v]), exponents[v])
			}
			value.Mul(value, powers[key])
		}
		coeffs[exponents[0]].Add(coeffs[exponents[0]], value)
	}
	return public(coeffs.Trim())
}

// shareOut sets the leads, and reports whether the point tells them. The primes
// of constant are of no use for that.
func (im *image) shareOut(lead []multi.Factor, constant *big.Int) bool {
	values := make([]*big.Int, len(lead))
	for k, f := range lead {
		values[k] = im.of(f.Poly).Coeff(0).Num()
	}
	im.leads = slices.Repeat([]multi.Poly{multi.Int(1)}, len(im.factors))
	for k, f := range lead {
		own := withoutPrimes(values[k], slices.Concat(values[:k], values[k+1:], []*big.Int{constant}))
		if zpoly.IsOne(own) {
			return false
		}
		for i, g := range im.factors {
			top, rest := new(big.Int).Set(integers(g.Poly).Lead()), new(big.Int)
			for top.QuoRem(top, own, rest); rest.Sign() == 0; top.QuoRem(top, own, rest) {
				im.leads[i], f.Power = im.leads[i].Mul(f.Poly), f.Power-g.Multiplicity
			}
		}
		if f.Power != 0 {
			return false
		}
	}
	return true
}

// withoutPrimes returns the greatest divisor of n ≠ 0 that is coprime to the others.
func withoutPrimes(n *big.Int, others []*big.Int) *big.Int {
	n = new(big.Int).Abs(n)
	for _, other := range others {
		for g := new(big.Int).GCD(nil, nil, n, other); !zpoly.IsOne(g); g.GCD(nil, nil, n, g) {
			n.Quo(n, g)
		}
	}
	return n
}
