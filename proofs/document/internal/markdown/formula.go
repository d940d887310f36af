package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// delimiters lists the marks around formulas, longest first.
var delimiters = []struct {
	open, end string
	kind      Kind
}{
	{`\\[`, `\\]`, Display}, {`\\(`, `\\)`, Inline}, {`\[`, `\]`, Display}, {`\(`, `\)`, Inline},
	{"$$", "$$", Display}, {"$`", "`$", Inline}, {"$", "$", Inline}, {"{math}`", "`", Inline},
}

var (
	begin = lazy.Compile(`^(\\\\?)begin\{(\w+)(\*?)\}`)
	// label matches the name that MyST lets follow a display.
	label = lazy.Compile(`^ *\([A-Za-z][\w:.-]+\) *(?:\n|$)`)
	// spelled matches commands and their words, and sentence two words or a long one.
	spelled  = lazy.Compile(`\\(?:text|mbox|math|operator|begin|end|color)[a-zA-Z]*\s*\{[^}]*\}|\\[a-zA-Z]+`)
	sentence = lazy.Compile(`\s(?:and|or|to|for|of|is|at|in|the|per|each|[a-zA-Z]{4,})[\s,.]`)
)

// math reads the formula that a delimiter opens here, if one does.
func (s *spanReader) math() bool {
	for _, d := range delimiters {
		if !s.has(d.open) {
			continue
		}
		reach, inside := inParagraph, s.at+len(d.open)
		if d.kind == Display {
			reach = inDisplay
		}
		end, ok := s.find(d.end, inside, reach)
		if !ok || d.end == "$" && s.isMoney(s.source[inside:end], s.source[end+1:]) {
			return false
		}
		s.take(d.kind, inside, end, end+len(d.end))
		if name := s.head(); d.end == "$$" && label().MatchString(name) {
			s.replace(s.at+strings.IndexByte(name, ')')+1, "")
		}
		return true
	}
	return false
}

// environment reads a display that has no mark but its \begin and \end.
func (s *spanReader) environment() bool {
	m := begin().FindStringSubmatch(s.head())
	if m == nil || !s.isMath(m[2]) {
		return false
	}
	closer := m[1] + "end{" + m[2] + m[3] + "}"
	end, ok := s.find(closer, s.at+len(m[0]), inDisplay)
	if ok {
		s.take(Display, s.at, end+len(closer), end+len(closer))
	}
	return ok
}

// isMoney reports whether two dollar signs are amounts and not the ends of a formula.
func (s *spanReader) isMoney(between, after string) bool {
	if between == "" || startsWithAny(after, digits) {
		return true
	}
	loose := strings.Trim(between, space) != between
	if s.paragraph.table && loose && strings.Contains(between, " | ") {
		return true
	}
	return (loose || startsWithAny(between, digits)) && sentence().MatchString(spelled().ReplaceAllString(between, "")+" ")
}

// take adds the formula that runs from here to end, with its text between two offsets.
func (s *spanReader) take(kind Kind, from, to, end int) {
	start, text := s.at, blankMargins(s.source[from:to], s.count(ast.KindBlockquote))
	if s.paragraph.table { // where a bare bar would end the cell
		text = strings.ReplaceAll(text, `\|`, "| ")
	}
	s.replace(end, "")
	s.formula(kind, start, from, text)
}

// entities writes out the signs that HTML escapes, in as many columns.
var entities = strings.NewReplacer("&lt;=", "<=   ", "&gt;=", ">=   ", "&lt;", "<   ", "&gt;", ">   ", "&amp;", "&    ")

func (r *reader) formula(kind Kind, start, inside int, text string) {
	if strings.Contains(text, ";") {
		text = entities.Replace(text)
	}
	if isDoubled(text) {
		text = undouble(text)
	}
	r.add(Piece{Kind: kind, Start: start, Inside: inside, Text: text})
}
