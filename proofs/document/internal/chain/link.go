package chain

import (
	"slices"

	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// A tail is the end of a chain, or a formula that has no sign yet, which a
// sign at the start of the next row may continue.
type tail struct {
	chain *Chain // nil before the first sign
	side  *Side
	cell  int // of its first sign in the row
}

// maxListed is the most bytes of a side that counts as a name in a list.
const maxListed = 12

// sign ends a side and starts a link.
func (b *builder) sign(t token) {
	s := signs[t.Text]
	link := &Link{At: t.Position, Sign: t.Text, Op: s.op, Mark: s.mark, Item: b.item, Words: b.words}
	b.signs++
	switch {
	case len(b.side) > 0:
		b.endSide()
	case b.open != nil: // the sign is repeated after a line break
		b.open.Stacked = true
		return
	default:
		b.current, link.Stacked = b.resume(), true
		link.Resumed, b.resumed = b.resumed, false
	}
	if b.current.chain == nil {
		for _, t := range slices.Backward(b.tails) {
			if t.chain != nil || len(t.side.Text) > maxListed || link.Stacked {
				break
			}
			link.Also = append(link.Also, t.side)
		}
		b.current.chain, b.current.cell = &Chain{Joint: b.joint, Words: b.between, InSystem: b.inSystem}, b.cell
		b.chains = append(b.chains, b.current.chain)
	}
	link.Left, b.open, b.joint, b.between = b.current.side, link, Beside, ""
	b.current.chain.Links = append(b.current.chain.Links, link)
}

// resume returns the tail that a sign with nothing before it continues: the
// one above it, or else the one to its left.
func (b *builder) resume() tail {
	candidates := b.above
	for _, fits := range []func(tail) bool{
		func(t tail) bool { return t.chain != nil && t.cell == b.cell },
		func(t tail) bool { return t.chain != nil },
		func(tail) bool { return true },
	} {
		i := slices.IndexFunc(candidates, fits)
		if n := len(b.tails); n > 0 && (i < 0 || candidates[i].cell != b.cell) {
			t := b.tails[n-1]
			b.tails = b.tails[:n-1]
			return t
		}
		if i < 0 {
			continue
		}
		t := candidates[i]
		t.cell = b.cell
		b.above = slices.Delete(candidates, i, i+1)
		if b.apart || slices.ContainsFunc(b.above, fits) {
			b.doubt = "the sign may continue another formula"
		}
		return t
	}
	return tail{side: &Side{Fault: "the left side is missing"}}
}

// resumeAt makes the last side of a display the one that the next sign continues.
func (b *builder) resumeAt(side *Side) {
	if b.resumed, b.apart = b.apart, false; b.kind != markup.Display || len(b.above)+len(b.tails)+len(b.side) == 0 {
		b.endRow()
		b.above, b.resumed = []tail{{side: side}}, true
	}
}

// lastSide returns the side at which the formula so far ends, unless its last row has several statements.
func (b *builder) lastSide() *Side {
	if len(b.side) == 0 || len(b.tails) > 0 {
		return nil
	}
	return b.sideSoFar()
}

func (b *builder) sideSoFar() *Side {
	return &Side{Text: spell(b.side), Plain: markup.Item{Kind: b.kind}.IsPlain(), Fault: b.fault, Doubt: b.doubt}
}

func (b *builder) endSide() {
	b.current.side = b.sideSoFar()
	if b.open != nil {
		b.open.Right = b.current.side
	}
	b.open, b.side, b.fault, b.doubt = nil, nil, "", ""
}

// endChain ends a statement. One that is all in brackets, as (x > 0) after a
// formula, is read without them.
func (b *builder) endChain() {
	if i := strandedSign(b.side); b.depth > 0 && i > 0 {
		rest := slices.Clone(b.side[i:])
		b.side, b.depth, b.fault = b.side[:i], 0, "a bracket is not closed"
		b.read(row{tokens: rest})
	}
	if inner := inBrackets(b.side); b.open == nil && slices.ContainsFunc(inner, isSign) {
		b.side, b.depth = nil, 0
		b.read(row{tokens: inner})
	}
	if len(b.side) > 0 || b.open != nil {
		b.endSide()
		if b.current.chain == nil && b.listing != nil && b.afterComma && len(b.listing.More) < maxTails {
			b.listing.More = append(b.listing.More, b.current.side)
		} else {
			b.listing = b.current.chain
		}
		b.afterComma = false
		if len(b.tails) < maxTails {
			b.tails = append(b.tails, b.current)
		}
	}
	b.current, b.side, b.fault, b.doubt, b.depth = tail{}, nil, "", "", 0
}

// maxTails bounds the statements in a row that the next row can continue.
const maxTails = 16

func (b *builder) endRow() {
	if b.endChain(); len(b.tails) > 0 {
		b.above, b.tails = b.tails, nil
	}
	b.listing = nil
}
