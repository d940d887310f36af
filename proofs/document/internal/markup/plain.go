package markup

import (
	"regexp"
	"strings"
)

var (
	// numbering matches the mark of a list entry: "1. ", "b) ", "(a) " or a bullet.
	numbering = regexp.MustCompile(`^\s*(?:(?:\d{1,4}\.|\w{1,4}\)|•|\*)\s+)?`)
	// remark matches the start of a comment. A percent sign after a formula
	// could be part of it, so there it must have words after it.
	remark = regexp.MustCompile(`^\s*%|#|//|\s%+\s*[a-zA-Z]{3}`)
)

// plain reads a file that has one claim a line.
func (s *scanner) plain() {
	for l := s.lexer; l.rest != "" && s.running(); l.through("\n") {
		l.take(len(numbering.FindString(l.line())))
		line := l.line()
		if cut := remark.FindStringIndex(line); cut != nil {
			s.comment(strings.TrimLeft(line[cut[0]:], "/"), l.at, strings.TrimSpace(line[:cut[0]]) != "")
			line = line[:cut[0]]
		}
		if !strings.ContainsAny(line, `=<>≤≥≠\`) {
			s.prose = append(append(s.prose, line...), '\n')
			continue
		}
		if len(line) > maxFormula {
			s.warn(l.at, "the line is past the limit of %d symbols, and is not checked", maxFormula)
			continue
		}
		it := Item{Kind: Claim, Position: l.at, LastLine: l.at.Line}
		for claim := newLexer(line, l.at); claim.rest != ""; {
			if t := claim.token(); !mathMarks[t.Text] {
				it.Tokens = append(it.Tokens, t)
			}
		}
		s.emit(it)
	}
}

var mathMarks = Set(`$ \( \) \[ \]`)
