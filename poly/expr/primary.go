package expr

import (
	"fmt"
	"strings"
)

func (p *parser) primary() Expr {
	t := p.tok
	switch t.kind {
	case tNumber:
		p.refuseComma(t)
		if e, ok := p.repeating(t); ok {
			return e
		}
		p.next()
		if p.tok.kind == tNumber && p.tok.start == t.end {
			p.fail(ErrSyntax, t.end, "a numeral has a second decimal point")
		}
		return p.numeral(t.text, t.start)
	case tLetter:
		p.next()
		return p.named(t.start, t.text)
	case tOpen, tBar:
		e := p.bracketed()
		if t.text == "{" && e.Kind() == KindVariable && p.atDecoration() { // {a}_{1}
			return p.named(t.start, e.Name())
		}
		return e
	case tFrac:
		p.next()
		over := p.argument()
		return p.placed(t.start, Div(over, p.lastArgument()))
	case tVulgar:
		p.next()
		return movedTo(Div(p.numeral(t.text[:1], 0), p.numeral(t.text[2:], 0)), t)
	case tRoot:
		p.next()
		return p.placed(t.start, Root(p.radicand(t), p.indexOf(t.text, t.start)))
	case tRootCall:
		return p.rootCall()
	case tTeXRoot:
		p.next()
		index := p.rootIndex()
		return p.placed(t.start, Root(p.lastArgument(), index))
	case tAbs:
		if p.next(); p.tok.kind != tOpen {
			p.fail(ErrSyntax, p.tok.start, "expected brackets: abs(x)")
		}
		return p.placed(t.start, Abs(p.bracketed()))
	case tSum:
		return p.plainRange(Sum, "expected sum(k, from, to, term)")
	case tProd:
		return p.plainRange(Product, "expected prod(k, from, to, term)")
	case tSigma:
		return p.texSum()
	case tPi:
		return p.texProduct()
	case tDiff:
		return p.plainDerivative()
	case tTeXDiff:
		return p.texDerivative()
	case tFactorial:
		p.hasFactorial = true
		return p.placed(t.start, Factorial(p.call(1, "expected factorial(n), or n!")[0]))
	case tBinom:
		args := p.call(2, "expected binom(n, k)")
		return p.placed(t.start, Binomial(args[0], args[1]))
	case tTeXBinom:
		p.next()
		n := p.argument()
		return p.placed(t.start, Binomial(n, p.lastArgument()))
	}
	p.unexpected()
	return Expr{}
}

// call reads the name of one of the language's functions, and its arguments.
func (p *parser) call(count int, usage string) (args []Expr) {
	start := p.tok.start
	if p.next(); p.tok.kind == tOpen {
		args = p.arguments(count > 1)
	}
	if len(args) != count {
		p.fail(ErrUnsupported, start, usage)
	}
	return args
}

// refuseComma refuses 0,5 and 1,000, unless commas separate arguments here.
func (p *parser) refuseComma(t token) {
	for _, comma := range []string{",", "{,}"} {
		rest, ok := strings.CutPrefix(p.src[t.end:p.end], comma)
		if ok && !p.inList && rest != "" && isDigit(rest[0]) {
			digits := rest[:len(rest)-len(strings.TrimLeft(rest, "0123456789"))]
			message := fmt.Sprintf("%s,%s is ambiguous: write %[1]s.%[2]s for a decimal or %[1]s%[2]s for a whole number", t.text, digits)
			if p.inStatement {
				message += ", or put a space after a comma that parts two equations"
			}
			p.fail(ErrAmbiguous, t.end, message)
		}
	}
}

// inside runs rule between the current opening bracket and its closing one.
func (p *parser) inside(list bool, rule func()) {
	open, bars, inList := p.tok, p.inBars, p.inList
	p.inBars, p.inList = open.kind == tBar, list
	p.next()
	rule()
	switch t := p.tok; {
	case (t.kind == tClose || t.kind == tBar) && t.text == open.text:
	case t.kind == tEnd || t.kind == tRelation:
		p.fail(ErrSyntax, open.start, "this "+p.text(open.start, open.end)+" is never closed")
	case t.kind == tClose:
		p.fail(ErrSyntax, t.start, p.text(t.start, t.end)+" does not match the opening "+p.text(open.start, open.end))
	default:
		p.unexpected()
	}
	p.inBars, p.inList = bars, inList
	p.next()
}

func (p *parser) bracketed() Expr {
	open := p.tok
	var e Expr
	p.inside(false, func() { e = p.fraction() })
	if open.text == "|" {
		return p.placed(open.start, Abs(e))
	}
	return e
}

// argument reads the argument of a LaTeX command: a group, or else one digit,
// letter or command.
func (p *parser) argument() Expr {
	p.enter()
	defer p.leave()
	switch t := p.tok; {
	case t.kind == tNumber && isDigit(t.text[0]):
		p.seek(t.start + 1)
		return p.numeral(t.text[:1], t.start)
	case t.kind == tLetter:
		p.next()
		return p.meaningOf(t.start, t.text, false)
	case t.kind == tOpen:
		return p.bracketed()
	}
	return p.primary()
}

// lastArgument is argument, but refuses \sqrt16, where TeX takes only the 1.
func (p *parser) lastArgument() Expr {
	digit := p.tok
	e := p.argument()
	if digit.kind == tNumber && p.tok.kind == tNumber {
		p.fail(ErrAmbiguous, digit.start, "without braces the argument is a single digit: put braces around each argument")
	}
	return e
}
