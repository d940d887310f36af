package decide

import (
	"context"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A narrator writes up the proof that the kernel checked, rule by rule.
type narrator struct {
	ctx context.Context
	*writeup.Builder
	above expr.Relation // which the reader has just seen, so that its proof need not end with it
}

func (n narrator) shown(f kernel.Fact) narrator {
	n.above = f.Relation()
	return n
}

func (n narrator) tell(f kernel.Fact) {
	if n.termByTerm(f) || n.tellSums(f) {
		return
	}
	premises := f.Premises()
	if len(premises) == 0 {
		n.algebra(f)
		return
	}
	last, before := premises[len(premises)-1], premises[max(0, len(premises)-2)]
	added := func(p kernel.Fact) writeup.Text { return writeup.Stated(p.Assumptions()[0]) }
	switch f.Rule() {
	case kernel.ByCases:
		n.cases(f)
		return
	case kernel.ByInstance:
		n.instance(f)
		return
	case kernel.BySymmetry:
		n.symmetry(f, last)
	case kernel.ByContinuity:
		n.Say("Both sides are continuous where they are defined, so it is enough to take #1.", added(last))
	case kernel.ByLemma:
		n.lemma(before)
	case kernel.ByInduction:
		n.Say("Use induction on #1. It starts from", added(last))
		n.Introduced(before)
		supposed := append([]writeup.Text{writeup.Stated(last.Assumptions()[1])}, n.limits(last, 1)...)
		n.Say("For the step, suppose that #1. To be shown is #2.", writeup.Join(supposed, " and "), writeup.Stated(last.Relation()))
	case kernel.ByTelescoping:
		n.Say("Each term of the sum is a difference,")
		n.Introduced(before)
		closed := last.Assumptions()[0]
		n.Say("so the sum telescopes:")
		n.show(f, expr.Relation{Left: closed.Left, Op: expr.Equal, Right: n.form(search.Simplify, last, closed.Right)}, closed)
	case kernel.ByTerms:
		if hasRule(last, kernel.ByContradiction) && gate.Contradictory(n.ctx, f.Assumptions(), f.Integers()) {
			break // whatever was found of the sum is about no point
		} else if before.Rule() == kernel.ByContradiction {
			n.Say("The sum has no terms, so #1.", added(last))
		} else {
			n.Say("Every term of the sum has #1, so #2.", writeup.Text{writeup.Checked{before}}, added(last))
		}
	}
	n.tell(last)
}

// lemma states a fact that the proof goes on to use, after its own lemmas.
func (n narrator) lemma(f kernel.Fact) {
	if f.Rule() != kernel.ByLemma {
		n.Say("Here #1.", writeup.Text{writeup.Checked{f}})
		if len(f.Claim().Variables()) > 1 && !n.isPlain(f) {
			n.Indent(func() { n.shown(f).tell(f) })
		}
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
	case slices.ContainsFunc(f.Assumptions(), r.Equal):
		if !r.Equal(n.above) {
			n.Say("So #1, as claimed.", writeup.Text{writeup.Checked{f}})
		}
	case r.Op == expr.GreaterEqual && difference.Kind() == expr.KindAdd && isEvidentlyNonnegative(difference):
		n.Say("No term is negative, so")
		n.Introduced(f)
	case f.Rule() == kernel.ByEvaluation:
		n.Say("Both sides are numbers. Computed with exact bounds on the error, they give")
		n.Introduced(f)
	case f.Rule() != kernel.ByNormalForm && n.certificate(f):
	case f.Rule() == kernel.ByContradiction:
		n.Say("This cannot occur: it contradicts the assumptions, or leaves a formula undefined.")
	case r.Op == expr.Equal && f.Rule() == kernel.ByNormalForm:
		n.Say("Multiplied out, the two sides are the same:")
		common := n.form(search.Simplify, f, r.Right)
		n.showSame(f, r, common)
	case r.Op == expr.Equal:
		equations := "the equations at hand"
		for e := range difference.All() {
			if e.Kind() == expr.KindRoot {
				equations = "the equations at hand, which include those that define the radicals"
			}
		}
		n.Say("Multiply out the difference of the sides. What is left vanishes by #1:", writeup.Words(equations))
		rest := n.form(search.Simplify, f, difference)
		if rest.String() == difference.String() || !n.show(f, expr.Relation{Left: difference, Op: expr.Equal, Right: rest}) || !n.show(f, expr.Relation{Left: rest, Op: expr.Equal}) {
			n.Introduced(f)
		}
	default:
		n.signs(f, difference)
	}
}

// showSame shows that both sides of r, a form of f, equal a common formula.
func (n narrator) showSame(f kernel.Fact, r expr.Relation, common expr.Expr) {
	shown := false
	for _, side := range []expr.Expr{r.Left, r.Right} {
		if side.String() != common.String() {
			shown = n.show(f, expr.Relation{Left: side, Op: expr.Equal, Right: common}) || shown
		}
	}
	if !shown {
		n.Introduced(f)
	}
}

// isEvidentlyNonnegative reports whether e is built from numerals, even powers and absolute values, with no minus.
func isEvidentlyNonnegative(e expr.Expr) bool {
	switch exponent, numeric := e.Arg(1).Rat(); e.Kind() {
	case expr.KindNumber, expr.KindAbs:
		return true
	case expr.KindPow:
		return numeric && exponent.IsInt() && exponent.Num().Bit(0) == 0
	case expr.KindAdd, expr.KindMul, expr.KindDiv:
		return !slices.ContainsFunc(e.Args(), func(part expr.Expr) bool { return !isEvidentlyNonnegative(part) })
	}
	return false
}

// signs shows the difference of the sides as a product, and the sign of each factor.
func (n narrator) signs(f kernel.Fact, difference expr.Expr) {
	product := n.form(search.Factor, f, difference)
	if r := f.Relation(); product.Equal(expr.Int(0)) && r.Op&expr.Equal != 0 {
		n.Say("The two sides are equal:")
		n.show(f, expr.Relation{Left: r.Left, Op: expr.Equal, Right: r.Right}, r)
		return
	}
	if product.String() != difference.String() {
		n.Say("The difference of the sides is")
		n.show(f, expr.Relation{Left: difference, Op: expr.Equal, Right: product})
	}
	var known []writeup.Text
	signed := true
	for _, factor := range factorsOf(product) {
		signs := n.signsOf(f, termsOf(factor)...)
		if signs == nil {
			signs = n.signsOf(f, factor)
		}
		known, signed = append(known, signs...), signed && signs != nil
	}
	method := "A sign follows from those of squares, of terms and of the assumptions."
	if len(difference.Variables()) <= 1 && len(f.Integers()) == 0 {
		method = "A sign can change only at a real root; the roots are isolated exactly, and one point decides each piece between them."
		if f.Conditions() != nil {
			method = "A sign can change only at a real root or where a formula stops being defined; those places are isolated exactly, and one point decides each piece between them."
		}
	}
	if factors := factorsOf(product); len(factors) == 1 && len(known) == 1 && len(difference.Variables()) > 1 && factors[0].Kind() == expr.KindAdd {
		signed = false // that sign is the claim itself
	}
	if signed && len(known) > 0 {
		n.Say("#1 Here #2, so", writeup.Words(method), writeup.Join(known, " and "))
	} else {
		n.Say("#1 This gives", writeup.Words(method))
	}
	n.Introduced(f)
}

// signsOf returns the sign of each part beside f, or nil unless all have the same one.
func (n narrator) signsOf(f kernel.Fact, parts ...expr.Expr) []writeup.Text {
	for _, ops := range [][]expr.Op{{expr.Greater, expr.GreaterEqual}, {expr.Less, expr.LessEqual}} {
		var signs []writeup.Text
		for _, part := range parts {
			for _, op := range ops {
				if sign, err := n.beside(f, expr.Relation{Left: part, Op: op}); err == nil {
					signs = append(signs, writeup.Text{writeup.Checked{sign}})
					break
				}
			}
		}
		if len(signs) == len(parts) {
			return signs
		}
	}
	return nil
}

// termsOf returns the two terms of e, if it has two and brackets set one apart.
func termsOf(e expr.Expr) []expr.Expr {
	bracketed := func(term expr.Expr) bool {
		return slices.ContainsFunc(factorsOf(term), func(f expr.Expr) bool { return f.Kind() == expr.KindAdd })
	}
	if terms := e.Args(); e.Kind() == expr.KindAdd && len(terms) == 2 && slices.ContainsFunc(terms, bracketed) {
		return terms
	}
	return nil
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
	c := kernel.Claim{Relation: r, Assume: slices.Concat(f.Assumptions(), f.Conditions()), Integers: f.Integers()}
	if r.Op != expr.Equal { // it is a guess at a sign, and a false one is slow to give up
		if _, err := gate.Counterexample(n.ctx, c, points.Quick); err == nil {
			return kernel.Fact{}, search.ErrNoProof
		}
	}
	return gate.Prove(n.ctx, c)
}

// show shows the first of some relations that can be proved beside f. They only
// illustrate f, so it is no failure if none can.
func (n narrator) show(f kernel.Fact, choices ...expr.Relation) bool {
	for _, r := range choices {
		if fact, err := n.beside(f, r); err == nil {
			n.Introduced(fact)
			return true
		}
	}
	return false
}
