package markup

import (
	"strings"
	"unicode/utf8"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// maxFiles bounds how many files are open inside each other.
const maxFiles = 32

var (
	headings     = Set(`\part \chapter \section \subsection \subsubsection \frametitle \beginsection`)
	entries      = Set(`\item \question \subpart \task \choice \CorrectChoice \bibitem`)
	verbatims    = Set(`verbatim Verbatim BVerbatim lstlisting minted comment filecontents alltt pycode sageblock sagesilent asy`)
	environments = Set(`equation align alignat flalign gather multline eqnarray displaymath math dmath IEEEeqnarray empheq
		aligned alignedat gathered split`)
	// layouts are the environments that start no new thought.
	layouts = Set(`center flushleft flushright minipage multicols tabular tabularx table figure subequations
		quote quotation small footnotesize tikzpicture mfpic axis document`)
	lists = Set(`enumerate itemize description tasks parts subparts questions choices thebibliography compactenum compactitem`)
	// blockCommands take as their arguments what other books put in an environment.
	blockCommands = Set(`\example \exercise \problem \theorem \definition \lemma \keyidea`)
)

// unseen gives the number of arguments of each command that prints none of them.
var unseen = map[string]int{
	`\label`: 1, `\tag`: 1, `\index`: 1, `\color`: 1, `\hspace`: 1, `\vspace`: 1, `\mspace`: 1, `\textcolor`: 1,
	`\colorbox`: 1, `\fcolorbox`: 2, `\phantom`: 1, `\hphantom`: 1, `\vphantom`: 1, `\rule`: 2, `\cline`: 1,
	`\noalign`: 1, `\setlength`: 2, `\addtolength`: 2, `\setcounter`: 2, `\addtocounter`: 2, `\includegraphics`: 1,
	`\documentclass`: 1, `\cite`: 1, `\ref`: 1, `\eqref`: 1, `\pageref`: 1, `\cref`: 1, `\multicolumn`: 2,
	`\newcolumntype`: 2, `\newtheorem`: 2, `\lstset`: 1, `\tikzset`: 1, `\sout`: 1, `\cancelto`: 1,
}

// document reads LaTeX to the end of the current file.
func (s *scanner) document() {
	for {
		t := s.next()
		ended, ends := environment(t.Text, `\end`)
		switch name, begins := environment(t.Text, `\begin`); {
		case t.Text == "" || t.Text == `\end{document}` || t.Text == `\endinput`:
			return
		case t.Text == "{" || t.Text == "}":
			s.brace(t)
		case len(t.Text) == 1 && t.Text != "$" && t.Text != "~":
			s.say(t.Text, t.Position)
		case s.opensFormula(t, true):
		case begins && verbatims[name]:
			s.verbatim(`\end` + strings.TrimPrefix(t.Text, `\begin`))
		case begins && lists[name]:
			s.parts = append(s.parts, part{name: name})
		case begins && !layouts[name]:
			s.begin(part{name: name, kind: Block}, t.Position)
		case blockCommands[t.Text]:
			s.begin(part{name: t.Text, kind: Block, braces: s.braces}, t.Position)
		case ends && !layouts[ended]:
			s.end(ended, t.Position)
		case headings[t.Text]:
			s.emit(Item{Kind: Heading, Position: t.Position})
		case entries[t.Text]:
			if n := len(s.parts); n > 0 && s.parts[n-1].kind == Entry {
				s.closeFrom(n-1, t.Position)
			}
			s.begin(part{kind: Entry}, t.Position)
		default:
			s.command(t)
		}
	}
}

// environment returns the name, without a star, in the token \begin{name} or \end{name}.
func environment(text, command string) (string, bool) {
	name, ok := strings.CutPrefix(text, command)
	if !ok || !strings.HasPrefix(name, "{") {
		return "", false
	}
	return strings.Trim(name, "{*}"), true
}

// command deals with a token of running text that is not structure.
func (s *scanner) command(t Token) {
	switch t.Text {
	case `\par`:
		s.say("\n", t.Position)
	case `\%`, `\$`:
		s.say(t.Text[1:], t.Position)
	case `\\`:
		s.say(" ; ", t.Position)
	case `\verb`, `\lstinline`, `\url`, `\href`, `\path`:
		s.inlineVerbatim()
	case `\mintinline`:
		s.discard(1)
		s.inlineVerbatim()
	case `\input`, `\include`, `\subfile`:
		s.include(t.Position, s.fileName(), true)
	case `\import`, `\subimport`:
		s.include(t.Position, strings.TrimSuffix(s.word(), "/")+"/"+s.word(), true)
	case `\usepackage`, `\RequirePackage`:
		s.option()
		for name := range strings.SplitSeq(s.word(), ",") {
			s.include(t.Position, strings.TrimSpace(name)+".sty", false)
		}
	default:
		s.discard(unseen[t.Text])
		if t.Text == `\footnote` {
			t.Text = " ; "
		} else if texts[t.Text] || silent[t.Text] || isSpacing(t) || t.Text == `\noindent` {
			t.Text = " "
		} else if t.Text[0] < utf8.RuneSelf {
			t.Text = "`" // something that is not read, as a code span is
		}
		s.say(t.Text, t.Position)
	}
}

// verbatim passes over the text up to end, in which % and \ mean nothing.
func (s *scanner) verbatim(end string) {
	s.pending = nil
	at := s.lexer.at
	if !strings.HasSuffix(s.lexer.through(end), end) {
		s.warn(at, "%s is missing: the rest of the file is not checked", end)
	}
}

// inlineVerbatim passes over an argument between two equal marks or in braces.
func (s *scanner) inlineVerbatim() {
	if len(s.pending) == 0 && strings.HasPrefix(s.lexer.rest, "[") {
		s.option()
	}
	mark := s.raw().Text
	if mark == "*" {
		mark = s.raw().Text
	}
	if mark == "{" {
		mark = "}"
	}
	for len(s.pending) > 0 {
		if s.raw().Text == mark || s.stopped {
			return
		}
	}
	if i := strings.IndexAny(s.lexer.rest, mark+"\n"); i >= 0 && strings.HasPrefix(s.lexer.rest[i:], mark) {
		s.lexer.take(i + len(mark))
	} else {
		s.lexer.take(len(s.lexer.line()))
	}
}

// fileName reads the argument of \input, with braces or without.
func (s *scanner) fileName() string {
	var name []Token
	braced := s.accept("{")
	for len(name) < 4096 {
		t := s.next()
		if t.Text == "" || t.Text == "}" || t.Text == `\par` || t.Text == " " && !braced {
			break
		}
		name = append(name, t)
	}
	return strings.Trim(spell(name), `"`)
}

// include reads another file in place. One that is not needed may be missing.
func (s *scanner) include(at Position, target string, needed bool) {
	if s.files == maxFiles {
		s.warn(at, "%s is not checked: files are nested past the limit of %d", target, maxFiles)
		return
	}
	name, text, err := s.load(at.File, target)
	if err != nil && needed {
		s.warn(at, "%s is not checked: %v", target, err)
	}
	if err != nil || name == "" {
		return
	}
	outer, pending := s.lexer, s.pending
	s.lexer, s.pending = newLexer(text, Position{File: name, Line: 1, Column: 1}), nil
	s.files++
	s.document()
	s.files--
	s.lexer, s.pending = outer, pending
}

// loading matches each command for which the scanner asks its [Loader].
var loading = lazy.Compile(`\\(?:input|include|subfile|(?:sub)?import|usepackage|RequirePackage)(?:[^a-zA-Z]|$)`)

// MayLoad reports whether the scan of a text may have other files read.
func MayLoad(text string) bool { return loading().MatchString(text) }
