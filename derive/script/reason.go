package script

import (
	"regexp"
	"strings"
	"sync"
)

// Lines pasted from LaTeX's align come with marks that only lay them out.
var (
	alignLine = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\s*(?:\\(?:begin|end)\{(?:align|aligned|equation|split|gather)\*?\}|\$\$|\\[\[\]])\s*$`)
	})
	alignEnd = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?:&+\s*\\text\{(.*)\})?\s*(?:\\nonumber|\\notag)?\s*(?:\\\\)?\s*$`)
	})
	reasonStart = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?:^|[^\\])#`) })
)

// cutReason cuts a line into its formula and its reason.
func cutReason(line snippet) part {
	p := part{line, line.slice(0, 0)}
	if at := reasonStart().FindStringIndex(line.text); at != nil {
		p = part{line.slice(0, at[1]-1), line.from(at[1]).trim()}
	}
	if alignLine().MatchString(p.formula.text) {
		p.formula = line.slice(0, 0)
	} else if strings.ContainsAny(p.formula.text, `&\`) && !strings.Contains(p.formula.text, `\begin`) {
		m := alignEnd().FindStringSubmatchIndex(p.formula.text)
		if m[2] >= 0 {
			p.reason = concat(" ", p.formula.slice(m[2], m[3]).trim(), p.reason)
		}
		p.formula = p.formula.slice(0, m[0])
		if i := strings.IndexByte(p.formula.text, '&'); i >= 0 && startsWithOperator(strings.TrimPrefix(p.formula.text[i+1:], `\quad`)) {
			p.formula = concat(" ", p.formula.slice(0, i), p.formula.from(i+1))
		}
	}
	p.formula = p.formula.trim()
	return p
}
