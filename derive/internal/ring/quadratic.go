package ring

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Surd is Centre + Half·√Radicand. A root of a linear or a quadratic polynomial is one.
type Surd struct {
	Centre, Half, Radicand multi.Frac
}

// Discriminant returns b² − 4ac, for p = ax² + bx + c.
func (r *Ring) Discriminant(p multi.Poly, x multi.Var) multi.Poly {
	return r.reduced(p.Coeff(x, 1).Pow(2).Sub(multi.Int(4).Mul(p.Coeff(x, 2)).Mul(p.Coeff(x, 0))))
}

// Centre returns the mean of the roots of p, which has x. That is the root of a linear
// p, and of a quadratic whose discriminant is 0.
func (r *Ring) Centre(p multi.Poly, x multi.Var) Surd {
	n := p.Degree(x)
	return Surd{Centre: r.Ratio(p.Coeff(x, n-1).Neg(), p.Coeff(x, n).Mul(multi.Int(int64(n))))}
}

// Ratio returns p/q in lowest terms. Unlike [Ring.Quo], it leaves radicals below the line.
func (r *Ring) Ratio(p, q multi.Poly) multi.Frac {
	return r.Lowest(Over(p, []multi.Factor{{Poly: q, Power: 1}}))
}

// QuadraticRoots returns the two roots of p = ax² + bx + c, where its discriminant is
// positive. Squares come out of the radical without their absolute values, as both
// signs are taken.
func (r *Ring) QuadraticRoots(p multi.Poly, x multi.Var) [2]Surd {
	d := r.Grouped(r.Discriminant(p, x).Frac())
	outside, inside := one, multi.Int(int64(d.Content.Sign()))
	for _, f := range slices.Concat(r.primesOf(d.Content), d.Factors) {
		half, left := floorDiv(f.Power, 2)
		power, _ := f.Poly.Frac().Pow(half)
		outside, inside = outside.Mul(power), inside.Mul(f.Poly.Pow(left))
	}
	half := r.Lowest(outside.Mul(Over(one.Num(), []multi.Factor{{Poly: p.Coeff(x, 2).Mul(multi.Int(2)), Power: 1}})))
	if r.Grouped(half).Content.Sign() < 0 {
		half = half.Neg()
	}
	centre, radicand := r.Centre(p, x).Centre, r.reduced(inside).Frac()
	if centre.Num().IsZero() && r.isOverLetters(half) { // ±√(A/π) reads better than ±√(Aπ)/π
		if square := r.Lowest(half.Mul(half).Mul(radicand)); !r.hasSquare(square) {
			half, radicand = one, square
		}
	}
	return [2]Surd{{centre, half.Neg(), radicand}, {centre, half, radicand}}
}

// Surd writes s over one denominator, with its radical last, as the quadratic formula has it.
func (r *Ring) Surd(s Surd) expr.Expr {
	radical := expr.Root(r.Coefficient(s.Radicand), 2)
	if k, isNumber := Rational(s.Radicand); !r.varies(s.Radicand) && !r.varies(s.Centre) && !r.varies(s.Half) {
		return r.Fraction(r.Simplest(s.Centre.Add(s.Half.Mul(r.Read(radical)))))
	} else if isNumber && k.Num().BitLen() <= 1 && k.IsInt() { // 0 or 1
		return r.Fraction(r.Lowest(s.Centre.Add(s.Half.Mul(s.Radicand))))
	}
	// The radical is made an atom that is not looked into, so that it stays as it is.
	atom := r.Whole(radical)
	f := r.Lowest(s.Centre.Add(s.Half.Mul(atom.Frac())))
	below := r.Grouped(f.WithNum(one.Num()))
	content, _ := f.Num().Scale(below.Content).Primitive()
	above := f.Num().Scale(below.Content).Scale(new(big.Rat).SetInt(content.Denom()))
	v := atom.Vars()[0]
	last := r.Grouped(above.Coeff(v, 1).Frac())
	line := expr.Term(last.Content, append(r.powers(last.Factors), radical)...)
	if rest := above.Coeff(v, 0); !rest.IsZero() {
		line = expr.Add(append(tree.Terms(r.Polynomial(rest)), line)...)
	}
	under := expr.Term(new(big.Rat).SetInt(content.Denom()), r.powers(below.Factors)...)
	switch {
	case under.Equal(expr.Int(1)):
		return line
	case line.Kind() == expr.KindNeg:
		return expr.Neg(expr.Div(line.Arg(0), under))
	}
	return expr.Div(line, under)
}

func (r *Ring) varies(f multi.Frac) bool { return r.hasLetter(f.Num()) || r.isOverLetters(f) }

// isOverLetters reports whether the denominator of f varies.
func (r *Ring) isOverLetters(f multi.Frac) bool {
	return slices.ContainsFunc(f.Den(), func(d multi.Factor) bool { return r.hasLetter(d.Poly) })
}

func (r *Ring) hasSquare(f multi.Frac) bool {
	return slices.ContainsFunc(r.Grouped(f).Factors, func(g multi.Factor) bool { return g.Power*g.Power > 1 })
}

// powers writes factors, those from below the line as if they stood above it.
func (r *Ring) powers(factors []multi.Factor) (all []expr.Expr) {
	for _, f := range factors {
		all = append(all, Raised(r.Polynomial(f.Poly), max(f.Power, -f.Power)))
	}
	return all
}
