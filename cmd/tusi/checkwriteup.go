package main

import (
	"fmt"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/proofs/document"
)

// maxReported bounds the findings in a report that is held in memory.
const maxReported = 100_000

var errLongReport = fmt.Errorf("the report is past the limit of %d relations: use --format text or json", maxReported)

// A writeUpReporter writes a [document.Report].
type writeUpReporter struct {
	problemLog
	out  *output
	all  bool
	kept []document.Finding
}

func (r *writeUpReporter) finding(f document.Finding) error {
	isExported := r.out.format == render.Coq && f.Status == document.Verified
	if !r.all && !f.Flagged() && !isExported {
		return nil
	} else if len(r.kept) == maxReported {
		return errLongReport
	}
	r.kept = append(r.kept, f)
	return nil
}

func (r *writeUpReporter) finish(counts document.Counts) error {
	return r.out.emit(document.Report(r.kept, counts))
}

// A listingReporter writes a [document.Listing] of every finding. Past
// [maxReported] it adds only the flagged ones, and the listing says so.
type listingReporter struct {
	problemLog
	out     *output
	kept    []document.Finding
	flagged int
}

func (r *listingReporter) finding(f document.Finding) error {
	if f.Flagged() {
		if r.flagged++; r.flagged > maxReported {
			return errLongReport
		}
	} else if len(r.kept) >= maxReported {
		return nil
	}
	f.Facts = nil // large, and not shown
	r.kept = append(r.kept, f)
	return nil
}

func (r *listingReporter) finish(counts document.Counts) error {
	return r.out.emit(document.Listing(r.kept, counts))
}
