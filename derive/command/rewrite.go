package command

// The commands that put a formula into another form.

import (
	"context"
	"errors"

	"github.com/tusi/tusi/derive/rewrite"
	"github.com/tusi/tusi/derive/writeup"
)

// workingOptions choose between the result and its working. A file gets the working unless told.
func workingOptions(more ...Option) []Option {
	return append([]Option{{Flag: "steps", Takes: None, Help: "write up the working"}, {Word: "briefly", Takes: None}}, more...)
}

var (
	assumeOption = Option{Flag: "assume", Takes: Repeated, Help: "assume `COND`, such as \"x > 0\"; repeat it for more"}
	forOption    = Option{Flag: "for", Word: "for", Help: "the variable `X`, if there are other letters"}
)

func factorCommand() Command {
	return Command{
		Name: "factor", Aliases: []string{"factorise", "factorize"}, Operand: "the polynomial", Usage: "FORMULA [--steps]",
		Options: workingOptions(),
		Short:   "Factor a polynomial or a fraction over the rationals",
		Long: `Factor splits a polynomial in any number of letters into a rational number times
irreducible factors with integer coefficients, and checks them by multiplying
back. A fraction is factored above and below, and cancelled.

--steps shows the school methods that apply, and says where they stop.`,
		Example: `  tusi factor "x^5 - x^4 - x + 1"
  tusi factor "x^2 - 4x + 4 - 9y^2" --steps
  tusi factor "alpha^2 - alpha^3 - 4/27" --format json`,
		Run: func(ctx context.Context, r Request) (Answer, error) {
			f, err := r.problem("").Factor(ctx)
			return r.worked(ctx, f, f.Polynomial, err)
		},
	}
}

func expandCommand() Command {
	return Command{
		Name: "expand", Operand: "the formula", Usage: "FORMULA [--steps]", Options: workingOptions(assumeOption), OfNumbers: true,
		Short: "Multiply out, and collect like terms",
		Long: `Expand multiplies a formula out and collects like terms, and proves the result
equal to it. Fractions are not joined.`,
		Example: `  tusi expand "(x - 2y)^3"
  tusi expand "(x + 1)^2 - (x - 3)(x + 3)" --steps`,
		Run: rewriting(rewrite.Problem.Expand),
	}
}

func simplifyCommand() Command {
	return Command{
		Name: "simplify", Operand: "the formula", Usage: "FORMULA [--steps] [--assume COND ...]", Options: workingOptions(assumeOption), OfNumbers: true,
		Short: "Cancel, join fractions, clear radicals from denominators, and close sums",
		Long: `Simplify makes a formula one fraction in lowest terms, with no radical below the
line, and with its sums in closed form. It proves the result equal to the
formula, and lists the conditions under which both have a value. So a factor
that was cancelled leaves its condition.`,
		Example: `  tusi simplify "(x^2 + 2x - 35)/(x^2 - x - 20)" --steps
  tusi simplify "1/(sqrt(3) - 1)"
  tusi simplify "sqrt(8x^2)" --assume "x >= 0"
  tusi simplify "sum(k, 1, n, k^2)"`,
		Run: rewriting(rewrite.Problem.Simplify),
	}
}

func apartCommand() Command {
	return Command{
		Name: "apart", Operand: "the fraction", Usage: "FORMULA [--steps] [--for X]", Options: workingOptions(forOption),
		Short: "Split a fraction into partial fractions",
		Long: `Apart writes a fraction as a polynomial plus partial fractions over the
rationals, and proves that they add up to it. Other letters are parameters.`,
		Example: `  tusi apart "(5k - 2)/(k(k + 2))"
  tusi apart "x^4/((x - 1)^2 (x^2 + 1))" --steps -o apart.pdf
  tusi apart "1/((s + a)(s + b))" --for s`,
		Run: rewriting(rewrite.Problem.Apart),
	}
}

func (r Request) problem(variable string) rewrite.Problem {
	return rewrite.Problem{Formula: r.Formula, For: variable, Assume: r.Options["assume"], Setting: r.Setting}
}

func rewriting(do func(rewrite.Problem, context.Context) (rewrite.Rewriting, error)) func(context.Context, Request) (Answer, error) {
	return func(ctx context.Context, r Request) (Answer, error) {
		variable, err := r.name("for", "for")
		if err != nil {
			return Answer{}, err
		}
		result, err := do(r.problem(variable), ctx)
		return r.worked(ctx, result, result.Formula, err)
	}
}

// A workedResult has a working.
type workedResult interface {
	Result
	Steps(context.Context) (writeup.Derivation, error)
}

func (r Request) wantsWorking() bool { return r.has("steps") || r.Form == Passage && !r.has("briefly") }

// worked answers with the result for a formula, or with its working, unless there was an error.
func (r Request) worked(ctx context.Context, result workedResult, formula string, err error) (Answer, error) {
	if undecided, ok := errors.AsType[rewrite.UndecidedError](err); ok {
		return r.leftAsItIs(ctx, undecided)
	} else if err != nil {
		return Answer{}, err
	} else if !r.wantsWorking() {
		return AnswerOf(ctx, r.Form, result)
	}
	d, err := result.Steps(ctx)
	if err != nil {
		return Answer{}, err
	}
	return r.withWorking(result, formula, d)
}

func (r Request) leftAsItIs(ctx context.Context, e rewrite.UndecidedError) (Answer, error) {
	return r.undecided(ctx, writeup.Math(e.Claim[0].Left), "The formula #1 is left as it is, since #2.", e.Result)
}
