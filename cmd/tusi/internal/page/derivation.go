package page

import (
	"context"
	"errors"
	"strings"

	"github.com/tusi/tusi/cmd/tusi/internal/faults"
	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/proofs"
)

// derivation runs a derivation file. One with faults has a preview, and no download.
func derivation(ctx context.Context, q question) (a answer, err error) {
	var warnings strings.Builder
	a.writeUp, err = script.Run(ctx, clean(q.Fields["text"]), script.Options{Warnings: &warnings, Draft: true})
	all, _ := errors.AsType[script.Faults](err)
	switch steps := len(a.writeUp.Steps()); {
	case all != nil:
		a.explain(ctx, all)
	case err != nil:
		return a, err
	case steps == 0:
		a.name, a.Status = "derivation", status{neutral, "No step to check"}
	default:
		a.name, a.Status = "derivation", status{good, counted(steps, "step") + " proved"}
	}
	a.warn(warnings.String())
	return a, nil
}

// explain gives a reply the notes and the status for some faults.
func (r *reply) explain(ctx context.Context, all script.Faults) {
	toneOf := func(v proofs.Verdict) tone {
		if v == proofs.Undecided {
			return doubtful
		}
		return bad
	}
	report := faults.Explain(ctx, all)
	for i, entry := range report.Faults {
		r.Notes = append(r.Notes, note{toneOf(entry.Verdict), entry.Line, entry.Column, all[i].Message() + entry.Remedy()})
	}
	r.Status = status{toneOf(report.Verdict), report.Summary}
	r.warn(strings.Join(report.Advice, "\n"))
}
