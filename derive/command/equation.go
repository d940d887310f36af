package command

import (
	"context"
	"errors"
	"slices"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// The solve command, for a polynomial equation in one unknown.

// solveJSON is a solution with what the working and a method add.
type solveJSON struct {
	solve.Solution
	*solve.Approximation
	Steps []stepJSON `json:"steps,omitempty"`
}

func (r Request) solveEquation(ctx context.Context, equation expr.Relation, s solve.Solution) (Answer, error) {
	s, err := s.Checked(ctx)
	if err == nil && r.has("complex") {
		s, err = s.WithComplex(ctx)
	}
	if err != nil {
		return Answer{}, err
	}
	if r.Reader.Lookup != nil {
		s = s.Avoiding(r.isTaken)
	}
	object := solveJSON{Solution: s}
	var d writeup.Derivation
	switch {
	case r.value("method") == tusiMethod:
		d, err = s.TusiSteps(ctx)
	case r.value("method") != "":
		var a solve.Approximation
		a, err = s.Approximate(ctx, solve.Method(r.value("method")))
		object.Approximation, d = &a, a.WriteUp
	case r.has("steps"):
		d, err = s.Steps(ctx)
	case r.wantsWorking():
		d, err = s.Brief(ctx)
	case r.Form == Passage:
		d, err = s.Summary(ctx)
	default:
		return AnswerOf(ctx, r.Form, s)
	}
	switch {
	case err != nil:
		return Answer{}, err
	case r.Form == JSON:
		object.Steps = stepsOf(d)
		return asJSON(object)
	case r.Form == Passage:
		return r.solvedPassage(ctx, equation, s, d)
	}
	return r.withWorking(s, s.Equation, d)
}

// solvedPassage states the equation, sets its working apart, and says which
// roots meet the assumptions on the unknown.
func (r Request) solvedPassage(ctx context.Context, equation expr.Relation, s solve.Solution, working writeup.Derivation) (Answer, error) {
	b := writeup.NewBuilder(ctx, "")
	b.Add(r.passage(equation.Statement(), working)...)
	conditions := slices.DeleteFunc(slices.Clone(r.Assume), func(a expr.Relation) bool {
		return !slices.Equal(a.Difference().Variables(), []string{s.Unknown})
	})
	var wanted, meeting []writeup.Text
	if len(conditions) > 0 {
		wanted = append(wanted, b.Text("with #1", writeup.Stated(conditions...)))
	}
	whole := slices.Contains(r.Integers, s.Unknown)
	if whole {
		wanted = append(wanted, writeup.Words("among the integers"))
	}
	for i, root := range s.Roots {
		value, rational := root.Real.Rat()
		meets := !whole || rational && value.IsInt()
		for _, condition := range conditions {
			holds, err := exact.Holds(ctx, condition, exact.Point{s.Unknown: exact.FromReal(root.Real)})
			if meets = meets && holds; err != nil && !errors.Is(err, exact.ErrUndefined) {
				return Answer{}, err
			}
		}
		if meets {
			meeting = append(meeting, writeup.Math(phrase.RootName(s.Unknown, i, len(s.Roots)+len(s.Complex))))
		}
	}
	switch where := writeup.Join(wanted, " "); {
	case wanted == nil || len(meeting) == len(s.Roots):
	case meeting == nil:
		b.Say("There is no root #1.", where)
	case len(meeting) == 1:
		b.Say("The only root #1 is #2.", where, meeting[0])
	default:
		b.Say("The roots #1 are #2.", where, phrase.Listed(meeting))
	}
	return asWriteUp(b.Done())
}
