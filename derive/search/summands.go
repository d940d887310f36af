package search

// An inequality whose larger side less its smaller is a sum of products, in which no
// factor is negative. The methods for powers with symbolic exponents all end so.

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/powersum"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A nonnegative is a factor that is positive, or at least 0.
type nonnegative struct {
	value  expr.Expr
	strict bool

	// Unless values is nil, the sign is that of a general claim with these values.
	general kernel.Claim
	values  map[string]expr.Expr
}

func above(strict bool) expr.Op {
	if strict {
		return expr.Greater
	}
	return expr.GreaterEqual
}

func (a *algebra) reader() powersum.Reader {
	c := a.g.Claim()
	return powersum.Reader{Assume: c.Assume, Integers: c.Integers}
}

// short writes e simply.
func (a *algebra) short(e expr.Expr) expr.Expr { return a.reader().Simplified(a.ctx, e) }

// bySummands proves the claim, given its excess as a sum of products.
func (a *algebra) bySummands(later searcher, summands ...[]nonnegative) (kernel.Fact, error) {
	isPositive := func(summand []nonnegative) bool {
		return !slices.ContainsFunc(summand, func(f nonnegative) bool { return !f.strict })
	}
	if len(summands) == 0 || a.op&expr.Equal == 0 && !slices.ContainsFunc(summands, isPositive) {
		return kernel.Fact{}, errIdle
	}
	var (
		general kernel.Claim
		terms   []expr.Expr
		factors []nonnegative
	)
	values := map[string]expr.Expr{}
	for _, summand := range summands {
		var letters []expr.Expr
		for _, f := range summand {
			if len(summand) > 1 && f.value.Equal(expr.Int(1)) {
				continue
			}
			u := expr.Var(fmt.Sprint("u_", len(factors)+1))
			values[u.Name()], letters, factors = f.value, append(letters, u), append(factors, f)
			general.Assume = append(general.Assume, expr.Relation{Left: u, Op: above(f.strict)})
		}
		terms = append(terms, expr.Mul(letters...))
	}
	general.Relation = expr.Relation{Left: expr.Add(terms...), Op: above(a.op&expr.Equal == 0)}
	if a.op&expr.Less != 0 {
		general.Relation = expr.Relation{Op: a.op, Right: general.Relation.Left}
	}
	known, err := later.prove(general)
	if err != nil {
		return kernel.Fact{}, errIdle
	}
	aside := later // for the general claims, which have inductions of their own
	aside.inInduction, aside.peeled, aside.comparison = false, 0, compared
	return attempted(later.restate(a.g, general, values, func(c kernel.Claim) (kernel.Fact, error) {
		i := slices.IndexFunc(factors, func(f nonnegative) bool { return f.values != nil && f.value.Equal(c.Relation.Left) })
		if i < 0 {
			return later.with(known)(c)
		}
		return later.lemma(c, func(g *kernel.Goal) (kernel.Fact, error) {
			return later.restate(g, factors[i].general, factors[i].values, aside.remembering)
		})
	}))
}

// signOf returns the signs that a formula can have on the domain, as far as its factors and terms show.
func (a *algebra) signOf(e expr.Expr) expr.Op {
	if r, numeric := e.Rat(); numeric {
		return expr.Sign(r.Sign())
	}
	c := a.g.Claim()
	c.Relation = expr.Relation{Left: e, Op: expr.Greater}
	g, err := kernel.Open(a.ctx, c)
	if err != nil {
		return expr.AnySign
	}
	a.spend(goalCost)
	b := newAlgebra(a.searcher, g)
	signs := b.overDenominator(b.quickly(g.Difference().Num())).Signs()
	if !isSingle(signs) && signs&expr.Greater != 0 {
		if _, err := b.byLinear(); err == nil {
			return expr.Greater
		}
	}
	return signs
}

// isPowerOf returns a test for a power of one of some variables, with a symbolic exponent.
func isPowerOf(names ...string) func(expr.Expr) bool {
	return func(e expr.Expr) bool {
		return e.Kind() == expr.KindPow && len(e.Arg(1).Variables()) > 0 && e.Arg(0).Kind() == expr.KindVariable && slices.Contains(names, e.Arg(0).Name())
	}
}

// basesIn returns the real variables that e raises to symbolic powers, if it has no sum or product.
func (a *algebra) basesIn(e expr.Expr) (bases []variable) {
	for v, atom := range a.atoms {
		if name := atom.Expr.Name(); atom.Kind == kernel.Real && tree.Has(e, isPowerOf(name)) && !tree.Has(e, tree.HasRange) {
			bases = append(bases, variable{multi.Var(v).Poly(), name})
		}
	}
	return bases
}

// A variable is one of a goal, as a polynomial and by its name.
type variable struct {
	multi.Poly
	name string
}

func (v variable) formula() expr.Expr { return expr.Var(v.name) }
