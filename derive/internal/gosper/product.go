package gosper

// A rational term is G(k+1)/G(k) for a rational G, as far as its factors above and below the
// line are shifts of each other. A linear factor that is left over is such a quotient of
// factorials, and a constant c is one of powers:
//
//	k + b:  (k + b − 1)!      b − k:  1/(b − k)!      2k + 2b + 1:  (2k + 2b)!/(2ᵏ·(k + b)!)

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Partial looks for G with G(k+1)/G(k) = term, where k is the index. It also returns the c
// for which G has the factor cᵏ.
func Partial(ctx context.Context, index string, term expr.Expr) (g, base expr.Expr, ok bool) {
	s := newSpace(ctx, index)
	f := s.Read(term)
	if parts := s.parts(f); len(parts) != 1 || len(parts[0].factors) > 0 || f.Num().IsZero() {
		return g, base, false
	}
	rest, partial := s.cancelShifts(s.Grouped(f), true)
	constant := ring.Product{Content: rest.Content}
	factorial := func(p multi.Poly, power int) {
		partial = partial.Times(s.Whole(expr.Factorial(s.Polynomial(p))), power)
	}
	for _, factor := range rest.Factors {
		p, power := factor.Poly, factor.Power
		if p.Degree(s.k) == 0 {
			constant = constant.Times(p, power)
			continue
		}
		if s.seemsNegative(p) {
			p, constant = p.Neg(), s.times(constant, multi.Int(-1).Frac(), power)
		}
		half := plus(p, -1).Scale(big.NewRat(1, 2))
		switch step, _ := small(s.shift(p, 1).Sub(p), 2); {
		case step == 1:
			factorial(plus(p, -1), power)
		case step == -1:
			factorial(p, -power)
		case step == 2 && half.IsIntegral():
			factorial(plus(p, -1), power)
			factorial(half, -power)
			constant = s.times(constant, multi.Int(2).Frac(), -power)
		default:
			return g, base, false
		}
	}
	if base = s.Joined(constant); !base.Equal(expr.Int(1)) {
		partial = partial.Times(s.Whole(expr.Pow(base, expr.Var(index))), 1)
	}
	return s.Joined(partial), base, s.Err() == nil
}

// seemsNegative guesses the sign of p, taking all letters to be large, and k the least of them.
func (s space) seemsNegative(p multi.Poly) bool {
	if others := p.Coeff(s.k, 0); !others.IsConst() {
		p = others.Sub(constantTerm(others))
	} else {
		p = p.Sub(others)
	}
	return !slices.ContainsFunc(p.Terms(), func(t multi.Poly) bool { c, _ := t.Primitive(); return c.Sign() > 0 })
}
