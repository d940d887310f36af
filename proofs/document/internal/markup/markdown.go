package markup

import (
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

var (
	margin    = lazy.Compile(`^(?: {0,3}> ?)*`)
	listEntry = lazy.Compile(`^\s*(?:[-*+]|\d{1,9}[.)])\s+`)
	fence     = lazy.Compile("^\\s*(`{3,}|~{3,})\\s*([^`]*)$")
	heading   = lazy.Compile(`^ {0,3}(?:#{1,6}(?:\s|$)|={3,}\s*$|-{3,}\s*$)`)
	// frontMatter matches the settings at the top of a file.
	frontMatter = lazy.Compile(`^---[ \t]*\n\w+:(?s:.*?)\n(?:---|\.\.\.)[ \t]*\n`)
)

// A markdownScanner reads Markdown a line at a time, and a line a span at a time.
type markdownScanner struct {
	*scanner
	*lexer
	// nearest remembers, for each mark, how much text is left at the place
	// where it next occurs, so that no stretch is searched twice.
	nearest map[string]int
	quoted  bool // the line has > in its margin
}

func (s *scanner) markdown() {
	m := markdownScanner{scanner: s, lexer: s.lexer, nearest: map[string]int{}}
	m.take(len(frontMatter().FindString(m.rest[:min(len(m.rest), 1<<12)])))
	afterBlank, inList := true, false
	for m.rest != "" && s.running() {
		m.quoted = m.take(len(margin().FindString(m.line()))) != ""
		line := m.line()
		indented := strings.HasPrefix(line, "    ") || strings.HasPrefix(line, "\t")
		switch {
		case strings.TrimSpace(line) == "":
			s.prose, afterBlank = append(s.prose, '\n'), true
			m.through("\n")
			continue
		case indented && afterBlank && !inList && !strings.HasPrefix(strings.TrimSpace(line), "$$"): // code
			m.through("\n")
			continue
		case strings.HasPrefix(strings.TrimSpace(line), "%"):
			s.comment(line, m.at, false)
		case heading().MatchString(line):
			s.emit(Item{Kind: Heading, Position: m.at})
		case listEntry().MatchString(line):
			s.emit(Item{Kind: Entry, Position: m.at})
			m.take(len(listEntry().FindString(line)))
			inList = true
		case afterBlank && !isSpace(line[0]):
			inList = false
		}
		afterBlank = false
		if f := fence().FindStringSubmatch(m.line()); f != nil {
			m.fenced(f[1], strings.Trim(f[2], "{} "))
		} else if directive().MatchString(line) {
			m.through("\n")
		} else {
			m.spans()
		}
	}
}

// fenced reads a block between fences, which is code unless it is marked math.
func (m markdownScanner) fenced(mark, language string) {
	open := m.at
	m.through("\n")
	body, at, size := m.rest, m.at, 0
	for m.rest != "" {
		line := m.through("\n")
		if bare := strings.Trim(line, "> \t\n"); strings.HasPrefix(bare, mark) && strings.Trim(bare, mark[:1]) == "" {
			break
		}
		size += len(line)
	}
	if language == "math" {
		m.math(Display, open, body[:size], at)
	}
}
