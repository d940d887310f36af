package kernel

import (
	"context"
	"fmt"
	"math/big"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// runsOf returns factor·x^raise·e as runs, where e is a polynomial in x.
//
// It reads e for x ≠ 0. That is enough, because e is a rational function of x:
// if it is defined at 0, it is continuous there.
func runsOf(ctx context.Context, e expr.Expr, x string, factor multi.Poly, raise int) ([]*run, error) {
	switch e.Kind() {
	case expr.KindNeg:
		return runsOf(ctx, e.Arg(0), x, factor.Neg(), raise)
	case expr.KindDiv:
		// A long denominator is kept apart: scaling will cancel most of it, far
		// sooner than a gcd with the numerator could be found.
		value, _ := exact.Eval(ctx, e.Arg(1), nil)
		if under, ok := value.Rat(); ok && under.IsInt() && under.Sign() > 0 {
			runs, err := runsOf(ctx, e.Arg(0), x, factor, raise)
			for _, r := range runs {
				r.under.Mul(r.under, under.Num())
			}
			return runs, err
		}
	case expr.KindAdd:
		var runs []*run
		for _, term := range e.Args() {
			more, err := runsOf(ctx, term, x, factor, raise)
			if err != nil {
				return nil, err
			}
			runs = append(runs, more...)
		}
		return runs, nil
	}
	notRun := fmt.Errorf("%w: a term is not a polynomial in k times a constant to the k times a falling power of %s", ErrRefused, x)
	j := fresh("j", []string{x})
	open := func(e expr.Expr) (*Goal, error) {
		return Open(ctx, Claim{expr.Relation{Left: e}, []expr.Relation{{Left: expr.Var(x), Op: expr.NotEqual}}, []string{j}})
	}
	r, fall := &run{count: 1, ratio: big.NewRat(1, 1)}, 0
	if e.Kind() == expr.KindSum {
		g, err := open(expr.Sub(e.Arg(1), e.Arg(0)))
		if err != nil {
			return nil, err
		}
		span, ok := constant(g.difference)
		if !ok || !span.IsInt() || span.Num().BitLen() > 30 {
			return nil, notRun
		}
		if r.count, fall = int(span.Num().Int64())+1, 1; r.count <= 0 {
			return nil, nil
		}
		e = e.Arg(2).Substitute(map[string]expr.Expr{e.Name(): expr.Add(e.Arg(0), expr.Var(j))})
	}
	g, err := open(e)
	if err != nil || g.difference.Num().IsZero() {
		return nil, err
	}
	content, factors := g.difference.Num().Mul(factor).Split()
	for _, d := range g.difference.Den() {
		factors = append(factors, multi.Factor{Poly: d.Poly, Power: -d.Power})
	}
	weight, index := multi.Int(1), multi.Var(0)
	for _, f := range factors {
		v := f.Poly.Vars()[0]
		a := g.atoms[v]
		base, numeric := a.Base.Rat()
		switch {
		case a.Kind == Integer && f.Power > 0:
			weight, index = weight.Mul(f.Poly.Pow(f.Power)), v
		case f.Poly.Len() > 1 || a.Kind == Power && g.Expr(a.Exponent).Kind() != expr.KindVariable:
			return nil, notRun
		case a.Kind == Real:
			r.top += f.Power
		case a.Kind == Power && g.Expr(a.Base).Equal(expr.Var(x)):
			fall += f.Power
		case a.Kind == Power && numeric && max(f.Power, -f.Power) < 1000:
			if f.Power < 0 {
				base.Inv(base)
			}
			for range max(f.Power, -f.Power) {
				r.ratio.Mul(r.ratio, base)
			}
		default:
			return nil, notRun
		}
	}
	inIndex, ok := weight.Univariate(index)
	if !ok || fall != 0 || r.top < r.count-1 || content.Sign() == 0 {
		return nil, notRun
	}
	for _, c := range inIndex.Coeffs() {
		r.weight = append(r.weight, c.Num())
	}
	r.top, r.next, r.under = r.top+raise, content.Num(), new(big.Int).Set(content.Denom())
	return []*run{r}, nil
}
