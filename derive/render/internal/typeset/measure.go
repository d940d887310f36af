// Package typeset breaks formulas into pieces and pieces into lines.
//
// Neither TeX nor a browser breaks a displayed formula by itself, and neither
// can break inside a fraction, a root or a numeral. So the width of each part
// is estimated here, in ems of Computer Modern and never too low, and a part
// that is too wide is opened up into a row of smaller ones.
package typeset

import (
	"math"
	"strings"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
)

// A Style is one of TeX's four sizes of mathematics.
type Style uint8

const (
	Display Style = iota
	Inline
	script
	scriptScript
)

// Widths in ems, at full size.
const (
	digit        = 0.5
	sign         = 0.78
	operator     = 1.23 // a sign with the space around it
	Comparison   = 1.34 // a relation with the space around it
	bracket      = 0.39
	grownBracket = 1.0
)

// maxDepth keeps a tower of fractions on its page, and within TeX's limit on
// nested groups: a deeper formula counts as too wide.
const maxDepth = 24

// scale allows for small type being wider than its size suggests.
func (s Style) scale() float64 { return [...]float64{1, 1, 0.82, 0.72}[s] }

func (s Style) raised() Style { return min(max(s+1, script), scriptScript) }

func (s Style) spaced(width float64) float64 {
	if s >= script {
		return sign * s.scale()
	}
	return width
}

// Width estimates the width of e in ems.
func Width(e expr.Expr, s Style) float64 { return measure(e, s, 0) }

func measure(e expr.Expr, s Style, depth int) float64 {
	if depth > maxDepth {
		return math.Inf(1)
	}
	part := func(a expr.Expr, s Style) float64 { return measure(a, s, depth+1) }
	brackets := func(a expr.Expr, needed bool) float64 {
		switch {
		case !needed:
			return 0
		case tall(a):
			return 2 * grownBracket
		}
		return 2 * bracket * s.scale()
	}
	w := 0.0
	switch args := e.Args(); e.Kind() {
	case expr.KindNumber:
		mantissa, power, isScientific := strings.Cut(e.String(), "e")
		if w = digit*float64(len(mantissa)) - 0.2*float64(strings.Count(mantissa, ".")); isScientific {
			w += 2.1 + digit*script.scale()*float64(len(power))
		}
		return w * s.scale()
	case expr.KindAdd:
		for i, a := range args {
			if i > 0 {
				if w += s.spaced(operator); a.Kind() == expr.KindNeg {
					a = a.Arg(0)
				}
			}
			w += part(a, s) + brackets(a, a.Kind() == expr.KindAdd || i > 0 && loose(a))
		}
	case expr.KindNeg:
		return sign*s.scale() + part(args[0], s) + brackets(args[0], loose(args[0]))
	case expr.KindMul:
		for i, a := range args {
			if w += part(a, s) + brackets(a, looseFactor(a)); i > 0 && needsDot(a) {
				w += s.spaced(0.73)
			}
		}
	case expr.KindDiv:
		inner := min(s+1, scriptScript)
		return max(part(args[0], inner), part(args[1], inner)) + 0.25
	case expr.KindPow:
		return part(args[0], s) + brackets(args[0], !atomic(args[0])) + part(args[1], s.raised()) + 0.06
	case expr.KindRoot:
		return part(args[0], s) + 1.1 + 0.5*math.Floor(math.Log10(float64(e.Index())))
	case expr.KindAbs:
		return part(args[0], s) + 1
	case expr.KindFactorial:
		return part(args[0], s) + brackets(args[0], !atomic(args[0])) + 0.45*s.scale()
	case expr.KindBinomial:
		inner := min(s+1, scriptScript)
		return max(part(args[0], inner), part(args[1], inner)) + 1.5
	case expr.KindSum, expr.KindProduct:
		limits := max(nameWidth(e.Name())+sign+part(args[0], s.raised()), part(args[1], s.raised()))
		if s != Display {
			limits += 1.1
		}
		return max(limits, 1.45) + 0.34 + part(args[2], s) + brackets(args[2], loose(args[2]) || e.Kind() == expr.KindProduct && looseFactor(args[2]))
	default:
		if e.IsDerivative() {
			under := expr.Mul(expr.Var("d"), args[2])
			if len(args) > 3 {
				under = expr.Mul(expr.Var("d"), expr.Pow(args[2], args[3]))
			}
			return part(under, s) + 0.25 + part(args[1], s) + brackets(args[1], true)
		}
		w = nameWidth(e.Name()) * s.scale()
		for _, a := range shown(e) {
			w += part(a, s) + brackets(a, true)
		}
	}
	return w
}

// nameWidth estimates a name given in the plain spelling.
func nameWidth(name string) float64 {
	switch name { // each is set as one sign
	case "...":
		return 1.5
	case "infinity":
		return 1.1
	}
	w, scale := 0.0, 1.0
	for _, r := range strings.TrimSuffix(expr.Var(name).Format(expr.Unicode), "^*") {
		switch {
		case r == '_':
			scale = script.scale()
		case r == '{' || r == '}':
		case r == 'M' || r == 'W':
			w += 1.1 * scale
		case 'A' <= r && r <= 'Z' || 'Α' <= r && r <= 'Ω' || strings.ContainsRune("mw+-", r):
			w += 0.92 * scale
		case '₀' <= r && r <= 'ₜ' || r == '\'':
			w += 0.55
		case strings.ContainsRune("abcdegijlopqrstyzδ", r):
			w += 0.54 * scale
		default:
			w += 0.68 * scale
		}
	}
	if strings.HasSuffix(name, "*") {
		w += digit
	}
	return w
}

// shown returns the arguments of e that are written.
func shown(e expr.Expr) []expr.Expr {
	if e.Kind() == expr.KindNamed {
		return e.Args()[1:]
	}
	return e.Args()
}

// tall reports whether brackets around e grow.
func tall(e expr.Expr) bool {
	if e.Kind() == expr.KindDiv || e.Kind() == expr.KindBinomial || isOpenEnded(e) {
		return true
	}
	for _, a := range shown(e) {
		if tall(a) {
			return true
		}
	}
	return false
}

// loose reports whether e needs brackets after a sign.
func loose(e expr.Expr) bool { return e.Kind() == expr.KindAdd || e.Kind() == expr.KindNeg }

// looseFactor reports whether e may need brackets in a product.
func looseFactor(e expr.Expr) bool {
	return loose(e) || e.Kind() == expr.KindMul || isOpenEnded(e) || scientific(e)
}

// isOpenEnded reports whether e is written with a sign that takes in the factors after it.
func isOpenEnded(e expr.Expr) bool { return tree.HasRange(e) || e.IsDerivative() }

func scientific(e expr.Expr) bool {
	return e.Kind() == expr.KindNumber && strings.Contains(e.String(), "e")
}

// atomic reports whether e needs no brackets under an exponent.
func atomic(e expr.Expr) bool {
	switch e.Kind() {
	case expr.KindNumber, expr.KindVariable, expr.KindNamed, expr.KindSymbol, expr.KindAbs, expr.KindBinomial:
		return !scientific(e) && !e.IsDerivative() && !strings.HasSuffix(e.Name(), "*")
	}
	return false
}

// needsDot reports whether e could be misread right after another factor.
func needsDot(e expr.Expr) bool {
	if e.Kind() == expr.KindPow || e.Kind() == expr.KindFactorial {
		return e.Arg(0).Kind() == expr.KindNumber
	}
	return e.Kind() == expr.KindNumber || e.Kind() == expr.KindDiv || e.Kind() == expr.KindSymbol
}
