package command

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/classify"
	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/internal/logic"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// hasSymbolicPower reports whether a letter of an equation stands in an exponent, or is otherwise an integer.
func hasSymbolicPower(equation expr.Relation) bool { return len(equation.Difference().Integers()) > 0 }

func (r Request) classifySymbolic(ctx context.Context, equation expr.Relation) (Answer, error) {
	family, err := r.family(equation)
	if err != nil {
		return Answer{}, err
	}
	c, err := classify.Symbolic(ctx, family)
	if undecided, ok := errors.AsType[solve.UndecidedError](err); ok {
		result := decide.Result{Claim: []expr.Relation{equation}, Verdict: decide.Undecided, Reason: undecided.Reason + r.unusedAssumptions(family)}
		return r.undecided(ctx, writeup.Stated(equation), "The roots of #1 are left uncounted: #2.", result)
	} else if err != nil {
		return Answer{}, err
	} else if r.Form != Passage {
		return AnswerOf(ctx, r.Form, c)
	}
	b := writeup.NewBuilder(ctx, "")
	c.Brief(b)
	return asWriteUp(b.Done())
}

// unusedAssumptions ends the reason why a file's family is undecided, if it had less to go on than its author may think.
func (r Request) unusedAssumptions(f classify.Family) string {
	var unused []string
	for _, a := range r.Assume {
		isOnLetters := slices.ContainsFunc(a.Difference().Variables(), func(name string) bool { return name != f.Unknown && name != f.Parameter })
		if isOnLetters && !slices.ContainsFunc(f.Assume, a.Equal) {
			unused = append(unused, a.String())
		}
	}
	for _, either := range r.Either {
		unused = append(unused, either.String())
	}
	if unused != nil {
		return fmt.Sprintf(`; an assumption with "or", %s or %s is not used here, so this leaves out %s`, f.Unknown, f.Parameter, strings.Join(unused, " and "))
	} else if len(f.Assume) == 0 {
		return fmt.Sprintf("; bound the exponent first, as in: assume %s >= 2", strings.Join(f.Equation.Difference().Integers(), ", "))
	}
	return ""
}

// family reads the options that go with an equation that has a symbolic exponent.
func (r Request) family(equation expr.Relation) (f classify.Family, err error) {
	f = classify.Family{Equation: equation, Taken: r.isTaken}
	integers := equation.Difference().Integers()
	letters := slices.DeleteFunc(equation.Difference().Variables(), func(name string) bool { return slices.Contains(integers, name) })
	if len(letters) < 2 && r.value("param") == "" {
		place := integerPlace(equation, integers)
		return f, expr.Locate(place.Errorf(poly.ErrNotPolynomial,
			"%s stands in an exponent or a bound, so it is an integer; the equation needs two real letters, an unknown and a parameter", place), r.Formula)
	}
	if f.Unknown, f.Parameter, err = r.unknownAndParameter(letters); err != nil {
		return f, err
	}
	f.Assume = slices.Clone(r.Assume)
	for _, text := range r.Options["assume"] {
		statement, err := r.Reader.Among(r.Formula).ParseAssumption(text)
		if err != nil {
			return f, fmt.Errorf("in the assumption: %w", err)
		}
		outright, either := logic.Split(statement)
		if f.Assume = append(f.Assume, outright...); either != nil && r.Form != Passage {
			return f, usagef(`an assumption cannot have "or" here: classify each alternative by itself`)
		}
	}
	if r.Form == Passage { // the table is for all values of the two, whatever a file assumes of them
		isFree := func(name string) bool { return name == f.Unknown || name == f.Parameter }
		f.Integers = slices.DeleteFunc(slices.Clone(r.Integers), isFree)
		f.Assume = slices.DeleteFunc(f.Assume, func(a expr.Relation) bool { return slices.ContainsFunc(a.Difference().Variables(), isFree) })
	}
	for _, text := range r.Options["marks"] {
		mark, err := r.Reader.Parse(text)
		if err != nil {
			return f, fmt.Errorf("in the mark %q: %w", text, err)
		}
		f.Marks = append(f.Marks, mark)
	}
	if len(f.Assume) == 0 && r.Form != Passage && !slices.Contains(integers, f.Parameter) {
		try := []string{"classify", r.Formula, "--param", f.Parameter, "--assume", strings.Join(integers, ", ") + " >= 2"}
		if r.has("marks") {
			try = append(try, "--marks", strings.Join(r.Options["marks"], ","))
		}
		return f, UsageError{r.spell("assume", "") + " is missing: say which integers " + strings.Join(integers, " and ") + " can be", try}
	}
	return f, nil
}

// integerPlace returns the first place where a letter stands that has to be an integer.
func integerPlace(equation expr.Relation, integers []string) (place expr.Expr) {
	for place = range equation.Difference().All() {
		if place.Kind() == expr.KindVariable && slices.Contains(integers, place.Name()) {
			break
		}
	}
	return place
}

// unknownAndParameter picks the two among the real letters. Any others are left to the assumptions.
func (r Request) unknownAndParameter(letters []string) (unknown, parameter string, err error) {
	parameters, err := r.parametersOf(slices.Clone(letters))
	if err != nil {
		return "", "", err
	} else if len(parameters) != 1 {
		return "", "", usagef("with a symbolic exponent there is one parameter: name it with %s, and bound the other letters by assumptions", r.spell("param", "by"))
	}
	letters = slices.DeleteFunc(letters, func(name string) bool { return name == parameters[0] })
	if i := slices.IndexFunc(ring.Unknowns, func(name string) bool { return slices.Contains(letters, name) }); i >= 0 {
		return ring.Unknowns[i], parameters[0], nil
	} else if len(letters) != 1 {
		return "", "", usagef("the unknown is not clear: call it x, and keep it out of the exponents")
	}
	return letters[0], parameters[0], nil
}
