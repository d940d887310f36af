package expr

import (
	"cmp"
	"fmt"
	"math/big"
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// period matches the digits that repeat at the end of a decimal: in brackets,
// under a bar, or from one dot to another.
var period = sync.OnceValue(func() *regexp.Regexp {
	const dotted = `\\dot(?:\s*\d|\{\d\})`
	return regexp.MustCompile(`^(?:\(\d+\)|\s*\\(?:overline|bar)\s*(?:\d|\{\s*\d+\s*\})|\s*` + dotted + `(?:\d*` + dotted + `)?|(?:\d[\x{304}\x{305}])+|\d\x{307}(?:\d*\d\x{307})?)`)
})

// repeating reads a repeating decimal as its fraction, if the numeral t starts one.
func (p *parser) repeating(t token) (Expr, bool) {
	head, rest := t.text, p.src[t.end:p.end]
	if !strings.Contains(head, ".") && strings.HasPrefix(rest, ".") {
		head, rest = head+".", rest[1:]
	} else if mark, _ := utf8.DecodeRuneInString(rest); unicode.Is(unicode.Mn, mark) { // the mark is on the numeral's last digit
		head, rest = head[:len(head)-1], p.src[t.end-1:p.end]
	}
	units, fixed, pointed := strings.Cut(head, ".")
	if !pointed || strings.ContainsAny(fixed, "eE") {
		return Expr{}, false
	}
	written := period().FindString(rest)
	mayBeFactor := strings.HasPrefix(written, "(") && fixed != ""
	if written == "" || mayBeFactor && p.Reading == Literal {
		return Expr{}, false
	}
	cycle := strings.Join(strings.FieldsFunc(written, func(r rune) bool { return r < '0' || r > '9' }), "")
	// With f fixed places and c repeating ones, 10^(f+c)·x − 10^f·x is a whole number.
	integer := func(digits string) *big.Rat { return p.numeral(cmp.Or(digits, "0"), t.start).node().value }
	value := new(big.Rat).Sub(integer(units+fixed+cycle), integer(units+fixed))
	value.Quo(value, integer(strings.Repeat("9", len(cycle))+strings.Repeat("0", len(fixed))))
	t.end = p.end - len(rest) + len(written)
	if mayBeFactor && p.Reading == Strict {
		p.fail(ErrAmbiguous, t.start, fmt.Sprintf("%s%s is ambiguous: write %s for the repeating decimal, or %[1]s*%[4]s for the product", head, written, value.RatString(), cycle))
	}
	if p.seek(t.end); p.tok.kind == tNumber && p.tok.start == t.end {
		p.fail(ErrSyntax, t.end, "a digit follows those that repeat")
	}
	return movedTo(Num(value), t), true
}
