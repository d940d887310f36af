package linear_test

import (
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/linear"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// randomRows has small coefficients, so that many systems are degenerate.
func randomRows(r *rand.Rand) (rows []linear.Row) {
	ops := []expr.Op{expr.Less, expr.LessEqual, expr.Equal, expr.GreaterEqual, expr.Greater}
	for range 1 + r.Intn(8) {
		p := multi.Int(r.Int63n(5) - 2)
		for v := range multi.Var(4) {
			p = p.Add(v.Poly().Scale(big.NewRat(r.Int63n(5)-2, 1+r.Int63n(2))))
		}
		rows = append(rows, linear.Row{Poly: p, Signs: ops[r.Intn(len(ops))]})
	}
	return rows
}

func TestEveryAnswerHolds(t *testing.T) {
	r, refuted := rand.New(rand.NewSource(1)), 0
	for range 1000 {
		rows := randomRows(r)
		answer := linear.Decide(t.Context(), rows, linear.Unlimited)
		if answer.Weights == nil {
			require.NotNil(t, answer.Point, rows)
			for _, row := range rows {
				for v, x := range answer.Point {
					row.Poly = row.Poly.Substitute(v, multi.Const(x))
				}
				value, _ := row.Poly.Rat()
				require.NotZero(t, row.Signs&expr.Sign(value.Sign()), rows)
			}
			continue
		}
		sum, strict := multi.Poly{}, false
		for i, w := range answer.Weights {
			require.Zero(t, rows[i].Signs&expr.Sign(-w.Sign())&expr.NotEqual, "each weighted row is at least 0")
			sum, strict = sum.Add(rows[i].Poly.Scale(w)), strict || w.Sign() != 0 && rows[i].Signs&expr.Equal == 0
		}
		value, constant := sum.Rat()
		require.True(t, constant && (value.Sign() < 0 || value.Sign() == 0 && strict), rows)
		refuted++
	}
	assert.InDelta(t, 500, refuted, 400)
}

func TestGivesUpAfterItsWork(t *testing.T) {
	x, y := multi.Var(0).Poly(), multi.Var(1).Poly()
	rows := []linear.Row{{Poly: x, Signs: expr.Greater}, {Poly: y, Signs: expr.Greater}, {Poly: x.Add(y), Signs: expr.Less}}
	assert.NotNil(t, linear.Decide(t.Context(), rows, linear.Unlimited).Weights)
	answer := linear.Decide(t.Context(), rows, 1)
	assert.Nil(t, answer.Weights)
	assert.Nil(t, answer.Point)
}
