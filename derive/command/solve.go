package command

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// A page has use for fewer digits than a program.
const defaultDigits, passageDigits = "15", 6

// tusiMethod asks for the working through the paper's forms.
const tusiMethod = "tusi"

func solveCommand() Command {
	methods := []string{tusiMethod, string(solve.Bisection), string(solve.Newton), string(solve.TableLookup), string(solve.Chord)}
	return Command{
		Name: "solve", Aliases: []string{"roots"}, Operand: "the equation", Usage: "EQUATION",
		Options: []Option{
			{Flag: "digits", Word: "digits", Default: defaultDigits, Help: "round to `D` significant digits"},
			{Flag: "steps", Takes: None, Help: "write up the working"},
			{Word: "briefly", Takes: None},
			{Word: "for"},
			{Flag: "method", Word: "method", Help: "work by `METHOD`: tusi, bisection, newton, table or chord", Choices: methods},
		},
		Short: "Find every real root of a polynomial equation",
		Long: `Solve finds every real root of an equation in one unknown, exactly: how many
there are, their multiplicities, correctly rounded digits, and closed forms
where square roots, cube roots or cosines give them. A formula without "=" is
set to 0. The unknown may stand in a denominator.

--steps writes up the working by school methods: factoring, rational roots and
the quadratic formula. A cubic with no rational root goes through Tusi's forms.
--method takes one of the paper's ways, of which all but the first approximate:

  tusi                the exact working through Tusi's forms
  bisection, newton   any equation, from Tusi's intervals if it has them
  table               a cubic with p < 0, or x^n - b x^(n-1) + c
  chord               Khayyam's circle or hyperbola, for a cubic with p != 0`,
		Example: `  tusi solve "x^3 - 3x + 1 = 0"
  tusi solve "x^5 - x - 1" --digits 50 --format json
  tusi solve "2x^3 - 3x^2 - 11x + 6" --steps
  tusi solve "2x^3 - 9x^2 = 6x - 4" --method tusi -o cubic.pdf
  tusi solve "x^3 + x = 1" --method chord --digits 6`,
		Run: runSolve,
	}
}

// solveJSON is a solution with what the working and a method add.
type solveJSON struct {
	solve.Solution
	*solve.Approximation
	Steps []stepJSON `json:"steps,omitempty"`
}

// Digits returns how many significant digits the request asks for.
func (r Request) Digits() (int, error) {
	if r.Form == Passage && !r.has("digits") {
		return passageDigits, nil
	}
	digits, err := strconv.ParseInt(cmp.Or(r.value("digits"), defaultDigits), 0, 0)
	if err != nil {
		return 0, usagef("%s takes a whole number from 1 to %d, not %q", r.spell("digits", "digits"), solve.MaxDigits, r.value("digits"))
	}
	return int(digits), nil
}

func runSolve(ctx context.Context, r Request) (Answer, error) {
	equation, s, err := r.solution(ctx)
	if err != nil {
		return Answer{}, err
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

func (r Request) solution(ctx context.Context) (equation expr.Relation, s solve.Solution, err error) {
	digits, err := r.Digits()
	if err != nil {
		return equation, s, err
	}
	if equation, err = r.Reader.ParseEquation(r.Formula); err != nil {
		return equation, s, err
	}
	unknown, err := r.name("for", "for")
	if err != nil {
		return equation, s, err
	} else if unknown != "" && !equation.Difference().Has(unknown) {
		return equation, s, usagef("%s does not occur in the equation", unknown)
	}
	// The working has names of its own, so it must not show the user's.
	if s, err = solve.Of(ctx, equation.Map(expr.Expr.Unfold), digits); err != nil {
		return equation, s, expr.Locate(err, r.Formula)
	}
	if lookup := r.Reader.Lookup; lookup != nil {
		s = s.Avoiding(func(name string) bool { _, taken := lookup(name); return taken })
	}
	s, err = s.Checked(ctx)
	return equation, s, err
}

// solvedPassage states the equation, sets its working apart, and says which
// roots meet the assumptions on the unknown.
func (r Request) solvedPassage(ctx context.Context, equation expr.Relation, s solve.Solution, working writeup.Derivation) (Answer, error) {
	b := writeup.NewBuilder(ctx, "")
	b.Add(writeup.Line{Role: writeup.Equation, Math: writeup.Stated(equation)})
	blocks := working.Blocks
	if display, ok := blocks[0].(writeup.Display); ok && display.Role == writeup.Equation && display.Formulas[0].String() == equation.String() {
		blocks = blocks[1:] // it has just been stated
	}
	blocks = slices.DeleteFunc(blocks, func(block writeup.Block) bool { _, is := block.(writeup.Heading); return is })
	if r.has("briefly") && !r.has("method") {
		b.Add(blocks...)
	} else {
		b.Add(writeup.Aside(blocks))
	}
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
			meeting = append(meeting, writeup.Math(phrase.RootName(s.Unknown, i, len(s.Roots))))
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
