package script

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tusi/tusi/poly/expr"
)

// A file is a text with the offsets at which its lines start.
type file struct {
	text   string
	starts []int
}

func newFile(text string) file {
	f := file{text, []int{0}}
	for i := range len(text) {
		if text[i] == '\n' {
			f.starts = append(f.starts, i+1)
		}
	}
	return f
}

// locate returns the number and the text of the line at an offset, and the offset within it.
func (f file) locate(at int) (number int, line string, offset int) {
	number, _ = slices.BinarySearch(f.starts, at+1)
	start := f.starts[number-1]
	line, _, _ = strings.Cut(f.text[start:], "\n")
	return number, line, at - start
}

func (f file) snippet(start, end int) snippet {
	s := snippet{text: f.text[start:end], at: make([]int, end-start+1)}
	for i := range s.at {
		s.at[i] = start + i
	}
	return s
}

// A snippet is text that knows where in the file each of its bytes came from,
// however it is cut, joined and filled in.
type snippet struct {
	text string
	at   []int // one more than the bytes, for the end
}

// inserted returns text that stands for what is at one offset of the file.
func inserted(text string, at int) snippet {
	return snippet{text, slices.Repeat([]int{at}, len(text)+1)}
}

func (s snippet) slice(start, end int) snippet {
	return snippet{s.text[start:end], s.at[start : end+1]}
}

func (s snippet) from(start int) snippet { return s.slice(start, len(s.text)) }

func (s snippet) trim() snippet {
	s = s.from(len(s.text) - len(strings.TrimLeftFunc(s.text, unicode.IsSpace)))
	return s.slice(0, len(strings.TrimRightFunc(s.text, unicode.IsSpace)))
}

// concat joins snippets, with a separator between each two that have text.
func concat(separator string, parts ...snippet) snippet {
	var text strings.Builder
	var at []int
	end := parts[0].at[0]
	for _, part := range parts {
		if part.text == "" {
			continue
		}
		if text.Len() > 0 {
			text.WriteString(separator)
			at = append(at, slices.Repeat([]int{end}, len(separator))...)
		}
		text.WriteString(part.text)
		at, end = append(at, part.at[:len(part.text)]...), part.at[len(part.text)]
	}
	return snippet{text.String(), append(at, end)}
}

// outside yields each offset of s that is outside all brackets.
func (s snippet) outside(yield func(int) bool) {
	depth := 0
	for i := range len(s.text) {
		if depth == 0 && !yield(i) {
			return
		}
		if strings.IndexByte("([{", s.text[i]) >= 0 {
			depth++
		} else if strings.IndexByte(")]}", s.text[i]) >= 0 {
			depth = max(depth-1, 0)
		}
	}
}

// list cuts s at the commas outside brackets.
func (s snippet) list() (items []snippet) {
	start := 0
	for i := range s.outside {
		if s.text[i] == ',' && !strings.HasSuffix(s.text[:i], `\`) {
			items, start = append(items, s.slice(start, i).trim()), i+1
		}
	}
	return append(items, s.from(start).trim())
}

// errorAt returns an error placed in s.
func (s snippet) errorAt(offset int, message string) error {
	return &expr.Error{Cause: expr.ErrSyntax, Message: message, Source: s.text, Offset: offset}
}
