package factor

// Van Hoeij's recombination. A factor g over Z is a choice e_i ∈ {0, 1} among
// the r lifted factors f_i, and trying all choices takes time 2^r. But the
// logarithmic derivative makes the product a sum,
//
//	a·g′/g = Σ e_i·a·f_i′/f_i  modulo m,
//
// and on the left stand integers far smaller than m. So each coefficient gives
// a column that, set beside the e_i, keeps true choices short and makes most
// other vectors long. Lattice reduction discards those, and never a true one.
// Lifted factors that no remaining vector tells apart thus lie in the same
// irreducible factor, and when each such class yields a divisor, we are done.

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/tusi/tusi/poly/internal/lattice"
	"github.com/tusi/tusi/poly/internal/padic"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// recombine returns the irreducible factors of a, or nil if it would take more
// precision. It uses at most the leading feed bits of each column.
func recombine(ctx context.Context, a zpoly.Poly, ring padic.Ring, lifted []zpoly.Poly, feed int) ([]zpoly.Poly, error) {
	sums := make([]zpoly.Poly, len(lifted))
	for i, f := range lifted {
		cofactor, _, err := ring.DivMod(ctx, a, f)
		if err != nil {
			return nil, err
		}
		sums[i] = append(ring.Mul(cofactor, f.Derivative()), zpoly.Zeros(len(a))...)
	}
	k := newKnapsack(len(lifted))
	tried := 0 // the number of classes at the last attempt
	for _, c := range columns(a) {
		if classes := k.classes(lifted); len(classes) <= len(k.basis) && len(classes) != tried {
			tried = len(classes)
			if factors, err := assembleAll(ctx, a, ring, classes); factors != nil || err != nil {
				return factors, err
			}
		}
		// Scaled by 2^width/m, a true sum is below 1.
		width := min(feed, ring.Modulus.BitLen()-1-c.bits)
		if width <= 0 {
			break
		}
		entries := make([]big.Int, len(lifted))
		for i := range entries {
			entries[i].Quo(entries[i].Lsh(sums[i][c.power], uint(width)), ring.Modulus)
		}
		if err := k.add(ctx, entries, width); err != nil {
			return nil, err
		}
	}
	return assembleAll(ctx, a, ring, k.classes(lifted))
}

func assembleAll(ctx context.Context, a zpoly.Poly, ring padic.Ring, classes [][]zpoly.Poly) ([]zpoly.Poly, error) {
	if len(classes) == 1 {
		return []zpoly.Poly{a}, nil
	}
	factors := make([]zpoly.Poly, len(classes))
	for i, class := range classes {
		var err error
		if factors[i], err = assemble(ctx, a, ring, class); factors[i] == nil {
			return nil, err
		}
	}
	return factors, nil
}

// A column is a power of x whose coefficient in any a·g′/g is below 2^bits.
type column struct{ power, bits int }

// columns returns the columns, those with the most to tell first.
//
// a·g′/g is the sum of a/(x - α) over the roots α of g. The coefficient of x^j
// in a/(x - α) is both Σ c_i·α^(i-j-1) over i > j, and minus that over i ≤ j.
// For any radius, the first bounds it when α is inside, the second outside.
func columns(a zpoly.Poly) []column {
	n := a.Degree()
	all := make([]column, n)
	for j := range all {
		// bound returns the largest terms of the two sums at radius 2^e.
		bound := func(e int) (inside, outside int) {
			inside, outside = math.MinInt, math.MinInt
			for i, c := range a {
				if size := c.BitLen() + e*(i-j-1); c.Sign() != 0 && i > j {
					inside = max(inside, size)
				} else if c.Sign() != 0 {
					outside = max(outside, size)
				}
			}
			return inside, outside
		}
		best := math.MaxInt
		for lo, hi := -a.Height(), a.Height(); lo <= hi; {
			e := lo + (hi-lo)/2
			inside, outside := bound(e)
			if best = min(best, max(inside, outside)); inside < outside {
				lo = e + 1
			} else {
				hi = e - 1
			}
		}
		all[j] = column{j, best + 2*bits.Len(uint(n))}
	}
	slices.SortStableFunc(all, func(x, y column) int { return cmp.Compare(x.bits, y.bits) })
	return all
}

// A knapsack is a lattice that holds a vector for each true factor: its
// choices times weight, then an entry of at most weight for each column.
type knapsack struct {
	basis   lattice.Basis
	choices int
	weight  *big.Int
}

func newKnapsack(choices int) *knapsack {
	// A column's entries are each cut by less than 1.
	k := &knapsack{choices: choices, weight: big.NewInt(int64(choices) + 1)}
	for i := range choices {
		k.basis = append(k.basis, make([]big.Int, choices))
		k.basis[i][i].Set(k.weight)
	}
	return k
}

// add brings in a column, whose entries count modulo 2^width.
func (k *knapsack) add(ctx context.Context, entries []big.Int, width int) (err error) {
	modulus := new(big.Int).Lsh(zpoly.One, uint(width))
	sums, telling := make([]big.Int, len(k.basis)), false
	var t big.Int
	for r, row := range k.basis {
		sum := &sums[r]
		for i := range entries {
			sum.Add(sum, t.Mul(&row[i], &entries[i]))
		}
		if sum.Mod(sum.Quo(sum, k.weight), modulus).BitLen() == width {
			sum.Sub(sum, modulus)
		}
		telling = telling || sum.BitLen() > 2*k.weight.BitLen()+4
	}
	if !telling {
		return nil
	}
	length := len(k.basis[0]) + 1
	grown := lattice.Basis{make([]big.Int, length)}
	grown[0][length-1].Set(modulus)
	for r, row := range k.basis {
		grown = append(grown, append(row, sums[r]))
	}
	bound := new(big.Int).Mul(k.weight, k.weight)
	k.basis, err = grown.Shrink(ctx, bound.Mul(bound, big.NewInt(int64(length))))
	return err
}

// classes groups the lifted factors that every vector chooses alike.
func (k *knapsack) classes(lifted []zpoly.Poly) [][]zpoly.Poly {
	var classes [][]zpoly.Poly
	var firsts []int
	for i := range k.choices {
		c := slices.IndexFunc(firsts, func(j int) bool {
			return !slices.ContainsFunc(k.basis, func(row []big.Int) bool { return row[i].Cmp(&row[j]) != 0 })
		})
		if c < 0 {
			c, firsts, classes = len(firsts), append(firsts, i), append(classes, nil)
		}
		classes[c] = append(classes[c], lifted[i])
	}
	return classes
}
