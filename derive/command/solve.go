package command

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/solve/literal"
	"github.com/tusi/tusi/derive/solve/system"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// A page has use for fewer digits than a program.
const defaultDigits, passageDigits = "15", 6

// tusiMethod asks for the working through the paper's forms.
const tusiMethod = "tusi"

func solveCommand() Command {
	methods := []string{tusiMethod, string(solve.Bisection), string(solve.Newton), string(solve.TableLookup), string(solve.Chord)}
	return Command{
		Name: "solve", Aliases: []string{"roots"}, Operand: "the equation", Usage: "STATEMENT... [--for X] [--assume COND ...]", Several: true,
		Options: []Option{
			{Flag: "digits", Word: "digits", Default: defaultDigits, Help: "round to `D` significant digits"},
			{Flag: "steps", Takes: None, Help: "write up the working"},
			{Word: "briefly", Takes: None},
			{Flag: "for", Word: "for", Help: "solve for `X`, in cases by the other letters"},
			assumeOption,
			{Flag: "complex", Word: "complex", Takes: None, Help: "give the roots that are not real too"},
			{Flag: "method", Word: "method", Help: "work by `METHOD`: tusi, bisection, newton, table or chord", Choices: methods},
		},
		Short: "Solve an equation, an inequality or a system",
		Long: `Solve finds every real solution, exactly. A formula without "=" is set to 0.

  An equation   how many roots there are, their multiplicities, correctly rounded
                digits, and closed forms; --complex adds those that are not real
  A statement   in one unknown: equations and inequalities with fractions, radicals
                and absolute values, joined by "and" and "or"
  --for X       other letters are coefficients, and the answer goes by cases
  A system      linear equations, or any others with finitely many solutions

--steps writes up the working by school methods: factoring, a sign chart, squaring,
or elimination. A cubic with no rational root goes through Tusi's forms.
--method takes one of the paper's ways, of which all but the first approximate:

  tusi                the exact working through Tusi's forms
  bisection, newton   any equation, from Tusi's intervals if it has them
  table               a cubic with p < 0, or x^n - b x^(n-1) + c
  chord               Khayyam's circle or hyperbola, for a cubic with p != 0`,
		Example: `  tusi solve "x^3 - 3x + 1 = 0"
  tusi solve "(x^2 + 3x - 4)/x < 3" --steps
  tusi solve "a x^2 + b x + c = 0" --for x
  tusi solve "x^2 + y^2 = 25" "x + y = 7"
  tusi solve "x^5 - x - 1" --complex --digits 50 --format json
  tusi solve "2x^3 - 3x^2 - 11x + 6" --steps
  tusi solve "2x^3 - 9x^2 = 6x - 4" --method tusi -o cubic.pdf
  tusi solve "x^3 + x = 1" --method chord --digits 6`,
		Run: runSolve,
	}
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
	p, err := r.readProblem()
	if err != nil {
		return Answer{}, err
	}
	a, err := r.solve(ctx, p)
	if undecided, ok := errors.AsType[solve.UndecidedError](err); ok {
		result := decide.Result{Claim: p.statement.Relations(), Verdict: decide.Undecided, Reason: undecided.Reason}
		return r.undecided(ctx, phrase.Statement(p.statement), "The statement #1 is left unsolved, since #2.", result)
	} else if r.More == nil && p.assume == nil { // or the place may be in another text
		err = expr.Locate(err, r.Formula)
	}
	if err == nil {
		a = r.afterDerivatives(p.whole(), a)
	}
	return a, err
}

// solve chooses the way to solve a problem. The workings have names of their own, so they get
// the statement without the user's.
func (r Request) solve(ctx context.Context, p problem) (Answer, error) {
	if err := checkDerivatives(ctx, p.whole()); err != nil {
		return Answer{}, err
	}
	whole := p.whole().Map(expr.Expr.Unfold)
	relations, letters := whole.Relations(), whole.Variables()
	if len(relations) == 1 && relations[0].Op == expr.Equal && len(letters) < 2 {
		s, err := solve.Of(ctx, relations[0], p.digits)
		if err == nil {
			return r.solveEquation(ctx, p.statement.Relations()[0], s)
		} else if !errors.Is(err, poly.ErrNotPolynomial) {
			return Answer{}, err
		}
	}
	const onlyPolynomial = "%s is for one polynomial equation in one unknown, with rational coefficients and no assumption"
	hasParameters := p.unknowns != nil && len(p.unknowns) < len(letters)
	switch {
	case r.has("complex") && slices.Contains(letters, "i"):
		return Answer{}, errors.New(noImaginaryUnit)
	case r.has("complex"):
		return Answer{}, usagef(onlyPolynomial, r.spell("complex", "complex"))
	case r.value("method") != "":
		return Answer{}, usagef(onlyPolynomial, r.spell("method", "method"))
	case hasParameters && len(p.unknowns) == 1 && (p.statement.Or || len(slices.DeleteFunc(p.statement.Relations(), isInequality)) <= 1):
		return r.solveLiteral(ctx, p, whole)
	case len(relations) == 1 && relations[0].Op == expr.Equal && p.unknowns == nil && len(letters) > 1:
		return Answer{}, r.whichUnknown(relations[0], letters)
	case len(letters) < 2 || slices.Contains(letters, "pi") && !hasParameters:
		whole = r.withAssumptions(whole)
		s, err := solve.SetOf(ctx, whole, p.digits)
		return r.solved(ctx, p, s.Avoiding(r.isTaken), s.Statement, err)
	case len(p.statement.Relations()) == 1 && p.unknowns == nil:
		return Answer{}, r.whichUnknown(relations[0], letters)
	}
	s, err := system.Solve(ctx, r.withAssumptions(whole), p.digits, p.unknowns...)
	return r.solved(ctx, p, s, s.System, err)
}

func isInequality(r expr.Relation) bool { return r.Op != expr.Equal }

// solveLiteral solves the first equation of a statement, and takes the rest as assumptions.
func (r Request) solveLiteral(ctx context.Context, p problem, whole expr.Statement) (Answer, error) {
	if whole.Or || slices.ContainsFunc(whole.Parts, func(part expr.Statement) bool { return part.Or }) {
		return Answer{}, solve.UndecidedError{Reason: `with letters as coefficients, there can be no "or"`}
	}
	relations := r.withAssumptions(whole).Relations()
	first := slices.IndexFunc(relations, func(r expr.Relation) bool { return !isInequality(r) && r.Difference().Has(p.unknowns[0]) })
	if first < 0 {
		first = max(0, slices.IndexFunc(relations, isInequality)) // which is undecided
	}
	equation := relations[first]
	s, err := literal.Solve(ctx, equation, p.unknowns[0], slices.Delete(relations, first, first+1)...)
	return r.solved(ctx, p, s, s.Equation, err)
}

// solved answers with the result for a problem, or with its working, unless there was an error.
func (r Request) solved(ctx context.Context, p problem, result workedResult, read string, err error) (Answer, error) {
	a, err := r.worked(ctx, result, read, err)
	if err != nil || r.Form != Passage {
		return a, err
	}
	typed := p.whole()
	b := writeup.NewBuilder(ctx, "")
	b.Add(a.WriteUp.Blocks...)
	for _, name := range typed.Variables() {
		if slices.Contains(r.Integers, name) && (p.unknowns == nil || slices.Contains(p.unknowns, name)) {
			b.Say("Of these, only the integer values of #1 count.", writeup.Math(expr.Var(name)))
		}
	}
	d, err := b.Done()
	return Answer{WriteUp: writeup.Derivation{Blocks: r.passage(typed, d)}}, err
}

// passage states what is to be solved, and sets its working apart.
func (r Request) passage(statement expr.Statement, working writeup.Derivation) []writeup.Block {
	lines, rest := phrase.Restated(statement, working.Blocks)
	if r.has("briefly") && !r.has("method") {
		return append(lines, rest...)
	}
	return append(lines, writeup.Aside(rest))
}
