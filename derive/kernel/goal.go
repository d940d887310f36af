package kernel

import (
	"context"
	"slices"
	"sync"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Goal is a claim in normal form, ready to be proved. Its domain is the set
// of points that the claim speaks of. Every atom has a real value everywhere on
// the domain, and so does every polynomial in the atoms.
type Goal struct {
	ctx        context.Context
	id         *identity
	claim      Claim
	atoms      []Atom // by multi.Var; each depends only on earlier ones
	given      []Lemma
	difference multi.Frac // left − right; no factor of its denominator is 0 on the domain
	target     func() multi.Poly
}

// An AtomKind says what an [Atom] stands for.
type AtomKind uint8

const (
	Real      AtomKind = iota // a variable
	Integer                   // a variable that is an integer
	Radical                   // the real Index-th root of Radicand
	Absolute                  // |Base|, which is also the square root of Radicand
	Power                     // Base^Exponent for Base ≠ 0 and a product of integer variables
	Unsplit                   // any other power; Base and Exponent have the signs of its own
	Series                    // a sum, with an index that is no variable of the claim
	Product                   // a product, likewise
	Factorial                 // n!
	Binomial                  // a binomial coefficient that is not known to be 0 or a quotient of factorials
)

// An Atom is a part of a formula that the normal form treats as a variable.
type Atom struct {
	Kind                     AtomKind
	Expr                     expr.Expr
	Index                    int // not 0 for the two kinds that have a Radicand
	Radicand, Base, Exponent multi.Poly
	// Args are the bounds of a sum or a product, or the arguments of a factorial or a
	// binomial coefficient. They are nil unless all are polynomials.
	Args []multi.Poly
}

// isParity reports whether a is a power of −1.
func (a Atom) isParity() bool { return a.Kind == Power && a.Base.Equal(minusOne) }

var minusOne = multi.Int(-1)

// Open puts a claim in normal form. It fails if a formula has no meaning or is
// past a limit, and makes no judgement of the claim.
func Open(ctx context.Context, c Claim) (*Goal, error) {
	g := &Goal{ctx: ctx, id: new(identity), claim: c.clone()}
	t := newTranslator(g)
	// Assumptions without symbolic powers go first: what they say of a base
	// lets the powers of that base be split.
	var plain, rest []expr.Relation
	for _, a := range c.Assume {
		if len(a.Difference().Integers()) == 0 {
			plain = append(plain, a)
		} else {
			rest = append(rest, a)
		}
	}
	for _, a := range plain {
		t.bind(a)
	}
	for _, a := range append(plain, rest...) {
		t.assume(t.frac(a.Difference()), a.Op)
	}
	g.difference = t.frac(c.Relation.Difference())
	if t.err != nil {
		return nil, t.err
	}
	g.target = sync.OnceValue(func() multi.Poly { return g.witness(g.difference, g.claim.Relation.Op) })
	return g, nil
}

// Claim returns the claim of g.
func (g *Goal) Claim() Claim { return g.claim.clone() }

// Atoms returns the atoms of g. Atom i is the variable multi.Var(i).
func (g *Goal) Atoms() []Atom { return slices.Clone(g.atoms) }

// Difference returns the left side of the claim minus the right.
func (g *Goal) Difference() multi.Frac { return g.difference }

// Target returns the polynomial whose sign settles the claim.
func (g *Goal) Target() multi.Poly {
	if g.target == nil {
		return multi.Poly{}
	}
	return g.target()
}

// witness returns a polynomial that compares with 0 by op exactly where f does.
func (g *Goal) witness(f multi.Frac, op expr.Op) multi.Poly {
	p := f.Num()
	for _, d := range f.Den() {
		if d.Power%2 == 1 && op != op.Flip() {
			p = p.Mul(d.Poly)
		}
	}
	return g.Reduce(p)
}

// Reduce returns a polynomial that equals p on the domain, with each radical
// below its index and each power of −1 below the second.
func (g *Goal) Reduce(p multi.Poly) multi.Poly {
	for i, a := range slices.Backward(g.atoms) {
		v, index, value := multi.Var(i), a.Index, a.Radicand
		if a.isParity() {
			index, value = 2, multi.Int(1)
		}
		if index == 0 || p.Degree(v) < index {
			continue
		}
		var terms []multi.Poly
		for _, part := range p.In(v) {
			terms = append(terms, part.Coeff.Mul(value.Pow(part.Power/index)).Mul(v.Poly().Pow(part.Power%index)))
		}
		p = multi.Sum(terms...)
	}
	return p
}

// has reports whether p is a polynomial in the atoms of g.
func (g *Goal) has(p multi.Poly) bool {
	vars := p.Vars()
	return p.Err() == nil && (len(vars) == 0 || int(vars[len(vars)-1]) < len(g.atoms))
}

// Expr returns a polynomial in the atoms as a formula. For any other p it
// returns a formula that has no value.
func (g *Goal) Expr(p multi.Poly) expr.Expr {
	if !g.has(p) {
		return expr.Symbol("...")
	}
	return formula(p, func(v multi.Var) expr.Expr { return g.atoms[v].Expr })
}

func formula(p multi.Poly, atom func(multi.Var) expr.Expr) expr.Expr {
	var terms []expr.Expr
	for _, term := range p.Terms() {
		c, powers := term.Split()
		factors := make([]expr.Expr, len(powers))
		for i, f := range powers {
			if factors[i] = atom(f.Poly.Vars()[0]); f.Power > 1 {
				factors[i] = expr.Pow(factors[i], expr.Int(int64(f.Power)))
			}
		}
		terms = append(terms, expr.Term(c, factors...))
	}
	return expr.Add(terms...)
}
