package notation

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
)

// constantLetters are those that a derivative takes as constants. Any other
// letter, and these too if one of them has a formula or a derivative, may stand for a function, as y does in implicit differentiation.
const constantLetters = "abckmn"

func (v *valuation) isConstant(name string) bool {
	isListed := func(name string) bool { return strings.Contains(constantLetters, strings.Split(name, "_")[0]) }
	if !isListed(name) || slices.ContainsFunc(v.varying, isListed) {
		return name == "pi" || name == "e" || name == degree
	}
	_, varies := v.defined(name, false)
	return !varies
}

// differentiated returns the letters of which r has a derivative, and the variable that they are by.
func differentiated(r expr.Relation) (letters []string, by string) {
	for e := range Typed(r.Difference()).All() {
		if e.Kind() == expr.KindSymbol && e.Name() == derivativeName && e.Arg(0).Kind() == expr.KindVariable {
			letters, by = append(letters, e.Arg(0).Name()), e.Arg(1).Name()
		}
	}
	return letters, by
}

// Differentiated returns what an equation gives if both sides are differentiated
// as they are in a later one. It reports false if they are not.
func Differentiated(ctx context.Context, r, later expr.Relation) (expr.Relation, bool) {
	letters, by := differentiated(later)
	if _, already := differentiated(r); by == "" || already != "" || r.Op != expr.Equal {
		return r, false
	}
	v := valuation{ctx: ctx, varying: letters, defined: func(string, bool) (expr.Definition, bool) { return expr.Definition{}, false }}
	r = r.Map(func(side expr.Expr) expr.Expr { return v.slope(side, by) })
	return r, v.err == nil && !Heavy(r)
}

// primed returns the derivative that a name such as f' or y” stands for, if the
// name without its primes has a formula in one variable, x.
func (v *valuation) primed(name string, isCall bool) (body expr.Expr, x string, ok bool) {
	base, primed := strings.CutSuffix(name, "'")
	if !primed {
		return body, "", false
	}
	d, defined := v.defined(base, isCall)
	switch {
	case !defined:
		body, x, ok = v.primed(base, isCall)
	case len(d.Parameters) == 1:
		body, x, ok = d.Body, d.Parameters[0], true
	}
	return expr.Symbol(derivativeName, body, expr.Var(x)), x, ok
}

// derivativeOf returns the derivative of a formula, whose calls are still symbols.
func (v *valuation) derivativeOf(typed, x expr.Expr) expr.Expr {
	f := v.of(typed)
	if typed.Kind() == expr.KindVariable && !typed.Equal(x) {
		d, ok := v.defined(typed.Name(), false)
		if !ok || !slices.Equal(d.Parameters, []string{x.Name()}) {
			return v.opaque(derivativeName, f, x)
		}
		f = expr.Named(typed.Name(), v.written(d.Body))
	}
	return expr.Named(derivativeName, v.slope(f, x.Name()), f, x)
}

// slope returns the derivative of f by x. By the chain rule, it is a sum over the
// variables of f, opaque ones included.
func (v *valuation) slope(f expr.Expr, x string) expr.Expr {
	if Heavy(expr.Relation{Left: f}) {
		v.err = ErrTooLarge
	}
	calls, terms := Opaque(expr.Relation{Left: f}), []expr.Expr(nil)
	varies := func(name string) bool { return name == x || !v.isConstant(name) }
	for _, name := range f.Variables() {
		i := slices.IndexFunc(calls, func(call expr.Expr) bool { return call.Arg(0).Name() == name })
		switch {
		case v.err != nil:
		case name == x:
			terms = append(terms, v.partial(f, name, calls))
		case i >= 0 && (calls[i].Name() == antiderivativeName || slices.ContainsFunc(Typed(calls[i]).Variables(), varies)):
			terms = append(terms, expr.Mul(v.partial(f, name, calls), v.slopeOfCall(calls[i], x)))
		case i < 0 && !v.isConstant(name):
			terms = append(terms, expr.Mul(v.partial(f, name, calls), v.opaque(derivativeName, expr.Var(name), expr.Var(x))))
		}
	}
	return expr.Add(terms...)
}

func (v *valuation) slopeOfCall(call expr.Expr, x string) expr.Expr {
	name, u := call.Name(), call.Arg(1)
	f, listed := functions[name]
	switch {
	case name == antiderivativeName:
		return u
	case name == derivativeName:
		return v.opaque(name, call, expr.Var(x))
	case len(call.Args()) > 2 || listed && f.derivative == "" || name[0] == '\\' || u.Has(degree):
		v.err = errors.New("the derivative of " + name + " is outside the language")
		return call
	case !listed:
		return expr.Mul(v.opaque(name+"'", u), v.slope(u, x))
	}
	values := v.around(u)
	values["f"] = call
	return expr.Mul(formula(f.derivative, values), v.slope(u, x))
}

// partial returns the derivative of f by one variable, with the others held still.
// The language's own rules find it, under a name that they can read.
func (v *valuation) partial(f expr.Expr, name string, calls []expr.Expr) expr.Expr {
	const by = standIn + "0000"
	reader, err := expr.Reader{}.With("F", nil, f.Unfold().Substitute(map[string]expr.Expr{name: expr.Var(by)}))
	derivative, failure := reader.Parse("diff(F, " + by + ")")
	if v.err = cmp.Or(v.err, err, failure); v.err != nil {
		return f
	}
	looks := map[string]expr.Expr{}
	for _, call := range calls {
		looks[call.Arg(0).Name()] = call
	}
	return derivative.Arg(0).Unfold().Substitute(map[string]expr.Expr{by: expr.Var(name)}).Substitute(looks)
}
