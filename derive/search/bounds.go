package search

// For an atom v between bounds, L = v − low ≥ 0 and U = high − v ≥ 0, write
//
//	p = Σ tⱼ·Lʲ                      (Taylor), or
//	(L + U)ᵈ·p = Σ cⱼ·Lʲ·Uᵈ⁻ʲ        (Bernstein).
//
// The coefficients lack v, and if they share a sign then p has it.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	maxBoundDegree = 60
	maxKnown       = 24 // past which no more is inferred from bounds
)

// bounds returns the known lemmas of the forms v − low ≥ 0 and high − v ≥ 0.
func (a *algebra) bounds(v multi.Var) (lower, upper []kernel.Lemma) {
	for _, l := range a.known {
		lead, constant := l.Poly().Coeff(v, 1).Rat()
		if l.Poly().Degree(v) != 1 || !constant || !oneSided(l) || l.Signs() == expr.Equal {
			continue
		}
		if l = a.times(l, multi.Const(lead.Inv(lead))); l.Signs()&expr.Less == 0 {
			lower = append(lower, l)
		} else {
			upper = append(upper, a.neg(l))
		}
	}
	return lower, upper
}

// infer learns that each lower bound of a variable is below each upper one, and
// how a power of a positive base compares with its first value.
func (a *algebra) infer() {
	for i, atom := range a.atoms {
		if v := multi.Var(i); atom.Kind <= kernel.Integer {
			lower, upper := a.bounds(v)
			for _, l := range lower {
				for _, u := range upper {
					if len(a.known) < maxKnown {
						a.learn(a.g.Add(l, u))
					}
				}
			}
		}
	}
	for i, atom := range a.atoms {
		if atom.Kind != kernel.Power || len(atom.Exponent.Vars()) != 1 {
			continue
		}
		a.restart(true)
		if first, _, ok := a.bound(atom.Exponent.Vars()[0]); ok && first.Sign() >= 0 && first.Num().BitLen() < 6 {
			k := first.Num().Int64()
			a.learn(a.g.PowerGrowth(multi.Var(i), int(k), a.sign(atom.Base), a.sign(atom.Base.Sub(multi.Int(1))), a.sign(atom.Exponent.Sub(multi.Int(k)))))
		}
	}
	a.inferred = true
}

func (a *algebra) byBounds(p multi.Poly) kernel.Lemma {
	l := a.g.Any(p)
	if !a.inferred || p.Len() > maxFactorTerms || a.mixed(p) {
		return l
	}
	for _, v := range slices.Backward(p.Vars()) {
		if a.atoms[v].Index > 0 || a.underRadical(v) || p.Degree(v) > maxBoundDegree {
			continue
		}
		lower, upper := a.bounds(v)
		for _, bound := range slices.Concat(lower, upper) {
			if a.settled(l) || a.exhausted() {
				return l
			}
			taylor := expandIn(p, v, bound.Poly())
			l = a.g.Meet(l, a.combination(taylor, bound, a.g.Any(multi.Int(1))))
			for _, u := range upper {
				if width := a.g.Add(bound, u); width.Poly().Degree(v) == 0 && !a.settled(l) {
					sum := a.combination(bernstein(taylor, width.Poly()), bound, u)
					l = a.g.Meet(l, a.g.Cancel(sum, a.g.Pow(a.g.Meet(width, a.sign(width.Poly())), len(taylor)-1), p))
				}
			}
		}
	}
	return l
}

// expandIn returns the coefficients of p in rising powers of h, which is ±v + c.
func expandIn(p multi.Poly, v multi.Var, h multi.Poly) []multi.Poly {
	shifted := p.Substitute(v, v.Poly().Sub(h.Coeff(v, 0)).Mul(h.Coeff(v, 1)))
	coeffs := make([]multi.Poly, p.Degree(v)+1)
	for j := range coeffs {
		coeffs[j] = shifted.Coeff(v, j)
	}
	return coeffs
}

func bernstein(taylor []multi.Poly, width multi.Poly) []multi.Poly {
	d, coeffs := len(taylor)-1, make([]multi.Poly, len(taylor))
	for j, t := range taylor {
		t = t.Mul(width.Pow(j))
		for k := j; k <= d; k++ {
			coeffs[k] = coeffs[k].Add(t.Scale(new(big.Rat).SetInt(new(big.Int).Binomial(int64(d-j), int64(k-j)))))
		}
	}
	return coeffs
}

// combination signs Σ coeffs[j]·lʲ·uᵈ⁻ʲ.
func (a *algebra) combination(coeffs []multi.Poly, l, u kernel.Lemma) kernel.Lemma {
	sum := a.g.Any(multi.Poly{})
	if slices.ContainsFunc(coeffs, a.mixed) {
		return sum
	}
	for j, c := range coeffs {
		term := a.sign(c)
		if j > 0 {
			term = a.g.Mul(term, a.g.Pow(l, j))
		}
		if j < len(coeffs)-1 {
			term = a.g.Mul(term, a.g.Pow(u, len(coeffs)-1-j))
		}
		if sum = a.g.Add(sum, term); sum.Signs() == expr.AnySign {
			break
		}
	}
	return sum
}

// byMovingBound signs p = av + b from a bound h = cv + d on the real variable v whose c
// depends on integers, as that of v ≥ (n − 1)/n does: cp = ah + (bc − ad).
func (a *algebra) byMovingBound(p multi.Poly) kernel.Lemma {
	l := a.g.Any(p)
	if a.divisions >= maxDivisions || !slices.ContainsFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Kind == kernel.Integer }) {
		return l
	}
	a.divisions++
	defer func() { a.divisions-- }()
	isScale := func(c multi.Poly) bool {
		return !slices.ContainsFunc(c.Vars(), func(v multi.Var) bool { return !a.isOfIntegers(v) })
	}
	for _, v := range p.Vars() {
		if a.atoms[v].Kind != kernel.Real || p.Degree(v) != 1 || !isScale(p.Coeff(v, 1)) {
			continue
		}
		for _, h := range a.known {
			c := h.Poly().Coeff(v, 1)
			if !oneSided(h) || h.Poly().Degree(v) != 1 || c.IsConst() || !isScale(c) || a.settled(l) || a.exhausted() {
				continue
			}
			used := a.g.Mul(a.sign(p.Coeff(v, 1)), h)
			l = a.g.Meet(l, a.g.Cancel(a.g.Add(used, a.sign(c.Mul(p).Sub(used.Poly()))), a.sign(c), p))
		}
	}
	return l
}

// isOfIntegers reports whether the atom v depends on no real variable.
func (a *algebra) isOfIntegers(v multi.Var) bool {
	return !slices.ContainsFunc(a.atoms, func(atom kernel.Atom) bool {
		return atom.Kind == kernel.Real && a.atoms[v].Expr.Has(atom.Expr.Name())
	})
}
