package prose

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A Topic is what the words of a section say about its symbols.
type Topic struct {
	Matrices, Noncommuting, Complex, Vectors bool

	Integers bool // some letters are whole numbers
	Bases    bool // numerals may not be decimal
	Primes   bool // p may be one
	Bits     bool // some are 0 or 1
	Moduli   []int
}

var modulus = lazy.Compile(`(?:\\pmod|modulo|modulus|mod|characteristic|field with|\\mathbb[zf][_/]|gf) ?[$( ]*(\d{1,6})`)

// Learn adds what a passage says.
func (t *Topic) Learn(p Text) {
	text := p.text + p.beyond
	t.Vectors = t.Vectors || vectors.in(text)
	t.Complex = t.Complex || imaginary.in(text)
	t.Matrices = t.Matrices || matrices.in(text)
	t.Noncommuting = t.Noncommuting || noncommuting.in(text)
	t.Primes = t.Primes || strings.Contains(text, " prime")
	t.Bases = t.Bases || bases.in(text)
	t.Integers = t.Integers || whole.in(text)
	t.Bits = t.Bits || bits.in(text)
	if !otherArithmetic.in(text) && !strings.Contains(text, `\pmod`) && !strings.Contains(text, " characteristic ") {
		return
	}
	if ofTwo.in(text) && !slices.Contains(t.Moduli, 2) {
		t.Moduli = append(t.Moduli, 2)
	}
	for _, m := range modulus().FindAllStringSubmatch(text, 8) {
		if n, _ := strconv.Atoi(m[1]); n > 1 && len(t.Moduli) < 16 && !slices.Contains(t.Moduli, n) {
			t.Moduli = append(t.Moduli, n)
		}
	}
}
