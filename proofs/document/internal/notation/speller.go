package notation

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
)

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
	switch next := s.at; {
	case t == "_":
		s.argument()
		s.out.WriteString(strings.Join(s.tokens[next-1:s.at], ""))
	case s.derivative(t) || s.call(t) || s.mark(t):
	default:
		s.at = next // a look ahead may have passed over space
		if s.out.WriteString(t); t != " " {
			s.afterOperand = endsOperand(t)
		}
	}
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
	if chain.IsSizer(t) && s.at+1 < len(s.tokens) {
		t = strings.TrimSpace(strings.Join(s.tokens[s.at+1:min(s.at+3, len(s.tokens))], ""))
	}
	return strings.HasPrefix(t, "(") || strings.HasPrefix(t, "[")
}

// bracket reads the bracket that opens next, and returns what is in it.
func (s *speller) bracket() string {
	if chain.IsSizer(s.peek()) {
		s.at++
	}
	s.peek()
	inside, end := enclosed(s.tokens, s.at)
	if s.at = end; inside == nil {
		s.err = errors.New("a bracket is not closed")
	}
	return strings.Join(inside, "")
}
