package notation

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// The tables are trusted, so each entry is compared with package math.

func float(t *testing.T, e expr.Expr, at map[string]float64) float64 {
	point := exact.Point{}
	for name, x := range at {
		point[name] = exact.FromRat(new(big.Rat).SetFloat64(x))
	}
	value, err := exact.Eval(t.Context(), e, point)
	require.NoError(t, err)
	lower, _, err := value.Bounds(t.Context(), 50)
	require.NoError(t, err)
	x, _ := lower.Float64()
	return x
}

func TestSines(t *testing.T) {
	for degrees := int64(-400); degrees <= 400; degrees += 5 {
		sine, ok := sineOf(big.NewRat(degrees, 1))
		if assert.Equal(t, degrees%15 == 0, ok, degrees); ok {
			assert.InDelta(t, math.Sin(float64(degrees)*math.Pi/180), float(t, sine, nil), 1e-12, degrees)
		}
	}
}

func TestMeaningsAndDerivatives(t *testing.T) {
	inverse := func(f func(float64) float64) func(float64) float64 {
		return func(x float64) float64 { return 1 / f(x) }
	}
	actual := map[string]func(float64) float64{
		"sin": math.Sin, "cos": math.Cos, "tan": math.Tan, "cot": inverse(math.Tan), "sec": inverse(math.Cos), "csc": inverse(math.Sin),
		"ln": math.Log, "exp": math.Exp, "arcsin": math.Asin, "arccos": math.Acos, "arctan": math.Atan,
	}
	const u, h = 0.4, 1e-6
	for name, f := range functions {
		if f.meaning == "" && f.derivative == "" {
			continue
		}
		require.Contains(t, actual, name)
		at := map[string]float64{"u": u, "s": math.Sin(u), "c": math.Cos(u), "f": actual[name](u)}
		if f.meaning != "" {
			assert.InDelta(t, actual[name](u), float(t, formula(f.meaning, nil), at), 1e-9, name)
		} else {
			assert.InDelta(t, (actual[name](u+h)-actual[name](u-h))/(2*h), float(t, formula(f.derivative, nil), at), 1e-6, name)
		}
	}
}

func TestExactValues(t *testing.T) {
	for _, c := range []struct {
		name string
		args []string
		want string // empty if there is no rational value
	}{
		{"log", []string{"1/8", "4"}, "-3/2"}, {"log", []string{"10", "2"}, ""}, {"log", []string{"2", "1"}, ""},
		{"log", []string{"-8", "2"}, ""}, {"log", []string{"100"}, ""}, {"ln", []string{"1"}, "0"},
		{"floor", []string{"-7/2"}, "-4"}, {"ceil", []string{"-7/2"}, "-3"}, {"ceil", []string{"3"}, "3"},
		{"gcd", []string{"-12", "18", "8"}, "2"}, {"gcd", []string{"1/2", "4"}, ""}, {"lcm", []string{"-4", "6"}, "12"}, {"lcm", []string{"0", "0"}, "0"},
		{"rem", []string{"-1", "5"}, "4"}, {"rem", []string{"1", "0"}, ""}, {"max", []string{"1", "3", "2"}, "3"}, {"min", []string{"1", "-3"}, "-3"},
	} {
		var args []*big.Rat
		for _, text := range c.args {
			a, _ := new(big.Rat).SetString(text)
			args = append(args, a)
		}
		if value, ok := functions[c.name].exactly(args); assert.Equal(t, c.want != "", ok, c) && ok {
			assert.Equal(t, c.want, value.RatString(), c)
		}
	}
}
