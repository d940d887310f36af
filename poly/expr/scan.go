package expr

import (
	"math/big"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// next moves past the current token.
func (p *parser) next() { p.seek(p.tok.end) }

// seek makes the first token at or after offset at the current one. Scanning
// on demand lets the parser split a token, as \frac12 needs.
func (p *parser) seek(at int) {
	p.last = at
	sizer := ""
	for {
		t := p.scan(at)
		switch {
		case t.kind == tSizer:
			sizer = p.src[t.start:t.end]
		case t.kind == tBar && (sizer == `\left` || strings.HasSuffix(sizer, "l")):
			t.kind = tOpen
		case t.kind == tBar && (sizer == `\right` || strings.HasSuffix(sizer, "r")):
			t.kind = tClose
		}
		if t.kind != tSizer && t.kind != tSkip {
			p.tok = t
			return
		}
		at = t.end
	}
}

func (p *parser) scan(at int) token {
	s := p.src[at:p.end]
	if s == "" {
		return token{start: at, end: at}
	}
	made := func(t token, size int) token {
		t.start, t.end = at, at+size
		return t
	}
	if p.inStatement {
		if t, size := p.statementToken(at); size > 0 {
			return made(t, size)
		}
	}
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff':
		return made(token{kind: tSkip}, size)
	case isDigit(s[0]) || s[0] == '.' && len(s) > 1 && isDigit(s[1]):
		size = p.numeralLength(s)
		return made(token{kind: tNumber, text: s[:size]}, size)
	case isLetter(s[0]):
		p.refuseForeignCall(at)
		word := wordAt(s)
		if unsupported[word] {
			p.fail(ErrUnsupported, at, word+" is not supported: the functions are sqrt, cbrt, root, abs, sum, prod, factorial, binom and diff")
		}
		if t, ok := symbols[word]; t.kind == tWord || t.kind == tIf && (word != letterRun(s) || at > 0 && isLetter(p.src[at-1])) {
			p.refuseWord(at)
		} else if t.kind == tIf {
			return made(t, len(leadIn().FindString(s)))
		} else if ok {
			return made(t, len(word))
		}
		if word == "" || p.TeX {
			word = s[:1]
		}
		p.hasE = p.hasE || word == "e"
		return made(token{kind: tLetter, text: word}, len(word))
	case r == '~' && !p.latex:
		p.fail(ErrUnsupported, at, "~ is not supported: the relations are =, !=, <, <=, > and >=")
	case r == '\\':
		return made(p.command(at, s))
	case strings.HasPrefix(s, "Σ_"):
		return made(token{kind: tSigma}, size)
	case r >= utf8.RuneSelf:
		if name, ok := greekName[r]; ok {
			return made(token{kind: tLetter, text: p.variantOf(name, at)}, size)
		}
		if plain, n := raised.read(s); n > 0 {
			if strings.HasPrefix(s[n:], "√") && p.isRootIndex(at, s[:n]) {
				return made(token{kind: tRoot, text: plain}, n+len("√"))
			}
			return made(token{kind: tRaised, text: plain}, n)
		}
		if plain, n := lowered.read(s); n > 0 {
			return made(token{kind: tLowered, text: plain}, n)
		}
	case len(s) > 1 && (s[1] == '=' || s[1] == '*'):
		if t, ok := symbols[s[:2]]; ok {
			return made(t, 2)
		}
	}
	t, ok := symbols[s[:size]]
	switch {
	case ok:
	case r == '…' || r == '⋯' || strings.HasPrefix(s, "..."):
		p.fail(ErrUnsupported, at, "an ellipsis is not supported: write sum(k, from, to, term) or prod(k, from, to, term)")
	case r == utf8.RuneError:
		p.fail(ErrSyntax, at, "the text is not valid UTF-8")
	case r >= utf8.RuneSelf:
		p.fail(ErrUnsupported, at, strconv.QuoteRune(r)+" is not supported")
	default:
		p.fail(ErrSyntax, at, "unexpected "+strconv.QuoteRune(r))
	}
	return made(t, size)
}

// command scans the LaTeX command that starts s, and returns it with its length.
func (p *parser) command(at int, s string) (token, int) {
	size := commandLength(s)
	word := s[:size]
	rest := strings.TrimLeft(s[size:], " ")
	t, known := symbols[word]
	if t.kind == tFrac && !p.TeX {
		if sign, size := derivativeSign(s); size > 0 {
			return sign, size
		}
	}
	switch {
	case t.kind == tSizer && strings.HasPrefix(rest, "."):
		return token{kind: tSkip}, len(s) - len(rest) + 1
	case known:
		return t, size
	case size > 1 && strings.TrimSpace(word) == `\`:
		return token{kind: tSkip}, size
	case word == `\not` && strings.HasPrefix(rest, "="):
		return token{kind: tRelation, op: NotEqual}, len(s) - len(rest) + 1
	case (word == `\text` || word == `\mbox`) && leadIn().MatchString(s):
		return token{kind: tIf}, len(leadIn().FindString(s))
	case greek[word[1:]] == "":
		p.fail(ErrUnsupported, at, word+" is not supported")
	}
	return token{kind: tLetter, text: word[1:]}, size
}

// commandLength returns the length of the control word or symbol that starts s.
func commandLength(s string) int {
	n := 1 + len(letterRun(s[1:]))
	if n == 1 {
		_, size := utf8.DecodeRuneInString(s[1:])
		n += size
	}
	return n
}

func (p *parser) numeralLength(s string) int {
	digits := func(n int) int {
		for n < len(s) && isDigit(s[n]) {
			n++
		}
		return n
	}
	n := digits(0)
	if n < len(s) && s[n] == '.' && digits(n+1) > n+1 {
		n = digits(n + 1)
	}
	if n+1 < len(s) && s[n]|0x20 == 'e' && !p.latex {
		from := n + 1
		if s[from] == '+' || s[from] == '-' {
			from++
		}
		if digits(from) > from {
			n = digits(from)
		}
	}
	return n
}

// numeral returns the number that text, found at offset at, spells in base ten.
func (p *parser) numeral(text string, at int) Expr {
	if small, err := strconv.ParseInt(text, 10, 64); err == nil {
		e := whole(big.NewInt(small))
		e.n.start, e.n.end = at, at+len(text)
		return e
	}
	n := node{value: new(big.Rat), start: at, end: at + len(text)}
	mantissa, exponent, scaled := strings.Cut(strings.ToLower(text), "e")
	units, fraction, pointed := strings.Cut(mantissa, ".")
	power, err := strconv.Atoi(exponent)
	if len(mantissa) > maxDigits || scaled && (err != nil || power > maxDigits || power < -maxDigits) {
		p.fail(ErrLimit, at, "a numeral is past the limit of "+strconv.Itoa(maxDigits)+" digits")
	}
	power -= len(fraction)
	digits, _ := new(big.Int).SetString(units+fraction, 10)
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(power, -power))), nil)
	if power < 0 {
		n.value.SetFrac(digits, scale)
	} else {
		n.value.SetInt(digits.Mul(digits, scale))
	}
	if strings.ContainsAny(exponent, "+-") {
		p.scaled = token{text: text, start: at}
	}
	if scaled || pointed {
		n.text = strings.ToLower(text)
	}
	return build(n)
}
