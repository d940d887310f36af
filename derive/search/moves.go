package search

import (
	"errors"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// errIdle says that a move does not apply, so the next may be tried.
var errIdle = errors.New("the move does not apply")

// move reduces the goal to other claims by the first move that applies.
func (a *algebra) move() (kernel.Fact, error) {
	if a.decided(a.g.Target()) && !slices.ContainsFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Kind >= kernel.Power }) {
		return kernel.Fact{}, a.reason()
	}
	return a.lastly(
		a.substitute, a.byMonotony, a.byNamingBase, a.byShift, a.byOrderOfValues, a.compareSums,
		a.splitPower, a.splitFew, a.reflect,
		a.closeSum, a.relateSums, a.closeProduct, a.sharpen, a.inductOnRange, a.signSums,
		a.unfoldBinomial, a.splitSign, a.splitProduct, a.byLeadingPower, a.bernoulli, a.induct,
	)
}

// wanted returns the atoms of a kind that the target still depends on.
func (a *algebra) wanted(kind kernel.AtomKind) []multi.Var {
	if !slices.ContainsFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Kind == kind }) {
		return nil
	}
	ps := []multi.Poly{a.simplify(a.g.Target()).to}
	if kind == kernel.Unsplit {
		for _, l := range a.known {
			ps = append(ps, l.Poly())
		}
	}
	radicals, leaves := a.g.Support(ps...)
	return slices.DeleteFunc(append(leaves, radicals...), func(v multi.Var) bool { return a.atoms[v].Kind != kind })
}

// ranging returns the sums and the products that the target still depends on.
func (a *algebra) ranging() []multi.Var {
	return append(a.wanted(kernel.Series), a.wanted(kernel.Product)...)
}

func (a *algebra) reason() error {
	_, leaves := a.g.Support(a.g.Target())
	switch sums, powers := a.ranging(), a.wanted(kernel.Unsplit); {
	case len(sums) > 0:
		return noProof("no closed form was found for %s", a.atoms[sums[0]].Expr)
	case len(powers) > 0:
		return noProof("the power %s could not be split by the laws of exponents", a.atoms[powers[0]].Expr)
	case a.op == expr.Equal:
		return noProof("the difference of the sides does not reduce to 0")
	case len(leaves) > 1:
		return noProof("the sign of the difference does not follow from the signs of its factors and terms")
	}
	return noProof("the sign of the difference was not found")
}

// have is the kernel's rule, unless r is an assumption already.
func (a *algebra) have(r expr.Relation) (kernel.Fact, error) {
	if slices.ContainsFunc(a.g.Claim().Assume, r.Equal) {
		return kernel.Fact{}, errIdle
	}
	return a.g.Have(r, a.prove)
}

// substitute solves a known equation for a variable that stands inside an atom,
// where rewriting cannot reach it.
func (a *algebra) substitute() (kernel.Fact, error) {
	for _, l := range a.known {
		p := l.Poly()
		if l.Signs() != expr.Equal || slices.ContainsFunc(p.Vars(), a.compound) {
			continue
		}
		for _, v := range slices.Backward(p.Vars()) {
			name := a.atoms[v].Expr.Name()
			lead, rest := p.Coeff(v, 1), p.Coeff(v, 0).Neg()
			inside := slices.ContainsFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Kind > kernel.Integer && atom.Expr.Has(name) })
			if !inside || p.Degree(v) != 1 || a.strictSign(lead)&expr.Equal != 0 {
				continue
			}
			inverse, _ := lead.Frac().Pow(-1)
			value := rest.Frac().Mul(inverse)
			if q, ok := value.Poly(); a.atoms[v].Kind == kernel.Integer && !(ok && a.integral(q)) {
				continue
			}
			if fact, err := a.have(expr.Relation{Left: a.atoms[v].Expr, Op: expr.Equal, Right: fraction(a.g, value)}); err != errIdle {
				return fact, err
			}
		}
	}
	return kernel.Fact{}, errIdle
}

func (a *algebra) compound(v multi.Var) bool { return a.atoms[v].Kind > kernel.Integer }

func (a *algebra) integral(p multi.Poly) bool {
	return p.IsIntegral() && !slices.ContainsFunc(p.Vars(), func(v multi.Var) bool { return a.atoms[v].Kind != kernel.Integer })
}

// splitPower works towards the nonzero base that the laws of exponents need.
func (a *algebra) splitPower() (kernel.Fact, error) {
	for _, v := range a.wanted(kernel.Unsplit) {
		atom := a.atoms[v]
		if !atom.Base.IsZero() {
			if fact, err := a.stateNonzero(atom.Base); err != errIdle {
				return fact, err
			}
		} else if a.strictSign(atom.Exponent)&expr.Equal != 0 && !a.assumed(atom.Exponent) {
			return a.g.Cases(atom.Exponent, expr.Equal, multi.Poly{}, a.prove)
		}
	}
	return kernel.Fact{}, errIdle
}

// assumed reports whether p = 0 is known, so that a split on it would repeat.
func (a *algebra) assumed(p multi.Poly) bool { return a.simplify(p).to.IsZero() }

// stateNonzero puts p ≠ 0 among the assumptions, with its sign if it has one.
func (a *algebra) stateNonzero(p multi.Poly) (kernel.Fact, error) {
	if fact, err := a.exclude(p); err != errIdle {
		return fact, err
	}
	if signs := a.strictSign(p); signs&expr.Equal == 0 && signs != 0 {
		return a.have(expr.Relation{Left: a.g.Expr(p), Op: signs})
	}
	return kernel.Fact{}, errIdle
}

// exclude deals with the zeros of a factor of p: by continuity if it can, and
// otherwise as a case of their own.
func (a *algebra) exclude(p multi.Poly) (kernel.Fact, error) {
	for _, f := range a.factors(p) {
		if a.strictSign(f.Poly)&expr.Equal == 0 || a.assumed(f.Poly) {
			continue
		}
		for _, x := range f.Poly.Vars() {
			fact, err := a.g.Continuity(x, f.Poly, a.prove)
			dropped := slices.ContainsFunc(a.g.Claim().Assume, func(r expr.Relation) bool {
				return r.Op&expr.Equal != 0 && r.Op != expr.AnySign && r.Difference().Has(a.atoms[x].Expr.Name())
			})
			if err == nil || !dropped && !errors.Is(err, kernel.ErrRefused) {
				return fact, err
			}
		}
		return a.g.Cases(f.Poly, expr.NotEqual, multi.Poly{}, a.prove)
	}
	return kernel.Fact{}, errIdle
}

// splitSign splits on a sign that would remove an absolute value, a radical or
// a power of −1.
func (a *algebra) splitSign() (kernel.Fact, error) {
	var candidates []multi.Poly
	for _, v := range a.wanted(kernel.Absolute) {
		candidates = append(candidates, a.atoms[v].Base)
	}
	for _, p := range append(candidates, a.unclear...) {
		for _, f := range a.factors(p) {
			if f.Power%2 == 1 && a.strictSign(f.Poly)&expr.NotEqual == expr.NotEqual {
				return a.g.Cases(f.Poly, expr.GreaterEqual, multi.Poly{}, a.prove)
			}
		}
	}
	for _, v := range a.wanted(kernel.Power) {
		if !a.atoms[v].Base.Equal(multi.Int(-1)) {
			continue
		}
		for _, value := range []int64{1, -1} { // once one is excluded, the other is stated
			if p := v.Poly().Sub(multi.Int(value)); a.strictSign(p)&expr.Equal != 0 && !a.assumed(p) {
				return a.g.Cases(v.Poly(), expr.Equal, multi.Int(value), a.prove)
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// splitProduct splits on which factor of a known equation is 0.
func (a *algebra) splitProduct() (kernel.Fact, error) {
	for _, r := range a.rules {
		factors := a.factors(r.zero.Poly())
		if len(factors) > 1 && !slices.ContainsFunc(factors, func(f multi.Factor) bool {
			return a.assumed(f.Poly) || a.strictSign(f.Poly)&expr.Equal == 0
		}) {
			return a.g.Cases(factors[0].Poly, expr.Equal, multi.Poly{}, a.prove)
		}
	}
	return kernel.Fact{}, errIdle
}
