package expr

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// maxDifferentiated is the size of a formula whose derivative is taken. With each
// order, that of a fraction or a root grows several times over.
const maxDifferentiated = 50_000

// plainDerivative reads diff(f, x) or diff(f, x, order).
func (p *parser) plainDerivative() Expr {
	const usage = "expected diff(f, x), or diff(f, x, 2) for a second derivative"
	start := p.tok.start
	var args []Expr
	if p.next(); p.tok.kind == tOpen {
		args = p.arguments(true)
	}
	if len(args) == 2 {
		args = append(args, Int(1))
	}
	if len(args) != 3 || !isWhole(args[2]) {
		p.fail(ErrUnsupported, start, usage)
	}
	return p.derivative(start, args[0], args[1], args[2].String())
}

// leibniz matches \frac{d}{dx} and \frac{d^2}{dx^2}. Its groups are the order above,
// the variable, and the order below.
var leibniz = sync.OnceValue(func() *regexp.Regexp {
	const (
		d     = `\s*(?:d|\\(?:mathrm|operatorname|text)\s*(?:\{\s*d\s*\}|d)|\{\\rm\s+d\})(?:\s|\\[,!])*`
		order = `(\^\s*\d|\^\s*\{\s*\d+\s*\}|[⁰¹²³⁴-⁹]*)\s*`
		name  = `((?:\\[a-zA-Z]+|\pL)(?:_[a-zA-Z\d]|_\{[^{}]*\}|[₀-₉]+)?'*(?:\^\*)?)\s*`
		power = `(?:\\left\(|\()?` + name + `(?:\\right\)|\))?` + order
	)
	return regexp.MustCompile(`^\\[dt]?frac\s*(?:\{` + d + order + `\}|d)\s*\{` + d + power + `\}`)
})

// derivativeSign returns the token for the \frac{d}{dx} that starts s, and its
// length, which is 0 if there is none. The token's text is the order.
func derivativeSign(s string) (token, int) {
	order := func(exponent string) string {
		plain, _ := raised.read(exponent)
		return cmp.Or(plain, strings.Trim(exponent, "^{} \t\n"), "1")
	}
	m := leibniz().FindStringSubmatch(s)
	if m == nil || order(m[1]) != order(m[3]) {
		return token{}, 0
	}
	return token{kind: tTeXDiff, text: order(m[1])}, len(m[0])
}

// texDerivative reads \frac{d}{dx} f, where f runs to the next + or −. A factor that
// follows a bracket, or is a derivative itself, could as well stand outside.
func (p *parser) texDerivative() Expr {
	sign := p.tok
	at := sign.start + leibniz().FindStringSubmatchIndex(p.src[sign.start:sign.end])[4]
	p.seek(at)
	x := p.meaningOf(at, p.sumIndex(`expected \frac{d}{dx}`), false)
	if p.seek(sign.end); !p.juxtaposed() && p.tok.kind != tMinus && p.tok.kind != tBar {
		p.fail(ErrSyntax, sign.start, `expected a formula after \frac{d}{dx}: for the fraction, write \frac{d}{d \cdot x}`)
	}
	bracketed := p.tok.kind == tOpen
	later := func(factor Expr) {
		if factor.IsDerivative() || bracketed && factor.Has(x.Name()) {
			p.fail(ErrAmbiguous, factor.node().start, fmt.Sprintf("it is unclear whether the derivative takes in %s: put brackets around the derivative, or around all that it is of", factor))
		}
	}
	f := p.signed(func(p *parser) Expr { return p.factors(later) })
	return p.derivative(sign.start, f, x, sign.text)
}

// derivative returns that of f by x. The order is a whole numeral.
func (p *parser) derivative(start int, f, x Expr, order string) (e Expr) {
	n, err := strconv.Atoi(order)
	switch {
	case err != nil || n > maxOrder:
		p.fail(ErrLimit, start, "the order of a derivative is past the limit of "+strconv.Itoa(maxOrder))
	case n == 0:
		p.fail(ErrSyntax, start, "the order of a derivative must be at least 1")
	case x.Kind() == KindNamed:
		p.fail(ErrSyntax, x.node().start, fmt.Sprintf("cannot differentiate by %s, as it has a definition", x))
	case x.Kind() != KindVariable:
		p.fail(ErrSyntax, x.node().start, fmt.Sprintf("cannot differentiate by %s, as it is not a variable", x))
	}
	if v, ok := sequenceIn(f, x.Name()); ok {
		p.fail(ErrUnsupported, v.node().start, fmt.Sprintf("cannot differentiate by %s, as it stands in the subscript of %s", x, v))
	}
	shown := []Expr{f, x}
	if n > 1 {
		shown = append(shown, Int(int64(n)))
	}
	d := differentiation{x: x.Name()}
	for range n {
		if f.node().size > maxDifferentiated {
			p.fail(ErrLimit, start, "what is differentiated is past the limit of "+strconv.Itoa(maxDifferentiated)+" symbols")
		}
		if f = d.of(f); d.err != nil {
			panic(Locate(d.err, p.src))
		}
		e = p.placed(start, Named(derivativeName, f, shown...)) // which bounds its size
	}
	return e
}
