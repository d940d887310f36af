package exact

import (
	"context"
	"errors"
	"maps"
	"math/big"

	"github.com/tusi/tusi/poly/expr"
)

// ErrUndefined is the cause of the error for a formula that has no value at a
// point: a division by zero, an even root of a negative number, or a sum with
// a bound that is not an integer.
var ErrUndefined = errors.New("undefined")

// Limits on one evaluation.
const (
	maxSummands  = 200_000
	maxRootIndex = 1000
	maxWhole     = 1 << 23 // bits in an integer
	maxFraction  = 1 << 19 // bits in a denominator, which costs a gcd at each step
)

// A Point gives values to variables, by name.
type Point map[string]Number

// Eval returns the value of e at a point. Odd roots are the real ones, 0^0 is
// 1, and a sum over no terms is 0. An error about a part of e is an
// [*expr.Error] placed at that part.
func Eval(ctx context.Context, e expr.Expr, at Point) (Number, error) {
	v := evaluator{ctx: ctx, at: maps.Clone(at)}
	n, err := v.eval(e)
	return Number{n}, err
}

// Holds reports whether r is true at a point.
func Holds(ctx context.Context, r expr.Relation, at Point) (bool, error) {
	x, err := Eval(ctx, r.Difference(), at)
	if err != nil {
		return false, err
	}
	sign, err := x.Sign(ctx)
	return err == nil && expr.Sign(sign).Implies(r.Op), err
}

type evaluator struct {
	ctx      context.Context
	at       Point
	summands int

	// Equal parts share a node, so that the separation bound counts a
	// repeated radical once.
	made      map[recipe]*node
	rationals map[string]*node
}

func (v *evaluator) eval(e expr.Expr) (*node, error) {
	switch e.Kind() {
	case expr.KindNumber:
		r, _ := e.Rat()
		return &node{value: r}, nil
	case expr.KindVariable:
		x, ok := v.at[e.Name()]
		if !ok {
			return nil, e.Errorf(expr.ErrSyntax, "%s has no value", e)
		}
		return x.node(), nil
	case expr.KindNamed:
		return v.eval(e.Arg(0))
	case expr.KindSum:
		return v.sum(e)
	case expr.KindSymbol:
		return nil, e.Errorf(expr.ErrUnsupported, "%s cannot be evaluated", e)
	}
	var args []*node
	for _, arg := range e.Args() {
		n, err := v.eval(arg)
		if err != nil {
			return nil, err
		}
		args = append(args, n)
	}
	switch e.Kind() {
	case expr.KindAdd:
		return v.fold(e, add, args)
	case expr.KindMul:
		return v.fold(e, multiply, args)
	case expr.KindNeg:
		return v.negate(args[0]), nil
	case expr.KindDiv:
		inverse, err := v.invert(e.Arg(1), args[1])
		if err != nil {
			return nil, err
		}
		return v.fold(e, multiply, []*node{args[0], inverse})
	case expr.KindRoot:
		return v.raise(e, args[0], big.NewRat(1, int64(e.Index())))
	case expr.KindPow:
		if args[1].op != rational {
			return nil, e.Arg(1).Errorf(expr.ErrUnsupported, "an exponent must be rational")
		}
		return v.raise(e, args[0], args[1].value)
	}
	sign, err := args[0].sign(v.ctx)
	if sign < 0 {
		return v.negate(args[0]), err
	}
	return args[0], err
}

func (v *evaluator) sum(e expr.Expr) (*node, error) {
	var bounds [2]*big.Int
	for i := range bounds {
		n, err := v.eval(e.Arg(i))
		switch {
		case err != nil:
			return nil, err
		case n.op != rational:
			return nil, e.Arg(i).Errorf(expr.ErrUnsupported, "the bound of a sum must be written without radicals")
		case !n.value.IsInt():
			return nil, e.Arg(i).Errorf(ErrUndefined, "the bound of a sum is not an integer")
		}
		bounds[i] = new(big.Int).Set(n.value.Num())
	}
	if new(big.Int).Sub(bounds[1], bounds[0]).Cmp(big.NewInt(int64(maxSummands-v.summands))) >= 0 {
		return nil, e.Errorf(expr.ErrLimit, "the sum is past the limit of %d terms", maxSummands)
	}
	outer := v.at
	defer func() { v.at = outer }()
	v.at = Point{}
	maps.Copy(v.at, outer)
	terms := []*node{{value: new(big.Rat)}}
	for k, bits := bounds[0], 0; k.Cmp(bounds[1]) <= 0; k.Add(k, big.NewInt(1)) {
		v.summands++
		v.at[e.Name()] = FromRat(new(big.Rat).SetInt(k))
		term, err := v.eval(e.Arg(2))
		if err != nil {
			return nil, err
		}
		if term.op == rational {
			bits += term.value.Num().BitLen() + term.value.Denom().BitLen()
		}
		if terms = append(terms, term); bits > 32*maxWhole {
			return nil, tooLarge(e)
		}
	}
	return v.fold(e, add, terms)
}
