package notation

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
)

// An opaque value is a call that counts as a variable. That is enough for a
// proof. A point where the relation fails is a counterexample only if the values
// are free to take it, which sin(2x) and sin(x) are not.

// lowMark stands for _ in the name of an opaque value, where that would start a subscript.
const lowMark = "ˍ"

func variableFor(call expr.Expr) string { return strings.ReplaceAll(call.String(), "_", lowMark) }

// Shown returns text in which the names of opaque values are spelled as their calls are.
func Shown(text string) string { return strings.ReplaceAll(text, lowMark, "_") }

func isOpaque(e expr.Expr) bool {
	body := e.Arg(0)
	return e.Kind() == expr.KindNamed && len(e.Args()) > 1 && body.Kind() == expr.KindVariable && strings.HasSuffix(body.Name(), ")") && body.Name() == variableFor(e)
}

// Opaque returns the distinct opaque values in some relations.
func Opaque(relations ...expr.Relation) (calls []expr.Expr) {
	for _, r := range relations {
		for e := range r.Difference().All() {
			if e.Kind() == expr.KindNamed && isOpaque(e) && !slices.ContainsFunc(calls, func(c expr.Expr) bool { return c.Arg(0).Equal(e.Arg(0)) }) {
				calls = append(calls, e)
			}
		}
	}
	return calls
}

// IsListed reports whether a name is that of a standard function, such as sin.
func IsListed(name string) bool {
	_, listed := functions[name]
	return listed || name == derivativeName
}

// Laws returns what is known of the opaque values in some relations, and of π.
func Laws(relations ...expr.Relation) (laws []expr.Relation) {
	calls := Opaque(relations...)
	for _, call := range calls {
		if call.Name() == "exp" {
			laws = append(laws, expr.Relation{Left: call, Op: expr.Greater})
		}
		if call.Name() != "sin" && call.Name() != "cos" {
			continue
		}
		square := expr.Pow(call, expr.Int(2))
		other := slices.IndexFunc(calls, func(other expr.Expr) bool { return other.Name() != call.Name() && sameAngle(call, other) })
		if other < 0 {
			laws = append(laws, expr.Relation{Left: square, Op: expr.LessEqual, Right: expr.Int(1)})
		} else if call.Name() == "sin" {
			laws = append(laws, expr.Relation{Left: expr.Add(square, expr.Pow(calls[other], expr.Int(2))), Op: expr.Equal, Right: expr.Int(1)})
		}
	}
	if len(relations) > 1 && slices.ContainsFunc(relations, func(r expr.Relation) bool { return r.Difference().Has("pi") }) {
		laws = append(laws, expr.Relation{Left: expr.Var("pi"), Op: expr.Greater})
	}
	return laws
}

// Tied returns a function in some relations whose values may obey a law that is
// not among [Laws], or "" if they are all free.
func Tied(relations ...expr.Relation) string {
	calls := Opaque(relations...)
	compares := slices.ContainsFunc(relations[:1], func(r expr.Relation) bool { return r.Op != expr.Equal })
	for i, call := range calls {
		f, listed := functions[call.Name()]
		if !listed {
			continue
		}
		letters := lettersOf(call)
		tied := func(other expr.Expr) bool {
			return functions[other.Name()].family == f.family && !sameAngle(call, other) &&
				(len(letters) == 0 || len(lettersOf(other)) == 0 || slices.ContainsFunc(letters, Typed(other).Has))
		}
		if compares || f.family == unruly || f.family != logarithmic && len(letters) == 0 || f.family != trigonometric && Typed(call).Has("e") ||
			len(Opaque(expr.Relation{Left: call.Arg(1)})) > 0 || slices.ContainsFunc(calls[:i], tied) {
			return call.Name()
		}
	}
	return ""
}

// sameAngle reports whether two calls are the sine and the cosine of one angle.
func sameAngle(a, b expr.Expr) bool {
	return functions[a.Name()].family == trigonometric && functions[b.Name()].family == trigonometric && a.Arg(1).String() == b.Arg(1).String()
}

// lettersOf returns the variables in the arguments of a call, without constants.
func lettersOf(call expr.Expr) []string {
	return slices.DeleteFunc(Typed(call).Variables(), func(name string) bool { return name == "pi" || name == degree })
}

// InLanguage reports whether every name in some relations can be typed in the input language.
func InLanguage(relations ...expr.Relation) bool {
	for _, r := range relations {
		for e := range r.Difference().All() {
			if e.Kind() != expr.KindVariable && (e.Kind() != expr.KindNamed || e.IsDerivative()) || len(e.Name()) == 1 {
				continue
			}
			if typed, err := expr.Parse(e.Name()); err != nil || typed.Kind() != expr.KindVariable {
				return false
			}
		}
	}
	return true
}
