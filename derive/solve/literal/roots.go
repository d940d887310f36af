package literal

import (
	"fmt"
	"math/big"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/regions"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A shape is what a factor comes to in some region, with its real roots there.
type shape struct {
	factor, poly multi.Poly
	roots        []root
}

func (s shape) equal(t shape) bool { return s.poly.Equal(t.poly) && len(s.roots) == len(t.roots) }

// A root is read into the ring only if it has to be put into something.
type root struct {
	formula expr.Expr
	value   func() ring.Surd
}

func (w *solver) surd(s ring.Surd) root {
	return root{turned(w.Surd(s)), func() ring.Surd { return s }}
}

func (w *solver) written(formula expr.Expr) root {
	return root{formula, func() ring.Surd { return ring.Surd{Centre: w.Read(formula)} }}
}

// roots solves g = 0, where the leading coefficient of g is not 0.
func (w *solver) roots(r *regions.Region, g multi.Poly) shape {
	s, n := shape{poly: g}, g.Degree(w.X)
	numeric, isNumeric := g.Univariate(w.X)
	switch parts := g.In(w.X); {
	case n == 1 || len(parts) == 1:
		s.roots = []root{w.surd(w.Centre(g, w.X))}
	case n == 2:
		if sign := r.SignOfWhole(w.Discriminant(g, w.X)); sign == 0 {
			s.roots = []root{w.surd(w.Centre(g, w.X))}
		} else if sign > 0 {
			both := w.QuadraticRoots(g, w.X)
			s.roots = []root{w.surd(both[0]), w.surd(both[1])}
		}
	case isNumeric:
		s.roots = w.numericRoots(numeric)
	case len(parts) == 2 && parts[1].Power == 0:
		radical := expr.Root(w.purePower(g), n)
		if n%2 == 1 {
			s.roots = []root{w.written(radical)}
		} else if sign := r.SignOfWhole(parts[0].Coeff.Mul(parts[1].Coeff)); sign == 0 {
			s.roots = []root{w.surd(ring.Surd{})}
		} else if sign < 0 {
			s.roots = []root{w.written(expr.Neg(radical)), w.written(radical)}
		}
	default:
		w.Fail(solve.UndecidedError{Reason: fmt.Sprintf("%s has degree %d in %s and does not factor; classify counts its real roots", w.inX(g), n, w.unknown)})
	}
	return s
}

// purePower returns what xⁿ is at the roots of g = axⁿ + c.
func (w *solver) purePower(g multi.Poly) expr.Expr {
	return w.Fraction(w.Ratio(g.Coeff(w.X, 0).Neg(), g.Coeff(w.X, g.Degree(w.X))))
}

func (w *solver) numericRoots(g poly.Poly) (all []root) {
	equation := expr.Relation{Left: g.Expr(w.unknown), Op: expr.Equal}
	s, err := solve.Of(w.ctx, equation, 1)
	if err == nil {
		s, err = s.Checked(w.ctx)
	}
	w.Fail(err)
	for _, found := range s.Roots {
		if _, unread := expr.Parse(found.Exact); unread != nil {
			w.Fail(solve.UndecidedError{Reason: fmt.Sprintf("the roots of the factor %s have no form in real radicals that tusi knows; solve gives their digits", equation.Left)})
		}
		all = append(all, w.written(found.Formula()))
	}
	return all
}

// isAdmitted reports whether a root of g meets a condition. Most share no root with a denominator.
func (w *solver) isAdmitted(r *regions.Region, c cells.Condition, g multi.Poly, root root) bool {
	if c.Signs == expr.NotEqual && g.Degree(w.X) > 2 && !r.IsZero(cells.Resultant(g, r.Reduce(c.Poly), w.X)) {
		return true
	}
	if c.Poly.Degree(w.X) == 0 {
		return w.admits(r, c, ring.Surd{})
	}
	return w.admits(r, c, root.value())
}

// admits reports whether a condition holds at a root. The value there is a + b√R with R > 0,
// and its sign follows from those of a, b and a² − b²R, in which there is no radical.
func (w *solver) admits(r *regions.Region, c cells.Condition, at ring.Surd) bool {
	var a, b multi.Frac
	p, radicand := r.Reduce(c.Poly), at.Radicand
	for power := p.Degree(w.X); power >= 0; power-- {
		a, b = ring.Sum(a.Mul(at.Centre), b.Mul(at.Half).Mul(radicand), p.Coeff(w.X, power).Frac()), a.Mul(at.Half).Add(b.Mul(at.Centre))
	}
	if b.Num().IsZero() {
		return r.Has(a.Num().Mul(multi.Product(a.Den())), c.Signs)
	}
	sign := func(f multi.Frac) int { return r.SignOfWhole(f.Num().Mul(multi.Product(f.Den()))) }
	norm := a.Mul(a).Sub(b.Mul(b).Mul(radicand))
	if c.Signs == c.Signs.Flip() {
		isZero := r.IsZero(norm.Num()) && sign(a.Mul(b)) <= 0
		return isZero == (c.Signs == expr.Equal)
	}
	result := sign(a)
	if other := sign(b); other != 0 && other != result {
		if result == 0 {
			result = other
		} else {
			result *= sign(norm)
		}
	}
	return expr.Sign(result)&c.Signs != 0
}

// factored returns the factors of the equation's polynomial. If it has radicals and was typed
// as a product, each of those factors is taken by itself, as they may not be found again.
func factored(e regions.Equation, equation expr.Relation) ring.Product {
	typed := ring.Product{Content: big.NewRat(1, 1)}
	var take func(part expr.Expr, power int)
	take = func(part expr.Expr, power int) {
		switch k, isNumber := part.Arg(1).Rat(); {
		case part.Kind() == expr.KindMul:
			for _, factor := range part.Args() {
				take(factor, power)
			}
		case part.Kind() == expr.KindNeg || part.Kind() == expr.KindDiv:
			take(part.Arg(0), power)
		case part.Kind() == expr.KindPow && isNumber && k.IsInt() && k.Sign() > 0 && k.Num().BitLen() < 8 && power == 1:
			take(part.Arg(0), int(k.Num().Int64()))
		default:
			for _, f := range e.Grouped(e.Read(part).Num().Frac()).Factors {
				typed = typed.Times(f.Poly, f.Power*power)
			}
		}
	}
	if !e.HasOnlyLetters(e.Poly) {
		take(school.ToOneSide(equation).From, 1)
		content, primitive := e.Reduce(multi.Product(typed.Factors).Frac()).Num().Primitive()
		if own, same := e.Poly.Primitive(); same.Equal(primitive) {
			typed.Content.Quo(own, content)
			return typed
		}
	}
	return e.Grouped(e.Poly.Frac())
}

// turned writes −a/(b − c) as a/(c − b).
func turned(e expr.Expr) expr.Expr {
	if below := e.Arg(0).Arg(1); e.Kind() == expr.KindNeg && e.Arg(0).Kind() == expr.KindDiv &&
		below.Kind() == expr.KindAdd && len(below.Args()) == 2 && below.Arg(1).Kind() == expr.KindNeg {
		return expr.Div(e.Arg(0).Arg(0), expr.Sub(below.Arg(1).Arg(0), below.Arg(0)))
	}
	return e
}
