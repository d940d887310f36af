package kernel

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly/expr"
)

// hasRange reports whether e is a sum or a product.
func hasRange(e expr.Expr) bool { return e.Kind() == expr.KindSum || e.Kind() == expr.KindProduct }

// integerParts returns the parts that have to be integers for e to be defined.
func integerParts(e expr.Expr) []expr.Expr {
	switch e.Kind() {
	case expr.KindSum, expr.KindProduct:
		return e.Args()[:2]
	case expr.KindFactorial, expr.KindBinomial:
		return e.Args()
	}
	return nil
}

// condition returns the sign that e needs of a part in order to be defined, if any. It
// leaves out powers whose exponent is no number.
func condition(e expr.Expr) (expr.Relation, bool) {
	r := expr.Relation{Left: e.Arg(0), Op: expr.AnySign}
	switch e.Kind() {
	case expr.KindDiv:
		r.Left, r.Op = e.Arg(1), expr.NotEqual
	case expr.KindFactorial, expr.KindBinomial:
		r.Op = expr.GreaterEqual
	case expr.KindRoot:
		if e.Index()%2 == 0 {
			r.Op = expr.GreaterEqual
		}
	case expr.KindPow:
		if exponent, ok := e.Arg(1).Rat(); ok {
			if exponent.Sign() < 0 {
				r.Op &= expr.NotEqual
			}
			if exponent.Denom().Bit(0) == 0 {
				r.Op &= expr.GreaterEqual
			}
		}
	}
	return r, r.Op != expr.AnySign
}

// defined returns claims that together show e to be defined at the points
// where the assumptions of c hold. Each speaks only of where its own sides are
// defined, but those are parts of e, which the other claims cover.
func defined(c Claim, e expr.Expr) ([]Claim, error) {
	var claims []Claim
	need := func(r expr.Relation, more ...expr.Relation) {
		claims = append(claims, Claim{r, slices.Concat(more, c.Assume), c.Integers})
	}
	if r, ok := condition(e); ok {
		if value, ok := r.Left.Rat(); !ok || !expr.Sign(value.Sign()).Implies(r.Op) {
			need(r)
		}
	}
	parts := e.Args()
	_, numeric := e.Arg(1).Rat()
	switch kind := e.Kind(); {
	case kind == expr.KindSymbol || !c.allIntegral(integerParts(e)):
		return nil, fmt.Errorf("%w: %s is not known to be defined", ErrRefused, e)
	case hasRange(e):
		index := fresh(e.Name(), append(c.Variables(), e.Variables()...))
		return defined(c.between(index, parts[0], parts[1]), parts[2].Substitute(map[string]expr.Expr{e.Name(): expr.Var(index)}))
	case kind == expr.KindNamed:
		parts = parts[:1]
	case kind == expr.KindPow && !numeric && c.integral(parts[1]):
		need(expr.Relation{Left: parts[1], Op: expr.GreaterEqual}, expr.Relation{Left: parts[0], Op: expr.Equal})
	case kind == expr.KindPow && !numeric:
		need(expr.Relation{Left: parts[0], Op: expr.Greater})
	}
	for _, part := range parts {
		more, err := defined(c, part)
		if err != nil {
			return nil, err
		}
		claims = append(claims, more...)
	}
	return claims, nil
}

// allDefined returns claims that together show the formulas to be defined under the assumptions of c.
func (c Claim) allDefined(formulas ...expr.Expr) ([]Claim, error) {
	needs, err := defined(c, expr.Add(formulas...))
	var distinct []Claim
	for _, need := range needs {
		if !slices.ContainsFunc(distinct, need.equal) {
			distinct = append(distinct, need)
		}
	}
	return distinct, err
}

// between returns c with a new integer variable that runs between two bounds.
func (c Claim) between(index string, from, to expr.Expr) Claim {
	k := expr.Var(index)
	c = c.assuming(expr.Relation{Left: k, Op: expr.GreaterEqual, Right: from}, expr.Relation{Left: k, Op: expr.LessEqual, Right: to})
	c.Integers = append(slices.Clip(c.Integers), index)
	return c
}

// integral reports whether e is, by its form alone, always an integer.
func (c Claim) integral(e expr.Expr) bool {
	switch e.Kind() {
	case expr.KindNumber:
		r, _ := e.Rat()
		return r.IsInt()
	case expr.KindVariable:
		return slices.Contains(c.Integers, e.Name())
	case expr.KindNamed:
		return c.integral(e.Arg(0))
	case expr.KindPow:
		return e.Arg(1).Kind() == expr.KindNumber && c.integral(e.Arg(0)) && c.integral(e.Arg(1))
	case expr.KindAdd, expr.KindNeg, expr.KindMul:
		return c.allIntegral(e.Args())
	}
	return false
}

func (c Claim) allIntegral(es []expr.Expr) bool {
	return !slices.ContainsFunc(es, func(e expr.Expr) bool { return !c.integral(e) })
}

// rationalIn reports whether e is a rational function of x, whatever values
// the other variables have. It is then continuous in x, on an open set.
func (c Claim) rationalIn(e expr.Expr, x string) bool {
	if !e.Has(x) {
		return true
	}
	switch e.Kind() {
	case expr.KindRoot, expr.KindAbs, expr.KindSymbol, expr.KindFactorial, expr.KindBinomial:
		return false
	case expr.KindNamed:
		return c.rationalIn(e.Arg(0), x)
	case expr.KindPow:
		return !e.Arg(1).Has(x) && c.integral(e.Arg(1)) && c.rationalIn(e.Arg(0), x)
	case expr.KindSum, expr.KindProduct:
		c.Integers = append(slices.Clip(c.Integers), e.Name())
		return !e.Arg(0).Has(x) && !e.Arg(1).Has(x) && c.rationalIn(e.Arg(2), x)
	}
	return !slices.ContainsFunc(e.Args(), func(a expr.Expr) bool { return !c.rationalIn(a, x) })
}
