package script

import (
	"bufio"
	"html"
	"strings"

	"github.com/yuin/goldmark/ast"
	markup "github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"

	"github.com/tusi/tusi/derive/writeup"
)

// prose turns the inline nodes of some Markdown into text.
type prose struct {
	r      *run
	source func(start, end int) snippet
}

// remark reads a line of prose that stands outside the file's paragraphs.
func (r *run) remark(s snippet) writeup.Text {
	if s = s.trim(); s.text == "" {
		return nil
	}
	return prose{r, s.slice}.spans(remarkParser().Parse(text.NewReader([]byte(s.text))), writeup.Upright)
}

// paragraphs returns a paragraph, cut at its displayed formulas.
func (p prose) paragraphs(node ast.Node) (blocks []writeup.Block) {
	var t textBuilder
	end := func() {
		if words := t.done(); words != nil {
			blocks = append(blocks, writeup.Paragraph(words))
		}
		t = textBuilder{}
	}
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		if f, ok := child.(*formulaNode); ok && f.displayed {
			end()
			blocks = append(blocks, p.r.displayed(p.content(f))...)
		} else {
			p.add(&t, child, writeup.Upright)
		}
	}
	end()
	return blocks
}

// spans returns all that is inside a node.
func (p prose) spans(node ast.Node, style writeup.Style) writeup.Text {
	var t textBuilder
	p.addAll(&t, node, style)
	return t.done()
}

func (p prose) addAll(t *textBuilder, node ast.Node, style writeup.Style) {
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		p.add(t, child, style)
	}
}

func (p prose) add(t *textBuilder, node ast.Node, style writeup.Style) {
	switch n := node.(type) {
	case *ast.Text:
		words := p.source(n.Segment.Start, n.Segment.Stop).text
		if style != writeup.Code {
			words = unescaped(words)
		}
		if t.words(words, style); n.HardLineBreak() {
			t.add(writeup.LineBreak{})
		} else if n.SoftLineBreak() {
			t.words(" ", style)
		}
	case *formulaNode:
		t.add(p.r.formula(p.content(n))...)
	case *ast.CodeSpan:
		p.addAll(t, n, writeup.Code)
	case *ast.Emphasis:
		inner := []writeup.Style{writeup.Italic, writeup.Bold}[n.Level-1]
		if style != writeup.Upright && style != inner {
			inner = writeup.BoldItalic
		}
		p.addAll(t, n, inner)
	case *ast.Link:
		t.add(writeup.Link{Text: p.spans(n, style), To: unescaped(string(n.Destination))})
	case *ast.Image:
		at := max(n.Pos(), 0)
		p.r.warn(p.source(at, at).at[0], "a picture is not taken in, and appears as a link; a plot line draws a figure")
		t.add(writeup.Link{Text: p.spans(n, style), To: unescaped(string(n.Destination))})
	case *ast.AutoLink:
		at := max(n.Pos(), 0)
		address := p.bracketed(at)
		link := writeup.Link{Text: writeup.Styled(style, address), To: address}
		if n.AutoLinkType == ast.AutoLinkEmail {
			link.To = "mailto:" + address
		}
		t.add(link)
	default: // of which a comment has nothing inside
		p.addAll(t, n, style)
	}
}

// bracketed returns the text between the < at an offset and its >.
func (p prose) bracketed(at int) string {
	end := at + 1
	for p.source(end, end+1).text != ">" {
		end++
	}
	return p.source(at+1, end).text
}

func (p prose) content(f *formulaNode) snippet {
	parts := make([]snippet, len(f.parts))
	for i, part := range f.parts {
		parts[i] = p.source(part.Start, part.Stop)
	}
	return concat("", parts...).trim()
}

// unescaped resolves Markdown's backslashes and entities.
func unescaped(words string) string {
	if !strings.ContainsAny(words, `\&`) {
		return words
	}
	var escaped strings.Builder
	w := bufio.NewWriterSize(&escaped, 64)
	markup.DefaultWriter.Write(w, []byte(words))
	_ = w.Flush() // a strings.Builder cannot fail
	return html.UnescapeString(escaped.String())
}

// A textBuilder joins the words that have one style into one run.
type textBuilder struct {
	text  writeup.Text
	run   []byte
	style writeup.Style
}

func (t *textBuilder) words(words string, style writeup.Style) {
	if style != t.style {
		t.add()
	}
	t.run, t.style = append(t.run, words...), style
}

func (t *textBuilder) add(spans ...writeup.Span) {
	words := string(t.run)
	if t.text == nil {
		words = strings.TrimLeft(words, " \n")
	}
	if words != "" {
		t.text = append(t.text, writeup.Run{Words: words, Style: t.style})
	}
	t.text, t.run = append(t.text, spans...), nil
}

// done returns the text, without spaces at its ends.
func (t *textBuilder) done() writeup.Text {
	t.run = []byte(strings.TrimRight(string(t.run), " \n"))
	t.add()
	return t.text
}
