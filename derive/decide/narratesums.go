package decide

// The words for proofs about factorials, products, and sums with a recurrence. Each formula
// is tidied before it is shown, and then proved again as it stands.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/powersum"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// tellSums tells the proof of f and reports true, if its last rule is one of those here.
func (n narrator) tellSums(f kernel.Fact) bool {
	claim, premises := f.Relation().Difference(), f.Premises()
	counts := tree.Has(claim, tree.IsCounting) || tree.HasKind(claim, expr.KindProduct)
	if len(premises) == 0 {
		return f.Rule() != kernel.ByContradiction && (n.substituted(f, counts) || n.inFactorials(f))
	}
	last, before := premises[len(premises)-1], premises[max(0, len(premises)-2)]
	switch rule := f.Rule(); {
	case rule == kernel.ByRecurrence || rule == kernel.ByTelescoping && counts:
		n.recurrence(before, last)
	case rule == kernel.ByQuotients:
		n.quotients(before, last)
	case rule == kernel.BySplitting:
		n.Say("Split the product:")
		n.showTidied(last, last.Assumptions()[0])
	case rule == kernel.ByTerms && last.Assumptions()[0].Left.Kind() == expr.KindProduct:
		n.Say("Every term of the product has #1, so #2.", writeup.Text{writeup.Checked{before}}, writeup.Stated(n.plain(last.Assumptions()[0])))
	case rule == kernel.ByLemma && tree.HasRange(before.Relation().Left) && hasRule(before, kernel.ByInduction):
		n.Say("First comes a sharper bound, #1.", writeup.Stated(before.Relation()))
		n.Indent(func() { n.tell(before) })
		n.Say("That gives the claim:")
		n.Introduced(last)
		return true
	case rule == kernel.ByCases && isOnlyCases(f) && n.substituted(f, counts):
		return true
	case rule == kernel.ByInduction && (counts || tree.Has(claim, tree.HasRange)):
		n.inductionOnSums(f)
	default:
		return false
	}
	n.tell(last)
	return true
}

// hasRule reports whether the proof of f ends in a rule, or in that and then others.
func hasRule(f kernel.Fact, rule string) bool {
	premises := f.Premises()
	return f.Rule() == rule || len(premises) > 0 && hasRule(premises[len(premises)-1], rule)
}

// isOnlyCases reports whether the proof of f is algebra, after cases and lemmas.
func isOnlyCases(f kernel.Fact) bool {
	return len(f.Premises()) == 0 ||
		(f.Rule() == kernel.ByCases || f.Rule() == kernel.ByLemma) && !slices.ContainsFunc(f.Premises(), func(p kernel.Fact) bool { return !isOnlyCases(p) })
}

// inductionOnSums tells the first values of an induction, and what its step is to show.
func (n narrator) inductionOnSums(f kernel.Fact) {
	premises := f.Premises()
	step := premises[len(premises)-1]
	side, supposed := step.Assumptions()[0], []writeup.Text{writeup.Stated(n.plain(f.Relation()))}
	second := f.Relation().Substitute(map[string]expr.Expr{side.Left.Name(): expr.Add(side.Left, expr.Int(1))})
	if slices.ContainsFunc(step.Assumptions(), second.Equal) {
		supposed = append(supposed, writeup.Stated(n.plain(second)))
	}
	n.Say("Use induction on #1.", writeup.Stated(side))
	for i, first := range premises[len(premises)-1-len(supposed) : len(premises)-1] {
		at := writeup.Stated(expr.Relation{Left: side.Left, Op: expr.Equal, Right: n.tidied(expr.Add(side.Right, expr.Int(int64(i))))})
		if len(first.Premises()) == 0 {
			n.Say("For #1,", at)
			n.Introduced(first)
			continue
		}
		n.Say("For #1, the claim is #2.", at, writeup.Stated(n.plain(first.Relation())))
		n.Indent(func() { n.tell(first) })
	}
	supposed = append(supposed, n.limits(step, len(supposed))...)
	n.Say("For the step on #1, suppose that #2. To be shown is #3.", writeup.Math(side.Left), writeup.Join(supposed, " and "), writeup.Stated(n.plain(step.Relation())))
}

// limits returns the bounds on how far an induction goes, which its step assumes last.
func (n narrator) limits(step kernel.Fact, hypotheses int) (all []writeup.Text) {
	assumed := step.Assumptions()
	for _, r := range assumed[1+hypotheses:] {
		if r.Difference().Has(assumed[0].Left.Name()) {
			all = append(all, writeup.Stated(n.plain(r)))
		}
	}
	return all
}

// recurrence tells why the terms telescope, and what that says of their sums.
func (n narrator) recurrence(step, last kernel.Fact) {
	from, to := step.Assumptions()[0], n.plain(step.Assumptions()[1])
	k, within := from.Left, writeup.Stated(expr.Relation{Left: from.Right, Op: expr.LessEqual, Right: from.Left}, to)
	terms, sums, outside := step.Relation().Left, last.Assumptions()[0].Left, expr.Int(0)
	if !tree.HasRange(sums) {
		terms, sums, outside = n.combination(terms, sums)
	}
	certificate := step.Relation().Right.Arg(1).Arg(0)
	if certificate.Equal(expr.Int(0)) {
		n.Say("For #1 the terms come to 0,", within)
		n.showFirst(step, expr.Relation{Left: terms, Op: expr.Equal})
		n.Say("so only those outside that range are left:")
		n.showTidied(last, expr.Relation{Left: sums, Op: expr.Equal, Right: outside})
		return
	}
	g := n.define(last, certificate, k)
	n.Say("For #1 it is defined, and gives the terms as a difference,", within)
	n.showFirst(step, expr.Relation{Left: terms, Op: expr.Equal, Right: expr.Sub(g(expr.Add(k, expr.Int(1))), g(k))})
	boundary := []expr.Expr{g(n.tidied(expr.Add(to.Right, expr.Int(1)))), expr.Neg(g(from.Right))}
	if outside.Equal(expr.Int(0)) {
		n.Say("so the sum over #1 telescopes:", writeup.Math(k))
	} else {
		n.Say("so the sum over that range telescopes. With the terms outside it,")
		boundary = append(boundary, tree.Terms(outside)...)
	}
	n.showValue(last, sums, expr.Add(boundary...))
}

// combination takes apart what [kernel.Goal.Recurrence] states. It returns the weighted terms,
// the weighted sums, and what these have outside the range that telescopes.
func (n narrator) combination(allTerms, allSums expr.Expr) (terms, sums, outside expr.Expr) {
	var lists [3][]expr.Expr
	for i, multiple := range tree.Terms(allSums) {
		weight, parts := multiple.Arg(0), multiple.Arg(1).Args()
		lists[0] = append(lists[0], powersum.Multiple(weight, n.withPlainArguments(tree.Terms(allTerms)[i].Arg(1))))
		lists[1] = append(lists[1], powersum.Multiple(weight, n.withPlainArguments(parts[0])))
		lists[2] = append(lists[2], expr.Mul(weight, expr.Add(parts[1].Arg(0), parts[2].Arg(0))))
	}
	return expr.Add(lists[0]...), expr.Add(lists[1]...), n.tidied(expr.Add(lists[2]...))
}

// quotients tells why a product telescopes.
func (n narrator) quotients(step, last kernel.Fact) {
	k, closed := step.Assumptions()[0].Left, last.Assumptions()[0]
	product := closed.Left.Arg(0)
	g := n.define(last, step.Relation().Left.Arg(1), k)
	n.Say("Each term of the product is a quotient,")
	n.showFirst(step, expr.Relation{Left: product.Arg(2), Op: expr.Equal, Right: expr.Div(g(expr.Add(k, expr.Int(1))), g(k))})
	n.Say("so the product telescopes:")
	n.showValue(last, product, expr.Div(g(n.tidied(expr.Add(product.Arg(1), expr.Int(1)))), g(product.Arg(0))))
}

// define shows a formula in k under a name that f does not use, and returns it as a function.
func (n narrator) define(f kernel.Fact, body, k expr.Expr) func(expr.Expr) expr.Expr {
	name := "G"
	for slices.Contains(f.Claim().Variables(), name) {
		name += "'"
	}
	at := func(value expr.Expr) expr.Expr {
		return expr.Named(name, body.Substitute(map[string]expr.Expr{k.Name(): value}), value)
	}
	n.Say("Take")
	n.Add(writeup.Display{Role: writeup.Definition, Formulas: writeup.Formulas(expr.Relation{Left: at(k), Op: expr.Equal, Right: n.withPlainArguments(body)})})
	return at
}

// showValue shows that a formula has a value, and then that value tidied.
func (n narrator) showValue(f kernel.Fact, e, value expr.Expr) {
	if !n.show(f, expr.Relation{Left: e, Op: expr.Equal, Right: value}) {
		n.Say("#1.", writeup.Stated(f.Assumptions()[0]))
		return
	}
	n.show(f, expr.Relation{Left: value, Op: expr.Equal, Right: n.shortest(f, value)})
}

// showTidied shows an equation that f assumes.
func (n narrator) showTidied(f kernel.Fact, r expr.Relation) {
	n.show(f, expr.Relation{Left: n.withPlainArguments(r.Left), Op: r.Op, Right: n.tidied(r.Right)}, r)
}

// showFirst shows r, or else f, of which r is another form.
func (n narrator) showFirst(f kernel.Fact, r expr.Relation) {
	if !n.show(f, r) {
		n.Introduced(f)
	}
}
