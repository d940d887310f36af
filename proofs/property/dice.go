package property

// Every input is built from a list of rolls, each a number from 0 up, with 0
// the simplest choice. To shrink an input is to lower its rolls and build it
// again, so a planted double root stays double while its numbers get small.

import (
	"math/big"
	"math/rand"
	"slices"

	"github.com/leanovate/gopter"
)

// dice replays its rolls, and past their end draws new ones if it has a source.
type dice struct {
	source *rand.Rand
	rolls  []int
	used   int
	notes  []string // the boundaries that the input was aimed at
}

// roll returns a number from 0 to sides − 1.
func (d *dice) roll(sides int) int {
	if d.used == len(d.rolls) {
		next := 0
		if d.source != nil {
			next = d.source.Intn(sides)
		}
		d.rolls = append(d.rolls, next)
	}
	d.used++
	return min(d.rolls[d.used-1], sides-1)
}

func (d *dice) note(label string) { d.notes = append(d.notes, label) }

// signed returns r or −r.
func (d *dice) signed(r *big.Rat) *big.Rat {
	if d.roll(2) == 1 {
		return neg(r)
	}
	return r
}

// positive returns a small positive rational, an integer more often than not.
func (d *dice) positive() *big.Rat {
	return big.NewRat(int64(1+d.roll(12)), int64(max(1, d.roll(16)-7)))
}

// rational returns a small rational of any sign.
func (d *dice) rational() *big.Rat {
	return d.signed(big.NewRat(int64(d.roll(13)), int64(max(1, d.roll(16)-7))))
}

// fraction returns a rational strictly between 0 and 1.
func (d *dice) fraction() *big.Rat {
	den := 2 + d.roll(40)
	return big.NewRat(int64(1+d.roll(den-1)), int64(den))
}

// tiny returns a power of two from 2^-4 down to 2^-100.
func (d *dice) tiny() *big.Rat { return pow(big.NewRat(1, 2), 4+d.roll(97)) }

// scale returns 1, or now and then a huge or a tiny power of two.
func (d *dice) scale() *big.Rat { return d.scaleUpTo(100) }

// scaleUpTo is like scale, with an exponent whose size is from 20 to below most.
func (d *dice) scaleUpTo(most int) *big.Rat {
	switch kind, size := d.roll(5), 20+d.roll(most-20); kind {
	case 3:
		d.note("huge scale")
		return pow(big.NewRat(2, 1), size)
	case 4:
		d.note("tiny scale")
		return pow(big.NewRat(1, 2), size)
	}
	return big.NewRat(1, 1)
}

// generator returns the gopter generator of what build makes from dice. It
// shrinks a value through the rolls that rollsOf recovers from it.
func generator[T any](build func(*dice) T, rollsOf func(T) []int) gopter.Gen {
	shrinker := func(value any) gopter.Shrink {
		candidates := lowered(rollsOf(value.(T)))
		return func() (any, bool) {
			if len(candidates) == 0 {
				return nil, false
			}
			next := build(&dice{rolls: candidates[0]})
			candidates = candidates[1:]
			return next, true
		}
	}
	return func(p *gopter.GenParameters) *gopter.GenResult {
		return gopter.NewGenResult(build(&dice{source: p.Rng}), shrinker)
	}
}

// lowered returns the lists that differ from rolls by one smaller roll.
func lowered(rolls []int) [][]int {
	var lists [][]int
	for i, roll := range rolls {
		smaller := []int{0, 1, 2, 3, roll / 2, 3 * roll / 4, roll - 2, roll - 1} // a step of 2 keeps the parity
		slices.Sort(smaller)
		for _, value := range slices.Compact(smaller) {
			if 0 <= value && value < roll {
				list := slices.Clone(rolls)
				list[i] = value
				lists = append(lists, list)
			}
		}
	}
	return lists
}

func neg(a *big.Rat) *big.Rat    { return new(big.Rat).Neg(a) }
func add(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }
func mul(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
func quo(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }

func pow(a *big.Rat, n int) *big.Rat {
	k := big.NewInt(int64(n))
	return new(big.Rat).SetFrac(new(big.Int).Exp(a.Num(), k, nil), new(big.Int).Exp(a.Denom(), k, nil))
}
