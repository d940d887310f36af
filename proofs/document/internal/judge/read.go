package judge

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
)

// A reading is one way to understand a link.
type reading struct {
	cases  []expr.Relation // one, or one for each sign of ±; all must hold
	note   string          // how it settles notation, if there was a choice
	uses   []*definition
	opaque string // a function that it leaves unknown, if any
}

func (r reading) mapped(f func(expr.Expr) expr.Expr) reading {
	r.cases = slices.Clone(r.cases)
	for i, c := range r.cases {
		r.cases[i] = c.Map(f)
	}
	return r
}

var (
	// plusMinus takes the upper signs, and minusPlus the lower.
	plusMinus = strings.NewReplacer(`\pm`, "+", `\mp`, "-", "±", "+", "∓", "-")
	minusPlus = strings.NewReplacer(`\pm`, "-", `\mp`, "+", "±", "-", "∓", "+")
	mixed     = regexp.MustCompile(`/|÷|\\div|\d\s*(?:\\[a-z]*frac|[½⅓⅔¼¾⅕⅙⅛])|\{,\}`)
	thousands = regexp.MustCompile(`\{,\}(\d{3})\b`)
)

// parse reads a side. Commas in numerals mark thousands under the literal
// reading where they can, and decimals otherwise.
func parse(s *chain.Side, text string, how expr.Reading, isFunction func(string) bool) (expr.Expr, error) {
	if strings.Contains(text, chain.NumeralComma) {
		if how == expr.Literal && !strings.HasPrefix(strings.TrimLeft(text, " -"), "0") {
			text = thousands.ReplaceAllString(text, "$1")
		}
		text = strings.ReplaceAll(text, chain.NumeralComma, ".")
	}
	return expr.Reader{TeX: !s.Plain, Reading: how, IsFunction: isFunction}.Parse(text)
}

func hasPlusMinus(text string) bool {
	return strings.Contains(text, `\pm`) && !strings.Contains(text, `\pmod`) || strings.Contains(text, `\mp`) || strings.ContainsAny(text, "±∓")
}

// signed reads a side with its upper signs and, if it has ±, with its lower.
func signed(s *chain.Side, how expr.Reading, isFunction func(string) bool) ([]expr.Expr, error) {
	if !hasPlusMinus(s.Text) {
		e, err := parse(s, s.Text, how, isFunction)
		return []expr.Expr{e}, err
	}
	upper, err := parse(s, plusMinus.Replace(s.Text), how, isFunction)
	lower, also := parse(s, minusPlus.Replace(s.Text), how, isFunction)
	return []expr.Expr{upper, lower}, cmp.Or(err, also)
}

// readingsOf returns the distinct readings of a link, with calls as symbols.
func readingsOf(link *chain.Link, roles []func(string) bool) (readings []reading, err error) {
	hows := []expr.Reading{expr.Literal}
	if mixed.MatchString(link.Left.Text) || mixed.MatchString(link.Right.Text) {
		hows = append(hows, expr.Grouped)
	}
	add := func(cases ...expr.Relation) {
		if !slices.ContainsFunc(readings, func(r reading) bool { return slices.EqualFunc(r.cases, cases, expr.Relation.Equal) }) {
			readings = append(readings, reading{cases: cases})
		}
	}
	for _, isFunction := range roles {
		for _, how := range hows {
			left, leftErr := signed(link.Left, how, isFunction)
			right, rightErr := signed(link.Right, how, isFunction)
			if failed := cmp.Or(leftErr, rightErr); failed != nil {
				err = cmp.Or(err, failed)
				continue
			}
			pair := func(l, r int) expr.Relation {
				return expr.Relation{Left: left[l%len(left)], Op: link.Op, Right: right[r%len(right)]}
			}
			if len(left)+len(right) == 2 {
				add(pair(0, 0))
				continue
			}
			if add(pair(0, 0), pair(1, 1)); len(left) == len(right) {
				add(pair(0, 1), pair(1, 0))
			}
		}
	}
	if len(readings) == 0 {
		return nil, err
	}
	for i := range readings {
		if len(readings) > 1 && len(readings[i].cases) == 1 {
			readings[i].note = fmt.Sprintf("read as %s, one of its readings", brief(readings[i].cases[0].String(), 120))
		}
	}
	return readings, nil
}

// outside lists notation that is not in the language, with the reason to give.
// It comes before reading, since some of it would read as a product.
var outside = []struct {
	marks  []string
	shape  *regexp.Regexp // that must match too, if not nil
	reason string
}{
	{[]string{`\int`, `\oint`, `\iint`, "∫"}, nil, "integrals are outside the language"},
	{[]string{`\lim`}, nil, "limits are outside the language"},
	{[]string{`\infty`, "∞"}, nil, "infinity is outside the language"},
	{[]string{`\begin{cases`, `\begin{dcases`, `\left\{`}, regexp.MustCompile(`\\begin`), "definitions by cases are outside the language"},
	{[]string{`\begin`, `\det`}, nil, "matrices are outside the language"},
	{[]string{"mod"}, nil, "congruences are outside the language"},
	{[]string{"dots", "...", "…", "⋯"}, nil, "an ellipsis is outside the language"},
	{[]string{`\partial`, "∂"}, nil, "derivatives are outside the language"},
	{[]string{"d"}, regexp.MustCompile(`frac\s*(?:\{\s*d[^{}+-]*(?:\{[^{}]*\}[^{}+-]*)*\}|d)\s*\{\s*d\s*[a-zA-Z\\]|\bd(?:\^\d)?\s*\\?[a-zA-Z]*\s*/\s*d\s*[a-zA-Z\\]|\{\s*d\s*\w?\s*\\over\s*d`),
		"derivatives are outside the language"},
	{[]string{"^T", "^{T}", `\top`, `\dagger`}, nil, "transposes are outside the language"},
	{[]string{`\{`, "["}, regexp.MustCompile(`^\s*(?:\\left)?\\\{[^{}]*\\\}\s*$|(?:\\\{|(?:^|[^t])\[)\s*-?[\w.]+\s*(?:\\right)?(?:\\\}|\])`),
		"the brackets may mean a set, a class or a whole part"},
}

// fault returns why a side is not to be read, or "".
func fault(s *chain.Side) string {
	for _, o := range outside {
		if slices.ContainsFunc(o.marks, func(m string) bool { return strings.Contains(s.Text, m) }) && (o.shape == nil || o.shape.MatchString(s.Text)) {
			return o.reason
		}
	}
	switch {
	case s.Fault != "":
		return s.Fault
	case strings.TrimSpace(s.Text) == "":
		return "the right side is missing"
	case hasWord(s):
		return "words or units are part of the formula"
	}
	return ""
}

var (
	letters = regexp.MustCompile(`_\{[^{}]*\}|\\?[a-zA-Z]{2,}`)
	// The words of the plain spelling, and short words that are no products.
	plainWords = regexp.MustCompile(`sqrt|cbrt|abs|sum|(?:var)?(?i:alpha|beta|gamma|delta|epsilon|zeta|theta|iota|kappa|lambda|sigma|upsilon|omega|eta|rho|tau|phi|chi|psi)`)
	shortWords = []string{"and", "the", "for", "let", "Let", "not", "LHS", "RHS", "Var", "Cov", "deg", "dim", "tr", "Re", "Im", "Pr", "if", "If", "is", "or", "so", "So", "of"}
)

// hasWord reports whether letters in a side spell a word. A long product has
// its letters in order, or no vowel.
func hasWord(s *chain.Side) bool {
	text := s.Text
	if s.Plain {
		text = plainWords.ReplaceAllString(text, " ")
	}
	return slices.ContainsFunc(letters.FindAllString(text, -1), func(run string) bool {
		return run[0] != '\\' && run[0] != '_' && (slices.Contains(shortWords, run) ||
			len(run) > 3 && strings.ContainsAny(run[1:], "aeiou") && !slices.IsSorted([]byte(run)) && strings.Trim(run, "abcdefxyz") != "")
	})
}

// doubts lists notation that reads as algebra but may mean something else.
var doubts = []struct {
	shape  *regexp.Regexp
	reason string
}{
	{regexp.MustCompile(`(?:[a-zA-Z]|_\w|_\{[^{}]*\})\s*\^\s*\{\s*(?:\\left)?[(\[][^()]*[)\]]\s*\}`), "a raised bracket may be an index or a derivative"},
	{regexp.MustCompile(`(?:^|[^a-zA-Z\\])d\s*(?:[xyztuvsr]\b|\\theta)|\\Delta\s*[a-zA-Z]`), "d or Δ may mark a differential"},
	{regexp.MustCompile(`[A-Z]{2}`), "two capitals may name a segment or a product of matrices"},
	{regexp.MustCompile(`\d\.\d*\(\d+\)\s*$`), "the bracket may mark repeating digits"},
}

func doubtAbout(s *chain.Side) string {
	for _, d := range doubts {
		if d.shape.MatchString(s.Text) {
			return d.reason
		}
	}
	return s.Doubt
}

// message returns the text of an error without its place in a side.
func message(err error) string {
	if e, ok := errors.AsType[*expr.Error](err); ok {
		return brief(e.Message, 200)
	}
	return brief(err.Error(), 200)
}

// brief cuts text to about n bytes.
func brief(text string, n int) string {
	if len(text) <= n {
		return text
	}
	return strings.ToValidUTF8(text[:n], "") + "..."
}
