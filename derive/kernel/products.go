package kernel

// The rules for products. [Goal.Termwise] serves them too.

import (
	"fmt"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// SplitProduct writes the product v as that of its terms before the integer at, times
// that of the others, and proves the claim with that as its first assumption.
func (g *Goal) SplitProduct(v multi.Var, at multi.Poly, prove Prover) (Fact, error) {
	product, from, to, term, err := g.ranging(v, Product)
	if err != nil {
		return Fact{}, err
	}
	if !g.has(at) || !g.isInteger(at.Frac()) {
		return Fact{}, fmt.Errorf("%w: a product can be split only at an integer", ErrRefused)
	}
	k, last, first := product.Name(), g.Expr(at.Sub(multi.Int(1))), g.Expr(at)
	parts := expr.Mul(expr.Product(k, from, last, term), expr.Product(k, first, to, term))
	return g.from(BySplitting, prove, g.claim.ordered(from, first), g.claim.ordered(last, to),
		g.claim.assuming(expr.Relation{Left: product, Op: expr.Equal, Right: parts}))
}

// TelescopeProduct is [Goal.Telescope] for a product. If from ≤ to + 1, G is defined from
// one to the other, and each term times G(k) is G(k+1), then the product times G(from)
// is G(to + 1).
func (g *Goal) TelescopeProduct(v multi.Var, partial expr.Expr, prove Prover) (Fact, error) {
	product, from, to, term, err := g.ranging(v, Product)
	if err != nil {
		return Fact{}, err
	}
	k, end := product.Name(), successor(to)
	at := func(value expr.Expr) expr.Expr { return partial.Substitute(map[string]expr.Expr{k: value}) }
	step := expr.Relation{Left: expr.Mul(term, partial), Op: expr.Equal, Right: at(successor(expr.Var(k)))}
	premises, err := defined(g.claim.about(step).between(k, from, end), partial)
	if err != nil {
		return Fact{}, err
	}
	return g.on([]expr.Expr{product, partial}, ByQuotients, prove, append(premises,
		g.claim.ordered(from, end),
		g.claim.about(step).between(k, from, to),
		g.claim.assuming(expr.Relation{Left: expr.Mul(product, at(from)), Op: expr.Equal, Right: at(end)}))...)
}
