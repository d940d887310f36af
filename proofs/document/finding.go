package document

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document/internal/judge"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// A Status is the verdict on a relation.
type Status string

const (
	Verified    Status = "verified"     // the kernel proved it, for all values or from earlier lines
	Wrong       Status = "wrong"        // presented as an identity or a step, and false
	Suspect     Status = "suspect"      // false, and probably meant as one
	NotIdentity Status = "not-identity" // a given: an equation, a definition or a condition
	Skipped     Status = "skipped"      // outside the language, or undecided
)

// Statuses returns every status, in the order in which reports count them.
func Statuses() []Status { return []Status{Verified, Wrong, Suspect, NotIdentity, Skipped} }

// A Finding is the verdict on one relation. A chain a = b = c has two.
type Finding struct {
	File         string
	Cell         int // of a notebook, from 1, in which Line is counted; else 0
	Line, Column int // of the relation's sign, from 1; columns count characters
	Status       Status
	Formula      string // as it was read, or as typed if it was not; cut if very long
	Reason       string

	// For a relation that is wrong or suspect:
	Counterexample proofs.Counterexample // empty for plain arithmetic
	Difference     string                // left − right, if it is meant as an identity
	Repair         string                // one edit that makes it hold, if there is one

	// Facts is the proof of a verified relation, with any earlier lines as its
	// assumptions. It is nil if the proof is by cases, or has a name that the input
	// language lacks, such as sin(x).
	Facts []kernel.Fact
}

// Flagged reports whether the relation is wrong or suspect.
func (f Finding) Flagged() bool { return f.Status == Wrong || f.Status == Suspect }

// String returns the finding on one line, as file:line:column: status: message.
func (f Finding) String() string {
	return fmt.Sprintf("%s: %s: %s", f.place(), f.Status, f.Message())
}

// Message returns the formula and what was found about it, on one line. It is
// what [Finding.String] gives after the place and the status.
func (f Finding) Message() string { return f.Formula + ": " + f.explanation() }

func (f Finding) place() string { return place(f.File, f.Cell, f.Line, f.Column) }

func place(file string, cell, line, column int) string {
	return markup.Position{File: Quote(file), Cell: int32(cell), Line: int32(line), Column: int32(column)}.String()
}

func (f Finding) explanation() string {
	text := f.Reason
	if f.Difference != "" {
		text += "; left - right = " + f.Difference
	}
	if f.Repair != "" {
		text += "; to repair it, " + f.Repair
	}
	return text
}

var statuses = map[judge.Status]Status{
	judge.Verified: Verified, judge.Wrong: Wrong, judge.Suspect: Suspect, judge.NotIdentity: NotIdentity, judge.Skipped: Skipped,
}

func published(f judge.Finding) (Finding, error) {
	if f.Status == judge.Warning {
		return Finding{}, &Warning{File: f.File, Cell: int(f.Cell), Line: int(f.Line), Column: int(f.Column), Message: printable(f.Reason)}
	}
	return Finding{
		File: f.File, Cell: int(f.Cell), Line: int(f.Line), Column: int(f.Column), Status: statuses[f.Status],
		Formula: printable(f.Formula), Reason: printable(f.Reason),
		Counterexample: f.Counterexample, Difference: f.Difference, Repair: f.Repair, Facts: f.Facts,
	}, nil
}

// printable keeps a document's control characters off the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// Quote returns a file's name as messages show it: unchanged, or in quotes with
// escapes if it holds a line break or anything else that is not a visible character.
func Quote(name string) string {
	if utf8.ValidString(name) && !strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsGraphic(r) }) {
		return name
	}
	return strconv.QuoteToGraphic(name)
}
