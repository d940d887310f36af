package page

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/proofs/document"
)

// maxListed is how many relations the page lists. After those, it lists as many more that are flagged.
const maxListed = 1000

// check checks a document. The kind is an extension, or empty if the text is to tell.
// [document.Check] opens no file, whatever the text asks for.
func check(ctx context.Context, q question) (a answer, err error) {
	var findings []document.Finding
	var warnings []note
	counts := document.Counts{}
	for f, err := range document.Check(ctx, "document"+q.Fields["kind"], strings.NewReader(q.Fields["text"])) {
		warning, isWarning := errors.AsType[*document.Warning](err)
		switch {
		case isWarning:
			warnings = append(warnings, noteAt(neutral, warning.Cell, warning.Line, warning.Column, warning.Message))
		case err != nil && (ctx.Err() == nil || q.Format != "" || findings == nil):
			return a, err
		case err == nil:
			counts[f.Status]++
			if f.Flagged() {
				a.Notes = append(a.Notes, noteAt(flagTones[f.Status], f.Cell, f.Line, f.Column, fmt.Sprintf("%s: %s", f.Status, f.Message())))
			}
			if isListed(f, q.Format, len(findings)) {
				findings = append(findings, f)
			}
		}
	}
	a.name, a.Status = "report", statusOf(counts)
	if q.Format != "" && q.Format != render.HTML {
		a.writeUp = document.Report(findings, counts)
	} else if a.writeUp = document.Listing(findings, counts); ctx.Err() != nil {
		a.name, a.Status = "", status{doubtful, fmt.Sprint("Only the start was checked: ", context.Cause(ctx))}
	}
	if a.hasProofs = counts[document.Verified] > 0; !a.hasProofs && a.Notes == nil {
		a.warn(`Put each formula between dollars, or choose the kind of document. An equation is followed to the next line only after words such as "Solve".`)
	}
	a.Notes = append(a.Notes, warnings...)
	return a, nil
}

var flagTones = map[document.Status]tone{document.Wrong: bad, document.Suspect: doubtful}

// isListed reports whether a format shows a finding, after so many others.
func isListed(f document.Finding, format render.Format, before int) bool {
	switch format {
	case "":
		return before < maxListed || f.Flagged() && before < 2*maxListed
	case render.HTML:
		return true
	}
	return f.Flagged() || format == render.Coq && f.Status == document.Verified
}

// noteAt returns a note at a place. The lines of a notebook's cell are not those of its text.
func noteAt(t tone, cell, line, column int, message string) note {
	if cell > 0 {
		return note{Tone: t, Message: fmt.Sprintf("Cell %d, line %d: %s", cell, line, message)}
	}
	return note{t, line, column, message}
}

func statusOf(counts document.Counts) status {
	switch wrong, suspect := counts[document.Wrong], counts[document.Suspect]; {
	case wrong > 0:
		return status{bad, fmt.Sprintf("%d wrong, %d suspect", wrong, suspect)}
	case suspect > 0:
		return status{doubtful, fmt.Sprintf("%d suspect", suspect)}
	case counts[document.Verified] == 0:
		return status{doubtful, "Nothing could be checked"}
	}
	return status{neutral, fmt.Sprintf("No slip found: %d verified, %d not checked", counts[document.Verified], counts[document.NotIdentity]+counts[document.Skipped])}
}

// decode returns the text of a file that the user has opened, however it was saved.
func decode(saved []byte) reply {
	text := strings.TrimRight(clean(string(saved)), "\x00")
	const strays = 2 // that an export may leave behind
	if strings.Count(text, "\x00") > strays || strings.HasPrefix(text, "%PDF-") {
		return reply{Problem: &problem{Message: "the file is not text: open its LaTeX, Markdown or notebook source"}}
	}
	return reply{File: &file{Text: strings.ReplaceAll(text, "\x00", "")}}
}

func clean(saved string) string {
	text, _ := io.ReadAll(document.NewTextReader(strings.NewReader(saved))) // any bytes decode
	return string(text)
}
