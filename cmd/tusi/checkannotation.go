package main

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/tusi/tusi/proofs/document"
)

// A severity is how grave an annotation is, in SARIF's words.
type severity string

const (
	severityError   severity = "error"
	severityWarning severity = "warning"
	severityNote    severity = "note"
)

func severityOf(status document.Status) severity {
	switch status {
	case document.Wrong:
		return severityError
	case document.Suspect:
		return severityWarning
	}
	return severityNote
}

// An annotation is a message that a CI service shows beside the source.
type annotation struct {
	severity     severity
	message      string
	path         string // from the working folder, with forward slashes; empty if there is no one file
	line, column int    // 0 if it is about the whole file
}

func findingAnnotation(f document.Finding) annotation {
	return annotation{severityOf(f.Status), f.Message(), workspacePath(f.File), f.Line, f.Column}.inCell(f.Cell)
}

func warningAnnotation(w *document.Warning) annotation {
	return annotation{severityWarning, w.Message, workspacePath(w.File), w.Line, w.Column}.inCell(w.Cell)
}

func failureAnnotation(message string) annotation {
	return annotation{severity: severityError, message: message}
}

// inCell moves a place within a notebook's cell into the message, since the
// cell's lines are not the file's.
func (a annotation) inCell(cell int) annotation {
	if cell > 0 {
		a.message = fmt.Sprintf("cell %d, line %d: %s", cell, a.line, a.message)
		a.line, a.column = 0, 0
	}
	return a
}

// workspacePath returns the path of a file from the working folder, with
// forward slashes, as a CI service knows it.
func workspacePath(name string) string {
	if filepath.IsAbs(name) {
		folder, _ := os.Getwd() // without one, Rel fails and the name stays
		if relative, err := filepath.Rel(folder, name); err == nil {
			name = relative
		}
	}
	return filepath.ToSlash(filepath.Clean(name))
}
