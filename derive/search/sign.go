package search

import (
	"math/bits"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxConjugates bounds the product of the indices of the radicals that the
// kernel's Line rule is asked to clear.
const maxConjugates = 128

// maxDivisions bounds how many known inequalities one sign may rest on.
const maxDivisions = 5

// sign returns the best lemma about p that the strategies find.
func (a *algebra) sign(p multi.Poly) kernel.Lemma {
	l := a.g.Any(p)
	if l.Poly().IsConst() {
		return l
	}
	c, p := l.Poly().Primitive()
	key := p.String()
	l, seen := a.signs[key]
	if !seen {
		l = a.stated(p)
		a.signs[key] = l // what a strategy gets if it comes back to p
		a.budget -= p.Len()
		a.spend(p.Len())
		for i, strategy := range []func(multi.Poly) kernel.Lemma{
			a.line, a.byStrictTerms, a.rewritten, a.ofAtom, a.byTerms, a.byFactors, a.byRadical, a.byBounds, a.byMovingBound, a.byKnown, a.bySquare,
		} {
			// The first strategy does not recur, and decides claims in one variable.
			if a.settled(l) || i > 0 && a.exhausted() || i == 1 && a.decided(p) {
				break
			}
			l = a.g.Meet(l, strategy(p))
			a.signs[key] = l
		}
	}
	return a.times(l, multi.Const(c))
}

func (a *algebra) exhausted() bool {
	return a.budget < 0 || a.ctx.Err() != nil
}

func oneSided(l kernel.Lemma) bool { return l.Signs()&expr.NotEqual != expr.NotEqual }

func (a *algebra) settled(l kernel.Lemma) bool {
	return oneSided(l) && (!a.strict || l.Signs() != expr.LessEqual && l.Signs() != expr.GreaterEqual)
}

// line decides p if it depends on a single atom, from all that is known of that atom.
func (a *algebra) line(p multi.Poly) kernel.Lemma {
	radicals, leaves := a.g.Support(p)
	if len(leaves) > 1 || leaves != nil && a.conjugates(radicals) > maxConjugates {
		return a.g.Any(p)
	}
	var known []kernel.Lemma
	if leaves != nil {
		known = a.knownOf(leaves[0])
		if v := leaves[0]; a.atoms[v].Kind > kernel.Integer && !p.Equal(v.Poly()) {
			known = append(known, a.sign(v.Poly()))
		}
	}
	cost := a.conjugates(radicals)
	for _, k := range known {
		radicals, _ := a.g.Support(k.Poly())
		cost += a.conjugates(radicals)
	}
	cost *= lineCost * bits.Len(uint(cost))
	if leaves != nil && radicals != nil {
		// Showing that p is 0 at a cut takes digits in proportion to the cut's degree.
		degree := a.conjugates(radicals) * max(1, p.Degree(leaves[0]))
		cost += min(degree*degree, maxSigns)
	}
	defer a.spend(cost) // afterwards, so that the first try is never cut short
	return a.g.Line(p, known...)
}

// decided reports whether line has said all that is true of p: it is in one
// variable, which nothing known ties to another atom, and has few radicals.
func (a *algebra) decided(p multi.Poly) bool {
	const few = 16
	radicals, leaves := a.g.Support(p)
	if len(leaves) != 1 || a.compound(leaves[0]) || a.conjugates(radicals) > few {
		return false
	}
	return !slices.ContainsFunc(a.known, func(k kernel.Lemma) bool {
		radicals, others := a.g.Support(k.Poly())
		return slices.Contains(others, leaves[0]) && (len(others) > 1 || a.conjugates(radicals) > few)
	})
}

// knownOf returns the known lemmas that depend on v alone.
func (a *algebra) knownOf(v multi.Var) []kernel.Lemma {
	return slices.DeleteFunc(slices.Clone(a.known), func(k kernel.Lemma) bool {
		radicals, leaves := a.g.Support(k.Poly())
		return len(leaves) != 1 || leaves[0] != v || a.conjugates(radicals) > maxConjugates
	})
}

func (a *algebra) conjugates(radicals []multi.Var) int {
	n := 1
	for _, v := range radicals {
		n = min(n*a.atoms[v].Index, maxConjugates+1)
	}
	return n
}

// byStrictTerms spares a sum of positive terms the rewriting, which may hide that it is one.
func (a *algebra) byStrictTerms(p multi.Poly) kernel.Lemma {
	if len(a.rules) > 0 {
		if l := a.g.Meet(a.termwise(p, a.stated), a.stated(p)); l.Signs()&expr.Equal == 0 {
			return l
		}
	}
	return a.g.Any(p)
}

// stated returns what is known of the primitive p as it stands.
func (a *algebra) stated(p multi.Poly) kernel.Lemma {
	l := a.g.Any(p)
	for _, k := range a.known {
		l = a.g.Meet(l, k)
	}
	return l
}

// leftToCertificates reports whether p is a long polynomial in an inequality of several variables.
func (a *algebra) leftToCertificates(p multi.Poly) bool {
	return a.op != expr.Equal && (p.Len() > maxRowTerms || a.attempt.begun && p.TotalDegree() > 2) && a.inSeveral()
}

func (a *algebra) rewritten(p multi.Poly) kernel.Lemma {
	if len(a.rules) > 0 && a.leftToCertificates(p) {
		return a.g.Any(p)
	}
	before := a.spent.signs
	w := a.mergeRadicals(a.simplify(p))
	if a.budget -= a.spent.signs - before; w.changed() {
		return w.back(a.sign(w.to))
	}
	return a.g.Any(p)
}

// ofAtom signs a radical by its radicand, and a power by its base.
func (a *algebra) ofAtom(p multi.Poly) kernel.Lemma {
	v := p.Vars()[0]
	switch atom := a.atoms[v]; {
	case !p.Equal(v.Poly()):
	case atom.Index > 0:
		return a.g.Compare(a.sign(p), a.g.Any(multi.Poly{}), a.sign(atom.Radicand), atom.Index)
	case atom.Kind == kernel.Power:
		return a.g.PowerSign(v, a.sign(atom.Base), a.g.Any(atom.Exponent))
	case atom.Kind == kernel.Unsplit:
		return a.g.PowerSign(v, a.sign(atom.Base), a.sign(atom.Exponent))
	}
	return a.g.Any(p)
}

func (a *algebra) byTerms(p multi.Poly) kernel.Lemma { return a.termwise(p, a.sign) }

// termwise adds up the signs of the terms of p, given those of its atoms.
func (a *algebra) termwise(p multi.Poly, sign func(multi.Poly) kernel.Lemma) kernel.Lemma {
	sum := a.g.Any(multi.Poly{})
	for _, term := range p.Terms() {
		c, powers := term.Split()
		if p.Len() == 1 && len(powers) == 1 && powers[0].Power == 1 {
			break
		}
		l := a.g.Any(multi.Const(c))
		for _, f := range powers {
			l = a.g.Mul(l, a.g.Pow(sign(f.Poly), f.Power))
		}
		if sum = a.g.Add(sum, l); sum.Signs() == expr.AnySign {
			break
		}
	}
	return sum
}

func (a *algebra) product(factors []multi.Factor) kernel.Lemma {
	l := a.g.Any(multi.Int(1))
	for _, f := range factors {
		l = a.g.Mul(l, a.g.Pow(a.sign(f.Poly), f.Power))
	}
	return l
}

func (a *algebra) byFactors(p multi.Poly) kernel.Lemma {
	if factors := a.factors(p); len(factors) > 1 || len(factors) == 1 && factors[0].Power > 1 {
		return a.product(factors)
	}
	return a.g.Any(p)
}

// byKnown divides p by a polynomial h of known sign, p = q·h + r, and signs q
// and r. If instead p divides h, it cancels the other factor.
func (a *algebra) byKnown(p multi.Poly) kernel.Lemma {
	l := a.g.Any(p)
	if a.divisions >= maxDivisions || p.Len() > maxFactorTerms || a.attempt.begun && a.leftToCertificates(p) {
		return l
	}
	a.divisions++
	defer func() { a.divisions-- }()
	for _, h := range a.known {
		if q, ok := h.Poly().Quo(p); ok && !q.IsConst() {
			l = a.g.Meet(l, a.g.Cancel(h, a.sign(q), p))
		}
		if !oneSided(h) || h.Signs() == expr.Equal || h.Poly().Len() == 1 || a.mixed(p) {
			continue
		}
		for _, q := range quotients(p, h.Poly()) {
			if a.settled(l) || a.exhausted() {
				return l
			}
			if rest := a.sign(p.Sub(q.Mul(h.Poly()))); oneSided(rest) {
				l = a.g.Meet(l, a.g.Add(a.g.Mul(a.sign(q), h), rest))
			}
		}
	}
	return l
}

// quotients returns the results of dividing p by h: as it stands, and as a
// polynomial in each variable in which the lead of h is a constant.
func quotients(p, h multi.Poly) []multi.Poly {
	first, _ := p.DivMod(h)
	all := []multi.Poly{first}
	for _, v := range h.Vars() {
		top := h.In(v)[0]
		lead, ok := top.Coeff.Rat()
		if !ok || p.Degree(v) > 50 {
			continue
		}
		var q multi.Poly
		lead.Inv(lead)
		for rest := p; rest.Degree(v) >= top.Power; {
			d := rest.Degree(v)
			step := rest.Coeff(v, d).Scale(lead).Mul(v.Poly().Pow(d - top.Power))
			q, rest = q.Add(step), rest.Sub(step.Mul(h))
		}
		if !slices.ContainsFunc(all, q.Equal) {
			all = append(all, q)
		}
	}
	return slices.DeleteFunc(all, func(q multi.Poly) bool { return q.Len() == 0 })
}

// bySquare completes the square: for p = A·m² + B·m + C with m a power of one
// atom, 4A·p = (2A·m + B)² + (4AC − B²).
func (a *algebra) bySquare(p multi.Poly) kernel.Lemma {
	l := a.g.Any(p)
	if a.leftToCertificates(p) {
		return l
	}
	for _, v := range p.Vars() {
		d := p.Degree(v)
		if d%2 == 1 || a.settled(l) || a.exhausted() || a.mixed(p) || slices.ContainsFunc(p.In(v), func(part multi.Part) bool { return part.Power%(d/2) != 0 }) {
			continue
		}
		lead := a.sign(p.Coeff(v, d).Mul(multi.Int(4)))
		if !oneSided(lead) {
			continue
		}
		root := p.Coeff(v, d).Mul(multi.Int(2)).Mul(v.Poly().Pow(d / 2)).Add(p.Coeff(v, d/2))
		square := a.g.Pow(a.g.Any(root), 2)
		rest := a.sign(lead.Poly().Mul(p).Sub(square.Poly()))
		if rest.Signs() == expr.GreaterEqual && a.strict {
			square = a.g.Pow(a.sign(root), 2)
		}
		l = a.g.Meet(l, a.g.Cancel(a.g.Add(square, rest), lead, p))
	}
	return l
}
