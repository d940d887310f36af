// Package expr holds formulas as trees, and reads and writes them.
//
// There is one language in three spellings, which may mix: plain text
// (alpha^2 - 4/27), Unicode (α² − 4/27) and LaTeX (\alpha^2 - \frac{4}{27}).
// Whatever [Expr.Format] writes in those spellings reads back with the same
// meaning. Notation with two readings, such as b/2a, is refused.
//
// A tree keeps the shape that was typed. Nothing here simplifies or evaluates;
// package exact evaluates.
package expr

import (
	"math/big"
	"slices"
)

// Kind says what the root of a tree is, and so what its arguments mean.
type Kind uint8

const (
	KindNumber    Kind = iota // a numeral, never negative: see [Expr.Rat]
	KindVariable              // see [Expr.Name]
	KindAdd                   // two or more terms; a − b is a + (−b)
	KindNeg                   // one argument
	KindMul                   // two or more factors
	KindDiv                   // numerator, denominator
	KindPow                   // base, exponent
	KindRoot                  // the real root of one argument: see [Expr.Index]
	KindAbs                   // one argument
	KindSum                   // from, to, term; Name is the index
	KindNamed                 // a defined name: its meaning, then the arguments shown
	KindSymbol                // notation for display only, such as cos(t) or ⋯
	KindFactorial             // one argument
	KindBinomial              // n, k
	KindProduct               // from, to, term; Name is the index
)

// An Expr is an immutable formula. The zero value is the number 0.
type Expr struct{ n *node }

type node struct {
	kind      Kind
	bracketed bool   // a negative term that was typed as in 5 + (-3)
	text      string // a name, or a decimal numeral as typed
	value     *big.Rat
	index     int
	args      []Expr

	start, end  int // byte offsets in the source
	depth, size int // of the tree below, with shared parts counted each time
}

var zero = &node{value: new(big.Rat)}

func (e Expr) node() *node {
	if e.n == nil {
		return zero
	}
	return e.n
}

func build(n node) Expr { return n.measured() }

func (n *node) measured() Expr {
	n.depth, n.size = 0, 1
	for _, a := range n.args {
		n.depth = max(n.depth, a.node().depth+1)
		n.size = min(n.size+a.node().size, maxNodes+1)
	}
	return Expr{n}
}

// A batch of equations is bound by allocation, so the two commonest nodes
// share theirs with what they point to.

// operation builds n over a copy of args.
func operation(n node, args ...Expr) Expr {
	room := &struct {
		node
		few [2]Expr
	}{node: n}
	room.args = append(room.few[:0], args...)
	return room.measured()
}

// whole builds the numeral |k|.
func whole(k *big.Int) Expr {
	room := new(struct {
		node
		rat   big.Rat
		words [2]big.Word
	})
	room.value = &room.rat
	room.rat.Num().SetBits(append(room.words[:0], k.Bits()...))
	return room.measured()
}

// Kind returns the kind of the root of e.
func (e Expr) Kind() Kind { return e.node().kind }

// Args returns the arguments of e.
func (e Expr) Args() []Expr { return slices.Clone(e.node().args) }

// Arg returns argument i, or 0 if there is none.
func (e Expr) Arg(i int) Expr {
	if args := e.node().args; 0 <= i && i < len(args) {
		return args[i]
	}
	return Expr{}
}

// Name returns the name of a variable, a definition, a symbol, or the index
// of a sum or a product, in the plain spelling: x, x_1, q', alpha_n^*.
func (e Expr) Name() string {
	if e.Kind() == KindNumber {
		return ""
	}
	return e.node().text
}

// Index returns k for a k-th root, and 0 for other kinds.
func (e Expr) Index() int { return e.node().index }

// Span returns the byte offsets of e in the text it was read from, without
// any brackets around it. Both are 0 for a tree that was built.
func (e Expr) Span() (start, end int) { return e.node().start, e.node().end }

// Rat returns the value of a number as [Num] writes it: a numeral or a
// fraction of numerals, perhaps negated. It reports false for all else.
func (e Expr) Rat() (*big.Rat, bool) {
	switch e.Kind() {
	case KindNumber:
		return new(big.Rat).Set(e.node().value), true
	case KindNeg:
		if r, ok := e.Arg(0).Rat(); ok {
			return r.Neg(r), true
		}
	case KindDiv:
		a, b := e.Arg(0).node(), e.Arg(1).node()
		if a.kind == KindNumber && b.kind == KindNumber && b.value.Sign() != 0 {
			return new(big.Rat).Quo(a.value, b.value), true
		}
	}
	return nil, false
}
