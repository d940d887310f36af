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

var valueName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\\?\pL+(?:_\d+)?`) })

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
		text := spell(value, latex, strings.HasSuffix(rest.text[:i], "_"), size+1 == len(s.text))
		parts, rest = append(parts, rest.slice(0, i), inserted(text, rest.at[i])), formula.from(size)
	}
	return concat("", append(parts, rest)...), nil
}

// insideText reports whether some LaTeX ends within the braces of a \text.
func insideText(latex string) bool {
	return strings.LastIndex(latex, `\text`) > strings.LastIndex(latex, "}")
}

func (r *run) value(s snippet) (expr.Expr, error) {
	e, err := r.names.reader().Parse(s.text)
	if err = r.names.blame(err); err == nil {
		err = r.names.checkCalls(s, expr.Relation{Left: e})
	}
	if err != nil {
		return e, err
	}
	return tidy.Formula(r.ctx, e.Unfold()), nil
}

// spell writes a value so that it holds together in its place.
func spell(value expr.Expr, latex, subscript, alone bool) string {
	switch kind := value.Kind(); {
	case subscript && !latex:
		return "{" + value.String() + "}"
	case !latex:
		return "(" + value.String() + ")"
	case subscript || alone || kind == expr.KindNumber || kind == expr.KindVariable || kind == expr.KindDiv || kind == expr.KindRoot:
		return "{" + value.Format(expr.LaTeX) + "}"
	}
	return `\left(` + value.Format(expr.LaTeX) + `\right)`
}
