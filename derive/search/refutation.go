package search

import (
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search/internal/positive"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A proof by contradiction: a sum of terms that are not negative is equal to one that is.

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
		if a.attempt.supposed || a.op == expr.Equal || p.IsConst() || p.Len() > small || len(a.g.Claim().Assume) == 0 || a.op != expr.NotEqual && picture.seemsFalse() {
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
