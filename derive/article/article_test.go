package article_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/article"
	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/writeup"
)

func TestArticle(t *testing.T) {
	d, err := article.Article(context.Background(), 5)
	require.NoError(t, err)
	assert.Equal(t, "4/5", d.Results[0].Value)
	assert.Subset(t, derivetest.Steps(d), []string{
		"alpha^2 - alpha^3 - 4/27 = -(alpha - 2/3)^2(alpha + 1/3)",
		"-(alpha - s)Q(alpha) = -(alpha - s)(alpha^2 + (s - 1)alpha + s(s - 1))",
		"delta = 1/2 + 3 sqrt(3)q/(4 sqrt(-p^3))",
		"Delta = -(4p^3/27)delta(1 - delta)",
		"r^3 + pr + q = 0",
		"U_n(alpha) = (alpha - a)V_n(alpha)",
		"phi(-4/5) = 9(256/3125)",
	})

	var figures []writeup.Figure
	var cases []int
	for _, block := range d.Blocks {
		switch b := block.(type) {
		case writeup.Figure:
			figures = append(figures, b)
		case writeup.Table:
			cases = append(cases, len(b.Rows))
		}
	}
	// For odd n the threshold δ = 2n − 1 splits the last case in three. All n have a table for each parity.
	assert.Equal(t, []int{5, 3, 7, 7, 7}, cases)

	require.Len(t, figures, 6)
	for i, want := range map[int][]float64{
		1: {0.682328, 1, 1.213412},
		2: {-1.088034, 0.209149, 0.878885, -1.154701, 0.577350, -1.249152},
	} {
		var got []float64
		for _, m := range figures[i].Marks {
			got = append(got, m.At.X)
		}
		require.Len(t, got, len(want))
		assert.InDeltaSlice(t, want, got, 1e-6)
	}
}
