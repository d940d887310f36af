package groebner_test

import (
	"math/rand"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/groebner"
	"github.com/tusi/tusi/poly/multi"
)

var vars = []multi.Var{0, 1, 2}

// vanishing returns a quadratic that is 0 at the origin.
func vanishing(r *rand.Rand) (p multi.Poly) {
	for range 3 {
		p = p.Add(vars[r.Intn(3)].Poly().Mul(vars[r.Intn(3)].Poly().Add(multi.Int(r.Int63n(3)))).Mul(multi.Int(r.Int63n(7) - 3)))
	}
	return p
}

func TestFindsPlantedCofactors(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	for range 100 {
		equations := []multi.Poly{vanishing(r), vanishing(r)}
		p := equations[0].Mul(vanishing(r)).Add(equations[1].Mul(vanishing(r)))
		ideal := groebner.NewIdeal(t.Context(), equations, vars)
		cofactors, ok := ideal.Cofactors(p)
		require.True(t, ok, equations)
		assert.True(t, cofactors[0].Mul(equations[0]).Add(cofactors[1].Mul(equations[1])).Equal(p), equations)
		_, ok = ideal.Cofactors(p.Add(multi.Int(1)))
		assert.False(t, ok, "it is 1 at the origin")
	}
}

func TestEliminant(t *testing.T) {
	x, y := vars[0].Poly(), vars[1].Poly()
	ideal := groebner.NewIdeal(t.Context(), []multi.Poly{x.Add(y).Sub(multi.Int(5)), x.Mul(y).Sub(multi.Int(6))}, vars[:2])
	m, ok := ideal.Eliminant(x, 4)
	require.True(t, ok)
	_, primitive := multi.FromPoly(m, vars[0]).Primitive()
	assert.True(t, primitive.Equal(x.Sub(multi.Int(2)).Mul(x.Sub(multi.Int(3)))), m)
	value, ok := ideal.InTermsOf(y, x, 4)
	require.True(t, ok)
	assert.True(t, multi.FromPoly(value, vars[0]).Equal(multi.Int(5).Sub(x)), value)
	_, ok = groebner.NewIdeal(t.Context(), []multi.Poly{x.Mul(y)}, vars[:2]).Eliminant(x, 4)
	assert.False(t, ok)
}
