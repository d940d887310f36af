package school

import (
	"fmt"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Limits on a table.
const maxTableTerms, maxTableBits = 20_000, 1 << 24

// Ruffini divides p by x − at. The rule needs only sums and products, so it runs
// as well on coefficients that have other letters, or radicals.
func Ruffini(r *ring.Ring, p multi.Frac, x multi.Var, at multi.Frac) (table writeup.Horner, quotient, remainder multi.Frac) {
	degree, terms, bits := p.Num().Degree(x), 0, 0
	coefficients := map[int]multi.Poly{}
	for _, part := range p.Num().In(x) {
		coefficients[part.Power] = part.Coeff
	}
	var columns [][3]multi.Frac
	for power := degree; power >= 0 && r.Err() == nil; power-- {
		c, product := r.Simplest(p.WithNum(coefficients[power])), r.Simplest(r.Reduce(remainder.Mul(at)))
		remainder = r.Simplest(c.Add(product))
		columns = append(columns, [3]multi.Frac{c, product, remainder})
		if terms, bits = terms+max(1, remainder.Num().Len()), bits+ring.Bits(remainder); max(terms, degree) > maxTableTerms || bits > maxTableBits {
			r.Fail(fmt.Errorf("%w: the Horner table would hold more than %d terms or %d bits", expr.ErrLimit, maxTableTerms, maxTableBits))
		}
	}
	if r.Err() != nil {
		return table, quotient, remainder
	}
	table.At = r.Coefficient(at)
	var above []multi.Frac // the terms of the quotient
	for k, column := range columns {
		table.Top, table.Bottom = append(table.Top, r.Coefficient(column[0])), append(table.Bottom, r.Coefficient(column[2]))
		if k > 0 {
			table.Products = append(table.Products, r.Coefficient(column[1]))
			above = append(above, columns[k-1][2].Mul(x.Poly().Pow(degree-k).Frac()))
		}
	}
	return table, r.Lowest(ring.Sum(above...)), remainder
}
