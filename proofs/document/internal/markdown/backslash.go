package markdown

// Some renderers take a backslash in a formula as Markdown's escape, so authors
// double each one. But \\ also ends a row, and a letter may follow it directly.
// A formula counts as doubled only if no command in it has a single backslash,
// and something in it makes sense in no other way.

import (
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

var (
	singleCommand = lazy.Compile(`(?:^|[^\\])(?:\\\\)*\\[a-zA-Z]`)
	doubledMark   = lazy.Compile(`\\\\(?:\\\\|[},;!%]|(?:` +
		`[dtc]?frac|[dt]?binom|sqrt|times|div|[lc]?dots?|ast|pm|mp|[lg]eq?|[lg]t|neq?|approx|equiv|sim|to|in|mid|over|choose|` +
		`left|right|[bB]igg?[lr]?|[lr](?:floor|ceil|vert)|begin|end|text[a-z]*|math[a-z]+|operatorname|boxed|q?quad|displaystyle|` +
		`sum|prod|int|lim|infty|partial|log|ln|exp|sin|cos|tan|gcd|max|min|[pb]?mod|circ|hat|bar|vec|overline|` +
		`implies|iff|[rR]ightarrow|alpha|beta|[gG]amma|[dD]elta|(?:var)?epsilon|theta|lambda|mu|pi|rho|sigma|tau|(?:var)?phi|psi|[oO]mega` +
		`)(?:[^a-zA-Z]|$))`)
	// doubled matches a row end, or a command, with its backslashes doubled.
	doubled = lazy.Compile(`\\\\(?:\\\\|[a-zA-Z]{2,}|[{},;:!%$|#])`)
)

func isDoubled(formula string) bool {
	return strings.Contains(formula, `\\`) && !singleCommand().MatchString(formula) && doubledMark().MatchString(formula)
}

// undouble halves the backslashes, and keeps each command in its column.
func undouble(formula string) string {
	return doubled().ReplaceAllStringFunc(formula, func(command string) string {
		if command == `\\\\` {
			return `\\  `
		}
		return command[1:] + " "
	})
}
