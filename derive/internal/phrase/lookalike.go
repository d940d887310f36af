package phrase

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
)

// LookAlikes warns of notation at the top of e that often means something else.
func LookAlikes(e expr.Expr) (notes []string) {
	startsWithD := func(e expr.Expr) bool {
		return e.Equal(expr.Var("d")) || e.Kind() == expr.KindMul && e.Arg(0).Equal(expr.Var("d"))
	}
	switch {
	case e.Equal(expr.Var("pi")):
		notes = append(notes, "pi is a variable, not the constant")
	case e.Kind() == expr.KindDiv && e.Arg(1).Kind() == expr.KindMul && startsWithD(e.Arg(0)) && startsWithD(e.Arg(1)):
		notes = append(notes, "d is a variable, not a derivative")
	case e.IsDerivative():
		if tree.Has(e.Arg(1), func(part expr.Expr) bool {
			return (part.Kind() == expr.KindAbs || part.Kind() == expr.KindRoot) && part.Has(e.Arg(2).Name())
		}) {
			notes = append(notes, "the rules of differentiation may give no value where a root or an absolute value is 0")
		}
		for _, name := range e.Arg(1).Variables() {
			if name != e.Arg(2).Name() && !slices.Contains(e.Integers(), name) {
				notes = append(notes, name+" is held constant in a derivative by "+e.Arg(2).Name())
			}
		}
	case e.Kind() == expr.KindMul:
		factors := e.Args()
		for i, f := range factors[:len(factors)-1] {
			_, end := f.Span()
			next, _ := factors[i+1].Span()
			if f.Kind() == expr.KindVariable && next > end && slices.Contains([]string{"f", "g", "Gamma", "zeta"}, f.Name()) {
				notes = append(notes, f.Name()+" is a variable, not a function")
			}
		}
	}
	return notes
}
