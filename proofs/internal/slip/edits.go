package slip

import (
	"math"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly/expr"
)

// unknown stands for the number to be found. No document can spell it.
const unknown = "?"

// signs drops a minus sign, or puts one before a term, a base or an exponent.
func signs(s site, _ solver) []expr.Expr {
	switch {
	case s.e.Kind() == expr.KindNeg:
		return []expr.Expr{s.e.Arg(0)}
	case s.e.Kind() != expr.KindAdd && (s.isTerm || s.raised):
		return []expr.Expr{expr.Neg(s.e)}
	}
	return nil
}

// numbers changes a numeral: to the value that solves the equation, or else
// to a neighbour or a common exponent. It drops one that is a term.
func numbers(s site, solve solver) (edits []expr.Expr) {
	if s.e.Kind() != expr.KindNumber {
		return nil
	}
	text := s.e.String()
	value, _ := strconv.ParseFloat(text, 64)
	_, fraction, _ := strings.Cut(text, ".")
	if x, ok := solve(s.replace(s.inTerm(expr.Var(unknown))), value); ok {
		edits = numeral(x, len(fraction))
	}
	if fraction == "" && edits == nil {
		candidates := []float64{value + 1, value - 1, value + 2, value - 2}
		if s.raised {
			candidates = append(candidates, 2, 3, 4)
		}
		for _, x := range candidates {
			edits = append(edits, numeral(x, 0)...)
		}
	}
	if s.isTerm {
		edits = append(edits, expr.Int(0))
	}
	return edits
}

// numeral returns x as a numeral with that many decimal places, if it is positive and is one.
func numeral(x float64, places int) []expr.Expr {
	text := strconv.FormatFloat(x, 'f', places, 64)
	written, _ := strconv.ParseFloat(text, 64)
	e, err := expr.Parse(text)
	if err != nil || written <= 0 || written > 1e15 || math.Abs(written-x) > 1e-6*x {
		return nil
	}
	return []expr.Expr{e}
}

// omissions adds an exponent to a variable or a bracket, or a coefficient to a term.
func omissions(s site, solve solver) (edits []expr.Expr) {
	if kind := s.e.Kind(); !s.raised && (kind == expr.KindVariable || kind == expr.KindAdd && !s.isTerm) {
		edits = []expr.Expr{expr.Pow(s.e, expr.Int(2)), expr.Pow(s.e, expr.Int(3))}
	}
	if !s.isTerm || s.e.Kind() == expr.KindAdd {
		return edits
	}
	sign, factors := same, []expr.Expr{s.e}
	if s.e.Kind() == expr.KindNeg {
		sign, factors = expr.Neg, s.e.Args()
	}
	if factors[0].Kind() == expr.KindMul {
		factors = factors[0].Args()
	}
	scaled := func(c expr.Expr) expr.Expr { return sign(expr.Mul(append([]expr.Expr{c}, factors...)...)) }
	if _, numeric := factors[0].Rat(); numeric {
		return edits
	}
	if x, ok := solve(s.replace(scaled(expr.Var(unknown))), 1); ok && x < 100 {
		for _, c := range numeral(x, 0) {
			edits = append(edits, scaled(c))
		}
	}
	return edits
}
