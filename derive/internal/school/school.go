// Package school finds the working that a teacher would show: how a formula is
// multiplied out, factored or simplified, one rule at a time.
//
// A rule is used only where its pattern is there to be seen. Nothing here asks for
// the answer and works back from it. The moves are suggestions: they are shown
// only as facts, which the caller gets from the kernel.
package school

import (
	"github.com/tusi/tusi/derive/internal/tidy"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
)

// A Rule is the name of a method. It is the "method" of a step in JSON.
type Rule string

// The rules, with the Parts of their moves.
const (
	Definitions   Rule = "by definition"
	Differentiate Rule = "differentiate"

	Distribute     Rule = "multiply out"
	SquareOfSum    Rule = "square of a sum"
	Binomial       Rule = "binomial theorem"
	SumTimesDiff   Rule = "sum times difference"
	WriteOut       Rule = "write out"
	WorkOut        Rule = "work out each term"
	RemoveBrackets Rule = "remove brackets"
	Collect        Rule = "collect terms"

	CommonFactor   Rule = "common factor" // the factor
	AsSquares      Rule = "write as squares"
	AsPowers       Rule = "write as powers"
	AsExpansion    Rule = "write as an expansion" // (A ± B)ⁿ
	Squares        Rule = "difference of squares"
	SumOfCubes     Rule = "sum of cubes"
	DiffOfCubes    Rule = "difference of cubes"
	OddPowers      Rule = "odd powers" // Aⁿ ± Bⁿ, and A ± B
	PerfectSquare  Rule = "perfect square"
	PerfectPower   Rule = "perfect power"
	Trinomial      Rule = "trinomial" // two numbers, their sum and their product
	SplitMiddle    Rule = "split the middle term"
	Disguise       Rule = "quadratic in disguise" // what it is a quadratic in
	CompleteSquare Rule = "complete the square"
	Group          Rule = "grouping"
	FactorGroups   Rule = "factor each group"
	ThreeCubes     Rule = "three cubes"
	InOneLetter    Rule = "quadratic in one letter" // the letter
	Discriminant   Rule = "square discriminant"     // its root
	RationalRoot   Rule = "rational root"
	MoveFactor     Rule = "move a factor" // the factor
	Gather         Rule = "gather equal factors"
	NoMethod       Rule = "no school method"

	CloseSum          Rule = "close the sum"
	SplitRadicand     Rule = "split the radicand"
	Radicals          Rule = "simplify radicals"
	FactorBelow       Rule = "factor the denominators"
	CommonBelow       Rule = "common denominator"
	ExpandAbove       Rule = "multiply out the numerator"
	Reciprocal        Rule = "multiply by the reciprocal"
	OneFraction       Rule = "one fraction"
	FactorBoth        Rule = "factor above and below"
	Cancel            Rule = "cancel"      // what is cancelled
	Conjugate         Rule = "rationalize" // the multiplier
	Simplified        Rule = "simplify"
	FactorDenominator Rule = "factor the denominator"
	LowestTerms       Rule = "lowest terms"
	PartialFraction   Rule = "partial fractions"

	ClearFractions Rule = "clear fractions"
	MoveTerms      Rule = "move terms"
	Factored       Rule = "factor"
	Eliminate      Rule = "eliminate"
	Substitute     Rule = "substitute"
	DivideSides    Rule = "divide"
)

// A Move takes a formula to an equal one.
type Move struct {
	Rule   Rule
	To     expr.Expr
	Parts  []expr.Expr
	Search *RootSearch // that led to a RationalRoot
}

// A Working is a formula and the moves that are made from it.
type Working struct {
	From  expr.Expr
	Moves []Move
}

// ToOneSide starts a working from left − right, or from the one side that is not 0.
// The right side keeps its brackets only if the left has some, which might be the same.
func ToOneSide(r expr.Relation) Working {
	terms, moved := tree.Terms(r.Left), []expr.Expr{r.Right}
	if r.Right.Equal(expr.Int(0)) {
		moved = nil
	} else if isFlat(r.Left) {
		moved = tree.Terms(r.Right)
	}
	if r.Left.Equal(expr.Int(0)) {
		return Working{From: r.Right}
	}
	for _, term := range moved {
		terms = append(terms, signed(term, true))
	}
	return Working{From: expr.Add(terms...)}
}

// Last returns the formula that the working has reached.
func (w *Working) Last() expr.Expr {
	if len(w.Moves) == 0 {
		return w.From
	}
	return w.Moves[len(w.Moves)-1].To
}

// Add makes a move, unless the page would show no change.
func (w *Working) Add(rule Rule, to expr.Expr, parts ...expr.Expr) {
	w.add(Move{Rule: rule, To: to, Parts: parts})
}

func (w *Working) add(m Move) {
	if m.To.Format(expr.LaTeX) != w.Last().Format(expr.LaTeX) {
		w.Moves = append(w.Moves, m)
	}
}

// Unfold writes out the defined names and the derivatives in the formula that w has reached.
func (w *Working) Unfold() {
	rule := Definitions
	if tree.Has(w.Last(), expr.Expr.IsDerivative) {
		rule = Differentiate
	}
	w.Add(rule, w.Last().Unfold())
}

// InDecimals writes the moves with decimals for fractions, if w starts with a decimal.
func (w *Working) InDecimals() {
	moves := w.Moves
	w.Moves = nil
	for _, m := range moves {
		m.To = tidy.Like(w.From, m.To)
		w.add(m)
	}
}

// End makes the working end in result. A last line that only has its terms or
// factors in another order gives way to it.
func (w *Working) End(rule Rule, result expr.Expr) {
	if n := len(w.Moves); n > 0 && unordered(w.Last()) == unordered(result) {
		w.Moves[n-1].To = result
	} else {
		w.Add(rule, result)
	}
}

// Links returns the equation that each move claims.
func (w *Working) Links() (links []expr.Relation) {
	from := w.From
	for _, m := range w.Moves {
		links, from = append(links, expr.Relation{Left: from, Op: expr.Equal, Right: m.To}), m.To
	}
	return links
}
