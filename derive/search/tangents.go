package search

// Each term that has a radical or a denominator is replaced by a simpler bound, which it
// touches where the claim is tight. A bound is the term's tangent, or else comes from the
// inequality of the means. For a radical r of index k, and any t > 0,
//
//	t·(k + 1 − tᵏ/rᵏ)/k  ≤  k·t·rᵏ/((k − 1)·rᵏ + tᵏ)  ≤  r  ≤  ((k − 1)·t + rᵏ/tᵏ⁻¹)/k,
//
// with equality at t = r. A few kinds of t are tried, and a choice is kept only if the
// claim that is left looks true in floating point.

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

const (
	maxBoundedTerms = 12
	maxChoicesTried = 4 // of those that look true
)

// A bound is what replaces a term.
type bound struct {
	value expr.Expr
	// If it comes from the means: their inequality, and the values of its variables.
	means  kernel.Claim
	values map[string]expr.Expr
}

// A bounding gives a term its bound, if it can.
type bounding func(term) (bound, bool)

func (a *algebra) byTangents() (kernel.Fact, error) {
	terms := termsOf(a.excess(), false)
	if a.attempt.bounded || len(terms) > maxBoundedTerms || !slices.ContainsFunc(terms, func(t term) bool { return isCurved(t.value) }) {
		return kernel.Fact{}, errIdle
	}
	tried := map[string]bool{}
	for _, choice := range a.boundings(terms) {
		bounds, rest, ok := a.bounded(terms, choice)
		key := sides(rest, a.op).String()
		if !ok || tried[key] || a.dips(sides(rest, expr.GreaterEqual).Difference()) {
			continue
		}
		tried[key] = true
		op := a.op
		if a.drawn.signs(sides(rest, op).Difference()) == 0 {
			op |= expr.Equal
		}
		if fact, err := a.addBounds(terms, bounds, op); err == nil {
			return fact, nil
		} else if len(tried) == maxChoicesTried {
			break
		}
	}
	return kernel.Fact{}, errIdle
}

// bounded returns the bounds by the places of their terms, and the terms after replacing them.
func (a *algebra) bounded(terms []term, choice bounding) (bounds map[int]bound, rest []term, ok bool) {
	bounds, rest = map[int]bound{}, slices.Clone(terms)
	for i, t := range terms {
		b, ok := choice(t)
		if !ok {
			continue
		}
		slack := expr.Sub(t.value, b.value)
		if t.negative {
			slack = expr.Neg(slack)
		}
		if mayBeBelow := a.drawn.signs(slack)&expr.Less != 0; mayBeBelow || b.values == nil && a.dips(slack) {
			return nil, nil, false
		}
		bounds[i], rest[i].value = b, b.value
	}
	return bounds, rest, len(bounds) > 0
}

// addBounds proves the goal from the bounds, and from the claim with them in place of their terms,
// which compares by op. If that is weaker than the goal, the bounds have to be strict.
func (a *algebra) addBounds(terms []term, bounds map[int]bound, op expr.Op) (kernel.Fact, error) {
	var general kernel.Claim
	values, means := map[string]expr.Expr{}, map[string]bound{}
	before, after := slices.Clone(terms), slices.Clone(terms)
	for i, t := range terms {
		own, other := fmt.Sprint("u_", i), fmt.Sprint("v_", i)
		before[i].value, after[i].value, values[own] = expr.Var(own), expr.Var(own), t.value
		if b, ok := bounds[i]; ok {
			after[i].value, values[other] = expr.Var(other), b.value
			r := expr.Relation{Left: before[i].value, Op: t.towardsBound() &^ (op &^ a.op), Right: after[i].value}
			general.Assume, means[r.Substitute(values).String()] = append(general.Assume, r), b
		}
	}
	general.Relation, general.Assume = sides(before, a.op), append(general.Assume, sides(after, op))
	later := a.searcher
	later.attempt.bounded = true
	// What is left is the likeliest to fail, so it goes first.
	if _, err := later.prove(beside(a.g.Claim(), sides(after, op).Substitute(values))); err != nil {
		return kernel.Fact{}, err
	}
	return a.g.Instance(general, values, func(c kernel.Claim) (kernel.Fact, error) {
		b := means[c.Relation.String()]
		if b.values == nil || op != a.op {
			return later.prove(c)
		}
		return a.lemma(c, func(g *kernel.Goal) (kernel.Fact, error) { return later.restate(g, b.means, b.values, later.prove) })
	})
}

// towardsBound returns how t has to compare with a bound.
func (t term) towardsBound() expr.Op {
	if t.negative {
		return expr.LessEqual
	}
	return expr.GreaterEqual
}

// boundings lists the ways to bound the terms, the simplest first. If one radical stands
// alone on its side, as √3 often does, the bounds may be multiples of it.
func (a *algebra) boundings(terms []term) (all []bounding) {
	touch, units := a.touching(), []expr.Expr{expr.Int(1)}
	for _, negative := range []bool{false, true} {
		side := slices.DeleteFunc(slices.Clone(terms), func(t term) bool { return t.negative != negative || !tree.Has(t.value, tree.IsRadical) })
		if len(side) == 1 {
			units = append(units, radicalOf(side[0]).radical())
		}
	}
	hasRadicals := len(units) > 1 || slices.ContainsFunc(terms, func(t term) bool { return tree.Has(t.value, tree.IsRadical) })
	for _, unit := range units {
		skips := func(t term) bool { return radicalOf(t).radical().Equal(unit) }
		for _, flat := range touch.tangents() {
			all = append(all, func(t term) (bound, bool) {
				if !isCurved(t.value) || hasRadicals && skips(t) {
					return bound{}, false
				}
				return bound{value: quotient([]expr.Expr{unit, flat(expr.Div(t.value, unit))}, nil)}, true
			})
		}
	}
	all = append(all, a.shares(terms)...)
	names := unusedNames(a.g.Claim(), 3, "r", "t", "s", "p", "q")
	for _, guess := range touch.guesses() {
		for _, unit := range units {
			for _, tight := range []bool{false, true} {
				all = append(all, func(t term) (bound, bool) {
					r := radicalOf(t)
					if len(r.powers) == 0 || r.radical().Equal(unit) {
						return bound{}, false
					}
					near := quotient([]expr.Expr{unit, guess(r, unit)}, nil)
					return r.byMeans(near, tight, names), a.drawn.signs(near) == expr.Greater
				})
			}
		}
	}
	return all
}

// A radicalTerm is a term as a coefficient times powers with fractions for exponents.
type radicalTerm struct {
	term
	coefficient expr.Expr
	powers      []power
	index       int64
}

func radicalOf(t term) radicalTerm {
	r, k := radicalTerm{term: t}, big.NewInt(1)
	var rational []power
	var visit func(e expr.Expr, exponent int64)
	visit = func(e expr.Expr, exponent int64) {
		switch {
		case e.Kind() == expr.KindMul:
			for _, part := range e.Args() {
				visit(part, exponent)
			}
		case e.Kind() == expr.KindDiv:
			visit(e.Arg(0), exponent)
			visit(e.Arg(1), -exponent)
		case e.Kind() == expr.KindRoot:
			r.powers = append(r.powers, power{e.Arg(0), big.NewRat(exponent, int64(e.Index()))})
		case tree.IsFractionalPower(e):
			own, _ := e.Arg(1).Rat()
			r.powers = append(r.powers, power{e.Arg(0), own.Mul(own, big.NewRat(exponent, 1))})
		default:
			rational = append(rational, power{e, big.NewRat(exponent, 1)})
		}
	}
	visit(t.value, 1)
	for _, p := range r.powers {
		k = lcm(k, p.exponent.Denom())
	}
	r.coefficient, r.index = productOf(rational), k.Int64()
	return r
}

func (r radicalTerm) radical() expr.Expr { return productOf(r.powers) }

// radicand returns the powers whose product is the radical to its index.
func (r radicalTerm) radicand() (all []power) {
	for _, p := range r.powers {
		all = append(all, power{p.base, new(big.Rat).Mul(p.exponent, big.NewRat(r.index, 1))})
	}
	return all
}

// byMeans returns the bound for a value near the radical. Of the two lower bounds, the tight
// one has the harder denominator. The names are for the radical, that value and the coefficient.
func (r radicalTerm) byMeans(near expr.Expr, tight bool, names []string) bound {
	k, op := r.index, r.towardsBound()
	formula := func(c, t expr.Expr, radicand []power) expr.Expr {
		of := func(scale, exponent int64, more ...power) expr.Expr {
			return productOf(slices.Concat([]power{{expr.Int(scale), big.NewRat(1, 1)}}, factorsOf(t, big.NewRat(exponent, 1)), more))
		}
		inverse := slices.Clone(radicand)
		for i, p := range inverse {
			inverse[i].exponent = new(big.Rat).Neg(p.exponent)
		}
		switch {
		case r.negative:
			return quotient([]expr.Expr{c, expr.Add(of(k-1, 1), of(1, 1-k, radicand...))}, []expr.Expr{expr.Int(k)})
		case !tight:
			return quotient([]expr.Expr{c, expr.Sub(of(k+1, 1), of(1, k+1, inverse...))}, []expr.Expr{expr.Int(k)})
		case radicand[0].exponent.Sign() < 0:
			return quotient([]expr.Expr{expr.Int(k), c}, []expr.Expr{expr.Add(of(k-1, -1), of(1, k-1, inverse...))})
		}
		return quotient([]expr.Expr{c, of(k, 1, radicand...)}, []expr.Expr{expr.Add(of(k-1, 0, radicand...), of(1, k))})
	}
	x, t, c := expr.Var(names[0]), expr.Var(names[1]), expr.Var(names[2])
	b := bound{value: formula(r.coefficient, near, r.radicand()), values: map[string]expr.Expr{t.Name(): near, x.Name(): r.radical()}}
	b.means.Assume = []expr.Relation{{Left: x, Op: expr.GreaterEqual}, {Left: t, Op: expr.Greater}}
	if _, numeric := r.coefficient.Rat(); numeric {
		c = r.coefficient
	} else {
		b.means.Assume, b.values[c.Name()] = append(b.means.Assume, expr.Relation{Left: c, Op: expr.GreaterEqual}), r.coefficient
	}
	b.means.Relation = expr.Relation{Left: quotient([]expr.Expr{c, x}, nil), Op: op, Right: formula(c, t, []power{{x, big.NewRat(k, 1)}})}
	return b
}
