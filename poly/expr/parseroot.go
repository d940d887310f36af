package expr

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// radicand reads what follows sqrt or √. Without brackets it must be plain
// where the root ends.
func (p *parser) radicand(root token) Expr {
	if p.tok.kind == tOpen || p.tok.kind == tBar {
		return p.bracketed()
	}
	p.enter()
	defer p.leave()
	start := p.tok.start
	e := p.primary()
	if t := p.tok; t.kind == tCaret || t.kind == tRaised || t.kind == tBang || t.kind == tLetter && t.start == p.last {
		p.fail(ErrAmbiguous, t.start, fmt.Sprintf("it is unclear where the root ends: put brackets around all that is under it, as in %s(%s)",
			p.text(root.start, root.end), p.text(start, p.last)))
	}
	return e
}

// rootIndex reads the optional [k] of \sqrt.
func (p *parser) rootIndex() int {
	if p.tok.kind != tOpen || p.tok.text != "[" {
		return 2
	}
	at := p.tok.end
	return p.indexOf(p.bracketed().String(), at)
}

// indexOf returns the index of a root, which is written at offset at.
func (p *parser) indexOf(text string, at int) int {
	if !isDigits(text) {
		p.fail(ErrUnsupported, at, "the index of a root must be a numeral")
	}
	k, err := strconv.Atoi(text)
	if err != nil || k > maxRootIndex {
		p.fail(ErrLimit, at, "the index of a root is past the limit of "+strconv.Itoa(maxRootIndex))
	}
	if k < 2 {
		p.fail(ErrSyntax, at, "the index of a root must be at least 2")
	}
	return k
}

// rootCall reads root(x, k).
func (p *parser) rootCall() Expr {
	start := p.tok.start
	args := p.call(2, "expected root(x, k), for the k-th root of x")
	return p.placed(start, Root(args[0], p.indexOf(args[1].String(), args[1].node().start)))
}

// mayBeIndex reports whether raised characters before √ could be its index as
// well as an exponent. Nobody writes the index 2 after a factor.
func mayBeIndex(small string) bool {
	plain, _ := raised.read(small)
	return isDigits(plain) && plain != "2" || len(plain) == 1 && isLetter(plain[0])
}

// isRootIndex reports whether the raised characters at offset at are the index
// of the √ that follows them, rather than an exponent of what comes before.
func (p *parser) isRootIndex(at int, small string) bool {
	before, _ := utf8.DecodeLastRuneInString(p.src[:at])
	closes := strings.ContainsRune(")]}'′", before) || before == '|' && strings.Count(p.src[:at], "|")%2 == 0
	switch {
	case !closes && !unicode.IsLetter(before) && !unicode.IsNumber(before):
		return true
	case !mayBeIndex(small):
		return false
	case p.Reading == Strict:
		p.fail(ErrAmbiguous, at, fmt.Sprintf("%s√ is ambiguous: write %[1]s*√ for a power times a square root, or *%[1]s√ for a root of that index", small))
	}
	return p.Reading == Grouped
}
