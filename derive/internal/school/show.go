package school

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// reasons are the prose templates of the rules that say more than their names.
var reasons = map[Rule]string{
	SumTimesDiff:   "$(A + B)(A - B) = A^2 - B^2$",
	SquareOfSum:    "square the bracket",
	RemoveBrackets: "remove the brackets",
	Collect:        "collect like terms",
	CommonFactor:   "take out #1",
	OddPowers:      "#2 divides #1",
	PerfectPower:   "binomial theorem, backwards",
	Trinomial:      "#1 and #2 have sum #3 and product #4",
	SplitMiddle:    "#1 and #2 have sum #3 and product #4",
	Disguise:       "a quadratic in #1",
	CompleteSquare: "add and take away #1",
	Group:          "group the terms",
	ThreeCubes:     "the identity for $A^3 + B^3 + C^3 - 3A B C$",
	InOneLetter:    "a quadratic in #1",
	Discriminant:   "quadratic formula in #2; the discriminant is $#1^2$",
	RationalRoot:   "from the table",
	MoveFactor:     "move the factor #1",
	NoMethod:       "",
	AsExpansion:    "compare with #1",
	Radicals:       "simplify the radicals",
	OneFraction:    "write as one fraction",
	Cancel:         "cancel #1",
	Conjugate:      "multiply above and below by #1",
}

// Show writes the moves, given the step that proves each of [Working.Links]. A name
// that it defines is one that taken is false for.
func (w *Working) Show(b *writeup.Builder, taken func(string) bool, steps []writeup.Step) {
	names := phrase.FreeNames(strings.Fields("f g h p q"), func(name string) bool { return w.From.Has(name) || taken(name) })
	for i, step := range steps {
		m := w.Moves[i]
		switch {
		case m.Search != nil:
			m.Search.show(b, names())
		case m.Rule == NoMethod && i == 0:
			b.Say("No school method applies. The factors were found by computer, and can be checked by multiplying out:")
		case m.Rule == NoMethod:
			b.Say("No school method goes further. The rest was found by computer, and can be checked by multiplying out:")
		}
		step.Method, step.Reason = string(m.Rule), m.reason(b)
		b.Add(writeup.Chain{Steps: []writeup.Step{step}, Provisos: true})
	}
}

func (m Move) reason(b *writeup.Builder) writeup.Text {
	template, ok := reasons[m.Rule]
	if !ok {
		return writeup.Words(string(m.Rule))
	}
	return b.Text(template, maths(m.Parts)...)
}

func maths(formulas []expr.Expr) (texts []writeup.Text) {
	for _, e := range formulas {
		texts = append(texts, writeup.Math(e))
	}
	return texts
}

// mostTrials is how many values are listed before the root.
const mostTrials = 9

func (s *RootSearch) show(b *writeup.Builder, name string) {
	x := expr.Var(s.Variable)
	at := func(value expr.Expr) expr.Expr {
		return expr.Named(name, s.Polynomial.Substitute(map[string]expr.Expr{s.Variable: value}), value)
	}
	var candidates, trials []writeup.Text
	for _, c := range s.Candidates {
		candidates = append(candidates, slices.Concat(writeup.Words("±"), writeup.Math(c)))
	}
	b.Say("Look for a root of $#1 = #2$.", writeup.Math(at(x)), writeup.Math(s.Polynomial))
	root := "A rational root"
	if len(s.Polynomial.Variables()) > 1 {
		root = "In a root that is a rational multiple of the other letter, the number"
	}
	if s.First.Equal(expr.Int(1)) {
		b.Continue(root+" divides #1, so the candidates are #2.", writeup.Math(s.Last), phrase.Listed(candidates))
	} else {
		b.Continue(root+" is a divisor of #1 over a divisor of #2, so the candidates are #3.", writeup.Math(s.Last), writeup.Math(s.First), phrase.Listed(candidates))
	}
	for _, t := range s.Trials {
		trials = append(trials, b.Text("$!#1 = #2$", writeup.Math(at(t.At)), writeup.Math(t.Value)))
	}
	switch failed := len(trials) - 1; {
	case failed == 0:
		b.Continue("The first gives #1.", trials[0])
	case failed > mostTrials:
		b.Continue("The first #1 fail, and then #2.", writeup.Words(strconv.Itoa(failed)), trials[failed])
	default:
		b.Continue("In turn, they give #1.", phrase.Listed(trials))
	}
	b.Continue("So #1 is a factor, and Ruffini's rule divides it out:", writeup.Math(s.Divisor))
	b.Add(s.Table)
}
