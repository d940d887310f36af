package search

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// Equations that hold only because the numbers are real. They are proved as inequalities.

// byVanishingSquare proves an equation from the square of the difference being at most 0. So
// a = b follows from a² + b² + c² = ab + bc + ca, although not for complex numbers.
func (a *algebra) byVanishingSquare() (kernel.Fact, error) {
	c, u := a.g.Claim(), expr.Var("u")
	if !a.mayBeForcedEquation() || a.g.Target().Len() > maxRowTerms {
		return kernel.Fact{}, errIdle
	}
	square := expr.Relation{Left: expr.Pow(u, expr.Int(2)), Op: expr.LessEqual}
	general := kernel.NewClaim(expr.Relation{Left: u, Op: expr.Equal}, square)
	return a.instance(general, map[string]expr.Expr{"u": differenceOf(c.Relation)}, a.searcher)
}

// mayBeForcedEquation reports whether the goal is an equation that its assumptions seem to force.
func (a *algebra) mayBeForcedEquation() bool {
	c := a.g.Claim()
	if a.op != expr.Equal || !a.inSeveral() || len(c.Assume) == 0 || a.g.Target().IsConst() {
		return false
	}
	p, ok := a.picture()
	return ok && (p.signs(c.Relation.Difference()) == 0 || p.signs(expr.Sub(expr.Abs(c.Relation.Difference()), thin)) == expr.Less)
}

// thin is how far a sample may be from a domain on which an equation has a double root.
var thin = expr.Num(big.NewRat(1, 1000))

func differenceOf(r expr.Relation) expr.Expr {
	if r.Right.Equal(expr.Int(0)) {
		return r.Left
	} else if r.Left.Equal(expr.Int(0)) {
		return expr.Neg(r.Right)
	}
	return r.Difference()
}

// byBothSides proves an equation as two inequalities, if some assumption is one.
func (a *algebra) byBothSides() (kernel.Fact, error) {
	c := a.g.Claim()
	if !a.mayBeForcedEquation() {
		return kernel.Fact{}, errIdle
	}
	for _, op := range []expr.Op{expr.LessEqual, expr.GreaterEqual} {
		if r := (expr.Relation{Left: c.Relation.Left, Op: op, Right: c.Relation.Right}); !slices.ContainsFunc(c.Assume, r.Equal) {
			return attempted(a.have(r))
		}
	}
	return kernel.Fact{}, errIdle
}
