package poly_test

import (
	"context"
	"math/big"
	"math/rand"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly"
)

// drawRat mixes zeros, small integers, fractions and numbers of several words.
func drawRat(r *rand.Rand) *big.Rat {
	switch r.Intn(8) {
	case 0, 1:
		return new(big.Rat)
	case 2, 3:
		return big.NewRat(r.Int63n(41)-20, 1+r.Int63n(12))
	case 4:
		n := new(big.Int).Lsh(big.NewInt(r.Int63n(5)-2), uint(r.Intn(130)))
		return new(big.Rat).SetInt(n.Sub(n, big.NewInt(r.Int63n(2))))
	}
	return big.NewRat(r.Int63n(19)-9, 1)
}

func drawPoly(r *rand.Rand) poly.Poly {
	n := r.Intn(7)
	if r.Intn(3) == 0 {
		n = r.Intn(45)
	}
	coeffs := make([]*big.Rat, n)
	for i := range coeffs {
		coeffs[i] = drawRat(r)
	}
	return poly.New(coeffs...)
}

func drawn[T any](draw func(*rand.Rand) T) gopter.Gen {
	return func(p *gopter.GenParameters) *gopter.GenResult {
		return gopter.NewGenResult(draw(p.Rng), gopter.NoShrinker)
	}
}

var polys, rats = drawn(drawPoly), drawn(drawRat)

func TestRingLaws(t *testing.T) {
	laws := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
	laws.Property("commutative", prop.ForAll(func(a, b poly.Poly) bool {
		return a.Add(b).Equal(b.Add(a)) && a.Mul(b).Equal(b.Mul(a))
	}, polys, polys))
	laws.Property("associative", prop.ForAll(func(a, b, c poly.Poly) bool {
		return a.Add(b).Add(c).Equal(a.Add(b.Add(c))) && a.Mul(b).Mul(c).Equal(a.Mul(b.Mul(c)))
	}, polys, polys, polys))
	laws.Property("distributive", prop.ForAll(func(a, b, c poly.Poly) bool {
		return a.Mul(b.Sub(c)).Equal(a.Mul(b).Sub(a.Mul(c)))
	}, polys, polys, polys))
	laws.Property("identities and inverses", prop.ForAll(func(a poly.Poly) bool {
		return a.Add(poly.Poly{}).Equal(a) && a.Mul(poly.Ints(1)).Equal(a) && a.Add(a.Neg()).IsZero()
	}, polys))
	laws.Property("scaling multiplies each coefficient", prop.ForAll(func(a poly.Poly, k *big.Rat) bool {
		coeffs := a.Coeffs()
		for _, c := range coeffs {
			c.Mul(c, k)
		}
		return a.Scale(k).Equal(poly.New(coeffs...))
	}, polys, rats))
	laws.Property("product rule", prop.ForAll(func(a, b poly.Poly) bool {
		return a.Mul(b).Derivative().Equal(a.Derivative().Mul(b).Add(a.Mul(b.Derivative())))
	}, polys, polys))
	laws.Property("evaluation agrees with Horner's rule in fractions", prop.ForAll(func(a poly.Poly, x *big.Rat) bool {
		want := new(big.Rat)
		for _, c := range a.Coeffs() {
			want.Add(want.Mul(want, x), c)
		}
		return a.Eval(x).String() == want.String()
	}, polys, rats))
	laws.Property("shift", prop.ForAll(func(a poly.Poly, r, x *big.Rat) bool {
		return a.Shift(r).Eval(x).Cmp(a.Eval(new(big.Rat).Add(x, r))) == 0
	}, polys, rats, rats))
	laws.Property("content times primitive part", prop.ForAll(func(a poly.Poly) bool {
		content, p := a.Primitive()
		return p.Scale(content).Equal(a) && (a.IsZero() || p.Coeffs()[0].Sign() > 0)
	}, polys))
	laws.TestingRun(t)
}

func TestDivisionLaws(t *testing.T) {
	laws := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(2))
	laws.Property("a = qb + r", prop.ForAll(func(a, b poly.Poly) bool {
		q, r, err := a.DivMod(b)
		if b.IsZero() {
			return err == poly.ErrDivisionByZero
		}
		return err == nil && r.Degree() < b.Degree() && q.Mul(b).Add(r).Equal(a)
	}, polys, polys))
	laws.Property("Ruffini agrees with long division", prop.ForAll(func(a poly.Poly, at *big.Rat) bool {
		d := a.Ruffini(at)
		q, r, _ := a.DivMod(poly.Ints(1, 0).Sub(poly.New(at)))
		return d.Quotient().Equal(q) && poly.New(d.Remainder()).Equal(r) &&
			poly.New(d.Products()...).Equal(q.Scale(at)) && d.Dividend().Equal(a) && d.At().Cmp(at) == 0
	}, polys, rats))
	laws.Property("the gcd divides both and holds a planted factor", prop.ForAll(func(a, b, c poly.Poly) bool {
		a, b = a.Mul(c), b.Mul(c)
		g, err := poly.GCD(t.Context(), a, b)
		if a.IsZero() && b.IsZero() {
			return err == nil && g.IsZero()
		}
		return err == nil && divides(g, a) && divides(g, b) && divides(c, g) && g.Coeffs()[0].RatString() == "1"
	}, polys, polys, polys))
	laws.Property("square-free parts multiply back", prop.ForAll(func(a, b poly.Poly) bool {
		p := a.Mul(b).Mul(b)
		parts, err := p.SquareFree(t.Context())
		if p.IsZero() {
			return err == poly.ErrZero
		}
		product, radical := poly.Ints(1), poly.Ints(1)
		for _, part := range parts {
			radical = radical.Mul(part.Poly)
			for range part.Multiplicity {
				product = product.Mul(part.Poly)
			}
		}
		g, _ := poly.GCD(t.Context(), radical, radical.Derivative())
		_, primitive := p.Primitive()
		return err == nil && product.Equal(primitive) && g.Degree() == 0
	}, polys, polys))
	laws.TestingRun(t)
}

func divides(d, p poly.Poly) bool {
	_, r, err := p.DivMod(d)
	return err == nil && r.IsZero()
}

func TestValuesAreNotShared(t *testing.T) {
	c := big.NewRat(3, 1)
	p := poly.New(c, c)
	d := p.Ruffini(c)
	c.SetInt64(7)
	p.Coeff(0).SetInt64(8)
	d.At().SetInt64(9)
	assert.True(t, p.Equal(poly.Ints(3, 3)))
	assert.Equal(t, "3", d.At().RatString())
}

func TestSparseDegree100000(t *testing.T) {
	coeffs := make([]int64, 100001)
	coeffs[0], coeffs[1], coeffs[100000] = 1, -1, 5
	p := poly.Ints(coeffs...)
	assert.Equal(t, "5", p.Eval(big.NewRat(1, 1)).RatString())
	assert.Equal(t, "25", p.Mul(p).Coeff(0).RatString())
	parts, err := p.SquareFree(t.Context())
	require.NoError(t, err)
	require.Len(t, parts, 1)
	assert.True(t, parts[0].Poly.Equal(p))
}

func TestDividerAllocatesRarely(t *testing.T) {
	d, c := poly.NewDivider(big.NewRat(99999, 100000)), big.NewInt(-3)
	assert.Zero(t, testing.AllocsPerRun(2000, func() { d.Next(c) }))
}

func TestGCDStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := poly.GCD(ctx, poly.Ints(1, 0, -1), poly.Ints(1, 2, 1))
	assert.ErrorIs(t, err, context.Canceled)
}
