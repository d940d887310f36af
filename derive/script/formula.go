package script

// A formula in prose is shown as it was typed. If it is in the input language's
// plain or Unicode spelling, it is set as tusi sets its own; anything else is LaTeX.

import (
	"errors"
	"regexp"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// formula returns what stands between dollars. One that starts with ! is checked.
func (r *run) formula(s snippet) writeup.Text {
	if isChecked(s) {
		return r.checkedInProse(s.from(1))
	}
	t, _, err := r.looks(s)
	if err != nil {
		r.fail(err, s)
	}
	return t
}

// looks returns a formula that is only shown, with its values put in. If the
// language cannot read it, it is LaTeX. Then incomplete is the language's error
// if the formula also stops short.
func (r *run) looks(s snippet) (t writeup.Text, incomplete, err error) {
	latex := isLaTeX(s.text)
	filled, err := r.filled(s, latex)
	if err != nil {
		return nil, nil, err
	}
	t, unread := r.asTyped(filled)
	if unread == nil {
		return t, nil, nil
	}
	if fault, ok := errors.AsType[*expr.Error](unread); ok && fault.Cause == expr.ErrSyntax && isIncomplete(filled) {
		incomplete = unread
	}
	if !latex {
		filled, err = r.filled(s, true)
	}
	return writeup.Text{writeup.TeX(filled.text)}, incomplete, err
}

func isChecked(s snippet) bool {
	return strings.HasPrefix(s.text, "!") && (relationSign().MatchString(s.text[1:]) || strings.Contains(s.text, `\`))
}

// displayed returns what stands between double dollars.
func (r *run) displayed(s snippet) []writeup.Block {
	if isChecked(s) {
		return r.chain([]part{{formula: s.from(1), reason: s.slice(0, 0)}})
	}
	return []writeup.Block{writeup.Line{Role: writeup.Prose, Math: r.formula(s)}}
}

var errLaTeX = errors.New("the formula is LaTeX")

// isLaTeX reports whether a formula has commands, or braces other than a subscript's.
func isLaTeX(formula string) bool {
	return strings.Contains(formula, `\`) || strings.Count(formula, "{") != strings.Count(formula, "_{")
}

// asTyped reads a formula for its looks alone: a term, a chain that may end in a
// rounded value, an interval, or a list of those.
func (r *run) asTyped(s snippet) (t writeup.Text, err error) {
	if isLaTeX(s.text) || strings.ContainsAny(s.text, "×÷") { // which the language would write in another way
		return nil, errLaTeX
	}
	items := s.list()
	if len(items) > 1 && strings.Count(s.text, ",") > strings.Count(s.text, ", ") || misread().MatchString(s.text) {
		return nil, errLaTeX
	}
	for i, item := range items {
		span, err := r.oneAsTyped(item)
		if err != nil {
			return nil, err
		}
		if i > 0 {
			t = append(t, comma)
		}
		t = append(t, span)
	}
	return t, nil
}

// misread matches a numeral that the language would write with other digits,
// such as 007 or 0.(3), and a word as a subscript.
var misread = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`_(?:max|min|[a-zA-Z]{4,})|(?:^|[^\d.])0\d|\.\d*\(\d+\)`)
})

const comma = writeup.TeX(`,\ `)

func (r *run) oneAsTyped(s snippet) (writeup.Span, error) {
	if n := len(s.text); n > 2 && strings.Contains("([", s.text[:1]) && strings.Contains(")]", s.text[n-1:]) {
		if ends := s.slice(1, n-1).list(); len(ends) == 2 {
			from, err := r.term(ends[0].text)
			to, other := r.term(ends[1].text)
			return writeup.Interval{From: from, To: to, ClosedFrom: s.text[0] == '[', ClosedTo: s.text[n-1] == ']'}, errors.Join(err, other)
		}
	}
	if strings.Contains(s.text, "[") {
		return nil, errLaTeX
	}
	exact, rounded, isRounded := cutRounded(s)
	f, err := r.terms(exact.text)
	if err == nil && isRounded {
		var value expr.Expr
		value, err = r.term(rounded.text)
		f = writeup.Formula{Terms: append(f.Terms, value), Ops: append(f.Ops, expr.Equal), Rounded: true}
	}
	return f, err
}

// terms reads one term, or a chain of them.
func (r *run) terms(text string) (writeup.Formula, error) {
	if !relationSign().MatchString(text) {
		term, err := r.term(text)
		return writeup.Formula{Terms: []expr.Expr{term}}, err
	}
	chain, err := r.names.forLooks().ParseChain(text)
	if err != nil {
		return writeup.Formula{}, err
	}
	for i, link := range chain {
		chain[i] = link.Map(withCalls)
	}
	return writeup.Formulas(chain...)[0], nil
}

func (r *run) term(text string) (expr.Expr, error) {
	switch strings.ReplaceAll(text, "−", "-") {
	case "infinity", "∞":
		return expr.Symbol("infinity"), nil
	case "-infinity", "-∞":
		return expr.Neg(expr.Symbol("infinity")), nil
	}
	e, err := r.names.forLooks().Parse(text)
	return withCalls(e), err
}

// withCalls keeps the brackets of f(x), whatever f is.
func withCalls(e expr.Expr) expr.Expr {
	if e = e.Map(withCalls); e.Kind() == expr.KindSymbol {
		return expr.Named(e.Name(), expr.Expr{}, e.Args()...)
	}
	return e
}
