package ring

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Polynomial writes p out. Of two terms, or of numbers, a positive one comes first: 1 − x².
func (r *Ring) Polynomial(p multi.Poly) expr.Expr { return r.Termwise(p.Frac()) }

// Termwise writes f as a sum with its denominator in each term: x + 2 + 1/x.
func (r *Ring) Termwise(f multi.Frac) expr.Expr {
	r.Fail(f.Num().Err())
	var terms []expr.Expr
	vars := r.Atoms(f.Num())
	for _, t := range r.termsIn(f.Num(), vars) {
		p := Product{Content: t.c}
		for i, e := range t.exponents {
			if e > 0 {
				p.Factors = append(p.Factors, multi.Factor{Poly: vars[i].Poly(), Power: e})
			}
		}
		for _, d := range f.Den() {
			p = p.Times(d.Poly, -d.Power)
		}
		terms = append(terms, r.Product(p))
	}
	if r.Rising {
		slices.Reverse(terms)
	} else if first := slices.IndexFunc(terms, func(e expr.Expr) bool { return e.Kind() != expr.KindNeg }); first > 0 && (len(terms) == 2 || !r.hasLetter(f.Num())) {
		terms = slices.Concat(terms[first:], terms[:first])
	}
	return expr.Add(terms...)
}

// Product writes p. Its number is a factor in front, unless there is a line to put it in.
func (r *Ring) Product(p Product) expr.Expr {
	c, above, below := r.sides(p)
	if below == nil {
		return expr.Term(c, above...)
	}
	return Quotient(c, above, below)
}

// Quotient writes c times some factors over others, with whole numbers above and
// below the line, and the sign in front.
func Quotient(c *big.Rat, above, below []expr.Expr) expr.Expr {
	if len(below) == 0 && c.IsInt() || c.Sign() == 0 {
		return expr.Term(c, above...)
	}
	whole := func(n *big.Int) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Abs(n)) }
	e := expr.Div(expr.Term(whole(c.Num()), above...), expr.Term(whole(c.Denom()), below...))
	if c.Sign() < 0 {
		return expr.Neg(e)
	}
	return e
}

// Joined writes p as one fraction, even if only a number stands below the line.
func (r *Ring) Joined(p Product) expr.Expr { return Quotient(r.sides(p)) }

// Fraction writes f as it is usually left. The numerator is multiplied out unless
// its factors are much shorter. The denominator is in factors, unless it is as
// short as a² − b².
func (r *Ring) Fraction(f multi.Frac) expr.Expr {
	if spread, ok := r.withoutLine(f); ok {
		return spread
	}
	p, factored := Product{}, r.Grouped(f.Num().Frac())
	whole, _ := f.Num().Primitive()
	num := f.Num().Scale(new(big.Rat).SetInt(whole.Denom()))
	expanded := Product{new(big.Rat).SetFrac(big.NewInt(1), whole.Denom()), []multi.Factor{{Poly: num, Power: 1}}}
	if c, _ := r.Primitive(num); c.Sign() < 0 && r.Polynomial(num).Arg(0).Kind() == expr.KindNeg && (len(f.Den()) > 0 || !whole.IsInt()) {
		expanded = Product{expanded.Content.Neg(expanded.Content), []multi.Factor{{Poly: num.Neg(), Power: 1}}}
	}
	if p = expanded; num.Len() <= 1 || r.prefersFactors(num, factored) {
		p = factored
	}
	den := r.Grouped(f.WithNum(one.Num()))
	p.Content = new(big.Rat).Mul(p.Content, den.Content)
	if whole := r.shortProduct(den.Factors); whole.Len() > 0 && p.Content.IsInt() {
		den.Factors = []multi.Factor{{Poly: whole, Power: -1}}
	}
	p.Factors = slices.Concat(p.Factors, den.Factors)
	return r.Joined(p)
}

// withoutLine writes f term by term, if symbolic powers then take in its denominator.
func (r *Ring) withoutLine(f multi.Frac) (expr.Expr, bool) {
	if len(f.Den()) == 0 || r.HasOnlyLetters(f.Num()) || !IsMonomial(f.Den()) {
		return expr.Expr{}, false
	}
	spread := r.Termwise(f)
	for part := range spread.All() {
		if part.Kind() == expr.KindDiv {
			return spread, false
		}
	}
	return spread, true
}

// IsMonomial reports whether each of some factors has one term.
func IsMonomial(factors []multi.Factor) bool {
	return !slices.ContainsFunc(factors, func(f multi.Factor) bool { return f.Poly.Len() > 1 })
}

func (r *Ring) prefersFactors(p multi.Poly, factored Product) bool {
	inFactors, expanded := len(r.Product(Product{big.NewRat(1, 1), factored.Factors}).String()), 0
	if _, primitive := r.Primitive(p); len(factored.Factors) > 1 || factored.Factors[0].Power > 1 {
		expanded = len(r.Polynomial(primitive).String())
	}
	if r.InFactors && r.HasOnlyLetters(p) {
		return inFactors <= expanded+len("()()") && expanded > 0 && slices.ContainsFunc(factored.Factors, func(f multi.Factor) bool { return f.Poly.Len() > 1 })
	} else if r.HasOnlyLetters(p) || !r.hasLetter(p) {
		return 2*inFactors < expanded
	}
	return 5*inFactors < 4*expanded // (x + 1)√(x + 1), but x + √x
}

// shortProduct multiplies out some sums, if that leaves two terms. Otherwise it returns 0.
func (r *Ring) shortProduct(below []multi.Factor) multi.Poly {
	product := one.Num()
	for _, f := range below {
		if f.Power != -1 || f.Poly.Len() == 1 {
			return multi.Poly{}
		}
		product = product.Mul(f.Poly)
	}
	if product = r.reduced(product); product.Len() != 2 {
		return multi.Poly{}
	}
	return product
}
