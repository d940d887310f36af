package search

// Between a goal and package positive: the goal is put as a problem about polynomials,
// and the certificate that comes back is put to the kernel, term by term.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/groebner"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search/internal/positive"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A setting is what is known about some atoms, in the form that certificates use.
type setting struct {
	hypotheses []kernel.Lemma // each is at least 0
	equations  []kernel.Lemma
	radicals   []multi.Poly // the equations that define them, which the kernel applies by itself
}

// settingOf returns what is given about the atoms of ps, and about those that are tied to them.
func (a *algebra) settingOf(ps ...multi.Poly) (s setting) {
	var given []kernel.Lemma
	for _, l := range slices.Concat(a.g.Given(), a.opened) {
		if l = a.cleared(l); !l.Poly().IsConst() && oneSided(l) {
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
	s.hypotheses = slices.DeleteFunc(s.hypotheses, func(l kernel.Lemma) bool { return !isAtom(l.Poly()) && plain.Plain(l.Poly()) })
	return s
}

func overlap(a, b []multi.Var) bool {
	return slices.ContainsFunc(a, func(v multi.Var) bool { return slices.Contains(b, v) })
}

func isAtom(p multi.Poly) bool { vars := p.Vars(); return len(vars) == 1 && p.Equal(vars[0].Poly()) }

func (s *setting) add(a *algebra, l kernel.Lemma) {
	list := &s.equations
	if l = a.primitive(l); l.Signs() != expr.Equal {
		for _, k := range a.known {
			l = a.g.Meet(l, k)
		}
		list, l = &s.hypotheses, a.g.Step(a.upright(l))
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
	p := positive.Problem{Target: target, Equations: s.zeros()}
	for _, l := range s.hypotheses {
		p.Hypotheses = append(p.Hypotheses, positive.Bound{Poly: l.Poly(), Strict: l.Signs() == expr.Greater})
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

// A certified is the numerator of a goal's difference, as factors of known sign times a
// core that has a certificate.
type certified struct {
	setting
	positive.Certificate
	constant *big.Rat
	outside  []multi.Factor
	core     multi.Poly
}

// split returns the numerator as a certified that still lacks its certificate. The
// core is what has to be at least 0. It reports false if a denominator has no known sign.
func (a *algebra) split() (c certified, ok bool) {
	p := a.g.Difference().Num()
	c.constant, _ = p.Primitive()
	c.core = multi.Int(1)
	negative := c.constant.Sign() < 0
	for _, d := range a.g.Difference().Den() {
		if d.Power%2 == 1 {
			l := a.quickly(d.Poly)
			if negative = negative != mayBeNegative(l); !oneSided(l) {
				return c, false
			}
		}
	}
	factors := a.factors(p)
	for _, f := range factors {
		l := a.g.Any(f.Poly)
		if len(factors) > 1 {
			l = a.quickly(f.Poly)
		}
		if l = a.g.Pow(l, f.Power); !oneSided(l) || a.op&expr.Equal == 0 && l.Signs()&expr.Equal != 0 {
			c.core = c.core.Mul(l.Poly())
			continue
		}
		c.outside, negative = append(c.outside, f), negative != mayBeNegative(l)
	}
	if negative != (a.op&expr.Less != 0) && c.core.IsConst() && c.outside != nil {
		// The factors give the opposite sign, so they have to be 0 together.
		for _, f := range c.outside {
			c.core, negative = c.core.Mul(f.Poly.Pow(f.Power)), negative != mayBeNegative(a.g.Pow(a.quickly(f.Poly), f.Power))
		}
		c.outside = nil
	}
	if negative != (a.op&expr.Less != 0) {
		c.core = c.core.Neg()
		c.constant.Neg(c.constant)
	}
	c.setting = a.settingOf(c.core)
	return c, true
}

func mayBeNegative(l kernel.Lemma) bool { return l.Signs()&expr.Less != 0 }

// certify looks for a certificate of the goal, which is an inequality.
func (a *algebra) certify(reach positive.Reach) (c certified, ok bool) {
	if c, ok = a.split(); ok {
		c.Certificate, ok = a.spent.finder.Find(a.ctx, c.problem(positive.Bound{Poly: c.core, Strict: a.op&expr.Equal == 0}), reach)
	}
	return c, ok
}

// checked returns what a certificate shows of its multiplier times its core.
func (a *algebra) checked(c certified) kernel.Lemma {
	sum := a.sumOfTerms(c)
	if rest := a.g.Reduce(c.Multiplier.Mul(c.core)).Sub(sum.Poly()); !rest.IsZero() {
		return a.g.Add(sum, a.vanishing(c.setting, a.ideal(c.setting), rest))
	}
	return sum
}

func (a *algebra) sumOfTerms(c certified) kernel.Lemma {
	var terms []kernel.Lemma
	for _, t := range c.Terms {
		root := a.g.Any(t.Root)
		if _, powers := t.Root.Split(); a.op&expr.Equal == 0 && t.Root.Len() == 1 {
			a.restart(true)
			root = a.g.Meet(root, a.product(powers))
		}
		l := a.g.Pow(root, 2)
		for _, i := range t.Factors {
			l = a.g.Mul(l, c.hypotheses[i])
		}
		if terms = append(terms, a.times(l, multi.Const(t.Weight))); a.ctx.Err() != nil {
			break
		}
	}
	return a.sum(terms)
}

// byCertificate concludes the goal from a certificate. Where its multiplier or all its
// terms may be 0, that becomes a case of its own.
func (a *algebra) byCertificate() (kernel.Fact, error) {
	if a.op == expr.NotEqual {
		return kernel.Fact{}, errIdle
	}
	c, ok := a.certify(a.attempt.reach)
	if !ok {
		return kernel.Fact{}, errIdle
	}
	product, multiplier := a.checked(c), a.quickly(c.Multiplier)
	l := a.g.Cancel(product, multiplier, c.core)
	if a.op&expr.Equal == 0 && l.Signs()&expr.Equal != 0 {
		l = a.g.Meet(l, a.quickly(c.core))
	}
	l = a.times(l, multi.Const(c.constant))
	for _, f := range c.outside {
		l = a.g.Mul(l, a.g.Pow(a.quickly(f.Poly), f.Power))
	}
	a.restart(true)
	if fact, err := a.g.Conclude(a.overDenominator(l)); err == nil {
		return fact, nil
	}
	doubtful := []multi.Poly{c.core}
	if multiplier.Signs()&expr.Equal != 0 {
		doubtful = nil
		for _, v := range slices.Backward(c.Multiplier.Vars()) {
			doubtful = append(doubtful, v.Poly())
		}
	}
	for _, p := range doubtful {
		if a.quickly(p).Signs()&expr.Equal != 0 && !a.assumed(p) {
			return attempted(a.g.Cases(p, expr.NotEqual, multi.Poly{}, a.prove))
		}
	}
	return kernel.Fact{}, errIdle
}

// byRefutation looks for a certificate that no point meets what is given. If the claim is
// a small inequality, it first supposes that to fail.
func (a *algebra) byRefutation() (kernel.Fact, error) {
	const small = 20
	picture, ok := a.picture()
	if !ok || a.decided(a.g.Target()) {
		return kernel.Fact{}, errIdle
	}
	if len(picture.samples) > 0 {
		p := a.g.Target()
		if a.attempt.supposed || a.op == expr.Equal || p.IsConst() || p.Len() > small || len(a.g.Claim().Assume) == 0 || a.op != expr.NotEqual && a.seemsFalse() {
			return kernel.Fact{}, errIdle
		}
		later := a.searcher
		later.attempt.supposed = true
		return attempted(a.g.Cases(p, a.op, multi.Poly{}, later.prove))
	}
	c, ok := a.contradictory(positive.Far)
	if !ok {
		return kernel.Fact{}, errIdle
	}
	return attempted(a.g.Conclude(a.g.Meet(a.checked(c), a.g.Mul(a.quickly(c.Multiplier), a.g.Mul(a.g.Any(multi.Int(-1)), a.g.Pow(a.quickly(c.outside[0].Poly), c.outside[0].Power))))))
}

// contradictory looks for a certificate whose core is plainly negative: minus 1, or minus a
// power of the first thing that is known not to be 0. That power is its one factor outside.
func (a *algebra) contradictory(reach positive.Reach) (c certified, ok bool) {
	var all []multi.Poly
	powers := []multi.Factor{{Poly: multi.Int(1), Power: 1}}
	for _, l := range a.g.Given() {
		if all = append(all, l.Poly()); l.Signs()&expr.Equal == 0 && !l.Poly().IsConst() && len(powers) == 1 {
			if l = a.cleared(l); oneSided(l) {
				powers = append(powers, multi.Factor{Poly: a.upright(l).Poly(), Power: 1})
			}
			powers = append(powers, multi.Factor{Poly: l.Poly(), Power: 2})
		}
	}
	c.setting = a.settingOf(all...)
	for _, f := range powers {
		c.outside, c.core = []multi.Factor{f}, a.g.Reduce(f.Poly.Pow(f.Power)).Neg()
		if c.Certificate, ok = a.spent.finder.Find(a.ctx, c.problem(positive.Bound{Poly: c.core}), reach); ok {
			break
		}
	}
	return c, ok
}
