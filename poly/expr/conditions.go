package expr

import (
	"regexp"
	"sync"
)

// ParseConditions reads chains that are joined by commas, semicolons or "and",
// and returns all their links. In "x, y > 0" both variables get the condition.
func ParseConditions(text string) ([]Relation, error) { return Reader{}.ParseConditions(text) }

// ParseConditions is like the function [ParseConditions].
func (r Reader) ParseConditions(text string) (all []Relation, err error) {
	if err = r.run(text, func(p *parser) { all = p.conditions() }); err != nil {
		return nil, err
	}
	return all, nil
}

// ParseClaim reads a chain, and any conditions that follow it after "for" or
// "if", as in "x + 1/x >= 2 for x > 0".
func (r Reader) ParseClaim(text string) (chain, conditions []Relation, err error) {
	err = r.run(text, func(p *parser) {
		chain = p.chain(p.fraction())
		if comma := p.tok; comma.kind == tComma {
			if p.next(); p.tok.kind != tIf {
				p.seek(comma.start)
			}
		}
		if p.beginConditions() {
			conditions = p.conditions()
		}
	})
	if err != nil {
		return nil, nil, err
	}
	return chain, conditions, nil
}

// beginConditions passes over any "for" or "if", and reports whether conditions follow.
func (p *parser) beginConditions() bool {
	if p.tok.kind != tIf {
		return false
	}
	forAll := p.tok.end-p.tok.start > len("for")
	p.next()
	return !forAll || !p.skipNames()
}

// leadIn matches the words that bring in the conditions of a claim.
var leadIn = sync.OnceValue(func() *regexp.Regexp {
	const words = `(?i:if|for(?:\s+(?:all|every|any|each)\b)?)`
	return regexp.MustCompile(`^(?:` + words + `|\\(?:text|mbox)\s*\{\s*` + words + `\s*\})`)
})

// skipNames passes over the rest of the text if it only lists variables, as
// after "for all".
func (p *parser) skipNames() bool {
	start := p.tok.start
	for p.tok.kind == tLetter {
		if p.primary(); p.tok.kind == tEnd {
			return true
		} else if p.tok.kind != tComma && p.tok.kind != tAnd {
			break
		}
		p.next()
	}
	p.seek(start)
	return false
}

func (p *parser) conditions() (all []Relation) {
	var names []Expr // that wait for their condition
	var last []Relation
	for comma := -1; ; p.next() {
		first := p.fraction()
		bare := first.Kind() == KindVariable
		if comma >= 0 {
			p.refuseBoundsAround(last, comma, first)
		}
		if last = nil; bare && p.tok.kind == tComma {
			names = append(names, first)
			continue
		}
		last = p.chain(first)
		for _, name := range names {
			if !bare || len(last) > 1 {
				p.fail(ErrSyntax, name.node().start, name.Name()+" has no condition of its own")
			}
			all = append(all, Relation{name, last[0].Op, last[0].Right})
		}
		all, names, comma = append(all, last...), nil, -1
		if p.tok.kind == tComma {
			comma = p.tok.start
		} else if p.tok.kind != tAnd {
			return all
		}
	}
}

// refuseBoundsAround refuses "0 < a, b < 1". The formula next, after the comma, has just been read.
func (p *parser) refuseBoundsAround(before []Relation, comma int, next Expr) {
	if next.Kind() == KindVariable && endsInName(before) && (p.tok.kind != tRelation || p.tok.op&NotEqual == before[0].Op&NotEqual) {
		p.fail(ErrAmbiguous, comma, `it is unclear which bounds go with which variable: give each its own, joined by "and"`)
	}
}

// endsInName reports whether a chain is like 0 < x, which "0 < x, y < 1" goes on from.
func endsInName(chain []Relation) bool {
	return len(chain) == 1 && chain[0].Op != Equal && chain[0].Left.Kind() != KindVariable && chain[0].Right.Kind() == KindVariable
}
