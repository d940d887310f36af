package expr_test

import (
	"errors"
	"math/big"
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

func TestDerivativeMeans(t *testing.T) {
	for text, want := range map[string]string{
		"diff(x^3 - 3a x^2 + x + 5, x)":     "3x^2 - 6ax + 1",
		"diff(x^5, x, 3)":                   "60x^2",
		"diff(diff(x^2 y^3, x), y)":         "6xy^2",
		"diff(x/(x + 1), x)":                "(x + 1 - x)/(x + 1)^2",
		"diff(1/x, x, 3)":                   "(-6)/x^4",
		"diff(sqrt(x) + abs(x), x)":         "1/(2 sqrt(x)) + x/abs(x)",
		"diff(x^n + x^(2/3), x)":            "nx^(n - 1) + (2/3)x^(-1/3)",
		"diff(x + 1/y + 2^n + y^2, x)":      "1 + 0(1/y) + 0*2^n",
		"diff(sqrt(x)^0, x)":                "0 sqrt(x)",
		"diff(sum(k, 1, n, x^k), x)":        "sum(k, 1, n, kx^(k - 1))",
		"diff(sum(k, 0, 2, x^(2k)), x)":     "2x + 4x^3",
		"diff(x^(3 - 3), x)":                "0",
		"diff(abs(x)^3 + sqrt(x)^3, x)":     "3x abs(x) + (3/2)sqrt(x)",
		"diff(x sum(x, 1, 3, x), x)":        "sum(x, 1, 3, x)",
		"diff(prod(k, 1, k', x + k), x)":    "sum(k'', 1, k', prod(k, 1, k'' - 1, x + k)prod(k, k'' + 1, k', x + k))",
		`\frac{d}{dx} x y x + x`:            "(yx + xy) + x",
		`\frac{d}{dx}(x + 1)^2 y`:           "2(x + 1)y",
		`\frac{d}{dx} \frac{d}{dx} x^3`:     "6x",
		`\frac{d}{dy} y^2 + \frac{d}{d2^x}`: "2y + d/(d*2^x)",
	} {
		e, err := expr.Parse(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, e.Unfold().String(), text)
	}
}

func TestDerivativeIsShown(t *testing.T) {
	for text, want := range map[string]string{
		`diff(x^2, x, 1)`: `\frac{d}{dx}(x^2)`,
		`\dfrac{\mathrm{d}}{\mathrm{d}\alpha} \alpha`:  `\frac{d}{d\alpha}(\alpha)`,
		`\frac{\mathrm d^{2}}{\mathrm d\,x_1^2} |x_1|`: `\frac{d^2}{dx_1^2}(\left|x_1\right|)`,
		`\frac d{dt} \frac1t`:                          `\frac{d}{dt}\left(\frac{1}{t}\right)`,
		`x diff(x, x) diff(x, x)^2`:                    `x\left(\frac{d}{dx}(x)\right)\left(\frac{d}{dx}(x)\right)^2`,
		`2diff(x, x, 12)`:                              `2 \cdot \frac{d^{12}}{dx^{12}}(x)`,
		`(d/(dx)) x`:                                   `\frac{d}{d \cdot x}x`,
	} {
		e, err := expr.Parse(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, e.Format(expr.LaTeX))
		back, err := expr.Parse(want)
		require.NoError(t, err, want)
		assert.True(t, e.Equal(back), want)
	}
	inDocument, err := expr.Reader{TeX: true}.Parse(`\frac{d}{dx} y`)
	require.NoError(t, err)
	assert.Equal(t, "(d/(dx))y", inDocument.String())
}

func TestDerivativeIsRefused(t *testing.T) {
	reader, err := expr.Reader{IsFunction: func(name string) bool { return name == "f" }}.Define("c = 3")
	require.NoError(t, err)
	for text, want := range map[string]string{
		"diff(2^x, x)":                        "column 8: cannot differentiate by x, as it stands in an exponent",
		"diff(0 x!, x)":                       "column 8: cannot differentiate by x, as it stands in a factorial",
		"diff(binom(x, 2), x)":                "a binomial coefficient",
		"diff(sum(k, 1, x, k), x)":            "column 16: cannot differentiate by x, as it stands in a bound",
		"diff((2^x)^0, x)":                    "an exponent",
		"diff(1 + f(x), x)":                   "column 10: cannot differentiate by x, as it stands in the function f",
		"diff(a_n, n)":                        "the subscript of a_n",
		"diff(x, 2x)":                         "column 9: cannot differentiate by 2x, as it is not a variable",
		`\frac{d}{dc} c`:                      "column 11: cannot differentiate by c, as it has a definition",
		"diff(x)":                             "expected diff(f, x)",
		"diff(x, x, n)":                       "expected diff(f, x)",
		"diff(x, x, 0)":                       "at least 1",
		"diff(x, x, 101)":                     "past the limit of 100",
		"diff(abs(x^2 - 1), x, 99)":           "past the limit of 50000 symbols",
		`\frac{d}{dx} + 1`:                    "expected a formula after",
		`\frac{d}{dx}(x^2) x`:                 "column 19: it is unclear whether the derivative takes in x",
		`\frac{d}{dx}(x^2)/x`:                 "takes in x",
		`\frac{d}{dx} x \cdot \frac{d}{dx} x`: "takes in diff(x, x)",
	} {
		_, err := reader.Parse(text)
		assert.ErrorContains(t, err, want, text)
	}
}

func TestSubstituteInADerivative(t *testing.T) {
	e, err := expr.Parse("diff(a x^2 + b, x)")
	require.NoError(t, err)
	for _, c := range [][3]string{
		{"a", "5", "diff(5x^2 + b, x)"}, {"x", "x", "diff(ax^2 + b, x)"}, {"y", "x", "diff(ax^2 + b, x)"},
		{"x", "5", "2a*5"}, {"a", "x", "2x*x"}, {"b", "x", "2ax"}, {"b", "1/y", "2ax"},
	} {
		value, err := expr.Parse(c[1])
		require.NoError(t, err)
		assert.Equal(t, c[2], e.Substitute(map[string]expr.Expr{c[0]: value}).String())
	}
}

func TestDerivativeOfALongProduct(t *testing.T) {
	e, err := expr.Parse("diff(" + strings.Repeat("(x + 1)", 2000) + ", x)")
	require.NoError(t, err)
	got, err := exact.Eval(t.Context(), e, exact.Point{"x": {}})
	require.NoError(t, err)
	assert.Equal(t, "2000", got.String())
}

// differentiable returns a formula in x, y and the integer n.
func differentiable(r *rand.Rand, depth int) expr.Expr {
	x, n, k := expr.Var("x"), expr.Var("n"), expr.Var("k")
	if depth == 0 {
		return []expr.Expr{x, x, x, expr.Var("y"), expr.Int(r.Int63n(4)), expr.Factorial(n)}[r.Intn(6)]
	}
	sub := func() expr.Expr { return differentiable(r, r.Intn(depth)) }
	switch r.Intn(10) {
	case 0:
		return expr.Sub(sub(), sub())
	case 1:
		return expr.Mul(sub(), sub(), sub())
	case 2:
		return expr.Div(sub(), sub())
	case 3:
		return expr.Div(sub(), expr.Pow(sub(), expr.Int(r.Int63n(4))))
	case 4:
		return expr.Pow(sub(), expr.Num(big.NewRat(r.Int63n(8)-3, 1+r.Int63n(3))))
	case 5:
		return expr.Pow(sub(), n)
	case 6:
		return expr.Root(sub(), 2+r.Intn(3))
	case 7:
		return expr.Abs(sub())
	case 8:
		return expr.Sum("k", expr.Int(0), []expr.Expr{n, expr.Int(2)}[r.Intn(2)], expr.Pow(sub(), k))
	}
	return expr.Product("k", expr.Int(0), n, expr.Add(expr.Mul(k, sub()), sub()))
}

// The points are small integers, at which parts often vanish or lack a value.
func TestDerivativeAgainstDifferenceQuotients(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	step, tolerance := expr.Pow(expr.Int(2), expr.Int(-400)), big.NewRat(1, 1000)
	compared, undefined := 0, 0
	for range 3000 {
		f := differentiable(r, 4)
		derivative, err := expr.Parse("diff(" + f.String() + ", x)")
		require.NoError(t, err, f)
		require.Equal(t, f.Integers(), derivative.Integers(), f)
		at := exact.Point{}
		for _, name := range []string{"x", "y", "n"} {
			at[name] = exact.FromRat(big.NewRat(r.Int63n(5)-1, 1))
		}
		_, unknown := exact.Eval(t.Context(), derivative, at)
		if _, err := exact.Eval(t.Context(), f, at); errors.Is(err, exact.ErrUndefined) {
			require.ErrorIs(t, unknown, exact.ErrUndefined, "%s at %v", f, at)
			undefined++
		}
		for _, h := range []expr.Expr{step, expr.Neg(step)} {
			moved := f.Substitute(map[string]expr.Expr{"x": expr.Add(expr.Var("x"), h)})
			gap, err := exact.Eval(t.Context(), expr.Sub(expr.Div(expr.Sub(moved, f), h), derivative), at)
			if errors.Is(err, exact.ErrUndefined) {
				continue
			}
			require.NoError(t, err, f)
			lower, _, err := gap.Bounds(t.Context(), 20)
			require.NoError(t, err, f)
			require.Negative(t, lower.Abs(lower).Cmp(tolerance), "%s at %v", f, at)
			compared++
		}
	}
	assert.Greater(t, compared, 3000)
	assert.Greater(t, undefined, 300)
}
