package script

import (
	"slices"

	"github.com/tusi/tusi/derive/decide"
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
	s := r.setting(append(r.section.bearingOn(all), c.conditions...))
	near := r.setting(append(r.section.linked(all, false), c.conditions...))
	results, err := r.decide(near, relations)
	if len(s.Assume) > len(near.Assume) && slices.ContainsFunc(results, func(result decide.Result) bool { return result.Verdict != decide.Proved }) {
		results, err = r.decide(s, relations)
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
		step := near.Step(r.ctx, result.Facts[0])
		if step.Reason = l.reason; c.conditions == nil {
			r.section.proved = append(r.section.proved, l.Relation)
		} else if step.Reason = c.condition(); l.reason != nil {
			step.Reason = writeup.Join([]writeup.Text{l.reason, step.Reason}, ", ")
		}
		steps = append(steps, step)
	}
	return steps, rounded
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
