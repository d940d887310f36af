package positive_test

import (
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/search/internal/positive"
	"github.com/tusi/tusi/poly/multi"
)

var x, y = multi.Var(0).Poly(), multi.Var(1).Poly()

// root returns a quadratic that is 0 at (1, 2).
func root(r *rand.Rand) (p multi.Poly) {
	u, v := x.Sub(multi.Int(1)), y.Sub(multi.Int(2))
	for _, m := range []multi.Poly{u, v, u.Mul(u), u.Mul(v), v.Mul(v)} {
		p = p.Add(m.Mul(multi.Int(r.Int63n(7) - 3)))
	}
	return p
}

func assertAddsUp(t *testing.T, p positive.Problem, c positive.Certificate) {
	var sum multi.Poly
	for _, term := range c.Terms {
		assert.Positive(t, term.Weight.Sign())
		product := term.Root.Pow(2).Scale(term.Weight)
		for _, i := range term.Factors {
			product = product.Mul(p.Hypotheses[i].Poly)
		}
		sum = sum.Add(product)
	}
	assert.False(t, c.Multiplier.IsZero())
	assert.True(t, sum.Equal(c.Multiplier.Mul(p.Target.Poly)), p.Target.Poly)
}

func TestFindsPlantedSquares(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	for range 20 {
		p := positive.Problem{Hypotheses: []positive.Bound{{Poly: multi.Int(5).Sub(x.Mul(y))}}}
		p.Target.Poly = p.Hypotheses[0].Poly.Mul(x.Sub(y).Add(multi.Int(1)).Pow(2))
		for range 6 {
			p.Target.Poly = p.Target.Poly.Add(root(r).Pow(2))
		}
		c, ok := new(positive.Finder).Find(t.Context(), p, positive.Far)
		require.True(t, ok, p.Target.Poly)
		assertAddsUp(t, p, c)

		p.Target.Poly = p.Target.Poly.Sub(multi.Const(big.NewRat(1, 1e6)))
		_, ok = new(positive.Finder).Find(t.Context(), p, positive.Far)
		assert.False(t, ok, p.Target.Poly)
	}
}

func TestMotzkinNeedsAMultiplier(t *testing.T) {
	squares := x.Mul(y).Pow(2)
	p := positive.Problem{Target: positive.Bound{Poly: squares.Mul(x.Pow(2).Add(y.Pow(2)).Sub(multi.Int(3))).Add(multi.Int(1))}}
	c, ok := new(positive.Finder).Find(t.Context(), p, positive.Near)
	require.True(t, ok)
	assertAddsUp(t, p, c)
	assert.False(t, c.Multiplier.IsConst())
}
