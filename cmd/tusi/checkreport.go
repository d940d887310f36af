package main

import (
	"fmt"
	"io"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/proofs/document"
)

// A reporter writes the results of check in one format. It is given every
// finding, and picks those to show.
type reporter interface {
	finding(document.Finding) error
	warning(*document.Warning)
	unreadable(error)
	finish(document.Counts) error
}

func newReporter(out *output, all bool) reporter {
	log := problemLog{out.stderr}
	switch out.format {
	case render.Text:
		return textReporter{log, out, all}
	case render.JSON:
		return &jsonReporter{problemLog: log, out: out}
	case render.HTML:
		return &listingReporter{problemLog: log, out: out}
	case formatSARIF:
		return newSARIFReporter(out, all)
	case formatGitHub:
		return newGitHubReporter(out, all)
	}
	return &writeUpReporter{problemLog: log, out: out, all: all}
}

// A problemLog tells of what could not be checked, a line for each.
type problemLog struct{ to io.Writer }

func (l problemLog) warning(w *document.Warning) { fmt.Fprintln(l.to, w) }

func (l problemLog) unreadable(err error) { fmt.Fprintln(l.to, "tusi:", err) }

type textReporter struct {
	problemLog
	out *output
	all bool
}

func (r textReporter) finding(f document.Finding) (err error) {
	if r.all || f.Flagged() {
		_, err = fmt.Fprintln(r.out, f)
	}
	if err == nil && f.Flagged() {
		err = r.out.flush()
	}
	return err
}

func (r textReporter) finish(counts document.Counts) error {
	_, err := fmt.Fprintln(r.out, counts)
	return err
}
