package search

// Two sums over one range are compared term by term. The kernel's rule for recurrences joins
// them into one sum, since the partial sums of any terms are their antidifference.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// compareSums applies to an inequality that has the difference of two such sums.
func (a *algebra) compareSums() (kernel.Fact, error) {
	sums, p := a.unrelated(kernel.Series), a.g.Difference().Num()
	if !a.isOrder() || a.inInduction || len(sums) != 2 || !slices.EqualFunc(a.atoms[sums[0]].Args, a.atoms[sums[1]].Args, multi.Poly.Equal) ||
		p.Degree(sums[0]) != 1 || !p.Coeff(sums[0], 1).Equal(p.Coeff(sums[1], 1).Neg()) {
		return kernel.Fact{}, errIdle
	}
	larger, smaller := sums[0], sums[1]
	if a.signOf(expr.Div(a.g.Expr(p.Coeff(larger, 1)), a.g.Expr(multi.Product(a.g.Difference().Den()))))&a.op&expr.NotEqual == 0 {
		larger, smaller = smaller, larger
	}
	c, k, bounds := a.g.Claim(), a.atoms[larger].Expr.Name(), a.atoms[larger].Args
	term := expr.Relation{Left: expr.Sub(a.atoms[larger].Expr.Arg(2), a.atoms[smaller].Expr.Arg(2)), Op: above(a.op&expr.Equal == 0)}
	later, one := a.searcher, multi.Int(1)
	later.related, later.inInduction = append(slices.Clip(a.related), a.atoms[larger].Expr, a.atoms[smaller].Expr), true
	// Terms that are equal at an end of the range are left out of a strict comparison.
	isLeftOut := func(end multi.Poly) bool {
		return term.Op == expr.Greater && a.short(term.Left.Substitute(map[string]expr.Expr{k: a.g.Expr(end)})).Equal(expr.Int(0))
	}
	from, to := bounds[0], bounds[1]
	if isLeftOut(from) {
		from = from.Add(one)
	}
	if isLeftOut(to) {
		to = to.Sub(one)
	}
	if !a.termsHaveSign(expr.Sum(k, a.g.Expr(from), a.g.Expr(to), term.Left), term.Op) {
		return kernel.Fact{}, errIdle
	}
	j := unusedNames(c, 1, "j", "i")[0]
	partial := expr.Sum(j, a.g.Expr(from), expr.Sub(expr.Var(k), expr.Int(1)), term.Left.Substitute(map[string]expr.Expr{k: expr.Var(j)}))
	return attempted(a.g.Recurrence(difference(larger, smaller), from, to, partial, func(premise kernel.Claim) (kernel.Fact, error) {
		switch r := premise.Relation; {
		case r.Equal(c.Relation):
			return later.lemma(premise, func(g *kernel.Goal) (kernel.Fact, error) { return later.byLastSum(g, term.Op) })
		case r.Op == expr.Equal && tree.Has(r.Right, partial.Equal):
			return later.lemma(premise, func(g *kernel.Goal) (kernel.Fact, error) { return later.byLastTerm(g, k) })
		}
		return later.prove(premise)
	}))
}

func difference(larger, smaller multi.Var) []kernel.Multiple {
	return []kernel.Multiple{{Weight: expr.Int(1), Sum: larger}, {Weight: expr.Int(-1), Sum: smaller}}
}

// byLastTerm proves that two partial sums, up to k and up to k − 1, differ by one term.
func (s searcher) byLastTerm(g *kernel.Goal, k string) (kernel.Fact, error) {
	var sums []multi.Var
	atoms := g.Atoms()
	for v, atom := range atoms {
		if atom.Kind == kernel.Series && atom.Args != nil && atom.Expr.Arg(1).Has(k) {
			sums = append(sums, multi.Var(v))
		}
	}
	if len(sums) != 2 {
		return kernel.Fact{}, errIdle
	}
	return g.Recurrence(difference(sums[0], sums[1]), atoms[sums[1]].Args[0], atoms[sums[1]].Args[1], expr.Int(0), s.prove)
}

// byLastSum goes on with the sign of the sum of the differences, which the first assumption has.
func (s searcher) byLastSum(g *kernel.Goal, op expr.Op) (kernel.Fact, error) {
	for v, atom := range g.Atoms() {
		if atom.Kind == kernel.Series && !slices.ContainsFunc(s.related, atom.Expr.Equal) {
			s.related = append(slices.Clip(s.related), atom.Expr)
			return g.Termwise(multi.Var(v), op, s.prove)
		}
	}
	return kernel.Fact{}, errIdle
}
