// Package iterate narrows a bracket around a root of curve(z) = level.
//
// A rule proposes the next point, from rounded values. The exact sign there
// decides which end it replaces, so the bracket holds a root whatever the rule
// does. Tangents and chords close in from one side and may crawl, so two more
// kinds of step keep them honest: a midpoint when the last step gained little,
// and a probe just past the last point when it has stopped moving.
package iterate

import (
	"context"
	"fmt"
	"math/big"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/normal"
)

// A Step is one point tried, and the bracket after it.
type Step struct {
	Kind         string // midpoint, tangent, chord, entry or probe
	Point        *big.Rat
	Lower, Upper *big.Rat // equal if Point is the root
}

// A search is the state that a rule sees.
type search struct {
	form         normal.Form
	level        *big.Rat // rounded, with digits to spare
	digits       int      // enough for any calculation
	unit         *big.Rat // points are multiples of it
	lower, upper *big.Rat
	last         *big.Rat // nil before the first step
}

// A Rule proposes points.
type Rule struct {
	kind    string
	guarded bool
	next    func(*search) *big.Rat // nil if it has none to offer
}

// maxSteps is enough to bisect to the last digit from a bracket 10^5000 times too wide.
const maxSteps = 20_000

// Run narrows a span, which must hold one simple root, until it is at most
// 10^exponent wide. It first closes an infinite end, and returns that bracket.
func Run(ctx context.Context, form normal.Form, span normal.Span, rule Rule, exponent int) (start normal.Span, steps []Step, err error) {
	if start, err = enclose(ctx, form, span); err != nil {
		return start, nil, err
	}
	tolerance := closed.TenTo(exponent)
	s := &search{form: form, lower: start.From, upper: start.To, unit: closed.TenTo(exponent - 2)}
	s.digits = 20 + 3*(max(0, -exponent)+max(0, closed.Exponent(start.From), closed.Exponent(start.To)))
	s.level = form.Level.Round(s.digits)
	below := form.Side(s.lower)
	var slow, still bool
	for sub(s.upper, s.lower).Cmp(tolerance) > 0 {
		if err := ctx.Err(); err != nil {
			return start, nil, err
		}
		if len(steps) == maxSteps {
			return start, nil, fmt.Errorf("the method is past the limit of %d steps", maxSteps)
		}
		step := s.choose(rule, slow, still, tolerance)
		if rule.guarded && s.last != nil {
			own := step.Kind == rule.kind
			slow = step.Kind == "probe" || own && abs(s.value(step.Point)).Cmp(half(abs(s.value(s.last)))) > 0
			still = own && abs(sub(step.Point, s.last)).Cmp(tolerance) < 0
		}
		side := form.Side(step.Point)
		if side != below {
			s.upper = step.Point
		}
		if side != -below {
			s.lower = step.Point
		}
		s.last, step.Lower, step.Upper = step.Point, s.lower, s.upper
		steps = append(steps, step)
	}
	return start, steps, nil
}

// choose returns a point strictly inside the bracket.
func (s *search) choose(rule Rule, slow, still bool, tolerance *big.Rat) Step {
	if !still && !slow {
		point := rule.next(s)
		if point != nil && rule.guarded {
			point = closed.Nearest(point, s.unit)
			still = s.last != nil && abs(sub(point, s.last)).Cmp(s.unit) <= 0
		}
		if point != nil && !still && s.lower.Cmp(point) < 0 && point.Cmp(s.upper) < 0 {
			return Step{Kind: rule.kind, Point: point}
		}
	}
	switch {
	case still && s.last == s.lower:
		return Step{Kind: "probe", Point: add(s.last, tolerance)}
	case still:
		return Step{Kind: "probe", Point: sub(s.last, tolerance)}
	}
	return Step{Kind: Bisection.kind, Point: closed.Nearest(s.middle(), s.unit)}
}

// enclose replaces an infinite end by doubling the distance from the other.
func enclose(ctx context.Context, form normal.Form, span normal.Span) (normal.Span, error) {
	if span.From != nil && span.To != nil {
		return span, nil
	}
	near, far, stride := span.From, &span.To, big.NewRat(1, 1)
	if near == nil {
		near, far, stride = span.To, &span.From, big.NewRat(-1, 1)
	}
	for side := form.Side(near); ctx.Err() == nil; stride = add(stride, stride) {
		if *far = add(near, stride); form.Side(*far) == -side {
			break
		}
	}
	return span, ctx.Err()
}

func (s *search) middle() *big.Rat          { return half(add(s.lower, s.upper)) }
func (s *search) value(z *big.Rat) *big.Rat { return sub(s.form.Curve.Eval(z), s.level) }

func add(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }
func sub(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
func mul(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
func quo(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }
func abs(a *big.Rat) *big.Rat    { return new(big.Rat).Abs(a) }
func half(a *big.Rat) *big.Rat   { return mul(a, big.NewRat(1, 2)) }
