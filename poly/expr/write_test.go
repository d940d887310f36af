package expr_test

import (
	"fmt"
	"math/rand"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly/expr"
)

// randomTree favours the names that could run together into a word or a numeral.
func randomTree(r *rand.Rand, depth int) expr.Expr {
	if depth == 0 || r.Intn(5) == 0 {
		names := []string{"x", "i", "l", "n", "e", "s", "p", "a", "b", "d", "f", "alpha", "eta", "x_1", "a_n", "q'", "alpha_n^*", "x_{n+1}"}
		if r.Intn(3) == 0 {
			return expr.Int(r.Int63n(13))
		}
		return expr.Var(names[r.Intn(len(names))])
	}
	sub := func() expr.Expr { return randomTree(r, depth-1) }
	switch r.Intn(16) {
	case 0:
		return expr.Add(sub(), sub(), sub())
	case 1:
		return expr.Sub(sub(), sub())
	case 2:
		return expr.Neg(sub())
	case 3:
		return expr.Div(sub(), sub())
	case 4:
		return expr.Pow(sub(), sub())
	case 5:
		return expr.Root(sub(), 2+r.Intn(2))
	case 6:
		return expr.Abs(sub())
	case 7:
		return expr.Sum("k", sub(), sub(), expr.Mul(sub(), expr.Var("k")))
	case 8:
		return expr.Product("j", sub(), sub(), []expr.Expr{sub(), expr.Mul(sub(), expr.Var("j")), expr.Mul(expr.Var("j"), sub())}[r.Intn(3)])
	case 9:
		return expr.Factorial(sub())
	case 10:
		return expr.Binomial(sub(), sub())
	case 11:
		if e, err := expr.Parse(fmt.Sprintf("diff(%s, %s, %d)", sub(), []string{"x", "d", "alpha", "q'", "alpha_n^*"}[r.Intn(5)], 1+r.Intn(2))); err == nil {
			return e
		}
	case 12:
		return expr.Div(expr.Var("d"), expr.Mul(expr.Var("d"), sub()))
	}
	return expr.Mul(sub(), sub(), sub())
}

func TestPrintThenRead(t *testing.T) {
	parameters := gopter.DefaultTestParametersWithSeed(1)
	parameters.MinSuccessfulTests = 2000
	properties := gopter.NewProperties(parameters)
	for name, s := range map[string]expr.Spelling{"plain": expr.Plain, "Unicode": expr.Unicode, "LaTeX": expr.LaTeX} {
		properties.Property(name, prop.ForAll(func(seed int64) bool {
			e := randomTree(rand.New(rand.NewSource(seed)), 3)
			back, err := expr.Parse(e.Format(s))
			return assert.NoError(t, err, e.Format(s)) && assert.True(t, e.Equal(back), "%s\nread as %s", e.Format(s), back)
		}, gen.Int64()))
	}
	properties.TestingRun(t)
}

func TestNamesStayText(t *testing.T) {
	e := expr.Var(`<b>_{\input{x}%}`)
	assert.NotContains(t, e.Format(expr.MathML), "<b>")
	assert.Equal(t, "?b?_{?input?x??}", e.Format(expr.LaTeX))
}

func TestSchoolArithmeticKeepsItsShape(t *testing.T) {
	for typed, want := range map[string]string{
		"5 + (-3)": "5 + (-3)", "5 + -3": "5 - 3", "5 - (3)": "5 - 3", "5 + -f(3)": "5 - f \\cdot 3",
		"2/3 * 5/7": `\frac{2}{3} \cdot \frac{5}{7}`, "2 * 5/7": `\frac{2 \cdot 5}{7}`, "1 ÷ (3/4)": `\frac{1}{\frac{3}{4}}`,
	} {
		e, err := expr.Parse(typed)
		require.NoError(t, err)
		assert.Equal(t, want, e.Format(expr.LaTeX))
	}
	_, err := expr.Parse(`1/2 \div 3/4`)
	assert.ErrorIs(t, err, expr.ErrAmbiguous)
	for reading, want := range map[expr.Reading]string{expr.Literal: "(1/3)/4", expr.Grouped: "1/(3/4)"} {
		e, err := expr.Reader{Reading: reading}.Parse("1 ÷ 3/4")
		require.NoError(t, err)
		assert.Equal(t, want, e.String())
	}
}

// Past the fourth, a root is written as a power, and may then start with a digit.
func TestAHighRootKeepsClearOfTheNumberBeforeIt(t *testing.T) {
	product := expr.Mul(expr.Int(3), expr.Root(expr.Int(2), 6))
	assert.Equal(t, "3*2^(1/6)", product.Format(expr.Plain))
	assert.Equal(t, "3·2^(1/6)", product.Format(expr.Unicode))
}
