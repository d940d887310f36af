package expr

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
)

// named reads the rest of a name whose letter has been read, and any call.
func (p *parser) named(start int, letter string) Expr {
	return p.meaningOf(start, p.decorated(letter), true)
}

// meaningOf returns the variable or the definition that has this name.
func (p *parser) meaningOf(start int, name string, mayCall bool) Expr {
	d, defined := p.definitions[name]
	if !defined && p.Lookup != nil && !slices.Contains(p.indices, name) {
		d, defined = p.Lookup(name)
	}
	if !defined && mayCall && p.IsFunction != nil && p.tok.kind == tOpen && (p.tok.text == "(" || p.tok.text == "[") && p.IsFunction(name) {
		return p.placed(start, Symbol(name, p.arguments(true)...))
	}
	if !defined || slices.Contains(p.indices, name) {
		return p.placed(start, Var(name))
	}
	if d.Parameters == nil {
		return p.placed(start, Named(name, d.Body))
	}
	if !mayCall || p.tok.kind != tOpen || p.tok.text != "(" {
		return p.placed(start, Var(name))
	}
	args := p.arguments(len(d.Parameters) > 1)
	if len(args) != len(d.Parameters) {
		p.fail(ErrSyntax, start, name+" is defined with "+strconv.Itoa(len(d.Parameters))+" arguments")
	}
	values := map[string]Expr{}
	for i, parameter := range d.Parameters {
		values[parameter] = args[i]
	}
	return p.placed(start, Named(name, d.Body.Substitute(values), args...))
}

// arguments reads the bracket after a function. If list is set, a comma between
// digits separates arguments.
func (p *parser) arguments(list bool) (args []Expr) {
	p.inside(list, func() {
		for args = append(args, p.fraction()); p.tok.kind == tComma; args = append(args, p.fraction()) {
			p.next()
		}
	})
	return args
}

// raisedMark matches what makes a superscript part of a name: a star or primes.
var raisedMark = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^\^\s*(?:\*|\\ast\b|\\star\b|\\prime\b|\{\s*(?:\*|\\ast|\\star|(?:\\prime\s*)+)\s*\})`)
})

func (p *parser) mark() string {
	if p.tok.kind != tCaret || p.tok.end == p.end || isDigit(p.src[p.tok.end]) {
		return ""
	}
	return raisedMark().FindString(p.src[p.tok.start:p.end])
}

func (p *parser) atDecoration() bool {
	return p.tok.kind == tUnderscore || p.tok.kind == tLowered || p.tok.kind == tPrime || p.mark() != ""
}

// decorated reads any subscript, primes and star, and returns the whole name.
func (p *parser) decorated(letter string) string {
	if !p.atDecoration() {
		return letter
	}
	n := splitName(letter)
	for p.atDecoration() {
		t, mark := p.tok, p.mark()
		primes := strings.Count(mark, "prime")
		switch {
		case t.kind == tPrime:
			n.primes += len(t.text)
			p.next()
		case primes > 0 || mark != "" && !n.star:
			n.primes, n.star = n.primes+primes, n.star || primes == 0
			p.seek(t.start + len(mark))
		case mark != "" || n.subscript != "":
			p.fail(ErrSyntax, t.start, "a name takes one subscript and one star")
		case t.kind == tLowered:
			n.subscript = p.label(t.text, t.start)
			p.next()
		default:
			n.subscript = p.subscript(t.end)
		}
	}
	return n.String()
}

// subscript reads the subscript that starts at offset at. It is a label, not
// a formula: spacing, braces and fonts are dropped, and the rest is kept.
func (p *parser) subscript(at int) string {
	s := strings.TrimLeftFunc(p.src[at:p.end], unicode.IsSpace)
	at = p.end - len(s)
	var label strings.Builder
	depth := 0
	for first := true; first || depth > 0; first = false {
		if s == "" {
			p.fail(ErrSyntax, at, "the subscript is not complete")
		}
		piece := p.subscriptPiece(s)
		s = s[len(piece):]
		switch name := strings.TrimPrefix(piece, `\`); {
		case piece == "{":
			depth++
		case piece == "}" && depth > 0:
			depth--
		case greek[name] != "":
			label.WriteString(greek[name])
		case piece == "−":
			label.WriteByte('-')
		case inSubscript([]rune(piece)[0]):
			label.WriteString(piece)
		case depth > 0 && (strings.TrimSpace(piece) == "" || slices.Contains(labelFonts, name) || symbols[piece].kind == tSkip):
		default:
			p.fail(ErrUnsupported, p.end-len(s)-len(piece), "a subscript holds only letters, digits, commas, + and -")
		}
	}
	text := p.label(label.String(), at)
	p.seek(p.end - len(s))
	return text
}

// label returns the text of a subscript, unless it is only signs.
func (p *parser) label(text string, at int) string {
	if strings.Trim(text, "+-,") == "" {
		p.fail(ErrSyntax, at, "the subscript has no letter or digit")
	}
	return text
}

var labelFonts = []string{"text", "textrm", "mathrm", "mathit", "mbox", "rm"}

// subscriptPiece returns the command, numeral, Greek name or character that starts s.
func (p *parser) subscriptPiece(s string) string {
	switch {
	case s[0] == '\\':
		return s[:commandLength(s)]
	case isDigit(s[0]) && !p.TeX:
		return s[:len(s)-len(strings.TrimLeft(s, "0123456789"))]
	case !p.latex && p.src[p.end-len(s)-1] == '_' && greek[wordAt(s)] != "":
		return wordAt(s)
	}
	for i := range s {
		if i > 0 {
			return s[:i]
		}
	}
	return s
}
