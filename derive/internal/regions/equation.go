package regions

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// An Equation has one unknown, and parameters. Where it is defined, it says that Poly is 0.
type Equation struct {
	*ring.Ring
	X      multi.Var
	Poly   multi.Poly
	Below  multi.Poly        // left − right is Poly over this
	Poles  []multi.Poly      // the factors of its denominators that have the unknown
	Domain []cells.Condition // what else the unknown has to meet
	Given  []cells.Condition

	ctx     context.Context
	unknown string
	needs   []cells.Condition // of the parameters alone, inner ones first
}

// Read returns an equation whose unknown stands under no radical and in no exponent. It is
// defined where the typed one is, from which it may have come by squaring. The letter pi
// has the number's first digits as a given condition.
func Read(ctx context.Context, equation, typed expr.Relation, unknown string) (Equation, error) {
	if err := gate.WellFormed(ctx, []expr.Relation{typed}); err != nil {
		return Equation{}, err
	}
	whole := typed.Difference().Unfold()
	e := Equation{Ring: ring.New(ctx, ring.Options{First: []string{unknown}, Opaque: hasNesting(whole, unknown)}), ctx: ctx, unknown: unknown}
	e.X = e.Letter(unknown)
	f := e.fraction(equation.Difference().Unfold())
	e.Poly, e.Below = f.Num(), multi.Product(f.Den())
	for _, c := range e.Conditions(whole) {
		switch {
		case c.Poly.Degree(e.X) == 0:
			e.needs = append(e.needs, c)
		case c.Signs != expr.NotEqual:
			e.Domain = append(e.Domain, c)
		case !slices.ContainsFunc(e.Poles, c.Poly.Equal):
			e.Poles = append(e.Poles, c.Poly)
		}
	}
	if whole.Has("pi") && unknown != "pi" {
		pi := e.Letter("pi").Poly()
		e.Given = []cells.Condition{
			{Poly: pi.Sub(multi.Const(big.NewRat(314159, 100000))), Signs: expr.Greater},
			{Poly: pi.Sub(multi.Const(big.NewRat(314160, 100000))), Signs: expr.Less},
		}
	}
	return e, e.Err()
}

// fraction reads a formula, which has to be a fraction of polynomials in the unknown.
func (e Equation) fraction(formula expr.Expr) multi.Frac {
	for part := range formula.All() {
		if isOpaque(part) && part.Has(e.unknown) {
			e.Fail(part.Errorf(poly.ErrNotPolynomial, "%s stands in %s, so this is not a polynomial in %[1]s", e.unknown, part))
		}
	}
	f := e.Read(formula)
	e.RequireRational(f, e.unknown)
	return f
}

// Conditions returns what a formula needs in order to have a value, the inner ones first.
// The kernel lists them. A symbolic power of parameters is taken to have a value.
func (e Equation) Conditions(formula expr.Expr) (all []cells.Condition) {
	if e.Err() != nil {
		return nil
	}
	formula = writtenOut(formula)
	same, err := gate.Prove(e.ctx, kernel.NewClaim(expr.Relation{Left: formula, Op: expr.Equal, Right: formula}))
	if e.Fail(err) != nil {
		return nil
	}
	scope := same.Scope()
	for _, part := range scope.Defined {
		if part.Has(e.unknown) || tree.HasRange(part) {
			e.Fail(part.Errorf(poly.ErrNotPolynomial, "it is not known where %s has a value", part))
		}
	}
	slices.SortStableFunc(scope.Conditions, func(a, b expr.Relation) int { return len(a.String()) - len(b.String()) })
	for _, r := range scope.Conditions {
		if kind := r.Left.Kind(); r.Op == expr.NotEqual && (kind == expr.KindRoot || kind == expr.KindAbs) {
			r.Left = r.Left.Arg(0)
		}
		c := e.Condition(r)
		if c.Signs != expr.NotEqual || c.Poly.IsZero() {
			all = append(all, c)
			continue
		}
		for _, f := range e.Grouped(c.Poly.Frac()).Factors {
			all = append(all, cells.Condition{Poly: f.Poly, Signs: expr.NotEqual})
		}
	}
	return all
}

// longestSum is the most terms of a sum or a product that are written out.
const longestSum = 200

// writtenOut returns e with each short sum or product as its terms.
func writtenOut(e expr.Expr) expr.Expr {
	from, hasFrom := e.Arg(0).Rat()
	to, hasTo := e.Arg(1).Rat()
	if !tree.HasRange(e) || !hasFrom || !hasTo || new(big.Rat).Sub(to, from).Cmp(big.NewRat(longestSum, 1)) >= 0 {
		return e.Map(writtenOut)
	}
	var terms []expr.Expr
	for ; from.Cmp(to) <= 0; from.Add(from, big.NewRat(1, 1)) {
		terms = append(terms, writtenOut(tree.TermAt(e, expr.Num(from))))
	}
	return tree.Combined(e, terms)
}

// isOpaque reports whether e is a radical, an absolute value, or a power with a letter in its exponent.
func isOpaque(e expr.Expr) bool {
	return tree.IsRadical(e) || e.Kind() == expr.KindAbs || e.Kind() == expr.KindPow && len(e.Integers()) > 0
}

// hasNesting reports whether e has a symbolic power, or a radical over letters that holds
// another. To take those apart could change where they are defined.
func hasNesting(e expr.Expr, unknown string) bool {
	return len(e.Integers()) > 0 || tree.Has(e, func(part expr.Expr) bool {
		return isOpaque(part) && len(part.Variables()) > 0 && !part.Has(unknown) && tree.Has(part.Arg(0), isOpaque)
	})
}

// Condition returns what r says where it is defined, as the sign of one polynomial.
func (e Equation) Condition(r expr.Relation) cells.Condition {
	f := e.fraction(r.Difference())
	p := f.Num()
	for _, d := range f.Den() {
		if d.Power%2 == 1 && r.Op != r.Op.Flip() {
			p = p.Mul(d.Poly)
		}
	}
	return cells.Condition{Poly: p, Signs: r.Op}
}

// IsDefined reports whether, in a region, the equation has a value for some value of its unknown.
func (e Equation) IsDefined(r *Region) bool {
	for _, c := range e.needs {
		if !r.Has(c.Poly, c.Signs) {
			return false
		}
	}
	return !slices.ContainsFunc(e.Poles, func(p multi.Poly) bool { return e.Trim(r, p).IsZero() })
}

// Trim returns what p comes to in a region, without the leading terms in the unknown that are 0 there.
func (e Equation) Trim(r *Region, p multi.Poly) multi.Poly {
	for _, part := range p.In(e.X) {
		if !r.IsZero(part.Coeff) {
			break
		}
		p = p.Sub(part.Coeff.Mul(e.X.Poly().Pow(part.Power)))
	}
	return r.Reduce(p)
}
