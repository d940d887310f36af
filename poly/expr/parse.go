package expr

// The grammar, loosest first:
//
//	fraction = terms [ (\over | \choose) terms ]
//	terms    = signed { (+ | -) signed }
//	signed   = (+ | -) signed | product
//	product  = power { (* | /) factor | power }
//	factor   = (+ | -) factor | power
//	power    = primary [ ! ] [ ^ factor ]

import (
	"fmt"
	"strings"
)

func (p *parser) fraction() Expr {
	start := p.tok.start
	e := p.terms()
	switch p.tok.kind {
	case tOver:
		p.next()
		return p.placed(start, Div(e, p.terms()))
	case tChoose:
		p.next()
		return p.placed(start, Binomial(e, p.terms()))
	}
	return e
}

func (p *parser) terms() Expr {
	start := p.tok.start
	var terms []Expr
	index := "" // of the last \sum or \prod among the terms
	for len(terms) == 0 || p.tok.kind == tPlus || p.tok.kind == tMinus {
		p.openEnded = ""
		at := p.tok.start
		if rest, ok := strings.CutPrefix(p.src[at:p.end], "+-"); ok && (len(terms) == 0 || strings.HasPrefix(rest, " ")) {
			p.fail(ErrAmbiguous, at, "+- may mean ±: write ± or +/- in a statement to solve, and elsewhere take one sign at a time")
		}
		term := p.signed((*parser).product)
		if n := term.node(); n.kind == KindNeg && n.end != p.last && p.src[p.last-1] == ')' {
			n.bracketed = true
		}
		if index != "" && term.Has(index) {
			p.fail(ErrAmbiguous, at, fmt.Sprintf("this term has the index %s of the sum or product before it: put brackets around all that the index runs over", index))
		}
		if p.openEnded != "" {
			index = p.openEnded
		}
		if terms = append(terms, term); len(terms) > maxNodes/2 {
			p.placed(start, build(node{args: terms}))
		}
	}
	p.openEnded = ""
	if len(terms) == 1 {
		return terms[0]
	}
	return p.placed(start, build(node{kind: KindAdd, args: terms}))
}

// signed reads any signs, and then operand.
func (p *parser) signed(operand func(*parser) Expr) Expr {
	sign := p.tok
	if sign.kind != tPlus && sign.kind != tMinus {
		return operand(p)
	}
	p.enter()
	defer p.leave()
	p.next()
	e := p.signed(operand)
	if sign.kind == tMinus {
		return p.placed(sign.start, Neg(e))
	}
	return e
}

func (p *parser) product() Expr { return p.factors(func(Expr) {}) }

// factors reads a product, and shows each factor or divisor after the first to later.
func (p *parser) factors(later func(Expr)) Expr {
	start := p.tok.start
	factors := []Expr{p.power()}
	joined := func() Expr {
		if len(factors) == 1 {
			return factors[0]
		}
		return p.placed(start, Mul(factors...))
	}
	divided := false
	fraction, next := 0, start // where the factors of the next fraction start, as in 2/3 * 5/7
	for len(factors) <= maxNodes {
		switch {
		case p.tok.kind == tTimes:
			if p.next(); divided {
				fraction, next = len(factors), p.tok.start
			}
			factors = append(factors, p.signed((*parser).power))
			later(factors[len(factors)-1])
		case p.tok.kind == tSlash:
			over, slash := factors[fraction], p.tok
			if len(factors) > fraction+1 {
				over = p.placed(next, Mul(factors[fraction:]...))
			}
			p.next()
			under := p.denominator(factors[len(factors)-1], next, slash.start)
			if strings.Contains(`÷ \div`, p.src[slash.start:slash.end]) && p.src[p.tok.start:p.tok.end] == "/" {
				under = p.afterObelus(under, slash)
			}
			later(under)
			factors, divided = append(factors[:fraction], p.placed(next, Div(over, under))), true
		case p.juxtaposed():
			factors = p.adjoin(factors)
			later(factors[len(factors)-1])
		default:
			return joined()
		}
	}
	return joined()
}

// juxtaposed reports whether the current token starts another factor.
func (p *parser) juxtaposed() bool {
	switch p.tok.kind {
	case tNumber, tLetter, tOpen, tFrac, tVulgar, tRoot, tRootCall, tTeXRoot, tAbs, tSum, tSigma, tProd, tPi, tFactorial, tBinom, tTeXBinom, tDiff, tTeXDiff:
		return true
	}
	return p.tok.kind == tBar && !p.inBars
}

// denominator reads what follows a slash. The factor before the slash is over.
func (p *parser) denominator(over Expr, start, slash int) Expr {
	from := p.tok.start
	under := p.signed((*parser).power)
	numerals := over.Kind() == KindNumber && under.Kind() == KindNumber
	if !p.juxtaposed() || p.Reading == Literal || p.Reading == Strict && numerals && p.tok.kind != tNumber {
		return under
	}
	first, factors := p.last, []Expr{under}
	for p.juxtaposed() {
		factors = p.adjoin(factors)
	}
	if p.Reading == Strict {
		p.fail(ErrAmbiguous, slash, fmt.Sprintf("%s is ambiguous: write %s/(%s) or (%s)%s", p.text(start, p.last),
			p.text(start, slash), p.text(from, p.last), p.text(start, first), p.text(first, p.last)))
	}
	if len(factors) == 1 {
		return factors[0]
	}
	return p.placed(from, Mul(factors...))
}

// afterObelus settles whether 1 ÷ 3/4 divides by 3/4, or by 3 and then by 4.
func (p *parser) afterObelus(first Expr, obelus token) Expr {
	if p.Reading == Literal {
		return first
	}
	p.next()
	second := p.signed((*parser).power)
	if divisor := p.text(obelus.end, p.last); p.Reading == Strict {
		p.fail(ErrAmbiguous, obelus.start, fmt.Sprintf("÷ %s is ambiguous: write ÷ (%[1]s) to divide by the fraction, or use / alone", divisor))
	}
	return p.placed(obelus.end, Div(first, second))
}

// adjoin reads a factor that stands next to the others with no sign between.
func (p *parser) adjoin(factors []Expr) []Expr {
	left := factors[len(factors)-1]
	start, end := left.Span()
	bare, t := end == p.last, p.tok // bare: left had no brackets
	right := p.power()
	a, b := p.text(start, end), p.text(t.start, p.last)
	from, _ := right.Span()
	switch {
	case left.Kind() == KindNumber && (bare && t.kind == tNumber || right.Kind() == KindNumber && strings.Trim(p.src[end:from], "{} ") == ""):
		p.fail(ErrAmbiguous, t.start, fmt.Sprintf("two numbers stand side by side: write %s*%s, %[1]s + %[2]s, or one numeral with no space", a, b))
	case !bare:
	case t.kind == tNumber && right.Kind() == KindNumber && left.Kind() == KindVariable && end == t.start:
		p.fail(ErrAmbiguous, t.start, fmt.Sprintf("%s%s is ambiguous: write %[1]s^%[2]s, %[1]s_%[2]s or %[1]s*%[2]s", a, b))
	case (t.kind == tFrac || t.kind == tVulgar) && isWhole(left) && isProperFraction(right) && p.Reading != Literal:
		if p.Reading == Strict {
			p.fail(ErrAmbiguous, t.start, fmt.Sprintf(`%s%s is ambiguous: write %[1]s + %[2]s or %[1]s \cdot %[2]s`, a, b))
		}
		factors[len(factors)-1] = p.placed(start, Add(left, right))
		return factors
	}
	return append(factors, right)
}

func isWhole(e Expr) bool { return e.Kind() == KindNumber && e.node().text == "" }

func isProperFraction(e Expr) bool {
	return e.Kind() == KindDiv && isWhole(e.Arg(0)) && isWhole(e.Arg(1))
}

func (p *parser) power() Expr {
	p.enter()
	defer p.leave()
	start := p.tok.start
	base := p.primary()
	if p.tok.kind == tBang {
		base = p.factorial(start, base)
	}
	var exponent Expr
	switch t := p.tok; t.kind {
	case tCaret:
		p.next()
		exponent = p.exponent()
	case tRaised:
		var err error
		if exponent, err = p.Reader.Parse(t.text); err != nil {
			p.fail(ErrSyntax, t.start, "malformed exponent "+p.text(t.start, t.end))
		}
		exponent = movedTo(exponent, t)
		p.next()
	default:
		return base
	}
	if base.Kind() == KindVariable && p.tok.kind == tUnderscore { // x^2_1
		base = p.named(start, base.Name())
	}
	if p.tok.kind == tBang || p.src[p.last-1] == '!' {
		p.fail(ErrAmbiguous, start, "it is unclear what the factorial is of: use brackets, as in 2^(n!) or (2^n)!")
	}
	return p.placed(start, Pow(base, exponent))
}

func (p *parser) exponent() Expr {
	if !p.TeX {
		if t := p.tok; t.kind == tLetter && t.end < p.end && p.src[t.end] == '_' {
			p.fail(ErrAmbiguous, t.end, "it is unclear whose subscript this is: write x_1^n or x^(n_1)")
		}
		return p.signed((*parser).power)
	}
	if t := p.tok; t.kind == tNumber && len(t.text) > 1 {
		p.fail(ErrAmbiguous, t.start, fmt.Sprintf("TeX raises only the first digit of %s: write ^{%[1]s}", t.text))
	}
	if p.tok.kind == tOpen && p.tok.text != "{" {
		p.fail(ErrAmbiguous, p.tok.start, "TeX raises only the bracket: put the exponent in braces")
	}
	return p.argument()
}

// movedTo returns e with every part placed at token t.
func movedTo(e Expr, t token) Expr {
	n := *e.Map(func(a Expr) Expr { return movedTo(a, t) }).node()
	n.start, n.end = t.start, t.end
	return build(n)
}
