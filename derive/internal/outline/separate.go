package outline

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/tidy"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// separated puts the equation as f(x) = mt with m > 0, and keeps f. As far as they can, both stay as they were typed.
func (s *search) separated() kernel.Outline {
	t, zero := expr.Var(s.Parameter), expr.Int(0)
	var free, moving []expr.Expr // the terms of the left side less the right, without t and with it
	for _, term := range slices.Concat(tree.Terms(s.Equation.Left), opposites(tree.Terms(s.Equation.Right))) {
		if !term.Has(s.Parameter) {
			free = append(free, term)
			continue
		}
		moving = append(moving, term)
		if rest := term.Unfold().Substitute(map[string]expr.Expr{s.Parameter: zero}); !s.Simplified(s.ctx, rest).Equal(zero) {
			free = append(free, tidy.Formula(s.ctx, rest))
		}
	}
	free = slices.DeleteFunc(free, func(e expr.Expr) bool { return e.Equal(zero) || e.Equal(expr.Neg(zero)) })
	slope := s.Simplified(s.ctx, expr.Div(expr.Sub(s.Equation.Difference(), expr.Add(free...)), t))
	if slope.Has(s.Parameter) || slope.Has(s.Unknown) || slope.Equal(zero) {
		s.fail("with a symbolic exponent, the equation has to be f(%s) = %s times a factor that lacks %[1]s", s.x, t)
		return kernel.Outline{}
	}
	o := kernel.Outline{Equation: s.Equation, Parameter: s.Parameter, Factor: expr.Int(1), Scale: s.Simplified(s.ctx, expr.Neg(slope))}
	if s.compare(slope, zero) > 0 {
		o.Factor, o.Scale, free = expr.Int(-1), slope, opposites(free)
	}
	for e := range expr.Add(moving...).All() {
		if e.Kind() == expr.KindNamed && s.Simplified(s.ctx, expr.Sub(e, o.Scale)).Equal(zero) {
			o.Scale = e
		}
	}
	if s.f = expr.Add(free...); s.f.Kind() != expr.KindNamed || s.f.IsDerivative() || !slices.ContainsFunc(s.f.Args()[1:], s.x.Equal) {
		s.f = expr.Named(s.Function, s.f, s.x)
	}
	return o
}

func opposites(terms []expr.Expr) (all []expr.Expr) {
	for _, e := range terms {
		if e.Kind() == expr.KindNeg {
			all = append(all, e.Arg(0))
		} else {
			all = append(all, expr.Neg(e))
		}
	}
	return all
}
