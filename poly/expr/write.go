package expr

import (
	"strconv"
	"strings"
)

// Format writes e in a spelling, with the brackets that its shape needs.
func (e Expr) Format(s Spelling) string { return s.table().write(e) }

// String writes e in plain text.
func (e Expr) String() string { return e.Format(Plain) }

// How tightly a written formula holds together.
const (
	bindsTerms = iota
	bindsSign
	bindsProduct
	bindsFactor // may stand in a product, but not under an exponent
	bindsAtom
)

func (s *spelling) binding(e Expr) int {
	switch e.Kind() {
	case KindAdd:
		return bindsTerms
	case KindNeg:
		return bindsSign
	case KindMul:
		return bindsProduct
	case KindDiv:
		if !s.stacked {
			return bindsProduct
		}
		return bindsFactor
	case KindNumber:
		if s.stacked && strings.Contains(e.node().text, "e") {
			return bindsProduct
		}
	case KindVariable, KindNamed:
		if s.stacked && e.IsDerivative() || strings.HasSuffix(e.Name(), "*") && len(e.node().args) < 2 {
			return bindsFactor
		}
	case KindPow, KindRoot, KindSum, KindProduct, KindFactorial:
		return bindsFactor
	}
	return bindsAtom
}

// operand writes e, in brackets unless it binds at least as tightly as need.
func (s *spelling) operand(e Expr, need int) string {
	if s.binding(e) >= need {
		return s.write(e)
	}
	return s.bracket(s.write(e), isTall(e))
}

// isTall reports whether brackets around e have to grow.
func isTall(e Expr) bool {
	switch e.Kind() {
	case KindDiv, KindSum, KindProduct, KindBinomial:
		return true
	case KindPow:
		return isTall(e.Arg(0))
	case KindNamed:
		if e.IsDerivative() {
			return true
		}
	}
	for i, a := range e.node().args {
		if (i > 0 || e.Kind() != KindNamed) && isTall(a) {
			return true
		}
	}
	return false
}

func (s *spelling) write(e Expr) string {
	n := e.node()
	switch n.kind {
	case KindNumber:
		if k := n.value.Num(); n.text == "" && k.IsUint64() {
			return s.number(strconv.FormatUint(k.Uint64(), 10))
		} else if n.text == "" {
			return s.number(n.value.Num().String())
		}
		return s.number(n.text)
	case KindVariable:
		return s.name(splitName(n.text))
	case KindAdd:
		var b strings.Builder
		for i, term := range n.args {
			switch {
			case i == 0:
				b.WriteString(s.operand(term, bindsSign))
			case term.Kind() == KindNeg && !term.node().bracketed:
				b.WriteString(" " + s.minus + " " + s.operand(term.Arg(0), bindsProduct))
			default:
				b.WriteString(" " + s.plus + " " + s.operand(term, bindsProduct))
			}
		}
		return b.String()
	case KindNeg:
		return s.sign + s.operand(n.args[0], bindsProduct)
	case KindMul:
		return s.product(n.args)
	case KindDiv:
		if under := n.args[1]; s.stacked && looksLikeDerivative(e) {
			return s.fraction(s.write(n.args[0]), s.write(under.Arg(0))+s.times+s.operand(under.Arg(1), bindsFactor))
		} else if s.stacked {
			return s.fraction(s.write(n.args[0]), s.write(under))
		}
		need := bindsProduct
		if n.args[0].Kind() == KindDiv {
			need = bindsFactor
		}
		return s.fraction(s.operand(n.args[0], need), s.operand(n.args[1], bindsFactor))
	case KindPow:
		return s.power(s.operand(n.args[0], bindsAtom), s.write(n.args[1]), isSimple(n.args[1]))
	case KindRoot:
		return s.root(s.write(n.args[0]), n.index, isSimple(n.args[0]))
	case KindAbs:
		return s.abs(s.write(n.args[0]), isTall(n.args[0]))
	case KindSum:
		need := bindsTerms
		if s.stacked {
			need = bindsProduct
		}
		return s.sum(s.name(splitName(n.text)), s.write(n.args[0]), s.write(n.args[1]), s.operand(n.args[2], need))
	case KindProduct:
		need := bindsTerms
		if term := n.args[2]; s.stacked && term.Kind() == KindMul && term.Arg(len(term.node().args)-1).Has(n.text) {
			need = bindsProduct
		} else if s.stacked {
			need = bindsFactor // or the last factor could stand outside
		}
		return s.prod(s.name(splitName(n.text)), s.write(n.args[0]), s.write(n.args[1]), s.operand(n.args[2], need))
	case KindFactorial:
		return s.operand(n.args[0], bindsAtom) + s.factorial
	case KindBinomial:
		return s.binomial(s.write(n.args[0]), s.write(n.args[1]))
	case KindNamed:
		if n.text == "..." {
			return s.symbol(n.text)
		} else if e.IsDerivative() {
			return s.derivative(e)
		}
		return s.name(splitName(n.text)) + s.arguments(n.args[1:])
	}
	return s.symbol(n.text) + s.arguments(n.args)
}

func (s *spelling) derivative(e Expr) string {
	shown := e.node().args[1:]
	if !s.stacked {
		return derivativeName + s.arguments(shown)
	}
	d, x := Var("d"), e.Arg(2)
	over := d
	if len(shown) > 2 {
		over, x = Pow(d, shown[2]), Pow(x, shown[2])
	}
	return s.fraction(s.write(over), s.write(d)+s.write(x)) + s.arguments([]Expr{e.Arg(1)})
}

// looksLikeDerivative reports whether a fraction has the shape of d/dx or d²/dx².
func looksLikeDerivative(e Expr) bool {
	over, under := e.Arg(0), e.Arg(1)
	if over.Kind() == KindPow {
		over = over.Arg(0)
	}
	isD := func(e Expr) bool { return isSimple(e) && e.Name() == "d" }
	return isD(over) && under.Kind() == KindMul && len(under.node().args) == 2 && isD(under.Arg(0))
}

// isSimple reports whether e is a whole numeral or a bare letter.
func isSimple(e Expr) bool {
	isName := e.Kind() == KindVariable || e.Kind() == KindNamed && len(e.node().args) == 1 && e.Name() != "..."
	return isWhole(e) || isName && splitName(e.Name()).letter == e.Name()
}

func (s *spelling) arguments(args []Expr) string {
	if len(args) == 0 {
		return ""
	}
	parts, tall := make([]string, len(args)), false
	for i, a := range args {
		parts[i], tall = s.write(a), tall || isTall(a)
	}
	return s.bracket(strings.Join(parts, s.comma), tall)
}

// product writes factors side by side where that cannot be misread, and
// otherwise with a space or a multiplication sign.
func (s *spelling) product(factors []Expr) string {
	var b strings.Builder
	afterBracket, afterFactorial := false, false
	for i, f := range factors {
		need := bindsFactor
		if s.stacked && isOpenEnded(f) && i < len(factors)-1 {
			need = bindsAtom // or it would take in the factors after it
		}
		text, bracketed := s.operand(f, need), s.binding(f) < need
		first := f
		if f.Kind() == KindPow || f.Kind() == KindFactorial {
			first = f.Arg(0)
			bracketed = s.binding(first) < bindsAtom
		}
		switch {
		case bracketed && afterFactorial:
			b.WriteString(s.space)
		case i == 0 || bracketed:
		case first.Kind() == KindNumber || isDigit(text[0]) || s.startsWithFraction(first) && !afterBracket || f.Name() == "..." || factors[i-1].Name() == "...",
			first.Kind() == KindVariable && first.Equal(factors[i-1]):
			b.WriteString(s.times)
		case afterFactorial:
			b.WriteString(s.space)
		case text[0] == '\\' && first.Kind() != KindSymbol:
		default:
			b.WriteString(s.between(b.String(), text))
		}
		b.WriteString(text)
		afterBracket, afterFactorial = s.binding(f) < need, f.Kind() == KindFactorial
	}
	return b.String()
}

func (s *spelling) startsWithFraction(e Expr) bool {
	return e.Kind() == KindDiv || s.stacked && e.IsDerivative()
}

// isOpenEnded reports whether e, set in two dimensions, has no mark where it ends.
func isOpenEnded(e Expr) bool {
	return e.Kind() == KindSum || e.Kind() == KindProduct || e.IsDerivative()
}

// separator returns the space, if any, that keeps two juxtaposed factors from
// running together, on the page or into a word of the language.
func separator(left, right string) string {
	run := len(left) // where the letters and digits at the end of left start
	for run > 0 && (isLetter(left[run-1]) || isDigit(left[run-1])) && len(left)-run < longestWord {
		run--
	}
	if run < len(left) && run > 0 && strings.ContainsAny(left[run-1:run], `^_\`) || wordAt(right) != "" && !strings.HasSuffix(left, ")") {
		return " "
	}
	if root := strings.LastIndexAny(left, "√∛∜"); root >= 0 && !strings.ContainsAny(left[root:], " (") && !strings.ContainsAny(right[:min(len(right), len("√"))], "√∛∜") {
		return " "
	}
	if strings.HasPrefix(right, "√") && mayBeIndex(left[len(strings.TrimRight(left, string(raised.small))):]) {
		return " "
	}
	joined := left[run:] + right[:min(len(right), longestWord)]
	for i := range len(left) - run {
		if wordAt(joined[i:]) != "" {
			return " "
		}
	}
	return ""
}
