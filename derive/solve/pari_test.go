package solve_test

import (
	"fmt"
	"math/big"
	"math/rand"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/rewrite"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly"
)

// TestSolveAgreesWithPari compares roots, multiplicities and factors.
func TestSolveAgreesWithPari(t *testing.T) {
	derivetest.Need(t, "gp")
	var polys []poly.Poly
	for _, text := range []string{
		"2x^3-9x^2-6x+4", "1e-5*(x^3-6x^2+11x-6)", "x^3-9x^2+27x-27", "x^3+3x^2+4x+2", "1e-20x^3+x^2-3x+2", "x^4-7x^3+7x-1",
		"36.1182938x^3-37.4285049x^2+12.6194038", "x^3", "-x^3-1", "(x-1)*(x+1)*x-3x", "x^5-x^4-x+1", "x^7-(127x-1)^2",
	} {
		p, _, err := poly.Parse(t.Context(), text)
		require.NoError(t, err)
		polys = append(polys, p)
	}
	random := rand.New(rand.NewSource(5))
	for range 3000 {
		polys = append(polys, randomProduct(random, 4))
	}
	// For each polynomial gp prints a line of factors, and a line of roots as fractions.
	script := `default(realprecision, 100);
		show(v) = my(f = factor(Pol(v)), r = []); for(i = 1, #f~, print1(Vec(f[i,1]), f[i,2], ";"); r = concat(r, [[z, f[i,2]] | z <- polrootsreal(f[i,1])~])); print(); foreach(vecsort(r, 1), z, print1(round(z[1]*10^60), "/", 10^60, " ", z[2], ";")); print();
`
	lines := showInPari(t, script, polys)
	require.Len(t, lines, 2*len(polys)+1)
	items := func(line string) []string { return strings.FieldsFunc(line, func(r rune) bool { return r == ';' }) }
	number := func(text string) *big.Rat {
		r, ok := new(big.Rat).SetString(text)
		require.True(t, ok, text)
		return r
	}

	for i, p := range polys {
		f, err := rewrite.Factor(t.Context(), p.String())
		require.NoError(t, err, p)
		var factors []string
		for _, g := range f.Factors {
			factors = append(factors, fmt.Sprintf("[%s]%d", strings.Join(g.Coefficients, ", "), g.Multiplicity))
		}
		require.ElementsMatch(t, items(lines[2*i]), factors, p)

		s, err := solve.Solve(t.Context(), p.String(), 30)
		require.NoError(t, err, p)
		want := items(lines[2*i+1])
		require.Len(t, s.Roots, len(want), p)
		for j, root := range s.Roots {
			value, multiplicity, _ := strings.Cut(want[j], " ")
			assert.Equal(t, multiplicity, fmt.Sprint(root.Multiplicity), p)
			rounded := new(big.Float).SetPrec(400).SetRat(number(value)).Text('e', 29)
			assert.Zero(t, number(rounded).Cmp(number(root.Decimal)), "%s: %s is not %s", p, root.Decimal, rounded)
			lower, upper, slack := number(root.Lower), number(root.Upper), number("1e-59")
			assert.True(t, slices.IsSortedFunc([]*big.Rat{lower.Sub(lower, slack), number(value), upper.Add(upper, slack)}, (*big.Rat).Cmp), p)
		}
	}
}

// showInPari runs a script that defines show, calls that on the coefficients of each
// polynomial, and returns the lines printed.
func showInPari(t *testing.T, script string, polys []poly.Poly) []string {
	t.Helper()
	for _, p := range polys {
		script += strings.ReplaceAll(fmt.Sprintf("show(%v)\n", p.Coeffs()), " ", ",")
	}
	gp := exec.CommandContext(t.Context(), "gp", "-q", "-f")
	gp.Stdin = strings.NewReader(script)
	out, err := gp.Output()
	require.NoError(t, err)
	return strings.Split(string(out), "\n")
}
