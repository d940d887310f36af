package writeup

import (
	"errors"
	"strings"

	"github.com/tusi/tusi/poly/expr"
)

// Text reads a prose template. Each run of white space in it is one space.
func (b *Builder) Text(prose string, args ...Text) Text {
	var t Text
	for rest := strings.Join(strings.Fields(prose), " "); rest != ""; {
		at := strings.IndexAny(rest, "$*`#")
		if at < 0 {
			return append(t, Run{Words: rest})
		}
		if at > 0 {
			t, rest = append(t, Run{Words: rest[:at]}), rest[at:]
		}
		if rest[0] == '#' {
			if len(rest) < 2 || rest[1] < '1' || int(rest[1]-'0') > min(len(args), 9) {
				b.failIn(prose, errors.New("# names no argument"))
				return nil
			}
			t, rest = append(t, args[rest[1]-'1']...), rest[2:]
			continue
		}
		mark := rest[:1]
		if strings.HasPrefix(rest, "**") {
			mark = "**"
		}
		inner, after, closed := strings.Cut(rest[len(mark):], mark)
		if !closed {
			b.failIn(prose, errors.New(mark+" is never closed"))
			return nil
		}
		if rest = after; mark == "$" && strings.HasPrefix(inner, "!") {
			t = append(t, b.checked(b.Prove(inner[1:], b.terms(inner, args)...))...)
		} else if mark == "$" {
			t = append(t, b.inline(inner, b.terms(inner, args)))
		} else {
			t = append(t, Run{inner, map[string]Style{"*": Italic, "**": Bold, "`": Code}[mark]})
		}
	}
	return t
}

// terms returns the formulas among the arguments, in their places.
func (b *Builder) terms(template string, args []Text) []expr.Expr {
	terms := make([]expr.Expr, len(args))
	for i, arg := range args {
		var f Formula
		if len(arg) == 1 {
			f, _ = arg[0].(Formula)
		}
		if len(f.Terms) == 1 {
			terms[i] = f.Terms[0]
		} else if strings.Contains(template, "#"+string(rune('1'+i))) {
			b.failIn(template, errors.New("an argument inside a formula must be made by Math"))
		}
	}
	return terms
}

// inline reads what stands between dollar signs.
func (b *Builder) inline(template string, args []expr.Expr) Span {
	depth := 0
	for i, c := range template {
		switch c {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		if depth == 0 {
			break
		}
		if end := len(template) - 1; c == ',' && depth == 1 && i < end {
			return Interval{b.Expr(template[1:i], args...), b.Expr(template[i+1:end], args...), template[0] == '[', template[end] == ']'}
		}
	}
	return b.formula(template, args)
}
