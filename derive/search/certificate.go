package search

// Between a goal and package positive: the goal is put as a problem about polynomials,
// and the certificate that comes back is put to the kernel, term by term.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search/internal/positive"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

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
