package tree

import "github.com/tusi/tusi/poly/expr"

// TermAt returns the term of a sum or a product for one value of its index.
func TermAt(e, index expr.Expr) expr.Expr {
	return e.Arg(2).Substitute(map[string]expr.Expr{e.Name(): index})
}

// Combined adds some terms if e is a sum, and multiplies them if it is a product.
func Combined(e expr.Expr, terms []expr.Expr) expr.Expr {
	if e.Kind() == expr.KindProduct {
		return expr.Mul(terms...)
	}
	return expr.Add(terms...)
}
