package markup

import "github.com/tusi/tusi/proofs/document/internal/notebook"

// notebook reads the cells of text in a Jupyter notebook as one document.
func (s *scanner) notebook() {
	cells, err := notebook.Cells(s.lexer.rest)
	if err != nil {
		s.stop(err)
	}
	file := s.lexer.at.File
	for _, c := range cells {
		if !s.running() {
			return
		}
		s.lexer, s.pending = newLexer(c.Source, Position{File: file, Cell: int32(c.Number), Line: 1, Column: 1}), nil
		if c.LaTeX {
			s.document()
			s.say("\n", s.lexer.at)
		} else {
			s.markdown()
		}
	}
}
