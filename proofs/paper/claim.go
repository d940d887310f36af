package paper

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/internal/cases"
)

// A claim is an entry of the catalogue. It is recorded as true, unless it has a
// correction; then every one of its checks is recorded as false.
type claim struct {
	id, where  string
	title      string   // a prose template; the statement is made from the checks
	let        []string // definitions for the checks, and for the correction's
	checks     []check  // made once
	everyN     []check  // made once for all n, and again for each
	eachN      []check  // made for each n
	upTo       int      // the highest n for those, if they cannot reach MaxN
	correction *claim
	gap        string // a prose template: where the paper's proof falls short
}

// A check is one part of a claim.
type check interface {
	// read parses it, so that what is shown is what was decided.
	read(expr.Reader) (statement, error)
}

// A statement is a check that has been read.
type statement interface {
	fmt.Stringer
	// decide decides it at one n, or as it stands if n is 0. A verdict of
	// "" means that it says nothing of that n.
	decide(ctx context.Context, n int) (proofs.Result, error)
	// scope returns the values for which a result proves it.
	scope(context.Context, proofs.Result) scope
	// conditional reports whether its write-up opens with conditions of its own.
	conditional() bool
	// show writes it up, as checked if the result holds its facts.
	show(*writeup.Builder, proofs.Result)
}

// A run is what one call of [Check] asks of every claim.
type run struct {
	ctx      context.Context
	degrees  Range // zero unless given
	progress func()
}

// defaultDegrees are those for a claim that is not proved for all n at once.
var defaultDegrees = Range{2, 12}

// A part is a statement with what became of it, for the report.
type part struct {
	statement
	result proofs.Result
	ran    []int // the values of n, if it was run for each
	reach  scope // if it is proved
}

func (r run) outcome(c claim) (Outcome, error) {
	o := Outcome{ID: c.id, Where: c.where, Recorded: proofs.Proved, Notation: c.let, gap: c.gap}
	o.Gap = prose(c.gap).String()
	reader, err := cases.Reader(c.let...)
	if err == nil {
		o.Finding, err = r.find(c, reader)
	}
	if c.correction != nil && err == nil {
		o.Recorded, o.Correction = proofs.Refuted, new(Finding)
		*o.Correction, err = r.find(*c.correction, reader)
	}
	if err != nil {
		return o, fmt.Errorf("%s: %w", c.id, err)
	}
	return o, nil
}

// find decides a claim at the given degrees, and for all n too only if it has checks that
// those cannot stand for. It goes back to the default where they say nothing: a check may
// not reach that far, and a false claim need not fail at every n.
func (r run) find(c claim, reader expr.Reader) (Finding, error) {
	asked := r.degrees != Range{} && (c.eachN != nil || c.everyN != nil)
	var f Finding
	var err error
	once := slices.Concat(c.checks, c.everyN)
	if asked && c.upTo > 0 && c.checks != nil {
		f, err = r.decide(c, reader, once, r.degrees)
	} else if asked {
		f, err = r.decide(c, reader, nil, r.degrees)
	}
	if err == nil && (f.Verdict == "" || f.Verdict != proofs.Refuted && c.correction != nil) {
		f, err = r.decide(c, reader, once, defaultDegrees)
	}
	if asked && c.checks == nil && c.upTo > 0 && r.degrees.To > c.upTo && f.Verdict == proofs.Proved {
		f.Scope += fmt.Sprintf(" (no single n over %d is run)", c.upTo)
	}
	return f, err
}

func (r run) decide(c claim, reader expr.Reader, once []check, degrees Range) (f Finding, err error) {
	if c.upTo > 0 {
		degrees.To = min(degrees.To, c.upTo)
	}
	var statements []string
	for i, check := range slices.Concat(once, c.everyN, c.eachN) {
		p := part{}
		if p.statement, err = check.read(reader); err != nil {
			return f, err
		}
		if k := slices.Index(statements, p.String()); i >= len(once) && k >= 0 && f.parts[k].result.Verdict == proofs.Refuted {
			continue // one counterexample is enough
		}
		if i < len(once) {
			p.result, err = p.decide(r.ctx, 0)
		} else {
			err = r.forEach(&p, degrees)
		}
		if err != nil {
			return f, err
		}
		if p.result.Verdict == proofs.Proved {
			if p.reach = p.scope(r.ctx, p.result); p.ran != nil {
				p.reach.degrees = &degreeSet{values: p.ran}
			}
		}
		// A check for each n may repeat one that was made for all.
		repeats := func(s string) bool {
			return i >= len(once) && p.result.Verdict == proofs.Proved && (s == p.String() || s == p.String()+" if n >= 2")
		}
		if k := slices.IndexFunc(statements, repeats); k >= 0 {
			f.again = slices.Compact(slices.Sorted(slices.Values(append(f.again, p.ran...))))
		} else if p.result.Verdict != "" {
			f.parts, statements = append(f.parts, p), append(statements, p.String())
		}
	}
	f.title = prose(c.title)
	f.Title, f.Statement = f.title.String(), strings.Join(statements, "; ")
	f.conclude(c)
	return f, nil
}

// forEach decides a part at one n after another, until it fails.
func (r run) forEach(p *part, degrees Range) error {
	for n := degrees.From; n <= degrees.To; n++ {
		result, err := p.decide(r.ctx, n)
		if r.progress(); err != nil {
			return fmt.Errorf("at n = %d: %w", n, err)
		}
		if result.Verdict == "" {
			continue
		}
		if p.result, p.ran = result, append(p.ran, n); result.Verdict != proofs.Proved {
			p.result = withDegree(result, n)
			break
		}
	}
	return nil
}

// withDegree returns a result at one n with that in its counterexample.
func withDegree(result proofs.Result, n int) proofs.Result {
	result.Counterexample = slices.Insert(result.Counterexample, 0, proofs.Assignment{Name: "n", Value: expr.Int(int64(n))})
	return result
}

// conclude takes the verdict from the first part that goes against the record,
// or else from the first that is undecided, or else from the first.
func (f *Finding) conclude(c claim) {
	if f.parts == nil {
		return
	}
	for _, p := range f.parts {
		formula := Formula{Statement: p.String(), AllN: p.reach.allN()}
		if p.result.Verdict == proofs.Proved {
			formula.Scope = describe(p.reach)
		}
		f.Formulas = append(f.Formulas, formula)
	}
	departure := map[proofs.Verdict]int{proofs.Undecided: 1, proofs.Refuted: 2}
	if c.correction != nil {
		departure = map[proofs.Verdict]int{proofs.Undecided: 1, proofs.Proved: 2}
	}
	telling := slices.MaxFunc(f.parts, func(p, q part) int { return departure[p.result.Verdict] - departure[q.result.Verdict] }).result
	if f.Verdict, f.Reason = telling.Verdict, telling.Reason; f.Verdict == proofs.Refuted {
		f.Counterexample, f.Scope = telling.Counterexample, "one counterexample"
		if f.why = writeup.Words(f.Reason); len(telling.Claim) > 1 {
			f.why = slices.Concat(writeup.Words("in "), writeup.Stated(telling.Failed), writeup.Words(", "), f.why)
			f.Reason = f.why.String()
		}
		return
	}
	if slices.ContainsFunc(f.parts, func(p part) bool { return p.result.Verdict != proofs.Proved }) {
		f.Scope = "not every formula is proved"
		return
	}
	var scopes []scope
	for _, p := range f.parts {
		scopes = append(scopes, p.reach)
	}
	if f.Scope = describe(scopes...); f.again != nil {
		f.Scope += ", and again for " + degreeSet{values: f.again}.String()
	}
	scopes = slices.DeleteFunc(scopes, func(s scope) bool { return !s.dependsOnN() })
	f.AllN = len(scopes) > 0 && !slices.ContainsFunc(scopes, func(s scope) bool { return !s.allN() })
}

// prose reads one of the catalogue's templates.
func prose(template string) writeup.Text {
	return writeup.NewBuilder(context.Background(), "").Text(template)
}
