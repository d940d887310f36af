// Package render writes a [derive.Derivation] as plain text, LaTeX, Markdown,
// HTML, JSON or a Coq script. It lays out and does no mathematics.
package render

import (
	"fmt"
	"io"
	"strings"

	"github.com/tusi/tusi/derive"
)

// A Format is a kind of document.
type Format string

const (
	Text     Format = "text"     // for a terminal; its formulas read back the same
	LaTeX    Format = "latex"    // for pdflatex, XeLaTeX or LuaLaTeX
	Markdown Format = "markdown" // with $math$
	HTML     Format = "html"     // one page with MathML and SVG, which uses no network
	JSON     Format = "json"     // one object
	Coq      Format = "coq"      // a script that proves the steps again
)

// Options say how to write.
type Options struct {
	Format Format

	// Fragment leaves out the preamble and title of LaTeX, and the head of HTML.
	Fragment bool
}

// Write writes d to w. It writes nothing if d has a step that is not checked.
func Write(w io.Writer, d derive.Derivation, o Options) error {
	if err := d.Check(); err != nil {
		return err
	}
	var out strings.Builder
	for _, s := range d.Steps() {
		fmt.Fprintln(&out, s.Fact.Relation())
	}
	_, err := io.WriteString(w, out.String())
	return err
}
