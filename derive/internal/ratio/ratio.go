// Package ratio reads a formula as one fraction of polynomials over the
// rationals, and keeps everything that it divides by. The kernel's Classify
// trusts it.
package ratio

import (
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Divisor is a polynomial at whose zeros a formula is undefined.
type Divisor struct {
	Poly  multi.Poly
	Where expr.Expr // the denominator that it comes from
}

// Read returns the fraction that e equals wherever no divisor vanishes;
// elsewhere e is undefined. Variable i of the result is names[i], and names
// must hold every variable of e.
func Read(ctx context.Context, e expr.Expr, names ...string) (multi.Frac, []Divisor, error) {
	r := reader{ctx: ctx, names: names}
	f, err := r.read(e)
	return f, r.divisors, err
}

type reader struct {
	ctx      context.Context
	names    []string
	divisors []Divisor
}

func (r *reader) read(e expr.Expr) (multi.Frac, error) {
	f, err := r.node(e)
	if large := f.Num().Err(); err == nil && large != nil {
		err = e.Errorf(expr.ErrLimit, "%v", large)
	}
	return f, err
}

func (r *reader) node(e expr.Expr) (f multi.Frac, err error) {
	if err := r.ctx.Err(); err != nil {
		return f, err
	}
	switch e.Kind() {
	case expr.KindNamed:
		return r.read(e.Arg(0))
	case expr.KindNeg:
		f, err = r.read(e.Arg(0))
		return f.Neg(), err
	case expr.KindAdd, expr.KindMul:
		return r.fold(e.Kind(), e.Args())
	case expr.KindDiv:
		if f, err = r.read(e.Arg(0)); err != nil {
			return f, err
		}
		inverse, err := r.power(e.Arg(1), -1)
		return f.Mul(inverse), err
	case expr.KindPow:
		if names := e.Arg(1).Variables(); len(names) > 0 {
			return f, e.Arg(1).Errorf(poly.ErrNotPolynomial, "%s stands in an exponent, so this is not a polynomial", names[0])
		}
		exponent, _, err := poly.FromExpr(r.ctx, e.Arg(1))
		if n := exponent.Coeff(0); err == nil && n.IsInt() && n.Num().BitLen() < 31 {
			return r.power(e.Arg(0), int(n.Num().Int64()))
		}
	}
	p, name, err := poly.FromExpr(r.ctx, e)
	return multi.FromPoly(p, multi.Var(max(0, slices.Index(r.names, name)))).Frac(), err
}

// fold adds or multiplies by halves, so that the cost is not quadratic.
func (r *reader) fold(kind expr.Kind, args []expr.Expr) (multi.Frac, error) {
	if len(args) == 1 {
		return r.read(args[0])
	}
	f, err := r.fold(kind, args[:len(args)/2])
	if err != nil {
		return f, err
	}
	g, err := r.fold(kind, args[len(args)/2:])
	if kind == expr.KindMul {
		return f.Mul(g), err
	}
	return f.Add(g), err
}

func (r *reader) power(base expr.Expr, n int) (multi.Frac, error) {
	f, err := r.read(base)
	if err != nil {
		return f, err
	}
	if n < 0 && !f.Num().IsConst() {
		r.divisors = append(r.divisors, Divisor{f.Num(), base})
	}
	f, ok := f.Pow(n)
	if !ok {
		return f, base.Errorf(poly.ErrDivisionByZero, "division by zero")
	}
	return f, nil
}

// maxDegree is the highest degree that [Univariate] writes out.
const maxDegree = 1_000_000

// Univariate returns a polynomial in the first variable alone as a poly.Poly.
func Univariate(p multi.Poly) (poly.Poly, error) {
	if p.Degree(0) > maxDegree {
		return poly.Poly{}, fmt.Errorf("the degree is %w of %d", expr.ErrLimit, maxDegree)
	}
	q, _ := p.Univariate(0)
	return q, p.Err()
}
