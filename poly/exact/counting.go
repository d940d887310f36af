package exact

import (
	"math/big"

	"github.com/tusi/tusi/poly/expr"
)

// count returns the value of e, a factorial or a binomial coefficient.
func (v *evaluator) count(e expr.Expr, args []*node) (*node, error) {
	integers := make([]*big.Int, len(args))
	for i, arg := range args {
		n, isInteger, err := v.integer(arg)
		switch {
		case err != nil:
			return nil, err
		case !isInteger:
			return nil, e.Arg(i).Errorf(ErrUndefined, "%s is undefined, as %s is not an integer", e, e.Arg(i))
		case i == 0 && n.Sign() < 0:
			return nil, e.Arg(i).Errorf(ErrUndefined, "%s is undefined, as %s is negative", e, e.Arg(i))
		}
		integers[i] = n
	}
	value, err := v.counter.Value(e, integers)
	if err != nil {
		return nil, err
	}
	return &node{value: new(big.Rat).SetInt(value)}, v.ctx.Err()
}

// integer returns the value of a if it is an integer, even one in disguise such as √2·√2.
func (v *evaluator) integer(a *node) (n *big.Int, ok bool, err error) {
	if a.op == rational {
		return a.value.Num(), a.value.IsInt(), nil
	}
	_, upper, err := Number{a}.Bounds(v.ctx, 1)
	if err != nil {
		return nil, false, err
	}
	n = new(big.Int).Div(upper.Num(), upper.Denom())
	gap := v.make(recipe{op: add, a: a, b: &node{value: new(big.Rat).SetInt(new(big.Int).Neg(n))}})
	sign, err := gap.sign(v.ctx)
	return n, sign == 0, err
}
