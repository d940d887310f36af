package markup

import (
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

var (
	margins = lazy.Compile(`\n(?: {0,3}> ?)+`)
	opener  = lazy.Compile(`^(?:<(pre|code|script|style)\b|\\begin\{(\w+)(\*?)\})`)
	// target matches the address of a link.
	target = lazy.Compile(`^\]\([\w.]*[:/#][^\s)]*\)`)
	// spelled matches commands and their words, and sentence two words or a long one.
	spelled  = lazy.Compile(`\\(?:text|mbox|math|operator|begin|end|color)[a-zA-Z]*\s*\{[^}]*\}|\\[a-zA-Z]+`)
	sentence = lazy.Compile(`\s(?:and|or|to|for|of|is|at|in|the|per|each|[a-zA-Z]{4,})[\s,.]`)
)

// spans reads to the end of the line, or of the line on which a span ends.
func (m markdownScanner) spans() {
	for m.running() {
		i := strings.IndexAny(m.rest, "\n\\`$<%~]*")
		if i < 0 {
			i = len(m.rest)
		}
		m.prose = append(m.prose, m.take(i)...)
		if m.rest == "" || m.rest[0] == '\n' {
			m.through("\n")
			m.prose = append(m.prose, ' ')
			return
		}
		if !m.span() {
			if m.rest[0] == '\\' && len(m.rest) > 1 && strings.Contains("\\`$<%", m.rest[1:2]) {
				m.take(1)
			}
			m.prose = append(m.prose, m.take(1)...)
		}
	}
}

// delimiters lists the marks around formulas, longest first.
var delimiters = []struct {
	open, end string
	kind      Kind
}{
	{`\\[`, `\\]`, Display}, {`\\(`, `\\)`, Inline}, {`\[`, `\]`, Display}, {`\(`, `\)`, Inline},
	{"$$", "$$", Display}, {"$`", "`$", Inline}, {"$", "$", Inline},
}

// span reads the code, comment or formula that starts here, if there is one.
func (m markdownScanner) span() bool {
	at, trailing := m.at, m.inked
	switch head := m.rest[:min(len(m.rest), 32)]; {
	case head[0] == '`':
		mark := m.take(len(head) - len(strings.TrimLeft(head, "`")))
		if i := m.find(mark, 0); i >= 0 && m.inParagraph(i) {
			m.take(i + len(mark))
		}
		return true
	case head[0] == '*':
		stars := len(head) - len(strings.TrimLeft(head, "*"))
		return !m.isTimes(stars) && m.take(stars) != ""
	case head[0] == ']':
		return m.take(len(target().FindString(m.rest[:min(len(m.rest), 1<<9)]))) != ""
	case strings.HasPrefix(head, "~~"): // struck out
		m.take(2)
		if i := m.find("~~", 0); i >= 0 && m.inParagraph(i) {
			m.take(i + 2)
		}
		return true
	case strings.HasPrefix(head, "<!--") && m.find("-->", 4) >= 0:
		m.take(4)
		m.comment(strings.TrimSuffix(m.through("-->"), "-->"), at, trailing)
		return true
	case head[0] == '%' && directive().MatchString(head):
		m.comment(m.take(len(m.line())), at, trailing)
		return true
	case head[0] != '$' && opener().MatchString(head):
		o := opener().FindStringSubmatch(head)
		if end := "</" + o[1] + ">"; o[1] != "" && m.find(end, 0) >= 0 {
			m.through(end)
			return true
		}
		if end := `\end{` + o[2] + o[3] + "}"; environments[o[2]] && m.find(end, 0) >= 0 {
			m.math(Display, at, m.through(end), at)
			return true
		}
	}
	for _, d := range delimiters {
		if !strings.HasPrefix(m.rest, d.open) {
			continue
		}
		end := m.find(d.end, len(d.open))
		for escaped := 0; end > 0 && d.end == "$" && m.rest[end-1] == '\\' && escaped < 16; escaped++ {
			end = m.find("$", end+1)
		}
		if end < 0 || d.kind == Inline && !m.inParagraph(end) || d.end == "$" && isMoney(m.rest[1:end], m.rest[end+1:]) {
			return false
		}
		m.take(len(d.open))
		inside := m.at
		body := m.take(end - len(d.open))
		m.take(len(d.end))
		m.math(d.kind, at, body, inside)
		return true
	}
	return false
}

// isTimes reports whether the stars that start here are a sign of arithmetic,
// as in 3 * $x$ and 3*$x$, and not the edge of bold or italic words.
func (m markdownScanner) isTimes(stars int) bool {
	before, after := byte('$'), byte('\n') // with no prose, a formula has just ended
	if len(m.prose) > 0 {
		before = m.prose[len(m.prose)-1]
	}
	if stars < len(m.rest) {
		after = m.rest[stars]
	}
	operand := func(c byte) bool { return isDigit(c) || c == '$' }
	return stars == 1 && m.inked && (isSpace(before) && isSpace(after) || operand(before) && operand(after))
}

// find returns the offset of the first mark at or after from, or -1.
func (m markdownScanner) find(mark string, from int) int {
	left, known := m.nearest[mark]
	if !known || left > len(m.rest)-from {
		left = -1
		if i := strings.Index(m.rest[from:], mark); i >= 0 {
			left = len(m.rest) - from - i
		}
		m.nearest[mark] = left
	}
	if left < 0 {
		return -1
	}
	return len(m.rest) - left
}

// inParagraph reports whether no blank line comes before an offset.
func (m markdownScanner) inParagraph(offset int) bool {
	blank := m.find("\n\n", 0)
	return blank < 0 || offset < blank
}

// isMoney reports whether two dollar signs are amounts and not the ends of a formula.
func isMoney(between, after string) bool {
	if between == "" || after != "" && isDigit(after[0]) {
		return true
	}
	loose := isSpace(between[0]) || isSpace(between[len(between)-1]) || isDigit(between[0])
	return loose && sentence().MatchString(spelled().ReplaceAllString(between, "")+" ")
}

// math emits the formula whose text starts at the position inside.
func (m markdownScanner) math(kind Kind, at Position, text string, inside Position) {
	s := m.scanner
	if m.quoted {
		text = margins().ReplaceAllStringFunc(text, func(marks string) string { return strings.ReplaceAll(marks, ">", " ") })
	}
	s.lexer = &lexer{rest: text, at: inside, inked: inside.Column > 1, markdown: true}
	it := Item{Kind: kind, Position: at}
	s.body(&it, "")
	s.lexer, s.pending = m.lexer, nil
	s.emit(it)
}
