package proofs

import (
	"context"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/expr"
)

// Summary writes up the claim and its verdict.
func (r Result) Summary(ctx context.Context) (derive.Derivation, error) { return r.write(ctx, false) }

// Steps is like [Result.Summary], and follows a proved claim with its proof.
func (r Result) Steps(ctx context.Context) (derive.Derivation, error) { return r.write(ctx, true) }

func (r Result) write(ctx context.Context, steps bool) (derive.Derivation, error) {
	titles := map[Verdict]string{Proved: "A proved claim", Refuted: "A refuted claim", Undecided: "An undecided claim"}
	b := derive.NewBuilder(ctx, titles[r.Verdict])
	lead := derive.Words("For real values of the variables,")
	if len(r.Assume) > 0 {
		lead = b.Text("Assuming #1,", derive.Stated(r.Assume...))
	} else if len(kernel.NewClaim(expr.Relation{}, r.Claim...).Variables()) == 0 {
		lead = derive.Words("In exact arithmetic,")
	}
	b.Say("#1 the claim is", lead)
	if r.Verdict == Proved {
		b.Facts(r.Facts...)
	} else {
		b.Add(derive.Display{Role: derive.Claim, Formulas: derive.Formulas(r.Claim...)})
	}
	switch {
	case r.Verdict == Proved:
		b.Say("**Proved.**")
	case r.Verdict == Undecided:
		b.Say("**Undecided:** #1.", derive.Words(r.Reason))
	default:
		var where derive.Text
		if len(r.Counterexample) > 0 {
			where = b.Text("At #1, ", derive.Stated(r.Counterexample.Relations()...))
		}
		if len(r.Claim) > 1 {
			where = b.Text("#1 #2 fails:", where, derive.Stated(r.Failed))
		} else {
			where = b.Text("#1 it fails:", where)
		}
		b.Say("**Refuted.** #1 #2.", where, derive.Words(r.Reason))
	}
	if len(r.Conditions) > len(r.Assume) {
		b.Say("It is read under these conditions:")
		var list derive.List
		for _, condition := range r.Conditions {
			list = append(list, conditionText(condition))
		}
		b.Add(list)
	}
	if steps && r.Verdict == Proved {
		b.Section("Proof")
		for _, f := range r.Facts {
			if len(r.Facts) > 1 {
				b.Say("**The link** #1.", derive.Stated(f.Relation()))
			}
			narrator{ctx, b}.tell(f)
		}
	}
	return b.Done()
}

// conditionText sets the formulas in a condition as mathematics.
func conditionText(condition string) derive.Text {
	if chain, err := expr.ParseChain(condition); err == nil {
		return derive.Stated(chain...)
	}
	subject, rest, _ := strings.Cut(condition, " is ")
	if e, err := expr.Parse(subject); err == nil && !strings.Contains(subject, " ") {
		return slices.Concat(derive.Math(e), derive.Words(" is "+rest))
	}
	return derive.Words(condition)
}

// A narrator writes up the proof that the kernel checked, rule by rule.
type narrator struct {
	ctx context.Context
	*derive.Builder
}

func (n narrator) tell(f kernel.Fact) {
	premises := f.Premises()
	if len(premises) == 0 {
		n.algebra(f)
		return
	}
	last, before := premises[len(premises)-1], premises[max(0, len(premises)-2)]
	added := func(p kernel.Fact) derive.Text { return derive.Stated(p.Assumptions()[0]) }
	switch f.Rule() {
	case kernel.ByCases:
		n.Say("There are two cases, #1 and #2.", added(before), added(last))
		n.Say("**Case** #1.", added(before))
		n.tell(before)
		n.Say("**Case** #1.", added(last))
	case kernel.ByContinuity:
		n.Say("Both sides are continuous where they are defined, so it is enough to take #1.", added(last))
	case kernel.ByLemma:
		n.lemma(before)
	case kernel.ByInduction:
		n.Say("Use induction on #1. It starts from", added(last))
		n.Facts(before)
		n.Say("For the step, suppose that #1. To be shown is #2.", derive.Stated(last.Assumptions()[1]), derive.Stated(last.Relation()))
	case kernel.ByTelescoping:
		n.Say("Each term of the sum is a difference,")
		n.Facts(before)
		closed := last.Assumptions()[0]
		n.Say("so the sum telescopes:")
		n.show(f, expr.Relation{Left: closed.Left, Op: expr.Equal, Right: n.form(search.Simplify, last, closed.Right)}, closed)
	case kernel.ByTerms:
		if before.Rule() == kernel.ByContradiction {
			n.Say("The sum has no terms, so #1.", added(last))
		} else {
			n.Say("Every term of the sum has #1, so #2.", derive.Text{derive.Checked{before}}, added(last))
		}
	}
	n.tell(last)
}

// lemma states a fact that the proof goes on to use, after its own lemmas.
func (n narrator) lemma(f kernel.Fact) {
	if f.Rule() != kernel.ByLemma {
		n.Say("Here #1.", derive.Text{derive.Checked{f}})
		return
	}
	premises := f.Premises()
	n.lemma(premises[len(premises)-2])
	n.lemma(premises[len(premises)-1])
}

// algebra shows why a fact that needed no further rule is true.
func (n narrator) algebra(f kernel.Fact) {
	r := f.Relation()
	difference := r.Difference()
	if r.Right.Equal(expr.Int(0)) {
		difference = r.Left
	}
	switch {
	case f.Rule() == kernel.ByContradiction:
		n.Say("This cannot occur: it contradicts the assumptions, or leaves a formula undefined.")
	case r.Op == expr.Equal && f.Rule() == kernel.ByNormalForm:
		n.Say("Multiplied out, the two sides are the same:")
		common := n.form(search.Simplify, f, r.Right)
		shown := false
		for _, side := range []expr.Expr{r.Left, r.Right} {
			if side.String() != common.String() {
				shown = n.show(f, expr.Relation{Left: side, Op: expr.Equal, Right: common}) || shown
			}
		}
		if !shown {
			n.Facts(f)
		}
	case r.Op == expr.Equal:
		n.Say("Multiply out the difference of the sides. What is left vanishes by the equations at hand, which include those that define any radicals:")
		rest := n.form(search.Simplify, f, difference)
		if rest.String() == difference.String() || !n.show(f, expr.Relation{Left: difference, Op: expr.Equal, Right: rest}) || !n.show(f, expr.Relation{Left: rest, Op: expr.Equal}) {
			n.Facts(f)
		}
	default:
		n.signs(f, difference)
	}
}

// signs shows the difference of the sides as a product, and the sign of each factor.
func (n narrator) signs(f kernel.Fact, difference expr.Expr) {
	product := n.form(search.Factor, f, difference)
	if product.String() != difference.String() {
		n.Say("The difference of the sides is")
		n.show(f, expr.Relation{Left: difference, Op: expr.Equal, Right: product})
	}
	var known []derive.Text
	for _, factor := range factorsOf(product) {
		for _, op := range []expr.Op{expr.Greater, expr.Less, expr.GreaterEqual, expr.LessEqual} {
			if sign, err := n.beside(f, expr.Relation{Left: factor, Op: op}); err == nil {
				known = append(known, derive.Text{derive.Checked{sign}})
				break
			}
		}
	}
	method := "A sign follows from those of squares, of terms and of the assumptions."
	if len(difference.Variables()) <= 1 && len(f.Integers()) == 0 {
		method = "A sign can change only at a real root; the roots are isolated exactly, and one point decides each piece between them."
	}
	if len(known) == len(factorsOf(product)) && len(known) > 0 {
		n.Say("#1 Here #2, so", derive.Words(method), derive.Join(known, " and "))
	} else {
		n.Say("#1 This gives", derive.Words(method))
	}
	n.Facts(f)
}

// factorsOf returns the factors of a product or a fraction, other than numbers.
func factorsOf(e expr.Expr) []expr.Expr {
	if _, numeric := e.Rat(); numeric {
		return nil
	}
	if kind := e.Kind(); kind != expr.KindMul && kind != expr.KindDiv && kind != expr.KindNeg {
		return []expr.Expr{e}
	}
	var factors []expr.Expr
	for _, part := range e.Args() {
		factors = append(factors, factorsOf(part)...)
	}
	return factors
}

// form rewrites e under the assumptions of f, or leaves it if that fails.
func (n narrator) form(rewrite func(context.Context, expr.Expr, ...expr.Relation) (expr.Expr, error), f kernel.Fact, e expr.Expr) expr.Expr {
	if better, err := rewrite(n.ctx, e, f.Assumptions()...); err == nil {
		return better
	}
	return e
}

// beside proves r at the points that f speaks of.
func (n narrator) beside(f kernel.Fact, r expr.Relation) (kernel.Fact, error) {
	return search.ProveClaim(n.ctx, kernel.Claim{Relation: r, Assume: slices.Concat(f.Assumptions(), f.Conditions()), Integers: f.Integers()})
}

// show shows the first of some relations that can be proved beside f. They only
// illustrate f, so it is no failure if none can.
func (n narrator) show(f kernel.Fact, choices ...expr.Relation) bool {
	for _, r := range choices {
		if fact, err := n.beside(f, r); err == nil {
			n.Facts(fact)
			return true
		}
	}
	return false
}
