package exact

import (
	"math/big"

	"github.com/tusi/tusi/poly/expr"
)

func tooLarge(e expr.Expr) error {
	return e.Errorf(expr.ErrLimit, "a number is past the limit of %d bits (%d in a denominator)", maxWhole, maxFraction)
}

// make returns the one node that has this recipe.
func (v *evaluator) make(r recipe) *node {
	if v.made == nil {
		v.made, v.rationals = map[recipe]*node{}, map[string]*node{}
	}
	for _, part := range []**node{&r.a, &r.b} {
		if *part != nil && (*part).op == rational {
			key := (*part).value.Num().Text(16) + "/" + (*part).value.Denom().Text(16)
			if v.rationals[key] == nil {
				v.rationals[key] = *part
			}
			*part = v.rationals[key]
		}
	}
	if v.made[r] == nil {
		v.made[r] = &node{recipe: r}
	}
	return v.made[r]
}

// fold adds or multiplies args, the parts of e, by halves.
func (v *evaluator) fold(e expr.Expr, op operation, args []*node) (*node, error) {
	if len(args) == 1 {
		return args[0], v.ctx.Err()
	}
	a, err := v.fold(e, op, args[:len(args)/2])
	if err != nil {
		return nil, err
	}
	b, err := v.fold(e, op, args[len(args)/2:])
	if err != nil {
		return nil, err
	}
	if a.op != rational || b.op != rational {
		return v.make(recipe{op: op, a: a, b: b}), nil
	}
	x, y := a.value, b.value
	if x.Denom().BitLen()+y.Denom().BitLen() > maxFraction || op == multiply && x.Num().BitLen()+y.Num().BitLen() > maxWhole {
		return nil, tooLarge(e)
	}
	if op == add {
		return &node{value: new(big.Rat).Add(x, y)}, nil
	}
	return &node{value: new(big.Rat).Mul(x, y)}, nil
}

func (v *evaluator) negate(a *node) *node {
	if a.op == rational {
		return &node{value: new(big.Rat).Neg(a.value)}
	}
	return v.make(recipe{op: multiply, a: &node{value: big.NewRat(-1, 1)}, b: a})
}

// invert returns 1/a, where a is the value of e.
func (v *evaluator) invert(e expr.Expr, a *node) (*node, error) {
	sign, err := a.sign(v.ctx)
	switch {
	case err != nil:
		return nil, err
	case sign == 0:
		return nil, e.Errorf(ErrUndefined, "division by zero")
	case a.op == rational:
		return &node{value: new(big.Rat).Inv(a.value)}, nil
	}
	return v.make(recipe{op: invert, a: a}), nil
}

// raise returns the value of e, which is a^(p/q): the real q-th root, to the p.
func (v *evaluator) raise(e expr.Expr, a *node, exponent *big.Rat) (*node, error) {
	var err error
	if !exponent.IsInt() {
		if a, err = v.root(e, a, exponent.Denom()); err != nil {
			return nil, err
		}
	}
	if exponent.Sign() < 0 {
		if a, err = v.invert(e, a); err != nil {
			return nil, err
		}
	}
	p := new(big.Int).Abs(exponent.Num())
	switch {
	case p.Sign() == 0:
		return &node{value: big.NewRat(1, 1)}, nil
	case p.BitLen() == 1:
		return a, nil
	case a.op == rational && a.value.IsInt() && a.value.Num().BitLen() <= 1: // 0, 1 or −1
		p.SetInt64(2 - int64(p.Bit(0)))
	case p.BitLen() > 30:
		return nil, tooLarge(e)
	case a.op != rational:
		return v.make(recipe{op: power, a: a, k: int(p.Int64())}), nil
	case int64(a.value.Num().BitLen())*p.Int64() > maxWhole || int64(a.value.Denom().BitLen()-1)*p.Int64() > maxWhole:
		return nil, tooLarge(e)
	}
	return &node{value: coprime(new(big.Int).Exp(a.value.Num(), p, nil), new(big.Int).Exp(a.value.Denom(), p, nil))}, nil
}

// coprime returns num/den, known to be in lowest terms, without a gcd.
func coprime(num, den *big.Int) *big.Rat {
	r := new(big.Rat).SetInt(num)
	r.Denom().Set(den)
	return r
}

func (v *evaluator) root(e expr.Expr, a *node, index *big.Int) (*node, error) {
	if index.Cmp(big.NewInt(maxRootIndex)) > 0 {
		return nil, e.Errorf(expr.ErrLimit, "the index of a root is past the limit of %d", maxRootIndex)
	}
	k := int(index.Int64())
	sign, err := a.sign(v.ctx)
	switch {
	case err != nil || sign == 0:
		return &node{value: new(big.Rat)}, err
	case sign < 0 && k%2 == 0:
		return nil, e.Errorf(ErrUndefined, "an even root of a negative number is not real")
	case sign < 0:
		r, err := v.root(e, v.negate(a), index)
		if err != nil {
			return nil, err
		}
		return v.negate(r), nil
	case a.op == rational:
		num, den := floorRoot(a.value.Num(), k), floorRoot(a.value.Denom(), k)
		if new(big.Int).Exp(num, index, nil).Cmp(a.value.Num()) == 0 && new(big.Int).Exp(den, index, nil).Cmp(a.value.Denom()) == 0 {
			return &node{value: coprime(num, den)}, nil
		}
	}
	return v.make(recipe{op: root, a: a, k: k}), nil
}
