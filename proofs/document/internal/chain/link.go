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
	cell  int // of the last sign
}

// maxListed is the most bytes of a side that counts as a name in a list.
const maxListed = 12

// sign ends a side and starts a link.
func (b *builder) sign(t token) {
	s := signs[t.Text]
	link := &Link{At: t.Position, Sign: t.Text, Op: s.op, Mark: s.mark, Item: b.item, Words: b.words}
	switch {
	case len(b.side) > 0:
		b.endSide()
	case b.open != nil: // the sign is repeated after a line break
		b.open.Stacked = true
		return
	default:
		b.current, link.Stacked = b.resume(), true
	}
	if b.current.chain == nil {
		for _, t := range slices.Backward(b.tails) {
			if t.chain != nil || len(t.side.Text) > maxListed || link.Stacked {
				break
			}
			link.Also = append(link.Also, t.side)
		}
		b.current.chain = &Chain{}
		b.chains = append(b.chains, b.current.chain)
	}
	link.Left, b.current.cell, b.open = b.current.side, b.cell, link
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
		b.above = slices.Delete(candidates, i, i+1)
		if b.apart || slices.ContainsFunc(b.above, fits) {
			b.doubt = "the sign may continue another formula"
		}
		return t
	}
	return tail{side: &Side{Fault: "the left side is missing"}}
}

func (b *builder) endSide() {
	b.current.side = &Side{Text: spell(b.side), Plain: b.kind == markup.Claim, Fault: b.fault, Doubt: b.doubt}
	if b.open != nil {
		b.open.Right = b.current.side
	}
	b.open, b.side, b.fault, b.doubt = nil, nil, "", ""
}

// endChain ends a statement. One that is all in brackets, as (x > 0) after a
// formula, is read without them.
func (b *builder) endChain() {
	if inner := inBrackets(b.side); b.open == nil && slices.ContainsFunc(inner, isSign) {
		b.side, b.depth = nil, 0
		b.read(row{tokens: inner})
	}
	if len(b.side) > 0 || b.open != nil {
		if b.endSide(); len(b.tails) < maxTails {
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
}
