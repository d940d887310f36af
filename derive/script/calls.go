package script

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// looksOf returns a text that is the same for two formulas that are shown alike
// and have their calls in the same places.
func looksOf(e expr.Expr) string {
	calls := 0
	for part := range shownParts(e) {
		if part.Kind() == expr.KindNamed && len(part.Args()) > 1 {
			calls++
		}
	}
	return fmt.Sprint(e, " ", calls)
}

// shownParts yields e and the formulas that are written inside it.
func shownParts(e expr.Expr) func(func(expr.Expr) bool) {
	var visit func(e expr.Expr, yield func(expr.Expr) bool) bool
	visit = func(e expr.Expr, yield func(expr.Expr) bool) bool {
		parts := e.Args()
		if e.Kind() == expr.KindNamed {
			parts = parts[1:]
		}
		return yield(e) && !slices.ContainsFunc(parts, func(part expr.Expr) bool { return !visit(part, yield) })
	}
	return func(yield func(expr.Expr) bool) { visit(e, yield) }
}

// checkCalls refuses, in relations that were read from s, the call of a function
// that has no definition, a function's name without its arguments, and an
// argument or a denominator that is a constant without a value.
func (n *names) checkCalls(s snippet, relations ...expr.Relation) error {
	for _, r := range relations {
		e := r.Difference()
		for part := range shownParts(e) {
			var constants []expr.Expr
			if part.Kind() == expr.KindNamed {
				constants = part.Args()[1:]
			} else if part.Kind() == expr.KindDiv {
				constants = []expr.Expr{part.Map(func(expr.Expr) expr.Expr { return part.Arg(1) })}
			}
			for _, constant := range constants {
				if fault, ok := errors.AsType[*expr.Error](n.hasValue(constant)); ok {
					return s.errorAt(fault.Offset, fault.Message)
				}
			}
			at, _ := part.Span()
			switch name := part.Name(); {
			case part.Kind() == expr.KindSymbol:
				return s.errorAt(at, fmt.Sprintf("%s has no definition: write let %[1]s(x) = … first, or %[1]s*(…) for a product", name))
			case part.Kind() == expr.KindVariable && n.lets[name].isFunction && e.Has(name):
				return s.errorAt(at, fmt.Sprintf("%s is a function here, and needs its arguments in round brackets", name))
			}
		}
	}
	return nil
}

// hasValue refuses a constant that has none, such as 1/0.
func (n *names) hasValue(e expr.Expr) error {
	if len(e.Variables()) > 0 {
		return nil
	}
	if _, err := exact.Eval(n.ctx, e, nil); errors.Is(err, exact.ErrUndefined) {
		return err
	}
	return nil
}

// checkDerivatives refuses a derivative that holds a letter constant, although the
// assumed equations tie that letter to its variable.
func (r *run) checkDerivatives(s snippet, relations ...expr.Relation) error {
	for _, relation := range relations {
		for part := range relation.Difference().All() {
			if !part.IsDerivative() {
				continue
			}
			x := part.Arg(2).Name()
			for _, name := range part.Arg(1).Variables() {
				if name != x && r.section.ties(name, x) {
					return s.errorAt(0, fmt.Sprintf("a derivative by %s holds %s constant, but an assumed equation ties the two: define %[2]s with let", x, name))
				}
			}
		}
	}
	return nil
}
