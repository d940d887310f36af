package powersum

import (
	"context"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/multi"
)

// maxFactored bounds the terms of a polynomial that is factored only to be written.
const maxFactored = 40

// Write returns f in factors, with the powers of each base gathered: (n − 1)ⁿ/(n − 1) is (n − 1)ⁿ⁻¹.
func Write(ctx context.Context, g *kernel.Goal, f multi.Frac) expr.Expr {
	f = f.Cancel()
	c, over := f.Num().Split()
	if p, ok := f.Poly(); ok && (p.TotalDegree() < 2 || p.Len() > maxFactored) {
		if p.Len() == 2 { // a longer sum keeps the order of its terms
			return tree.PositiveFirst(g.Expr(p))
		}
		return g.Expr(p)
	} else if f.Num().Len() <= maxFactored {
		if content, factors, err := factor.Several(ctx, f.Num()); err == nil {
			c, over = content, factors
		}
	}
	var bases, exponents []multi.Poly
	atoms := g.Atoms()
	gather := func(factors []multi.Factor, sign int) {
		for _, factor := range factors {
			base, exponent := factor.Poly, multi.Int(int64(sign*factor.Power))
			if atom := atoms[base.Vars()[0]]; base.Len() == 1 && atom.Kind == kernel.Power {
				base, exponent = atom.Base, exponent.Mul(atom.Exponent)
			}
			if i := slices.IndexFunc(bases, base.Equal); i >= 0 {
				exponents[i] = exponents[i].Add(exponent)
			} else {
				bases, exponents = append(bases, base), append(exponents, exponent)
			}
		}
	}
	gather(over, 1)
	gather(f.Den(), -1)
	var above, below []expr.Expr
	for i, base := range bases {
		if lead, _ := exponents[i].Primitive(); lead.Sign() > 0 {
			above = append(above, Power(g.Expr(base), g.Expr(exponents[i])))
		} else if lead.Sign() < 0 {
			below = append(below, Power(g.Expr(base), g.Expr(exponents[i].Neg())))
		}
	}
	return ring.Quotient(c, above, below)
}

// Power writes base^exponent, without an exponent 0 or 1.
func Power(base, exponent expr.Expr) expr.Expr {
	switch {
	case exponent.Equal(expr.Int(0)):
		return expr.Int(1)
	case exponent.Equal(expr.Int(1)):
		return base
	}
	return expr.Pow(base, exponent)
}

// Multiple writes c·e with the sign in front, and without a factor 1.
func Multiple(c, e expr.Expr) expr.Expr {
	switch one := expr.Int(1); {
	case c.Kind() == expr.KindNeg:
		return expr.Neg(Multiple(c.Arg(0), e))
	case c.Equal(one):
		return e
	case e.Equal(one):
		return c
	}
	var factors []expr.Expr
	for _, part := range []expr.Expr{c, e} {
		if part.Kind() == expr.KindMul {
			factors = append(factors, part.Args()...)
		} else {
			factors = append(factors, part)
		}
	}
	return expr.Mul(factors...)
}

// Sum writes the sum of some terms at x.
func Sum(terms []Term, x expr.Expr) expr.Expr {
	var parts []expr.Expr
	for _, t := range terms {
		parts = append(parts, Multiple(t.Coeff, Power(x, t.Exponent)))
	}
	return expr.Add(parts...)
}
