package notation

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// wholeParts gives the function that each pair of brackets stands for.
var wholeParts = map[string]string{`\lfloor`: "floor", "⌊": "floor", `\lceil`: "ceil", "⌈": "ceil"}

// call deals with t if it starts a call of a function outside the language.
func (s *speller) call(t string) bool {
	if chain.IsSizer(t) && wholeParts[s.peek()] != "" {
		t = s.peek()
		s.at++
	}
	name := strings.TrimPrefix(t, `\`)
	words, isText := wordsIn(t)
	switch _, listed := functions[name]; {
	case wholeParts[t] != "":
		s.at--
		s.putCall(wholeParts[t], s.bracket())
	case (t == "f" || t == "g" || t == "h") && s.atInverse():
		s.putCall(t+"⁻¹", s.bracket())
	case listed:
		s.listedCall(name)
	case (t == `\operatorname` || t == `\mathrm`) && s.atShortArgument() || isText:
		from := s.at
		if !isText {
			words = strings.TrimSpace(s.argument())
		}
		if _, listed := functions[words]; listed && (!isText || s.atBracket()) {
			s.listedCall(words)
		} else if len(words) > 1 && words != derivativeName && isWord().MatchString(words) && s.atBracket() && (t == `\operatorname` || !s.afterOperand) {
			s.putCall(words, s.bracket())
		} else if t == `\mathrm` && len(words) > 1 {
			s.words(strings.Trim(words, " ~"))
		} else {
			s.at = from
			return false
		}
	case len(t) > 2 && t[0] == '\\' && !s.afterOperand && (s.atBracket() || len(s.tokens) == 1) && isUnknown(t):
		if len(s.tokens) == 1 { // a macro that is defined elsewhere, and names something
			s.put(expr.Var(t))
		} else {
			s.putCall(t, s.bracket())
		}
	default:
		return false
	}
	return true
}

// atInverse reports whether ^{-1} and a bracket come next, and moves up to the bracket.
func (s *speller) atInverse() bool {
	from := s.at
	if s.accept("^") && s.peek() == "{" && strings.TrimSpace(s.argument()) == "-1" && s.atBracket() {
		return true
	}
	s.at = from
	return false
}

var isWord = lazy.Compile(`^[a-zA-Z]+$`)

// isUnknown reports whether neither the language nor this package has a meaning for a command.
func isUnknown(command string) bool {
	_, err := expr.Reader{TeX: true}.Parse(command)
	return errors.Is(err, expr.ErrUnsupported) && strings.Contains(err.Error(), command+" is not supported") &&
		accents[command] == "" && otherLetters[command] == "" && !ellipses[command]
}

func (s *speller) putCall(name, arguments string) {
	args, err := s.list(arguments)
	s.err = cmp.Or(s.err, err)
	s.put(expr.Symbol(name, args...))
}

// listedCall reads what follows the name of a function in the table, as in
// \sin^2 3x or \log_2(x + 1).
func (s *speller) listedCall(name string) {
	var base, power, argument string
	for range 2 {
		if name == "log" && s.accept("_") {
			base = "," + s.argument()
		} else if s.accept("^") {
			power = strings.TrimSpace(s.argument())
		}
	}
	if power == "-1" {
		name, power = "arc"+name, ""
	}
	switch t := s.peek(); {
	case s.atBracket():
		if argument = s.bracket(); s.peek() == "^" && functions[name].family != trigonometric {
			s.notes.Doubt = "the exponent may belong to the argument of " + name
		}
	case t == "{":
		argument = s.bracket()
	default:
		argument = strings.TrimSpace(s.bareArgument())
		goesOn := s.peek() == "/" || s.atBracket() || strings.HasSuffix(s.peek(), "frac")
		isCoefficient := strings.HasSuffix(argument, `\pi`) || functions[name].family == trigonometric && isNumeral(argument)
		if goesOn && isCoefficient || s.peek() == "/" && !isLetter(argument) {
			s.err = errors.New("it is unclear how far the argument of " + name + " reaches")
		} else if s.atBracket() && functions[name].family != trigonometric {
			s.notes.Doubt = "the bracket may belong to the argument of " + name
		}
	}
	args, err := s.list(argument + base)
	s.err = cmp.Or(s.err, err)
	e := expr.Symbol(name, args...)
	if power != "" {
		n, err := strconv.Atoi(power)
		if e = expr.Pow(e, expr.Int(int64(n))); err != nil || n < 1 {
			s.err = errors.New("the power of " + name + " is no whole number")
		}
	}
	s.put(e)
}

// bareArgument reads an argument that has no brackets: factors, up to the next
// sign, bracket or function.
func (s *speller) bareArgument() string {
	from := s.at
	if s.accept("|") {
		for s.peek() != "" && !s.accept("|") {
			s.at++
		}
		return strings.Join(s.tokens[from:s.at], "")
	}
	for {
		t := s.peek()
		_, isCall := functions[t]
		switch {
		case strings.HasSuffix(t, "frac") && s.at > from:
			return strings.Join(s.tokens[from:s.at], "")
		case strings.HasSuffix(t, "frac"):
			s.at++
			s.argument()
			s.argument()
		case t == "^" || t == "_" || t == `\sqrt` || accents[t] != "" && accents[t] != "angle":
			s.at++
			s.argument()
		case isAlphanumeric(t) && !isCall || isLetter(t) || accents[t] != "" || t == degree:
			s.at++
		default:
			return strings.Join(s.tokens[from:s.at], "")
		}
	}
}

// derivativeName is the symbol for the derivative of its first argument by its second.
const derivativeName = "diff"

var (
	uprightD     = strings.NewReplacer(`\mathrm{d}`, "d", `\text{d}`, "d", `\operatorname{d}`, "d", " ", "")
	differential = lazy.Compile(`^d(?:\^\{?(\d)\}?)?(\\?[a-zA-Z]+(?:_\w)?)?(?:\^\{?(\d)\}?)?$`)
)

// derivative deals with t if it starts \frac{d}{dx} or \frac{dy}{dx}. The first is
// of the term after it, which must not go on after a bracket.
func (s *speller) derivative(t string) bool {
	if !strings.HasSuffix(t, "frac") || !s.atShortArgument() {
		return false
	}
	from := s.at
	above := differential().FindStringSubmatch(uprightD.Replace(s.argument()))
	var below []string
	if above != nil && s.atShortArgument() {
		below = differential().FindStringSubmatch(uprightD.Replace(s.argument()))
	}
	if above == nil || below == nil || !isLetter(strings.Split(below[2], "_")[0]) || above[1] != below[3] || above[3]+below[1] != "" {
		s.at = from
		return false
	}
	of := above[2]
	if of == "" {
		s.peek()
		term := cutAt(s.tokens[s.at:], "+", "-", "−")[0]
		end := s.at + len(term)
		if of = strings.Join(term, ""); s.atBracket() {
			if s.bracket(); s.peek() != "^" && s.at < end {
				s.err = errors.New("it is unclear how far the derivative reaches")
			}
		}
		s.at = end
	}
	args, err := s.list(of + "," + below[2])
	if s.err = cmp.Or(s.err, err); s.err != nil || len(args) != 2 {
		s.err = cmp.Or(s.err, errors.New("a derivative of a tuple is outside the language"))
		return true
	}
	order, _ := strconv.Atoi(cmp.Or(above[1], "1"))
	for range order {
		args[0] = expr.Symbol(derivativeName, args[0], args[1])
	}
	s.put(args[0])
	return true
}
