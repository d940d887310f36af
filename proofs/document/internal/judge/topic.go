package judge

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A topic is what the words of a section say about its symbols.
type topic struct {
	matrices, noncommuting, signs, complex, vectors bool
	operators                                       []string // that it defines anew
	moduli                                          []int
}

func (t *topic) learn(text string) {
	t.vectors = t.vectors || vectors.in(text)
	t.complex = t.complex || imaginary.in(text)
	t.matrices = t.matrices || matrices.in(text)
	t.noncommuting = t.noncommuting || noncommuting.in(text)
	t.signs = t.signs || positivity.in(text)
	if !otherArithmetic.in(text) && !strings.Contains(text, " characteristic ") {
		return
	}
	if ofTwo.in(text) && !slices.Contains(t.moduli, 2) {
		t.moduli = append(t.moduli, 2)
	}
	for _, m := range modulus().FindAllStringSubmatch(text, 8) {
		if n, _ := strconv.Atoi(m[1]); n > 1 && len(t.moduli) < 16 && !slices.Contains(t.moduli, n) {
			t.moduli = append(t.moduli, n)
		}
	}
}

var (
	positivity = phrases(`positive|nonnegative|non-negative|negative`)

	// matrices says that capitals may not commute, and noncommuting that no letters need to.
	matrices     = phrases(`matrix|matrices|operator|commut|linear map|linear transformation|tensor`)
	noncommuting = phrases(`quaternion|noncommut|non-commut|not commut|nonabelian|non-abelian|be a group|in a group|in any group|
		subgroup|group element|lie algebra|clifford|grassmann|be a ring|in a ring|permutation group|symmetric group`)
	imaginary = phrases(`complex|\mathbb{c}|imaginary`)
	vectors   = phrases(`vector|cross product`)
	ofTwo     = phrases(`characteristic two|two elements|xor `)
	// otherArithmetic says that numerals may not be the usual numbers.
	otherArithmetic = phrases(`modulo |modular |moduli |the modulus $|mod |characteristic $|characteristic two|finite field|field with |in binary|binary addition|binary arithmetic|
		binary number|boolean|xor |octal|hexadecimal|in base |base-|base two|tropical|ordinal|clock |legendre symbol|jacobi symbol|
		quadratic residue|floating|overflow|\mathbb{z}_|\mathbb{z}/|\mathbb{f}_|\mathbbz_|\mathbbf_|gf(`)
	modulus = lazy.Compile(`(?:modulo|modulus|mod|characteristic|field with|\\mathbb\{?[zf]\}?[_/]|gf) ?[${( ]*(\d{1,6})`)
)
