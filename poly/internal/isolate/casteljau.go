package isolate

// De Casteljau's triangle: each row holds the averages of neighbours in the
// row above. Started from the Bernstein coefficients of a polynomial on an
// interval, its two edges are the coefficients on the two halves.
//
// A whole row is packed into one big.Int, a fixed number of words to an
// entry, so that a single long addition of the row to itself, moved along by
// one entry, makes the next. A bias keeps the entries positive, and a spare
// word on top of each lets the halving wait until a whole word can be dropped.

import (
	"context"
	"math/big"
	"math/bits"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// triangleError bounds the error that rounding adds to the edges of a
// triangle on n entries. Averaging does not magnify an earlier error.
func triangleError(n int) int { return n/bits.UintSize + 1 }

// triangle returns the edges of the triangle on row: left from the top down,
// and right from the bottom up.
func triangle(ctx context.Context, row []big.Int) (left, right []big.Int, err error) {
	n, height := len(row), 0
	for i := range row {
		height = max(height, row[i].BitLen())
	}
	width := height/bits.UintSize + 2
	bias := new(big.Int).Lsh(zpoly.One, uint((width-1)*bits.UintSize-1))
	this, next := make([]big.Word, n*width+1), make([]big.Word, n*width+1)
	var a, b, sum big.Int
	for i := range row {
		copy(this[i*width:], sum.Add(&row[i], bias).Bits())
	}
	left, right = newRow(n, width), newRow(n, width)
	pending := uint(0) // halvings owed
	for entries := n; ; entries-- {
		end := entries * width
		first, last := &left[n-entries], &right[entries-1]
		first.Sub(first.Rsh(a.SetBits(this[:width]), pending), bias)
		last.Sub(last.Rsh(a.SetBits(this[end-width:end]), pending), bias)
		if entries == 1 {
			return left, right, nil
		}
		end -= width
		sum.SetBits(next[:0]).Add(a.SetBits(this[:end]), b.SetBits(this[width:end+width]))
		clear(next[copied(next, sum.Bits()):end])
		this, next = next, this
		if pending++; pending == bits.UintSize {
			if err := ctx.Err(); err != nil {
				return nil, nil, err
			}
			copy(this, this[1:end])
			for i := width - 1; i < end; i += width {
				this[i] = 0
			}
			pending = 0
		}
	}
}

// copied makes sure that words stand at the start of buffer, where math/big
// has normally put them already, and returns their number.
func copied(buffer, words []big.Word) int {
	if len(words) > 0 && &words[0] != &buffer[0] {
		copy(buffer, words)
	}
	return len(words)
}

// newRow returns n zeros that share one block with room for width words each.
func newRow(n, width int) []big.Int {
	width++
	row, words := make([]big.Int, n), make([]big.Word, n*width)
	for i := range row {
		row[i].SetBits(words[i*width : i*width : (i+1)*width])
	}
	return row
}
