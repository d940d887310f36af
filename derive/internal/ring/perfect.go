package ring

import (
	"math/big"

	"github.com/tusi/tusi/poly/multi"
)

// TermRoot returns the term whose k-th power is this one, if there is one.
func TermRoot(term multi.Poly, k int) (multi.Poly, bool) {
	c, powers := term.Split()
	for i, f := range powers {
		if f.Power%k != 0 || f.Poly.Len() > 1 {
			return term, false
		}
		powers[i].Power /= k
	}
	root, ok := RationalRoot(c, k)
	return multi.Product(powers).Scale(root), ok
}

// PerfectRoot returns r with r^k = p, if that has at most so many terms. It finds
// them from the top down.
func PerfectRoot(p multi.Poly, k, terms int) (multi.Poly, bool) {
	root, ok := TermRoot(p.Lead(), k)
	if !ok {
		return p, false
	}
	slope := root.Pow(k - 1).Scale(big.NewRat(int64(k), 1))
	for range terms {
		rest := p.Sub(root.Pow(k))
		if rest.IsZero() {
			return root, true
		}
		next, ok := rest.Lead().Quo(slope)
		if !ok {
			break
		}
		root = root.Add(next)
	}
	return p, false
}
