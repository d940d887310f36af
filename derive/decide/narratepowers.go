package decide

// The words for the methods that compare powers with symbolic exponents, and sums of them.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// isSumOfProducts reports whether c says only that a sum of products of variables is not
// negative where they are not, and all of them have values.
func isSumOfProducts(c kernel.Claim, values map[string]expr.Expr) bool {
	zero := expr.Int(0)
	isOther := func(e expr.Expr) bool {
		return !slices.Contains([]expr.Kind{expr.KindAdd, expr.KindMul, expr.KindVariable}, e.Kind()) && !e.Equal(zero)
	}
	isNoSign := func(r expr.Relation) bool {
		_, valued := values[r.Left.Name()]
		return !valued || r.Op&expr.Less != 0 || !r.Right.Equal(zero)
	}
	r := c.Relation
	return (r.Left.Equal(zero) || r.Right.Equal(zero)) && !tree.Has(expr.Add(r.Left, r.Right), isOther) &&
		len(c.Assume) == len(c.Variables()) && !slices.ContainsFunc(c.Assume, isNoSign)
}

// summands tells how f follows from the signs of the factors in a sum of products.
func (n narrator) summands(f kernel.Fact, stated expr.Relation, signs []kernel.Fact) {
	r := f.Relation()
	surplus, sum := r.Difference(), stated.Left
	if r.Op&expr.Less != 0 {
		surplus, sum = expr.Sub(r.Right, r.Left), stated.Right
	}
	if r.Right.Equal(expr.Int(0)) && r.Op&expr.Less == 0 {
		surplus = r.Left
	}
	if surplus.String() != sum.String() {
		n.Say("The larger side less the smaller is")
		if !n.show(f, expr.Relation{Left: surplus, Op: expr.Equal, Right: sum}) {
			n.Say("#1.", writeup.Math(sum))
		}
	}
	var plain []writeup.Text
	for _, sign := range signs {
		premises := sign.Premises()
		switch {
		case len(sign.Claim().Relation.Left.Variables()) == 0:
		case len(premises) == 0:
			plain = append(plain, writeup.Text{writeup.Checked{sign}})
		case sign.Rule() == kernel.ByInstance && hasRule(premises[len(premises)-2], kernel.ByInduction):
			general := premises[len(premises)-2]
			n.Say("For #1, induction gives #2. Hence", writeup.Stated(general.Assumptions()...), writeup.Text{writeup.Checked{general}})
			n.Introduced(sign)
		default:
			n.Say("Here #1.", writeup.Text{writeup.Checked{sign}})
			n.Indent(func() { n.shown(sign).tell(sign) })
		}
	}
	if plain != nil {
		n.Say("The assumptions give #1.", writeup.Join(plain, ", "))
	}
	n.Continue("No factor is negative, so")
	n.Introduced(f)
}

// against tells a fact that holds without some of the assumptions, and contradicts one of them.
func (n narrator) against(general kernel.Fact) {
	n.Say("Here")
	n.Introduced(general)
	n.Indent(func() { n.shown(general).tell(general) })
	n.Say("That contradicts an assumption, so this cannot occur.")
}

// termByTerm tells the proof of f and reports true, if that compares two sums by their terms.
func (n narrator) termByTerm(f kernel.Fact) bool {
	premises := f.Premises()
	if f.Rule() != kernel.ByRecurrence || premises[len(premises)-1].Rule() != kernel.ByTerms || !tree.HasRange(premises[len(premises)-2].Relation().Right.Arg(0)) {
		return false
	}
	premises = premises[len(premises)-1].Premises()
	term := premises[len(premises)-2]
	from, to := term.Assumptions()[0], n.plain(term.Assumptions()[1])
	n.Say("Compare the sums term by term. For #1,", writeup.Stated(expr.Relation{Left: from.Right, Op: expr.LessEqual, Right: from.Left}, to))
	n.Introduced(term)
	n.Indent(func() { n.shown(term).tell(term) })
	n.Say("Any other terms are equal. Adding up,")
	n.Introduced(f)
	return true
}
