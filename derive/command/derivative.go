package command

// The rules of differentiation give |u| and the roots of u no derivative where u is 0,
// although a formula that holds them may have one there, as x|x| has. To list all
// solutions, such a point cannot just be left out. So difference quotients are taken
// at each, and unless they show a corner or a vertical tangent, there is no answer.

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// afterDerivatives starts an answer with the statement as it was read, if that has a
// derivative. The answer itself is about the statement with its derivatives taken.
func (r Request) afterDerivatives(s expr.Statement, a Answer) Answer {
	if !slices.ContainsFunc(s.Relations(), func(r expr.Relation) bool { return tree.Has(r.Difference(), expr.Expr.IsDerivative) }) {
		return a
	}
	switch r.Form {
	case Text:
		a.Text = s.String() + "\n" + a.Text
	case Document:
		lead := slices.Concat(writeup.Words("First take the derivatives in "), phrase.Statement(s), writeup.Words("."))
		a.WriteUp.Blocks = slices.Insert(a.WriteUp.Blocks, 0, writeup.Block(writeup.Paragraph(lead)))
	}
	return a
}

// checkDerivatives returns a [solve.UndecidedError] if a derivative in s may exist where the rules give it no value.
func checkDerivatives(ctx context.Context, s expr.Statement) error {
	for _, r := range s.Relations() {
		if err := checkDerivativesIn(ctx, r.Difference()); err != nil {
			return err
		}
	}
	return nil
}

func checkDerivativesIn(ctx context.Context, e expr.Expr) error {
	for derivative := range e.All() {
		if !derivative.IsDerivative() {
			continue
		}
		if err := checkDerivativesIn(ctx, derivative.Arg(1)); err != nil {
			return err
		}
		for _, u := range tree.Singular(derivative) {
			if err := checkZeros(ctx, derivative, u.Unfold()); err != nil {
				return err
			}
		}
	}
	return nil
}

// checkZeros looks at a derivative where u is 0.
func checkZeros(ctx context.Context, derivative, u expr.Expr) error {
	doubt := solve.UndecidedError{Reason: fmt.Sprintf("%s may exist where %s = 0, and the rules of differentiation do not give it there", derivative, u)}
	x := derivative.Arg(2).Name()
	if len(derivative.Arg(1).Variables()) > 1 || len(u.Variables()) > 1 {
		return doubt
	}
	zeros, err := solve.SetOf(ctx, expr.Relation{Left: u, Op: expr.Equal}.Statement(), 1)
	if err != nil {
		return err
	}
	for _, piece := range zeros.Pieces {
		if piece.From == nil || piece.To == nil {
			return doubt
		} else if order, err := piece.From.Real.Cmp(ctx, piece.To.Real); order != 0 || err != nil {
			return doubt
		}
		at := exact.Point{x: exact.FromReal(piece.From.Real)}
		if _, err := exact.Eval(ctx, derivative, at); errors.Is(err, exact.ErrUndefined) && mayExist(ctx, derivative, at) {
			return doubt
		}
	}
	return ctx.Err()
}

// mayExist reports whether the difference quotients at a point leave it open that a derivative
// exists there. With a far smaller step, they grow at a vertical tangent, and stay apart at a corner.
func mayExist(ctx context.Context, derivative expr.Expr, at exact.Point) bool {
	f, x := derivative.Arg(1).Unfold(), derivative.Arg(2)
	if _, err := exact.Eval(ctx, f, at); err != nil {
		return !errors.Is(err, exact.ErrUndefined)
	} else if n, _ := derivative.Arg(3).Rat(); n.Sign() > 0 { // a higher one needs those before it
		lower, err := expr.Parse(fmt.Sprintf("diff(%s, %s, %d)", f, x, n.Num().Int64()-1))
		if err != nil {
			return true
		} else if _, err := exact.Eval(ctx, lower, at); err != nil {
			return mayExist(ctx, lower, at)
		}
		f = lower.Unfold()
	}
	quotient := func(sign, bits int64) expr.Expr {
		h := expr.Mul(expr.Int(sign), expr.Pow(expr.Int(2), expr.Int(-bits)))
		return expr.Div(expr.Sub(f.Substitute(map[string]expr.Expr{x.Name(): expr.Add(x, h)}), f), h)
	}
	exceeds := func(a expr.Expr, factor *big.Rat, b expr.Expr) bool {
		holds, _ := exact.Holds(ctx, expr.Relation{Left: expr.Abs(a), Op: expr.Greater, Right: expr.Mul(expr.Num(factor), expr.Abs(b))}, at)
		return holds
	}
	const small, smaller = 60, 180
	grows := func(sign int64) bool {
		return exceeds(quotient(sign, smaller), big.NewRat(2, 1), quotient(sign, small))
	}
	gap := func(bits int64) expr.Expr { return expr.Sub(quotient(1, bits), quotient(-1, bits)) }
	return !grows(1) && !grows(-1) && !exceeds(gap(smaller), big.NewRat(999, 1000), gap(small))
}
