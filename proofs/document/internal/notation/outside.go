package notation

import (
	"slices"
	"strings"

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
	{[]string{`\partial`, "∂"}, nil, "partial derivatives are outside the language"},
	{[]string{"d"}, lazy.Compile(`\bd(?:\^\d)?\s*\\?[a-zA-Z]*\s*/\s*d\s*[a-zA-Z\\]|\{\s*d\s*\w?\s*\\over\s*d|frac\s*\{\s*d\s*(?:\\left)?\([^{}]*\}\s*\{\s*d`),
		`a derivative is read only as \frac{d}{dx} or \frac{dy}{dx}`},
	{[]string{`\circ`}, lazy.Compile(`[^^{ ]\s*\\circ\b`), "compositions are outside the language"},
	{[]string{"^T", "^{T}", `\top`, `\dagger`}, nil, "transposes are outside the language"},
	{[]string{`\{`, "["}, lazy.Compile(`^\s*(?:\\left)?\\\{[^{}]*\\\}\s*$|(?:\\\{|(?:^|[^t])\[)\s*-?[\w.]+\s*(?:\\right)?(?:\\\}|\])`),
		"the brackets may mean a set, a class or a whole part"},
}

// fault returns why a side is not to be read, or "".
func fault(s chain.Side) string {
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
	}
	return ""
}

var (
	letters = lazy.Compile(`_\{(?:[^{}]|\{[^{}]*\})*\}|_\\text\{[^{}]*\}|\\?[a-zA-Z]{2,}`)
	// The words of the plain spelling, and short words that are no products.
	plainWords = lazy.Compile(`sqrt|cbrt|abs|sum|(?:diff|root|prod|binom|factorial)\(|(?:var)?(?i:alpha|beta|gamma|delta|epsilon|zeta|theta|iota|kappa|lambda|sigma|upsilon|omega|eta|rho|tau|phi|chi|psi)`)
	shortWords = []string{"and", "the", "for", "let", "Let", "not", "LHS", "RHS", "Var", "Cov", "deg", "dim", "tr", "Re", "Im", "Pr", "if", "If", "is", "or", "so", "So", "of"}
)

// hasWord reports whether letters in a side spell a word. A long product has
// its letters in order, or no vowel.
func hasWord(text string, plain bool) bool {
	if plain {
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
	{lazy.Compile(`(?:^|[^a-zA-Z\\{])d\s*(?:[xyztuvsr]\b|\\theta)`), "d may mark a differential"},
	{lazy.Compile(`\b[fgh]\s*\^\s*(?:\d|\{[^{}]*\})\s*(?:\\left)?\(`), "a raised function may be an inverse or an iterate"},
	{lazy.Compile(`^\s*\(\d\d+\)\s*$`), "digits in brackets may be a permutation"},
	{lazy.Compile(`^[\s-]*(?:\\left)?\(\s*\\[dt]?frac\s*\{[\w-]+\}\s*\{\w+\}\s*(?:\\right)?\)\s*$`), "a fraction in brackets may be a Legendre symbol"},
	{lazy.Compile(`[\w}] +\(\d+(?:\.\d+)?\)\s*$`), "the last bracket may be the number of the formula"},
	{lazy.Compile(`(?:\\pm|±).*(?:\\pm|±)`), "the signs of ± may be chosen apart"},
	{lazy.Compile(`\d\.\d*\(\d+\)\s*$`), "the bracket may mark repeating digits"},
}

func doubtAbout(s chain.Side) string {
	for _, d := range doubts {
		if d.shape().MatchString(s.Text) {
			return d.reason
		}
	}
	return s.Doubt
}

// applied matches a bracket that is followed by one of a single letter or numeral.
var applied = lazy.Compile(`\(([^()]*)\)\s*(?:\\left)?\(\s*-?\w+\s*(?:\\right)?\)`)

// functionsAsOperands returns why a link that has (fg)(x) or (f + g)(2) is not read, or "".
func (r *Reader) functionsAsOperands(sides ...chain.Side) string {
	for _, s := range sides {
		for _, m := range applied().FindAllStringSubmatch(s.Text, 8) {
			letters := letter().FindAllString(m[1], -1)
			if slices.ContainsFunc(letters, func(name string) bool { return r.isFunction[name] || name == "f" || name == "g" }) {
				return "arithmetic of functions is outside the language"
			}
		}
	}
	return ""
}

var letter = lazy.Compile(`\\[a-zA-Z]+|[a-zA-Z]`)
