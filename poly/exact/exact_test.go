package exact_test

import (
	"context"
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

func eval(t *testing.T, text string) (exact.Number, error) {
	e, err := expr.Parse(text)
	require.NoError(t, err)
	found, err := roots.Find(t.Context(), poly.Ints(1, 0, -3, 1))
	require.NoError(t, err)
	return exact.Eval(t.Context(), e, exact.Point{"r": exact.FromReal(found[1].Real), "k": exact.FromRat(big.NewRat(7, 1))})
}

func TestSign(t *testing.T) {
	for text, want := range map[string]int{
		"sqrt(2) sqrt(3) - sqrt(6)":                      0,
		"sqrt(3 + 2 sqrt(2)) - 1 - sqrt(2)":              0,
		"cbrt(2 + sqrt(5)) + cbrt(2 - sqrt(5)) - 1":      0,
		"cbrt(2 + sqrt(5)) + cbrt(2 - sqrt(5)) - 1e-300": 1,
		"sqrt(10^400 + 1) - 10^200":                      1,
		"sqrt(2) sqrt(3) - sqrt(6) - 1e-500":             -1,
		"1/(sqrt(2) - 1) - sqrt(2) - 1":                  0,
		"(1 - sqrt(2))^101":                              -1,
		"abs(1 - sqrt(2)) + 1 - 2^0.5":                   0,
		"(-8)^(2/3) - 4 + 0^0 - 1":                       0,
		"(-1)^(10^30 + 1)":                               -1,
		"sum(k, 1, k, k) - 4k + sum(j, 1, 0, 1/0)":       0,
		"r^3 - 3r + 1":                                   0,
		"r^3 - 3r + 1 + 1e-100 r":                        1,
	} {
		x, err := eval(t, text)
		require.NoError(t, err, text)
		got, err := x.Sign(t.Context())
		require.NoError(t, err, text)
		assert.Equal(t, want, got, text)
	}
}

func TestNoValue(t *testing.T) {
	for text, want := range map[string]error{
		"0/(sqrt(2)^2 - 2)":    exact.ErrUndefined,
		"0^(-1)":               exact.ErrUndefined,
		"sqrt(1 - sqrt(2))^0":  exact.ErrUndefined,
		"sum(j, 1, 1/2, j)":    exact.ErrUndefined,
		"9^9^9^9":              expr.ErrLimit,
		"sum(j, 1, 10^12, j)":  expr.ErrLimit,
		"1/sqrt(2)^1000000000": expr.ErrLimit,
		"2^sqrt(2)":            expr.ErrUnsupported,
	} {
		_, err := eval(t, text)
		assert.ErrorIs(t, err, want, text)
	}
}

func TestDecimalNearATie(t *testing.T) {
	for text, want := range map[string]string{
		"sqrt(2)^2 * 0.6175 + 1e-90": "1.24",
		"sqrt(2)^2 * 0.6175 - 1e-90": "1.23",
		"-cbrt(2)":                   "-1.26",
	} {
		x, err := eval(t, text)
		require.NoError(t, err)
		got, err := x.Decimal(t.Context(), 3)
		require.NoError(t, err)
		assert.Equal(t, want, got, text)
	}
}

func ExampleHolds() {
	claim, _ := expr.ParseChain("sqrt(x + 2 sqrt(2)) = 1 + sqrt(2)")
	fmt.Println(exact.Holds(context.Background(), claim[0], exact.Point{"x": exact.FromRat(big.NewRat(3, 1))}))
	// Output: true <nil>
}
