package search

// A fact keeps no record of the certificate behind it. For a write-up, one is found
// again and written as an identity between formulas.

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search/internal/positive"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Certificate says that Subject is the sum of the Terms and the Zeros, times the
// factors Over, and divided by the factors Under.
type Certificate struct {
	// Subject is the larger side less the smaller. For an equation it is a power of the
	// difference, and for an impossible case it is negative.
	Subject     expr.Expr
	Terms       []expr.Expr // each is a square times assumptions, and so at least 0
	Zeros       []expr.Expr // each is a multiple of an equation
	Over, Under []expr.Expr // of known sign
}

// Explain suggests a certificate for a fact about several variables that has no premises.
// It is not a fact itself: [Prove] makes one of its identity.
func Explain(ctx context.Context, f kernel.Fact) (Certificate, bool) {
	g, err := kernel.Open(ctx, f.Claim())
	if err != nil {
		return Certificate{}, false
	}
	a := newAlgebra(newSearcher(ctx), g)
	defer a.spent.stop(nil)
	if slices.ContainsFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Kind >= kernel.Power }) {
		return Certificate{}, false
	}
	if _, err := a.bySigns(); err == nil { // then no certificate was needed, and there may be none
		a.spent.finder.Hurry()
	}
	switch {
	case f.Rule() == kernel.ByContradiction:
		return a.explainRefutation()
	case a.op == expr.Equal:
		return a.explainEquation()
	case a.op != expr.NotEqual && a.inSeveral() && (len(f.Relation().Difference().Variables()) > 1 || !a.hasRadicals(a.g.Difference().Num())):
		return a.explainInequality()
	}
	return Certificate{}, false
}

func (a *algebra) explainInequality() (Certificate, bool) {
	if !a.leftToCertificates(a.g.Difference().Num()) {
		if c, ok := a.explainEquation(); ok {
			return c, true
		}
	}
	for v, atom := range a.atoms {
		if abs := multi.Var(v).Poly(); atom.Kind == kernel.Absolute && slices.ContainsFunc(a.unclear, atom.Base.Equal) {
			a.restart(false)
			a.budget /= 10
			a.opened = append(a.opened, a.sign(abs.Add(atom.Base)), a.sign(abs.Sub(atom.Base)))
		}
	}
	found, ok := a.certify(positive.Near)
	if !ok {
		found, ok = a.certify(positive.Far)
	}
	if !ok || a.quickly(found.Multiplier).Signs()&expr.Equal != 0 || !a.confirms(found) {
		return Certificate{}, false
	}
	r := a.g.Claim().Relation
	if r.Op&expr.Less != 0 {
		r.Left, r.Right = r.Right, r.Left
	}
	scale, multiplier := found.Multiplier.Primitive()
	c := a.written(found, scale.Abs(scale.Quo(found.constant, scale)))
	over, under := cancelled(found.outside, slices.Concat(a.factors(multiplier), a.g.Difference().Den()))
	c.Subject, c.Over, c.Under = differenceOf(r), a.positiveFactors(over), append(c.Under, a.positiveFactors(under)...)
	return c, true
}

// confirms reports whether the kernel's lemmas bear out a certificate.
func (a *algebra) confirms(c certified) bool {
	l := a.checked(c)
	return !mayBeNegative(l) && l.Poly().Equal(a.g.Reduce(c.Multiplier.Mul(c.core)))
}

// cancelled returns the factors above and below a line, with each polynomial once.
func cancelled(over, under []multi.Factor) (above, below []multi.Factor) {
	all := slices.Clone(over)
	for _, f := range under {
		if i := slices.IndexFunc(all, func(g multi.Factor) bool { return g.Poly.Equal(f.Poly) }); i >= 0 {
			all[i].Power -= f.Power
		} else {
			all = append(all, multi.Factor{Poly: f.Poly, Power: -f.Power})
		}
	}
	for _, f := range all {
		if f.Power > 0 {
			above = append(above, f)
		} else if f.Power < 0 {
			below = append(below, multi.Factor{Poly: f.Poly, Power: -f.Power})
		}
	}
	return above, below
}

func (a *algebra) explainRefutation() (Certificate, bool) {
	found, ok := a.contradictory(positive.Near)
	if !ok || a.quickly(found.Multiplier).Signs() != expr.Greater || !a.confirms(found) {
		return Certificate{}, false
	}
	scale := commonScale(found.Terms)
	c := a.written(found, scale)
	c.Subject = a.grouped(found.Multiplier.Mul(found.core).Scale(scale), multi.Int(1))
	return c, true
}

func (a *algebra) explainEquation() (Certificate, bool) {
	p := a.g.Difference().Num()
	a.asStated = true
	defer func() { a.asStated = false }()
	for _, l := range a.g.Given() {
		if l.Signs() == expr.Equal && !l.Poly().IsConst() {
			for _, f := range a.factors(l.Poly()) {
				if sign := a.quickly(f.Poly); sign.Signs()&expr.Equal == 0 {
					a.learn(sign)
				}
			}
		}
	}
	s, ideal, ok := a.equationsOf(p)
	if !ok {
		return Certificate{}, false
	}
	nonzero, k, ok := a.vanishingMultiple(ideal, p)
	if !ok {
		return Certificate{}, false
	}
	under := nonzero.Poly().Mul(multi.Product(a.g.Difference().Den()).Pow(k))
	scale, _ := under.Primitive()
	c := Certificate{Subject: ring.Raised(differenceOf(a.g.Claim().Relation), k)}
	c.Zeros = a.multiples(s, nonzero.Poly().Mul(a.g.Reduce(p.Pow(k))).Scale(scale.Inv(scale)))
	for _, f := range a.factors(under) {
		c.Under = append(c.Under, ring.Raised(a.g.Expr(f.Poly), f.Power))
	}
	return c, c.Zeros != nil || len(a.opened) > 0
}

// commonScale returns the positive number that makes the weights coprime whole numbers.
func commonScale(terms []positive.Term) *big.Rat {
	var weights multi.Poly
	for i, t := range terms {
		weights = weights.Add(multi.Var(0).Poly().Pow(i).Scale(t.Weight))
	}
	if content, _ := weights.Primitive(); content.Sign() > 0 {
		return content.Inv(content)
	}
	return big.NewRat(1, 1)
}

// written returns scale times a certificate's sum. A small common denominator of its weights goes below the line.
func (a *algebra) written(found certified, scale *big.Rat) (c Certificate) {
	const smallBits = 10
	if common := new(big.Rat).Quo(scale, commonScale(found.Terms)).Denom(); 1 < common.BitLen() && common.BitLen() <= smallBits {
		whole := new(big.Rat).SetInt(common)
		c.Under, scale = []expr.Expr{expr.Num(whole)}, new(big.Rat).Mul(scale, whole)
	}
	c.Terms = a.writtenTerms(found, scale)
	c.Zeros = a.multiples(found.setting, a.g.Reduce(found.Multiplier.Mul(found.core)).Sub(a.sumOfTerms(found).Poly()).Scale(scale))
	return c
}

func (a *algebra) writtenTerms(found certified, scale *big.Rat) (all []expr.Expr) {
	for _, t := range found.Terms {
		monomial, brackets := multi.Int(1), []expr.Expr(nil)
		for _, i := range t.Factors {
			if h := found.hypotheses[i].Poly(); isAtom(h) {
				monomial = monomial.Mul(h)
			} else {
				brackets = append(brackets, tree.PositiveFirst(a.g.Expr(h)))
			}
		}
		content, factors := t.Root.Split()
		for _, f := range factors {
			if f.Poly.Len() == 1 {
				monomial = monomial.Mul(f.Poly.Pow(2 * f.Power))
			} else {
				brackets = append(brackets, ring.Raised(a.g.Expr(f.Poly), 2*f.Power))
			}
		}
		if !monomial.IsConst() {
			brackets = slices.Insert(brackets, 0, a.g.Expr(monomial))
		}
		all = append(all, flatTerm(content.Mul(content, content).Mul(content, t.Weight).Mul(content, scale), brackets))
	}
	return all
}

// flatTerm is c times some factors, with no brackets around a product among them.
func flatTerm(c *big.Rat, factors []expr.Expr) expr.Expr {
	var flat []expr.Expr
	for _, f := range factors {
		if f.Kind() == expr.KindMul {
			flat = append(flat, f.Args()...)
		} else {
			flat = append(flat, f)
		}
	}
	return expr.Term(c, flat...)
}

// multiples writes p as a combination of the equations. It leaves out those that only say that |b| = ±b.
func (a *algebra) multiples(s setting, p multi.Poly) (all []expr.Expr) {
	cofactors, _ := a.ideal(s).Cofactors(p)
	for i, q := range cofactors[:min(len(cofactors), len(s.equations))] {
		c, rest := q.Primitive()
		factors := []expr.Expr{a.g.Expr(s.equations[i].Poly())}
		if !rest.IsConst() {
			factors = slices.Insert(factors, 0, a.g.Expr(rest))
		}
		if !q.IsZero() && !slices.ContainsFunc(a.opened, func(l kernel.Lemma) bool { return a.primitive(l).Poly().Equal(s.equations[i].Poly()) }) {
			all = append(all, flatTerm(c, factors))
		}
	}
	return all
}

// positiveFactors writes each of some factors of known sign as one that is not negative.
func (a *algebra) positiveFactors(factors []multi.Factor) (all []expr.Expr) {
	for _, f := range factors {
		if f.Power%2 == 1 && mayBeNegative(a.quickly(f.Poly)) {
			f.Poly = f.Poly.Neg()
		}
		form, own := tree.PositiveFirst(a.g.Expr(f.Poly)), certified{setting: a.settingOf(f.Poly)}
		if problem := own.problem(positive.Bound{Poly: f.Poly}); f.Power%2 == 1 && f.Poly.TotalDegree() > 1 && !problem.Plain(f.Poly) {
			own.Certificate, _ = a.spent.finder.Find(a.ctx, problem, positive.Near)
			if a.sumOfTerms(own).Poly().Equal(f.Poly) {
				form = expr.Add(a.writtenTerms(own, big.NewRat(1, 1))...)
			}
		}
		all = append(all, ring.Raised(form, f.Power))
	}
	return all
}
