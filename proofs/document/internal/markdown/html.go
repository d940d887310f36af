package markdown

import (
	"html"
	"slices"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

var (
	// tag matches a whole tag. Most attributes need a value, so that a<b and c>d holds none.
	tag    = lazy.Compile(`^<(/?)([A-Za-z][A-Za-z1-6]*)(?:\s+(?:open|markdown|hidden|[\w:-]+=(?:"[^"]*"|'[^']*'|[^\s"']+)))*\s*/?>$`)
	entity = lazy.Compile(`^&#?\w{1,10};`)

	codeElements   = strings.Fields(`pre code script style`)
	struckElements = strings.Fields(`del s strike`)
	blockElements  = strings.Fields(`p div details summary blockquote center section figure figcaption
		table thead tbody tr ul ol li dl dt dd hr h1 h2 h3 h4 h5 h6`)
	inlineElements = strings.Fields(`a b i u em strong span font img mark small big kbd var ins td th sup sub`)
)

// tag reads an HTML tag, with all of its element if that is code or is struck out.
func (s *spanReader) tag() bool {
	n := strings.IndexAny(s.rest()[1:], "<>") + 2
	m := tag().FindStringSubmatch(s.rest()[:n])
	if m == nil {
		return false
	}
	opens, name, end := m[1] == "", strings.ToLower(m[2]), s.at+n
	switch {
	case slices.Contains(codeElements, name):
		return opens && s.passOver(n, "</"+m[2]+">", anywhere, "`")
	case slices.Contains(struckElements, name):
		return opens && s.passOver(n, "</"+m[2]+">", inParagraph, "")
	case name == "br", !opens && (name == "td" || name == "th"):
		return s.replace(end, "; ")
	case opens && name == "sup":
		return s.replace(end, "^(")
	case opens && name == "sub":
		return s.replace(end, "_(")
	case name == "sup" || name == "sub":
		return s.replace(end, ")")
	case slices.Contains(blockElements, name):
		start := s.at
		s.replace(end, "")
		s.end = start
		if s.endParagraph(); opens && name[0] == 'h' {
			s.mark(Heading, start)
		}
		return true
	}
	return slices.Contains(inlineElements, name) && s.replace(end, "")
}

func (s *spanReader) entity() bool {
	name := entity().FindString(s.head())
	if name == "" {
		return false
	}
	character := html.UnescapeString(name)
	if strings.TrimSpace(character) == "" {
		character = " "
	}
	return s.replace(s.at+len(name), character)
}
