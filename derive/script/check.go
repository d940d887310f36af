package script

import (
	"slices"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/internal/logic"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// check proves a chain, and returns its steps and any rounded value. It records
// each link that it cannot prove.
func (r *run) check(c chain) (steps []writeup.Step, rounded *writeup.Formula) {
	var relations []expr.Relation
	for _, l := range c.links {
		relations = append(relations, l.Relation)
	}
	if c.rounded != nil && r.checkRounded(c) {
		rounded = &writeup.Formula{Terms: []expr.Expr{c.rounded.Left, c.rounded.Right}, Ops: []expr.Op{expr.Equal}, Rounded: true}
	}
	if relations == nil {
		return nil, rounded
	}
	// A reader does not expect an assumption from another item of a list. It is used
	// only where it is needed, and then it is shown again.
	all := slices.Concat(relations, c.conditions)
	bearing, either := logic.Split(r.section.bearingOn(all))
	nearby, _ := logic.Split(r.section.linked(all, false))
	s, near := r.setting(append(bearing, c.conditions...)), r.setting(append(nearby, c.conditions...))
	results, err := r.decide(near, relations)
	if len(s.Assume) > len(near.Assume) && slices.ContainsFunc(results, isUnproved) {
		results, err = r.decide(s, relations)
	}
	if either != nil && slices.ContainsFunc(results, isUnproved) {
		return r.checkInCases(c, s, near, either), rounded
	}
	if err != nil {
		r.fail(expr.Locate(err, c.first.text), r.placeOf(c, s))
		return nil, nil
	}
	for i, result := range results {
		l := c.links[i]
		if result.Verdict != decide.Proved {
			r.reject(l.at, l.String(), result)
			continue
		}
		if c.conditions == nil {
			r.section.proved = append(r.section.proved, l.Relation)
		}
		step := near.Step(r.ctx, result.Facts[0])
		step.Reason = c.reasonFor(l)
		steps = append(steps, step)
	}
	return steps, rounded
}

func isUnproved(result decide.Result) bool { return result.Verdict != decide.Proved }

// checkInCases proves a chain that needs the assumptions with "or". It returns the
// steps of each case in turn, which are shown with that case.
func (r *run) checkInCases(c chain, s, told decide.Setting, either []expr.Statement) (steps []writeup.Step) {
	var claim expr.Statement
	for _, l := range c.links {
		claim.Chain = append(claim.Chain, l.Relation)
	}
	result, err := s.Statement(r.ctx, claim, expr.AllOf(either...))
	if err != nil {
		r.fail(expr.Locate(err, c.first.text), c.first.slice(0, 0))
	} else if i := slices.IndexFunc(claim.Chain, result.Failed.Equal); i >= 0 {
		r.reject(c.links[i].at, result.Failed.String(), result)
	} else if isUnproved(result) {
		r.reject(c.links[0].at, result.Stated().String(), result)
	}
	for _, inCase := range result.Cases {
		for i, f := range inCase.Facts {
			step := told.Step(r.ctx, f)
			step.Reason = c.reasonFor(c.links[i])
			steps = append(steps, step)
		}
	}
	return steps
}

// placeOf returns the place of the link that keeps a chain from being decided.
func (r *run) placeOf(c chain, s decide.Setting) snippet {
	for _, l := range c.links {
		if _, err := s.Links(r.ctx, []expr.Relation{l.Relation}); err != nil {
			return inserted("", l.at)
		}
	}
	return c.first.slice(0, 0)
}

// decide decides each link. If one is hard, it tries again with the latest steps at hand.
func (r *run) decide(s decide.Setting, relations []expr.Relation) ([]decide.Result, error) {
	results, err := s.Links(r.ctx, relations)
	for i, result := range results {
		if result.Verdict != decide.Undecided {
			continue
		}
		known := slices.Clip(r.section.proved[max(len(r.section.proved)-maxLemmas, 0):])
		for _, before := range results[max(i-maxLemmas, 0):i] {
			if before.Verdict == decide.Proved {
				known = append(known, before.Claim...)
			}
		}
		if s.Lemmas = lemmasFor(known, relations[i:i+1], s.Assume); len(s.Lemmas) > 0 {
			if again, err := s.Links(r.ctx, relations[i:i+1]); err == nil && again[0].Verdict == decide.Proved {
				results[i] = again[0]
			}
		}
	}
	return results, err
}
