package property

// Lowering the dice can end at a polynomial that is still hard to read. So a failure of
// a [Solver] is first sought among the smallest polynomials of all, and at last its
// coefficients are shortened one by one.

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// bulk measures how hard coefficients are to read: their digits, and how far they are from 1.
func bulk(coefficients []float64) (sum float64) {
	for _, c := range coefficients {
		if c != 0 {
			digits, _, _ := strings.Cut(strconv.FormatFloat(math.Abs(c), 'e', -1, 64), "e")
			sum += float64(len(digits)) + math.Abs(math.Log10(math.Abs(c)))
		}
	}
	return sum
}

// leastFirst sorts lists of coefficients by their bulk, and drops repeats.
func leastFirst(lists [][]float64) [][]float64 {
	slices.SortFunc(lists, func(a, b []float64) int { return cmp.Or(cmp.Compare(bulk(a), bulk(b)), slices.Compare(a, b)) })
	return slices.CompactFunc(lists, slices.Equal)
}

// smallest returns monic polynomials with small whole coefficients, or small whole roots.
func smallest(degree int) (all [][]float64) {
	for _, rest := range wholeLists(degree, 250, false) {
		all = append(all, append([]float64{1}, rest...))
	}
	for _, roots := range wholeLists(degree, 500, true) {
		c := []float64{1}
		for _, root := range roots {
			c = append(c, 0)
			for i := len(c) - 1; i > 0; i-- {
				c[i] -= root * c[i-1]
			}
		}
		all = append(all, c)
	}
	return leastFirst(all)
}

// wholeLists returns the first lists of whole numbers with some length, by the sum of their sizes.
func wholeLists(length, count int, sorted bool) (all [][]float64) {
	var extend func(list []float64, rest int)
	extend = func(list []float64, rest int) {
		if len(list) == length && rest == 0 {
			all = append(all, slices.Clone(list))
		}
		for n := -rest; n <= rest && len(list) < length && len(all) < count; n++ {
			if !sorted || len(list) == 0 || float64(n) >= list[len(list)-1] {
				extend(append(list, float64(n)), rest-max(n, -n))
			}
		}
	}
	for sum := 0; len(all) < count; sum++ {
		extend(nil, sum)
	}
	return all
}

// shortened returns what is less bulky than the coefficients, and has one of them dropped,
// rounded or moved by a power of ten; or has the roots so moved.
func shortened(coefficients []float64) (all [][]float64) {
	rounded := func(x float64, digits int) float64 {
		x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64)
		return x
	}
	for i, c := range coefficients {
		unit := math.Copysign(math.Pow10(int(math.Round(math.Log10(math.Abs(c))))), c)
		for _, other := range []float64{0, unit, rounded(c, 1), rounded(c, 2), rounded(c, 4), rounded(c*10, 15), rounded(c/10, 15)} {
			if c != 0 && (other != 0 || i > 0) {
				all = append(all, slices.Concat(coefficients[:i], []float64{other}, coefficients[i+1:]))
			}
		}
	}
	for _, power := range []int{-1, 1} {
		moved := make([]float64, len(coefficients))
		for i, c := range coefficients {
			moved[i] = rounded(c*math.Pow10(power*i), 15)
		}
		all = append(all, moved)
	}
	return leastFirst(slices.DeleteFunc(all, func(c []float64) bool { return bulk(c) >= bulk(coefficients) }))
}
