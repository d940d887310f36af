package expr_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly/expr"
)

var readings = [][2]string{
	{`α² − 4/27`, `alpha^2 - 4/27`},
	{`\alpha^2 - \frac{4}{27}`, `alpha^2 - 4/27`},
	{`-\left(\alpha-\dfrac23\right)^{2}\bigl(\alpha+\tfrac{1}{3}\bigr)`, `-(alpha - 2/3)^2(alpha + 1/3)`},
	{`2{a}_{1}+a₁₂ + x^2_1`, `2a_1 + a_12 + x_1^2`},
	{`x^\frac{4}{2} - x\ x`, `x^(4/2) - x*x`},
	{`x⁻¹ + xⁿ⁻¹`, `x^(-1) + x^(n - 1)`},
	{`-3^2 + 2^3^2 + 24/4/2`, `-3^2 + 2^(3^2) + (24/4)/2`},
	{`1/2x + 2**-n`, `(1/2)x + 2^(-n)`},
	{`010/3 + .5 + 1E-20x`, `10/3 + .5 + 1e-20x`},
	{`\frac{2e-1}{2}`, `(2e - 1)/2`},
	{`{\alpha_n^*}^2 + q^{\prime} + q″`, `(alpha_n^*)^2 + q' + q''`},
	{`x_{n + 1} + x_{\text{max}}`, `x_{n+1} + x_{max}`},
	{`{a + b \over 2} + [x]\{y\}`, `(a + b)/2 + xy`},
	{`||x| - 1| + |a||b| + \left|2|c|\right|`, `abs(abs(x) - 1) + abs(a)abs(b) + abs(2 abs(c))`},
	{`3√3 q + ∛(x) + \sqrt[5]{x} + \sqrt2`, `3 sqrt(3)q + cbrt(x) + x^(1/5) + sqrt(2)`},
	{`\sum_{k=1}^n k^2 + 1`, `sum(k, 1, n, k^2) + 1`},
	{`sum(k,0,5,k)`, `sum(k, 0, 5, k)`},
	{`n 2^n 3^n`, `n*2^n*3^n`},
	{`x*i + l*n + 2*e*3`, `x i + l n + 2e*3`},
	{`x^2+-1x + (2)(3) + t*g`, `x^2 - 1x + 2*3 + t g`},
	{`\frac12~x`, `(1/2)x`},
	{`$x^2$`, `x^2`},
	{`0.(3) + 0.\overline{60} + 0.41\overline6 + 2.\bar{9}`, `1/3 + 20/33 + 5/12 + 3`},
	{`0.\dot{1}4285\dot{7} + 0.1\dot6 + 0.16̅ + 0.6̅0̅x`, `1/7 + 1/6 + 1/6 + (20/33)x`},
	{`0.5(x + 6) + 0.5(2.5) + 41(6) + 0.41 (6)`, `0.5(x + 6) + 0.5*2.5 + 41*6 + 0.41*6`},
	{`³√8 + 5 ³√8 + 2*¹²√x - |⁵√x|`, `cbrt(8) + 5 cbrt(8) + 2x^(1/12) - abs(x^(1/5))`},
	{`x²√2 + 5³ √8 + x^n sqrt(2)`, `x^2 sqrt(2) + 5^3 sqrt(8) + x^n sqrt(2)`},
	{`4 root(x, 3) root(y, 2)`, `4 cbrt(x)sqrt(y)`},
	{`root(81,4) + root(x + 1, 2)`, `81^(1/4) + sqrt(x + 1)`},
	{`\varepsilon - ε + \phi - ϕ`, `varepsilon - varepsilon + phi - phi`},
	{`\epsilon - ϵ + varphi - φ`, `epsilon - epsilon + varphi - varphi`},
	{`ε + ϵ + \phi + \varphi`, `epsilon + varepsilon + phi + varphi`},
	{`Eq(x) + eq(x)`, `Eqx + eqx`},
	{`n!/(k!(n-k)!) + 2n! - n!^2 + n!²`, `n!/(k! (n - k)!) + 2n! - (n!)^2 + (n!)^2`},
	{`factorial(n + 1)n!k! + (n!)! + n n! + n*3!`, `(n + 1)! n! k! + (n!)! + n*n! + n*3!`},
	{`2^{n!} + (2^n)! + x^n/n! + |n|! + n\!k`, `2^(n!) + (2^n)! + x^n/n! + abs(n)! + nk`},
	{`2diff(x^2,x,2) - \frac{d}{dx} x^2 y + \frac{d}{d + x}`, `2 diff(x^2, x, 2) - diff(x^2 y, x) + d/(d + x)`},
	{`binom(6,2) + 2binomial(n, k)^2`, `binom(6, 2) + 2 binom(n, k)^2`},
	{`\binom nk + \dbinom{n+1}2 \tbinom62 + {n - 1 \choose k}`, `binom(n, k) + binom(n + 1, 2)binom(6, 2) + binom(n - 1, k)`},
	{`prod(k,1,5,k + x) - \prod_{k=1}^n 2k + 1`, `prod(k, 1, 5, k + x) - prod(k, 1, n, 2k) + 1`},
	{`∏_{k=1}^n (kx) + \prod^n_{i=1} i \prod_{j=1}^i j`, `prod(k, 1, n, kx) + prod(i, 1, n, i prod(j, 1, i, j))`},
}

func TestRead(t *testing.T) {
	for _, c := range readings {
		e, err := expr.Parse(c[0])
		if assert.NoError(t, err, c[0]) {
			assert.Equal(t, c[1], e.String())
		}
	}
}

func TestRefuse(t *testing.T) {
	for _, c := range []struct {
		text    string
		cause   error
		message string
	}{
		{`(x+2)(x-7 = x^2`, expr.ErrSyntax, "column 6: this ( is never closed"},
		{`α + (x] = 1`, expr.ErrSyntax, "column 7: ] does not match"},
		{`x + = 1`, expr.ErrSyntax, "column 5: unexpected ="},
		{`x + 1`, expr.ErrSyntax, "expected a relation"},
		{` `, expr.ErrSyntax, "empty"},
		{`1.2.3 = x`, expr.ErrSyntax, "second decimal point"},
		{`b/2a = 1`, expr.ErrAmbiguous, "write b/(2a) or (b/2)a"},
		{`1/x(x+1) = 1`, expr.ErrAmbiguous, "1/(x(x+1))"},
		{`3\frac14 = x`, expr.ErrAmbiguous, `3 + \frac14`},
		{`3 1/4 = x`, expr.ErrAmbiguous, "side by side"},
		{`x = 0,5`, expr.ErrAmbiguous, "0.5"},
		{`x2 = 1`, expr.ErrAmbiguous, "x^2, x_2 or x*2"},
		{`x^n_1 = 1`, expr.ErrAmbiguous, "whose subscript"},
		{`√2x = 1`, expr.ErrAmbiguous, "where the root ends"},
		{`\sum_{k=1}^n 2k - k = 1`, expr.ErrAmbiguous, "brackets"},
		{`\sqrt 16 = 4`, expr.ErrAmbiguous, "column 7: without braces"},
		{`\sqrt 2.25 = 1.5`, expr.ErrAmbiguous, "without braces"},
		{`\frac 1 10 = 0`, expr.ErrAmbiguous, "without braces"},
		{`\frac 12 3 = 4`, expr.ErrAmbiguous, "without braces"},
		{`{1}{2} = 2`, expr.ErrAmbiguous, "side by side"},
		{`x = +-1`, expr.ErrAmbiguous, "±"},
		{`x = 1 +- 2`, expr.ErrAmbiguous, "±"},
		{`4!=25`, expr.ErrAmbiguous, "column 2: 4!= is ambiguous: write 4! = for a factorial, or 4 != for ≠"},
		{`(n+1)!=(n+1)n!`, expr.ErrAmbiguous, "column 6: != is ambiguous"},
		{`factorial(n) < n!=1`, expr.ErrAmbiguous, "column 17: != is ambiguous"},
		{`2^n! = 1`, expr.ErrAmbiguous, "2^(n!) or (2^n)!"},
		{`2^{n}! = 1`, expr.ErrAmbiguous, "2^(n!) or (2^n)!"},
		{`n²! = 1`, expr.ErrAmbiguous, "2^(n!) or (2^n)!"},
		{`√n! = 1`, expr.ErrAmbiguous, "where the root ends"},
		{`n!/k!(n-k)! = 1`, expr.ErrAmbiguous, "n!/(k!(n-k)!)"},
		{`\binom 102 = 45`, expr.ErrAmbiguous, "without braces"},
		{`\prod_{k=1}^n k / n! = 1`, expr.ErrAmbiguous, "column 19: it is unclear whether the product takes in n!"},
		{`\prod_{k=1}^n k \prod_{j=1}^n j = 1`, expr.ErrAmbiguous, "takes in prod(j, 1, n, j)"},
		{`\prod_{k=1}^n k + k = 1`, expr.ErrAmbiguous, "brackets"},
		{`2e+1 = 1+2e`, expr.ErrAmbiguous, "column 1: 2e+1 is ambiguous"},
		{`x ~= x`, expr.ErrUnsupported, "column 3: ~ is not"},
		{`SQRT(a+b) = 1`, expr.ErrUnsupported, "SQRT is not supported"},
		{`2Ln(x) = 1`, expr.ErrUnsupported, "Ln is not supported"},
		{`tg(2x) = 1`, expr.ErrUnsupported, "tg is not supported"},
		{`x >= 0 or x < 1`, expr.ErrUnsupported, `column 8: "or" reads as a word`},
		{`x^2 >= x if x >= 1`, expr.ErrUnsupported, `"if" reads as a word`},
		{`x > 0 assuming x > 1`, expr.ErrUnsupported, `"assuming" reads as a word`},
		{`x > 0 and y > 0`, expr.ErrSyntax, "column 7: unexpected and"},
		{`A₊ = 1`, expr.ErrSyntax, "column 2: the subscript has no letter"},
		{`xsinx = 1`, expr.ErrUnsupported, "column 2: sin is not supported"},
		{`\log x = 1`, expr.ErrUnsupported, `\log`},
		{`n!! = 1`, expr.ErrUnsupported, "column 3: double factorials"},
		{`!n = 1`, expr.ErrSyntax, "column 1: unexpected !"},
		{`binom(n) = 1`, expr.ErrUnsupported, "expected binom(n, k)"},
		{`prod(k, 1, n) = 1`, expr.ErrSyntax, "expected prod(k, from, to, term)"},
		{`prod(k, 1, n, a_k) = 1`, expr.ErrUnsupported, "sequence"},
		{`sum(k, 1, n, a_k) = n a_k`, expr.ErrUnsupported, "sequence"},
		{`x = 0.41(6)`, expr.ErrAmbiguous, "write 5/12 for the repeating decimal, or 0.41*6"},
		{`x = 0.\overline60`, expr.ErrSyntax, "a digit follows"},
		{`5³√8 = 10`, expr.ErrAmbiguous, "column 2: ³√ is ambiguous"},
		{`(x + 1)ⁿ√2 = 10`, expr.ErrAmbiguous, "ⁿ√ is ambiguous"},
		{`ⁿ√2 = 1`, expr.ErrUnsupported, "must be a numeral"},
		{`root(2, n) = 1`, expr.ErrUnsupported, "column 9: the index of a root must be a numeral"},
		{`root(2) = 1`, expr.ErrUnsupported, "expected root(x, k)"},
		{`\epsilon + \varepsilon = ε`, expr.ErrAmbiguous, `write \epsilon or \varepsilon`},
		{`factor(t^2 - 25) = 0`, expr.ErrUnsupported, "column 1: factor is a call of another program"},
		{`1 + ratsimp(x) = 0`, expr.ErrUnsupported, "column 5: ratsimp is a call"},
		{`sympy.Expand[x] = 0`, expr.ErrUnsupported, "sympy.Expand is a call"},
		{`Eq(x, 1)`, expr.ErrUnsupported, "write a = b"},
		{`x = Rational(1, 2)`, expr.ErrUnsupported, "write a/b"},
		{`vector = 1`, expr.ErrUnsupported, `column 1: "vector" reads as a word`},
		{`x > 0 iff x > 1`, expr.ErrUnsupported, `"iff" reads as a word`},
		{`1e999999999 = x`, expr.ErrLimit, "digits"},
		{strings.Repeat("(", 100_000), expr.ErrLimit, "nesting"},
		{strings.Repeat("-", 100_000), expr.ErrLimit, "nesting"},
		{strings.Repeat(`\sqrt`, 100_000), expr.ErrLimit, "nesting"},
		{strings.Repeat("1/", 100_000), expr.ErrLimit, "nesting"},
	} {
		_, err := expr.ParseChain(c.text)
		assert.ErrorIs(t, err, c.cause, c.message)
		assert.ErrorContains(t, err, c.message)
	}
}

func TestParseConditions(t *testing.T) {
	for text, want := range map[string]string{
		"x >= 0 and y >= 0":           "[x >= 0 y >= 0]",
		"a,b, c>0; 0 < t <= 1":        "[a > 0 b > 0 c > 0 0 < t t <= 1]",
		"0 < a, b > 0":                "[0 < a b > 0]",
		"a < b, b < c":                "[a < b b < c]",
		"sum(k, 1, n, k) > 1, n != 0": "[sum(k, 1, n, k) > 1 n != 0]",
		"0 < a, b < 1":                "column 6: it is unclear",
		"0 < a, b":                    "column 6: it is unclear",
		"a, 2b > 0":                   "column 1: a has no condition",
		"a > 0, b":                    "expected a relation",
		"a > 0 and":                   "the formula ends",
		"a > 0 or b > 0":              "reads as a word",
	} {
		all, err := expr.ParseConditions(text)
		assert.Contains(t, fmt.Sprint(all, err), want, text)
	}
}

func TestParseClaim(t *testing.T) {
	for text, want := range map[string]string{
		"x + 1/x >= 2 for x > 0":             "[x + 1/x >= 2] [x > 0] <nil>",
		"0 < ab < 1, if a, b > 0 and a < 1":  "[0 < ab ab < 1] [a > 0 b > 0 a < 1] <nil>",
		`x^2 \ge x \text{ for all } x \ge 1`: "[x^2 >= x] [x >= 1] <nil>",
		"x^2 + y^2 >= 0 for all x, y":        "[x^2 + y^2 >= 0] [] <nil>",
		"x >= 0 if x":                        "expected a relation",
		"x >= 0 for":                         "the formula ends",
		"x >= 0, x > 1":                      "column 7: unexpected ,",
		"x >= 0 if x > 1 if x > 2":           `column 17: "if" reads as a word`,
		"n^2 >= n for n even":                `"even" reads as a word`,
	} {
		chain, conditions, err := expr.Reader{}.ParseClaim(text)
		assert.Contains(t, fmt.Sprint(chain, conditions, err), want, text)
	}
}

func TestGreekVariants(t *testing.T) {
	e, err := expr.Reader{}.Among(`\varepsilon > 0`).Parse("ε + φ")
	require.NoError(t, err)
	assert.Equal(t, "varepsilon + phi", e.String())
	for name, drawn := range map[string]string{"epsilon": "ϵ", "varepsilon": "ε", "phi": "ϕ", "varphi": "φ"} {
		assert.Equal(t, "<mi>"+drawn+"</mi>", expr.Var(name).Format(expr.MathML))
	}
}

func TestJSON(t *testing.T) {
	type sample struct {
		Formula        expr.Expr
		Relation, None expr.Relation
	}
	var read sample
	require.NoError(t, json.Unmarshal([]byte(`{"Formula": "α²/2", "Relation": "x ≠ 1", "None": null}`), &read))
	written, err := json.Marshal(read)
	require.NoError(t, err)
	assert.JSONEq(t, `{"Formula": "alpha^2/2", "Relation": "x != 1", "None": null}`, string(written))
}

func TestReadings(t *testing.T) {
	for reading, want := range map[expr.Reading]string{
		expr.Literal: "(b/2)a + 3(1/4) + 0.1*6 + 5^3 sqrt(8)", expr.Grouped: "b/(2a) + (3 + 1/4) + 1/6 + 5 cbrt(8)",
	} {
		e, err := expr.Reader{Reading: reading}.Parse(`b/2a + 3\frac14 + 0.1(6) + 5³√8`)
		require.NoError(t, err)
		assert.Equal(t, want, e.String())
	}
	_, err := expr.Reader{TeX: true}.Parse(`x^12`)
	assert.ErrorIs(t, err, expr.ErrAmbiguous)
}

func TestSubstituteAvoidsCapture(t *testing.T) {
	e, err := expr.Parse("sum(k, 1, k, k x)")
	require.NoError(t, err)
	got := e.Substitute(map[string]expr.Expr{"x": expr.Var("k"), "k": expr.Int(3)})
	assert.Equal(t, "sum(k', 1, 3, k'k)", got.String())
	assert.Equal(t, []string{"k"}, e.Integers())
}

func TestAProductBindsItsIndex(t *testing.T) {
	e, err := expr.Parse("prod(k, a, b, k! x) + binom(n, j) + m!")
	require.NoError(t, err)
	assert.False(t, e.Has("k"))
	assert.Equal(t, []string{"a", "b", "j", "m", "n", "x"}, e.Variables())
	assert.Equal(t, []string{"a", "b", "j", "m", "n"}, e.Integers())
	assert.Equal(t, "prod(k', a, b, k'! k)", e.Arg(0).Substitute(map[string]expr.Expr{"x": expr.Var("k"), "k": expr.Int(3)}).String())
}

func TestNotEqualBesideFactorials(t *testing.T) {
	for text, want := range map[string]string{
		"n!=3": "[n != 3]", "x^2!=4": "[x^2 != 4]", "n! = 6": "[n! = 6]", "4 !=n!": "[4 != n!]", "n!<=n! != 3": "[n! <= n! n! != 3]",
	} {
		chain, err := expr.ParseChain(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, fmt.Sprint(chain))
	}
	_, err := expr.ParseEquation("4!=x")
	assert.ErrorIs(t, err, expr.ErrAmbiguous)
	_, err = expr.ParseStatement("x = 3! or x!=2")
	assert.ErrorIs(t, err, expr.ErrAmbiguous)
}

func FuzzRead(f *testing.F) {
	for _, c := range readings {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, r := range []expr.Reader{{}, {TeX: true, Reading: expr.Grouped}} {
			if s, err := r.ParseStatement(text); err == nil {
				require.NotEmpty(t, s.String())
			}
			e, err := r.Parse(text)
			if err != nil {
				var fault *expr.Error
				require.ErrorAs(t, err, &fault)
				require.NotEmpty(t, fault.Error()+fault.Caret())
				continue
			}
			require.NotEmpty(t, e.Format(expr.MathML))
			for _, s := range []expr.Spelling{expr.Plain, expr.Unicode, expr.LaTeX} {
				back, err := expr.Parse(e.Format(s))
				if err != nil && strings.Contains(err.Error(), "limit") {
					continue
				}
				require.NoError(t, err, e.Format(s))
				require.Equal(t, e.Variables(), back.Variables(), e.Format(s))
				if text := e.String(); !strings.Contains(text, "^(1/") && !strings.Contains(text, "e") {
					require.Equal(t, text, back.String(), e.Format(s))
				}
			}
		}
	})
}

func TestIsFunctionTellsCallsFromProducts(t *testing.T) {
	e, err := expr.Reader{IsFunction: func(name string) bool { return name == "f" }}.Parse("a(x + 1) + f(1,2)^2 + f")
	require.NoError(t, err)
	assert.Equal(t, expr.KindMul, e.Arg(0).Kind())
	assert.True(t, e.Arg(1).Arg(0).Equal(expr.Symbol("f", expr.Int(1), expr.Int(2))))
	assert.Equal(t, expr.KindVariable, e.Arg(2).Kind())
}
