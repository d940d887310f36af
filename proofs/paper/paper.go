// Package paper checks the claims of Bahman Kalantari and Rahim Zaare-Nahandi,
// "On Tusi's Classification of Cubic Equations and its Connections to Cardano's
// Formula and Khayyam's Geometric Solution".
//
// The catalogue is data, one file for each section of the paper. It records
// which claims are false as printed, but no counterexample and no proof: those
// are found at each run, by the means that serve any user's claim.
package paper

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

// MaxN is the highest degree at which a claim can be run.
const MaxN = 100_000

// catalogue returns the true claims in the paper's order, and then the errata.
func catalogue() []claim {
	all := slices.Concat(tusiForm(), reducedForms(), cardano(), khayyam(), quadratic(), general())
	isErratum := func(c claim) bool { return c.correction != nil }
	return append(slices.DeleteFunc(slices.Clone(all), isErratum), slices.DeleteFunc(all, func(c claim) bool { return !isErratum(c) })...)
}

// An Entry names a claim of the paper.
type Entry struct {
	ID    string `json:"id"`
	Where string `json:"where"` // in the paper
	Title string `json:"title"`
}

// List returns the claims that [Check] knows. The id of one that is false as
// printed starts with "erratum-".
func List() (entries []Entry) {
	for _, c := range catalogue() {
		entries = append(entries, Entry{c.id, c.where, prose(c.title).String()})
	}
	return entries
}

// Text returns the title with its formulas as formulas.
func (e Entry) Text() writeup.Text {
	for _, c := range catalogue() {
		if c.id == e.ID {
			return prose(c.title)
		}
	}
	return writeup.Words(e.Title)
}

// A Range is the degrees n with From ≤ n ≤ To.
type Range struct{ From, To int }

// Options say what to check. The zero value is the whole paper.
type Options struct {
	IDs []string // from [List]

	// Degrees, unless zero, are the n at which to run the checks that are made
	// for each n. A claim that has none is proved for all n as before.
	Degrees Range

	// Progress, unless nil, is called after each check at one n, from any goroutine.
	Progress func()
}

// A Finding is the verdict on a statement.
type Finding struct {
	Title          string                `json:"title"`
	Statement      string                `json:"statement"` // the formulas that were decided
	Verdict        proofs.Verdict        `json:"verdict"`
	Scope          string                `json:"scope"` // such as "all n ≥ 2" or "all δ, n = 2…12"
	AllN           bool                  `json:"all_n"` // it depends on n, and every formula that does has AllN
	Counterexample proofs.Counterexample `json:"counterexample,omitzero"`
	Reason         string                `json:"reason,omitempty"` // as in [proofs.Result]
	Formulas       []Formula             `json:"formulas"`

	title, why writeup.Text // Title and Reason, with their formulas
	parts      []part
	again      []int // the n at which a part that holds for all was run as well
}

// A Formula is one part of a statement: a chain of relations, or a table of cases.
type Formula struct {
	Statement string `json:"formula"`
	Scope     string `json:"holds_for,omitempty"` // empty unless it is proved
	AllN      bool   `json:"all_n"`               // for all n from some bound on, or all of one parity
}

// An Outcome is what became of one claim. An erratum's Finding is on the claim
// as printed.
type Outcome struct {
	ID    string `json:"id"`
	Where string `json:"where"`
	Finding
	Recorded   proofs.Verdict `json:"recorded"`             // the verdict that the catalogue expects
	Notation   []string       `json:"notation,omitempty"`   // the definitions that the statement uses
	Correction *Finding       `json:"correction,omitempty"` // of an erratum
	Gap        string         `json:"gap,omitempty"`        // where the paper's proof of a true claim falls short

	gap string // as a prose template
}

// An Audit holds the outcomes in the order asked for. It encodes as the JSON
// of the paper command.
type Audit struct {
	Claims []Outcome `json:"claims"`
	Given  string    `json:"given"` // what is taken without proof
}

const given = "the intermediate value theorem"

// Check decides the paper's claims, on every processor.
func Check(ctx context.Context, o Options) (Audit, error) {
	switch d := o.Degrees; {
	case d == Range{}:
	case d.From < 2:
		return Audit{}, fmt.Errorf("n must be at least 2, not %d", d.From)
	case d.To < d.From:
		return Audit{}, fmt.Errorf("the range of n from %d to %d is empty", d.From, d.To)
	case d.To > MaxN:
		return Audit{}, fmt.Errorf("%w: n is at most %d", expr.ErrLimit, MaxN)
	}
	all := catalogue()
	var chosen []claim
	for k, id := range o.IDs {
		i := slices.IndexFunc(all, func(c claim) bool { return c.id == id })
		if i < 0 {
			return Audit{}, fmt.Errorf("%w %q", ErrUnknown, id)
		}
		if c := all[i]; c.checks == nil && c.correction == nil && c.upTo > 0 && o.Degrees.To > c.upTo {
			return Audit{}, fmt.Errorf("%w: for %s, n is at most %d", expr.ErrLimit, id, c.upTo)
		}
		if !slices.Contains(o.IDs[:k], id) {
			chosen = append(chosen, all[i])
		}
	}
	if chosen == nil {
		chosen = all
	}
	return audit(ctx, chosen, o)
}

// ErrUnknown is the cause of the error for an id that [List] lacks.
var ErrUnknown = errors.New("unknown claim")

func audit(ctx context.Context, claims []claim, o Options) (Audit, error) {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	r := run{ctx, o.Degrees, o.Progress}
	if r.progress == nil {
		r.progress = func() {}
	}
	a := Audit{Claims: make([]Outcome, len(claims)), Given: given}
	for i, c := range slices.Backward(claims) { // the long ones come last
		group.Go(func() (err error) {
			a.Claims[i], err = r.outcome(c)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return Audit{}, err
	}
	return a, nil
}

// Standing says whether o is as recorded, its correction included: Proved if
// so, Refuted if a verdict is the opposite one, and otherwise Undecided.
func (o Outcome) Standing() proofs.Verdict {
	correction := proofs.Proved
	if o.Correction != nil {
		correction = o.Correction.Verdict
	}
	switch {
	case o.Verdict == o.Recorded:
		return correction
	case o.Verdict == proofs.Undecided && correction != proofs.Refuted:
		return proofs.Undecided
	}
	return proofs.Refuted
}

// Standing is the worst standing among the claims.
func (a Audit) Standing() proofs.Verdict {
	for _, v := range []proofs.Verdict{proofs.Refuted, proofs.Undecided} {
		if slices.ContainsFunc(a.Claims, func(o Outcome) bool { return o.Standing() == v }) {
			return v
		}
	}
	return proofs.Proved
}
