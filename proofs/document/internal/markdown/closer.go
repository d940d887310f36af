package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A reach says how far from its opening mark a span may close.
type reach uint8

const (
	inParagraph reach = iota
	inDisplay         // over blank lines too, but not over prose after them
	anywhere
)

// A search remembers what is known of a closing mark, so that no stretch of
// the source is searched for it twice.
type search struct {
	next    int // where it next stands, or the end of the source
	barrier int // a span that opens before this offset does not reach it
}

// find returns the offset of the mark that closes a span whose text starts at from.
func (s *spanReader) find(closer string, from int, reach reach) (int, bool) {
	known := s.searches[closer]
	if known == nil {
		known = &search{}
		s.searches[closer] = known
	}
	if known.next < from {
		known.next = nextMark(s.source, closer, from)
	}
	if known.next+len(closer) > s.limit || from < known.barrier {
		return 0, false
	}
	if reach != anywhere {
		known.barrier = s.barrier(from, known.next, closer, reach)
	}
	return known.next, known.barrier <= from
}

// nextMark returns the offset of the first closer at or after from, or the
// length of source. An escaped dollar is none, nor is part of a run of backticks.
func nextMark(source, closer string, from int) int {
	for {
		i := strings.Index(source[from:], closer)
		if i < 0 {
			return len(source)
		}
		before, after := source[:from+i], source[from+i+len(closer):]
		switch {
		case closer[0] == '$' && strings.HasSuffix(before, `\`) && (!strings.HasSuffix(before, `\\`) || startsWithAny(after, digits)):
			from = len(before) + 1
		case strings.HasSuffix(closer, "`") && strings.HasPrefix(after, "`"):
			from = len(source) - len(strings.TrimLeft(after, "`"))
		default:
			return len(before)
		}
	}
}

var (
	// blockStart matches a line that no formula holds: a heading or a fence.
	blockStart = lazy.Compile("^(?:#{1,6} |```|~~~|:::)")
	itemStart  = lazy.Compile(`^(?:[-+*]|\d{1,9}[.)])\s`)
	// words matches a line that starts as prose does.
	words = lazy.Compile(`^[-*_>\d. ]*(?:\pL{2,}[,:]? +\pL{2,}|\pL{3,}[*_]*[.:]|\p{Lu}\p{Ll}+\b[^=]*$)|(?:^|[^\\$])\$[^$]+\$`)
	// formulaStart matches the text after a $$ that opens a display and closes none.
	formulaStart = lazy.Compile(`^(?:[\w\\]|.*\S.*\$\$)`)
)

// barrier returns the offset of the first line that a span from one offset to
// another cannot run into, or 0. So a stray mark costs no more than its paragraph.
func (s *spanReader) barrier(from, to int, closer string, reach reach) int {
	first, _, spansLines := strings.Cut(s.source[from:to], "\n")
	if !spansLines {
		return 0
	}
	quotes, inList := s.count(ast.KindBlockquote), s.count(ast.KindListItem) > 0
	empty, afterBlank := strings.Trim(first, space) == "", false
	for at := from + len(first) + 1; at <= to; {
		whole, _, more := strings.Cut(s.source[at:to], "\n")
		line, marks := cutMargin(whole, quotes)
		line = strings.TrimLeft(line, space)
		outdented := len(whole)-len(line) < s.margin
		line = line[:min(len(line), 200)]
		blank := line == "" && more
		nextItem := inList && (outdented || reach == inParagraph) && itemStart().MatchString(line)
		switch {
		case nextItem, blockStart().MatchString(line),
			reach == inParagraph && (blank || strings.HasPrefix(line, ">")),
			blank && marks < quotes,
			afterBlank && words().MatchString(line) && !strings.Contains(line, "text{"),
			afterBlank && !more && closer == "$$" && (empty || strings.HasPrefix(line, ">") || s.opensDisplay(to)):
			return at
		}
		empty, afterBlank = empty && line == "", afterBlank || blank
		at += len(whole) + 1
	}
	return 0
}

// opensDisplay reports whether a formula follows the $$ at an offset, on its line.
func (s *spanReader) opensDisplay(at int) bool {
	line, _, _ := strings.Cut(s.source[at+2:min(at+200, len(s.source))], "\n")
	return formulaStart().MatchString(line)
}
