package positive

// A layout is the shape of the certificates of one degree: for each product of
// hypotheses, the monomials that the roots of its squares may have.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/multi"
)

const (
	maxBlocks    = 100
	maxMonomials = 160    // in a block, before pruning
	maxPairs     = 40_000 // of monomials, in all blocks
)

type layout struct {
	*task
	multiplier multi.Poly
	highest    int // the degree of the terms
	goal       multi.Poly
	blocks     []*block
	equations  map[string]int // by monomial
	solved     bool
}

// A block is the terms that have one product of hypotheses.
type block struct {
	factors   []int
	weight    multi.Poly // their product
	monomials []multi.Poly
	products  [][]vector // of weight and two monomials, the second not after the first
	face
}

// A vector is a reduced polynomial, with its monomials numbered.
type vector []coefficient

type coefficient struct {
	equation int
	value    *big.Rat
}

func (l *layout) vector(p multi.Poly) (v vector) {
	for exponents, c := range l.ideal.Reduce(p).Monomials(l.vars) {
		key := keyOf(exponents)
		if _, ok := l.equations[key]; !ok {
			l.equations[key] = len(l.equations)
		}
		v = append(v, coefficient{l.equations[key], c})
	}
	return v
}

func keyOf(exponents []int) string {
	key := make([]byte, len(exponents))
	for i, e := range exponents {
		key[i] = byte(e)
	}
	return string(key)
}

// layOut returns the layout whose degree was raised so many times, or nil if it is too large.
func (t *task) layOut(raised int) *layout {
	l := &layout{task: t, multiplier: multi.Int(1), equations: map[string]int{}}
	if l.highest = t.Target.Poly.TotalDegree() + raised; t.isHomogeneous() || t.isOrthant() {
		l.multiplier = t.norm().Pow(raised)
		l.highest = t.Target.Poly.TotalDegree() + l.multiplier.TotalDegree()
	}
	l.goal = t.Target.Poly.Mul(l.multiplier)
	pairs, allowed := 0, l.allowed()
	var exponents [][][]int
	for _, b := range l.products() {
		own, ok := l.monomialsOf(b.weight, allowed)
		if pairs += len(own) * len(own) / 2; !ok || pairs > maxPairs {
			return nil
		}
		l.blocks, exponents = append(l.blocks, b), append(exponents, own)
	}
	for k, b := range l.blocks {
		if l.multiply(b, exponents[k]); l.Spent() {
			return nil
		}
	}
	l.prune()
	return l
}

// isOrthant reports whether the hypotheses give only the signs of variables.
func (p Problem) isOrthant() bool {
	return len(p.Equations) == 0 && !slices.ContainsFunc(p.Hypotheses, func(h Bound) bool { return h.Poly.Len() > 1 })
}

// norm returns the simplest polynomial that is positive away from the origin.
func (t *task) norm() (sum multi.Poly) {
	power := 1
	if slices.ContainsFunc(t.vars, func(v multi.Var) bool { return t.signOf(v) < 0 }) {
		power = 2
	}
	for _, v := range t.vars {
		sum = sum.Add(v.Poly().Pow(power))
	}
	if !t.isHomogeneous() {
		sum = sum.Add(multi.Int(1))
	}
	return sum
}

// products returns a block for each product of distinct hypotheses that has room,
// with as many factors as leave the blocks few.
func (l *layout) products() []*block {
	all := []*block{{weight: multi.Int(1)}}
	for last := all; len(last) > 0; all = append(all, last...) {
		var next []*block
		for _, b := range last {
			for i, h := range l.Hypotheses {
				if (b.factors == nil || i > b.factors[len(b.factors)-1]) && b.weight.TotalDegree()+h.Poly.TotalDegree() <= l.highest {
					next = append(next, &block{factors: append(slices.Clip(b.factors), i), weight: b.weight.Mul(h.Poly)})
				}
			}
		}
		if len(all) > 1 && len(all)+len(next) > maxBlocks {
			break
		}
		last = next
	}
	return all
}

// A box bounds the exponent of each variable in a term, and last its degree.
type box struct{ least, most []int }

// allowed returns the box of the terms of a certificate. On an orthant nothing can
// cancel an extreme term, so that is the box of the goal.
func (l *layout) allowed() box {
	n := len(l.vars)
	b := box{make([]int, n+1), slices.Repeat([]int{l.highest}, n+1)}
	if l.isHomogeneous() {
		b.least[n] = l.highest
	}
	if l.isOrthant() {
		b.least, b.most = slices.Clone(b.most), make([]int, n+1)
		for exponents := range l.goal.Monomials(l.vars) {
			for i, e := range append(exponents, total(exponents)) {
				b.least[i], b.most[i] = min(b.least[i], e), max(b.most[i], e)
			}
		}
	}
	return b
}

// monomialsOf returns the reduced monomials whose squares fit in the box with this
// weight, the highest first. It reports false if they are too many.
func (l *layout) monomialsOf(weight multi.Poly, b box) (all [][]int, ok bool) {
	n := len(l.vars)
	var extend func(exponents []int, degree int)
	extend = func(exponents []int, degree int) {
		i := len(exponents)
		if i == n {
			if degree >= b.least[n] && l.ideal.Leaves(exponents) {
				all = append(all, slices.Clone(exponents))
			}
			return
		}
		for e := (b.most[n] - degree) / 2; e >= 0 && len(all) <= maxMonomials; e-- {
			if power := 2*e + weight.Degree(l.vars[i]); b.least[i] <= power && power <= b.most[i] && (i < n-1 || degree+2*e >= b.least[n]) {
				extend(append(exponents, e), degree+2*e)
			}
		}
	}
	extend(nil, weight.TotalDegree())
	slices.SortStableFunc(all, func(a, b []int) int { return total(b) - total(a) })
	return all, len(all) <= maxMonomials
}

func (l *layout) monomial(exponents []int) multi.Poly {
	return multi.Monomial(big.NewRat(1, 1), l.vars, exponents)
}

func (l *layout) multiply(b *block, exponents [][]int) {
	known := map[string]vector{}
	for i, e := range exponents {
		b.monomials, b.products = append(b.monomials, l.monomial(e)), append(b.products, make([]vector, i+1))
		for j, f := range exponents[:i+1] {
			sum := slices.Clone(e)
			for k := range sum {
				sum[k] += f[k]
			}
			key := keyOf(sum)
			if _, ok := known[key]; !ok && !l.Spent() {
				before := l.ideal.Effort()
				known[key] = l.vector(b.weight.Mul(l.monomial(sum)))
				l.work += 3e3*float64(len(known[key])) + 3e2*float64(l.ideal.Effort()-before)
			}
			b.products[i][j] = known[key]
		}
	}
}

// prune drops the monomials that no root can have. If some monomial is not in the goal, and
// comes only from squares of monomials, all with one sign, then none of those occurs.
// On an orthant this leaves half of the goal's Newton polytope.
func (l *layout) prune() {
	const positive, negative = 1, 2
	goal := l.vector(l.goal)
	for changed := true; changed; {
		signs := make([]uint8, len(l.equations))
		for _, c := range goal {
			signs[c.equation] = positive | negative
		}
		for _, b := range l.blocks {
			for i, row := range b.products {
				for j, v := range row {
					for _, c := range v {
						if i != j || c.value.Sign() > 0 {
							signs[c.equation] |= positive
						}
						if i != j || c.value.Sign() < 0 {
							signs[c.equation] |= negative
						}
					}
				}
			}
		}
		changed = false
		for _, b := range l.blocks {
			for i, row := range slices.Backward(b.products) {
				if len(row[i]) == 0 || slices.ContainsFunc(row[i], func(c coefficient) bool { return signs[c.equation] != positive|negative }) {
					b.drop(i)
					changed = true
				}
			}
		}
	}
	l.blocks = slices.DeleteFunc(l.blocks, func(b *block) bool { return len(b.monomials) == 0 })
}

func (b *block) drop(i int) {
	b.monomials, b.products = slices.Delete(b.monomials, i, i+1), slices.Delete(b.products, i, i+1)
	for k := i; k < len(b.products); k++ {
		b.products[k] = slices.Delete(b.products[k], i, i+1)
	}
}

// binding returns the zeros at which the roots of a block have to vanish.
func (l *layout) binding(b *block) [][]*big.Rat {
	return slices.DeleteFunc(slices.Clone(l.zeros), func(z []*big.Rat) bool { return l.value(b.weight, z).Sign() == 0 })
}
