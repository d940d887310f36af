package search

// A formula as typed, taken apart into terms, and each term into powers.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
)

// A power is a formula with a rational exponent.
type power struct {
	base     expr.Expr
	exponent *big.Rat
}

// factorsOf returns the factors of e raised to an exponent. It takes them all to be positive.
func factorsOf(e expr.Expr, exponent *big.Rat) (all []power) {
	times := func(r *big.Rat) *big.Rat { return r.Mul(r, exponent) }
	switch own, numeric := e.Arg(1).Rat(); {
	case e.Kind() == expr.KindNamed:
		return factorsOf(e.Arg(0), exponent)
	case e.Kind() == expr.KindMul:
		for _, part := range e.Args() {
			all = append(all, factorsOf(part, exponent)...)
		}
		return all
	case e.Kind() == expr.KindDiv:
		return append(factorsOf(e.Arg(0), exponent), factorsOf(e.Arg(1), times(big.NewRat(-1, 1)))...)
	case e.Kind() == expr.KindRoot:
		return factorsOf(e.Arg(0), times(big.NewRat(1, int64(e.Index()))))
	case e.Kind() == expr.KindPow && numeric:
		return factorsOf(e.Arg(0), times(own))
	}
	return []power{{e, exponent}}
}

// productOf multiplies powers, with those of negative exponent below the line.
func productOf(powers []power) expr.Expr {
	var over, under []expr.Expr
	for _, p := range powers {
		if p.exponent.Sign() > 0 {
			over = append(over, raised(p.base, p.exponent))
		} else if p.exponent.Sign() < 0 {
			under = append(under, raised(p.base, new(big.Rat).Neg(p.exponent)))
		}
	}
	return quotient(over, under)
}

// quotient leaves out factors 1, and joins the rational numbers.
func quotient(over, under []expr.Expr) expr.Expr {
	c := big.NewRat(1, 1)
	gather := func(factors []expr.Expr, join func(z, x, y *big.Rat) *big.Rat) []expr.Expr {
		return slices.DeleteFunc(slices.Clone(factors), func(e expr.Expr) bool {
			r, numeric := e.Rat()
			if numeric && r.Sign() != 0 {
				join(c, c, r)
			}
			return numeric && r.Sign() != 0
		})
	}
	over, under = gather(over, (*big.Rat).Mul), gather(under, (*big.Rat).Quo)
	top := expr.Term(new(big.Rat).SetInt(c.Num()), over...)
	if len(under) == 0 && c.IsInt() {
		return top
	}
	return expr.Div(top, expr.Term(new(big.Rat).SetInt(c.Denom()), under...))
}

// raised returns e to a positive power.
func raised(e expr.Expr, exponent *big.Rat) expr.Expr {
	if r, numeric := e.Rat(); numeric && exponent.IsInt() && exponent.Num().BitLen() < 8 {
		return expr.Num(r.SetFrac(new(big.Int).Exp(r.Num(), exponent.Num(), nil), new(big.Int).Exp(r.Denom(), exponent.Num(), nil)))
	}
	if !exponent.IsInt() {
		e = expr.Root(e, int(exponent.Denom().Int64()))
	}
	if exponent.Num().BitLen() > 1 {
		e = expr.Pow(e, expr.Num(new(big.Rat).SetInt(exponent.Num())))
	}
	return e
}

// lcm returns the least common multiple of two positive numbers.
func lcm(m, n *big.Int) *big.Int {
	part := new(big.Int).GCD(nil, nil, m, n)
	return part.Quo(n, part).Mul(part, m)
}

// A term is one of a sum, with its sign apart.
type term struct {
	negative bool
	value    expr.Expr
}

// termsOf returns the terms of e. It multiplies into a bracket that is the only factor with
// radicals or fractions in it.
func termsOf(e expr.Expr, negative bool) (all []term) {
	switch e.Kind() {
	case expr.KindNamed:
		return termsOf(e.Arg(0), negative)
	case expr.KindNeg:
		return termsOf(e.Arg(0), !negative)
	case expr.KindAdd:
		for _, part := range e.Args() {
			all = append(all, termsOf(part, negative)...)
		}
		return all
	case expr.KindMul, expr.KindDiv:
		factors := e.Args()
		i := slices.IndexFunc(factors, func(f expr.Expr) bool { return f.Kind() == expr.KindNeg || f.Kind() == expr.KindAdd && isCurved(f) })
		if i < 0 || e.Kind() == expr.KindDiv && i > 0 {
			break
		}
		for _, t := range termsOf(factors[i], negative) {
			if factors[i] = t.value; e.Kind() == expr.KindDiv {
				all = append(all, term{t.negative, expr.Div(factors[0], factors[1])})
			} else {
				all = append(all, term{t.negative, expr.Mul(factors...)})
			}
		}
		return all
	}
	return []term{{negative, e}}
}

// isCurved reports whether a variable of e is under a radical or in a denominator.
func isCurved(e expr.Expr) bool {
	return tree.Has(e, func(part expr.Expr) bool {
		return tree.IsRadical(part) && len(part.Variables()) > 0 || part.Kind() == expr.KindDiv && len(part.Arg(1).Variables()) > 0
	})
}

// sides returns the inequality that the sum of the terms is at least 0, or above it, with no minus in it.
func sides(terms []term, op expr.Op) expr.Relation {
	var larger, smaller []expr.Expr
	for _, t := range terms {
		if t.negative {
			smaller = append(smaller, t.value)
		} else {
			larger = append(larger, t.value)
		}
	}
	if op&expr.Less != 0 {
		return expr.Relation{Left: expr.Add(smaller...), Op: op, Right: expr.Add(larger...)}
	}
	return expr.Relation{Left: expr.Add(larger...), Op: op, Right: expr.Add(smaller...)}
}
