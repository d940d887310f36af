package positive

import (
	"context"
	"math/big"

	"gonum.org/v1/gonum/mat"

	"github.com/tusi/tusi/poly/multi"
)

// A gram is a symmetric matrix, by its rows up to the diagonal.
type gram [][]*big.Rat

// seemsIndefinite spares most failures the exact arithmetic.
func (g gram) seemsIndefinite() bool {
	m := mat.NewSymDense(len(g), nil)
	for i, row := range g {
		for j, x := range row {
			m.SetSym(i, j, float(x))
		}
		m.SetSym(i, i, m.At(i, i)*(1+1e-12)+1e-200)
	}
	return !new(mat.Cholesky).Factorize(m)
}

// squares writes basisᵀ·g·basis as squares with positive weights, if g is semidefinite.
// It completes one square after another, in whole numbers by Bareiss's method.
func (g gram) squares(ctx context.Context, basis []multi.Poly) (terms []Term, ok bool) {
	scale := big.NewInt(1)
	for _, row := range g {
		for _, x := range row {
			scale.Mul(scale, new(big.Rat).SetFrac(scale, x.Denom()).Denom())
		}
	}
	m := make([][]*big.Int, len(g))
	for i, row := range g {
		for _, x := range row {
			whole := new(big.Int).Quo(scale, x.Denom())
			m[i] = append(m[i], whole.Mul(whole, x.Num()))
		}
	}
	last, product := big.NewInt(1), new(big.Int)
	for k := range m {
		var parts []multi.Poly
		for i := k; i < len(m); i++ {
			parts = append(parts, basis[i].Scale(new(big.Rat).SetInt(m[i][k])))
		}
		pivot := m[k][k]
		content, root := multi.Sum(parts...).Primitive()
		if root.IsZero() {
			continue
		} else if pivot.Sign() <= 0 || ctx.Err() != nil {
			return nil, false
		}
		under := new(big.Int).Mul(pivot, last)
		content.Mul(content, content).Quo(content, new(big.Rat).SetInt(under.Mul(under, scale)))
		terms = append(terms, Term{Weight: content, Root: root})
		for i := k + 1; i < len(m); i++ {
			for j := k + 1; j <= i; j++ {
				x := m[i][j]
				x.Mul(x, pivot).Sub(x, product.Mul(m[i][k], m[j][k])).Quo(x, last)
			}
		}
		last = pivot
	}
	return terms, true
}
