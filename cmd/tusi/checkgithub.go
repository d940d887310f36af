package main

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"github.com/tusi/tusi/proofs/document"
)

// A gitHubReporter writes the workflow commands of GitHub Actions.
//
// The runner reads standard error too. It takes for a command any line that
// starts with "::", and any other line that holds "##[". So a document's text
// and a file's name are written only through [workflowCommand] and
// [gitHubReporter.log].
type gitHubReporter struct {
	out *output
	all bool
}

func newGitHubReporter(out *output, all bool) gitHubReporter {
	r := gitHubReporter{out, all}
	_ = r.write("") // sets the ending
	return r
}

// write sends commands on at once. An error also surfaces at the end.
func (r gitHubReporter) write(commands string) error {
	timedOut := func(reason string) string { return workflowCommand("tusi", failureAnnotation(reason)) }
	return cmp.Or(r.out.stream([]byte(commands), timedOut), r.out.flush())
}

func (r gitHubReporter) finding(f document.Finding) error {
	if !r.all && !f.Flagged() {
		return nil
	}
	return r.write(workflowCommand("tusi: "+string(f.Status), findingAnnotation(f)))
}

func (r gitHubReporter) warning(w *document.Warning) {
	r.log(w)
	_ = r.write(workflowCommand("tusi", warningAnnotation(w)))
}

func (r gitHubReporter) unreadable(err error) {
	r.log(err)
	_ = r.write(workflowCommand("tusi", failureAnnotation(err.Error())))
}

// log writes a problem on standard error, in lines that are no commands.
func (r gitHubReporter) log(problem error) {
	for line := range strings.SplitSeq(problem.Error(), "\n") {
		fmt.Fprintln(r.out.stderr, "tusi:", visible(strings.ReplaceAll(line, "##[", "## [")))
	}
}

func (r gitHubReporter) finish(counts document.Counts) error {
	_, err := fmt.Fprintln(r.out, counts)
	return err
}

var workflowCommands = map[severity]string{severityError: "error", severityWarning: "warning", severityNote: "notice"}

// workflowCommand returns the line that makes an annotation.
func workflowCommand(title string, a annotation) string {
	place := ""
	if a.path != "" {
		place = "file=" + escapeProperty(a.path) + ","
	}
	if a.line > 0 {
		place += fmt.Sprintf("line=%d,col=%d,", a.line, a.column)
	}
	return fmt.Sprintf("::%s %stitle=%s::%s\n", workflowCommands[a.severity], place, escapeProperty(title), escapeData(a.message))
}

var (
	dataEscapes     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	propertyEscapes = strings.NewReplacer(":", "%3A", ",", "%2C")
)

// escapeData also replaces the control characters for which GitHub has no escape.
func escapeData(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, dataEscapes.Replace(text))
}

func escapeProperty(text string) string { return propertyEscapes.Replace(escapeData(text)) }
