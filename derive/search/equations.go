package search

// Known equations become rewriting rules. One that is linear in an atom, with a
// coefficient that is not 0, eliminates the atom. Any other removes multiples
// of its leading monomial; what those rules miss is left to consequences.go.

import (
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	maxRules      = 40
	maxRuleTerms  = 400
	maxRewritings = 400
)

type rule struct {
	zero   kernel.Lemma
	linear bool
	v      multi.Var    // the atom that a linear rule eliminates
	lead   kernel.Lemma // its coefficient
}

// A rewriting records that scale·from = to, where scale is not 0.
type rewriting struct {
	*algebra
	from, to    multi.Poly
	scale, zero kernel.Lemma // zero is about scale·from − to
}

func (a *algebra) unchanged(p multi.Poly) rewriting {
	return rewriting{a, p, p, a.g.Any(multi.Int(1)), a.g.Any(multi.Poly{})}
}

// then multiplies the result by scale, and subtracts q times a zero.
func (w rewriting) then(scale kernel.Lemma, q multi.Poly, zero kernel.Lemma) rewriting {
	gone := w.times(zero, q)
	w.to = w.g.Reduce(w.to.Mul(scale.Poly())).Sub(gone.Poly())
	w.scale, w.zero = w.g.Mul(w.scale, scale), w.g.Add(w.g.Mul(w.zero, scale), gone)
	return w
}

// back turns a lemma about to into one about from.
func (w rewriting) back(l kernel.Lemma) kernel.Lemma {
	return w.g.Cancel(w.g.Add(w.zero, l), w.scale, w.from)
}

// forward turns a lemma about from into one about to.
func (w rewriting) forward(l kernel.Lemma) kernel.Lemma {
	return w.g.Add(w.g.Mul(w.scale, l), w.neg(w.zero))
}

func (w rewriting) changed() bool { return !w.to.Equal(w.from) }

// simplify rewrites p by the rules until none applies.
func (a *algebra) simplify(p multi.Poly) rewriting {
	w, steps := a.unchanged(p), 0
	for before := -1; steps > before; {
		before = steps
		for _, r := range a.rules {
			for steps < maxRewritings && a.ctx.Err() == nil {
				scale, q := a.g.Any(multi.Int(1)), multi.Poly{}
				if !r.linear {
					q, _ = w.to.DivMod(r.zero.Poly())
				} else if d := w.to.Degree(r.v); d > 0 {
					scale, q = r.lead, w.to.Coeff(r.v, d).Mul(r.v.Poly().Pow(d-1))
				}
				if q.Len() == 0 {
					break
				}
				w, steps = w.then(scale, q, r.zero), steps+1
				a.spend(1 + w.zero.Poly().Len()/4)
			}
		}
	}
	return w
}

func (a *algebra) addEquation(l kernel.Lemma) {
	l = a.primitive(a.simplify(l.Poly()).forward(l))
	for _, f := range a.factors(l.Poly()) {
		if rest, _ := l.Poly().Quo(f.Poly.Pow(f.Power)); !rest.IsConst() && a.sign(f.Poly).Signs()&expr.Equal == 0 {
			l = a.g.Cancel(l, a.g.Pow(a.sign(f.Poly), f.Power), rest)
		}
	}
	p := l.Poly()
	if a.learn(l); p.IsConst() || l.Signs() != expr.Equal || len(a.rules) >= maxRules || p.Len() > maxRuleTerms {
		return
	}
	r := a.ruleFor(l)
	a.rules = append(a.rules, r)
	a.restart(true)
	// With a radical in the lead, its own equation has consequences too.
	for _, v := range p.Lead().Vars() {
		if k := a.atoms[v].Index; k > 0 && (!r.linear || v == r.v) {
			a.addEquation(a.times(l, v.Poly().Pow(k-p.Lead().Degree(v))))
		}
	}
}

// ruleFor eliminates a sum or a product if it can, else an atom with a constant coefficient,
// else one with a nonzero coefficient.
func (a *algebra) ruleFor(l kernel.Lemma) rule {
	p, best, rank := l.Poly(), rule{zero: l}, 0
	vars := p.Vars()
	for i, v := range slices.Backward(vars) {
		// A radical would bring back an atom under it, so only the last may go.
		if p.Degree(v) != 1 || i < len(vars)-1 && (a.underRadical(v) || a.atoms[v].Index > 0) {
			continue
		}
		lead, r := a.sign(p.Coeff(v, 1)), 1
		if a.isRelated(v) {
			r = 4
		} else if kind := a.atoms[v].Kind; kind == kernel.Series || kind == kernel.Product {
			r = 3
		} else if lead.Poly().IsConst() {
			r = 2
		}
		if r > rank && lead.Signs()&expr.Equal == 0 {
			best, rank = rule{l, true, v, lead}, r
		}
	}
	return best
}

func (a *algebra) underRadical(v multi.Var) bool {
	return slices.ContainsFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Radicand.Degree(v) > 0 })
}

// zero tries to show that p = 0.
func (a *algebra) zero(p multi.Poly) kernel.Lemma {
	a.restart(false)
	w := a.mergeRadicals(a.simplify(p))
	l := a.g.Meet(a.g.Any(w.to), a.line(w.to))
	if radicals, _ := a.g.Support(w.to); l.Signs() != expr.Equal && radicals != nil {
		l = a.g.Meet(l, a.sign(w.to))
	}
	return w.back(l)
}
