package writeup

import (
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// A Horner is the table of a division by x − At with Ruffini's rule.
type Horner struct {
	At       expr.Expr
	Top      []expr.Expr // the dividend's coefficients, highest power first
	Products []expr.Expr // one fewer: entry k stands under Top[k+1]
	Bottom   []expr.Expr // the quotient's coefficients, then the remainder
}

// HornerOf returns the table of a division.
func HornerOf(d poly.Division) Horner {
	h := Horner{At: expr.Num(d.At())}
	for _, c := range d.Dividend().Coeffs() {
		h.Top = append(h.Top, expr.Num(c))
	}
	if h.Top == nil {
		h.Top = []expr.Expr{expr.Int(0)}
	}
	for _, c := range d.Products() {
		h.Products = append(h.Products, expr.Num(c))
	}
	for _, c := range append(d.Quotient().Coeffs(), d.Remainder()) {
		h.Bottom = append(h.Bottom, expr.Num(c))
	}
	return h
}
