package closed

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// smallPrimes are those below 1000. Finding every repeated factor is as hard
// as factoring, so a radicand may keep the power of a larger prime.
var smallPrimes = func() (primes []uint64) {
next:
	for n := uint64(2); n < 1000; n++ {
		for _, p := range primes {
			if n%p == 0 {
				continue next
			}
		}
		primes = append(primes, n)
	}
	return primes
}()

// extract splits n ≥ 0 into outside^k·inside. Inside is 1 whenever n is a k-th
// power, and is free of k-th powers whenever n is below 1000^(k+1).
func extract(n *big.Int, k int) (outside, inside *big.Int) {
	if n.Sign() == 0 {
		return zero, one
	}
	outside, inside = newInt().Set(one), newInt().Set(one)
	rest := newInt().Set(n)
	var prime, scratch big.Int
	for _, p := range smallPrimes {
		if rest.IsUint64() && p*p > rest.Uint64() {
			return outside, inside.Mul(inside, rest)
		}
		var r uint
		for _, word := range slices.Backward(rest.Bits()) {
			r = bits.Rem(r, uint(word), uint(p))
		}
		if r == 0 {
			times := remove(rest, prime.SetUint64(p))
			outside.Mul(outside, scratch.Exp(&prime, big.NewInt(int64(times/k)), nil))
			inside.Mul(inside, scratch.Exp(&prime, big.NewInt(int64(times%k)), nil))
		}
	}
	if root := floorRoot(rest, k); scratch.Exp(root, big.NewInt(int64(k)), nil).Cmp(rest) == 0 {
		return outside.Mul(outside, root), inside
	}
	return outside, inside.Mul(inside, rest)
}

// remove divides n by d as often as it can, and says how often. Going through
// d² first keeps a high power from taking quadratic time.
func remove(n, d *big.Int) (times int) {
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
