package render_test

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// markup is words that would do something in some format, were they not kept as text.
const markup = `\input{secret} 100% $x$ a_b ^ ~ & # <script>alert(1)</script> "q" *) (* **b** [l](u) |c| ` + "`t`" + " é ñ α ≤ x² 中 \x1b[31m"

func write(t *testing.T, d writeup.Derivation, o render.Options) string {
	t.Helper()
	var out strings.Builder
	require.NoError(t, render.Write(&out, d, o))
	return out.String()
}

func built(t *testing.T, body func(*writeup.Builder)) writeup.Derivation {
	t.Helper()
	b := writeup.NewBuilder(context.Background(), "A test")
	body(b)
	d, err := b.Done()
	require.NoError(t, err)
	return d
}

// randomFormula favours the widest letters, and every kind of tree.
func randomFormula(r *rand.Rand, depth int) expr.Expr {
	if depth == 0 || r.Intn(7) == 0 {
		if r.Intn(2) == 0 {
			return expr.Int(r.Int63n(1 << r.Intn(62)))
		}
		names := []string{"x", "m", "W", "M", "alpha", "Omega", "f", "w_12", "q''", "alpha_n^*", "x_{n+1}"}
		return expr.Var(names[r.Intn(len(names))])
	}
	sub := func() expr.Expr { return randomFormula(r, depth-1) }
	switch r.Intn(14) {
	case 0, 1:
		return expr.Add(sub(), expr.Neg(sub()), sub(), sub())
	case 2:
		return expr.Neg(sub())
	case 3, 4:
		return expr.Div(sub(), sub())
	case 5:
		return expr.Pow(sub(), randomFormula(r, min(depth-1, 1)))
	case 6:
		return expr.Root(sub(), 2+r.Intn(2))
	case 7:
		return expr.Abs(sub())
	case 8:
		return expr.Sum("k", expr.Int(1), expr.Var("n"), sub())
	case 9:
		return expr.Product("k", expr.Int(1), expr.Var("n"), sub())
	case 10:
		return expr.Factorial(sub())
	case 11:
		return expr.Binomial(sub(), sub())
	}
	return expr.Mul(sub(), sub(), sub())
}

// awkward holds everything that is hard to fit on a page.
func awkward(t *testing.T) writeup.Derivation {
	return built(t, func(b *writeup.Builder) {
		huge := b.Expr(strings.Repeat("1234567890", 30))
		long := b.Expr("1 + x" + strings.Repeat(" - 12345 x^12 + m W", 20))
		tower := b.Expr(strings.Repeat("1 + 1/(", 60) + "x" + strings.Repeat(")", 60))
		formulas := []expr.Expr{
			huge, tower, b.Expr("x_{" + strings.Repeat("m", 120) + "}"), b.Expr(strings.Repeat("(1 + ", 60) + "x" + strings.Repeat(")", 60)),
			b.Expr("(#1/(#1 + 1)) x - sqrt(#2)", huge, long), b.Expr("(#1)^2 abs(#1)", long), b.Expr("x^(#1) + sum(k, 1, #1, k)", huge),
			b.Expr("0." + strings.Repeat("7", 200) + "e-300"), b.Expr("x" + strings.Repeat(" + x^2", 300)),
		}
		random := rand.New(rand.NewSource(1))
		for range 40 {
			formulas = append(formulas, randomFormula(random, 4))
		}
		b.Section("#1 #2", writeup.Words(markup), writeup.Math(long))
		b.Say("#1 #2 #3", writeup.Words(markup), writeup.Styled(writeup.Code, markup), writeup.Words(strings.Repeat("Wm/", 90)))
		wide := writeup.Table{Header: []writeup.Text{writeup.Words("Words"), writeup.Words("Formula"), writeup.Words("[File]")}, Caption: writeup.Words(markup)}
		for i, e := range formulas {
			b.Show(writeup.Claim, "#1 = #2 <= #1", e, formulas[(i+1)%len(formulas)])
			b.Say("And now")
			b.Show(writeup.Definition, "y = #1", e)
			if i < 20 {
				b.Say("In prose (#1), twice: #1.", writeup.Math(e))
				b.Add(writeup.List{writeup.Math(e)})
			}
			if i != 1 && i != 3 && i < 20 {
				wide.Rows = append(wide.Rows, []writeup.Text{writeup.Words(markup), writeup.Math(e), writeup.Styled(writeup.Code, strings.Repeat("folder/", 9))})
			}
		}
		b.Step("(#1)(x + 1) = x (#1) + (#1)", long)
		b.Because("#1", writeup.Words(markup))
		b.Step("#1 = #1", long)
		b.Because("a short reason")
		_, err := b.Done()
		require.NoError(t, err)
		b.Add(writeup.Chain{Provisos: true, Steps: []writeup.Step{{Fact: b.Prove("x/x = 1")[0], Substeps: []writeup.Step{{Fact: b.Prove("x = x")[0]}}}}})

		many := writeup.Table{Rows: make([][]writeup.Text, 2)}
		for i := range 40 {
			many.Rows[i%2] = append(many.Rows[i%2], writeup.Words(fmt.Sprint("column", i)))
		}
		b.Add(wide, many, writeup.Table{}, writeup.List{}, writeup.Chain{}, writeup.Display{}, writeup.Horner{}, writeup.LongDivision{}, writeup.LongDivision{Dividend: []expr.Expr{expr.Int(1)}, Rounds: []writeup.Subtraction{{}}}, writeup.Paragraph{},
			writeup.Table{Rows: [][]writeup.Text{{writeup.Math(b.Expr(strings.Repeat("9", 5000))), nil}}})
		for _, degree := range []int{0, 14, 45, 90} {
			p := poly.Ints(append([]int64{7}, make([]int64, degree)...)...)
			b.Add(writeup.HornerOf(p.Ruffini(big.NewRat(-101, 13))))
		}
		for _, size := range []float64{1e-200, 1e200, 0, math.NaN()} {
			b.Add(writeup.Figure{
				Caption: writeup.Words(markup), Min: writeup.Point{X: -size, Y: -size}, Max: writeup.Point{X: size, Y: size}, EqualScale: true,
				Curves: []writeup.Curve{{Label: writeup.Math(long), Points: writeup.Graph(func(x float64) float64 { return size / x * size }, -size, size)}},
				Marks:  []writeup.Mark{{Label: writeup.Words("<&>%")}},
			})
		}
	})
}
