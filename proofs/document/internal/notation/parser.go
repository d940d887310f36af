package notation

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A parser reads text in one way. Under [expr.Grouped] it also takes the second
// reading of a comma in a numeral, and of a percent sign.
type parser struct {
	expr.Reader
	letters    string   // the capitals that stand alone in the chain
	notes      *Formula // takes the units and any doubt
	hasHundred bool     // the relation multiplies by 100, so a percent sign may be a mere label
	depth      int      // of calls
}

// maxDepth bounds how many calls stand inside each other.
const maxDepth = 12

var (
	timesLetter    = lazy.Compile(`([\d)]) +x +([\d(])`)
	hundred        = lazy.Compile(`(?:\*|×|\\times|\\cdot| x) *100(?:$|[^\d%\\])|\b100 *(?:\*|×|\\times|\\cdot|x )`)
	digitGroups    = lazy.Compile(`(?:^|[^_^\d])\d+(?: +\d+)+_`) // of a numeral in another base
	spacedFraction = lazy.Compile(`(^|[^\d.^_/])(\d+) +(\d+)/(\d+)\b`)
	thousands      = lazy.Compile(`(\d)(?:\{,\}|,)(\d{3})\b`)
)

// parse reads a formula. It puts a stand-in for each part that the language
// lacks, has the language read the rest, and puts the parts back.
func (p parser) parse(text string) (expr.Expr, error) {
	if p.depth++; p.depth > maxDepth {
		return expr.Expr{}, errors.New("functions are nested past the limit of " + strconv.Itoa(maxDepth))
	}
	s := speller{parser: p, tokens: tokensOf(p.numerals(text))}
	for s.at < len(s.tokens) && s.err == nil {
		s.step()
	}
	if text = s.out.String(); s.err != nil {
		return expr.Expr{}, s.err
	} else if hasWord(text, !p.TeX) {
		return expr.Expr{}, errWords
	}
	reader := p.Reader
	reader.IsFunction = func(name string) bool {
		return !strings.HasPrefix(name, standIn) && p.IsFunction != nil && p.IsFunction(name)
	}
	e, err := reader.Parse(text)
	if err != nil || s.parts == nil {
		return e, err
	}
	if e, err = s.restored(e); err != nil || !e.Has(dots) {
		return e, err
	}
	return p.withoutDots(e)
}

// numerals settles the commas in numerals, which mark thousands where they can
// and decimals otherwise. An x between numerals multiplies, and 3 1/2 is a mixed number.
func (p parser) numerals(text string) string {
	if strings.Contains(text, ",") && p.Reading == expr.Literal && !strings.HasPrefix(strings.TrimLeft(text, " -"), "0") && !hasCall().MatchString(text) {
		for range 2 { // the matches overlap
			text = thousands().ReplaceAllString(text, "$1$2")
		}
	}
	text = strings.ReplaceAll(text, chain.NumeralComma, ".")
	if strings.Contains(text, "_") {
		text = digitGroups().ReplaceAllStringFunc(text, func(groups string) string { return strings.ReplaceAll(groups, " ", "") })
	}
	if strings.Contains(text, "/") {
		text = spacedFraction().ReplaceAllString(text, "$1($2+$3/$4)")
	}
	for i := 0; i < 2 && strings.Contains(text, " x ") && !strings.ContainsAny(strings.ReplaceAll(text, " x ", ""), "xy"); i++ {
		text = timesLetter().ReplaceAllString(text, "$1*$2")
	}
	return text
}

// hasCall matches a list of arguments, in which a comma is no part of a numeral.
var hasCall = lazy.Compile(`[a-zA-Z}](?:\\left)?\([^()]*[^{],`)

// A speller goes through the tokens of a formula, and writes it in the language.
type speller struct {
	parser
	tokens []string
	at     int
	out    strings.Builder
	parts  map[string]expr.Expr // by the names of their stand-ins
	err    error

	afterOperand bool // the last thing written could be a factor
}

var token = lazy.Compile(`(?s)\\text\{[^{}]*\}|\\[a-zA-Z]+|\\.|[a-zA-Z]+|\d+(?:\.\d+)?|\.\.\.+|.`)

// tokensOf cuts text into commands, runs of letters, numerals and other characters.
func tokensOf(text string) []string { return token().FindAllString(text, -1) }

// standIn starts the name of each stand-in. Its subscript is a number from 90000.
const standIn = "Xi_9"

// put writes a stand-in for a part.
func (s *speller) put(part expr.Expr) {
	if s.parts == nil {
		s.parts = map[string]expr.Expr{}
	}
	number := strconv.Itoa(90000 + len(s.parts)%10000)
	if _, taken := s.parts["Xi_"+number]; taken {
		s.err = errors.New("the formula is past the limit of 10000 names and calls")
	}
	s.parts["Xi_"+number], s.afterOperand = part, true
	s.out.WriteString(" Ξ_{" + number + "}")
}

// restored replaces the stand-ins in e. Unlike a substitution, it lets a sum bind their variables.
func (s *speller) restored(e expr.Expr) (expr.Expr, error) {
	var err error
	var restore func(e expr.Expr) expr.Expr
	restore = func(e expr.Expr) expr.Expr {
		if !strings.HasPrefix(e.Name(), standIn) {
			if e = e.Map(restore); HasRange(e) && slices.ContainsFunc(e.Arg(2).Variables(), func(name string) bool { return hasIndex(name, e.Name()) }) {
				err = errors.New("a sum of the terms of a sequence is outside the language")
			}
			return e
		}
		part, ok := s.parts[e.Name()]
		if !ok || e.Kind() != expr.KindVariable {
			err = errors.New("a prime or an index on a call or a word is outside the language")
		}
		return part
	}
	return restore(e), err
}

func hasIndex(name, index string) bool {
	_, subscript, _ := strings.Cut(name, "_")
	return strings.Contains(subscript, index)
}

// step deals with the next token, and with those that belong to it.
func (s *speller) step() {
	t := s.tokens[s.at]
	s.at++
	switch {
	case t == "_":
		from := s.at - 1
		s.argument()
		s.out.WriteString(strings.Join(s.tokens[from:s.at], ""))
	case s.derivative(t) || s.call(t) || s.mark(t):
	default:
		if s.out.WriteString(t); len(t) > 2 && t[0] == '\\' {
			s.out.WriteByte(' ') // which a look ahead may have passed over
		}
		if t != " " {
			s.afterOperand = endsOperand(t)
		}
	}
}

func isAlphanumeric(t string) bool {
	return t != "" && ('0' <= t[0] && t[0] <= '9' || 'a' <= t[0]|0x20 && t[0]|0x20 <= 'z')
}

func endsOperand(t string) bool {
	return isAlphanumeric(t) || isLetter(t) || closers[t] || t == "!" || t == "'" || t == "|"
}

// isLetter reports whether t is one Latin or Greek letter, in any spelling.
func isLetter(t string) bool {
	if t == "" || len(t) == 1 && !isAlphanumeric(t) {
		return false
	}
	e, err := expr.Reader{TeX: true}.Parse(t)
	return err == nil && e.Kind() == expr.KindVariable
}

// peek returns the next token that is not space, and moves up to it. It is empty at the end.
func (s *speller) peek() string {
	for s.at < len(s.tokens) && s.tokens[s.at] == " " {
		s.at++
	}
	if s.at == len(s.tokens) {
		return ""
	}
	return s.tokens[s.at]
}

func (s *speller) accept(t string) bool {
	if s.peek() != t {
		return false
	}
	s.at++
	return true
}

// argument reads a group without its braces, or else one character or command.
func (s *speller) argument() string {
	switch t := s.peek(); {
	case t == "{":
		return s.bracket()
	case t == "":
		return ""
	case isAlphanumeric(t) && len(t) > 1 && s.TeX:
		s.tokens = slices.Replace(s.tokens, s.at, s.at+1, t[:1], t[1:])
	}
	s.at++
	return s.tokens[s.at-1]
}

// atShortArgument reports whether what comes next is an argument of a few tokens. Looking
// no further keeps the time linear where arguments nest.
func (s *speller) atShortArgument() bool {
	if s.peek() != "{" {
		return true
	}
	inside, _ := enclosed(s.tokens[:min(len(s.tokens), s.at+24)], s.at)
	return inside != nil
}

// atBracket reports whether a round or square bracket opens next.
func (s *speller) atBracket() bool {
	t := s.peek()
	if sizers[t] && s.at+1 < len(s.tokens) {
		t = strings.TrimSpace(strings.Join(s.tokens[s.at+1:min(s.at+3, len(s.tokens))], ""))
	}
	return strings.HasPrefix(t, "(") || strings.HasPrefix(t, "[")
}

// bracket reads the bracket that opens next, and returns what is in it.
func (s *speller) bracket() string {
	if sizers[s.peek()] {
		s.at++
	}
	s.peek()
	inside, end := enclosed(s.tokens, s.at)
	if s.at = end; inside == nil {
		s.err = errors.New("a bracket is not closed")
	}
	return strings.Join(inside, "")
}

// enclosed returns the tokens in the bracket that opens at an index, and the index
// after its end. They are nil if it is not closed.
func enclosed(tokens []string, open int) (inside []string, end int) {
	depth := 0
	for i := open; i < len(tokens); i++ {
		switch {
		case openers[tokens[i]]:
			depth++
		case closers[tokens[i]]:
			depth--
		}
		if depth > 0 {
			continue
		}
		last := i
		for last > open+1 && (sizers[tokens[last-1]] || tokens[last-1] == " ") {
			last--
		}
		if last == open || strings.Index("([{", tokens[open]) != strings.Index(")]}", tokens[i]) {
			break
		}
		return tokens[open+1 : last], i + 1
	}
	return nil, len(tokens)
}

// cutAt cuts tokens before each of the marks that is outside brackets.
func cutAt(tokens []string, marks ...string) (pieces [][]string) {
	depth, from := 0, 0
	for i, t := range tokens {
		switch {
		case openers[t]:
			depth++
		case closers[t]:
			depth--
		case depth == 0 && slices.Contains(marks, t):
			pieces, from = append(pieces, tokens[from:i]), i
		}
	}
	return append(pieces, tokens[from:])
}

// list reads formulas that are separated by commas.
func (p parser) list(text string) (items []expr.Expr, err error) {
	for _, piece := range cutAt(tokensOf(text), ",") {
		item, err := p.parse(strings.TrimPrefix(strings.Join(piece, ""), ","))
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, nil
}
