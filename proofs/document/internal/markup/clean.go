package markup

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

var (
	texts = Set(`\text \textrm \textit \textbf \textsf \texttt \textnormal \textup \textsc \emph \mbox \hbox \fbox
		\intertext \shortintertext \footnote`)
	// silent holds the commands that change only how a formula looks.
	silent = Set(`\nonumber \notag \ds \displaystyle \textstyle \scriptstyle \scriptscriptstyle \limits \nolimits
		\allowbreak \displaybreak \hline \hfill \qed \qedhere \checkmark \blacksquare \strut \mathstrut \relax \protect
		\tiny \scriptsize \footnotesize \small \normalsize \large \Large \LARGE \huge \Huge \boldmath \par \xspace \pause
		\! \/ \negthinspace \ensuremath \mathrel \mathbin \mathord \smash \lefteqn \shoveleft \shoveright
		\mathclap \mathllap \mathrlap \alert \MoveEqLeft \vss \smallskip \medskip \bigskip ✓`)
	spaces = Set(`~ \, \; \: \> \enspace \thinspace \medspace \thickspace \space`)
	// withColumns holds the environments whose first argument lays out columns.
	withColumns = Set(`array alignat alignedat IEEEeqnarray tabular empheq`)
	// blank matches a space that the reader is to fill in.
	blank  = lazy.Compile(`^(?:[\s~?]|\\(?:[ ,;:]|q?quad|$)|\\(?:hspace|h?phantom)\*?\{[^{}]*\})*$`)
	length = lazy.Compile(`^[-+ ]*[\d.]* *(pt|ex|em|mm|cm|in|bp|mu|px|\\[a-z]+)$`)
)

// clean appends to tokens what t, with its arguments, adds to the mathematics.
func (s *scanner) clean(tokens []Token, t Token) []Token {
	if len(t.Text) == 1 && t.Text != "$" && t.Text != "~" {
		return append(tokens, t)
	}
	name, begins := environment(t.Text, `\begin`)
	switch n, hidden := unseen[t.Text]; {
	case t.Text == `\hspace`:
		s.discard(n)
		t.Text = `\quad`
	case hidden:
		s.discard(n)
		return tokens
	case silent[t.Text]:
		return tokens
	case t.Text == `\square` || t.Text == `\Box`:
		if endsStatement(tokens) { // the end of a proof, not a blank to fill in
			return tokens
		}
	case isSpacing(t):
		next := s.solid()
		if s.unread(next); t.Text != `\,` && isSpacing(next) {
			t.Text = `\quad`
		} else {
			t.Text = " "
		}
	case t.Text == `\\` || t.Text == `\cr` || t.Text == `\newline`:
		t.Text = `\\`
		s.rowSpacing()
	case t.Text == `\$` && s.digitFollows(): // an amount counts as its number
		return tokens
	case s.lexer.markdown && (t.Text == `\_` || t.Text == `\*`): // kept from being emphasis
		t.Text = t.Text[1:]
	case t.Text == `\eqno`:
		for t.Text != "" && t.Text != "$" && t.Text != `\]` {
			t = s.raw()
		}
		s.unread(t)
		return tokens
	case t.Text == `\underbrace` || t.Text == `\overbrace`:
		s.unbrace()
		return tokens
	case t.Text == `\boxed` || t.Text == `\underline` || t.Text == `\cancel` || t.Text == `\bcancel` || t.Text == `\mathbf` || t.Text == `\boldsymbol`:
		if s.onlyHighlights(t.Text) {
			return tokens
		}
	case t.Text == `\parbox` || t.Text == `\makebox`:
		if s.option(); t.Text == `\parbox` {
			s.argument()
		}
		s.option()
		return s.text(tokens, t)
	case texts[t.Text]:
		return s.text(tokens, t)
	case t.Text == "$": // in a picture inside a display
		if it, ok := s.nested(t); ok {
			s.emit(it)
		}
	case begins:
		if withColumns[name] {
			s.discard(1)
		} else if name == "aligned" || name == "gathered" {
			s.verticalOption()
		}
		t.Text = `\begin{` + name + "}"
	}
	return append(tokens, t)
}

func isSpacing(t Token) bool { return spaces[t.Text] || t.Text == `\ ` }

// endsStatement reports whether tokens end with a full stop or a gap.
func endsStatement(tokens []Token) bool {
	for _, t := range slices.Backward(tokens[max(0, len(tokens)-4):]) {
		if t.Text != " " {
			return t.Text == "." || t.Text == "&" || strings.HasSuffix(t.Text, "quad")
		}
	}
	return true
}

func (s *scanner) digitFollows() bool {
	t := s.solid()
	s.unread(t)
	return t.Text != "" && isDigit(t.Text[0])
}

// rowSpacing passes over the star and the [4pt] that may follow \\.
func (s *scanner) rowSpacing() {
	s.accept("*")
	s.optionIf(length().MatchString)
}

func (s *scanner) verticalOption() {
	s.optionIf(func(o string) bool { return o == "t" || o == "b" || o == "c" })
}

// optionIf passes over a short option that is one, and not the start of a formula.
func (s *scanner) optionIf(is func(string) bool) {
	seen := []Token{s.solid()}
	for seen[0].Text == "[" && len(seen) < 16 && seen[len(seen)-1].Text != "]" {
		seen = append(seen, s.raw())
	}
	if n := len(seen); seen[n-1].Text != "]" || n < 3 || !is(spell(seen[1:n-1])) {
		s.unread(seen...)
	}
}

// unbrace keeps the formula under \underbrace or \overbrace, and drops its label.
func (s *scanner) unbrace() {
	formula := s.argument()
	if s.accept("_") || s.accept("^") {
		s.argument()
	}
	s.unreadGroup(formula)
}

// onlyHighlights reports whether a command draws the eye to its argument and
// no more. Around a letter it makes another symbol, and a cancelled factor may
// have what is left of it as a script.
func (s *scanner) onlyHighlights(command string) bool {
	argument := s.argument()
	after := s.solid()
	s.unread(after)
	s.unreadGroup(argument)
	text := spell(argument)
	if blank().MatchString(text) {
		return false
	}
	switch command {
	case `\boxed`:
		return true
	case `\underline`:
		return len(argument) > 1 || strings.Trim(text, "0123456789") == ""
	case `\cancel`, `\bcancel`:
		return after.Text != "^" && after.Text != "_"
	}
	return strings.Trim(text, "0123456789.+- ") == "" && text != "0" && text != "1"
}

func (s *scanner) unreadGroup(tokens []Token) {
	s.fuel -= len(tokens)
	if s.fuel < 0 { // groups in groups, each read again
		s.unread(Token{Text: `\ldots`, Position: s.lexer.at})
		return
	}
	s.unread(Token{Text: "}", Position: s.lexer.at})
	s.unread(tokens...)
	s.unread(Token{Text: "{", Position: s.lexer.at})
}
