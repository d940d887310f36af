package search

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/gosper"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// closeProduct goes on with a product in closed form, in terms of a shorter one, or with its sign.
func (a *algebra) closeProduct() (kernel.Fact, error) {
	wanted := a.wanted(kernel.Product)
	if len(wanted) == 0 {
		return kernel.Fact{}, errIdle
	}
	for _, move := range []func(multi.Var) (kernel.Fact, error){a.splitEmpty, a.shorten, a.telescopeProduct} {
		for _, v := range a.unrelated(kernel.Product) {
			if fact, err := move(v); err != errIdle {
				return fact, err
			}
		}
	}
	for _, v := range wanted {
		if fact, err := a.signProduct(v); err != errIdle {
			return fact, err
		}
	}
	return kernel.Fact{}, errIdle
}

// splitEmpty deals with a product whose range may run backwards.
func (a *algebra) splitEmpty(v multi.Var) (kernel.Fact, error) {
	count := a.count(v)
	if signs := a.strictSign(count); signs&expr.Greater == 0 {
		return a.have(expr.Relation{Left: a.g.Expr(count), Op: expr.LessEqual})
	}
	return a.splitNegative(count)
}

// shorten splits off the terms that a product has beyond the end of another.
func (a *algebra) shorten(v multi.Var) (kernel.Fact, error) {
	own := a.atoms[v]
	for _, w := range a.alongside(v) {
		other := a.atoms[w]
		before, _ := gap(other.Args[0], own.Args[0])
		after, _ := gap(own.Args[1], other.Args[1])
		at := other.Args[1].Add(multi.Int(1))
		if after == 0 {
			at = other.Args[0]
		}
		if own.Expr.Arg(2).Equal(other.Expr.Arg(2)) && (after > 0 || after == 0 && before > 0) {
			return a.rewrite(v, func(prove kernel.Prover) (kernel.Fact, error) { return a.g.SplitProduct(v, at, prove) })
		}
	}
	return kernel.Fact{}, errIdle
}

func (a *algebra) telescopeProduct(v multi.Var) (kernel.Fact, error) {
	product := withValues(a.g.Claim(), a.atoms[v].Expr)
	a.spend(gosperCost)
	partial, base, ok := gosper.Partial(a.ctx, product.Name(), product.Arg(2))
	if !ok {
		return kernel.Fact{}, errIdle
	}
	if p, ok := a.numerator(base); ok && !p.IsConst() {
		if fact, err := a.stateNonzero(p); err != errIdle {
			return fact, err
		}
	}
	return a.rewrite(v, func(prove kernel.Prover) (kernel.Fact, error) { return a.g.TelescopeProduct(v, partial, prove) })
}

// signProduct goes on with the sign that the terms of a product share, if that is news.
func (a *algebra) signProduct(v multi.Var) (kernel.Fact, error) {
	ops := []expr.Op{expr.Greater, expr.GreaterEqual, expr.NotEqual}
	known := a.strictSign(v.Poly())
	i := slices.IndexFunc(ops, func(op expr.Op) bool {
		return a.op != expr.Equal && (known.Implies(op) || a.termsHaveSign(a.atoms[v].Expr, op))
	})
	if i < 0 || known.Implies(ops[i]) {
		return kernel.Fact{}, errIdle
	}
	return a.g.Termwise(v, ops[i], a.prove)
}
