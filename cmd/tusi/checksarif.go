package main

import (
	"fmt"
	"slices"
	"sync"

	"github.com/tusi/tusi/proofs/document"
)

// A sarifReporter writes one SARIF log, at the end or when the time runs out.
type sarifReporter struct {
	log problemLog
	out *output
	all bool

	mu            sync.Mutex // a time-out reads these while the check runs
	results       []sarifResult
	notifications []sarifNotification
}

func newSARIFReporter(out *output, all bool) *sarifReporter {
	r := &sarifReporter{log: problemLog{out.stderr}, out: out, all: all, results: []sarifResult{}}
	_ = out.stream(nil, func(reason string) string { // an error surfaces at the end
		r.notify(failureAnnotation(reason))
		return r.encoded(nil)
	})
	return r
}

func (r *sarifReporter) finding(f document.Finding) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !r.all && !f.Flagged() {
		return nil
	} else if len(r.results) == maxReported {
		return errLongReport
	}
	r.results = append(r.results, sarifResult{f.Status, slices.Index(document.Statuses(), f.Status), sarifNotificationOf(findingAnnotation(f))})
	return nil
}

func (r *sarifReporter) warning(w *document.Warning) {
	r.log.warning(w)
	r.notify(warningAnnotation(w))
}

func (r *sarifReporter) unreadable(err error) {
	r.log.unreadable(err)
	r.notify(failureAnnotation(err.Error()))
}

func (r *sarifReporter) notify(a annotation) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.notifications = append(r.notifications, sarifNotificationOf(a))
}

func (r *sarifReporter) finish(counts document.Counts) error {
	_, err := fmt.Fprint(r.out, r.encoded(everyCount(counts)))
	return err
}

// encoded returns the log so far. counts is nil for a check that did not end.
func (r *sarifReporter) encoded(counts document.Counts) string {
	r.mu.Lock()
	defer r.mu.Unlock()
	failed := slices.ContainsFunc(r.notifications, func(n sarifNotification) bool { return n.Level == severityError })
	return sarifRun{
		Tool:        sarifTool{sarifDriver{"tusi", version(), "https://github.com/tusi/tusi", sarifRules()}},
		Invocations: []sarifInvocation{{!failed, r.notifications}},
		ColumnKind:  "unicodeCodePoints",
		Results:     r.results,
		Properties:  sarifProperties{counts},
	}.log()
}

var ruleTexts = map[document.Status]struct{ short, full, help string }{
	document.Verified: {"A relation is verified", "The kernel proved the relation, wherever both sides are defined.",
		"There is nothing to do. The message lists what the proof assumes."},
	document.Wrong: {"A relation is wrong", "The text presents the relation as true, and it has an exact counterexample.",
		`Correct the relation. If it is false on purpose, put the comment "tusi: ignore" on its line.`},
	document.Suspect: {"A relation is suspect", "The relation has an exact counterexample, and is probably meant to be true.",
		`Correct the relation. If it is an equation to solve, put the comment "tusi: ignore" on its line.`},
	document.NotIdentity: {"A relation is not an identity", "The relation is an equation, a definition or a condition, and may be right or not.",
		`If it must hold for all values, put the comment "tusi: identity" on its line.`},
	document.Skipped: {"A relation was skipped", "The relation is outside the language, too large, undecided or ignored, and may be right or not.",
		"Check the relation by other means."},
}

// sarifRules returns a rule for each status, in the order of [document.Statuses].
func sarifRules() (rules []sarifRule) {
	for _, status := range document.Statuses() {
		t := ruleTexts[status]
		rules = append(rules, sarifRule{status, sarifText{t.short}, sarifText{t.full}, sarifText{t.help}, sarifConfiguration{severityOf(status)}})
	}
	return rules
}
