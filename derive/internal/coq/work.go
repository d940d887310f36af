package coq

// Coq computes on binary numerals made of constructors, thousands of times slower than a
// machine. The export adds up what it asks of Coq for a goal, and stops at about half a minute.

import (
	"math/big"

	"github.com/tusi/tusi/poly/multi"
)

const (
	maxWork     = 6e8  // in products of two bits
	maxTactics  = 1000 // each costs more than the last
	maxTerms    = 4000 // of a polynomial that is written
	maxBits     = 8000 // of a numeral
	maxExponent = 4000
	maxSummands = 400 // of a sum, a product or a factorial that is written out
)

// size returns the number of bits in the coefficients of p over their common denominator.
// A term costs as much again as some bits, to find its place.
func size(p multi.Poly) (bits float64) {
	const perTerm = 16
	if p.Err() != nil {
		giveUp(errLarge)
	}
	content, _ := p.Primitive()
	for _, c := range p.Scale(new(big.Rat).SetInt(content.Denom())).Monomials(nil) {
		bits += float64(c.Num().BitLen() + perTerm)
	}
	return bits + float64(content.Denom().BitLen())
}

// stepping counts the work of reading one step, whose result is p.
func (g *goal) stepping(p multi.Poly) {
	const perStep = 1e5
	if p.Err() != nil {
		giveUp(errLarge)
	}
	g.spend(perStep)
}

// multiplying counts the work of a product.
func (g *goal) multiplying(a, b multi.Poly) { g.spend(size(a) * size(b)) }

// raising counts the work of base^n, which Coq finds one factor at a time.
func (g *goal) raising(base, power multi.Poly, n int) {
	if n == 2 {
		g.multiplying(base, base)
	} else {
		g.spend(size(base) * size(power) * float64(n) / 3)
	}
}

func (g *goal) spend(work float64) {
	if g.work += work; g.work > maxWork {
		giveUp(errLarge)
	}
}
