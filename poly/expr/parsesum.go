package expr

import "fmt"

// plainRange reads sum(k, from, to, term), or the same with prod.
func (p *parser) plainRange(combine func(index string, from, to, term Expr) Expr, usage string) Expr {
	start := p.tok.start
	if p.next(); p.tok.kind != tOpen {
		p.fail(ErrSyntax, p.tok.start, usage)
	}
	comma := func() {
		if p.tok.kind != tComma {
			p.fail(ErrSyntax, p.tok.start, usage)
		}
		p.next()
	}
	var index string
	var from, to, term Expr
	p.inside(true, func() {
		index = p.sumIndex(usage)
		comma()
		from = p.fraction()
		comma()
		to = p.fraction()
		comma()
		p.inList = false
		term = p.summand(index, p.fraction)
	})
	return p.placed(start, combine(index, from, to, term))
}

// texSum reads \sum_{k=from}^{to} term. The term runs to the next + or −.
func (p *parser) texSum() Expr {
	start := p.tok.start
	index, from, to := p.limits(`expected \sum_{k=from}^{to}`)
	term := p.summand(index, func() Expr { return p.signed((*parser).product) })
	p.openEnded = index
	return p.placed(start, Sum(index, from, to, term))
}

// texProduct reads \prod_{k=from}^{to} term, as texSum reads a sum. But a last
// factor without the index could stand outside, and here that changes the value.
func (p *parser) texProduct() Expr {
	start := p.tok.start
	index, from, to := p.limits(`expected \prod_{k=from}^{to}`)
	last := Var(index)
	term := p.summand(index, func() Expr {
		return p.signed(func(p *parser) Expr { return p.factors(func(f Expr) { last = f }) })
	})
	if !last.Has(index) {
		p.fail(ErrAmbiguous, last.node().start, fmt.Sprintf("it is unclear whether the product takes in %s: put brackets around the product, or around its term", last))
	}
	p.openEnded = index
	return p.placed(start, Product(index, from, to, term))
}

// limits reads \sum or \prod, with what stands below and above it.
func (p *parser) limits(usage string) (index string, from, to Expr) {
	p.next()
	for lower, upper := false, false; !lower || !upper; {
		switch {
		case p.tok.kind == tUnderscore && !lower:
			if p.next(); p.tok.kind != tOpen {
				p.fail(ErrUnsupported, p.tok.start, usage)
			}
			p.inside(false, func() {
				if index = p.sumIndex(usage); p.tok.op != Equal {
					p.fail(ErrUnsupported, p.tok.start, usage)
				}
				p.next()
				from = p.fraction()
			})
			lower = true
		case p.tok.kind == tCaret && !upper:
			p.next()
			if t := p.tok; t.kind == tNumber && len(t.text) > 1 {
				p.fail(ErrAmbiguous, t.start, fmt.Sprintf("put the bound in braces: ^{%s}", t.text))
			}
			to, upper = p.argument(), true
		default:
			p.fail(ErrUnsupported, p.tok.start, usage)
		}
	}
	return index, from, to
}

func (p *parser) sumIndex(usage string) string {
	t := p.tok
	if t.kind != tLetter {
		p.fail(ErrSyntax, t.start, usage)
	}
	p.next()
	return p.decorated(t.text)
}

func (p *parser) summand(index string, rule func() Expr) Expr {
	p.indices = append(p.indices, index)
	term := rule()
	p.indices = p.indices[:len(p.indices)-1]
	if v, ok := sequenceIn(term, index); ok {
		p.fail(ErrUnsupported, v.node().start, fmt.Sprintf("%s is a sequence in %s: only sums and products of explicit terms are supported", v, index))
	}
	return term
}
