package decide

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// The words for the last step of a proof about sums, products or factorials.

// substituted tells the end of a proof, where what is assumed of some sums, products or
// factorials is put in their place. It leaves the closed form of a plain sum to other words.
func (n narrator) substituted(f kernel.Fact, counts bool) bool {
	claim, isReplaced := n.plain(f.Relation()), tree.HasRange
	ranges := tree.Has(claim.Difference(), tree.HasRange)
	if !ranges {
		isReplaced = tree.IsCounting
	}
	known := slices.DeleteFunc(f.Assumptions(), func(r expr.Relation) bool {
		isSign := r.Op != expr.Equal && r.Right.Equal(expr.Int(0))
		return isSign || !tree.Has(r.Difference(), isReplaced)
	})
	if len(known) == 0 || len(known) == 1 && !counts || !tree.Has(claim.Difference(), isReplaced) || f.Rule() == kernel.ByNormalForm {
		return false
	}
	if !tree.Has(claim.Left, isReplaced) {
		claim = expr.Relation{Left: claim.Right, Op: claim.Op.Flip(), Right: claim.Left}
	} else if ranges && tree.Has(claim.Right, isReplaced) {
		claim = expr.Relation{Left: claim.Difference(), Op: claim.Op}
	}
	formulas := []expr.Expr{claim.Left}
	for _, r := range known {
		formulas = append(formulas, r.Difference())
	}
	for i, e := range formulas {
		if !ranges { // so that all have the same factorials
			formulas[i] = n.form(search.Simplify, f, e)
		}
	}
	middle := n.shortest(f, n.eliminated(formulas[0], formulas[1:], isReplaced))
	if len(known) == 1 {
		n.Say("So")
	} else {
		n.Say("Together, these give")
	}
	if tree.Has(middle, tree.HasRange) || middle.String() == claim.Right.String() || !n.showThrough(f, claim, middle) {
		n.showFirst(f, claim)
	}
	return true
}

// showThrough shows a relation as a chain through a middle formula, if both links can be proved beside f.
func (n narrator) showThrough(f kernel.Fact, r expr.Relation, middle expr.Expr) bool {
	weak := r.Op | expr.Equal
	if r.Op == expr.NotEqual {
		weak = expr.Equal
	}
	for _, ops := range [][2]expr.Op{{r.Op, weak}, {weak, r.Op}} {
		first, err := n.beside(f, expr.Relation{Left: r.Left, Op: ops[0], Right: middle})
		if err != nil {
			continue
		}
		if second, err := n.beside(f, expr.Relation{Left: middle, Op: ops[1], Right: r.Right}); err == nil {
			n.Introduced(first, second)
			return true
		}
	}
	return false
}

// eliminated takes each of some formulas in turn to be 0, and solves it for a part of e.
func (n narrator) eliminated(e expr.Expr, zeros []expr.Expr, isReplaced func(expr.Expr) bool) expr.Expr {
	r := ring.New(n.ctx, ring.Options{})
	value := r.Read(n.withOneIndex(e))
	for _, formula := range zeros {
		zero, vars := r.Lowest(r.Read(n.withOneIndex(formula))).Num(), value.Num().Vars()
		if i := slices.IndexFunc(vars, func(v multi.Var) bool {
			return isReplaced(r.Polynomial(v.Poly())) && zero.Degree(v) == 1 && value.Num().Degree(v) == 1
		}); i >= 0 {
			factor := r.Quo(value.WithNum(value.Num().Coeff(vars[i], 1)), zero.Coeff(vars[i], 1).Frac())
			value = r.Lowest(value.Sub(factor.Mul(zero.Frac())))
		}
	}
	if written := r.Fraction(value); r.Err() == nil {
		return written
	}
	return e
}

// withOneIndex returns e with equal sums and products written alike.
func (n narrator) withOneIndex(e expr.Expr) expr.Expr {
	if !tree.HasRange(e) {
		return e.Map(n.withOneIndex)
	}
	const index = "the index" // no formula can hold this name
	e = n.withPlainArguments(e)
	term := e.Arg(2).Substitute(map[string]expr.Expr{e.Name(): expr.Var(index)})
	if e.Kind() == expr.KindSum {
		return expr.Sum(index, e.Arg(0), e.Arg(1), term)
	}
	return expr.Product(index, e.Arg(0), e.Arg(1), term)
}

// inFactorials tells an identity that holds once its sides are written by the same factorials.
func (n narrator) inFactorials(f kernel.Fact) bool {
	r := n.plain(f.Relation())
	if r.Op != expr.Equal || f.Rule() != kernel.ByNormalForm || !tree.Has(r.Difference(), tree.IsCounting) {
		return false
	}
	common := n.tidied(n.form(search.Simplify, f, r.Right))
	switch {
	case common.Equal(expr.Int(0)):
		n.Say("A binomial coefficient is a quotient of factorials, or 0 outside its range. Both sides come to 0:")
	case tree.HasKind(r.Difference(), expr.KindBinomial) && len(r.Difference().Variables()) > 0:
		n.Say("Written by factorials, the two sides are the same:")
	default:
		n.Say("With the factorials multiplied out as far as they differ, the two sides are the same:")
	}
	n.showSame(f, r, common)
	return true
}
