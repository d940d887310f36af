package derive_test

import (
	"context"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// The degrees lie on both sides of each point where the write-up changes its form.
func TestMaximumAgreesWithLongDivision(t *testing.T) {
	for _, n := range []int{2, 3, 4, 5, 6, 7, 12, 16, 17, 18, 19, 36, 200, 201} {
		d, err := derive.Maximum(context.Background(), n)
		require.NoError(t, err, n)

		a := big.NewRat(int64(n-1), int64(n))
		phi := poly.Ints(append([]int64{-1, 1}, make([]int64, n-1)...)...)
		divisor := poly.Ints(1, 0).Sub(poly.New(a))
		u, _, _ := poly.New(phi.Eval(a)).Sub(phi).DivMod(divisor)
		v, _, _ := u.DivMod(divisor)
		require.Len(t, d.Results, 4)
		assert.Equal(t, derive.Result{Name: "maximizer", Value: a.RatString()}, d.Results[0])
		assert.Equal(t, derive.Result{Name: "maximum", Value: phi.Eval(a).RatString()}, d.Results[1])
		for i, p := range []poly.Poly{u, v} {
			var want []string
			for _, c := range p.Coeffs() {
				want = append(want, c.RatString())
			}
			assert.Equal(t, want, slices.Collect(d.Results[2+i].List), "n = %d", n)
		}

		tables := 0
		for _, block := range d.Blocks {
			if h, ok := block.(derive.Horner); ok {
				tables++
				assertAddsUp(t, h)
			}
		}
		assert.GreaterOrEqual(t, tables, 2)
	}
}

// assertAddsUp redoes a Horner table from the entries that it shows.
func assertAddsUp(t *testing.T, h derive.Horner) {
	t.Helper()
	value := func(e expr.Expr) poly.Poly {
		p, _, err := poly.FromExpr(context.Background(), e)
		require.NoError(t, err)
		return p
	}
	require.Len(t, h.Products, len(h.Top)-1)
	assert.True(t, value(h.Top[0]).Equal(value(h.Bottom[0])))
	for k, product := range h.Products {
		if product.Kind() == expr.KindSymbol {
			continue
		}
		assert.True(t, value(h.Top[k+1]).Add(value(product)).Equal(value(h.Bottom[k+1])), "column %d", k+1)
		if h.Bottom[k].Kind() != expr.KindSymbol {
			assert.True(t, value(h.At).Mul(value(h.Bottom[k])).Equal(value(product)), "column %d", k+1)
		}
	}
}

func TestMaximumRefusesDegrees(t *testing.T) {
	_, err := derive.Maximum(context.Background(), 1)
	assert.ErrorContains(t, err, "at least 2")
	_, err = derive.Maximum(context.Background(), derive.MaxN+1)
	assert.ErrorIs(t, err, expr.ErrLimit)
}
