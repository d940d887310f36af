package coq

import (
	"fmt"
	"math/big"

	"github.com/tusi/tusi/derive/internal/trace"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// power returns the form of a power whose exponent is not a natural numeral.
func (g *goal) power(r *trace.Reading) form {
	if k, ok := fixedValue(r.Expr.Arg(1)); ok && !k.IsInt() {
		f := g.root(g.read(r.Parts[0]), small(k.Denom()))
		if n := small(new(big.Int).Abs(k.Num())); n > 1 {
			f = g.raised(f, n)
		}
		if k.Sign() < 0 {
			return g.inverse(f)
		}
		return f
	}
	if v, ok := atomOf(r); ok && g.atoms[v].Kind == kernel.Unsplit && !r.Parts[1].Value.Num().IsConst() {
		return g.alike(r, v, "power")
	}
	return g.splittingInto(r.Value).byExponent(g.read(r.Parts[0]), g.read(r.Parts[1]))
}

func (g *goal) splittingInto(value multi.Frac) splitting {
	s := splitting{goal: g, order: value.Num().Vars()}
	for _, d := range value.Den() {
		s.order = append(s.order, d.Poly.Vars()...)
	}
	for v := range g.atoms { // some may have cancelled
		s.order = append(s.order, multi.Var(v))
	}
	return s
}

// underRootOfPower proves f ≥ 0, where f is a symbolic power of what is under an even root.
func (g *goal) underRootOfPower(f multi.Frac) (l signLemma) {
	s := g.splittingInto(f)
	m := g.atoms[s.order[0]].Exponent
	for v, a := range g.atoms {
		if a.Kind == kernel.Radical && a.Index%2 == 0 && multi.Var(v) < s.order[0] && attempt(func() {
			power := g.restated(s.byBase(g.polynomial(a.Radicand), m), f)
			l = g.knownSign(power, expr.GreaterEqual, call("power_not_negative", operand(g.Expr(m)), g.radicandIsInDomain(multi.Var(v))))
		}) == nil {
			return l
		}
	}
	panic(obstacle{errForm})
}

// A splitting writes a power in the atoms that the kernel made of it.
type splitting struct {
	*goal
	order []multi.Var // in which to try the atoms
}

// byExponent returns the form of base^exponent, taking the exponent apart.
func (s splitting) byExponent(base, exponent form) form {
	p, ok := exponent.value.Poly()
	if !ok || !p.IsIntegral() {
		giveUp(errExponent)
	}
	if k, ok := p.Rat(); ok && k.Sign() >= 0 {
		n := small(k.Num())
		return s.equalTo(call("power_natural", fmt.Sprint(n), "_", s.equal(exponent, s.number(int64(n)))), s.raised(base, n))
	}
	c, monomial := p.Lead().Primitive()
	switch n := small(c.Num()); {
	case p.Len() > 1:
		a, b := s.polynomial(p.Lead()), s.polynomial(p.Sub(p.Lead()))
		law := call("power_plus", s.isNot0(base), s.integer(p.Lead()), s.integer(p.Sub(p.Lead())), s.equal(exponent, s.plus(a, b)))
		return s.equalTo(law, s.times(s.byExponent(base, a), s.byExponent(base, b)))
	case n < 0:
		m := s.polynomial(p.Neg())
		law := call("power_opposite", s.isNot0(base), s.integer(p.Neg()), s.equal(exponent, s.opposite(m)))
		return s.equalTo(law, s.inverse(s.byExponent(base, m)))
	case n > 1:
		m := s.polynomial(monomial)
		law := call("power_multiple", fmt.Sprint(n), s.isNot0(base), s.integer(monomial), s.equal(exponent, s.times(s.number(int64(n)), m)))
		return s.equalTo(law, s.raised(s.byBase(base, monomial), n))
	}
	return s.equalTo(call("f_equal (power _)", s.equal(exponent, s.polynomial(p))), s.byBase(base, p))
}

// byBase returns the form of base^m for a product m of variables, taking the base apart.
func (s splitting) byBase(base form, m multi.Poly) form {
	exponent, p := operand(s.Expr(m)), base.value.Num()
	content, _ := p.Primitive()
	// without returns the form of the power, given a factor of the base and the form of its power.
	without := func(rest multi.Frac, factor, power form) form {
		other := s.fraction(rest)
		return s.equalTo(call("power_of_product", exponent, s.equal(base, s.times(factor, other))), s.times(power, s.byBase(other, m)))
	}
	below := multi.Const(new(big.Rat).SetInt(content.Denom()))
	if den := base.value.Den(); len(den) > 0 {
		below = den[0].Poly
	}
	if !below.Equal(multi.Int(1)) {
		d := s.polynomial(below)
		inverse := s.equalTo(call("power_of_inverse", exponent, s.isNot0(d), "eq_refl"), s.inverse(s.byBase(d, m)))
		return without(timesDenominator(base.value, below), s.inverse(d), inverse)
	}
	if p.Equal(multi.Int(1)) {
		return s.equalTo(call("power_of_1", exponent, s.equal(base, s.number(1))), s.number(1))
	}
	for _, v := range s.order {
		a := s.atoms[v]
		if a.Kind != kernel.Power || !a.Exponent.Equal(m) {
			continue
		}
		if a.Base.Equal(p) {
			return s.equalTo(call("f_equal (fun base => power base "+exponent+")", s.equal(base, s.polynomial(p))), s.atom(v))
		}
		if rest, ok := p.Quo(a.Base); ok && rest.IsIntegral() && !isParity(a) {
			return without(rest.Frac(), s.polynomial(a.Base), s.atom(v))
		}
	}
	for _, v := range p.Vars() {
		rest, divides := p.Quo(v.Poly())
		switch a := s.atoms[v]; {
		case divides && a.Kind == kernel.Radical:
			law := call("power_of_root", fmt.Sprint(a.Index-1), exponent, s.radicandIsInDomain(v))
			return without(rest.Frac(), s.atom(v), s.equalTo(law, s.root(s.byBase(s.polynomial(a.Radicand), m), a.Index)))
		case divides && a.Kind == kernel.Power:
			inner, product := s.polynomial(a.Base), s.polynomial(a.Exponent.Mul(m))
			law := call("power_of_power", s.isNot0(inner), s.integer(a.Exponent), s.integer(m), s.equal(product, s.times(s.polynomial(a.Exponent), s.polynomial(m))))
			return without(rest.Frac(), s.atom(v), s.equalTo(law, s.byExponent(inner, product)))
		}
	}
	panic(obstacle{errForm})
}

// timesDenominator returns f·d, for a constant d or a factor d of the denominator, which it cancels.
func timesDenominator(f multi.Frac, d multi.Poly) multi.Frac {
	if d.IsConst() {
		return f.Mul(d.Frac())
	}
	out := f.Num().Frac()
	for _, factor := range f.Den() {
		if factor.Poly.Equal(d) {
			factor.Power--
		}
		inverse, _ := factor.Poly.Frac().Pow(-factor.Power)
		out = out.Mul(inverse)
	}
	return out
}

func (g *goal) powerSign(n *trace.Inference) signLemma {
	a, s, t := g.atoms[n.Atom], n.From[0].Signs, n.From[1].Signs
	base, exponent := g.arguments(n.Atom)
	defined := "Logic.I"
	if mayFail := s&expr.Equal != 0 && t&expr.Less != 0; mayFail && a.Kind == kernel.Power {
		defined = call("or_introl", g.isNot0(base))
	} else if mayFail {
		defined = g.need(powerIsDefined(a.Expr.Arg(0), a.Expr.Arg(1)))
	}
	return g.knownSign(g.atom(n.Atom), n.Signs, call("PowerSign", signs(s), signs(t),
		g.concludeSign(base, s, g.infer(n.From[0])), g.concludeSign(exponent, t, g.infer(n.From[1])), g.need(isInteger(a.Expr.Arg(1))), defined))
}

func (g *goal) powerGrowth(n *trace.Inference) signLemma {
	s, t := n.From[1].Signs, n.From[2].Signs
	base, exponent := g.arguments(n.Atom)
	proof := call("PowerGrowth", fmt.Sprint(small(big.NewInt(int64(n.N)))), signs(s), signs(t),
		g.concludeSign(base, expr.Greater, g.infer(n.From[0])),
		g.conclude(g.minus(base, g.number(1)), s, g.infer(n.From[1])),
		g.conclude(g.minus(exponent, g.number(int64(n.N))), t, g.infer(n.From[2])),
		g.integer(g.atoms[n.Atom].Exponent))
	return g.fromProof(g.minus(g.atom(n.Atom), g.raised(base, n.N)), n.Signs, proof)
}
