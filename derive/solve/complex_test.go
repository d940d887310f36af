package solve_test

import (
	"fmt"
	"math/big"
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/roots"
)

func withComplex(t *testing.T, equation string, digits int) solve.Solution {
	t.Helper()
	s, err := solve.Solve(t.Context(), equation, digits)
	require.NoError(t, err, equation)
	s, err = s.WithComplex(t.Context())
	require.NoError(t, err, equation)
	return s
}

func TestComplexRoots(t *testing.T) {
	// Of each pair, the root above the axis. A part in brackets is exact.
	for equation, want := range map[string]string{
		"x^2 - 2":                  "",
		"(x^2 + x + 1)^3":          "[-1/2] [sqrt(3)/2] 3",
		"x^4 + 3x^2 + 1":           "[0] 0.618 1; [0] 1.62 1",
		"(x^4 - 1)/(x^2 + 1)":      "",
		"(x^2 + 1)^2/(x^2 + 1)":    "",
		"x^4 - 2x^2 + 9":           "-1.41 [1] 1; 1.41 [1] 1",
		"x^3 (x^5 - x - 1)^2":      "-0.765 0.352 2; 0.181 1.08 2",
		"(x - 1.005)^4 - 2":        "[201/200] 1.19 1", // a tie
		"(x - 1/3)^4 - 2":          "0.333 1.19 1",
		"x^4 + 1e-400":             "-7.07e-101 7.07e-101 1; 7.07e-101 7.07e-101 1",
		"(x^2 - 2)^2 + 1e-60":      "-1.41 3.54e-31 1; 1.41 3.54e-31 1",
		"x^4 + 3x^2 + 1e-40 x + 1": "-2.24e-41 0.618 1; 2.24e-41 1.62 1",
	} {
		var got []string
		for i, z := range withComplex(t, equation, 3).Complex {
			part := func(v solve.Value) string {
				if v.Exact != "" {
					return "[" + v.Exact + "]"
				}
				return v.Decimal
			}
			if i%2 == 1 {
				got = append(got, fmt.Sprint(part(z.Re), " ", part(z.Im), " ", z.Multiplicity))
			}
		}
		assert.Equal(t, want, strings.Join(got, "; "), equation)
	}
}

func TestComplexRootsAgreeWithPari(t *testing.T) {
	derivetest.Need(t, "gp")
	const digits = 25
	r := rand.New(rand.NewSource(15))
	var polys []poly.Poly
	for _, text := range []string{"x^60 - 1", "x^40 + x + 1", "x^20 + (100x - 1)^2", "sum(k, 0, 30, (k + 1)x^k)"} {
		p, _, err := poly.Parse(t.Context(), text)
		require.NoError(t, err)
		polys = append(polys, p)
	}
	for range derivetest.Rounds(150) {
		coeffs := []int64{1 + r.Int63n(9)}
		for range 2 + r.Intn(14) {
			coeffs = append(coeffs, (r.Int63n(41)-20)*int64(r.Intn(3)))
		}
		polys = append(polys, poly.Ints(coeffs...).Mul(randomProduct(r, 2)))
	}
	// For each polynomial gp prints a line of roots, each times 10^70, with their multiplicities.
	script := `default(realprecision, 150);
		show(v) = my(f = factor(Pol(v))); for(i = 1, #f~, foreach(polroots(f[i,1]), z, if(imag(z) != 0, print1(round(real(z)*10^70), " ", round(imag(z)*10^70), " ", f[i,2], ";")))); print();
`
	lines := showInPari(t, script, polys)
	require.Len(t, lines, len(polys)+1)
	rounded := func(text string) string {
		value, ok := new(big.Rat).SetString(text)
		require.True(t, ok, text)
		decimal, _, err := roots.FromRat(value).Decimal(t.Context(), digits)
		require.NoError(t, err)
		value.SetString(decimal)
		return value.RatString()
	}
	for i, p := range polys {
		var want, got []string
		for _, root := range strings.FieldsFunc(lines[i], func(c rune) bool { return c == ';' }) {
			parts := strings.Fields(root)
			want = append(want, fmt.Sprintln(rounded(parts[0]+"e-70"), rounded(parts[1]+"e-70"), parts[2]))
		}
		s := withComplex(t, p.String(), digits)
		for _, z := range s.Complex {
			got = append(got, fmt.Sprintln(rounded(z.Re.Decimal), rounded(z.Im.Decimal), z.Multiplicity))
		}
		require.ElementsMatch(t, want, got, p.String())
	}
}
