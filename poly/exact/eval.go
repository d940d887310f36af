package exact

import (
	"context"
	"errors"
	"maps"
	"math/big"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/internal/counting"
)

// ErrUndefined is the cause of the error for a formula that has no value at a
// point: a division by zero, an even root of a negative number, a sum or a
// product with a bound that is not an integer, or n! or binom(n, k) with n < 0
// or an argument that is not an integer.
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
// 1, an empty sum is 0, and an empty product is 1. An error about a part of e
// is an [*expr.Error] placed at that part.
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
	summands int // the terms of products too
	counter  counting.Counter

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
		return v.overRange(e, add)
	case expr.KindProduct:
		return v.overRange(e, multiply)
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
	case expr.KindFactorial, expr.KindBinomial:
		return v.count(e, args)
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

// overRange adds or multiplies the terms of e, a sum or a product.
func (v *evaluator) overRange(e expr.Expr, op operation) (*node, error) {
	noun, empty, mostBits := "sum", new(big.Rat), 32*maxWhole
	if op == multiply {
		noun, empty, mostBits = "product", big.NewRat(1, 1), maxWhole
	}
	var bounds [2]*big.Int
	for i := range bounds {
		n, err := v.eval(e.Arg(i))
		switch {
		case err != nil:
			return nil, err
		case n.op != rational:
			return nil, e.Arg(i).Errorf(expr.ErrUnsupported, "the bound of a %s must be written without radicals", noun)
		case !n.value.IsInt():
			return nil, e.Arg(i).Errorf(ErrUndefined, "the bound of a %s is not an integer", noun)
		}
		bounds[i] = new(big.Int).Set(n.value.Num())
	}
	if new(big.Int).Sub(bounds[1], bounds[0]).Cmp(big.NewInt(int64(maxSummands-v.summands))) >= 0 {
		return nil, e.Errorf(expr.ErrLimit, "the %s is past the limit of %d terms", noun, maxSummands)
	}
	outer := v.at
	defer func() { v.at = outer }()
	v.at = Point{}
	maps.Copy(v.at, outer)
	terms := []*node{{value: empty}}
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
		if terms = append(terms, term); bits > mostBits {
			return nil, tooLarge(e)
		}
	}
	return v.fold(e, op, terms)
}
