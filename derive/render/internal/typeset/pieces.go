package typeset

import (
	"strings"

	"github.com/tusi/tusi/poly/expr"
)

// A Piece is a part of a formula that stays on one line.
type Piece struct {
	Markup string
	Width  float64
	Cost   int // of starting a line here; the deeper in brackets, the higher
}

// Glued is the cost of a break that is made only when there is no other.
const Glued = 1 << 20

// Total returns the width of pieces set side by side.
func Total(pieces []Piece) (width float64) {
	for _, p := range pieces {
		width += p.Width
	}
	return width
}

// A Cutter cuts formulas into pieces, in LaTeX or MathML.
type Cutter struct {
	Spelling expr.Spelling
	Style    Style

	// Sums, products and numerals wider than Soft are cut, which does not change
	// how they look. Fractions, roots and powers wider than Hard are
	// rewritten in a row, as (a + b)/(c + d) and (a + b)^(1/2).
	Soft, Hard float64
}

// Cut returns the pieces of e.
func (c Cutter) Cut(e expr.Expr) []Piece {
	k := cutting{Cutter: c, notation: &latex}
	if c.Spelling == expr.MathML {
		k.notation = &mathML
	}
	k.formula(e)
	return k.pieces
}

type cutting struct {
	Cutter
	*notation
	pieces []Piece
	depth  int
	cost   int // of a break before the next piece
}

func (k *cutting) put(markup string, width float64) {
	k.pieces = append(k.pieces, Piece{markup, width, k.cost})
	k.cost = Glued
}

// allow permits a break before the next piece. Looser joints have lower ranks.
func (k *cutting) allow(rank int) { k.cost = 3*k.depth + rank }

func (k *cutting) formula(e expr.Expr) {
	width, args := Width(e, k.Style), shown(e)
	if width <= k.Soft || width <= k.Hard && !cutsCleanly(e, width) {
		k.put(e.Format(k.Spelling), width)
		return
	}
	switch e.Kind() {
	case expr.KindNumber:
		k.numeral(e.String())
	case expr.KindAdd:
		k.operand(args[0], args[0].Kind() == expr.KindAdd)
		for _, a := range args[1:] {
			joint := k.plus
			if a.Kind() == expr.KindNeg {
				joint, a = k.minus, a.Arg(0)
			}
			k.allow(1)
			k.put(joint, operator)
			k.operand(a, loose(a))
		}
	case expr.KindNeg:
		k.put(k.negative, sign)
		k.operand(args[0], loose(args[0]))
	case expr.KindMul:
		for i, a := range args {
			if i > 0 {
				if k.allow(2); needsDot(a) || k.inRow(args[i-1]) {
					k.put(k.times, operator)
				}
			}
			k.operand(a, looseFactor(a) || k.inRow(a))
		}
	case expr.KindDiv:
		k.operand(args[0], !atomic(args[0]))
		k.allow(2)
		k.put(k.over, sign)
		k.operand(args[1], !atomic(args[1]))
	case expr.KindPow:
		k.power(args[0], args[1])
	case expr.KindRoot:
		k.power(args[0], expr.Div(expr.Int(1), expr.Int(int64(e.Index()))))
	case expr.KindAbs:
		k.enclose(k.bars, args...)
	case expr.KindSum:
		k.formula(expr.Symbol("sum", append([]expr.Expr{expr.Var(e.Name())}, args...)...))
	case expr.KindProduct:
		k.formula(expr.Symbol("prod", append([]expr.Expr{expr.Var(e.Name())}, args...)...))
	case expr.KindFactorial:
		k.formula(expr.Symbol("factorial", args...))
	case expr.KindBinomial:
		k.formula(expr.Symbol("binom", args...))
	default:
		if e.IsDerivative() {
			e = expr.Symbol(e.Name(), args...)
		}
		k.call(e, args)
	}
}

// cutsCleanly reports whether e looks the same cut as whole. A numeral is
// hard to read in parts, so one of ordinary length does not.
func cutsCleanly(e expr.Expr, width float64) bool {
	const ordinary = 25 * digit
	return loose(e) || e.Kind() == expr.KindMul || e.Kind() == expr.KindNumber && width > ordinary
}

// inRow reports whether e is a fraction that is written with a slash.
func (k *cutting) inRow(e expr.Expr) bool {
	return e.Kind() == expr.KindDiv && Width(e, k.Style) > k.Hard
}

func (k *cutting) operand(e expr.Expr, bracketed bool) {
	if bracketed {
		k.enclose(k.brackets, e)
	} else {
		k.formula(e)
	}
}

// enclose uses brackets of a fixed size, since those that grow cannot span lines.
func (k *cutting) enclose(sizes [2][2]string, list ...expr.Expr) {
	pair, width := sizes[0], 0.46
	if k.Style == Display && tall(expr.Add(list...)) {
		pair, width = sizes[1], 0.74
	}
	k.put(pair[0], width)
	k.depth++
	for i, e := range list {
		if i > 0 {
			k.put(k.comma, digit)
			k.allow(0)
		}
		k.formula(e)
	}
	k.depth--
	k.put(pair[1], width)
}

func (k *cutting) power(base, exponent expr.Expr) {
	k.enclose(k.brackets, base)
	if width := Width(exponent, script); width <= k.Hard/2 {
		last := &k.pieces[len(k.pieces)-1]
		last.Markup, last.Width = k.raise(last.Markup, exponent.Format(k.Spelling)), last.Width+width+0.06
		return
	}
	k.put(k.hat, operator)
	k.enclose(k.brackets, exponent)
}

func (k *cutting) numeral(text string) {
	const group = 5
	digits, power, isScientific := strings.Cut(text, "e")
	for first := true; digits != ""; first = false {
		part := digits[:min(group, len(digits))]
		if digits = digits[len(part):]; !first {
			k.allow(3)
		}
		k.put(k.digits(part), digit*float64(len(part)))
	}
	if isScientific {
		k.allow(2)
		k.put(k.times+k.raise(k.digits("10"), k.digits(power)), operator+digit*float64(2+len(power)))
	}
}

func (k *cutting) digits(s string) string {
	if k.Spelling == expr.MathML {
		return "<mn>" + s + "</mn>"
	}
	return s
}

// call writes a name, and its arguments if it has any. A name that no line
// holds has a long subscript, which is cut into several.
func (k *cutting) call(e expr.Expr, args []expr.Expr) {
	name := expr.Var(e.Name())
	if e.Kind() == expr.KindSymbol {
		name = expr.Symbol(e.Name())
	}
	letter, label, _ := strings.Cut(e.Name(), "_{")
	if label == "" {
		letter, label, _ = strings.Cut(e.Name(), "_")
	}
	if width := Width(name, k.Style); width <= k.Hard || label == "" {
		k.put(name.Format(k.Spelling), width)
	} else {
		k.put(expr.Var(letter).Format(k.Spelling), nameWidth(letter))
		for _, r := range strings.NewReplacer("}", "", "^*", "*").Replace(label) {
			k.put(k.lower(r), 1)
			k.allow(3)
		}
	}
	if len(args) > 0 {
		k.enclose(k.brackets, args...)
	}
}

// lower writes one character of a long name.
func (k *cutting) lower(r rune) string {
	small := "_{" + string(r) + "}"
	switch r {
	case '\'':
		small = "'"
	case '*':
		small = "^*"
	}
	if k.Spelling == expr.LaTeX {
		return "{}" + expr.Var(small).Format(expr.LaTeX)
	}
	return expr.Var(small).Format(k.Spelling)
}
