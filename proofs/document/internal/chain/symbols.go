package chain

import (
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

type token = markup.Token

type sign struct {
	op   expr.Op
	mark Mark
}

// The spellings that tidy gives to = with something written over it.
const (
	queriedEqual = "≟"
	labelledSign = `\overset{…}`
)

var signs = func() map[string]sign {
	m := map[string]sign{}
	for s, spellings := range map[sign]string{
		{expr.Equal, Unmarked}:        `= == ＝ \equals`,
		{expr.NotEqual, Unmarked}:     `!= ≠ \ne \neq \not=`,
		{expr.Less, Unmarked}:         `< \lt`,
		{expr.Greater, Unmarked}:      `> \gt`,
		{expr.LessEqual, Unmarked}:    `<= ≤ ⩽ ≦ \le \leq \leqslant \leqq`,
		{expr.GreaterEqual, Unmarked}: `>= ≥ ⩾ ≧ \ge \geq \geqslant \geqq`,
		{expr.Equal, Defines}:         `:= =: ≔ \coloneqq \coloneq \eqqcolon \triangleq \defeq`,
		{expr.Equal, Queried}:         queriedEqual,
		{expr.Equal, Congruent}:       `\equiv ≡`,
		{expr.Equal, Approximate}:     `\approx ≈ \simeq \doteq \cong \sim \approxeq ≃ ≅`,
	} {
		for spelling := range strings.FieldsSeq(spellings) {
			m[spelling] = s
			if s.mark == Unmarked {
				m[labelledSign+spelling] = sign{s.op, Cites}
			}
		}
	}
	return m
}()

var (
	operators = markup.Set(`+ - − * / × · \cdot \times \div \pm \mp ± ∓`)
	// separators end a chain: punctuation, logic, and relations that are not algebra.
	separators = markup.Set(`, ; => <=> -> \Rightarrow \Leftarrow \Leftrightarrow \Longrightarrow \Longleftarrow
		\Longleftrightarrow \implies \impliedby \iff \rightarrow \longrightarrow \leftrightarrow \to \mapsto \longmapsto
		\leadsto \therefore \because \forall \exists \in \notin \land \lor \subset \subseteq
		\not< \not> \not\le \not\leq \not\ge \not\geq \not\equiv \not\in \not\approx \nless \ngtr \nleq \ngeq ⇒ ⇔ ⟹ ⟺ → ↦ ∴ ∀ ∈`)
	// connectors are the separators that are operators where no relation stands before them, as in 1 ∧ 0 = 0.
	connectors = markup.Set(`\land \lor`)
	// arrows are the separators that say that one statement follows from another.
	arrows  = markup.Set(`=> <=> \Rightarrow \Leftrightarrow \Longrightarrow \Longleftrightarrow \implies \iff \therefore ⇒ ⇔ ⟹ ⟺ ∴`)
	gaps    = markup.Set(`\quad \qquad`)
	sizers  = markup.Set(`\left \right \big \Big \bigg \Bigg \bigl \Bigl \biggl \Biggl \bigr \Bigr \biggr \Biggr`)
	opening = markup.Set(`( [ { \{ \lbrace \lbrack \langle`)
	closing = markup.Set(`) ] } \} \rbrace \rbrack \rangle`)
	// connectives are the words that can stand between two statements.
	connectives = markup.Set(`and or for if iff where when whenever since because by so thus hence then therefore with
		as while but i.e. e.g. let otherwise provided assuming given using from unless implies gives which that is also at on
		und oder für et ou pour si y para`)
)

func isSign(t token) bool     { _, ok := signs[t.Text]; return ok && !t.Words }
func isOperator(t token) bool { return operators[t.Text] && !t.Words }
func isSpace(t token) bool    { return t.Text == " " || gaps[t.Text] }
func isBegin(t token) bool    { return strings.HasPrefix(t.Text, `\begin{`) }
func isEnd(t token) bool      { return strings.HasPrefix(t.Text, `\end{`) }
func isDigit(t token) bool    { return len(t.Text) == 1 && '0' <= t.Text[0] && t.Text[0] <= '9' }

// at returns tokens[i], or the empty token if there is none.
func at(tokens []token, i int) token {
	if i < 0 || i >= len(tokens) {
		return token{}
	}
	return tokens[i]
}

// solid returns the index of the first token from i on, in the direction of
// step, that is not space. It may be out of range. Tidy keeps runs of space short.
func solid(tokens []token, i, step int) int {
	for isSpace(at(tokens, i)) {
		i += step
	}
	return i
}

// IsSizer reports whether a command only sets the size of the bracket after it.
func IsSizer(command string) bool { return sizers[command] }
