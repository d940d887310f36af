package expr

import "fmt"

// factorial reads the ! after n.
func (p *parser) factorial(start int, n Expr) Expr {
	if p.next(); p.tok.kind == tBang {
		p.fail(ErrUnsupported, p.tok.start, "double factorials are not supported: for the factorial of a factorial, write (n!)!")
	}
	p.hasFactorial = true
	return p.placed(start, Factorial(n))
}

// noteNotEqual looks at the sign of a relation, which follows left. With no space
// before it, != could be a factorial and then =. It is ≠, unless left is a whole
// numeral or the formula turns out to have a factorial.
func (p *parser) noteNotEqual(left Expr) {
	if p.src[p.last:p.tok.end] != "!=" {
		return
	}
	if _, end := left.Span(); isWhole(left) && end == p.last {
		p.fail(ErrAmbiguous, end, fmt.Sprintf("%s!= is ambiguous: write %[1]s! = for a factorial, or %[1]s != for ≠", left))
	}
	p.unspaced = p.tok
}

func (p *parser) refuseUnspaced() {
	if p.hasFactorial && p.unspaced.kind == tRelation {
		p.fail(ErrAmbiguous, p.unspaced.start, "!= is ambiguous in a formula with a factorial: write n! = for a factorial, or n != for ≠")
	}
}
