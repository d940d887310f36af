package notation

import (
	"cmp"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A Beyond is a kind of relation that is outside the language, and for which a
// relation in the language can stand in. Such a relation is never verified, since
// what is read is not all that it says. It can still be seen to have a slip.
type Beyond uint8

const (
	Within        Beyond = iota
	Integral             // the sides have equal derivatives
	Congruence           // the sides, which are numbers, leave equal remainders
	Remainder            // 17 ÷ 5 = 3 remainder 2 is read as 17 = 5·3 + 2
	Approximation        // the sides, which are numbers, are nearly equal
	Named                // one side cannot be read, and counts as a name for whatever it means
	Limit                // of formulas that are likely, though not bound, to be equal
	Series               // likewise
)

// reason says why a relation of this kind is not verified.
func (b Beyond) reason() string {
	return [...]string{
		Integral: "integrals are outside the language", Congruence: "congruences are outside the language",
		Remainder: "division with a remainder is outside the language", Approximation: "approximations are not verified",
		Limit: "limits are outside the language", Series: "infinity is outside the language",
	}[b]
}

// Shown says what a reading of this kind compares.
func (b Beyond) Shown() string {
	return [...]string{
		Integral: "in the derivatives, ", Congruence: "in the remainders, ", Remainder: "multiplied back, ",
		Limit: "under the limit, ", Series: "in the terms, ", Approximation: "",
	}[b]
}

// IsLoose reports whether a relation may hold though its reading fails.
func (b Beyond) IsLoose() bool { return b >= Limit }

// A substitute is the two sides that are read in the place of a link's.
type substitute struct {
	kind        Beyond
	left, right string
	finish      func(side expr.Expr) expr.Expr // if not nil
}

// substituteFor returns what is read for a link. The modulus is that of its chain, if any.
func substituteFor(link *chain.Link, modulus string) substitute {
	left, right := link.Left.Text, link.Right.Text
	s, modulus := substitute{left: left, right: right}, cmp.Or(modulusOf(left), modulusOf(right), modulus)
	if other := modulusOf(right); other != "" && other != modulus {
		return s
	}
	switch {
	case link.Mark == chain.Approximate:
		s.kind, s.finish = Approximation, withPi
	case modulus != "" && link.Op == expr.Equal:
		remainder := func(text string) string {
			return `\operatorname{rem}(` + modulusAtEnd().ReplaceAllString(text, "") + ", " + modulus + ")"
		}
		return substitute{kind: Congruence, left: remainder(left), right: remainder(right)}
	case link.Mark == chain.Congruent || link.Op != expr.Equal || !strings.Contains(left+right, `\`):
	case strings.Contains(left+right, `\int`):
		return *cmp.Or(antiderivatives(left, right), &s)
	default:
		return *cmp.Or(withRemainder(left, right), underOperator(left, right), &s)
	}
	return s
}

// pi is near enough to π for an approximation.
const pi = "3.14159265358979323846"

func withPi(e expr.Expr) expr.Expr {
	return e.Substitute(map[string]expr.Expr{"pi": expr.Named("pi", formula(pi, nil))})
}

// modulusAtEnd matches the end of a congruence. One of its groups is the modulus.
var modulusAtEnd = lazy.Compile(`\\pmod\s*(?:\{([^{}]*)\}|(\d+))\s*$|\(\s*(?:\\b?mod|\\text\{mod\})\s*\{?(\d+)\}?\s*\)\s*$|\\b?mod\s*\{?(\d+)\}?\s*$`)

func modulusOf(side string) string {
	if !strings.Contains(side, "mod") {
		return ""
	}
	if m := modulusAtEnd().FindStringSubmatch(side); m != nil {
		return strings.Join(m[1:], "")
	}
	return ""
}

var (
	quotient  = lazy.Compile(`^\s*(?:(\d+)\s*(?:\\div|/|÷)\s*(\d+)|\\[dt]?frac\s*\{(\d+)\}\s*\{(\d+)\})\s*$`)
	remainder = lazy.Compile(`^\s*(\d+)\s*\\text\{(?:r|rem\.?|(?:with )?(?:a )?remainder(?: of)?)\}\s*(\d+)\s*$`)
)

// WithRemainder returns a link with a remainder that the prose after it gives, if it is a division of whole numbers.
func WithRemainder(link *chain.Link, number string) *chain.Link {
	right := *link.Right
	if right.Text += `\text{remainder}` + number; number == "" || withRemainder(link.Left.Text, right.Text) == nil {
		return link
	}
	whole := *link
	whole.Right = &right
	return &whole
}

func withRemainder(left, right string) *substitute {
	q, r := quotient().FindStringSubmatch(left), remainder().FindStringSubmatch(right)
	if q == nil || r == nil {
		return nil
	}
	return &substitute{kind: Remainder, left: q[1] + q[3], right: q[2] + q[4] + "*" + r[1] + "+" + r[2]}
}

// antiderivativeName is the symbol for an indefinite integral.
const antiderivativeName = "antiderivative"

var (
	integral     = lazy.Compile(`\\int\b\s*([^_^\s].*?)\s*(?:\\mathrm\{d\}|\\text\{d\}|d)\s*([a-z])\b`)
	plusConstant = lazy.Compile(`\+\s*C(?:_\{?\d\}?)?\s*$`)
)

// antiderivatives reads sides that have indefinite integrals, all by one variable.
func antiderivatives(left, right string) *substitute {
	all := integral().FindAllStringSubmatch(left+"\n"+right, -1)
	if len(all) != strings.Count(left+right, `\int`) {
		return nil
	}
	for _, m := range all {
		if m[2] != all[0][2] {
			return nil
		}
	}
	side := func(text string) string {
		return integral().ReplaceAllString(plusConstant().ReplaceAllString(text, ""), `\operatorname{`+antiderivativeName+"}($1)")
	}
	return &substitute{Integral, side(left), side(right), func(e expr.Expr) expr.Expr { return expr.Symbol(derivativeName, e, expr.Var(all[0][2])) }}
}

// operators lists what gives equal results for equal formulas. The groups of each
// pattern are the operator and its formula.
var operators = []struct {
	kind  Beyond
	shape lazy.Pattern
}{
	{Limit, lazy.Compile(`^\s*(\\lim\s*_\s*\{(?:[^{}]|\{[^{}]*\})*\})(.+)$`)},
	{Series, lazy.Compile(`^\s*(\\sum\s*_\{[^{}]*\}\s*\^\s*\{?\s*\\infty\s*\}?)(.+)$`)},
}

var oneSpelling = strings.NewReplacer(" ", "", "{", "", "}", "", `\rightarrow`, `\to`)

// underOperator reads sides that start with the same operator.
func underOperator(left, right string) *substitute {
	for _, o := range operators {
		a, b := o.shape().FindStringSubmatch(left), o.shape().FindStringSubmatch(right)
		if a != nil && b != nil && oneSpelling.Replace(a[1]) == oneSpelling.Replace(b[1]) {
			return &substitute{kind: o.kind, left: a[2], right: b[2]}
		}
	}
	return nil
}
