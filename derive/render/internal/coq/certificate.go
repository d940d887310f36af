package coq

// With roots and inverses as variables, a step says that a polynomial P is 0
// wherever some equations E_j = 0 hold: r^k − a for a root, d·u − 1 for an
// inverse, and the step's own hypotheses. Dividing P by them in turn gives
//
//	d_1·d_2·…·P = Q_1·E_1 + Q_2·E_2 + … + remainder,
//
// where the d_i are denominators, brought in so that division by d·u − 1
// stays among polynomials. If the remainder is 0, Coq has only to check this
// identity, put 0 for each E_j, and cancel the d_i.

import (
	"slices"

	"github.com/tusi/tusi/poly/multi"
)

// An equation is left = right, to be used for lowering the powers of pivot.
type equation struct {
	left, right term
	pivot       multi.Var
	cofactor    multi.Poly // Q_j
	cancels     int        // how often the inverse's denominator was brought in
}

// reduce divides p by the equations, and reports whether nothing remains.
func reduce(p multi.Poly, equations []*equation) bool {
	const rounds = 4 // a hypothesis can bring back a power that was lowered
	for range rounds {
		for _, e := range slices.Backward(equations) {
			divisor := e.left.value.Sub(e.right.value)
			degree := divisor.Degree(e.pivot)
			lead := divisor.Coeff(e.pivot, degree)
			for degree > 0 && p.Degree(e.pivot) >= degree {
				top := p.Coeff(e.pivot, p.Degree(e.pivot))
				q, exact := top.Quo(lead)
				if !exact {
					q, p = top, p.Mul(lead)
					e.cancels++
					for _, other := range equations {
						other.cofactor = other.cofactor.Mul(lead)
					}
				}
				q = q.Mul(e.pivot.Poly().Pow(p.Degree(e.pivot) - degree))
				p, e.cofactor = p.Sub(q.Mul(divisor)), e.cofactor.Add(q)
				if tooLarge(p) || tooLarge(e.cofactor) {
					return false
				}
			}
		}
	}
	return p.IsZero() && !slices.ContainsFunc(equations, func(e *equation) bool { return tooLarge(e.cofactor) })
}

// pivots returns the variables whose top power in p has a constant coefficient.
func pivots(p multi.Poly) []multi.Var {
	return slices.DeleteFunc(p.Vars(), func(v multi.Var) bool { return !p.Coeff(v, p.Degree(v)).IsConst() })
}

// certify looks for a certificate, trying a few choices of pivot for the
// hypotheses. It returns them and the definitions with their cofactors.
func certify(p multi.Poly, hypotheses, definitions []equation) ([]*equation, bool) {
	const attempts = 64
	for attempt := range attempts {
		var equations []*equation
		choice := attempt
		for _, h := range hypotheses {
			candidates := pivots(h.left.value.Sub(h.right.value))
			h.pivot, choice = candidates[choice%len(candidates)], choice/len(candidates)
			equations = append(equations, &h)
		}
		if choice > 0 {
			break
		}
		for _, d := range definitions {
			equations = append(equations, &d)
		}
		if reduce(p, equations) {
			return equations, true
		}
	}
	return nil, false
}
