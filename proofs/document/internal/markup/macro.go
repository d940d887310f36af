package markup

import (
	"fmt"

	"github.com/tusi/tusi/poly/expr"
)

// Expansion burns one unit of fuel for each token that it makes, and reading
// the file earns fuel back. So the time stays linear in the file's size, and a
// macro that calls itself runs dry.
const (
	maxFuel      = 500_000
	fuelPerToken = 16
	maxRunaways  = 20
)

type macro struct {
	arity    int
	optional bool    // the first argument is in square brackets
	starred  bool    // a star may follow its name, and means nothing
	fallback []Token // its default
	body     []Token
}

// next returns the next token after expansion. It carries out definitions, and
// returns \begin{name} and \end{name} as one token each.
func (s *scanner) next() Token {
	for {
		t := s.raw()
		if len(t.Text) < 2 || t.Text[0] != '\\' {
			return t
		}
		if t.Text == `\begin` || t.Text == `\end` {
			t.Text += "{" + s.word() + "}"
		}
		if m, ok := s.macros[t.Text]; ok && !t.final {
			s.expand(t, m)
		} else if !s.define(t) {
			return t
		}
	}
}

func (s *scanner) expand(call Token, m macro) {
	if m.starred {
		s.accept("*")
	}
	args := make([][]Token, m.arity)
	for i := range args {
		if i > 0 || !m.optional {
			args[i] = s.group(s.formulas == 0)
		} else if given, ok := s.option(); ok {
			args[i] = given
		} else {
			args[i] = placed(m.fallback, call.Position)
		}
	}
	var made []Token
	for i := 0; i < len(m.body) && len(made) <= s.fuel; i++ {
		t := m.body[i]
		if t.Text == "#" && i+1 < len(m.body) {
			i++
			if k := int(m.body[i].Text[0]) - '1'; 0 <= k && k < len(args) {
				made = append(made, args[k]...)
				continue
			}
		}
		t.Position = call.Position
		made = append(made, t)
	}
	if s.fuel -= max(len(made), len(m.body)) + 1; s.fuel >= 0 {
		s.unread(made...)
		return
	}
	s.warn(call.Position, "%s does not stop expanding: formulas that use it are skipped", call.Text)
	delete(s.macros, call.Text)
	s.pending, s.fuel = []Token{call}, maxFuel
	if s.runaways++; s.runaways > maxRunaways {
		s.stop(fmt.Errorf("%s: %w of %d macros that do not stop expanding", call.Position, expr.ErrLimit, maxRunaways))
	}
}

func placed(tokens []Token, at Position) []Token {
	moved := make([]Token, len(tokens))
	for i, t := range tokens {
		t.Position = at
		moved[i] = t
	}
	return moved
}
