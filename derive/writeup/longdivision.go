package writeup

import "github.com/tusi/tusi/poly/expr"

// A LongDivision is the layout of a division by a polynomial. Each list of terms
// has one column for each power, the highest first. A term that is the number 0 is
// left blank, except in the dividend.
type LongDivision struct {
	Divisor            expr.Expr
	Dividend, Quotient []expr.Expr
	Rounds             []Subtraction // one for each term of the quotient
}

// A Subtraction takes a multiple of the divisor away from the line before.
type Subtraction struct{ Product, Rest []expr.Expr }

func (LongDivision) block() {}
