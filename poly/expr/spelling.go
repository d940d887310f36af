package expr

import (
	"strconv"
	"strings"
)

// A Spelling is a way to write formulas.
type Spelling uint8

const (
	Plain   Spelling = iota // alpha^2 - 4/27
	Unicode                 // α² − 4/27
	LaTeX                   // \alpha^2 - \frac{4}{27}, for math mode
	MathML                  // the content of a math element; it is not read back
)

// A spelling holds the notation of a Spelling. Where brackets go is the same
// for all, and is decided in write.go.
type spelling struct {
	stacked                   bool // fractions and sums are set in two dimensions
	plus, minus, times, comma string
	sign                      string // minus, with nothing before it
	factorial, space          string // the space parts a factorial from the next factor
	relations                 [AnySign + 1]string

	number   func(numeral string) string
	name     func(name) string
	symbol   func(name string) string
	between  func(left, right string) string // juxtaposed factors
	bracket  func(inner string, tall bool) string
	abs      func(inner string, tall bool) string
	fraction func(over, under string) string
	power    func(base, exponent string, simple bool) string
	root     func(radicand string, index int, simple bool) string
	sum      func(index, from, to, term string) string
	prod     func(index, from, to, term string) string
	binomial func(n, k string) string
}

func (s Spelling) table() *spelling {
	switch s {
	case Unicode:
		return &unicodeSpelling
	case LaTeX:
		return &latexSpelling
	case MathML:
		return &mathMLSpelling
	}
	return &plainSpelling
}

func bracketUnless(simple bool, s string) string {
	if simple {
		return s
	}
	return "(" + s + ")"
}

var plainSpelling = spelling{
	plus: "+", minus: "-", sign: "-", times: "*", comma: ", ", factorial: "!", space: " ",
	relations: [...]string{"?", "<", "=", "<=", ">", "!=", ">=", "?"},
	number:    func(numeral string) string { return numeral },
	name:      name.String,
	symbol:    func(name string) string { return name },
	between:   separator,
	bracket:   func(inner string, _ bool) string { return "(" + inner + ")" },
	abs:       func(inner string, _ bool) string { return "abs(" + inner + ")" },
	fraction:  func(over, under string) string { return over + "/" + under },
	power: func(base, exponent string, simple bool) string {
		return base + "^" + bracketUnless(simple, exponent)
	},
	root: func(radicand string, index int, simple bool) string {
		switch index {
		case 2:
			return "sqrt(" + radicand + ")"
		case 3:
			return "cbrt(" + radicand + ")"
		}
		return bracketUnless(simple, radicand) + "^(1/" + strconv.Itoa(index) + ")"
	},
	sum:      func(index, from, to, term string) string { return called("sum", index, from, to, term) },
	prod:     func(index, from, to, term string) string { return called("prod", index, from, to, term) },
	binomial: func(n, k string) string { return called("binom", n, k) },
}

func called(function string, args ...string) string {
	return function + "(" + strings.Join(args, ", ") + ")"
}

var unicodeSpelling = func() spelling {
	s := plainSpelling
	s.minus, s.sign, s.times = "−", "−", "·"
	s.relations = [...]string{"?", "<", "=", "≤", ">", "≠", "≥", "?"}
	s.name = func(n name) string {
		if letter, ok := greek[n.letter]; ok {
			n.letter = letter
		}
		if small, ok := lowered.write(n.subscript); ok {
			n.letter, n.subscript = n.letter+small, ""
		}
		return n.String()
	}
	s.symbol = strings.NewReplacer("...", "⋯", "infinity", "∞").Replace
	s.abs = func(inner string, _ bool) string {
		if strings.Contains(inner, "|") {
			return "abs(" + inner + ")"
		}
		return "|" + inner + "|"
	}
	s.power = func(base, exponent string, simple bool) string {
		if small, ok := raised.write(exponent); ok {
			return base + small
		}
		return plainSpelling.power(base, exponent, simple)
	}
	s.root = func(radicand string, index int, simple bool) string {
		if index > 4 {
			return plainSpelling.root(radicand, index, simple)
		}
		return []string{"√", "∛", "∜"}[index-2] + bracketUnless(simple, radicand)
	}
	return s
}()
