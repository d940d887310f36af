package poly_test

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"1x^2 + -1x":                           "x^2 - x",
		"(t - 1)^3/2":                          "(1/2)x^3 - (3/2)x^2 + (3/2)x - 1/2",
		"2^-2 x^100000 - abs(-3) 0^0":          "(1/4)x^100000 - 3",
		"sum(k, 0, 2, (k + 1) x^k)":            "3x^2 + 2x + 1",
		"prod(k, 1, 3, x - k)":                 "x^3 - 6x^2 + 11x - 6",
		"binom(6, 2)x - 5! + prod(k, 1, 0, x)": "15x - 119",
		"(x - x)^2":                            "0",
	} {
		p, _, err := poly.Parse(t.Context(), text)
		assert.NoError(t, err, text)
		assert.Equal(t, want, p.String())
	}
}

func TestParseRefuses(t *testing.T) {
	for text, want := range map[string]error{
		"x + y":            poly.ErrNotPolynomial,
		"x^2/x":            poly.ErrNotPolynomial,
		"x!":               poly.ErrNotPolynomial,
		"binom(x, 2)":      poly.ErrNotPolynomial,
		"(-1)! x":          poly.ErrNotPolynomial,
		"(10^9)! x":        expr.ErrLimit,
		"2^x":              poly.ErrNotPolynomial,
		"x^0.5":            poly.ErrNotPolynomial,
		"sqrt(2) x":        poly.ErrNotPolynomial,
		"x/(1 - 1)":        poly.ErrDivisionByZero,
		"(x+1)^1000000000": expr.ErrLimit,
		"(x+1)^100000":     expr.ErrLimit,
		"9^9^9^9":          expr.ErrLimit,
	} {
		_, _, err := poly.Parse(t.Context(), text)
		assert.ErrorIs(t, err, want, text)
		assert.ErrorContains(t, err, "column ", text)
	}
}

func TestPlainSumsReadLikeAnyOther(t *testing.T) {
	for _, text := range []string{"x - x", "3x^2 + x - 5x^2 + 0x^7 + x^0", "-(-2x) + 2.0x^3 - 7", "2x*3 + x", "x^2 + 0.5x", "1e2x + x^1.0"} {
		plain, _, err := poly.Parse(t.Context(), text)
		require.NoError(t, err, text)
		wrapped, _, err := poly.Parse(t.Context(), strings.ReplaceAll(text, "x", "(x/1)"))
		require.NoError(t, err, text)
		assert.True(t, plain.Equal(wrapped), "%s reads as %s", text, plain)
	}
}

func ExampleParse() {
	p, variable, _ := poly.Parse(context.Background(), "−(α − 2/3)²(α + 1/3)")
	fmt.Println(p.Expr(variable).Format(expr.LaTeX))
	// Output: -\alpha^3 + \alpha^2 - \frac{4}{27}
}

func TestJSON(t *testing.T) {
	var read []poly.Poly
	require.NoError(t, json.Unmarshal([]byte(`["(t + 1)^2/2", "0"]`), &read))
	written, err := json.Marshal(read)
	require.NoError(t, err)
	assert.JSONEq(t, `["(1/2)x^2 + x + 1/2", "0"]`, string(written))
}
