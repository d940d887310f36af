package search

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/groebner"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search/internal/positive"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// What a goal gives, sorted into the inequalities and the equations that a certificate may use.

// A setting is what is known about some atoms, in the form that certificates use.
type setting struct {
	hypotheses []kernel.Lemma // each is at least 0
	equations  []kernel.Lemma
	radicals   []multi.Poly   // the equations that define them, which the kernel applies by itself
	opened     []kernel.Lemma // those of the equations that give an absolute value, which they have last
}

// settingOf returns what is given about the atoms of ps, and about those that are tied to them.
func (a *algebra) settingOf(ps ...multi.Poly) (s setting) {
	var given []kernel.Lemma
	s.opened = slices.DeleteFunc(slices.Clone(a.opened), func(l kernel.Lemma) bool { return l.Signs() != expr.Equal || l.Poly().IsConst() })
	for _, l := range slices.Concat(a.g.Given(), a.opened) {
		if l.Signs() != expr.Equal || !a.asStated {
			l = a.cleared(l)
		}
		if !l.Poly().IsConst() && oneSided(l) {
			given = append(given, l)
		}
	}
	radicals, leaves := a.g.Support(ps...)
	for taken := true; taken; {
		taken = false
		given = slices.DeleteFunc(given, func(l kernel.Lemma) bool {
			own, others := a.g.Support(l.Poly())
			ownSign := l.Poly().Len() == 1 && len(l.Poly().Vars()) == 1 && len(own) > 0
			if ownSign && !slices.Contains(radicals, l.Poly().Vars()[0]) || !ownSign && !overlap(others, leaves) {
				return false
			}
			ps, taken = append(ps, l.Poly()), true
			radicals, leaves = a.g.Support(ps...)
			s.add(a, l)
			return true
		})
	}
	for _, v := range radicals {
		s.radicals = append(s.radicals, v.Poly().Pow(a.atoms[v].Index).Sub(a.atoms[v].Radicand))
	}
	plain := s.problem(positive.Bound{})
	var seen []multi.Poly
	s.hypotheses = slices.DeleteFunc(s.hypotheses, func(l kernel.Lemma) bool {
		p := s.withoutAbsolutes(l.Poly())
		repeated := l.Signs() != expr.Greater && slices.ContainsFunc(seen, p.Equal)
		seen = append(seen, p)
		return repeated || !isAtom(p) && plain.Plain(p)
	})
	return s
}

func overlap(a, b []multi.Var) bool {
	return slices.ContainsFunc(a, func(v multi.Var) bool { return slices.Contains(b, v) })
}

func isAtom(p multi.Poly) bool { vars := p.Vars(); return len(vars) == 1 && p.Equal(vars[0].Poly()) }

func (s *setting) add(a *algebra, l kernel.Lemma) {
	list := &s.equations
	if l = a.primitive(l); l.Signs() != expr.Equal {
		list, l = &s.hypotheses, a.g.Step(a.upright(a.g.Meet(l, a.stated(l.Poly()))))
	}
	if !slices.ContainsFunc(*list, func(k kernel.Lemma) bool { return k.Poly().Equal(l.Poly()) }) {
		*list = append(*list, l)
	}
}

// upright returns a lemma of one sign as one that is not negative.
func (a *algebra) upright(l kernel.Lemma) kernel.Lemma {
	if mayBeNegative(l) {
		return a.neg(l)
	}
	return l
}

// cleared takes out of a lemma the denominators that it was multiplied by, where their signs are known.
func (a *algebra) cleared(l kernel.Lemma) kernel.Lemma {
	for _, d := range a.g.Given() {
		if d.Signs() != expr.NotEqual || d.Poly().IsConst() || !oneSided(l) {
			continue
		}
		_, factors := d.Poly().Split()
		for _, f := range factors {
			if rest, divides := l.Poly().Quo(f.Poly); divides && !rest.IsConst() {
				if less := a.g.Cancel(l, a.quickly(f.Poly), rest); oneSided(less) {
					l = less
				}
			}
		}
	}
	return l
}

// quickly returns what a little effort shows of the sign of p.
func (a *algebra) quickly(p multi.Poly) kernel.Lemma {
	a.restart(true)
	a.budget /= 20
	return a.sign(p)
}

func (s setting) problem(target positive.Bound) positive.Problem {
	target.Poly = s.withoutAbsolutes(target.Poly)
	p := positive.Problem{Target: target}
	for _, zero := range s.zeros() {
		if zero = s.withoutAbsolutes(zero); !zero.IsZero() {
			p.Equations = append(p.Equations, zero)
		}
	}
	for _, l := range s.hypotheses {
		p.Hypotheses = append(p.Hypotheses, positive.Bound{Poly: s.withoutAbsolutes(l.Poly()), Strict: l.Signs() == expr.Greater})
	}
	return p
}

// withoutAbsolutes puts ±b for each |b| whose sign is known. That changes p by a combination of the equations.
func (s setting) withoutAbsolutes(p multi.Poly) multi.Poly {
	for _, l := range slices.Backward(s.opened) {
		v := slices.Max(l.Poly().Vars())
		p = p.Substitute(v, v.Poly().Sub(l.Poly()))
	}
	return p
}

func (s setting) zeros() (all []multi.Poly) {
	for _, l := range s.equations {
		all = append(all, l.Poly())
	}
	return append(all, s.radicals...)
}

func (a *algebra) ideal(s setting) groebner.Ideal {
	vars := make([]multi.Var, len(a.atoms))
	for i := range vars {
		vars[i] = multi.Var(i)
	}
	return groebner.NewIdeal(a.ctx, s.zeros(), vars)
}

// vanishing returns the lemma that p is 0, if it is a combination of the equations.
func (a *algebra) vanishing(s setting, ideal groebner.Ideal, p multi.Poly) kernel.Lemma {
	cofactors, ok := ideal.Cofactors(p)
	if !ok {
		return a.g.Any(p)
	}
	var terms []kernel.Lemma
	for i, l := range s.equations {
		terms = append(terms, a.times(l, cofactors[i]))
	}
	return a.sum(terms)
}
