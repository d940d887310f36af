package multi_test

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

func random(r *rand.Rand) multi.Poly {
	var p multi.Poly
	for range r.Intn(5) {
		t := multi.Const(big.NewRat(r.Int63n(19)-9, 1+r.Int63n(4)))
		for v := range multi.Var(3) {
			t = t.Mul(v.Poly().Pow(r.Intn(3)))
		}
		p = p.Add(t)
	}
	return p
}

func value(p multi.Poly) *big.Rat {
	for v := range multi.Var(3) {
		p = p.Substitute(v, multi.Const(big.NewRat(101+int64(v)*37, 13+int64(v))))
	}
	r, _ := p.Rat()
	return r
}

func fracValue(f multi.Frac) *big.Rat {
	return new(big.Rat).Quo(value(f.Num()), value(multi.Product(f.Den())))
}

func TestLaws(t *testing.T) {
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
	law := func(name string, holds func(a, b, c multi.Poly) bool) {
		properties.Property(name, prop.ForAll(func(seed int64) bool {
			r := rand.New(rand.NewSource(seed))
			return holds(random(r), random(r), random(r))
		}, gen.Int64()))
	}
	law("ring", func(a, b, c multi.Poly) bool {
		return a.Add(b).Equal(b.Add(a)) && a.Mul(b).Equal(b.Mul(a)) && a.Sub(a).IsZero() &&
			a.Mul(b).Mul(c).Equal(a.Mul(b.Mul(c))) && a.Mul(b.Add(c)).Equal(a.Mul(b).Add(a.Mul(c)))
	})
	law("values", func(a, b, c multi.Poly) bool {
		want := new(big.Rat).Mul(value(a), value(b))
		return value(a.Mul(b).Sub(c)).Cmp(want.Sub(want, value(c))) == 0
	})
	law("powers", func(a, _, _ multi.Poly) bool { return a.Pow(4).Equal(a.Mul(a).Mul(a).Mul(a)) })
	law("a = qb + r", func(a, b, c multi.Poly) bool {
		q, r := a.Mul(c).DivMod(b)
		back, ok := a.Mul(b).Quo(b)
		return q.Mul(b).Add(r).Equal(a.Mul(c)) && (b.IsZero() || ok && back.Equal(a))
	})
	law("gcd finds a planted factor", func(a, b, c multi.Poly) bool {
		g := multi.GCD(a.Mul(c), b.Mul(c))
		_, planted := g.Quo(c)
		_, divides := a.Mul(c).Quo(g)
		return g.IsZero() || planted && divides
	})
	law("split multiplies back", func(a, b, _ multi.Poly) bool {
		c, factors := a.Mul(b.Lead()).Split()
		return multi.Product(factors).Scale(c).Equal(a.Mul(b.Lead()))
	})
	law("fractions", func(a, b, c multi.Poly) bool {
		overB, okB := b.Frac().Pow(-2)
		overC, okC := b.Mul(c).Frac().Pow(-1)
		if !okB || !okC {
			return b.Mul(c).IsZero()
		}
		f := a.Mul(b).Frac().Mul(overB).Sub(overC)
		want := new(big.Rat).Sub(value(a), new(big.Rat).Inv(value(c)))
		want.Quo(want, value(b))
		return fracValue(f).Cmp(want) == 0 && fracValue(f.Cancel()).Cmp(want) == 0
	})
	properties.TestingRun(t)
}

func TestTooLargeIsNeverZeroOrEqual(t *testing.T) {
	x := multi.Var(0).Poly()
	huge := x.Add(multi.Int(1)).Pow(1_000_000_000)
	for _, p := range []multi.Poly{huge, huge.Sub(huge), huge.Mul(multi.Poly{}), huge.Pow(0), huge.Coeff(0, 1), huge.Derivative(0), huge.Substitute(0, x)} {
		assert.ErrorIs(t, p.Err(), expr.ErrLimit)
		assert.False(t, p.IsZero() || p.IsConst() || p.Equal(p))
	}
}

func ExampleFrac_Cancel() {
	x, y := multi.Var(0).Poly(), multi.Var(1).Poly()
	inverse, _ := y.Sub(x).Frac().Pow(-1)
	fmt.Println(y.Pow(2).Sub(x.Pow(2)).Frac().Mul(inverse).Cancel().Num())
	// Output: 1 v1^1 + 1 v0^1
}

func TestTooLargeNamesItsLimit(t *testing.T) {
	x, y, z := multi.Var(0).Poly(), multi.Var(1).Poly(), multi.Var(2).Poly()
	for limit, p := range map[string]multi.Poly{
		"the degree is over 10000000":    x.Pow(1 << 30),
		"a number has over 8388608 bits": multi.Int(9).Pow(1 << 28),
		"has over 250000 terms":          multi.Sum(x, y, z, multi.Int(1)).Pow(200),
		"has over 536870912 bits":        x.Add(multi.Int(1)).Pow(100_000),
	} {
		assert.ErrorContains(t, p.Mul(y).Add(z).Pow(2).Err(), limit)
	}
}
