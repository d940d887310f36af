package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// Some habits of writing are too rare to count as readings of every formula.
// They are tried only to excuse one that fails.

// otherHabit returns the habit under which a failing claim would hold, or "".
func (c *claim) otherHabit(r expr.Relation) string {
	switch {
	case count(r.Difference(), expr.KindSum) > 0 && try(only(r.Map(widenSum))) == holds:
		return "the sum takes in the terms after it"
	case c.holdsWithDots():
		return "a full stop between digits multiplies"
	case c.run.integrates && r.Left.Has("C") && r.Right.Has("C"):
		return "the constant of integration takes in other constants"
	}
	return ""
}

// widenSum reads Σ a + b as Σ (a + b).
func widenSum(e expr.Expr) expr.Expr {
	terms := e.Args()
	i := slices.IndexFunc(terms, func(term expr.Expr) bool { return term.Kind() == expr.KindSum })
	if e.Kind() != expr.KindAdd || i < 0 {
		return e
	}
	sum := terms[i]
	body := expr.Add(append([]expr.Expr{sum.Arg(2)}, terms[i+1:]...)...)
	return expr.Add(append(terms[:i:i], expr.Sum(sum.Name(), sum.Arg(0), sum.Arg(1), body))...)
}

var dotted = lazy.Compile(`([1-9])\.([1-9])`)

// holdsWithDots reports whether a claim holds if 2.3 is the product 2·3.
func (c *claim) holdsWithDots() bool {
	respelled := func(s *chain.Side) *chain.Side {
		return &chain.Side{Text: dotted().ReplaceAllString(s.Text, "$1*$2"), Plain: s.Plain}
	}
	link := &chain.Link{Left: respelled(c.Left), Op: c.Op, Right: respelled(c.Right)}
	r, ok := literal(link)
	return ok && (link.Left.Text != c.Left.Text || link.Right.Text != c.Right.Text) && try(only(r)) == holds
}

// hasModulus reports whether a formula says "mod", which may be meant for all of it.
func hasModulus(it markup.Item) bool {
	return slices.ContainsFunc(it.Tokens, func(t markup.Token) bool {
		return strings.HasSuffix(t.Text, "mod") || t.Words && otherArithmetic.in(string(spaced([]byte{' '}, t.Text)))
	})
}
