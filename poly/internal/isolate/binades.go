package isolate

import "math"

// binades returns, rising, each j for which f may have a root from 2^j to
// 2^(j+1). f must have a sign change.
//
// There is no root where one term outweighs all those of the other sign. The
// ratio of their sum to that term is convex in log x, so a term that wins at
// both ends of a range wins throughout. Roots of very different sizes are
// thus parted without bisecting all the way between them.
func (f curve) binades() []int {
	var found []int
	var search func(from, to int)
	search = func(from, to int) {
		if i := f.dominant(from); i >= 0 && i == f.dominant(to) {
			return
		}
		if to-from == 1 {
			found = append(found, from)
			return
		}
		middle := from + (to-from)/2
		search(from, middle)
		search(middle, to)
	}
	if from, to := -f.reverse().rootBound(), f.rootBound(); from < to {
		search(from, to)
	}
	return found
}

// dominant returns the index of a term that at 2^j outweighs the sum of all
// those of the other sign, or -1 if bit lengths alone do not show one.
func (f curve) dominant(j int) int {
	best, length := 0, math.MinInt
	for i, t := range f {
		if l := t.coeff.BitLen() + j*t.power; l > length {
			best, length = i, l
		}
	}
	const one = 32 // the sum counts in units of 2^(length-one)
	var against uint64
	for _, t := range f {
		if t.coeff.Sign() != f[best].coeff.Sign() {
			against += 1 << max(t.coeff.BitLen()+j*t.power-length+one, 0)
		}
	}
	if against > 1<<(one-1) {
		return -1
	}
	return best
}
