package decide

// A statement is decided one relation at a time. The assumptions are put as cases,
// of which one holds, and the claim as clauses, which all have to. Each clause is
// then proved in each case. Where A and B are defined, "A or B" follows from B
// under the assumption that A fails.
//
// An alternative of an assumption may lack a value where another holds, as in
// "x = 0 or 1/x > 0". A proof covers such points, and a counterexample is never
// one of them, so both verdicts stand whether or not the reader counts them.

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/haste"
	"github.com/tusi/tusi/derive/internal/logic"
	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// maxRelations is how many relations the claim may have, and so may the assumptions with "or".
const maxRelations = 100

var errRelations = fmt.Errorf(`%w: "and" and "or" join more than %d relations`, expr.ErrLimit, maxRelations)

// Statement is like [Chain], for a claim and an assumption that may have "and" and
// "or". The integers and the ranges of sums are those of both as a whole.
func (s Setting) Statement(ctx context.Context, claim, assume expr.Statement) (Result, error) {
	if s.Hasty {
		ctx = haste.With(ctx)
	}
	outright, either := logic.Split(assume)
	if s.Assume = slices.Concat(s.Assume, outright); either == nil && len(claim.Parts) == 0 {
		return s.chain(ctx, claim.Chain)
	}
	d, err := s.openCases(ctx, claim, either)
	if err != nil {
		return Result{}, err
	}
	if err := d.decide(); err != nil {
		return Result{}, err
	}
	if d.Verdict == Proved {
		var domains [][]expr.Relation
		for _, c := range d.Cases {
			domains = append(domains, slices.Concat(d.Assume, c.When))
		}
		d.confirm(domains...)
	}
	return d.finished(d.conditions)
}

// A caseDecision is a decision whose assumptions make cases, or whose claim makes clauses.
type caseDecision struct {
	decision
	claim        expr.Statement
	alternatives []expr.Relation // all those of Either
}

func (s Setting) openCases(ctx context.Context, claim expr.Statement, either []expr.Statement) (*caseDecision, error) {
	relations, alternatives := claim.Relations(), expr.AllOf(either...).Relations()
	if len(relations) == 0 {
		return nil, errors.New("there is no claim")
	} else if max(len(relations), len(alternatives)) > maxRelations {
		return nil, errRelations
	}
	cases, tooManyCases := logic.Cases(expr.AllOf(either...))
	clauses, tooManyClauses := logic.Clauses(claim)
	if tooManyCases != nil || tooManyClauses != nil || len(cases)*len(clauses) > logic.MaxCases {
		return nil, logic.ErrCases
	} else if len(cases) == 0 || slices.ContainsFunc(clauses, func(clause []expr.Relation) bool { return len(clause) == 0 }) {
		return nil, errors.New(`an "or" has no alternatives`)
	}
	all := slices.Concat(relations, s.Assume, alternatives)
	if err := gate.WellFormed(ctx, all); err != nil {
		return nil, err
	}
	d := &caseDecision{decision{ctx: ctx, lemmas: s.Lemmas, integers: s.integersIn(all)}, claim, alternatives}
	d.defined = sync.OnceValue(func() []expr.Relation { return definedness(relations...) })
	d.Result = Result{Claim: relations, Either: either, Verdict: Proved}
	if len(claim.Chain) == 0 {
		d.Statement = &claim
	}
	var domains [][]expr.Relation // what each case assumes, with the ranges that it implies
	for _, when := range cases {
		d.Cases = append(d.Cases, Case{When: when, clauses: clauses})
		implied := impliedRanges(ctx, slices.Concat(relations, alternatives), slices.Concat(s.Assume, when), d.integers)
		d.ranges = append(d.ranges, without(implied, d.ranges)...)
		domains = append(domains, slices.Concat(s.Assume, when, implied))
	}
	// A range that one case would imply must not take points from a case that has its own bound.
	d.ranges = slices.DeleteFunc(d.ranges, func(r expr.Relation) bool {
		return slices.ContainsFunc(domains, func(assume []expr.Relation) bool {
			return !gate.Follows(ctx, kernel.Claim{Relation: r, Assume: assume, Integers: d.integers})
		})
	})
	d.Assume = slices.Concat(s.Assume, d.ranges)
	for i, r := range slices.Concat(relations, alternatives) { // so a limit is met even where no proof looks
		fact, err := d.anySign(r)
		if err != nil {
			return nil, err
		} else if i < len(relations) {
			d.domain = append(d.domain, fact)
		}
	}
	return d, nil
}

// anySign returns the fact that says nothing of the sides of r. Its scope is where they have values.
func (d *caseDecision) anySign(r expr.Relation) (kernel.Fact, error) {
	r.Op = expr.AnySign
	g, err := kernel.Open(d.ctx, kernel.Claim{Relation: r, Assume: d.Assume, Integers: d.integers})
	if err != nil {
		return kernel.Fact{}, err
	}
	return g.Conclude(g.Any(g.Target()))
}

func without(relations, unwanted []expr.Relation) []expr.Relation {
	return slices.DeleteFunc(slices.Clone(relations), func(r expr.Relation) bool { return slices.ContainsFunc(unwanted, r.Equal) })
}

func negations(relations []expr.Relation) (all []expr.Relation) {
	for _, r := range relations {
		all = append(all, logic.Not(r))
	}
	return all
}

// decide tries a few points everywhere before it tries any proof.
func (d *caseDecision) decide() error {
	for _, c := range d.Cases {
		for _, clause := range c.clauses {
			if at, err := d.counterexample(c, clause, points.Quick); err == nil {
				return d.refute(clause, at)
			}
		}
	}
	for i, c := range d.Cases {
		for _, clause := range c.clauses {
			fact, unproved := d.prove(c, clause)
			if unproved == nil {
				d.Cases[i].Facts, d.Facts = append(d.Cases[i].Facts, fact), append(d.Facts, fact)
				continue
			}
			at, unrefuted := d.counterexample(c, clause, points.Thorough)
			if unrefuted == nil {
				return d.refute(clause, at)
			} else if err := d.ctx.Err(); err != nil {
				return err
			}
			if d.Verdict == Proved {
				d.Verdict, d.Reason = Undecided, d.whyUndecided(c, clause, unproved, unrefuted)
			}
		}
	}
	return nil
}

// prove returns a fact for one relation of a clause, under the case and the failure of
// none or all of the others. It may also assume that the sides of the claim are defined.
func (d *caseDecision) prove(c Case, clause []expr.Relation) (fact kernel.Fact, err error) {
	assume := slices.Concat(c.When, d.Assume)
	attempt := func(r expr.Relation, denied []expr.Relation) bool {
		claim := kernel.Claim{Relation: r, Assume: slices.Concat(negations(denied), assume), Integers: d.integers}
		fact, err = gate.Prove(d.ctx, claim, d.lemmas...)
		if rest := without(d.defined(), definedness(append(slices.Clip(denied), r)...)); err != nil && len(rest) > 0 {
			claim.Assume = append(claim.Assume, rest...)
			fact, err = gate.Prove(d.ctx, claim, d.lemmas...)
		}
		return err == nil
	}
	mayHoldAlone := func(r expr.Relation) bool {
		_, err := gate.Counterexample(d.ctx, kernel.Claim{Relation: r, Assume: slices.Concat(assume, d.defined()), Integers: d.integers}, points.Quick)
		return err != nil
	}
	for _, r := range clause {
		if len(clause) > 1 && mayHoldAlone(r) && attempt(r, nil) {
			return fact, nil
		}
	}
	for _, r := range slices.Backward(clause) {
		if attempt(r, without(clause, []expr.Relation{r})) {
			break
		}
	}
	return fact, err
}

// counterexample returns a point of a case at which a clause fails. It has a value for every variable.
func (d *caseDecision) counterexample(c Case, clause []expr.Relation, effort points.Effort) (points.Point, error) {
	wanted := slices.Concat(c.When, d.Assume, negations(clause), d.defined(), definedness(d.alternatives...))
	named := kernel.NewClaim(expr.Relation{}, wanted...).Variables()
	for _, name := range kernel.NewClaim(expr.Relation{}, slices.Concat(d.Claim, d.alternatives)...).Variables() {
		if !slices.Contains(named, name) {
			wanted = append(wanted, expr.Relation{Left: expr.Var(name), Op: expr.AnySign})
		}
	}
	at, err := gate.Point(d.ctx, wanted, d.integers, effort)
	if err != nil {
		return nil, err
	}
	assumed := slices.Clone(d.Either)
	for _, r := range d.Assume {
		assumed = append(assumed, r.Statement())
	}
	return at, gate.Falsifies(d.ctx, at, d.claim, expr.AllOf(assumed...))
}

// refute records that every relation of a clause fails at a point.
func (d *caseDecision) refute(clause []expr.Relation, at points.Point) error {
	if err := d.decision.refute(clause[0], at); err != nil || len(clause) == 1 {
		return err
	}
	var reasons []string
	for _, r := range clause {
		values, err := sides(d.ctx, r, at.Exact())
		if err != nil {
			return err
		}
		reasons = append(reasons, fmt.Sprintf("in %s, %s", r, values))
	}
	d.failed, d.Reason = clause, strings.Join(reasons, "; ")
	return nil
}

func (d *caseDecision) whyUndecided(c Case, clause []expr.Relation, unproved, unrefuted error) string {
	reason := whyUndecided(unproved, unrefuted)
	if definedness(d.alternatives...) != nil && errors.Is(unrefuted, gate.ErrNoPoint) {
		if _, err := gate.Point(d.ctx, slices.Concat(c.When, d.Assume, negations(clause), d.defined()), d.integers, points.Quick); err == nil {
			reason = "it was seen to fail only where another alternative of the assumptions has no value"
		}
	}
	if len(c.clauses) > 1 {
		reason = fmt.Sprintf("for %s, %s", either(clause), reason)
	}
	if len(d.Cases) > 1 {
		reason = fmt.Sprintf("in the case %s, %s", both(c.When), reason)
	}
	return reason
}

// conditions starts with the assumptions that have "or", whose conventions count too.
// What one case needs in order to be defined is no condition of the whole.
func (d *caseDecision) conditions() []string {
	list := []string{}
	for _, s := range d.Either {
		list = append(list, s.String())
	}
	whole := d.decision
	whole.Claim, whole.Facts = slices.Concat(d.Claim, d.alternatives), d.domain
	return append(list, whole.conditions()...)
}
