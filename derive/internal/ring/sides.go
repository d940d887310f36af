package ring

// A product is written with the powers of each base joined, as in xⁿ⁺¹, and with
// roots of the same index under one sign, as in √(6x).

import (
	"cmp"
	"maps"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A raised is a base with all its exponents added up.
type raised struct {
	base     multi.Poly
	number   *big.Rat
	symbolic multi.Poly

	onlyBelow bool // a root of it stands below the line, and is to stay there
}

// sides returns the number of p, and its factors above and below the line.
func (r *Ring) sides(p Product) (c *big.Rat, above, below []expr.Expr) {
	c = new(big.Rat).Set(p.Content)
	var sides [2][]expr.Expr
	var radicands [2]map[int][]multi.Factor // by index
	for _, f := range r.gathered(p, c) {
		side := 0
		if f.symbolic.Len() > 0 {
			exponent := f.symbolic.Add(multi.Const(f.number))
			if !slices.ContainsFunc(r.terms(f.symbolic), func(t term) bool { return t.c.Sign() > 0 }) {
				side, exponent = 1, exponent.Neg()
			}
			sides[side] = append(sides[side], expr.Pow(r.base(f.base), r.Polynomial(exponent)))
			continue
		}
		k := int(f.number.Denom().Int64())
		whole, left := floorDiv(int(f.number.Num().Int64()), k)
		if f.onlyBelow {
			side, left = 1, -int(f.number.Num().Int64())%k
			whole = int(f.number.Num().Int64()) / k
		}
		if asPower := k > 3 && left > 1 || r.Exponents && r.hasLetter(f.base); left > 0 && asPower {
			exponent := big.NewRat(int64(left), int64(k))
			if whole != 0 && whole < 0 == f.onlyBelow {
				exponent, whole = new(big.Rat).Abs(f.number), 0
			}
			sides[side], left = append(sides[side], expr.Pow(r.base(f.base), expr.Num(exponent))), 0
		}
		if whole > 0 {
			sides[0] = append(sides[0], Raised(r.base(f.base), whole))
		} else if whole < 0 {
			sides[1] = append(sides[1], Raised(r.base(f.base), -whole))
		}
		if left > 0 {
			if radicands[side] == nil {
				radicands[side] = map[int][]multi.Factor{}
			}
			radicands[side][k] = append(radicands[side][k], multi.Factor{Poly: f.base, Power: left})
		}
	}
	for side, byIndex := range radicands {
		for _, k := range slices.Sorted(maps.Keys(byIndex)) {
			if radical := expr.Root(r.radicand(byIndex[k]), k); len(radical.Variables()) == 0 {
				sides[side] = slices.Insert(sides[side], 0, radical)
			} else {
				sides[side] = append(sides[side], radical)
			}
		}
	}
	return c, sides[0], sides[1]
}

// Raised writes base^n for n ≥ 1.
func Raised(base expr.Expr, n int) expr.Expr {
	if n == 1 {
		return base
	}
	return expr.Pow(base, expr.Int(int64(n)))
}

func (r *Ring) base(p multi.Poly) expr.Expr {
	switch a, ok := r.lone(p); {
	case ok && a.kind == absolute:
		return expr.Abs(r.Polynomial(a.base))
	case ok && (a.kind == letter || a.kind == opaque):
		return a.formula
	}
	return r.Polynomial(p)
}

// radicand writes a product multiplied out, unless its factors are shorter.
func (r *Ring) radicand(factors []multi.Factor) expr.Expr {
	p := Product{Content: big.NewRat(1, 1)}
	for _, f := range factors {
		if value, isNumber := f.Poly.Pow(f.Power).Rat(); isNumber {
			p.Content.Mul(p.Content, value)
		} else {
			p = p.Times(f.Poly, f.Power)
		}
	}
	inFactors := r.Product(p)
	if slices.ContainsFunc(factors, func(f multi.Factor) bool { return f.Power > 1 }) {
		return inFactors
	}
	expanded := r.Polynomial(r.reduced(multi.Product(factors)))
	if 2*len(inFactors.String()) < len(expanded.String()) {
		return inFactors
	}
	return expanded
}

// gathered returns the bases of p in the order in which they are written. Whole
// powers of numbers go into c, or come out of it to join a symbolic power.
func (r *Ring) gathered(p Product, c *big.Rat) (all []raised) {
	for _, f := range p.Factors {
		next := raised{base: f.Poly, number: big.NewRat(int64(f.Power), 1)}
		if a, ok := r.lone(f.Poly); ok && a.kind == root {
			next = raised{base: a.base, number: big.NewRat(int64(f.Power), int64(a.index)), onlyBelow: f.Power < 0}
		} else if ok && a.kind == power {
			next = raised{base: a.base, number: new(big.Rat), symbolic: a.exponent.Mul(multi.Int(int64(f.Power)))}
		}
		if i := slices.IndexFunc(all, func(g raised) bool { return g.base.Equal(next.base) }); i >= 0 {
			g := &all[i]
			g.symbolic = g.symbolic.Add(next.symbolic)
			g.onlyBelow = g.number.Add(g.number, next.number).Sign() < 0 && (g.onlyBelow || next.onlyBelow)
		} else {
			all = append(all, next)
		}
	}
	all = r.joinNumbers(all, c)
	slices.SortStableFunc(all, r.compareBases)
	return all
}

// joinNumbers writes 2²ⁿ·3ⁿ as 12ⁿ, and 2·2ⁿ as 2ⁿ⁺¹.
func (r *Ring) joinNumbers(all []raised, c *big.Rat) (joined []raised) {
	for _, f := range all {
		value, isNumber := f.base.Rat()
		if !isNumber {
			joined = append(joined, f)
			continue
		}
		if f.symbolic.Len() == 0 {
			whole := new(big.Int).Quo(f.number.Num(), f.number.Denom())
			power, _ := multi.Const(value).Frac().Pow(int(whole.Int64()))
			value, _ = Rational(power)
			c.Mul(c, value)
			f.number.Sub(f.number, new(big.Rat).SetInt(whole))
			joined = append(joined, f)
			continue
		}
		if times, _ := f.symbolic.Primitive(); f.number.Sign() == 0 && int(new(big.Int).Abs(times.Num()).Int64())*value.Num().BitLen() <= 32 {
			f.base, f.symbolic = f.base.Pow(int(times.Abs(times).Num().Int64())), f.symbolic.Scale(times.Inv(times))
		}
		sameExponent := func(g raised) bool {
			return g.base.IsConst() && g.symbolic.Equal(f.symbolic) && g.number.Cmp(f.number) == 0
		}
		if i := slices.IndexFunc(joined, sameExponent); i >= 0 {
			joined[i].base = joined[i].base.Mul(f.base)
		} else {
			joined = append(joined, f)
		}
	}
	for _, f := range joined {
		value, isNumber := f.base.Rat()
		if !isNumber || f.symbolic.Len() == 0 || value.Num().BitLen() < 2 || c.Sign() == 0 {
			continue
		}
		for new(big.Int).Rem(c.Num(), value.Num()).Sign() == 0 {
			c.Quo(c, value)
			f.number.Add(f.number, big.NewRat(1, 1))
		}
		for new(big.Int).Rem(c.Denom(), value.Num()).Sign() == 0 {
			c.Mul(c, value)
			f.number.Sub(f.number, big.NewRat(1, 1))
		}
	}
	return joined
}

// compareBases puts parameters before unknowns, and letters before all else: 2sx|y|(x + 1).
func (r *Ring) compareBases(f, g raised) int {
	group := func(f raised) (int, string) {
		a, isAtom := r.lone(f.base)
		if _, isUnknown := r.rank(a.formula.Name()); isAtom && a.kind == letter && isUnknown {
			return 1, a.formula.Name()
		} else if isAtom && a.kind == letter {
			return 0, a.formula.Name()
		}
		return 2, ""
	}
	i, a := group(f)
	j, b := group(g)
	return cmp.Or(i-j, alphabetically(a, b))
}
