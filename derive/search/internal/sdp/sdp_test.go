package sdp_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/mat"

	"github.com/tusi/tusi/derive/search/internal/sdp"
)

// solve asks for a multiple of the matrix with 1 on the diagonal and c beside it.
func solve(t *testing.T, c float64) sdp.Solution {
	return sdp.Solve(t.Context(), []sdp.Block{{Face: mat.NewDense(2, 2, []float64{1, 0, 0, 1}), Entries: []sdp.Entry{
		{Equation: 0, I: 0, J: 0, Value: 1}, {Equation: 0, I: 1, J: 1, Value: -1},
		{Equation: 1, I: 0, J: 0, Value: c}, {Equation: 1, I: 1, J: 0, Value: -0.5},
	}}}, 2)
}

func TestTellsTheThreeCasesApart(t *testing.T) {
	definite := solve(t, 0.999)
	require.Equal(t, sdp.Definite, definite.Status)
	assert.InDelta(t, 0.999, definite.X[0].At(1, 0)/definite.X[0].At(0, 0), 1e-6)

	singular := solve(t, 1)
	require.Equal(t, sdp.Singular, singular.Status)
	require.Len(t, singular.Kernel[0], 1)
	assert.InDelta(t, -1, singular.Kernel[0][0][0]/singular.Kernel[0][0][1], 1e-4)

	assert.Equal(t, sdp.Infeasible, solve(t, 1.001).Status)
}
