package notation

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// Definitions returns the definition in force for a function or, if isCall is not
// set, the formula for a letter whose derivative is asked for. Its calls are still symbols.
type Definitions func(name string, isCall bool) (expr.Definition, bool)

// Valued gives each call in r its meaning, and keeps its look.
func Valued(ctx context.Context, r Reading, defined Definitions) (Reading, error) {
	v := valuation{ctx: ctx, defined: defined}
	v.varying, _ = differentiated(r[0])
	r = r.Map(v.of)
	return r, v.err
}

type valuation struct {
	ctx     context.Context
	defined Definitions
	varying []string // the letters that have a derivative, and so are no constants
	indices []string // of the sums around the part at hand
	calls   []string // the opaque values so far
	work    int      // parts visited
	depth   int      // of definitions that are being written out
	err     error
}

const (
	maxWork  = 20_000 // parts of a relation with its definitions written out
	maxCalls = 24     // distinct opaque values in it
)

// ErrTooLarge is the error for a relation that is past the limits of a check.
var ErrTooLarge = errors.New("the formula is too large to check with the rest: try tusi prove")

func (v *valuation) of(e expr.Expr) expr.Expr {
	if v.work++; v.work > maxWork || v.depth > maxDepth {
		v.err = ErrTooLarge
	}
	switch name := e.Name(); {
	case v.err != nil || e.Kind() == expr.KindNamed:
		return e
	case HasRange(e):
		v.indices = append(v.indices, name)
		defer func() { v.indices = v.indices[:len(v.indices)-1] }()
	case e.Kind() == expr.KindSymbol && name == derivativeName:
		return v.derivativeOf(e.Arg(0), e.Arg(1))
	case e.Kind() == expr.KindSymbol:
		return v.call(name, e.Args())
	case e.Kind() == expr.KindPow && e.Arg(0).Equal(expr.Var("e")) && len(e.Arg(1).Variables()) > 0:
		return v.call("exp", e.Args()[1:])
	case e.Kind() == expr.KindVariable && strings.HasSuffix(name, "'"):
		if body, _, ok := v.primed(name, false); ok {
			return expr.Named(name, v.written(body))
		}
	}
	return e.Map(v.of)
}

// written values the body of a definition.
func (v *valuation) written(body expr.Expr) expr.Expr {
	v.depth++
	defer func() { v.depth-- }()
	return v.of(body)
}

func (v *valuation) call(name string, typed []expr.Expr) expr.Expr {
	args := make([]expr.Expr, len(typed))
	for i, a := range typed {
		args[i] = v.of(a)
	}
	if v.err != nil {
		return expr.Expr{}
	}
	if d, ok := v.defined(name, true); ok && len(d.Parameters) == len(args) {
		values := map[string]expr.Expr{}
		for i, parameter := range d.Parameters {
			values[parameter] = args[i]
		}
		if slices.ContainsFunc(v.indices, func(index string) bool { return d.Body.Has(index) && !slices.Contains(d.Parameters, index) }) {
			v.err = errors.New("the index of a sum is a letter in the formula for " + name)
		}
		return expr.Named(name, v.written(d.Body.Substitute(values)), args...)
	}
	if body, x, ok := v.primed(name, true); ok && len(args) == 1 {
		slope := Typed(v.written(body))
		return expr.Named(name, v.written(slope.Substitute(map[string]expr.Expr{x: args[0]})), args...)
	}
	if f := functions[name]; f.meaning != "" && len(args) == 1 {
		return expr.Named(name, formula(f.meaning, v.around(args[0])), args...)
	}
	if value, ok := v.exactly(name, args); ok {
		return expr.Named(name, value, args...)
	}
	return v.opaque(name, args...)
}

// around returns the values for a formula of the table of functions.
func (v *valuation) around(u expr.Expr) map[string]expr.Expr {
	return map[string]expr.Expr{"u": u, "s": v.call("sin", []expr.Expr{u}), "c": v.call("cos", []expr.Expr{u})}
}

// opaque returns a call whose value is a variable of its own.
func (v *valuation) opaque(name string, args ...expr.Expr) expr.Expr {
	call := expr.Symbol(name, args...)
	for _, index := range v.indices {
		if Typed(call).Has(index) || strings.Contains(call.String(), "_") {
			v.err = errors.New("a sum of values of " + name + ", for which no formula is in force, is outside the language")
		}
	}
	variable := variableFor(expr.Named(name, expr.Expr{}, args...))
	if v.work += len(variable); !slices.Contains(v.calls, variable) {
		v.calls = append(v.calls, variable)
	}
	if len(v.calls) > maxCalls {
		v.err = ErrTooLarge
	}
	return expr.Named(name, expr.Var(variable), args...)
}

// exactly returns the value of a listed function at constant arguments, if it is in the language.
func (v *valuation) exactly(name string, args []expr.Expr) (expr.Expr, bool) {
	if (name == "sin" || name == "cos") && len(args) == 1 {
		in := func(unit int64) (*big.Rat, bool) {
			return v.rational(args[0].Substitute(map[string]expr.Expr{degree: expr.Int(unit), "pi": expr.Int(180 * unit)}))
		}
		degrees, ok := in(1)
		twice, also := in(2)
		if !ok || !also || new(big.Rat).Add(degrees, degrees).Cmp(twice) != 0 { // it is no multiple of ° or π
			return expr.Expr{}, false
		}
		if name == "cos" {
			degrees = new(big.Rat).Add(degrees, big.NewRat(90, 1))
		}
		return sineOf(degrees)
	}
	f, numbers := functions[name], make([]*big.Rat, len(args))
	if f.exactly == nil || len(args) == 0 {
		return expr.Expr{}, false
	}
	for i, a := range args {
		var ok bool
		if numbers[i], ok = v.rational(a); !ok {
			return expr.Expr{}, false
		}
	}
	value, ok := f.exactly(numbers)
	if !ok {
		return expr.Expr{}, false
	}
	return expr.Num(value), true
}

// rational is [Rational] for a constant that is within the limits.
func (v *valuation) rational(e expr.Expr) (*big.Rat, bool) {
	if Heavy(expr.Relation{Left: e}) {
		return nil, false
	}
	return Rational(v.ctx, e)
}

// Rational returns a constant as a fraction, if rational arithmetic gives it.
func Rational(ctx context.Context, e expr.Expr) (*big.Rat, bool) {
	if len(e.Variables()) > 0 {
		return nil, false
	}
	number, err := exact.Eval(ctx, e, nil)
	if err != nil {
		return nil, false
	}
	return number.Rat()
}

// Typed undoes [Valued] for the calls that have no formula, and writes out all others.
func Typed(e expr.Expr) expr.Expr {
	switch {
	case e.Kind() != expr.KindNamed:
		return e.Map(Typed)
	case isOpaque(e):
		return expr.Symbol(e.Name(), e.Args()[1:]...).Map(Typed)
	}
	return Typed(e.Arg(0))
}
