// Package chain cuts formulas into chains of relations, such as a = b <= c.
//
// It follows a chain over rows and from one formula to the next, and tells
// mathematics from the layout and the words around it. Where it cannot tell
// how far a side reaches, it leaves the doubtful part in the side, which then
// cannot be read: a fragment never passes for the whole.
package chain

import (
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// NumeralComma stands in a side's text for a comma between digits.
const NumeralComma = "{,}"

// A Side is the text between two signs.
type Side struct {
	Text  string
	Plain bool   // in the input language, not TeX
	Fault string // why it must not be read, if so
	Doubt string // why it may not mean what it seems to, if so
}

// A Mark says how a sign differs from a plain comparison.
type Mark uint8

const (
	Unmarked    Mark = iota
	Defines          // :=
	Queried          // = under a question mark
	Cites            // = with a label, which names another equation
	Congruent        // ≡
	Approximate      // ≈
)

// A Link is one relation: a sign and the sides next to it.
type Link struct {
	At          markup.Position // of the sign
	Left, Right *Side
	Sign        string
	Op          expr.Op
	Mark        Mark

	Item    int     // the index of the formula that holds the sign
	Stacked bool    // the sign starts a row, and the left side is above it
	Resumed bool    // and prose stands between them
	Also    []*Side // the short sides listed before the left one, as a is in "a, b > 0"
	Words   string  // the text in and just before the sign's row
}

// A Joint is what stands between a chain and the one before it in the same formula.
type Joint uint8

const (
	First   Joint = iota // nothing: it starts its formula
	Beside               // a comma, a gap or words
	Below                // the end of a row
	Implies              // an arrow, or ∴
	Or
)

// A Chain is links, each starting with the side at which the one before ends.
type Chain struct {
	Links []*Link
	Joint Joint
	Words string // between it and the chain before it in its row

	InSystem bool    // it is a row of a brace or of cases
	More     []*Side // the formulas listed after it, as 2 is in "x = 1, 2"
}

// A Splitter cuts the passages of a document into chains. It remembers the last
// display, which one that starts with a sign continues even after some prose.
type Splitter struct {
	display *Side
	since   int // bytes of prose after it
}

// maxInterruption is the most bytes of prose after which a display is still continued.
const maxInterruption = 400

// Split returns the chains in the formulas among items, in order of their
// first signs. The prose after the items may show that the last is a fragment.
func (s *Splitter) Split(items []markup.Item, after string) []*Chain {
	var main builder
	for i, it := range items {
		switch s.since += len(it.Prose); {
		case it.Kind == markup.Aside:
			aside := builder{item: i, chains: main.chains}
			aside.formula(it)
			aside.endRow()
			main.chains = aside.chains
		case it.IsFormula():
			main.cross(it)
			if it.Kind == markup.Display && s.display != nil && s.since <= maxInterruption && Continues(it) {
				main.resumeAt(s.display)
			}
			main.item = i
			signs := main.signs
			if main.formula(it); it.Kind == markup.Display {
				s.display, s.since = main.lastSide(), 0
			} else if main.signs > signs {
				s.display = nil
			}
		case it.Kind != markup.Directive && it.Kind != markup.Warning:
			main.cross(it)
			main.above, s.display = nil, nil
		}
	}
	main.cross(markup.Item{Kind: markup.End, Prose: after})
	return main.chains
}

// Continues reports whether a formula starts with a sign, and so needs the one before.
func Continues(it markup.Item) bool {
	for _, t := range it.Tokens[:min(len(it.Tokens), 12)] {
		if !isSpace(t) && t.Text != "&" && t.Text != "{" && !isBegin(t) {
			return isSign(t)
		}
	}
	return false
}
