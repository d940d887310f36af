package gosper

// A term is multiplied out into parts, each a rational function times powers of atoms
// with k inside them. Parts whose quotient is rational form a class. To see that,
// binom(n, j) is read as n!/(j!·(n − j)!), and (p + c)! as p!·(p + 1)⋯(p + c).

import (
	"fmt"
	"maps"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A class is what some terms have of one product of factors.
type class struct {
	key     string
	factors []multi.Factor // of its first part; a power may be negative
	coeffs  []multi.Frac   // one for each term
}

type part struct {
	coeff   multi.Frac
	factors []multi.Factor
}

func (s space) classes(terms []expr.Expr) (all []class) {
	for i, term := range terms {
		for _, p := range s.parts(s.Read(term)) {
			key, own := s.canonical(p.factors)
			j := slices.IndexFunc(all, func(c class) bool { return c.key == key })
			if j < 0 {
				j, all = len(all), append(all, class{key, p.factors, make([]multi.Frac, len(terms))})
			}
			_, first := s.canonical(all[j].factors)
			for _, f := range first.Factors {
				own = own.Times(f.Poly, -f.Power)
			}
			own.Content.Quo(own.Content, first.Content)
			all[j].coeffs[i] = s.Lowest(all[j].coeffs[i].Add(p.coeff.Mul(fraction(own))))
		}
	}
	return all
}

func (s space) parts(f multi.Frac) []part {
	all := []part{{coeff: f.Num().Frac()}}
	for _, d := range f.Den() {
		if slices.ContainsFunc(d.Poly.Vars(), s.moves) {
			all[0].factors = append(all[0].factors, multi.Factor{Poly: d.Poly, Power: -d.Power})
		} else {
			all[0].coeff = all[0].coeff.Mul(ring.Over(multi.Int(1), []multi.Factor{d}))
		}
	}
	for _, v := range slices.DeleteFunc(f.Num().Vars(), func(v multi.Var) bool { return !s.moves(v) }) {
		var finer []part
		for _, p := range all {
			for _, in := range p.coeff.Num().In(v) {
				finer = append(finer, part{p.coeff.WithNum(in.Coeff), ring.Product{Factors: p.factors}.Times(v.Poly(), in.Power).Factors})
			}
		}
		all = finer
	}
	return all
}

// factorials returns the arguments and powers of the factorials that make up p. It is nil
// unless p is a factorial or a binomial coefficient, and they move by whole steps with k.
func (s space) factorials(p multi.Poly) (all []multi.Factor) {
	e := s.Polynomial(p)
	if !tree.IsCounting(e) {
		return nil
	}
	args := e.Args()
	if e.Kind() == expr.KindBinomial {
		args = append(args, expr.Sub(args[0], args[1]))
	}
	for i, arg := range args {
		q, isPoly := s.Read(arg).Poly()
		_, steps := small(s.shift(q, 1).Sub(q), maxShift)
		_, near := small(constantTerm(q), maxShift)
		if !isPoly || !steps || !near || q.IsConst() || !s.HasOnlyLetters(q) {
			return nil
		}
		all = append(all, multi.Factor{Poly: q, Power: 1 - 2*min(i, 1)})
	}
	return all
}

func constantTerm(p multi.Poly) multi.Poly {
	for _, v := range p.Vars() {
		p = p.Coeff(v, 0)
	}
	return p
}

// rising multiplies a product by a power of (p + c)!/p!, for a small integer c.
func (s space) rising(product ring.Product, p, c multi.Poly, power int) ring.Product {
	steps, _ := small(c, maxShift)
	for i := range steps {
		product = s.times(product, plus(p, i+1).Frac(), power)
	}
	for i := range -steps {
		product = s.times(product, plus(p, -i).Frac(), -power)
	}
	return product
}

// canonical names the class of a product of factors, and returns what is left of it over
// the member whose factorials have no constant terms.
func (s space) canonical(factors []multi.Factor) (key string, left ring.Product) {
	powers := map[string]int{}
	left.Content = big.NewRat(1, 1)
	for _, f := range factors {
		factorials := s.factorials(f.Poly)
		if factorials == nil {
			powers[f.Poly.String()] += f.Power
		}
		for _, g := range factorials {
			c := constantTerm(g.Poly)
			powers[g.Poly.Sub(c).String()+"!"] += f.Power * g.Power
			left = s.rising(left, g.Poly.Sub(c), c, f.Power*g.Power)
		}
	}
	maps.DeleteFunc(powers, func(_ string, power int) bool { return power == 0 })
	return fmt.Sprint(powers), left
}

// ratio returns h(k+1)/h(k) for a product h of factors, if that is rational.
func (s space) ratio(factors []multi.Factor) (ring.Product, bool) {
	ratio := ring.Product{Content: big.NewRat(1, 1)}
	for _, f := range factors {
		factorials := s.factorials(f.Poly)
		for _, g := range factorials {
			ratio = s.rising(ratio, g.Poly, s.shift(g.Poly, 1).Sub(g.Poly), f.Power*g.Power)
		}
		if factorials != nil {
			continue
		}
		step := s.Lowest(s.Read(s.next(s.Polynomial(f.Poly))).Mul(inverse(f.Poly.Frac())))
		if parts := s.parts(step); len(parts) != 1 || len(parts[0].factors) > 0 || step.Num().IsZero() {
			return ratio, false
		}
		ratio = s.times(ratio, step, f.Power)
	}
	return ratio, true
}

// absorb returns coeff times the factors, with the poles of coeff taken into binomial
// coefficients where these are 0:
//
//	binom(n, j)/(n + 1 − j) = binom(n + 1, j)/(n + 1),   binom(n, j)/(j + 1) = binom(n + 1, j + 1)/(n + 1).
func (s space) absorb(coeff multi.Frac, factors []multi.Factor) ring.Product {
	product := s.Grouped(coeff)
	// hasPole reports whether the product is divided by one of the next few after p.
	hasPole := func(p multi.Poly) bool {
		const few = 4
		for i := 1; i <= few && p.Degree(s.k) > 0; i++ {
			if _, next := s.Primitive(plus(p, i)); product.Power(next) < 0 {
				return true
			}
		}
		return false
	}
	for _, f := range factors {
		args := s.factorials(f.Poly)
		if len(args) < 3 || f.Power < 0 {
			product = product.Times(f.Poly, f.Power)
			continue
		}
		for range f.Power {
			n, lower := args[0].Poly, []multi.Poly{args[1].Poly, args[2].Poly}
			for i := range lower {
				for hasPole(lower[i]) {
					n, lower[i] = plus(n, 1), plus(lower[i], 1)
					product = s.times(s.times(product, lower[i].Frac(), 1), n.Frac(), -1)
				}
			}
			product = product.Times(s.Whole(expr.Binomial(s.Polynomial(n), s.Polynomial(lower[0]))), 1)
		}
	}
	return product
}
