package markup

import "github.com/tusi/tusi/proofs/document/internal/markdown"

// markdownKinds gives the item for each piece that makes one.
var markdownKinds = [...]Kind{
	markdown.Inline: Inline, markdown.Display: Display,
	markdown.Heading: Heading, markdown.Entry: Entry, markdown.Block: Block, markdown.Close: Close,
}

// markdown reads the rest of the lexer's text as Markdown.
func (s *scanner) markdown() {
	cursor, source := s.lexer, s.lexer.rest
	position := func(offset int) Position {
		cursor.take(max(0, offset-(len(source)-len(cursor.rest))))
		return cursor.at
	}
	for p := range markdown.Pieces(source, func(name string) bool { return environments[name] }) {
		switch at := position(p.Start); p.Kind {
		case markdown.Prose:
			s.say(p.Text, at)
		case markdown.Comment:
			s.comment(p.Text, at, p.Trailing)
		case markdown.LaTeX:
			s.lexer = newLexer(p.Text, position(p.Inside))
			s.document()
		case markdown.Inline, markdown.Display:
			inside := position(p.Inside)
			s.lexer = &lexer{rest: p.Text, at: inside, inked: inside.Column > 1, markdown: true}
			it := Item{Kind: markdownKinds[p.Kind], Position: at}
			s.body(&it, "")
			s.emit(it)
		default:
			s.emit(Item{Kind: markdownKinds[p.Kind], Position: at})
		}
		if s.lexer, s.pending = cursor, nil; !s.running() {
			return
		}
	}
	position(len(source))
}
