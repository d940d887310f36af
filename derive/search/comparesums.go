package search

// Two sums over one range are compared term by term. The kernel's rule for recurrences joins
// them into one sum, since the partial sums of any terms are their antidifference.

import (
	"slices"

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
	if a.signOf(a.reader().Simplified(a.ctx, expr.Div(a.g.Expr(p.Coeff(larger, 1)), a.g.Expr(multi.Product(a.g.Difference().Den())))))&a.op&expr.NotEqual == 0 {
		larger, smaller = smaller, larger
	}
	k, bounds := a.atoms[larger].Expr.Name(), a.atoms[larger].Args
	term := expr.Sub(a.atoms[larger].Expr.Arg(2), a.atoms[smaller].Expr.Arg(2))
	op, one := above(a.op&expr.Equal == 0), multi.Int(1)
	// Terms that are equal at an end of the range are left out of a strict comparison.
	for _, ends := range [][2]multi.Poly{{bounds[0], bounds[1]}, {bounds[0], bounds[1].Sub(one)}, {bounds[0].Add(one), bounds[1]}} {
		first := a.g.Expr(ends[0])
		if !a.termsHaveSign(expr.Sum(k, first, a.g.Expr(ends[1]), term), op) {
			continue
		}
		j := unusedNames(a.g.Claim(), 1, "j", "i")[0]
		partial := expr.Sum(j, first, expr.Sub(expr.Var(k), expr.Int(1)), term.Substitute(map[string]expr.Expr{k: expr.Var(j)}))
		later := a.searcher
		later.related = append(slices.Clip(a.related), a.atoms[larger].Expr, a.atoms[smaller].Expr)
		later.inInduction = true
		multiples := []kernel.Multiple{{Weight: expr.Int(1), Sum: larger}, {Weight: expr.Int(-1), Sum: smaller}}
		return attempted(a.g.Recurrence(multiples, ends[0], ends[1], partial, later.prove))
	}
	return kernel.Fact{}, errIdle
}
