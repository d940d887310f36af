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

func TestCounting(t *testing.T) {
	for text, want := range map[string]string{
		"0! + 1! + k!":                           "5042",
		"25!":                                    "15511210043330985984000000",
		"100000! - 100000*99999! + 100000":       "100000",
		"(sqrt(2) sqrt(8))!":                     "24",
		"binom(0, 0) + binom(52, 5)":             "2598961",
		"binom(3, -1) + binom(3, 4)":             "0",
		"binom(3, 10^30) + binom(3, -10^30)":     "0",
		"binom(10^30, 2)":                        "499999999999999999999999999999500000000000000000000000000000",
		"binom(10^30, 10^30 - 1)/10^30":          "1",
		"sum(j, 0, 1000, binom(1000, j))/2^1000": "1",
		"prod(k, 1, k, k) + k":                   "5047",
		"prod(j, 2, 1000, 1 - 1/j^2)":            "1001/2000",
		"prod(j, 1, 0, 1/0)":                     "1",
	} {
		x, err := eval(t, text)
		require.NoError(t, err, text)
		assert.Equal(t, want, x.String(), text)
	}
}

func TestNoValue(t *testing.T) {
	for text, want := range map[string]error{
		"0/(sqrt(2)^2 - 2)":        exact.ErrUndefined,
		"0^(-1)":                   exact.ErrUndefined,
		"sqrt(1 - sqrt(2))^0":      exact.ErrUndefined,
		"sum(j, 1, 1/2, j)":        exact.ErrUndefined,
		"(-1)!":                    exact.ErrUndefined,
		"(1/2)!":                   exact.ErrUndefined,
		"sqrt(2)!":                 exact.ErrUndefined,
		"binom(-1, 0)":             exact.ErrUndefined,
		"binom(2, 7/2)":            exact.ErrUndefined,
		"prod(j, 1, 1/2, j)":       exact.ErrUndefined,
		"prod(j, 0, 1, j/(1 - j))": exact.ErrUndefined,
		"100001!":                  expr.ErrLimit,
		"binom(10^30, 10^29)":      expr.ErrLimit,
		"binom(10^3000, 1000)":     expr.ErrLimit,
		"sum(j, 1, 10^5, j!)":      expr.ErrLimit,
		"prod(j, 1, 10^12, j)":     expr.ErrLimit,
		"prod(j, 1, 10^5, 2^j)":    expr.ErrLimit,
		"9^9^9^9":                  expr.ErrLimit,
		"sum(j, 1, 10^12, j)":      expr.ErrLimit,
		"1/sqrt(2)^1000000000":     expr.ErrLimit,
		"2^sqrt(2)":                expr.ErrUnsupported,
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
