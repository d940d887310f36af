package pieces

// Group the terms of a polynomial by their power of a radical, modulo a prime p that divides
// its index. The p-th power of a group is in fewer powers of the radical. Two groups a and −b
// have the sign of aᵖ − bᵖ. Three groups a, b and c of a cube root have that of
//
//	2(a³ + b³ + c³ − 3abc) = (a + b + c)((a − b)² + (b − c)² + (c − a)²),
//
// unless they are equal.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// withRadical returns the signs of p, whose outermost radical or absolute value is r.
func (s *piece) withRadical(p multi.Poly, r multi.Var) kernel.Lemma {
	atom, parts := s.atoms[r], p.In(r)
	if least := parts[len(parts)-1].Power; least > 0 {
		rest, _ := p.Quo(r.Poly().Pow(least))
		return s.timesPower(s.sign(rest), s.ofRadical(r), least)
	}
	if atom.Kind == kernel.Absolute {
		base := s.notNegative(s.sign(atom.Base))
		opened := s.g.Compare(s.stated(r.Poly()), base, s.g.Any(multi.Poly{}), 2)
		return s.g.Add(s.sign(p.Substitute(r, base.Poly())), s.times(opened, parts[0].Coeff))
	}
	prime, groups := grouped(parts, r, atom.Index)
	sum := s.g.Any(multi.Poly{})
	var signs []kernel.Lemma
	for _, group := range groups {
		signs = append(signs, s.sign(group))
		sum = s.g.Add(sum, signs[len(signs)-1])
	}
	switch {
	case isOneSided(sum):
	case len(groups) == 2 && prime > 2:
		return s.difference(s.g.Any(groups[0]), s.g.Any(groups[1].Neg()), prime)
	case len(groups) == 2 && isOneSided(signs[0]) && isOneSided(signs[1]):
		if signs[0].Signs()&expr.Less != 0 {
			slices.Reverse(signs)
		}
		return s.difference(signs[0], s.negated(signs[1]), 2)
	case len(groups) == 3 && prime == 3:
		return s.byNorm(p, groups)
	}
	return sum
}

// ofRadical returns the signs of a radical, by those of its radicand.
func (s *piece) ofRadical(r multi.Var) kernel.Lemma {
	stated := s.stated(r.Poly())
	return s.g.Meet(stated, s.difference(stated, s.g.Any(multi.Poly{}), s.atoms[r].Index))
}

// notNegative returns l or its negative, whichever is not known to be at most 0.
func (s *piece) notNegative(l kernel.Lemma) kernel.Lemma {
	if l.Signs()&expr.Greater == 0 {
		return s.negated(l)
	}
	return l
}

// grouped returns the prime that makes the fewest groups, and those. One part has the power 0.
func grouped(parts []multi.Part, r multi.Var, index int) (best int, groups []multi.Poly) {
	stride := big.NewInt(int64(index))
	for _, part := range parts {
		stride.GCD(nil, nil, stride, big.NewInt(int64(part.Power)))
	}
	step := int(stride.Int64())
	for prime, rest := 2, index/step; rest > 1; prime++ {
		if rest%prime != 0 {
			continue
		}
		for rest%prime == 0 {
			rest /= prime
		}
		sums := make([]multi.Poly, prime)
		for _, part := range parts {
			i := part.Power / step % prime
			sums[i] = sums[i].Add(part.Coeff.Mul(r.Poly().Pow(part.Power)))
		}
		if sums = slices.DeleteFunc(sums, multi.Poly.IsZero); groups == nil || len(sums) < len(groups) {
			best, groups = prime, sums
		}
	}
	return best, groups
}

// difference returns the signs of a − b, by those of their k-th powers.
func (s *piece) difference(a, b kernel.Lemma, k int) kernel.Lemma {
	return s.g.Compare(a, b, s.sign(a.Poly().Pow(k).Sub(b.Poly().Pow(k))), k)
}

// byNorm returns the signs of p, which is the sum of the three groups of a cube root.
func (s *piece) byNorm(p multi.Poly, groups []multi.Poly) kernel.Lemma {
	squares := s.g.Any(multi.Poly{})
	var gaps []kernel.Lemma
	for i := 0; i < 3 && squares.Signs() != expr.Greater; i++ {
		gaps = append(gaps, s.difference(s.g.Any(groups[i]), s.g.Any(groups[(i+1)%3]), 3))
		squares = s.g.Add(squares, s.g.Pow(gaps[i], 2))
	}
	if squares.Signs() == expr.Equal { // p = 3a − (a − b) + (c − a)
		return s.g.Add(s.times(s.sign(groups[0]), multi.Int(3)), s.g.Add(s.negated(gaps[0]), gaps[2]))
	}
	for i := len(gaps); i < 3; i++ {
		squares = s.g.Add(squares, s.g.Pow(s.g.Any(groups[i].Sub(groups[(i+1)%3])), 2))
	}
	return s.g.Cancel(s.sign(p.Mul(squares.Poly())), squares, p)
}
