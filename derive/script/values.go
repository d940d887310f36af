package script

import (
	"errors"
	"regexp"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/internal/tidy"
	"github.com/tusi/tusi/poly/expr"
)

// @n and @(n - 1) stand for a value: the formula with its definitions written
// out and its arithmetic done. That only chooses what is written. Whatever a
// value is put into is then read and checked like any other text.

var valueName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\\?\pL+(?:_(?:\d+|\pL|\{[^{}]*\}))?`) })

// filled returns s with the value in place of each @. It is in LaTeX, or else in
// the input language.
func (r *run) filled(s snippet, latex bool) (snippet, error) {
	parts, rest := []snippet{s.slice(0, 0)}, s
	for i := strings.IndexByte(rest.text, '@'); i >= 0; i = strings.IndexByte(rest.text, '@') {
		formula := rest.from(i + 1)
		size := len(valueName().FindString(formula.text))
		if strings.HasPrefix(formula.text, "(") {
			size = len(formula.text)
			for end := range formula.outside {
				if end > 0 {
					size = end
					break
				}
			}
		}
		if size == 0 || latex && insideText(rest.text[:i]) {
			parts, rest = append(parts, rest.slice(0, i+1)), formula
			continue
		}
		value, err := r.value(formula.slice(0, size))
		if err != nil {
			if fault, ok := errors.AsType[*expr.Error](err); ok {
				err = s.errorAt(len(s.text)-len(formula.text)+r.offsetOf(fault), fault.Message)
			}
			return s, err
		}
		before, text := spell(value, latex, len(parts) == 1, rest.text[:i], formula.text[size:])
		parts, rest = append(parts, rest.slice(0, len(before)), inserted(text, rest.at[i])), formula.from(size)
	}
	return concat("", append(parts, rest)...), nil
}

// insideText reports whether some LaTeX ends within the braces of a \text.
func insideText(latex string) bool {
	return strings.LastIndex(latex, `\text`) > strings.LastIndex(latex, "}")
}

func (r *run) value(s snippet) (expr.Expr, error) {
	e, err := r.names.formula(s)
	if err == nil && e.Kind() == expr.KindVariable {
		err = s.errorAt(0, e.Name()+" has no definition yet, and so no value")
	}
	if err != nil {
		return e, err
	}
	return tidy.Formula(r.ctx, e.Unfold()), nil
}

// startsWithLetter matches a letter that is no start of a word such as "for".
var startsWithLetter = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^ *\pL(?:\PL|$)`) })

// spell writes a value so that it holds together between two texts, of which the
// first may start the formula. A negative number turns the sign before it, and a
// factor 1 is left out; so spell also returns what stays of the text before.
func spell(value expr.Expr, latex, start bool, before, after string) (kept, text string) {
	number, isNumber := value.Rat()
	lead, next := strings.TrimRight(before, " "), strings.TrimLeft(after, " ")
	raised := strings.IndexAny(next, "^_²³!") == 0
	startsTerm := start && before == "" || strings.ContainsAny(lead[max(len(lead)-1, 0):], "+-=<>(,")
	if isNumber && startsTerm && !raised {
		if number.Sign() < 0 && value.Kind() == expr.KindNeg {
			if value, text = value.Arg(0), "-"; strings.HasSuffix(lead, "+") {
				before, text = lead[:len(lead)-1], "- "
			} else if strings.HasSuffix(lead, "-") {
				value, text = expr.Neg(value), ""
			}
		}
		if value.Equal(expr.Int(1)) && startsWithLetter().MatchString(after) {
			return before, text
		}
	}
	touchesDigit := !start && lead == "" || strings.ContainsAny(lead[max(len(lead)-1, 0):], "0123456789}") || strings.IndexAny(next, "0123456789@") == 0
	switch kind := value.Kind(); {
	case strings.HasSuffix(before, "_") && !latex:
		return before, "{" + value.String() + "}"
	case !latex:
		return before, text + "(" + value.String() + ")"
	case strings.HasSuffix(before, "_") || strings.HasSuffix(before, "^") || start && before+after == "",
		!touchesDigit && (kind == expr.KindNumber || kind == expr.KindVariable || !raised && (kind == expr.KindDiv || kind == expr.KindRoot)):
		return before, text + `\mathord{` + value.Format(expr.LaTeX) + "}"
	}
	return before, text + `\left(` + value.Format(expr.LaTeX) + `\right)`
}
