package multi

import "encoding/binary"

// A Var is a variable, known by its number. Terms are ordered
// lexicographically, with the highest-numbered variable most significant.
type Var uint32

// A monomial packs its (variable, exponent) pairs big-endian, highest variable
// first. So it can key a map, and string order is the order of terms.
type monomial string

const pairSize = 8

func single(v Var, exponent int) monomial {
	if exponent == 0 {
		return ""
	}
	return monomial(appendPair(nil, v, exponent))
}

func appendPair(b []byte, v Var, exponent int) []byte {
	return binary.BigEndian.AppendUint64(b, uint64(v)<<32|uint64(exponent))
}

// first returns the most significant pair of m, which is not empty.
func (m monomial) first() (Var, int) {
	pair := binary.BigEndian.Uint64([]byte(m[:pairSize]))
	return Var(pair >> 32), int(uint32(pair))
}

func (m monomial) all(yield func(Var, int) bool) {
	for ; m != "" && yield(m.first()); m = m[pairSize:] {
	}
}

// appendProduct appends m·n to b.
func appendProduct(b []byte, m, n monomial) []byte {
	for m != "" && n != "" {
		v, e := m.first()
		w, f := n.first()
		switch {
		case v > w:
			b, m = append(b, m[:pairSize]...), m[pairSize:]
		case v < w:
			b, n = append(b, n[:pairSize]...), n[pairSize:]
		default:
			b, m, n = appendPair(b, v, e+f), m[pairSize:], n[pairSize:]
		}
	}
	return append(append(b, m...), n...)
}

// over returns m/n, if n divides m.
func (m monomial) over(n monomial) (monomial, bool) {
	var b []byte
	for v, e := range m.all {
		if n != "" {
			if w, f := n.first(); w == v {
				e, n = e-f, n[pairSize:]
			}
		}
		if e < 0 {
			return "", false
		}
		if e > 0 {
			b = appendPair(b, v, e)
		}
	}
	return monomial(b), n == ""
}

// without returns the exponent of v in m, and the rest of m.
func (m monomial) without(v Var) (int, monomial) {
	for i := 0; i < len(m); i += pairSize {
		if w, e := m[i:].first(); w == v {
			return e, m[:i] + m[i+pairSize:]
		}
	}
	return 0, m
}
