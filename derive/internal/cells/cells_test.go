package cells_test

import (
	"errors"
	"fmt"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/internal/ratio"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

func read(t *testing.T, text string) multi.Poly {
	t.Helper()
	e, err := expr.Parse(text)
	require.NoError(t, err)
	f, _, err := ratio.Read(t.Context(), e, "x", "y", "z")
	require.NoError(t, err)
	return f.Num()
}

func TestSigns(t *testing.T) {
	for _, c := range []struct {
		p, where string
		want     expr.Op
	}{
		{"x^2 + y^2 - 2x y", "0 = 0", expr.GreaterEqual},
		{"x^4 y^2 + x^2 y^4 - 3x^2 y^2 + 1", "0 = 0", expr.GreaterEqual},
		{"x", "4x^3 + 27y^2 < 0", expr.Less},
		{"x y - 1", "x^2 + y^2 = 2", expr.LessEqual},
		{"(x^2 - 2)^2 + (y^2 - 3)^2 + (z - x y)^2", "z^2 != 6", expr.Greater},
		{"z^2 - 6", "x^2 = 2 and y^2 = 3 and z = x y", expr.Equal},
		{"x + y", "x^2 = 2 and y^2 = 2 and x > 0", expr.GreaterEqual},
		{"z", "x z = y and x = 0 and y = 0", expr.AnySign}, // every coefficient vanishes
		{"1", "x^2 + y^2 < 1 and x y > 1", 0},
	} {
		var conditions []cells.Condition
		for _, r := range derivetest.Statement(t, c.where).Relations() {
			conditions = append(conditions, cells.Condition{Poly: read(t, r.Difference().String()), Signs: r.Op})
		}
		got, err := cells.NewSpace(t.Context()).Signs(read(t, c.p), conditions)
		require.NoError(t, err, c.p)
		assert.Equal(t, c.want, got, "%s where %s", c.p, c.where)
	}
}

// The conditions are made to hold at a planted point, most of them only just.
func TestAPlantedPointIsNeverMissed(t *testing.T) {
	r := rand.New(rand.NewSource(18))
	finished := 0
	for range derivetest.Rounds(150) {
		root := []string{"1", "sqrt(2)", "(-sqrt(2))", "0"}
		at := exact.Point{}
		for _, name := range []string{"x", "y", "z"} {
			e, _ := expr.Parse(root[r.Intn(len(root))])
			at[name], _ = exact.Eval(t.Context(), e, nil)
		}
		var conditions []cells.Condition
		for range 2 + r.Intn(3) {
			terms := []string{"x^2 - 2", "y^2 - 2", "x y - 2", "x + y", "x - y", "z - x", "z y", "z^2 - x^2", "x - 1", "y z - x"}
			text := fmt.Sprintf([]string{"%s + 0*(%s)", "(%s)^2 + (%s)^2", "%s - (%s)"}[r.Intn(3)], terms[r.Intn(10)], terms[r.Intn(10)])
			e, _ := expr.Parse(text)
			value, err := exact.Eval(t.Context(), e, at)
			require.NoError(t, err)
			sign, err := value.Sign(t.Context())
			require.NoError(t, err)
			conditions = append(conditions, cells.Condition{Poly: read(t, text), Signs: expr.Sign(sign)})
		}
		got, err := cells.NewSpace(t.Context()).Signs(conditions[0].Poly, conditions[1:])
		if !errors.Is(err, cells.ErrTooLarge) {
			require.NoError(t, err)
			require.NotZero(t, got&conditions[0].Signs, "%v at %v", conditions, at)
			finished++
		}
	}
	assert.Greater(t, finished, derivetest.Rounds(100))
}

// Sparse polynomials have subresultants that skip degrees.
func TestSturmHabichtCountsAsIsolationDoes(t *testing.T) {
	r := rand.New(rand.NewSource(19))
	for range derivetest.Rounds(1000) {
		p := poly.Ints(1 - 2*r.Int63n(2))
		for range 1 + r.Intn(2) {
			coeffs := []int64{1 + r.Int63n(3)}
			for range 1 + r.Intn(7) {
				coeffs = append(coeffs, (r.Int63n(7)-3)*int64(r.Intn(3)/2))
			}
			p = p.Mul(poly.Ints(coeffs...))
		}
		f := multi.FromPoly(p, 0)
		var signs []int
		for _, s := range cells.Subresultants(f, f.Derivative(0), 0) {
			value, _ := s.Rat()
			signs = append(signs, value.Sign())
		}
		found, err := roots.Find(t.Context(), p)
		require.NoError(t, err)
		require.Len(t, found, cells.DistinctRealRoots(signs), p.String())
	}
}
