package search

import (
	"math/big"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxTypedParts bounds the parts of a formula that are signed one by one.
const maxTypedParts = 200

// asTyped signs the difference of the sides part by part, as it was written.
// Multiplying out can hide a sum of squares that the author had in plain view.
func (a *algebra) asTyped() kernel.Lemma {
	c, parts := a.g.Claim(), 0
	var sign func(e expr.Expr) kernel.Lemma
	sign = func(e expr.Expr) (l kernel.Lemma) {
		if parts++; parts > maxTypedParts {
			return a.g.Any(multi.Int(1))
		}
		number, numeric := e.Arg(1).Rat()
		switch kind := e.Kind(); {
		case kind == expr.KindNamed:
			return sign(e.Arg(0))
		case kind == expr.KindNeg:
			return a.neg(sign(e.Arg(0)))
		case kind == expr.KindDiv && numeric && number.Sign() != 0:
			return a.times(sign(e.Arg(0)), multi.Const(new(big.Rat).Inv(number)))
		case kind == expr.KindPow && numeric && number.IsInt() && number.Sign() > 0 && number.Num().BitLen() < 10:
			return a.g.Pow(sign(e.Arg(0)), int(number.Num().Int64()))
		case kind == expr.KindAdd || kind == expr.KindMul:
			combine := a.g.Add
			if l = sign(e.Arg(0)); kind == expr.KindMul {
				combine = a.g.Mul
			}
			for _, part := range e.Args()[1:] {
				l = combine(l, sign(part))
			}
		default:
			l = a.g.Any(a.polyOf(e))
		}
		if a.restart(true); !oneSided(l) {
			a.budget /= 20
			l = a.g.Meet(l, a.sign(l.Poly()))
		}
		return l
	}
	return sign(c.Relation.Difference())
}

// polyOf returns e as a polynomial in the goal's atoms. Failing that it returns
// some other polynomial, and the kernel will have no use for the result.
func (a *algebra) polyOf(e expr.Expr) multi.Poly {
	c := a.g.Claim()
	c.Relation = expr.Relation{Left: e}
	g, err := kernel.Open(a.ctx, c)
	if err != nil {
		return multi.Poly{}
	}
	p, _ := a.adopt(g, g.Difference().Num())
	return p
}
