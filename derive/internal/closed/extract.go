package closed

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
	"sync"
)

// A smallPrime tests a word for divisibility without dividing. Multiplying by
// the inverse of an odd p modulo 2⁶⁴ maps the multiples of p to 0…most.
type smallPrime struct{ p, inverse, most uint64 }

func (s smallPrime) divides(n uint64) bool { return n*s.inverse <= s.most }

// A primeGroup holds primes whose product fits a word, so that one long
// division serves them all.
type primeGroup struct {
	product uint
	primes  []smallPrime
}

// primeGroups hold the primes below 1000. Finding every repeated factor is as
// hard as factoring, so a radicand may keep the power of a larger prime.
var primeGroups = sync.OnceValue(func() []primeGroup {
	groups := []primeGroup{{2, []smallPrime{{2, 1 << 63, 0}}}}
	var composite [1000]bool
	for p := uint64(3); p < uint64(len(composite)); p += 2 {
		if composite[p] {
			continue
		}
		for multiple := p * p; multiple < uint64(len(composite)); multiple += p {
			composite[multiple] = true
		}
		inverse := p // right to 3 bits, which each of Newton's steps doubles
		for range 5 {
			inverse *= 2 - p*inverse
		}
		if groups[len(groups)-1].product > math.MaxUint/uint(p) {
			groups = append(groups, primeGroup{product: 1})
		}
		last := &groups[len(groups)-1]
		last.product, last.primes = last.product*uint(p), append(last.primes, smallPrime{p, inverse, math.MaxUint64 / p})
	}
	return groups
})

// extract splits n ≥ 0 into outside^k·inside. Inside is 1 whenever n is a k-th
// power, and is free of k-th powers whenever n is below 1000^(k+1).
func extract(n *big.Int, k int) (outside, inside *big.Int) {
	if n.Sign() == 0 {
		return zero, one
	}
	outside, inside = newInt().Set(one), newInt().Set(one)
	rest, scratch := newInt().Set(n), newInt()
	for _, group := range primeGroups() {
		if p := group.primes[0].p; rest.IsUint64() && p*p > rest.Uint64() {
			return outside, inside.Mul(inside, rest)
		}
		var r uint
		for _, word := range slices.Backward(rest.Bits()) {
			r = bits.Rem(r, uint(word), group.product)
		}
		for _, prime := range group.primes {
			if prime.divides(uint64(r)) {
				times := remove(rest, scratch.SetUint64(prime.p))
				timesPower(outside, scratch, times/k)
				timesPower(inside, scratch, times%k)
			}
		}
	}
	if k == 2 && !mayBeSquare(rest) {
		return outside, inside.Mul(inside, rest)
	}
	if root := floorRoot(rest, k); scratch.Exp(root, big.NewInt(int64(k)), nil).Cmp(rest) == 0 {
		return outside.Mul(outside, root), inside
	}
	return outside, inside.Mul(inside, rest)
}

// mayBeSquare reports whether the odd n is 1 modulo 8, as every odd square is.
func mayBeSquare(n *big.Int) bool { return n.Bits()[0]%8 == 1 }

// timesPower multiplies z by base^k.
func timesPower(z, base *big.Int, k int) {
	const few = 16
	if k > few {
		z.Mul(z, new(big.Int).Exp(base, big.NewInt(int64(k)), nil))
		return
	}
	for range k {
		z.Mul(z, base)
	}
}

// remove divides n by d as often as it can, and says how often. Going through
// d² first keeps a high power from taking quadratic time.
func remove(n, d *big.Int) (times int) {
	if n.IsUint64() && d.IsUint64() {
		word := n.Uint64()
		for ; word%d.Uint64() == 0; times++ {
			word /= d.Uint64()
		}
		n.SetUint64(word)
		return times
	}
	var q, r big.Int
	if q.QuoRem(n, d, &r); r.Sign() != 0 {
		return 0
	}
	times = 1 + 2*remove(n.Set(&q), product(d, d))
	if q.QuoRem(n, d, &r); r.Sign() == 0 {
		n.Set(&q)
		times++
	}
	return times
}

// floorRoot returns ⌊n^(1/k)⌋ for n ≥ 1, by Newton's method from above.
func floorRoot(n *big.Int, k int) *big.Int {
	if n.BitLen() <= 52 && k == 2 {
		return big.NewInt(int64(math.Sqrt(float64(n.Int64()))))
	}
	if n.BitLen() <= k {
		return one
	}
	// The root of the leading half of n gives the leading half of the root.
	shift := uint(max(1, n.BitLen()/(2*k)))
	x := new(big.Int).Add(floorRoot(new(big.Int).Rsh(n, shift*uint(k)), k), one)
	x.Lsh(x, shift)
	for less := big.NewInt(int64(k - 1)); ; {
		next := new(big.Int).Quo(n, new(big.Int).Exp(x, less, nil))
		next.Quo(next.Add(next, product(x, less)), big.NewInt(int64(k)))
		if next.Cmp(x) >= 0 {
			return x
		}
		x = next
	}
}
