package coq

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/tusi/tusi/poly/expr"
)

// comment returns text that cannot end a comment, start one, or open a string
// inside one.
func comment(text string) string {
	const longest = 300
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + " ..."
	}
	var b strings.Builder
	previous := ' '
	for _, r := range text {
		switch {
		case r == '"':
			r = '\''
		case !unicode.IsPrint(r):
			r = ' '
		case previous == '(' && r == '*', previous == '*' && r == ')':
			b.WriteByte(' ')
		}
		b.WriteRune(r)
		previous = r
	}
	return b.String()
}

// identifier returns a Coq name for a variable. Different variables get
// different names, and none is a keyword or a name that the script itself uses.
func identifier(name string) string {
	if e, err := expr.Parse(name); err == nil && e.Name() == name && name != "R" && !strings.ContainsAny(name, "{^") {
		return name // a letter or a Greek name, with a short subscript or primes
	}
	var b strings.Builder
	b.WriteString("var_")
	for _, r := range name {
		if r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r)) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "_%x_", r)
		}
	}
	return b.String()
}
