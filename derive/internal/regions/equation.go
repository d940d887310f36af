package regions

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/cells"
	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// An Equation has one unknown, and parameters. Where it is defined, it says that Poly is 0.
type Equation struct {
	*ring.Ring
	X     multi.Var
	Poly  multi.Poly
	Below multi.Poly   // left − right is Poly over this
	Poles []multi.Poly // the factors of its denominators that have the unknown
	Given []cells.Condition

	needs []cells.Condition // of the parameters alone, inner ones first
}

// Read returns an equation whose unknown stands under no radical and in no exponent. The
// letter pi has the number's first digits as a given condition.
func Read(ctx context.Context, equation expr.Relation, unknown string) (Equation, error) {
	difference := equation.Difference().Unfold()
	if err := gate.WellFormed(ctx, []expr.Relation{equation}); err != nil {
		return Equation{}, err
	}
	for part := range difference.All() {
		if isOpaque(part) && part.Has(unknown) {
			return Equation{}, part.Errorf(poly.ErrNotPolynomial, "%s stands in %s, so this is not a polynomial in %[1]s", unknown, part)
		}
	}
	same, err := gate.Prove(ctx, kernel.NewClaim(expr.Relation{Left: difference, Op: expr.Equal, Right: difference}))
	if err != nil {
		return Equation{}, err
	}
	e := Equation{Ring: ring.New(ctx, ring.Options{First: []string{unknown}, Opaque: hasNesting(difference)})}
	e.X = e.Letter(unknown)
	f := e.Read(difference)
	e.RequireRational(f, unknown)
	e.Poly, e.Below = f.Num(), multi.Product(f.Den())
	conditions := same.Conditions()
	slices.SortStableFunc(conditions, func(a, b expr.Relation) int { return len(a.String()) - len(b.String()) })
	for _, r := range conditions {
		c := e.Condition(r)
		if c.Poly.Degree(e.X) == 0 {
			e.needs = append(e.needs, c)
			continue
		}
		for _, factor := range e.Grouped(c.Poly.Frac()).Factors {
			if factor.Poly.Degree(e.X) == 0 {
				e.needs = append(e.needs, cells.Condition{Poly: factor.Poly, Signs: expr.NotEqual})
			} else if !slices.ContainsFunc(e.Poles, factor.Poly.Equal) {
				e.Poles = append(e.Poles, factor.Poly)
			}
		}
	}
	if difference.Has("pi") && unknown != "pi" {
		pi := e.Letter("pi").Poly()
		e.Given = []cells.Condition{
			{Poly: pi.Sub(multi.Const(big.NewRat(314159, 100000))), Signs: expr.Greater},
			{Poly: pi.Sub(multi.Const(big.NewRat(314160, 100000))), Signs: expr.Less},
		}
	}
	return e, e.Err()
}

// isOpaque reports whether e is a radical, an absolute value, or a power with a letter in its exponent.
func isOpaque(e expr.Expr) bool {
	if k, isNumber := e.Arg(1).Rat(); e.Kind() == expr.KindPow {
		return isNumber && !k.IsInt() || len(e.Integers()) > 0
	}
	return e.Kind() == expr.KindRoot || e.Kind() == expr.KindAbs
}

// hasNesting reports whether e has a symbolic power, or a radical over letters that holds
// another. To take those apart could change where they are defined.
func hasNesting(e expr.Expr) bool {
	for part := range e.All() {
		if isOpaque(part) && len(part.Variables()) > 0 {
			for inner := range part.Arg(0).All() {
				if isOpaque(inner) {
					return true
				}
			}
		}
	}
	return len(e.Integers()) > 0
}

// Condition returns what r says where it is defined, as the sign of one polynomial.
func (e Equation) Condition(r expr.Relation) cells.Condition {
	f := e.Read(r.Difference())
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
		if c.Signs == expr.NotEqual && r.IsZero(c.Poly) || c.Signs != expr.NotEqual && expr.Sign(r.SignOfWhole(c.Poly))&c.Signs == 0 {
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

// Relation writes a condition as a textbook does: a ≠ 1, a = b, b² − 4ac > 0.
func Relation(r *ring.Ring, p multi.Poly, signs expr.Op) expr.Relation {
	if c, _ := r.Primitive(p); c.Sign() < 0 {
		p, signs = p.Neg(), signs.Flip()
	}
	terms := r.Terms(p)
	if len(terms) != 2 {
		return expr.Relation{Left: r.Polynomial(p), Op: signs}
	}
	first, letter := terms[0].Primitive()
	second, other := terms[1].Primitive()
	isLetter := func(q multi.Poly) bool { return r.Polynomial(q).Kind() == expr.KindVariable }
	switch {
	case other.IsConst(), isLetter(letter) && isLetter(other) && first.Cmp(big.NewRat(1, 1)) == 0:
		return expr.Relation{Left: r.Polynomial(letter), Op: signs, Right: r.Polynomial(terms[1].Scale(first.Inv(first.Neg(first))))}
	case second.Sign() < 0 && !other.IsConst() && second.Neg(second).Cmp(first) < 0:
		return expr.Relation{Left: r.Polynomial(p.Neg()), Op: signs.Flip()}
	}
	return expr.Relation{Left: r.Polynomial(p), Op: signs}
}
