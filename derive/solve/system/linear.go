package system

// Gauss's elimination, without fractions. The kernel checks that each new equation is the
// stated combination of two before it, so no solution is lost; and that the solution meets
// the equations as they were typed, so none is invented.

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
	"github.com/tusi/tusi/poly/roots"
)

type linear struct {
	*ring.Ring
	ctx      context.Context
	typed    []expr.Relation
	unknowns []string
	given    []*row
	stages   []stage
	absurd   *row // that says 0 = c for some c ≠ 0, if one came up
	numbered int
}

// A row is an equation, as its left side minus its right.
type row struct {
	poly   multi.Poly
	number int

	cleared     *big.Rat // if it was given, it is the typed equation times this
	from, pivot *row     // or else it is times·from − less·pivot
	times, less multi.Poly
}

// A stage uses one row to take an unknown out of the others.
type stage struct {
	unknown string
	pivot   *row
	made    []*row
	value   expr.Expr
}

// readLinear reports false unless all the relations are linear equations, and are defined everywhere.
func readLinear(ctx context.Context, relations []expr.Relation, unknowns []string) (*linear, bool) {
	l := &linear{Ring: ring.New(ctx, ring.Options{First: unknowns}), ctx: ctx, typed: relations, unknowns: unknowns}
	for _, r := range relations {
		if r.Op != expr.Equal || !isPolynomial(r.Difference()) {
			return nil, false
		}
		p, isPoly := l.Simplest(l.Read(r.Difference())).Poly()
		for exponents := range p.Monomials(l.letters()) {
			degree := 0
			for _, e := range exponents {
				degree += e
			}
			isPoly = isPoly && degree <= 1
		}
		if !isPoly || l.Err() != nil {
			return nil, false
		}
		content, _ := p.Primitive()
		cleared := new(big.Rat).SetInt(content.Denom())
		given := l.newRow(p.Scale(cleared))
		given.cleared, l.given = cleared, append(l.given, given)
	}
	return l, true
}

// isPolynomial reports whether no letter of e stands under a line or a radical, or in an exponent.
func isPolynomial(e expr.Expr) bool {
	for part := range e.All() {
		k, isNumber := part.Arg(1).Rat()
		switch kind := part.Kind(); {
		case kind == expr.KindDiv && len(part.Arg(1).Variables()) > 0:
			return false
		case kind == expr.KindRoot, kind == expr.KindAbs, kind == expr.KindPow && !(isNumber && k.IsInt() && k.Sign() >= 0):
			if len(part.Variables()) > 0 {
				return false
			}
		}
	}
	return len(e.Integers()) == 0
}

func (l *linear) letters() (vars []multi.Var) {
	for _, name := range l.unknowns {
		vars = append(vars, l.Letter(name))
	}
	return vars
}

func (l *linear) newRow(p multi.Poly) *row {
	l.numbered++
	return &row{poly: p, number: l.numbered}
}

// errHiddenZero stops an elimination that meets a 0 which the normal form does not know for one.
var errHiddenZero = errors.New("a coefficient is 0 in disguise")

// isZero reports whether a number is 0.
func (l *linear) isZero(c multi.Poly) bool {
	if c.IsConst() {
		return c.IsZero()
	}
	zero, err := exact.Holds(l.ctx, expr.Relation{Left: l.Polynomial(c), Op: expr.Equal}, nil)
	if l.Fail(err); zero {
		l.Fail(errHiddenZero)
	}
	return zero
}

// constant returns the part of p that has no unknown.
func (l *linear) constant(p multi.Poly) multi.Poly {
	for _, v := range l.letters() {
		p = p.Coeff(v, 0)
	}
	return p
}

// equation writes a row with its unknowns on the left.
func (l *linear) equation(r *row) expr.Relation {
	var terms []expr.Expr
	for _, v := range l.letters() {
		if c := r.poly.Coeff(v, 1); !c.IsZero() {
			terms = append(terms, l.TermIn(c.Frac(), v, 1))
		}
	}
	return expr.Relation{Left: expr.Add(terms...), Op: expr.Equal, Right: l.Polynomial(l.constant(r.poly).Neg())}
}

func (l *linear) eliminate() {
	rows := slices.Clone(l.given)
	for _, name := range l.unknowns {
		if l.findAbsurd(rows); l.absurd != nil || l.Err() != nil {
			return
		}
		v := l.Letter(name)
		has := func(r *row) bool { return !l.isZero(r.poly.Coeff(v, 1)) }
		candidates := slices.DeleteFunc(slices.Clone(rows), func(r *row) bool { return !has(r) })
		if len(candidates) == 0 {
			continue
		}
		s := stage{unknown: name, pivot: slices.MinFunc(candidates, func(a, b *row) int {
			return ring.Bits(a.poly.Coeff(v, 1).Frac()) - ring.Bits(b.poly.Coeff(v, 1).Frac())
		})}
		rows = slices.DeleteFunc(rows, func(r *row) bool { return r == s.pivot })
		for i, r := range rows {
			if has(r) {
				rows[i] = l.combine(r, s.pivot, v)
				s.made = append(s.made, rows[i])
			}
		}
		l.stages = append(l.stages, s)
	}
	l.findAbsurd(rows)
}

func (l *linear) findAbsurd(rows []*row) {
	for _, r := range rows {
		hasUnknown := slices.ContainsFunc(l.letters(), func(v multi.Var) bool { return !l.isZero(r.poly.Coeff(v, 1)) })
		if l.absurd == nil && !hasUnknown && !l.isZero(l.constant(r.poly)) {
			l.absurd = r
		}
	}
}

// longMultiplier is how many bits the numbers of a row may have before it is divided through.
const longMultiplier = 16

// combine takes v out of a row, with the least whole multipliers. Long numbers are kept from growing.
func (l *linear) combine(from, pivot *row, v multi.Var) *row {
	times, less := pivot.poly.Coeff(v, 1), from.poly.Coeff(v, 1)
	shared, _ := times.Mul(v.Poly()).Add(less).Primitive()
	times, less = times.Scale(new(big.Rat).Inv(shared)), less.Scale(new(big.Rat).Inv(shared))
	if sign, _ := l.Primitive(times); sign.Sign() < 0 {
		times, less = times.Neg(), less.Neg()
	}
	p := l.Reduce(times.Mul(from.poly).Sub(less.Mul(pivot.poly)).Frac()).Num()
	if content, _ := p.Primitive(); content.Num().BitLen() > longMultiplier {
		content.Inv(content.Abs(content))
		p, times, less = p.Scale(content), times.Scale(content), less.Scale(content)
	}
	r := l.newRow(p)
	r.from, r.pivot, r.times, r.less = from, pivot, times, less
	return r
}

// backSubstitute returns each unknown in terms of those that no stage has solved for.
func (l *linear) backSubstitute() map[string]expr.Expr {
	values, formulas := map[multi.Var]multi.Frac{}, map[string]expr.Expr{}
	for _, name := range l.unknowns {
		values[l.Letter(name)], formulas[name] = l.Letter(name).Poly().Frac(), expr.Var(name)
	}
	for i, s := range slices.Backward(l.stages) {
		own := l.Letter(s.unknown)
		terms := []multi.Frac{l.constant(s.pivot.poly).Frac()}
		for _, v := range l.letters() {
			if v != own && !l.isZero(s.pivot.poly.Coeff(v, 1)) {
				terms = append(terms, s.pivot.poly.Coeff(v, 1).Frac().Mul(values[v]))
			}
		}
		values[own] = l.Quo(l.Reduce(ring.Sum(terms...)).Neg(), s.pivot.poly.Coeff(own, 1).Frac())
		formulas[s.unknown] = l.Fraction(values[own])
		l.stages[i].value = formulas[s.unknown]
	}
	return formulas
}

func (l *linear) solve(s *Solution) error {
	if l.eliminate(); l.Err() != nil {
		return l.Err()
	}
	check := writeup.NewBuilder(l.ctx, "")
	for i, r := range l.given {
		check.Prove("#1 #2 = #3", expr.Num(r.cleared), l.typed[i].Difference(), l.Polynomial(r.poly))
	}
	for _, stage := range l.stages {
		for _, r := range stage.made {
			check.Prove("#1 #2 - #3 #4 = #5", l.Polynomial(r.times), l.Polynomial(r.from.poly), l.Polynomial(r.less), l.Polynomial(r.pivot.poly), l.Polynomial(r.poly))
		}
	}
	if s.working = l.working; l.absurd == nil && l.Err() == nil {
		formulas, point := l.backSubstitute(), Point{}
		for _, r := range l.typed {
			r = r.Substitute(formulas)
			check.Prove("#1 = #2", r.Left, r.Right)
		}
		for _, name := range l.unknowns {
			if point[name] = l.value(formulas[name], s.digits); formulas[name].Equal(expr.Var(name)) {
				s.Free = append(s.Free, name)
			}
		}
		s.Solutions = []Point{point}
	}
	_, err := check.Done()
	return l.Fail(err)
}

func (l *linear) value(formula expr.Expr, digits int) Value {
	v := Value{Exact: formula.String(), form: formula}
	if len(formula.Variables()) > 0 {
		return v
	}
	x, err := exact.Eval(l.ctx, formula, nil)
	if r, rational := x.Rat(); l.Fail(err) == nil && rational {
		var isExact bool
		v.Decimal, isExact, err = roots.FromRat(r).Decimal(l.ctx, digits)
		v.Rounded = !isExact
	} else if err == nil {
		v.Decimal, err = x.Decimal(l.ctx, digits)
		v.Rounded = true
	}
	l.Fail(err)
	return v
}
