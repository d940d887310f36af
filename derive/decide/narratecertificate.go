package decide

// The last step of a proof in several variables, as an identity whose terms have plain signs.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// Bounds on what is printed of a certificate, in characters.
const (
	maxShownSquares   = 2400
	maxShownMonomials = 400
	maxShownZeros     = 120 // beside other terms
)

func length(terms []expr.Expr) int { return len(expr.Add(terms...).String()) }

// isMonomial reports whether e is a product of numbers and powers of variables.
func isMonomial(e expr.Expr) bool {
	return !tree.HasKind(e, expr.KindAdd) && !tree.HasKind(e, expr.KindNeg)
}

func allMonomials(terms []expr.Expr) bool {
	return !slices.ContainsFunc(terms, func(e expr.Expr) bool { return !isMonomial(e) })
}

// isPlain reports whether a reader needs no reason for f: it has no premises, and is about
// one variable, or a sum of positive terms, or an assumption written otherwise.
func (n narrator) isPlain(f kernel.Fact) bool {
	if len(f.Premises()) > 0 {
		return false
	}
	c, ok := search.Explain(n.ctx, f)
	all := slices.Concat(c.Terms, c.Zeros)
	return !ok || allMonomials(all) || len(all) == 1 && len(factorsOf(all[0])) == 1 && factorsOf(all[0])[0].Kind() != expr.KindPow
}

// certificate shows the certificate of a fact without premises, and reports whether it has one.
func (n narrator) certificate(f kernel.Fact) bool {
	c, ok := search.Explain(n.ctx, f)
	switch {
	case !ok:
		return false
	case allMonomials(c.Terms) && length(c.Terms) > maxShownMonomials && f.Rule() != kernel.ByContradiction:
		n.Say("#1 it has #2 terms, and each has a positive coefficient.", n.inFull(c), number(len(c.Terms)))
	case length(c.Terms) > maxShownSquares && f.Rule() != kernel.ByContradiction:
		n.Say("#1 it is a sum of #2 terms, each a square times assumptions. That identity was checked, but would take #3 characters to print.",
			n.inFull(c), number(len(c.Terms)), number(length(c.Terms)))
	case !n.identity(f, c):
		return false
	}
	if f.Rule() != kernel.ByContradiction && !f.Relation().Equal(n.above) {
		n.Continue("So")
		n.Introduced(f)
	}
	return true
}

func number(k int) writeup.Text { return writeup.Words(strconv.Itoa(k)) }

// inFull begins a sentence about a certificate that is not shown.
func (n narrator) inFull(c search.Certificate) writeup.Text {
	text := writeup.Words("Take the difference of the sides")
	if slices.ContainsFunc(slices.Concat(c.Over, c.Under), func(e expr.Expr) bool { return len(e.Variables()) > 0 }) {
		text = n.Text("#1, up to factors of known sign", text)
	}
	if c.Zeros != nil {
		return n.Text("#1. With the assumed equations,", text)
	}
	return n.Text("#1. Multiplied out,", text)
}

// identity shows a certificate in full, unless it is too long or the kernel does not confirm it.
func (n narrator) identity(f kernel.Fact, c search.Certificate) bool {
	if c.Terms != nil && length(c.Zeros) > maxShownZeros {
		c.Zeros = nil
	}
	form := expr.Add(slices.Concat(c.Terms, c.Zeros)...)
	if weight, numeric := form.Rat(); numeric {
		form = expr.Term(weight, c.Over...)
	} else if form.Kind() == expr.KindMul {
		form = expr.Mul(append(form.Args(), c.Over...)...)
	} else {
		form = expr.Mul(append(slices.Clip(c.Over), form)...)
	}
	if c.Under != nil {
		form = expr.Div(form, expr.Mul(c.Under...))
	}
	if length(c.Zeros) > maxShownSquares || length(c.Terms) > maxShownSquares || isReordering(form, c.Subject) {
		return false
	}
	identity, assumed, ok := n.withFewest(f, expr.Relation{Left: c.Subject, Op: expr.Equal, Right: form})
	if !ok {
		return false
	}
	lead := "The difference of the sides is"
	switch {
	case f.Rule() == kernel.ByContradiction:
		lead = "This cannot occur, because"
	case c.Terms == nil && c.Subject.Kind() == expr.KindPow && !f.Relation().Left.Equal(c.Subject):
		lead = "A power of the difference of the sides is"
	}
	if assumed {
		lead += ", by the assumptions,"
	}
	n.Say("#1", writeup.Words(lead))
	n.Introduced(identity)
	n.Add(writeup.Paragraph(n.signsIn(f, c)))
	return true
}

// isReordering reports whether two formulas are written with the same characters.
func isReordering(e, f expr.Expr) bool {
	return slices.Equal(slices.Sorted(slices.Values([]byte(e.String()))), slices.Sorted(slices.Values([]byte(f.String()))))
}

// withFewest proves r with no assumptions if it can, or else with the equations of f, or
// else with all. It reports whether it took any.
func (n narrator) withFewest(f kernel.Fact, r expr.Relation) (fact kernel.Fact, assumed, ok bool) {
	if g, err := kernel.Open(n.ctx, kernel.Claim{Relation: r, Integers: f.Integers()}); err == nil {
		if fact, err := g.Conclude(g.Any(g.Target())); err == nil {
			return fact, false, true
		}
	}
	assume := f.Assumptions()
	if f.Rule() == kernel.ByContradiction { // where anything could be proved
		assume = slices.DeleteFunc(assume, func(a expr.Relation) bool { return a.Op != expr.Equal })
	}
	fact, err := gate.Prove(n.ctx, kernel.Claim{Relation: r, Assume: assume, Integers: f.Integers()})
	return fact, true, err == nil
}

// signsIn ends the sentence that shows a certificate.
func (n narrator) signsIn(f kernel.Fact, c search.Certificate) writeup.Text {
	var says string
	switch {
	case c.Terms == nil && c.Zeros == nil:
		says = "once each absolute value is written out"
	case c.Terms == nil && len(c.Zeros) == 1:
		says = "which is 0 by an assumption"
	case c.Terms == nil:
		says = "and each term has a factor that is 0 by an assumption"
	case c.Zeros == nil && len(c.Terms) == 1 && len(factorsOf(expr.Mul(slices.Concat(c.Terms, c.Over, c.Under)...))) <= 1:
		says = "which is nonnegative"
	case c.Zeros == nil && len(c.Terms) == 1:
		says = "and each factor is nonnegative"
	case c.Zeros == nil:
		says = "and each term is nonnegative"
	case len(c.Zeros) == 1:
		says = "where the last term is 0 by an assumption, and each other term is nonnegative"
	default:
		says = "where the last " + strconv.Itoa(len(c.Zeros)) + " terms are 0 by the assumptions, and each other term is nonnegative"
	}
	if f.Rule() == kernel.ByContradiction {
		return n.Text("#1, but the left side is negative.", writeup.Words(says))
	}
	text := writeup.Words(says)
	if c.Terms != nil && f.Relation().Op&expr.Equal == 0 {
		text = n.Text("#1; they cannot all be 0", text)
		if len(c.Terms) == 1 && c.Zeros == nil {
			text = writeup.Words(strings.Replace(says, "nonnegative", "positive", 1))
		}
	}
	var signs []writeup.Text
	for _, factor := range slices.Concat(c.Over, c.Under) {
		if k, _ := factor.Arg(1).Rat(); factor.Kind() == expr.KindPow && k.Num().Bit(0) == 1 {
			factor = factor.Arg(0)
		}
		switch {
		case c.Terms == nil && len(factor.Variables()) > 0:
			if nonzero, err := n.beside(f, expr.Relation{Left: factor, Op: expr.NotEqual}); err == nil {
				signs = append(signs, writeup.Text{writeup.Checked{nonzero}})
			}
		case factor.Kind() == expr.KindAdd && slices.ContainsFunc(factor.Args(), func(e expr.Expr) bool { return e.Kind() == expr.KindNeg }):
			signs = append(signs, n.signsOf(f, factor)...)
		}
	}
	if signs != nil {
		text = n.Text("#1. Also #2", text, writeup.Join(signs, " and "))
	}
	return n.Text("#1.", text)
}
