package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A spanReader reads the text of a line.
type spanReader struct {
	*reader
	first  int // the offset at which the line's text starts
	margin int // the bytes before that on the line
	limit  int // the offset that no span may pass
	unsaid int // the offset of the plain text that is not yet said
	at     int
}

// spans reads to the end of the line, or of the line on which a span ends, but
// not past limit. It returns where it stopped.
func (r *reader) spans(from, limit int) int {
	s := spanReader{reader: r, first: from, limit: limit, unsaid: from, at: from}
	s.margin = from - strings.LastIndexByte(r.source[:from], '\n') - 1
	for s.at < limit && r.source[s.at] != '\n' && !r.stopped {
		if !util.IsPunct(r.source[s.at]) || !s.span() {
			s.at++
		}
	}
	r.say(strings.TrimRight(r.source[s.unsaid:s.at], space), s.unsaid)
	return s.at
}

// span reads what the mark here starts, if it starts anything.
func (s *spanReader) span() bool {
	switch s.source[s.at] {
	case '$':
		return s.math() || s.has("$$") && s.keep(2)
	case '\\':
		return s.math() || s.environment() || s.escape()
	case '`':
		return s.code()
	case '*', '_':
		return s.emphasis()
	case '~':
		return s.has("~~") && (s.passOver(len("~~"), "~~", inParagraph, "") || s.keep(2))
	case '<':
		return s.comment() || s.tag()
	case '&':
		return s.entity()
	case '%':
		return s.tusiComment()
	case '[':
		return s.has("[asy]") && s.passOver(len("[asy]"), "[/asy]", anywhere, "`") || s.drop(footnoteMark)
	case ']':
		return s.linkTarget()
	case ':':
		return s.address()
	case '{':
		return s.math() || s.drop(attributes) || s.role()
	case '|':
		return s.paragraph.table && s.cellEnd()
	}
	return false
}

func (s *spanReader) rest() string         { return s.source[s.at:s.limit] }
func (s *spanReader) has(mark string) bool { return strings.HasPrefix(s.rest(), mark) }

// head returns enough of the rest to hold any mark.
func (s *spanReader) head() string { return s.source[s.at:min(s.at+80, s.limit)] }

// run returns how often the character here repeats.
func (s *spanReader) run() int {
	rest := s.rest()
	return len(rest) - len(strings.TrimLeft(rest, rest[:1]))
}

// keep takes n bytes as plain text. Like replace, it returns true.
func (s *spanReader) keep(n int) bool {
	s.at += n
	return true
}

// replace says text in place of the source up to end.
func (s *spanReader) replace(end int, text string) bool {
	s.say(s.source[s.unsaid:s.at], s.unsaid)
	s.say(text, s.at)
	s.at, s.unsaid = end, end
	return true
}

// drop passes over the mark that a pattern matches here, if it does.
func (s *spanReader) drop(pattern lazy.Pattern) bool {
	n := len(pattern().FindString(s.head()))
	return n > 0 && s.replace(s.at+n, "")
}

// passOver says text in place of a span with an opening mark of n bytes, if it is closed.
func (s *spanReader) passOver(n int, closer string, reach reach, text string) bool {
	end, ok := s.find(closer, s.at+n, reach)
	return ok && s.replace(end+len(closer), text)
}

// maxBackticks bounds the mark of a code span, since each length is searched for apart.
const maxBackticks = 16

func (s *spanReader) code() bool {
	n := s.run()
	return n <= maxBackticks && s.passOver(n, s.rest()[:n], inParagraph, "`") || s.keep(n)
}

// escape reads a backslash before punctuation, or before the end of the line.
func (s *spanReader) escape() bool {
	switch rest := s.rest(); {
	case len(rest) == 1 || rest[1] == '\n':
		return s.replace(s.at+1, "")
	case util.IsPunct(rest[1]):
		return s.replace(s.at+1, "") && s.keep(1)
	}
	return false
}

func (s *spanReader) cellEnd() bool {
	if s.at+1 == s.limit {
		return s.replace(s.limit, "")
	}
	return s.replace(s.at+1, "; ")
}

var (
	footnoteMark = lazy.Compile(`^\[\^[\w-]+\]`)
	attributes   = lazy.Compile(`^\{:? ?[#.][A-Za-z][^{}$\n]*\}`)
	roleName     = lazy.Compile("^\\{[a-z][\\w:-]+\\}`")
	// target matches the address of a link, which the second factor of [a](b) is not.
	target = lazy.Compile(`^\]\(<?(?:[\w.-]*[:#]|[\w.-]*[A-Za-z.]/|/|[\w-]+\.[a-z]{2})\S*(?: +["'].*)?\)$`)
	// tusiMark matches the start of the one kind of TeX comment that running text may hold.
	tusiMark = lazy.Compile(`^%[%# \t]*(?i:tusi)\s*:`)
)

// role passes over the name of a MyST role, which leaves a code span.
func (s *spanReader) role() bool {
	n := len(roleName().FindString(s.head()))
	return n > 0 && s.replace(s.at+n-1, "")
}

func (s *spanReader) linkTarget() bool {
	if !s.has("](") {
		return false
	}
	n := strings.IndexAny(s.rest()[1:], ")]\n") + 2
	return target().MatchString(s.rest()[:n]) && s.keep(1) && s.replace(s.at+n-1, "")
}

// address passes over what follows the scheme of a bare address.
func (s *spanReader) address() bool {
	if !s.has("://") {
		return false
	}
	if n := strings.IndexAny(s.rest(), space+">|"); n >= 0 {
		return s.replace(s.at+n, "")
	}
	return s.replace(s.limit, "")
}

func (s *spanReader) comment() bool {
	if !s.has("<!--") {
		return false
	}
	inside := s.at + len("<!--")
	end, ok := s.find("-->", inside, anywhere)
	return ok && s.hide(inside, end, end+len("-->"))
}

func (s *spanReader) tusiComment() bool {
	if !tusiMark().MatchString(s.head()) {
		return false
	}
	line, _, _ := strings.Cut(s.rest(), "\n")
	return s.hide(s.at, s.at+len(line), s.at+len(line))
}

// hide adds the comment that runs from here to end, with its text between two offsets.
func (s *spanReader) hide(from, to, end int) bool {
	start := s.at
	before := strings.TrimRight(s.source[:start], "> \t")
	s.replace(end, "")
	s.add(Piece{
		Kind: Comment, Start: start, Inside: from, Trailing: before != "" && !strings.HasSuffix(before, "\n"),
		Text: blankMargins(s.source[from:to], s.count(ast.KindBlockquote)),
	})
	return true
}
