package linear

// The first phase of the revised simplex method, for A·x = (1, 0, …, 0) with x ≥ 0.
// It starts from an artificial unknown for each equation, and drives their sum down.
// The inverse of the basis is kept as whole numbers over its determinant, so no step
// takes a gcd. Ties are broken by the rows of that inverse, which rules out cycling.

import (
	"context"
	"math/big"
)

type entry struct {
	row   int
	value *big.Int
}

type column []entry

func (c column) dot(row []*big.Int) *big.Int {
	sum, product := new(big.Int), new(big.Int)
	for _, e := range c {
		sum.Add(sum, product.Mul(e.value, row[e.row]))
	}
	return sum
}

const artificial = -1

type simplex struct {
	columns []column
	basis   []int        // the column for each equation, or artificial
	inverse [][]*big.Int // times det; its first column is the solution
	det     *big.Int     // positive
	work    int
}

func newSimplex(columns []column, equations int) *simplex {
	s := &simplex{columns: columns, det: big.NewInt(1)}
	for i := range equations {
		row := make([]*big.Int, equations)
		for j := range row {
			row[j] = new(big.Int)
		}
		row[i].SetInt64(1)
		s.basis, s.inverse = append(s.basis, artificial), append(s.inverse, row)
	}
	return s
}

// run reports whether it reached the least sum in time.
func (s *simplex) run(ctx context.Context, maxWork int) bool {
	for ctx.Err() == nil && s.work <= maxWork {
		prices, entering, best := s.prices(), -1, new(big.Int)
		for j, c := range s.columns {
			if gain := c.dot(prices); gain.Cmp(best) > 0 {
				entering, best = j, gain
			}
			s.work += len(c)
		}
		if entering < 0 || prices[0].Sign() == 0 {
			return true
		}
		s.pivot(entering)
	}
	return false
}

// prices returns the dual solution, times det. Its first entry is the sum of the
// artificial unknowns. At the end, its product with each column is at most 0.
func (s *simplex) prices() []*big.Int {
	prices := make([]*big.Int, len(s.basis))
	for j := range prices {
		prices[j] = new(big.Int)
		for i, c := range s.basis {
			if c == artificial {
				prices[j].Add(prices[j], s.inverse[i][j])
			}
		}
	}
	return prices
}

func (s *simplex) pivot(entering int) {
	image, leaving := make([]*big.Int, len(s.basis)), -1
	for i, row := range s.inverse {
		image[i] = s.columns[entering].dot(row)
		if image[i].Sign() > 0 && (leaving < 0 || before(row, image[i], s.inverse[leaving], image[leaving])) {
			leaving = i
		}
	}
	product := new(big.Int)
	for i, row := range s.inverse {
		for j, x := range row {
			if by := s.inverse[leaving][j]; i != leaving && (x.Sign() != 0 || by.Sign() != 0) {
				x.Mul(x, image[leaving]).Sub(x, product.Mul(image[i], by)).Quo(x, s.det)
				s.work += 2 * len(s.det.Bits())
			}
		}
	}
	s.basis[leaving], s.det = entering, image[leaving]
}

// before reports whether the row u/a comes before v/b in the lexicographic order.
func before(u []*big.Int, a *big.Int, v []*big.Int, b *big.Int) bool {
	var left, right big.Int
	for j := range u {
		if order := left.Mul(u[j], b).Cmp(right.Mul(v[j], a)); order != 0 {
			return order < 0
		}
	}
	return false
}

// solution returns the values of the columns in the basis, unless an artificial unknown is left.
func (s *simplex) solution() (map[int]*big.Rat, bool) {
	values := map[int]*big.Rat{}
	for i, c := range s.basis {
		if c != artificial {
			values[c] = new(big.Rat).SetFrac(s.inverse[i][0], s.det)
		} else if s.inverse[i][0].Sign() != 0 {
			return nil, false
		}
	}
	return values, true
}
