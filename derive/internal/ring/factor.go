package ring

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/multi"
)

// A Product is a number times powers of polynomials. Those with a negative power
// stand below the line.
type Product struct {
	Content *big.Rat
	Factors []multi.Factor
}

// Times returns p·base^power, with equal factors gathered.
func (p Product) Times(base multi.Poly, power int) Product {
	p.Factors = slices.Clone(p.Factors)
	if i := slices.IndexFunc(p.Factors, func(f multi.Factor) bool { return f.Poly.Equal(base) }); i >= 0 {
		p.Factors[i].Power += power
	} else {
		p.Factors = append(p.Factors, multi.Factor{Poly: base, Power: power})
	}
	p.Factors = slices.DeleteFunc(p.Factors, func(f multi.Factor) bool { return f.Power == 0 })
	return p
}

// Power returns the power of a factor in p, which is 0 if p lacks it.
func (p Product) Power(base multi.Poly) int {
	if i := slices.IndexFunc(p.Factors, func(f multi.Factor) bool { return f.Poly.Equal(base) }); i >= 0 {
		return p.Factors[i].Power
	}
	return 0
}

// Factored returns f in irreducible factors, each as [Ring.Primitive] gives it, and
// in the order in which they are written. Atoms count as letters.
func (r *Ring) Factored(f multi.Frac) Product { return r.product(f, r.irreducible) }

// Grouped is like [Ring.Factored], but does not wait for the factors of what is large.
func (r *Ring) Grouped(f multi.Frac) Product {
	return r.product(f, func(p multi.Poly) []multi.Factor {
		if isLarge(p) {
			return []multi.Factor{{Poly: p, Power: 1}}
		}
		return r.irreducible(p)
	})
}

// isLarge reports whether factoring p might keep a user waiting.
func isLarge(p multi.Poly) bool {
	const terms, letters, degree = 2000, 30, 100
	vars := p.Vars()
	return p.Len() > terms || len(vars) > letters || slices.ContainsFunc(vars, func(v multi.Var) bool { return p.Degree(v) > degree })
}

func (r *Ring) product(f multi.Frac, split func(multi.Poly) []multi.Factor) Product {
	content, parts := f.Num().Split()
	r.Fail(f.Num().Err())
	for _, d := range f.Den() {
		parts = append(parts, multi.Factor{Poly: d.Poly, Power: -d.Power})
	}
	p := Product{Content: content}
	for _, part := range parts {
		for _, piece := range split(part.Poly) {
			sign, base := r.Primitive(piece.Poly)
			if p = p.Times(base, part.Power*piece.Power); sign.Sign() < 0 && part.Power*piece.Power%2 != 0 {
				content.Neg(content)
			}
		}
	}
	slices.SortStableFunc(p.Factors, func(a, b multi.Factor) int { return r.compareFactors(a.Poly, b.Poly) })
	return p
}

// irreducible factors a primitive p.
func (r *Ring) irreducible(p multi.Poly) []multi.Factor {
	if p.Len() == 1 || r.Err() != nil {
		return []multi.Factor{{Poly: p, Power: 1}}
	}
	key := p.String()
	if r.irreducibles[key] == nil {
		_, factors, err := factor.Several(r.ctx, p)
		r.irreducibles[key] = factors
		r.Fail(err)
	}
	return r.irreducibles[key]
}

// Lowest returns f with every factor cancelled that can be.
func (r *Ring) Lowest(f multi.Frac) multi.Frac {
	if len(f.Den()) == 0 {
		return f
	}
	num := f.Num()
	var den []multi.Factor
	for _, d := range f.Den() {
		for _, piece := range r.pieces(d.Poly, num) {
			left := piece.Power * d.Power
			if piece.Poly.Len() == 1 { // perhaps to a high power
				parts := num.In(piece.Poly.Vars()[0])
				shared := min(left, parts[len(parts)-1].Power)
				num, _ = num.Quo(piece.Poly.Pow(shared))
				left -= shared
			}
			for ; left > 0 && r.Err() == nil; left-- {
				q, exact := num.Quo(piece.Poly)
				if r.Fail(q.Err()); !exact {
					break
				}
				num = q
			}
			den = append(den, multi.Factor{Poly: piece.Poly, Power: left})
		}
	}
	return Over(num, den)
}

// pieces splits d so that each piece divides num or shares no factor with it.
func (r *Ring) pieces(d, num multi.Poly) []multi.Factor {
	whole, v := []multi.Factor{{Poly: d, Power: 1}}, d.Vars()[0]
	if num.IsConst() {
		return whole
	}
	if d.Len() == 1 || !isLarge(d) {
		return r.irreducible(d)
	}
	a, aDense := d.Univariate(v)
	b, bDense := num.Univariate(v)
	if !aDense || !bDense {
		return r.irreducible(d)
	}
	shared, err := poly.GCD(r.ctx, a, b)
	if r.Fail(err) != nil || shared.Degree() < 1 {
		return whole
	}
	_, shared = shared.Primitive()
	rest, _, _ := a.DivMod(shared)
	pieces := slices.Clone(r.irreducible(multi.FromPoly(shared, v)))
	if rest.Degree() > 0 {
		pieces = append(pieces, r.pieces(multi.FromPoly(rest, v), num)...)
	}
	return pieces
}
