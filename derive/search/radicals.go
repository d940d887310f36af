package search

// The normal form takes radicals to be independent, and they often are not. Two
// products of radicals are proportional when their k-th powers are, by a k-th
// power: that finds √6 = √2·√3, and uv = −p/3 in Cardano's formula. Past that,
// A + B·r is compared by raising A and B·r to the index of r.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	maxProducts    = 40 // of radicals in one polynomial, that are compared in pairs
	maxCommonIndex = 60
)

// resolveAbs adds |b| = ±b to the rules, if the sign of b is known.
func (a *algebra) resolveAbs(v multi.Var) {
	defer a.restart(true)
	if a.restart(false); a.inSeveral() {
		a.budget /= 20
	}
	if b, ok := a.nonnegative(a.atoms[v].Base); ok {
		l := a.g.Compare(a.sign(v.Poly()), b, a.g.Any(multi.Poly{}), 2)
		a.opened = append(a.opened, l)
		a.addEquation(l)
	}
}

// nonnegative returns a lemma that p ≥ 0 or that −p ≥ 0. Failing that it notes
// p as worth a case split.
func (a *algebra) nonnegative(p multi.Poly) (kernel.Lemma, bool) {
	l := a.g.Any(p)
	if !a.mixed(p) {
		l = a.sign(p)
	}
	if !oneSided(l) {
		a.unclear = append(a.unclear, p)
	} else if l.Signs()&expr.Less != 0 {
		l = a.neg(l)
	}
	return l, oneSided(l)
}

// A group is the terms of a polynomial that have the same product of radicals.
type group struct{ radicals, coeff multi.Poly }

// groups splits p by the powers of the atoms that pick selects.
func groups(p multi.Poly, pick func(multi.Var) bool) []group {
	all := []group{{multi.Int(1), p}}
	for _, v := range slices.Backward(p.Vars()) {
		if !pick(v) {
			continue
		}
		var finer []group
		for _, g := range all {
			for _, part := range g.coeff.In(v) {
				finer = append(finer, group{g.radicals.Mul(v.Poly().Pow(part.Power)), part.Coeff})
			}
		}
		all = finer
	}
	return all
}

// mergeRadicals goes on from w until no two of its products of radicals are
// found to be proportional.
func (a *algebra) mergeRadicals(w rewriting) rewriting {
	radicals := func(p multi.Poly) []group { return groups(p, func(v multi.Var) bool { return a.atoms[v].Index > 0 }) }
again:
	for range maxProducts {
		all := radicals(w.to)
		if len(all) > maxProducts {
			break
		}
		if len(all) > 0 && !all[len(all)-1].radicals.IsConst() {
			all = append(all, group{radicals: multi.Int(1)})
		}
		for i, first := range all {
			for _, second := range all[i+1:] {
				p, q, zero, ok := a.proportion(first.radicals, second.radicals)
				if !ok {
					continue
				}
				if lead := a.sign(p); lead.Signs()&expr.Equal == 0 {
					w = w.then(lead, first.coeff, zero)
					continue again
				}
				if lead := a.sign(q); lead.Signs()&expr.Equal == 0 && !second.radicals.IsConst() {
					w = w.then(lead, second.coeff.Neg(), zero)
					continue again
				}
				a.unclear = append(a.unclear, p)
			}
		}
		break
	}
	return w
}

// proportion looks for p and q, and a lemma that p·m − q·n = 0.
func (a *algebra) proportion(m, n multi.Poly) (p, q multi.Poly, zero kernel.Lemma, ok bool) {
	k := 1
	for _, v := range m.Mul(n).Vars() {
		for step := k; k%a.atoms[v].Index != 0 && k <= maxCommonIndex; {
			k += step
		}
	}
	if k > maxCommonIndex || a.ctx.Err() != nil {
		return p, q, zero, false
	}
	a.spend(k)
	mk, nk := a.simplify(a.g.Reduce(m.Pow(k))), a.simplify(a.g.Reduce(n.Pow(k)))
	over, under := mk.to.Mul(nk.scale.Poly()), nk.to.Mul(mk.scale.Poly())
	if over.Len()*under.Len() > maxFactorTerms*10 || over.IsZero() || under.IsZero() {
		return p, q, zero, false
	}
	shared := multi.GCD(over, under)
	over, _ = over.Quo(shared)
	under, _ = under.Quo(shared)
	c, under := under.Primitive()
	if c.Sign() == 0 {
		return p, q, zero, false
	}
	if p, ok = ring.PerfectRoot(under, k, under.Len()+1); !ok {
		return p, q, zero, false
	}
	if q, ok = ring.PerfectRoot(over.Scale(c.Inv(c)), k, over.Len()+1); !ok {
		return p, q, zero, false
	}
	side := func(coeff, radicals multi.Poly) (multi.Poly, kernel.Lemma) {
		l := a.g.Mul(a.sign(coeff), a.sign(radicals))
		if k%2 == 0 && !oneSided(l) {
			a.unclear = append(a.unclear, coeff)
		} else if k%2 == 0 && l.Signs()&expr.Less != 0 {
			return coeff.Neg(), a.neg(l)
		}
		return coeff, l
	}
	p, left := side(p, m)
	q, right := side(q, n)
	powers := a.simplify(a.g.Reduce(left.Poly().Pow(k).Sub(right.Poly().Pow(k))))
	zero = a.g.Compare(left, right, powers.back(a.g.Any(powers.to)), k)
	return p, q, zero, zero.Signs() == expr.Equal && !zero.Poly().IsZero()
}

// byRadical signs p = A + B, where B is the part with one power of the last
// radical, by the signs of A and B and of A^k − (−B)^k.
func (a *algebra) byRadical(p multi.Poly) kernel.Lemma {
	radicals, _ := a.g.Support(p)
	if radicals == nil || p.Len() < 2 || p.Len() > maxFactorTerms || a.mixed(p) && a.op != expr.NotEqual {
		return a.g.Any(p)
	}
	if a.isForPowers(p) {
		return a.g.Any(p)
	}
	r := radicals[len(radicals)-1]
	parts, k := p.In(r), a.atoms[r].Index
	// Dividing by an assumption can bring a radical back, and each round of
	// raising doubles the digits.
	if len(parts) != 2 || k > maxCommonIndex || slices.Contains(a.raised, r) {
		return a.g.Any(p)
	}
	a.raised = append(a.raised, r)
	defer func() { a.raised = a.raised[:len(a.raised)-1] }()
	part := func(i int) kernel.Lemma {
		return a.g.Mul(a.sign(parts[i].Coeff), a.sign(r.Poly().Pow(parts[i].Power)))
	}
	left, right := part(0), part(1)
	if sum := a.g.Add(left, right); oneSided(sum) {
		return sum
	}
	if k%2 == 0 && !(oneSided(left) && oneSided(right)) {
		for i, l := range []kernel.Lemma{left, right} {
			if !oneSided(l) {
				a.unclear = append(a.unclear, parts[i].Coeff)
			}
		}
		return a.g.Any(p)
	}
	if left.Signs()&expr.Less != 0 {
		left, right = right, left
	}
	right = a.neg(right)
	return a.g.Compare(left, right, a.sign(left.Poly().Pow(k).Sub(right.Poly().Pow(k))), k)
}
