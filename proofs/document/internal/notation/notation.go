// Package notation reads the sides of a relation as real text writes them.
//
// The language of package expr is strict and small. A document also has units,
// accents, sums with dots, tuples, and functions such as sin. This package
// brings those into the language, and returns every reading that the notation
// allows. A side is read whole or not at all.
//
// It works in two stages. [Reader.Read] leaves each call as a symbol, and
// [Valued] gives it a meaning: by a definition, as an exact value, or else as
// a variable of its own, so that what is proved holds for any function.
//
// To add notation, extend a table: functions (functions.go), marks on letters
// and units (marks.go), or what is refused or in doubt (outside.go).
package notation

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// A Reading is one way to understand a link: one relation, or one for each sign
// of ± or each place of a tuple.
type Reading []expr.Relation

// Map applies f to every side.
func (r Reading) Map(f func(expr.Expr) expr.Expr) Reading {
	r = slices.Clone(r)
	for i, c := range r {
		r[i] = c.Map(f)
	}
	return r
}

// A Formula is a link as it was read.
type Formula struct {
	Readings []Reading // the likeliest first

	Either      bool     // ± stands on one side only, so one relation of a reading is meant to hold, not all
	IsTuple     bool     // a reading has a relation for each place
	IsAmbiguous bool     // no reading is much likelier than the others
	Beyond      Beyond   // if the readings only stand in for it
	Reason      string   // why it is then not verified
	Units       []string // that the readings leave out
	Doubt       string   // why it may mean something that no reading says
}

// A Reader reads the links of one section, and learns from them which letters are functions.
type Reader struct {
	Spelling expr.Reader // knows how the document spells ε and φ

	isFunction, isVariable map[string]bool
}

// Read returns the readings of a link, whose chain uses names as u says.
func (r *Reader) Read(link *chain.Link, u Usage) (Formula, error) {
	s, left, right := substituteFor(link, u.modulus), *link.Left, *link.Right
	if s.kind == Congruence && link.Mark == chain.Unmarked { // a link of such a chain may be a plain equation
		if f, err := r.read(left, link.Op, right, u); err == nil && !Heavy(f.Readings[0][0]) && probe.Try(f.Readings[0][0]).Holds() {
			return f, nil
		}
	}
	left.Text, right.Text = s.left, s.right
	f, err := r.read(left, link.Op, right, u)
	if f.Beyond, f.Reason = s.kind, s.kind.reason(); err != nil && s.kind != Within {
		return f, errors.New(f.Reason)
	} else if err != nil && link.Op == expr.Equal && link.Mark == chain.Unmarked {
		return r.withName(left, right, u, err)
	}
	for i := 0; s.finish != nil && i < len(f.Readings); i++ {
		f.Readings[i] = f.Readings[i].Map(s.finish)
	}
	return f, err
}

// withName reads an equation with one side as a name, because of an error in that side.
// Two equations with the same such side can then be compared.
func (r *Reader) withName(left, right chain.Side, u Usage, cause error) (Formula, error) {
	for i, sides := range [][2]chain.Side{{left, right}, {right, left}} {
		unread, other := sides[0], sides[1]
		isWhole := unread.Fault == "" && strings.TrimSpace(unread.Text) != "" && !strings.Contains(unread.Text, `\begin`) // a matrix has lost its entries
		if !isWhole || len(unread.Text) > 200 || hasPlusMinus(unread.Text+other.Text) {
			continue
		}
		f, err := r.read(chain.Side{Text: "0", Plain: other.Plain}, expr.Equal, other, u)
		if _, unreadable := r.Side(&unread); err != nil || unreadable == nil {
			continue
		}
		name := expr.Var(`"` + strings.ReplaceAll(strings.Join(strings.Fields(unread.Text), ""), "_", lowMark) + `"`)
		for _, reading := range f.Readings {
			if reading[0].Left = name; i == 1 {
				reading[0].Left, reading[0].Right = reading[0].Right, name
			}
		}
		f.Beyond, f.Reason = Named, Message(cause)
		return f, nil
	}
	return Formula{}, cause
}

// Message returns the text of an error without its place in a side.
func Message(err error) string {
	if e, ok := errors.AsType[*expr.Error](err); ok {
		return e.Message
	}
	return err.Error()
}

func (r *Reader) read(left chain.Side, op expr.Op, right chain.Side, u Usage) (f Formula, _ error) {
	if reason := cmp.Or(fault(left), fault(right), r.functionsAsOperands(left, right)); reason != "" {
		return f, errors.New(reason)
	}
	roles, guessed := r.roles(u)
	both := left.Text + " " + right.Text
	ways, hasHundred := waysToRead(both), hundred().MatchString(both)
	var failure error
	for _, isFunction := range roles {
		for _, how := range ways {
			p := parser{Reader: r.Spelling, letters: u.letters, notes: &f, hasHundred: hasHundred}
			p.TeX, p.Reading, p.IsFunction = !left.Plain, how, isFunction
			readings, err := p.link(left.Text, op, right.Text)
			failure = cmp.Or(failure, err)
			for _, reading := range readings {
				if !slices.ContainsFunc(f.Readings, func(r Reading) bool { return slices.EqualFunc(r, reading, expr.Relation.Equal) }) {
					f.Readings = append(f.Readings, reading)
				}
			}
		}
	}
	if f.Readings == nil {
		return f, failure
	}
	f.IsAmbiguous = len(f.Readings) > 1 && len(f.Readings[0]) == 1 && (len(roles) > 1 || r.isRefused(left) || r.isRefused(right))
	f.Either = hasPlusMinus(left.Text) != hasPlusMinus(right.Text)
	f.Doubt = cmp.Or(f.Doubt, doubtAbout(left), doubtAbout(right))
	if guessed != "" && f.Readings[0][0].Difference().Has(guessed) {
		f.Doubt = guessed + "(…) may be a function or a product"
	}
	if len(roles) == 1 {
		r.observe(f.Readings[0][0])
	}
	return f, nil
}

// isRefused reports whether the input language would refuse a side for having two
// readings. A mixed number is not counted, as few mean 2½ for a product.
func (r *Reader) isRefused(s chain.Side) bool {
	p := parser{Reader: r.Spelling, notes: new(Formula)}
	p.TeX = !s.Plain
	_, err := p.parse(upperSigns.Replace(s.Text))
	hasOddComma := strings.Contains(s.Text, chain.NumeralComma) && !thousands().MatchString(s.Text)
	return hasOddComma || errors.Is(err, expr.ErrAmbiguous) && !mixedNumber().MatchString(s.Text)
}

// Side reads one side by itself. Any letter before a bracket is a function.
func (r *Reader) Side(s *chain.Side) (expr.Expr, error) {
	if reason := fault(*s); reason != "" {
		return expr.Expr{}, errors.New(reason)
	}
	p := parser{Reader: r.Spelling, notes: new(Formula)}
	p.TeX, p.Reading, p.IsFunction = !s.Plain, expr.Literal, func(string) bool { return true }
	return p.parse(upperSigns.Replace(s.Text))
}

// twoWays matches notation that [expr.Literal] and [expr.Grouped] read differently.
var twoWays = lazy.Compile(`/|÷|\\div|\d\s*(?:\\[a-z]*frac|[½⅓⅔¼¾⅕⅙⅛])|\{,\}|\d\(\d+\)|√|%`)

var mixedNumber = lazy.Compile(`\d\s*(?:\\[a-z]*frac\s*(?:\{\d+\}|\d)\s*(?:\{\d+\}|\d)|[½⅓⅔¼¾⅕⅙⅛])|\d +\d+/\d`)

func waysToRead(text string) []expr.Reading {
	if mixedNumber().MatchString(text) {
		return []expr.Reading{expr.Grouped, expr.Literal}
	}
	if twoWays().MatchString(text) {
		return []expr.Reading{expr.Literal, expr.Grouped}
	}
	return []expr.Reading{expr.Literal}
}

// link returns the readings of a relation under one way to read it.
func (p parser) link(left string, op expr.Op, right string) ([]Reading, error) {
	if tuple, is, err := p.tuples(left, op, right); is {
		return tuple, err
	}
	lefts, leftErr := p.signed(left)
	rights, rightErr := p.signed(right)
	if err := cmp.Or(leftErr, rightErr); err != nil {
		return nil, err
	}
	pair := func(l, r int) expr.Relation {
		return expr.Relation{Left: lefts[l%len(lefts)], Op: op, Right: rights[r%len(rights)]}
	}
	switch len(lefts) + len(rights) {
	case 3:
		return []Reading{{pair(0, 0), pair(1, 1)}}, nil
	case 4:
		return []Reading{{pair(0, 0), pair(1, 1)}, {pair(0, 1), pair(1, 0)}}, nil
	}
	if rest, dashed := strings.CutPrefix(left, "- "); dashed && !p.TeX && !strings.HasPrefix(rest, "- ") {
		bulleted, _ := p.link(rest, op, right) // with none, the dash is a minus sign
		return append(bulleted, Reading{pair(0, 0)}), nil
	}
	return []Reading{{pair(0, 0)}}, nil
}

var (
	upperSigns = strings.NewReplacer(`\pm`, "+", `\mp`, "-", "±", "+", "∓", "-")
	lowerSigns = strings.NewReplacer(`\pm`, "-", `\mp`, "+", "±", "-", "∓", "+")
)

func hasPlusMinus(text string) bool {
	return strings.Contains(text, `\pm`) || strings.Contains(text, `\mp`) || strings.ContainsAny(text, "±∓")
}

// signed reads a side with its upper signs and, if it has ±, with its lower.
func (p parser) signed(text string) ([]expr.Expr, error) {
	if !hasPlusMinus(text) {
		e, err := p.parse(text)
		return []expr.Expr{e}, err
	}
	upper, err := p.parse(upperSigns.Replace(text))
	lower, also := p.parse(lowerSigns.Replace(text))
	return []expr.Expr{upper, lower}, cmp.Or(err, also)
}
