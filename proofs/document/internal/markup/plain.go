package markup

import (
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

var (
	// label matches what may stand before a claim: "1. ", "b) ", "(a) ", "Q3. " or a bullet.
	label = lazy.Compile(`^\s*(?:(?:[A-Z]?\d{1,4}[.:]|\w{1,4}\)|•|\*)\s+|\(\w{1,4}\)\s+(?:[\w(\\|√]|-\S))?`)
	// leadIn matches the words before a claim, as in "Claim 2: " or "Expand ".
	leadIn = lazy.Compile(`^(?:\pL{3}[\pL\d .,']*:\s|(?i:(?:solve|expand|simplify|factor|check|prove|show|verify|that|let|then|so|thus|hence|we|have|if|for|given|suppose|assume)\s+)+)`)
	// joiner matches the words between two statements on a line.
	joiner = lazy.Compile(`^\s(?:for all|for|if|when|whenever|where|and|or|so|then|assuming|given|provided)\s`)
	// remark matches the start of a comment. A percent sign after a formula
	// could be part of it, so there it must have words after it.
	remark = lazy.Compile(`^\s*%|#|//|\s%+\s*[a-zA-Z]{3}`)
	// runOn matches a line and the start of the next, if that continues it with =.
	runOn = lazy.Compile(`^[^\n]*\S[^\n]*\n[ \t]*=[^=>]`)

	mathMarks = Set(`$ \( \) \[ \]`)
)

// plain reads a file that has one claim a line. A line of words heads the
// claims after it, as an instruction does a list.
func (s *scanner) plain() {
	for l := s.lexer; l.rest != "" && s.running(); l.through("\n") {
		if mark := label().FindString(l.line()); strings.HasPrefix(strings.TrimSpace(mark), "(") {
			l.take(strings.Index(mark, ")") + 1)
		} else {
			l.take(len(mark))
		}
		line := l.line()
		if cut := remark().FindStringIndex(line); cut != nil {
			s.comment(strings.TrimLeft(line[cut[0]:], "/"), l.at, strings.TrimSpace(line[:cut[0]]) != "")
			line = line[:cut[0]]
		}
		switch {
		case strings.Trim(line, "=-_* \t") == "":
			s.prose = append(s.prose, '\n')
		case len(line) > maxFormula:
			s.warn(l.at, "the line is past the limit of %d symbols, and is not checked", maxFormula)
		case strings.ContainsAny(line, `=<>≤≥≠＝\`) || runOn().MatchString(l.rest):
			s.claim(newLexer(line, l.at))
		default:
			s.prose = append(s.prose, ".\n"+line...)
			label := s.prose
			s.prose = nil
			s.closeFrom(0, l.at)
			s.prose = label
			s.begin(part{kind: Entry}, l.at)
		}
	}
}

// claim emits a line as a formula.
func (s *scanner) claim(line *lexer) {
	s.prose = append(s.prose, line.take(len(leadIn().FindString(line.rest)))...)
	it := Item{Kind: Claim, Position: line.at, LastLine: line.at.Line}
	for line.rest != "" {
		if at := line.at; isSpace(line.rest[0]) && joiner().MatchString(line.rest) {
			words := line.take(len(joiner().FindString(line.rest)))
			it.Tokens = append(it.Tokens, Token{Text: strings.TrimSpace(words), Position: at, Words: true})
		} else if t := line.token(); !mathMarks[t.Text] {
			it.Tokens = append(it.Tokens, t)
		}
	}
	s.emit(it)
}
