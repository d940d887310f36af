package gate

import (
	"context"
	"errors"
	"slices"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// partial lists the kinds of formula, other than fractions, that may lack a value.
var partial = []expr.Kind{expr.KindRoot, expr.KindPow, expr.KindSum, expr.KindProduct, expr.KindFactorial, expr.KindBinomial}

// WellFormed refuses relations that hold a constant with no value.
func WellFormed(ctx context.Context, relations []expr.Relation) error {
	var check func(e expr.Expr) error
	check = func(e expr.Expr) error {
		if e.Kind() == expr.KindDiv && len(e.Arg(1).Variables()) == 0 {
			if _, err := exact.Eval(ctx, expr.Div(expr.Int(1), e.Arg(1)), nil); errors.Is(err, exact.ErrUndefined) {
				return err
			}
		}
		if slices.Contains(partial, e.Kind()) && len(e.Variables()) == 0 {
			if _, err := exact.Eval(ctx, e, nil); errors.Is(err, exact.ErrUndefined) {
				return err
			}
			return nil
		}
		for _, part := range e.Args() {
			if err := check(part); err != nil || e.Kind() == expr.KindNamed {
				return err
			}
		}
		return nil
	}
	for _, r := range relations {
		if err := check(r.Difference()); err != nil {
			return err
		}
	}
	return nil
}
