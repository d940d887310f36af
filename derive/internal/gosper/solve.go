package gosper

// The equations are linear in the weights and in the coefficients of x. Each unknown gives
// a row, and Gauss's elimination clears rows from their highest power of k down.

import "github.com/tusi/tusi/poly/multi"

// A row is a choice of the weights and, for each equation, of x. Its rest is by how much
// each equation then fails.
type row struct{ weights, x, rest []multi.Poly }

// A place is a power of k in one of the equations.
type place struct{ equation, power int }

// solve returns a row without a rest, in which the last weight is not 0.
func (s space) solve(equations []equation, terms int) (row, bool) {
	pivots := map[place]row{}
	blank := func() row {
		return row{make([]multi.Poly, terms), make([]multi.Poly, len(equations)), make([]multi.Poly, len(equations))}
	}
	for i, e := range equations {
		for d := range s.degreeBound(e) + 1 {
			r := blank()
			r.x[i] = s.k.Poly().Pow(d)
			r.rest[i] = e.below.Mul(r.x[i]).Sub(e.above.Mul(s.shift(r.x[i], 1)))
			s.eliminate(r, pivots)
		}
	}
	var r row
	cleared := false
	for j := range terms {
		r = blank()
		r.weights[j] = multi.Int(1)
		for i, e := range equations {
			r.rest[i] = e.sides[j]
		}
		cleared = s.eliminate(r, pivots)
	}
	return r, cleared
}

// eliminate changes r by the pivots, and reports whether no rest is left. Otherwise r
// becomes a pivot, unless it has grown too large.
func (s space) eliminate(r row, pivots map[place]row) bool {
	for i := range r.rest {
		for !r.rest[i].IsZero() {
			if r.rest[i].Err() != nil || r.rest[i].Len() > maxTerms || s.Err() != nil {
				return false
			}
			top := r.rest[i].In(s.k)[0]
			pivot, ok := pivots[place{i, top.Power}]
			if !ok {
				pivots[place{i, top.Power}] = r
				return false
			}
			lead := pivot.rest[i].Coeff(s.k, top.Power)
			times, divides := top.Coeff.Quo(lead)
			scale := multi.Int(1)
			if !divides {
				times, scale = top.Coeff, lead
			}
			for _, lists := range [][2][]multi.Poly{{r.weights, pivot.weights}, {r.x, pivot.x}, {r.rest, pivot.rest}} {
				for j, p := range lists[0] {
					lists[0][j] = p.Mul(scale).Sub(lists[1][j].Mul(times))
				}
			}
		}
	}
	return true
}

// degreeBound returns the highest degree that x can have, or −1 if x is 0.
func (s space) degreeBound(e equation) int {
	side := 0
	for _, p := range e.sides {
		side = max(side, p.Degree(s.k))
	}
	d, gap := max(e.above.Degree(s.k), e.below.Degree(s.k)), e.below.Sub(e.above)
	bound := side - d
	if gap.Coeff(s.k, d).IsZero() { // the highest terms cancel, and for one degree the next do too
		bound++
		if q, divides := gap.Coeff(s.k, d-1).Quo(e.above.Coeff(s.k, d)); divides {
			if special, ok := small(q, maxDegree); ok {
				bound = max(bound, special)
			}
		}
	}
	if e.above.IsZero() || bound > maxDegree {
		return -1
	}
	return max(bound, -1)
}
