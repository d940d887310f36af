package sketch

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// A function is a formula in floating point. It is NaN where it has no value.
type function func(x, y float64) float64

// maxWork bounds the parts of a formula, with each term of a sum counted. A
// curve takes some 30,000 values.
const maxWork = 2000

type compiler struct {
	ctx  context.Context
	x    string // any other letter is y
	work int
}

func (c *compiler) compile(e expr.Expr) (function, error) {
	if c.work++; c.work > maxWork {
		return nil, fmt.Errorf("%w: a curve has at most %d parts, with its sums written out", expr.ErrLimit, maxWork)
	}
	if len(e.Variables()) == 0 {
		value, err := number(c.ctx, e)
		return func(_, _ float64) float64 { return value }, err
	}
	switch e.Kind() {
	case expr.KindVariable:
		if e.Name() == c.x {
			return func(x, _ float64) float64 { return x }, nil
		}
		return func(_, y float64) float64 { return y }, nil
	case expr.KindNamed:
		return c.compile(e.Arg(0))
	case expr.KindSum, expr.KindProduct:
		return c.writtenOut(e)
	case expr.KindFactorial, expr.KindBinomial:
		return nil, fmt.Errorf("%s has values only at integers, so it makes no curve", e)
	}
	var parts []function
	for _, arg := range e.Args() {
		f, err := c.compile(arg)
		if err != nil {
			return nil, err
		}
		parts = append(parts, f)
	}
	unary := func(op func(float64) float64) (function, error) {
		return func(x, y float64) float64 { return op(parts[0](x, y)) }, nil
	}
	fold := func(op func(a, b float64) float64) (function, error) {
		return func(x, y float64) float64 {
			value := parts[0](x, y)
			for _, f := range parts[1:] {
				value = op(value, f(x, y))
			}
			return value
		}, nil
	}
	switch e.Kind() {
	case expr.KindAdd:
		return fold(func(a, b float64) float64 { return a + b })
	case expr.KindMul:
		return fold(func(a, b float64) float64 { return a * b })
	case expr.KindDiv:
		return fold(func(a, b float64) float64 { return a / b })
	case expr.KindNeg:
		return unary(func(a float64) float64 { return -a })
	case expr.KindAbs:
		return unary(math.Abs)
	case expr.KindRoot:
		return unary(realPower(big.NewRat(1, int64(e.Index()))))
	}
	if value, err := exact.Eval(c.ctx, e.Arg(1), nil); err == nil {
		if exponent, rational := value.Rat(); rational {
			return unary(realPower(exponent))
		}
	}
	return fold(math.Pow)
}

// realPower takes odd roots of negative numbers, as the language does.
func realPower(exponent *big.Rat) func(float64) float64 {
	p, _ := exponent.Float64()
	return func(a float64) float64 {
		if a >= 0 || exponent.Denom().Bit(0) == 0 {
			return math.Pow(a, p)
		}
		return math.Pow(-a, p) * float64(1-2*int(exponent.Num().Bit(0)))
	}
}

func (c *compiler) writtenOut(e expr.Expr) (function, error) {
	from, err := number(c.ctx, e.Arg(0))
	to, other := number(c.ctx, e.Arg(1))
	if err != nil || other != nil || from != math.Floor(from) || to != math.Floor(to) || math.Abs(from) > 1e9 {
		return nil, errors.New("a sum or a product in a plot needs whole numbers as its bounds")
	}
	var terms []expr.Expr
	for k := from; k <= to && len(terms) <= maxWork; k++ {
		terms = append(terms, tree.TermAt(e, expr.Int(int64(k))))
	}
	return c.compile(tree.Combined(e, terms))
}

// number returns the value of a constant. It is found exactly, as its parts may
// be far past floating point.
func number(ctx context.Context, e expr.Expr) (float64, error) {
	if names := e.Variables(); len(names) > 0 {
		return 0, fmt.Errorf("%s must be a number, but it has the variable %s", e, names[0])
	}
	x, err := exact.Eval(ctx, e, nil)
	if err != nil {
		return 0, err
	}
	if r, rational := x.Rat(); rational {
		value, _ := r.Float64()
		return value, nil
	}
	digits, err := x.Decimal(ctx, 17)
	value, _ := strconv.ParseFloat(digits, 64) // which gives an infinity for what is too large
	return value, err
}
