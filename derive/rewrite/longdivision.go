package rewrite

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	mostRounds = 40 // that are shown
	// Up to this degree, every power has a column, and a missing one is written with a 0.
	highestFilled = 10
)

// A longDivision is the working of one. Its layout is empty if it has no rounds, or too many.
type longDivision struct {
	layout  writeup.LongDivision
	tooLong bool
}

func divideLong(r *ring.Ring, a, b multi.Frac, x multi.Var) (l longDivision, q, rest multi.Frac) {
	var rows []multi.Frac // each product, and what it leaves
	q, rest = r.Divide(a, b, x, func(round ring.Round) {
		if l.tooLong = len(rows) >= 2*mostRounds; !l.tooLong {
			rows = append(rows, r.Reduce(round.Term.Mul(b)), round.Rest)
		}
	})
	if l.tooLong || rows == nil || r.Err() != nil {
		return l, q, rest
	}
	degree := a.Num().Degree(x)
	var powers []int // that have a column
	for power := 0; degree <= highestFilled && power <= degree; power++ {
		powers = append(powers, power)
	}
	for _, row := range append(slices.Clip(rows), a, q) {
		for _, part := range row.Num().In(x) {
			powers = append(powers, part.Power)
		}
	}
	slices.Sort(powers)
	powers = slices.Compact(powers)
	slices.Reverse(powers)
	columns := func(f multi.Frac) (terms []expr.Expr) {
		for _, power := range powers {
			terms = append(terms, r.TermIn(r.Coeff(f, x, power), x, power))
		}
		return terms
	}
	l.layout = writeup.LongDivision{Divisor: r.In(b, x), Dividend: columns(a), Quotient: columns(q)}
	for i, term := range l.layout.Dividend {
		if term.Equal(expr.Int(0)) && powers[i] > 0 {
			l.layout.Dividend[i] = expr.Mul(term, r.Polynomial(x.Poly().Pow(powers[i])))
		}
	}
	for round := range slices.Chunk(rows, 2) {
		l.layout.Rounds = append(l.layout.Rounds, writeup.Subtraction{Product: columns(round[0]), Rest: columns(round[1])})
	}
	return l, q, rest
}

// nonzero returns the terms of a row that are there.
func nonzero(row []expr.Expr) []expr.Expr {
	return slices.DeleteFunc(slices.Clone(row), func(e expr.Expr) bool { return factorsOf(e)[0].Equal(expr.Int(0)) })
}

// show writes the layout, and has each of its lines checked.
func (l longDivision) show(b *writer, level detail) {
	switch {
	case l.tooLong:
		b.Continue("The long division has over #1 rounds, and is not shown.", writeup.Math(expr.Int(mostRounds)))
		return
	case l.layout.Rounds == nil:
		b.Continue("The dividend has a lower degree than the divisor, so nothing can be taken away.")
		return
	case level == brief:
		b.Continue("Divide #1 by #2:", writeup.Math(expr.Add(nonzero(l.layout.Dividend)...)), writeup.Math(l.layout.Divisor))
	default:
		b.Continue(`Divide the first term of what is left by the first term of the divisor, and write the result on top. Multiply
			the divisor by it, and subtract. Go on until what is left has a lower degree than the divisor:`)
	}
	b.Add(l.layout)
	var rounds writeup.List
	left, terms := expr.Add(nonzero(l.layout.Dividend)...), nonzero(l.layout.Quotient)
	for i, round := range l.layout.Rounds {
		product, rest := expr.Add(nonzero(round.Product)...), expr.Add(nonzero(round.Rest)...)
		multiple := b.equal(times(l.layout.Divisor, terms[i]), product)
		if b.equal(expr.Sub(left, product), rest); b.Fail(nil) {
			return
		}
		rounds = append(rounds, b.Text("The first terms give #1. Subtract #2, which leaves #3.", writeup.Math(terms[i]), writeup.InProse(multiple), writeup.Math(rest)))
		left = rest
	}
	if level == roundByRound {
		b.Add(rounds)
	}
}
