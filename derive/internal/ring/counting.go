package ring

import (
	"math/big"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxFalling bounds j where binom(n, j) is written out as a polynomial.
const maxFalling = 30

// counting reads a factorial or a binomial coefficient: as a number or a polynomial if it is
// one, and otherwise as an atom, with its arguments collected.
func (r *reader) counting(e expr.Expr) multi.Frac {
	if !r.Opaque {
		e = e.Map(func(arg expr.Expr) expr.Expr { return r.Termwise(r.read(arg)) })
	}
	if len(e.Variables()) == 0 {
		value, err := exact.Eval(r.ctx, e, nil)
		if r.Fail(err) != nil {
			return one
		}
		number, _ := value.Rat()
		return multi.Const(number).Frac()
	}
	if e.Kind() == expr.KindBinomial && !r.Opaque {
		n, k := r.read(e.Arg(0)), r.read(e.Arg(1))
		for _, lower := range []multi.Frac{k, n.Sub(k)} {
			if j, ok := Rational(lower); ok && j.IsInt() && j.Cmp(big.NewRat(maxFalling, 1)) <= 0 {
				return falling(n, j.Num())
			}
		}
	}
	return r.Whole(e.Unfold()).Frac()
}

// falling returns binom(n, j) for a j that is small or negative.
func falling(n multi.Frac, j *big.Int) multi.Frac {
	if j.Sign() < 0 {
		return multi.Frac{}
	}
	product := one
	for i := range j.Int64() {
		product = product.Mul(n.Sub(multi.Int(i).Frac())).Mul(multi.Const(big.NewRat(1, i+1)).Frac())
	}
	return product
}
