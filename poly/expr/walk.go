package expr

import (
	"iter"
	"maps"
	"slices"
)

// meaning returns the arguments on which the value of e depends.
func (e Expr) meaning() []Expr {
	if e.Kind() == KindNamed {
		return e.node().args[:1]
	}
	return e.node().args
}

// All yields e and every formula inside it, each before its parts. Of a
// defined name it yields the meaning, not the arguments shown.
func (e Expr) All() iter.Seq[Expr] {
	return func(yield func(Expr) bool) { e.walk(yield) }
}

func (e Expr) walk(yield func(Expr) bool) bool {
	if !yield(e) {
		return false
	}
	for _, a := range e.meaning() {
		if !a.walk(yield) {
			return false
		}
	}
	return true
}

// Map returns e with each argument a replaced by f(a).
func (e Expr) Map(f func(Expr) Expr) Expr {
	n := *e.node()
	if len(n.args) == 0 {
		return e
	}
	n.args = slices.Clone(n.args)
	for i, a := range n.args {
		n.args[i] = f(a)
	}
	return build(n)
}

// Equal reports whether e and f are the same tree.
func (e Expr) Equal(f Expr) bool {
	a, b := e.node(), f.node()
	switch {
	case a == b:
		return true
	case a.kind != b.kind:
		return false
	case a.kind == KindNumber:
		return a.value.Num().Cmp(b.value.Num()) == 0 && a.value.Denom().Cmp(b.value.Denom()) == 0
	}
	return a.text == b.text && a.index == b.index && slices.EqualFunc(a.args, b.args, Expr.Equal)
}

// Variables returns the names of the free variables of e, sorted.
func (e Expr) Variables() []string {
	names := map[string]bool{}
	e.free(nil, func(name string, _ bool) { names[name] = true }, false)
	return slices.Sorted(maps.Keys(names))
}

// Integers returns the free variables that stand in an exponent, a factorial,
// a binomial coefficient, or a bound of a sum or a product, sorted. The language
// takes them to be integers.
func (e Expr) Integers() []string {
	names := map[string]bool{}
	e.free(nil, func(name string, integer bool) {
		if integer {
			names[name] = true
		}
	}, false)
	return slices.Sorted(maps.Keys(names))
}

// Has reports whether name is a free variable of e.
func (e Expr) Has(name string) bool {
	switch e.Kind() {
	case KindVariable:
		return e.Name() == name
	case KindSum, KindProduct:
		if e.Name() == name {
			return e.Arg(0).Has(name) || e.Arg(1).Has(name)
		}
	}
	return slices.ContainsFunc(e.meaning(), func(a Expr) bool { return a.Has(name) })
}

func (e Expr) free(bound []string, visit func(name string, integer bool), integer bool) {
	switch e.Kind() {
	case KindVariable:
		if !slices.Contains(bound, e.Name()) {
			visit(e.Name(), integer)
		}
	case KindPow:
		e.Arg(0).free(bound, visit, integer)
		e.Arg(1).free(bound, visit, true)
	case KindFactorial, KindBinomial:
		for _, a := range e.node().args {
			a.free(bound, visit, true)
		}
	case KindSum, KindProduct:
		e.Arg(0).free(bound, visit, true)
		e.Arg(1).free(bound, visit, true)
		e.Arg(2).free(append(slices.Clip(bound), e.Name()), visit, integer)
	default:
		for _, a := range e.meaning() {
			a.free(bound, visit, integer)
		}
	}
}

// Substitute replaces free variables by formulas, all at once. The index of a
// sum or a product is renamed where it would capture a variable of a
// replacement. A derivative becomes its meaning where it would no longer be
// that of the formula shown, as when its variable is replaced.
func (e Expr) Substitute(values map[string]Expr) Expr {
	switch e.Kind() {
	case KindVariable:
		if v, ok := values[e.Name()]; ok {
			return v
		}
	case KindNamed:
		if e.IsDerivative() && !e.staysDerivative(values) {
			return e.Arg(0).Substitute(values)
		}
	case KindSum, KindProduct:
		index, term := e.Name(), e.Arg(2)
		captures := func(name string) bool {
			for old, v := range values {
				if old != e.Name() && v.Has(name) && term.Has(old) {
					return true
				}
			}
			return name != e.Name() && term.Has(name)
		}
		for captures(index) {
			index += "'"
		}
		inner := map[string]Expr{}
		maps.Copy(inner, values)
		inner[e.Name()] = Var(index)
		return operation(node{kind: e.Kind(), text: index}, e.Arg(0).Substitute(values), e.Arg(1).Substitute(values), term.Substitute(inner))
	}
	return e.Map(func(a Expr) Expr { return a.Substitute(values) })
}

// Unfold returns e with every defined name replaced by its meaning.
func (e Expr) Unfold() Expr {
	if e.Kind() == KindNamed {
		return e.Arg(0).Unfold()
	}
	return e.Map(Expr.Unfold)
}
