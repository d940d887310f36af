package kernel

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// A Scope spells out the points that a claim speaks of. At a point that meets
// all of it, every formula of the claim has a value. So a fact's relation is
// true there, and whatever shows or exports a fact has to carry its scope.
type Scope struct {
	// Assumptions are the hypotheses.
	Assumptions []expr.Relation `json:"assumptions,omitempty"`
	// Conditions say that no denominator is 0, and that no even root, factorial or
	// binomial coefficient is of a negative number. Those on constants are left out if they hold.
	Conditions []expr.Relation `json:"conditions,omitempty"`
	// Integers are variables, and bounds or arguments of factorials such as n/2.
	Integers []expr.Expr `json:"integers,omitempty"`
	// Defined are the symbolic powers, sums and products that must have a value,
	// where no plain condition says when they do.
	Defined []expr.Expr `json:"defined,omitempty"`
}

// Scope returns the points that f speaks of.
func (f Fact) Scope() Scope {
	s, whole := Scope{Assumptions: f.Assumptions()}, f.claim.whole()
	for _, name := range f.claim.Integers {
		if whole.Has(name) {
			s.Integers = append(s.Integers, expr.Var(name))
		}
	}
	s.require(f.claim, whole)
	return s
}

// require adds what e needs in order to have a value.
func (s *Scope) require(c Claim, e expr.Expr) {
	parts := e.Args()
	if hasRange(e) || e.Kind() == expr.KindPow && parts[1].Kind() != expr.KindNumber {
		if _, isNumber := rationalValue(e); isNumber {
			return
		}
	}
	for _, part := range integerParts(e) {
		if value, ok := rationalValue(part); !c.integral(part) && !(ok && value.IsInt()) {
			s.Integers = adjoin(s.Integers, part)
		}
	}
	switch e.Kind() {
	case expr.KindNamed: // the rest are its arguments
		parts = parts[:1]
	case expr.KindSum, expr.KindProduct:
		s.requireOfRange(c, e)
		return
	case expr.KindPow:
		if exponent, ok := rationalValue(parts[1]); ok {
			e = expr.Pow(parts[0], expr.Num(exponent))
		} else if base, ok := rationalValue(parts[0]); !ok || !c.integral(parts[1]) && base.Sign() < 0 || base.Sign() == 0 {
			s.Defined = adjoin(s.Defined, e)
		}
	}
	if r, ok := condition(e); ok {
		s.addCondition(r.Left, r.Op)
	}
	for _, part := range parts {
		s.require(c, part)
	}
}

// requireOfRange passes on what the term of a sum or a product needs. Any of that
// which depends on the index is a need of the whole.
func (s *Scope) requireOfRange(c Claim, sum expr.Expr) {
	s.require(c, sum.Arg(0))
	s.require(c, sum.Arg(1))
	var term Scope
	c.Integers = append(slices.Clip(c.Integers), sum.Name())
	term.require(c, sum.Arg(2))
	passOn := func(e expr.Expr, list *[]expr.Expr) {
		if e.Has(sum.Name()) {
			e, list = sum, &s.Defined
		}
		*list = adjoin(*list, e)
	}
	for _, r := range term.Conditions {
		if r.Left.Has(sum.Name()) {
			passOn(r.Left, nil)
		} else {
			s.addCondition(r.Left, r.Op)
		}
	}
	for _, e := range term.Integers {
		passOn(e, &s.Integers)
	}
	for _, e := range term.Defined {
		passOn(e, &s.Defined)
	}
}

// addCondition adds that e compares with 0 by op, factor by factor if it can.
func (s *Scope) addCondition(e expr.Expr, op expr.Op) {
	switch r := (expr.Relation{Left: e, Op: op}); {
	case op == expr.NotEqual && (e.Kind() == expr.KindMul || e.Kind() == expr.KindNeg):
		for _, factor := range e.Args() {
			s.addCondition(factor, op)
		}
	case op == expr.NotEqual && e.Kind() == expr.KindPow && e.Arg(1).Kind() == expr.KindNumber && !e.Arg(1).Equal(expr.Int(0)):
		s.addCondition(e.Arg(0), op)
	case op == expr.NotEqual && e.Kind() == expr.KindFactorial: // as it is wherever it is defined
	case !slices.ContainsFunc(s.Conditions, r.Equal) && !plainlyTrue(r):
		s.Conditions = append(s.Conditions, r)
	}
}

// Unfold returns s with every defined name replaced by its meaning.
func (s Scope) Unfold() (out Scope) {
	for _, r := range s.Assumptions {
		out.Assumptions = append(out.Assumptions, r.Map(expr.Expr.Unfold))
	}
	for _, r := range s.Conditions {
		out.Conditions = append(out.Conditions, r.Map(expr.Expr.Unfold))
	}
	for _, e := range s.Integers {
		out.Integers = append(out.Integers, e.Unfold())
	}
	for _, e := range s.Defined {
		out.Defined = append(out.Defined, e.Unfold())
	}
	return out
}

func adjoin(list []expr.Expr, e expr.Expr) []expr.Expr {
	if slices.ContainsFunc(list, e.Equal) {
		return list
	}
	return append(list, e)
}

// rationalValue returns the value of a constant, if rational arithmetic gives it.
func rationalValue(e expr.Expr) (*big.Rat, bool) {
	if r, ok := e.Rat(); ok || len(e.Variables()) > 0 {
		return r, ok
	}
	x, err := exact.Eval(context.Background(), e, nil)
	r, ok := x.Rat()
	return r, ok && err == nil
}

func plainlyTrue(r expr.Relation) bool {
	if len(r.Left.Variables()) > 0 {
		return false
	}
	holds, _ := exact.Holds(context.Background(), r, nil)
	return holds
}
