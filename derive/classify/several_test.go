package classify_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

func several(t testing.TB, equation string) classify.Counts {
	t.Helper()
	r := derivetest.Statement(t, equation).Chain[0]
	c, err := classify.Several(t.Context(), r, slices.DeleteFunc(r.Difference().Variables(), func(name string) bool { return name == "x" })...)
	require.NoError(t, err, equation)
	return c
}

func TestTheReducedCubicIsAsInATextbook(t *testing.T) {
	var got []string
	for _, k := range several(t, "x^3 + p x + q").Cases {
		got = append(got, fmt.Sprint(*k.Count, ": ", k.When))
	}
	assert.Equal(t, []string{"3: 4p^3 + 27q^2 < 0", "2: p < 0 and 4p^3 + 27q^2 = 0", "1: p = 0 or 4p^3 + 27q^2 > 0"}, got)
}

// requireCount compares the one case that holds at a point with root isolation, and returns its index.
func requireCount(t *testing.T, c classify.Counts, values map[string]*big.Rat) int {
	t.Helper()
	at, formulas := exact.Point{}, map[string]expr.Expr{}
	for name, v := range values {
		at[name], formulas[name] = exact.FromRat(v), expr.Num(v)
	}
	var holding []int
	for i, k := range c.Cases {
		if derivetest.Holds(t, derivetest.Statement(t, k.When.String()), at) {
			holding = append(holding, i)
		}
	}
	require.Len(t, holding, 1, "%s at %v", c.Equation, at)
	k := c.Cases[holding[0]]
	equation := derivetest.Statement(t, c.Equation).Chain[0].Substitute(formulas)
	solutions, err := kernel.Solutions(t.Context(), "x", equation.Statement())
	require.NoError(t, err)
	equation.Op = expr.AnySign
	domain, err := kernel.Solutions(t.Context(), "x", equation.Statement())
	require.NoError(t, err)
	require.Equal(t, len(domain) == 0, k.Undefined, "%s at %v", c.Equation, at)
	require.Equal(t, len(solutions) > 0 && solutions[0].From.Infinite, k.Everywhere, "%s at %v", c.Equation, at)
	if k.Count != nil {
		require.Len(t, solutions, *k.Count, "%s at %v", c.Equation, at)
	}
	return holding[0]
}

// Planted roots repeat often, so many of these points lie on the discriminant.
func TestGeneralPolynomialsAtPlantedRoots(t *testing.T) {
	r := rand.New(rand.NewSource(16))
	for _, family := range []struct {
		equation string
		degree   int
		reduced  bool
		letters  string // from the constant term up
	}{
		{"x^3 + p x + q", 3, true, "qp"},
		{"x^4 + p x^2 + q x + r", 4, true, "rqp"},
		{"a x^2 + b x + c", 2, false, "cba"},
		{"a x^3 + b x^2 + c x + d", 3, false, "dcba"},
	} {
		c, reached := several(t, family.equation), map[int]bool{}
		for range derivetest.Rounds(300) {
			p, degree := poly.Ints(1), family.degree
			if !family.reduced {
				p, degree = poly.Ints(r.Int63n(7)-3), max(degree-r.Intn(6)/3*r.Intn(4), 0)
			}
			for !p.IsZero() && p.Degree() < degree {
				factor := poly.Ints(1, r.Int63n(3)-1)
				if p.Degree()+2 <= degree && r.Intn(3) == 0 {
					factor = poly.Ints(1, r.Int63n(3)-1, r.Int63n(5)-2)
				}
				p = p.Mul(factor)
			}
			if family.reduced {
				p = p.Shift(new(big.Rat).Quo(p.Coeff(degree-1), big.NewRat(int64(-degree), 1)))
			}
			values := map[string]*big.Rat{}
			for power, letter := range family.letters {
				values[string(letter)] = p.Coeff(power)
			}
			reached[requireCount(t, c, values)] = true
		}
		assert.Len(t, reached, len(c.Cases), "no case of %s is empty", family.equation)
	}
}

func TestRandomFamiliesOnAGrid(t *testing.T) {
	r := rand.New(rand.NewSource(17))
	coefficient := func() string {
		return []string{"0", "0", "1", "(-2)", "a", "b", "(a - 1)", "(a + b)", "(a b)", "(b^2 - a)", "(1/a)"}[r.Intn(11)]
	}
	equations := []string{"abs(a)/(abs(a) x - b)", "abs(a) x/(abs(a) x - 1) = b", "sum(k, 1, 2, 1/(x - k a)) = b", "abs(a - b) x^2 + a x + 1"}
	for range derivetest.Rounds(20) {
		equation := "b + a x"
		for power := range 3 + r.Intn(2) {
			equation += fmt.Sprintf(" + %s x^%d", coefficient(), power)
		}
		if r.Intn(5) == 0 {
			equation = fmt.Sprintf("(x^2 + a x + b)/(x - %s)", coefficient())
		}
		equations = append(equations, equation)
	}
	for _, equation := range equations {
		c := several(t, equation)
		for i := range int64(49) {
			requireCount(t, c, map[string]*big.Rat{"a": big.NewRat(i/7-3, 1), "b": big.NewRat(i%7-3, 1)})
		}
		_, err := c.Summary(t.Context())
		require.NoError(t, err, equation)
	}
}

func TestTheFigureHasTheCusp(t *testing.T) {
	blocks := several(t, "x^3 + p x + q").Brief(t.Context(), nil)
	figure := blocks[len(blocks)-1].(writeup.Figure)
	labels := map[string]bool{}
	for _, area := range figure.Areas {
		if p, q := area.At.X, area.At.Y; area.Label != nil {
			labels[area.Label.String()] = true
			assert.Equal(t, 4*p*p*p+27*q*q < 0, area.Label.String() == "3 roots")
		}
	}
	assert.Equal(t, map[string]bool{"1 root": true, "3 roots": true}, labels)
	require.Len(t, figure.Curves, 1, "p = 0 is in a condition, but nothing changes there")
	assert.Equal(t, "2 roots", figure.Curves[0].Label.String())
	for _, at := range figure.Curves[0].Points {
		if !math.IsNaN(at.X) {
			assert.InDelta(t, 0, 4*at.X*at.X*at.X+27*at.Y*at.Y, 1e-9)
		}
	}
}

func BenchmarkSeveral(b *testing.B) {
	for _, equation := range []string{"x^3 + p x + q", "x^4 + p x^2 + q x + r", "a x^3 + b x^2 + c x + d", "a x^4 + b x^3 + c x^2 + d x + e"} {
		b.Run(equation, func(b *testing.B) {
			for b.Loop() {
				several(b, equation)
			}
		})
	}
}
