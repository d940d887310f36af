package markup

import (
	"slices"
	"strings"
)

// A part is a list, an entry or a block of LaTeX that has begun and not yet ended.
type part struct {
	name   string // of its environment or command
	kind   Kind   // Entry or Block, unless it is a list
	braces int    // how many were open before a command's arguments
}

// maxParts is how deep parts are followed.
const maxParts = 256

func (s *scanner) begin(p part, at Position) {
	if len(s.parts) >= maxParts {
		s.closeFrom(maxParts-1, at)
	}
	s.parts = append(s.parts, p)
	if s.emit(Item{Kind: p.kind, Position: at}); p.kind == Block {
		s.say(strings.TrimPrefix(p.name, `\`)+": ", at)
	}
}

// end closes the innermost part of that name, with all that is open in it.
func (s *scanner) end(name string, at Position) {
	for i, p := range slices.Backward(s.parts) {
		if p.name == name {
			s.closeFrom(i, at)
			return
		}
	}
}

func (s *scanner) closeFrom(index int, at Position) {
	for _, p := range slices.Backward(s.parts[index:]) {
		if p.kind == Entry || p.kind == Block {
			s.emit(Item{Kind: Close, Position: at})
		}
	}
	s.parts = s.parts[:index]
}

// brace counts a brace of running text. A block that a command began ends with its last argument.
func (s *scanner) brace(t Token) {
	if t.Text == "{" {
		s.braces++
		return
	}
	s.braces--
	i := slices.IndexFunc(s.parts, func(p part) bool { return blockCommands[p.name] && p.braces >= s.braces })
	if i < 0 {
		return
	}
	next := s.solid()
	for next.Text == `\par` {
		next = s.solid()
	}
	if s.unread(next); next.Text == "{" {
		s.say("\n", t.Position)
	} else {
		s.closeFrom(i, t.Position)
	}
}
