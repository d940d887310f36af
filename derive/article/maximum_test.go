package article_test

import (
	"context"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/article"
	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// The degrees lie on both sides of each point where the write-up changes its form.
func TestMaximumAgreesWithLongDivision(t *testing.T) {
	for _, n := range []int{2, 3, 4, 5, 6, 7, 12, 16, 17, 18, 19, 36, 200, 201} {
		d, err := article.Maximum(context.Background(), n)
		require.NoError(t, err, n)

		a := big.NewRat(int64(n-1), int64(n))
		phi := poly.Ints(append([]int64{-1, 1}, make([]int64, n-1)...)...)
		divisor := poly.Ints(1, 0).Sub(poly.New(a))
		u, _, _ := poly.New(phi.Eval(a)).Sub(phi).DivMod(divisor)
		v, _, _ := u.DivMod(divisor)
		require.Len(t, d.Results, 4)
		assert.Equal(t, writeup.Result{Name: "maximizer", Value: a.RatString()}, d.Results[0])
		assert.Equal(t, writeup.Result{Name: "maximum", Value: phi.Eval(a).RatString()}, d.Results[1])
		for i, p := range []poly.Poly{u, v} {
			var want []string
			for _, c := range p.Coeffs() {
				want = append(want, c.RatString())
			}
			assert.Equal(t, want, slices.Collect(d.Results[2+i].List), "n = %d", n)
		}

		tables := 0
		for _, block := range d.Blocks {
			if h, ok := block.(writeup.Horner); ok {
				tables++
				derivetest.AssertAddsUp(t, h)
			}
		}
		assert.GreaterOrEqual(t, tables, 2)
	}
}

func TestMaximumRefusesDegrees(t *testing.T) {
	_, err := article.Maximum(context.Background(), 1)
	assert.ErrorContains(t, err, "at least 2")
	_, err = article.Maximum(context.Background(), article.MaxN+1)
	assert.ErrorIs(t, err, expr.ErrLimit)
}

func TestTheSourceOfTheMaximumRunsForOtherDegrees(t *testing.T) {
	source, err := article.MaximumSource(3)
	require.NoError(t, err)
	assert.NotContains(t, source, "<!--")
	for n, want := range map[string]string{"2": "V_2(alpha) = ", "3": "phi(alpha) <= 4/27", "5": "phi(alpha) <= 256/3125", "9": "phi(alpha) <= 8^8/9^9"} {
		d, err := script.Run(t.Context(), source, script.Options{Set: map[string]string{"n": n}})
		require.NoError(t, err, n)
		assert.Contains(t, strings.Join(derivetest.Steps(d), "\n"), want)
	}
}
