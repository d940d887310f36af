package search

import (
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// algebra looks for lemmas within one goal.
type algebra struct {
	searcher
	g     *kernel.Goal
	atoms []kernel.Atom
	op    expr.Op // of the claim

	known  []kernel.Lemma // none is a constant
	rules  []rule         // the equations among them, for rewriting
	opened []kernel.Lemma // |b| = ±b
	absurd *kernel.Lemma  // shows the domain to be empty

	signs     map[string]kernel.Lemma
	budget    int
	divisions int          // by known polynomials, that led to the current one
	raised    []multi.Var  // the radicals that were cleared on the way to it
	strict    bool         // look on after finding ≥ 0 or ≤ 0
	unclear   []multi.Poly // polynomials whose sign would resolve a radical
	inferred  bool         // bounds have been combined, and may be expanded in
	guide     [][]float64  // points of the domain, drawn when first needed
	drawn     *picture     // likewise
	asStated  bool         // equations keep their factors that are not 0, for a reader
}

func newAlgebra(s searcher, g *kernel.Goal) *algebra {
	a := &algebra{searcher: s, g: g, atoms: g.Atoms(), op: g.Claim().Relation.Op}
	a.restart(true)
	var equations []kernel.Lemma
	for _, l := range g.Given() {
		if a.learn(l); l.Signs() == expr.Equal && !l.Poly().IsZero() {
			equations = append(equations, l)
		}
	}
	for _, l := range equations {
		a.addEquation(l)
	}
	for v, atom := range a.atoms {
		if atom.Kind == kernel.Absolute {
			a.resolveAbs(multi.Var(v))
		}
	}
	if len(a.rules) > 0 {
		for _, l := range slices.Clone(a.known) {
			if !a.leftToCertificates(l.Poly()) {
				a.learn(a.simplify(l.Poly()).forward(l))
			}
		}
	}
	a.restart(false)
	return a
}

// signsPerAttempt bounds the terms of the polynomials tried in one attempt at a sign.
const signsPerAttempt = 3000

// restart forgets the signs found so far, which may have been cut short.
func (a *algebra) restart(strict bool) {
	a.signs, a.budget, a.strict = map[string]kernel.Lemma{}, signsPerAttempt, strict
}

func (a *algebra) learn(l kernel.Lemma) {
	l = a.primitive(l)
	i := slices.IndexFunc(a.known, func(k kernel.Lemma) bool { return k.Poly().Equal(l.Poly()) })
	if i >= 0 {
		if l = a.g.Meet(a.known[i], l); l.Signs() == a.known[i].Signs() {
			return
		}
		a.known = slices.Delete(a.known, i, i+1)
	}
	if l.Signs() == 0 {
		a.absurd = &l
	}
	if l.Poly().IsConst() || l.Signs() == expr.AnySign {
		return
	}
	a.known = append(a.known, l)
	if l.Signs() == expr.Less {
		l = a.neg(l)
	}
	if step := a.g.Step(l); !step.Poly().Equal(l.Poly()) {
		a.known = append(a.known, a.primitive(step))
	}
}

// primitive returns l for the primitive part of its polynomial.
func (a *algebra) primitive(l kernel.Lemma) kernel.Lemma {
	c, _ := l.Poly().Primitive()
	if c.Sign() == 0 {
		return l
	}
	return a.times(l, multi.Const(c.Inv(c)))
}

// times returns what l says about its polynomial times p, knowing nothing of p.
func (a *algebra) times(l kernel.Lemma, p multi.Poly) kernel.Lemma { return a.g.Mul(l, a.g.Any(p)) }

func (a *algebra) neg(l kernel.Lemma) kernel.Lemma { return a.times(l, multi.Int(-1)) }

// bySigns is the first thing to try: rewriting for an equation, and for an inequality
// the signs of factors and terms.
func (a *algebra) bySigns() (kernel.Fact, error) {
	if a.absurd != nil {
		return a.g.Conclude(*a.absurd)
	}
	if a.op == expr.Equal {
		return attempted(a.g.Conclude(a.zero(a.g.Target())))
	}
	l := a.targetSign(false)
	if !l.Signs().Implies(a.op) && (a.op&expr.Equal == 0 || !a.inSeveral()) {
		l = a.g.Meet(l, a.targetSign(true))
	}
	if !l.Signs().Implies(a.op) && a.mayShowSignAsTyped() && !a.mixed(l.Poly()) {
		l = a.g.Meet(l, a.asTyped())
	}
	fact, err := a.g.Conclude(l)
	if err != nil {
		return kernel.Fact{}, errIdle
	}
	return a.shownInSteps(fact), nil
}

// byExpansion infers more from the bounds of the variables, and expands in them.
func (a *algebra) byExpansion() (kernel.Fact, error) {
	l := a.g.Any(a.g.Target())
	if a.op == expr.Equal || a.decided(l.Poly()) || a.inSeveral() && len(a.wanted(kernel.Absolute)) > 0 {
		return kernel.Fact{}, errIdle
	}
	defer func(known []kernel.Lemma) { a.known, a.inferred = known, false }(slices.Clone(a.known)) // or every move would pay for them
	if a.infer(); a.absurd != nil {
		return a.g.Conclude(*a.absurd)
	}
	if a.guide = nil; !a.mixed(l.Poly()) {
		l = a.g.Meet(l, a.asTyped())
	}
	if !l.Signs().Implies(a.op) {
		l = a.g.Meet(l, a.targetSign(a.op&expr.Equal == 0))
	}
	return attempted(a.g.Conclude(l))
}

// byRewriting goes on with signs and rewriting where the moves have failed.
func (a *algebra) byRewriting() (kernel.Fact, error) {
	if l := a.contradiction(); l.Signs() == 0 {
		return a.g.Conclude(l)
	}
	l := a.zero(a.g.Target())
	if !l.Signs().Implies(a.op) && a.op == expr.Equal && len(a.g.Claim().Assume) > 0 {
		l = a.targetSign(true)
	}
	return attempted(a.g.Conclude(l))
}

// targetSign signs the numerator and the denominator apart, and then together.
func (a *algebra) targetSign(strict bool) kernel.Lemma {
	if a.restart(strict); a.inSeveral() {
		a.budget /= 10 // certificates are the better way
	}
	if l := a.overDenominator(a.sign(a.g.Difference().Num())); l.Signs().Implies(a.op) {
		return l
	}
	return a.sign(a.g.Target())
}

// overDenominator turns a lemma about the numerator into one about the target.
func (a *algebra) overDenominator(l kernel.Lemma) kernel.Lemma {
	for _, d := range a.g.Difference().Den() {
		if d.Power%2 == 1 && a.isOrder() {
			l = a.g.Mul(l, a.sign(d.Poly))
		}
	}
	return l
}

// contradiction looks for a known lemma that the others rule out.
func (a *algebra) contradiction() kernel.Lemma {
	all := a.known
	defer func() { a.known = all; a.restart(true) }()
	for v, atom := range a.atoms {
		if atom.Kind == kernel.Unsplit && atom.Base.IsZero() {
			if l := a.sign(multi.Var(v).Poly()); l.Signs() == 0 {
				return l
			}
		}
	}
	for i, l := range all {
		a.known = slices.Delete(slices.Clone(all), i, i+1)
		if l = a.g.Meet(l, a.quickly(l.Poly())); l.Signs() == 0 {
			return l
		}
	}
	return a.g.Any(multi.Int(1))
}

// strictSign is sign with a fresh budget, for a move that depends on the answer.
func (a *algebra) strictSign(p multi.Poly) expr.Op {
	a.restart(true)
	return a.sign(p).Signs()
}
