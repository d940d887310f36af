package page

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A question is what a tab posts: its fields by name.
type question struct {
	Fields fields        `json:"fields"`
	Format render.Format `json:"format"` // of a download; empty for the page itself
}

type fields map[string]string

// A reply is what a tab shows. Only HTML and the slider's Figure are markup.
type reply struct {
	Status  status   `json:"status,omitzero"`
	Problem *problem `json:"problem,omitempty"`
	Notes   []note   `json:"notes,omitempty"`
	HTML    string   `json:"html,omitempty"`
	Slider  *slider  `json:"slider,omitempty"`
	Next    *link    `json:"next,omitempty"` // something else to try

	Downloads []render.Format `json:"downloads,omitempty"`
	File      *file           `json:"file,omitempty"`
}

// A status is the verdict in a few words.
type status struct {
	Tone  tone   `json:"tone"`
	Words string `json:"words"`
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// A tone is a class of the style sheets.
type tone string

const (
	neutral  tone = "neutral"
	good     tone = "good"
	bad      tone = "bad"
	doubtful tone = "doubtful"
)

// A problem says why there is no answer.
type problem struct {
	Message string `json:"message"`
	Caret   string `json:"caret,omitempty"` // the formula, over a mark at the place
}

// A note is about a line of the text, or with Line 0 about none that the editor shows.
type note struct {
	Tone    tone   `json:"tone"`
	Line    int    `json:"line,omitempty"`
	Column  int    `json:"column,omitempty"`
	Message string `json:"message"`
}

// A link leads to a state of the page.
type link struct {
	Title  string `json:"title"`
	Tab    string `json:"tab"`
	Fields fields `json:"fields"`
}

type file struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

// A task answers the questions of one tab. Beside an error, its reply may have a link.
type task func(context.Context, question) (answer, error)

// An answer is a reply whose write-up is yet to be rendered.
type answer struct {
	reply
	writeUp writeup.Derivation
	name    string // of a download, without its extension; empty if there is none

	hasProofs bool // for Coq, even if this write-up does not show their steps
}

var extensions = map[render.Format]string{render.LaTeX: ".tex", render.Markdown: ".md", render.HTML: ".html", render.Coq: ".v"}

const (
	maxShown    = 2 << 20  // bytes of HTML, past which a browser takes seconds to set it
	maxDownload = 32 << 20 // bytes
	maxNotes    = 200
)

// replyTo does a task, and renders its answer.
func (t task) replyTo(ctx context.Context, q question) reply {
	a, err := t(ctx, q)
	if err == nil {
		err = a.render(ctx, q.Format)
	}
	switch {
	case err != nil && ctx.Err() != nil:
		return timedOut(context.Cause(ctx))
	case err != nil:
		return reply{Problem: problemOf(err), Next: a.Next}
	case len(a.Notes) > maxNotes:
		a.Notes = append(a.Notes[:maxNotes], note{Tone: neutral, Message: fmt.Sprintf("%d more are not listed here.", len(a.Notes)-maxNotes)})
	}
	return a.reply
}

func problemOf(err error) *problem {
	p := &problem{Message: err.Error()}
	if fault, ok := errors.AsType[*expr.Error](err); ok {
		p.Caret = fault.Caret()
	}
	return p
}

// render puts the write-up into the reply: as HTML for the page, or as a file in a format.
func (a *answer) render(ctx context.Context, format render.Format) error {
	options := inPage
	if format != "" {
		options, a.reply = render.Options{Format: format}, reply{}
	}
	var text, warnings strings.Builder
	options.Warnings = &warnings
	if err := render.WriteContext(ctx, &text, a.writeUp, options); err != nil {
		return err
	}
	a.warn(warnings.String())
	if a.name != "" {
		if a.Downloads = []render.Format{render.LaTeX, render.Markdown, render.HTML}; a.hasProofs || a.writeUp.Theorem != nil || len(a.writeUp.Steps()) > 0 {
			a.Downloads = append(a.Downloads, render.Coq)
		}
	}
	switch {
	case format == "" && text.Len() > maxShown:
		a.warn("The write-up is too long to show here. Download it instead.")
	case format == "":
		a.HTML = text.String()
	case a.name == "":
		return errors.New("there is nothing to download")
	case text.Len() > maxDownload:
		return fmt.Errorf("the file is past the page's limit of %d MB; the command line writes it", maxDownload>>20)
	default:
		a.File = &file{a.name + extensions[format], text.String()}
	}
	return nil
}

var inPage = render.Options{Format: render.HTML, Fragment: true, Unstyled: true}

// warn adds a note for each line of text.
func (r *reply) warn(text string) {
	for line := range strings.Lines(text) {
		r.Notes = append(r.Notes, note{Tone: neutral, Message: strings.TrimSpace(line)})
	}
}
