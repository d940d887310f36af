package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// outside lists notation that is not in the language, with the reason to give.
// It comes before reading, since some of it would read as a product.
var outside = []struct {
	marks  []string
	shape  lazy.Pattern // that must match too, if not nil
	reason string
}{
	{[]string{`\int`, `\oint`, `\iint`, "∫"}, nil, "integrals are outside the language"},
	{[]string{`\lim`}, nil, "limits are outside the language"},
	{[]string{`\infty`, "∞"}, nil, "infinity is outside the language"},
	{[]string{`\begin{cases`, `\begin{dcases`, `\left\{`}, lazy.Compile(`\\begin`), "definitions by cases are outside the language"},
	{[]string{`\begin`, `\det`}, nil, "matrices are outside the language"},
	{[]string{"mod"}, nil, "congruences are outside the language"},
	{[]string{"dots", "...", "…", "⋯"}, nil, "an ellipsis is outside the language"},
	{[]string{`\partial`, "∂"}, nil, "derivatives are outside the language"},
	{[]string{"d"}, lazy.Compile(`frac\s*(?:\{\s*d[^{}+-]*(?:\{[^{}]*\}[^{}+-]*)*\}|d)\s*\{\s*d\s*[a-zA-Z\\]|\bd(?:\^\d)?\s*\\?[a-zA-Z]*\s*/\s*d\s*[a-zA-Z\\]|\{\s*d\s*\w?\s*\\over\s*d`),
		"derivatives are outside the language"},
	{[]string{"^T", "^{T}", `\top`, `\dagger`}, nil, "transposes are outside the language"},
	{[]string{`\{`, "["}, lazy.Compile(`^\s*(?:\\left)?\\\{[^{}]*\\\}\s*$|(?:\\\{|(?:^|[^t])\[)\s*-?[\w.]+\s*(?:\\right)?(?:\\\}|\])`),
		"the brackets may mean a set, a class or a whole part"},
}

// fault returns why a side is not to be read, or "".
func fault(s *chain.Side) string {
	for _, o := range outside {
		if slices.ContainsFunc(o.marks, func(m string) bool { return strings.Contains(s.Text, m) }) && (o.shape == nil || o.shape().MatchString(s.Text)) {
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
	letters = lazy.Compile(`_\{[^{}]*\}|\\?[a-zA-Z]{2,}`)
	// The words of the plain spelling, and short words that are no products.
	plainWords = lazy.Compile(`sqrt|cbrt|abs|sum|(?:prod|binom|factorial)\(|(?:var)?(?i:alpha|beta|gamma|delta|epsilon|zeta|theta|iota|kappa|lambda|sigma|upsilon|omega|eta|rho|tau|phi|chi|psi)`)
	shortWords = []string{"and", "the", "for", "let", "Let", "not", "LHS", "RHS", "Var", "Cov", "deg", "dim", "tr", "Re", "Im", "Pr", "if", "If", "is", "or", "so", "So", "of"}
)

// hasWord reports whether letters in a side spell a word. A long product has
// its letters in order, or no vowel.
func hasWord(s *chain.Side) bool {
	text := s.Text
	if s.Plain {
		text = plainWords().ReplaceAllString(text, " ")
	}
	return slices.ContainsFunc(letters().FindAllString(text, -1), func(run string) bool {
		return run[0] != '\\' && run[0] != '_' && (slices.Contains(shortWords, run) ||
			len(run) > 3 && strings.ContainsAny(run[1:], "aeiou") && !slices.IsSorted([]byte(run)) && strings.Trim(run, "abcdefxyz") != "")
	})
}

// doubts lists notation that reads as algebra but may mean something else.
var doubts = []struct {
	shape  lazy.Pattern
	reason string
}{
	{lazy.Compile(`(?:[a-zA-Z]|_\w|_\{[^{}]*\})\s*\^\s*\{\s*(?:\\left)?[(\[][^()]*[)\]]\s*\}`), "a raised bracket may be an index or a derivative"},
	{lazy.Compile(`(?:^|[^a-zA-Z\\])d\s*(?:[xyztuvsr]\b|\\theta)|\\Delta\s*[a-zA-Z]`), "d or Δ may mark a differential"},
	{lazy.Compile(`\b[fgh]\s*\^\s*(?:\d|\{[^{}]*\})\s*(?:\\left)?\(`), "a raised function may be an inverse or an iterate"},
	{lazy.Compile(`^\s*\(\d\d+\)\s*$`), "digits in brackets may be a permutation"},
	{lazy.Compile(`^[\s-]*(?:\\left)?\(\s*\\[dt]?frac\s*\{[\w-]+\}\s*\{\w+\}\s*(?:\\right)?\)\s*$`), "a fraction in brackets may be a Legendre symbol"},
	{lazy.Compile(`[\w}] +\(\d+(?:\.\d+)?\)\s*$`), "the last bracket may be the number of the formula"},
	{lazy.Compile(`[A-Z]{2}`), "two capitals may name a segment or a product of matrices"},
	{lazy.Compile(`\d\.\d*\(\d+\)\s*$`), "the bracket may mark repeating digits"},
}

func doubtAbout(s *chain.Side) string {
	for _, d := range doubts {
		if d.shape().MatchString(s.Text) {
			return d.reason
		}
	}
	return s.Doubt
}

// operation matches one operator between two letters.
var operation = lazy.Compile(`^\s*[a-z]\s*([-+*×·]|\\(?:times|cdot|div|ast))\s*[a-z]\s*$`)

// noteOperator remembers an operator to which a claim gives a new meaning, as
// "define a * b = a + b + ab" does.
func (s *scope) noteOperator(c *claim) {
	if c.prev != nil || len(c.Left.Text) > 20 || c.Mark != chain.Defines && !operating.in(c.before) {
		return
	}
	if m := operation().FindStringSubmatch(c.Left.Text); m != nil && c.Op == expr.Equal && !slices.Contains(s.wider.operators, m[1]) {
		s.wider.operators = append(s.wider.operators, m[1])
	}
}

// redefinedIn returns an operator in a claim that has a new meaning, or "".
func (s *scope) redefinedIn(c *claim) string {
	for _, op := range s.wider.operators {
		if strings.Contains(c.Left.Text, op) || strings.Contains(c.Right.Text, op) {
			return op
		}
	}
	return ""
}
