package expr

// The grammar of statements, loosest first:
//
//	statement    = list [ (for | if) list ]
//	list         = alternatives { , alternatives }
//	alternatives = conjunction { or conjunction }
//	conjunction  = operand { and operand }
//	operand      = ( list ) | chain

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// ParseStatement reads relations that are joined by "and" and "or", with brackets.
// A comma is a looser "and", and so is "for" or "if" before conditions. A chain
// with ± stands for two, joined by "or", or by "and" if it is one ≠. A lone formula is set to 0.
func ParseStatement(text string) (Statement, error) { return Reader{}.ParseStatement(text) }

// ParseStatement is like the function [ParseStatement].
func (r Reader) ParseStatement(text string) (s Statement, err error) {
	p := parser{Reader: r, inStatement: true, loneIsZero: true}
	err = p.run(text, func(p *parser) {
		if s = p.list(); p.tok.kind == tIf {
			p.next()
			s = AllOf(s, p.list())
		}
	})
	if err != nil {
		return Statement{}, err
	}
	return s, nil
}

func (p *parser) list() Statement {
	parts := []Statement{p.alternatives()}
	for p.tok.kind == tComma {
		comma := p.tok.start
		if p.next(); p.tok.kind == tIf {
			break
		} else if p.tok.kind == tAnd || p.src[p.tok.start:p.tok.end] == `\\` { // a, b, and c
			p.next()
		} else if p.inConditions {
			p.refuseSharedBounds(parts[len(parts)-1], comma)
		}
		parts = append(parts, p.alternatives())
	}
	return AllOf(parts...)
}

func (p *parser) alternatives() Statement {
	return AnyOf(p.separated(tOr, func() Statement { return AllOf(p.separated(tAnd, p.operand)...) })...)
}

func (p *parser) separated(by tokenKind, part func() Statement) []Statement {
	parts := []Statement{part()}
	for p.tok.kind == by {
		p.next()
		parts = append(parts, part())
	}
	return parts
}

func (p *parser) operand() (s Statement) {
	if bracketed := p.bracketsStatement(); !bracketed && p.inConditions {
		return p.sharedCondition()
	} else if !bracketed {
		return p.signedChain()
	}
	p.enter()
	defer p.leave()
	p.inside(false, func() { s = p.list() })
	return s
}

// bracketsStatement reports whether the current token opens a bracket around a relation.
func (p *parser) bracketsStatement() bool {
	if p.tok.kind != tOpen || p.tok.text == "|" {
		return false
	}
	ahead := *p
	for depth := 0; ahead.tok.kind != tRelation; ahead.next() {
		if ahead.tok.kind == tOpen {
			depth++
		} else if ahead.tok.kind == tClose {
			depth--
		}
		if depth == 0 || ahead.tok.kind == tEnd {
			return false
		}
	}
	return true
}

// signedChain reads a chain. If it has ±, it reads it again with the lower signs.
func (p *parser) signedChain() Statement {
	start, before := p.tok.start, p.last
	read := func(lower bool) Statement {
		p.lowerSigns, p.doubleSigns = lower, nil
		p.seek(before)
		left := p.fraction()
		if start == p.first && p.tok.kind == tEnd && p.loneIsZero {
			return Relation{Left: left, Op: Equal}.Statement()
		} else if kind := p.tok.kind; kind == tOr || kind == tAnd || kind == tComma || kind == tEnd && start != p.first {
			p.fail(ErrSyntax, start, p.text(start, p.last)+" is no relation: write each one out, as in x = 1 or x = 2")
		}
		return Statement{Chain: p.chain(left)}
	}
	upper := read(false)
	if p.doubleSigns == nil {
		return upper
	}
	if signs := p.doubleSigns; len(signs) > 2 || len(signs) == 2 && signs[0].kind == signs[1].kind {
		p.fail(ErrAmbiguous, signs[1].start, `it is unclear whether these signs go together: write each case out, joined by "or"`)
	}
	if len(upper.Chain) == 1 && upper.Chain[0].Op == NotEqual { // x ≠ ±2 denies x = ±2
		return AllOf(upper, read(true))
	}
	return AnyOf(upper, read(true))
}

// statementWords are the spellings that only a statement has. Of ± and ∓, the kind
// is that of the upper sign.
var statementWords = map[string]token{
	"or": {kind: tOr}, "OR": {kind: tOr}, "∨": {kind: tOr}, `\lor`: {kind: tOr}, `\vee`: {kind: tOr}, `\wedge`: {kind: tAnd},
	"±": {kind: tPlus}, `\pm`: {kind: tPlus}, "+/-": {kind: tPlus}, "∓": {kind: tMinus}, `\mp`: {kind: tMinus},
	`\\`: {kind: tComma}, "&": {kind: tAnd}, "&&": {kind: tAnd},
}

// latexGroup matches a connective that is set as text, and the ends of a system.
var latexGroup = sync.OnceValue(func() *regexp.Regexp {
	const space, system = `(?:\s|\\[ ,;])*`, `\{(?:cases|aligned|array)\}`
	return regexp.MustCompile(`^(?:\\(?:text|textrm|mbox|mathrm)\s*\{` + space + `(or|and)` + space + `\}|` +
		`(?:\\left\s*\\\{\s*)?\\(begin)` + system + `(?:\{[lcr]+\})?(?:\s*&)?|(?:\\\\\s*)?\\(end)` + system + `(?:\s*\\right\s*\.)?)`)
})

// alignsRelation reports whether the & at this offset is a mark of alignment: it starts a
// row, or stands beside the sign of a relation.
func (p *parser) alignsRelation(at int) bool {
	before, after := strings.TrimSpace(p.src[:at]), strings.TrimSpace(p.src[at+1:p.end])
	for spelling, t := range symbols {
		if t.kind == tRelation && (strings.HasSuffix(before, spelling) || strings.HasPrefix(after, spelling) && (spelling[0] != '\\' || commandLength(after) == len(spelling))) {
			return true
		}
	}
	return strings.HasSuffix(before, `\\`)
}

// statementToken scans one of the spellings that only a statement has. Its size is 0
// if there is none at this offset.
func (p *parser) statementToken(at int) (t token, size int) {
	s := p.src[at:p.end]
	_, size = utf8.DecodeRuneInString(s)
	switch {
	case s[0] == '\\':
		if m := latexGroup().FindStringSubmatch(s); m != nil {
			kinds := map[string]tokenKind{"or": tOr, "and": tAnd, "begin": tOpen, "end": tClose}
			return token{kind: kinds[m[1]+m[2]+m[3]], text: "cases"}, len(m[0])
		}
		size = commandLength(s)
	case isLetter(s[0]) && (at == 0 || !isLetter(p.src[at-1])):
		size = len(letterRun(s))
	case strings.HasPrefix(s, "&&"):
		size = len("&&")
	case s[0] == '&' && p.alignsRelation(at):
		return token{kind: tSkip}, size
	case strings.HasPrefix(s, "+/-"):
		size = len("+/-")
	}
	t, ok := statementWords[s[:size]]
	if !ok {
		return t, 0
	}
	if t.kind == tPlus || t.kind == tMinus {
		if t.start = at; !slices.Contains(p.doubleSigns, t) {
			p.doubleSigns = append(slices.Clip(p.doubleSigns), t)
		}
		if p.lowerSigns {
			t.kind = tPlus + tMinus - t.kind
		}
	}
	return t, size
}
