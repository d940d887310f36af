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
	case count(r.Difference(), expr.KindProduct) > 0 && try(only(r.Map(widenSum))) == holds:
		return "the product takes in the terms after it"
	case c.holdsAsExclamation():
		return "the last ! is an exclamation mark"
	case holdsWithBinomialsAs(r, func(n, _ expr.Expr) expr.Expr { return n }, func(_, k expr.Expr) expr.Expr { return k }):
		return "the binomial coefficients are column vectors"
	case doublyBracketed().MatchString(c.Left.Text+c.Right.Text) && holdsWithBinomialsAs(r, multisets):
		return "double brackets count multisets"
	case c.holdsWithDots():
		return "a full stop between digits multiplies"
	case c.run.integrates && r.Left.Has("C") && r.Right.Has("C"):
		return "the constant of integration takes in other constants"
	}
	return ""
}

// widenSum reads Σ a + b as Σ (a + b), and likewise with Π.
func widenSum(e expr.Expr) expr.Expr {
	terms := e.Args()
	i := slices.IndexFunc(terms, hasRange)
	if e.Kind() != expr.KindAdd || i < 0 {
		return e
	}
	sum := terms[i]
	body := expr.Add(append([]expr.Expr{sum.Arg(2)}, terms[i+1:]...)...)
	over := expr.Sum
	if sum.Kind() == expr.KindProduct {
		over = expr.Product
	}
	return expr.Add(append(terms[:i:i], over(sum.Name(), sum.Arg(0), sum.Arg(1), body))...)
}

// holdsAsExclamation reports whether a claim ends in ! and holds without it.
func (c *claim) holdsAsExclamation() bool {
	text, exclaims := strings.CutSuffix(strings.TrimSpace(c.Right.Text), "!")
	if !exclaims {
		return false
	}
	r, ok := literal(&chain.Link{Left: c.Left, Op: c.Op, Right: &chain.Side{Text: text, Plain: c.Right.Plain}})
	return ok && try(only(r)) == holds
}

var doublyBracketed = lazy.Compile(`\((?:\s|\\!)*\\[dt]?binom`)

func multisets(n, k expr.Expr) expr.Expr { return expr.Binomial(expr.Add(n, k, expr.Int(-1)), k) }

// holdsWithBinomialsAs reports whether r has a binomial coefficient, and holds under each of some other meanings of those.
func holdsWithBinomialsAs(r expr.Relation, meanings ...func(n, k expr.Expr) expr.Expr) bool {
	return count(r.Difference(), expr.KindBinomial) > 0 && !slices.ContainsFunc(meanings, func(meaning func(n, k expr.Expr) expr.Expr) bool {
		var reread func(e expr.Expr) expr.Expr
		reread = func(e expr.Expr) expr.Expr {
			if e = e.Map(reread); e.Kind() == expr.KindBinomial {
				return meaning(e.Arg(0), e.Arg(1))
			}
			return e
		}
		return try(only(r.Map(reread))) != holds
	})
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
