package kernel

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// ranging returns the parts of the sum or the product that the atom v stands for. On the
// domain its bounds are integers, and its term is defined between them. All such atoms
// of a goal have the same index.
func (g *Goal) ranging(v multi.Var, kinds ...AtomKind) (whole, from, to, term expr.Expr, err error) {
	if !g.has(v.Poly()) || !slices.Contains(kinds, g.atoms[v].Kind) {
		return whole, from, to, term, fmt.Errorf("%w: the rule is not about such an atom", ErrRefused)
	}
	whole = g.atoms[v].Expr
	return whole, whole.Arg(0), whole.Arg(1), whole.Arg(2), nil
}

func successor(e expr.Expr) expr.Expr { return expr.Add(e, expr.Int(1)) }

// ordered returns the claim a ≤ b, at the points that c speaks of.
func (c Claim) ordered(a, b expr.Expr) Claim {
	return c.about(expr.Relation{Left: a, Op: expr.LessEqual, Right: b})
}

// Telescope gives the sum v a closed form, and proves the claim with that as
// its first assumption. The antidifference G is a formula in the sum's index k.
// If from ≤ to + 1, G is defined from one to the other, and each term is
// G(k+1) − G(k), then the sum is G(to + 1) − G(from).
func (g *Goal) Telescope(v multi.Var, antidifference expr.Expr, prove Prover) (Fact, error) {
	sum, _, _, _, err := g.ranging(v, Series)
	if err != nil {
		return Fact{}, err
	}
	return g.telescope(ByTelescoping, sum, sum, antidifference, prove)
}

// telescope proves the claim from whole = G(to + 1) − G(from). The premises that it is
// handed have to show that whole is defined, and equals sum if from ≤ to + 1.
func (g *Goal) telescope(rule string, whole, sum, antidifference expr.Expr, prove Prover, premises ...Claim) (Fact, error) {
	k, from, to, end := sum.Name(), sum.Arg(0), sum.Arg(1), successor(sum.Arg(1))
	at := func(value expr.Expr) expr.Expr { return antidifference.Substitute(map[string]expr.Expr{k: value}) }
	step := expr.Relation{Left: sum.Arg(2), Op: expr.Equal, Right: expr.Sub(at(successor(expr.Var(k))), antidifference)}
	needs, err := defined(g.claim.about(step).between(k, from, end), antidifference)
	if err != nil {
		return Fact{}, err
	}
	return g.on([]expr.Expr{sum, antidifference}, rule, prove, append(append(premises, needs...),
		g.claim.ordered(from, end),
		g.claim.about(step).between(k, from, to),
		g.claim.assuming(expr.Relation{Left: whole, Op: expr.Equal, Right: expr.Sub(at(end), at(from))}))...)
}

// A Multiple is an atom that is a sum, times a formula that lacks its index.
type Multiple struct {
	Weight expr.Expr
	Sum    multi.Var
}

// Recurrence is [Goal.Telescope] for a combination of sums, on a range of integers that
// lies within all of theirs. What telescopes is the same combination of their terms. Each
// sum enters the new assumption less its terms outside that range.
func (g *Goal) Recurrence(multiples []Multiple, from, to multi.Poly, antidifference expr.Expr, prove Prover) (Fact, error) {
	if len(multiples) == 0 || !g.has(from) || !g.has(to) || !g.isInteger(from.Frac()) || !g.isInteger(to.Frac()) {
		return Fact{}, fmt.Errorf("%w: a recurrence needs a sum and a range of integers", ErrRefused)
	}
	var (
		k           string
		terms, sums []expr.Expr
		premises    []Claim
	)
	first, last := g.Expr(from), g.Expr(to)
	for _, m := range multiples {
		sum, lower, upper, term, err := g.ranging(m.Sum, Series)
		if err != nil {
			return Fact{}, err
		}
		if k = sum.Name(); m.Weight.Has(k) {
			return Fact{}, fmt.Errorf("%w: a weight depends on the index", ErrRefused)
		}
		needs, err := defined(g.claim.about(g.claim.Relation), m.Weight)
		if err != nil {
			return Fact{}, err
		}
		premises = append(append(premises, needs...), g.claim.ordered(lower, first), g.claim.ordered(last, upper))
		before := expr.Sum(k, lower, g.Expr(from.Sub(multi.Int(1))), term)
		after := expr.Sum(k, g.Expr(to.Add(multi.Int(1))), upper, term)
		terms = append(terms, expr.Mul(m.Weight, term))
		sums = append(sums, expr.Mul(m.Weight, expr.Add(sum, expr.Neg(before), expr.Neg(after))))
	}
	return g.telescope(ByRecurrence, expr.Add(sums...), expr.Sum(k, first, last, expr.Add(terms...)), antidifference, prove, premises...)
}

// Termwise gives the sum or the product v the sign op of all its terms, and proves the
// claim with that as its first assumption. For a sum, a strict sign needs at least one
// term. For a product, op has to allow a positive value.
func (g *Goal) Termwise(v multi.Var, op expr.Op, prove Prover) (Fact, error) {
	whole, from, to, term, err := g.ranging(v, Series, Product)
	if err != nil {
		return Fact{}, err
	}
	isSum := g.atoms[v].Kind == Series
	if isSum && op&expr.NotEqual == expr.NotEqual || !isSum && op&expr.Greater == 0 {
		return Fact{}, fmt.Errorf("%w: such signs of the terms do not pass to %s", ErrRefused, whole)
	}
	var premises []Claim
	if isSum && op&expr.Equal == 0 {
		premises = append(premises, g.claim.ordered(from, to))
	}
	return g.from(ByTerms, prove, append(premises,
		g.claim.about(expr.Relation{Left: term, Op: op}).between(whole.Name(), from, to),
		g.claim.assuming(expr.Relation{Left: whole, Op: op}))...)
}
