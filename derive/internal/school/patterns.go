package school

// The patterns of a few terms. A and B stand for terms.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

func coefficient(term multi.Poly) *big.Rat {
	c, _ := term.Primitive()
	return c
}

// raised writes a polynomial to a power, with its sign in front if that is odd.
func (f factorer) raised(p multi.Poly, n int) expr.Expr {
	size, negative := unsigned(f.Polynomial(p))
	return signed(power(size, n), negative && n%2 == 1)
}

func (f factorer) commonFactor(p multi.Poly) (split, bool) {
	s := splitInto()
	s.Content, p = f.Primitive(p)
	_, factors := p.Split()
	rest := p
	for _, factor := range factors {
		if factor.Poly.Len() == 1 {
			s.Product = s.Times(factor.Poly, factor.Power)
			rest, _ = rest.Quo(factor.Poly.Pow(factor.Power))
		}
	}
	common := f.Product(s.Product)
	sign, rest := f.Primitive(rest)
	if s.Content.Mul(s.Content, sign); !rest.IsConst() {
		s.Product = s.Times(rest, 1)
	}
	return s.by(CommonFactor, common), !common.Equal(expr.Int(1))
}

func (f factorer) squares(p multi.Poly) (split, bool) {
	if p.Len() != 2 {
		return split{}, false
	}
	terms := p.Terms()
	if coefficient(terms[0]).Sign() < 0 {
		slices.Reverse(terms)
	}
	a, aSquare := ring.TermRoot(terms[0], 2)
	b, bSquare := ring.TermRoot(terms[1].Neg(), 2)
	return f.squareLessSquare(a, b, AsSquares), aSquare && bSquare
}

// squareLessSquare splits a² − b², which a rule has brought into sight.
func (f factorer) squareLessSquare(a, b multi.Poly, rule Rule) split {
	return splitInto(a.Sub(b), a.Add(b)).via(rule, expr.Sub(f.raised(a, 2), f.raised(b, 2))).by(Squares)
}

// oddPowers splits Aⁿ ± Bⁿ for a small odd prime n.
func (f factorer) oddPowers(p multi.Poly) (split, bool) {
	if p.Len() != 2 {
		return split{}, false
	}
	terms := f.Terms(p)
	for _, n := range []int{3, 5, 7, 11, 13} {
		a, aPower := ring.TermRoot(terms[0], n)
		b, bPower := ring.TermRoot(terms[1], n)
		if !aPower || !bPower {
			continue
		}
		rest, _ := p.Quo(a.Add(b))
		rule, shown := OddPowers, expr.Add(f.raised(a, n), f.raised(b, n))
		if n == 3 {
			rule = map[bool]Rule{true: SumOfCubes, false: DiffOfCubes}[coefficient(b).Sign() > 0]
		}
		parts := []expr.Expr{shown, f.Polynomial(a.Add(b))}
		return splitInto(a.Add(b), rest).via(AsPowers, shown).by(rule, parts...), true
	}
	return split{}, false
}

// perfectPower finds (A ± B)ⁿ from its first and last terms.
func (f factorer) perfectPower(p multi.Poly) (split, bool) {
	terms, n := p.Terms(), p.Len()-1
	if n < 2 || n > highestBinomial {
		return split{}, false
	}
	if coefficient(terms[0]).Sign() < 0 && n%2 == 0 {
		return split{}, false
	}
	a, aPower := ring.TermRoot(terms[0], n)
	b, bPower := ring.TermRoot(terms[n], n)
	for _, base := range []multi.Poly{a.Add(b), a.Sub(b)} {
		if !aPower || !bPower || !base.Pow(n).Equal(p) {
			continue
		}
		_, base = f.Primitive(base)
		s, x := splitInto(), expander{f.Ring}
		s.Product = s.Times(base, n)
		model := ring.Raised(expr.Add(expr.Var("A"), signed(expr.Var("B"), coefficient(f.Terms(base)[1]).Sign() < 0)), n)
		if shown, ok := x.square(f.raised(base, n)); ok {
			return s.via(AsExpansion, shown, model).by(PerfectSquare), true
		}
		shown, _ := x.binomial(f.raised(base, n))
		return s.via(AsExpansion, shown, model).by(PerfectPower), true
	}
	return split{}, false
}

// squareOfThree finds (A + B + C)².
func (f factorer) squareOfThree(p multi.Poly) (split, bool) {
	if p.Len() != 6 {
		return split{}, false
	}
	root, ok := f.squareRoot(p)
	if !ok || root.Len() != 3 {
		return split{}, false
	}
	shown, _ := expander{f.Ring}.square(f.raised(root, 2))
	model := ring.Raised(expr.Add(expr.Var("A"), expr.Var("B"), expr.Var("C")), 2)
	return splitInto(root, root).via(AsExpansion, shown, model).by(PerfectSquare), true
}

// trinomial splits aU² + bUV + cV² by two numbers whose sum is b and whose product is ac.
func (f factorer) trinomial(p multi.Poly) (split, bool) {
	if p.Len() != 3 {
		return split{}, false
	}
	terms := p.Terms() // in which the middle one is in the middle
	if !terms[0].Equal(f.Terms(p)[0]) {
		terms[0], terms[2] = terms[2], terms[0]
	}
	a, uu := terms[0].Primitive()
	b, uv := terms[1].Primitive()
	c, vv := terms[2].Primitive()
	u, uSquare := ring.TermRoot(uu, 2)
	v, vSquare := ring.TermRoot(vv, 2)
	ac := new(big.Rat).Mul(a, c)
	root, rational := ring.RationalRoot(new(big.Rat).Sub(new(big.Rat).Mul(b, b), new(big.Rat).Mul(ac, big.NewRat(4, 1))), 2)
	if !uSquare || !vSquare || !u.Mul(v).Equal(uv) || !rational {
		return split{}, false
	}
	m := new(big.Rat).Quo(new(big.Rat).Sub(b, root), big.NewRat(2, 1))
	n := new(big.Rat).Sub(b, m)
	numbers := []expr.Expr{expr.Num(m), expr.Num(n), expr.Num(b), expr.Num(ac)}
	_, first := f.Primitive(u.Scale(a).Add(v.Scale(m)))
	second, _ := p.Quo(first)
	s := splitInto(first, second)
	if letter := f.Polynomial(u); letter.Kind() != expr.KindVariable && v.IsConst() {
		s = s.via(Disguise, expr.Add(expr.Term(a, expr.Pow(letter, expr.Int(2))), expr.Term(b, letter), expr.Num(c)), letter)
	}
	if a.Cmp(big.NewRat(1, 1)) == 0 {
		return s.by(Trinomial, numbers...), true
	}
	groups := [2]multi.Poly{terms[0].Add(uv.Scale(m)), uv.Scale(n).Add(terms[2])}
	s = s.via(SplitMiddle, expr.Add(f.Polynomial(terms[0]), f.Polynomial(uv.Scale(m)), f.Polynomial(uv.Scale(n)), f.Polynomial(terms[2])), numbers...)
	return s.via(FactorGroups, f.withFactor(groups, first)).by(CommonFactor, f.Polynomial(first)), true
}

// completeSquare splits A² + B² + (perhaps a multiple of AB) that falls short of
// (A ± B)² by a square, as a⁴ + 4b⁴ does.
func (f factorer) completeSquare(p multi.Poly) (split, bool) {
	if p.Len() > 3 {
		return split{}, false
	}
	terms := p.Terms()
	a, aSquare := ring.TermRoot(terms[0], 2)
	b, bSquare := ring.TermRoot(terms[len(terms)-1], 2)
	for _, base := range []multi.Poly{a.Add(b), a.Sub(b)} {
		gap := base.Pow(2).Sub(p)
		if c, ok := ring.TermRoot(gap, 2); aSquare && bSquare && gap.Len() == 1 && ok {
			_, base = f.Primitive(base)
			s := f.squareLessSquare(base, c, PerfectSquare)
			s.moves = append([]Move{{Rule: CompleteSquare, To: expr.Sub(f.Polynomial(base.Pow(2)), f.Polynomial(gap)), Parts: []expr.Expr{f.Polynomial(gap)}}}, s.moves...)
			return s, true
		}
	}
	return split{}, false
}

// threeCubes splits A³ + B³ + C³ − 3ABC. In one letter, a root is easier to see.
func (f factorer) threeCubes(p multi.Poly) (split, bool) {
	if p.Len() != 4 || len(p.Vars()) < 2 {
		return split{}, false
	}
	terms := f.Terms(p)
	for mixed := range terms {
		var sum multi.Poly
		var shown, roots []expr.Expr
		triple := multi.Int(-3)
		for i, term := range terms {
			if root, ok := ring.TermRoot(term, 3); ok && i != mixed {
				sum, triple = sum.Add(root), triple.Mul(root)
				shown, roots = append(shown, ring.Raised(f.Polynomial(root), 3)), append(roots, f.Polynomial(root))
			}
		}
		if len(roots) == 3 && triple.Equal(terms[mixed]) {
			rest, _ := p.Quo(sum)
			return splitInto(sum, rest).via(AsPowers, expr.Add(append(shown, expr.Term(big.NewRat(-3, 1), roots...))...)).by(ThreeCubes), true
		}
	}
	return split{}, false
}

// inOneLetter splits a quadratic in one of several letters whose discriminant is a square.
func (f factorer) inOneLetter(p multi.Poly) (split, bool) {
	for _, v := range f.Atoms(p) {
		if p.Degree(v) != 2 || len(p.Vars()) < 2 {
			continue
		}
		a, b := p.Coeff(v, 2), p.Coeff(v, 1)
		root, ok := f.squareRoot(b.Pow(2).Sub(a.Mul(p.Coeff(v, 0)).Mul(multi.Int(4))))
		if !ok {
			continue
		}
		s, rest := splitInto(), p
		for _, top := range []multi.Poly{b.Sub(root), b.Add(root)} {
			_, factor := f.Primitive(f.Quo(top.Frac(), a.Add(a).Frac()).Add(v.Poly().Frac()).Num())
			rest, _ = rest.Quo(factor)
			s.Product = s.Times(factor, 1)
		}
		if s.Content, rest = f.Primitive(rest); !rest.IsConst() {
			s.Factors = append([]multi.Factor{{Poly: rest, Power: 1}}, s.Factors...)
		}
		letter := f.Polynomial(v.Poly())
		return s.via(InOneLetter, f.In(p.Frac(), v), letter).by(Discriminant, f.Polynomial(root), letter), true
	}
	return split{}, false
}

// squareRoot returns the square root of p whose first term is positive, if it has one.
func (f factorer) squareRoot(p multi.Poly) (multi.Poly, bool) {
	root, ok := ring.PerfectRoot(p, 2, mostTerms)
	if c, _ := f.Primitive(root); c.Sign() < 0 {
		root = root.Neg()
	}
	return root, ok
}
