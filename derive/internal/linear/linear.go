// Package linear decides systems of linear inequalities, in exact arithmetic.
//
// By Motzkin's transposition theorem, either some point meets all the rows, or the
// rows have a weighted sum that is 0 although their signs make it positive. One run
// of the simplex method gives the one or the other.
//
// Each monomial counts as an unknown of its own. So the rows may be products of
// hypotheses, and a refutation of them is still a proof.
package linear

import (
	"context"
	"math"
	"math/big"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Row gives the signs of a polynomial. One that allows both signs says nothing.
type Row struct {
	Poly  multi.Poly
	Signs expr.Op
}

// An Answer has Weights or else a Point. It has neither if the search was cut short.
type Answer struct {
	// Weights has one number for each row. With them the rows add up to a constant
	// that their signs rule out.
	Weights []*big.Rat
	// Point gives a value to each variable. It meets the rows if they are linear.
	Point map[multi.Var]*big.Rat
	// Work counts the products of numbers that were taken.
	Work int
}

// Unlimited is the bound on the work for a search that has to end with an answer.
const Unlimited = math.MaxInt

// Decide refutes the rows, or finds a point. It gives up after so much work.
func Decide(ctx context.Context, rows []Row, maxWork int) Answer {
	// Equation 0 of the program asks that the strict rows have weight 1 in all, and
	// each other one that a monomial cancels. Column 0 is the row 1 > 0.
	const strictness, constant = 0, 1
	place := map[string]int{multi.Int(1).String(): constant}
	columns := []column{{{strictness, big.NewInt(1)}, {constant, big.NewInt(1)}}}
	sources := []source{{}}
	for i, row := range rows {
		if row.Signs&expr.NotEqual == expr.NotEqual {
			continue
		}
		for _, side := range []expr.Op{expr.Greater, expr.Less} {
			if row.Signs&side.Flip() != 0 {
				continue
			}
			scale := wholeScale(row.Poly, side)
			var c column
			if row.Signs&expr.Equal == 0 {
				c = column{{strictness, big.NewInt(1)}}
			}
			for _, term := range row.Poly.Scale(scale).Terms() {
				coeff, monomial := term.Primitive()
				key := monomial.String()
				if place[key] == 0 {
					place[key] = len(place) + 1
				}
				c = append(c, entry{place[key], coeff.Num()})
			}
			columns, sources = append(columns, c), append(sources, source{i, scale})
		}
	}
	s := newSimplex(columns, len(place)+1)
	if !s.run(ctx, maxWork) {
		return Answer{Work: s.work}
	}
	if solution, ok := s.solution(); ok {
		weights := make([]*big.Rat, len(rows))
		for i := range weights {
			weights[i] = new(big.Rat)
		}
		for j, x := range solution {
			if from := sources[j]; j > 0 {
				weights[from.row].Add(weights[from.row], x.Mul(x, from.scale))
			}
		}
		return Answer{Weights: weights, Work: s.work}
	}
	prices, point := s.prices(), map[multi.Var]*big.Rat{}
	for _, row := range rows {
		for _, v := range row.Poly.Vars() {
			if point[v] = new(big.Rat); place[v.Poly().String()] > 0 {
				point[v].SetFrac(prices[place[v.Poly().String()]], prices[constant])
			}
		}
	}
	return Answer{Point: point, Work: s.work}
}

// A source says which multiple of which row a column is.
type source struct {
	row   int
	scale *big.Rat
}

// wholeScale returns the number of this sign that gives p coprime whole coefficients.
func wholeScale(p multi.Poly, sign expr.Op) *big.Rat {
	c, _ := p.Primitive()
	if c.Sign() == 0 {
		c.SetInt64(1)
	}
	if c.Abs(c.Inv(c)); sign == expr.Less {
		c.Neg(c)
	}
	return c
}

// Is reports whether p is linear.
func Is(p multi.Poly) bool { return p.Err() == nil && p.TotalDegree() <= 1 }
