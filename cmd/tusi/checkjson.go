package main

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document"
)

// A jsonReporter writes each finding as it comes, so that a long list is never
// held in memory.
type jsonReporter struct {
	problemLog
	out     *output
	started bool
}

func (r *jsonReporter) finding(f document.Finding) error {
	var point *proofs.Counterexample
	if f.Flagged() {
		point = &f.Counterexample
	}
	entry := bytes.NewBufferString(",\n  ")
	if !r.started {
		entry, r.started = bytes.NewBufferString("{\"findings\": [\n  "), true
	}
	encoder := json.NewEncoder(entry)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(struct {
		File           string                 `json:"file"`
		Cell           int                    `json:"cell,omitempty"`
		Line           int                    `json:"line"`
		Column         int                    `json:"column"`
		Status         document.Status        `json:"status"`
		Formula        string                 `json:"formula"`
		Reason         string                 `json:"reason"`
		Counterexample *proofs.Counterexample `json:"counterexample"`
		Difference     string                 `json:"difference,omitempty"`
		Repair         string                 `json:"repair,omitempty"`
	}{f.File, f.Cell, f.Line, f.Column, f.Status, f.Formula, f.Reason, point, f.Difference, f.Repair})
	if err != nil {
		return err
	}
	return r.out.stream(bytes.TrimSpace(entry.Bytes()), r.out.jsonEnding("\n], "))
}

func (r *jsonReporter) finish(counts document.Counts) error {
	if !r.started {
		fmt.Fprint(r.out, `{"findings": [`)
	}
	encoded, _ := json.Marshal(everyCount(counts)) // a map of strings to numbers always encodes
	_, err := fmt.Fprintf(r.out, "\n], \"counts\": %s}\n", encoded)
	return err
}

// everyCount returns counts with an entry for each status, even one of 0.
func everyCount(counts document.Counts) document.Counts {
	every := document.Counts{}
	for _, status := range document.Statuses() {
		every[status] = counts[status]
	}
	return every
}
