// Package render writes a [writeup.Derivation] as plain text, LaTeX, Markdown,
// HTML, JSON or a Coq script. It lays out and does no mathematics.
//
// In documents a checked step ends in a tick, and any other displayed formula
// in the name of its role. Formulas too long for a line are broken, and words
// stay words whatever characters they hold.
package render

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/tusi/tusi/derive/internal/coq"
	"github.com/tusi/tusi/derive/writeup"
)

// A Format is a kind of document.
type Format string

const (
	Text     Format = "text"     // for a terminal; its formulas read back the same
	LaTeX    Format = "latex"    // needs amsmath, amssymb, array, booktabs, longtable, xcolor and tikz
	Markdown Format = "markdown" // with $math$
	HTML     Format = "html"     // one page with MathML and SVG, which uses no network
	JSON     Format = "json"     // one object
	Coq      Format = "coq"      // a script that proves the steps again
)

// Options say how to write. The zero value writes text.
type Options struct {
	Format Format

	// Fragment leaves out the preamble and title of LaTeX, and the head of HTML.
	Fragment bool

	// Unstyled leaves [StyleSheet] out of HTML, for a page that has it already.
	Unstyled bool

	// Figures, unless nil, keeps the figures of Markdown in files of their own.
	// Otherwise the document holds them as data, which GitHub does not show.
	Figures FigureStore

	// Warnings, unless nil, gets a line for each way in which the document is
	// less than its reader may expect, such as a Coq script that proves nothing.
	Warnings io.Writer
}

// A FigureStore saves the figures of a document.
type FigureStore interface {
	// SaveFigure keeps the figure with this number, counted from 1, and returns
	// the address by which the document links to it.
	SaveFigure(number int, svg []byte) (address string, err error)
}

// Write writes d to w. It writes nothing if d has a step that is not checked.
func Write(w io.Writer, d writeup.Derivation, o Options) error {
	return WriteContext(context.Background(), w, d, o)
}

// WriteContext is like [Write], and gives up when ctx ends. Only a Coq script can take long.
func WriteContext(ctx context.Context, w io.Writer, d writeup.Derivation, o Options) error {
	if err := d.Check(); err != nil {
		return err
	}
	warned := map[string]bool{}
	warn := func(message string) {
		if o.Warnings != nil && !warned[message] {
			fmt.Fprintln(o.Warnings, message)
		}
		warned[message] = true
	}
	var document string
	switch o.Format {
	case Text, "":
		document = compose(d, &textPage{}, 0, warn)
	case LaTeX:
		if o.Fragment {
			document = latexFragment(d, warn)
		} else {
			document = compose(d, newLaTeXPage(d, pageRoom), typesetTerms, warn)
		}
		if missing := unprintable(document); missing != nil {
			warn(fmt.Sprintf("TeX's standard fonts lack %.60s, so code points stand in their place; HTML shows every script", strings.Join(missing, " ")))
		}
	case Markdown:
		page := &markdownPage{store: o.Figures}
		if document = compose(d, page, typesetTerms, warn); page.err != nil {
			return page.err
		}
	case HTML:
		document = compose(d, &htmlPage{fragment: o.Fragment, unstyled: o.Unstyled}, typesetTerms, warn)
	case Coq:
		var proved, total int
		if document, proved, total = coq.Script(ctx, plain(d.Title), d); ctx.Err() != nil {
			return ctx.Err()
		} else if proved == 0 {
			warn("the Coq script proves 0 steps, " + whyNothing(total))
		}
	case JSON:
		return writeJSON(w, d)
	default:
		return fmt.Errorf("unknown format %q", o.Format)
	}
	_, err := io.WriteString(w, document)
	return err
}

func whyNothing(steps int) string {
	if steps == 0 {
		return "as the write-up has none that is checked"
	}
	return "as none can be exported; its comments give the reasons"
}
