package paper

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/cases"
)

// lowestDegree is where the paper's n starts.
const lowestDegree = 2

// A degreeSet is values of n, in rising order. If it is endless, it goes on as
// it ends: with every n, or every second one.
type degreeSet struct {
	values  []int
	endless bool
}

// admitted returns the degrees that meet conditions on n alone. Past the roots
// of those that are polynomial, only parity can matter. It reports false if a
// condition is of another kind, or reaches too far to list.
func admitted(ctx context.Context, conditions []expr.Relation) (degreeSet, bool) {
	cuts, err := changes(ctx, slices.DeleteFunc(slices.Clone(conditions), cases.IsParity))
	last := float64(lowestDegree)
	for _, cut := range cuts {
		last = max(last, math.Ceil(cut.Float64()))
	}
	if err != nil || last > MaxN {
		return degreeSet{}, false
	}
	var set degreeSet
	for n := lowestDegree; n <= int(last)+4; n++ { // two of each parity past the last cut
		if open, hold := settle(ctx, at(n, conditions)); hold && open == nil {
			set.values, set.endless = append(set.values, n), n > int(last)
		}
	}
	return set, true
}

// step returns the distance between neighbours if it is always 1 or always 2,
// and otherwise 0.
func (s degreeSet) step() int {
	if len(s.values) < 2 {
		return 0
	}
	step := s.values[1] - s.values[0]
	for i, n := range s.values {
		if step > 2 || n != s.values[0]+i*step {
			return 0
		}
	}
	return step
}

// join returns the union of s and t, if they are the odd and the even half of one run.
func (s degreeSet) join(t degreeSet) (degreeSet, bool) {
	if s.step() != 2 || t.step() != 2 || s.endless != t.endless {
		return degreeSet{}, false
	}
	both := degreeSet{slices.Sorted(slices.Values(slices.Concat(s.values, t.values))), s.endless}
	if s.endless { // the two may have been listed to different lengths
		both.values = both.values[:2]
	}
	return both, both.step() == 1
}

func (s degreeSet) String() string {
	var listed []string
	for _, n := range s.values {
		listed = append(listed, strconv.Itoa(n))
	}
	var parity string
	if s.step() == 2 {
		parity = []string{"even ", "odd "}[s.values[0]%2]
	}
	switch {
	case len(s.values) == 0:
		return "no n"
	case s.step() == 0 && s.endless:
		return "n = " + strings.Join(listed, ", ") + ", …"
	case s.step() == 0:
		return "n = " + strings.Join(listed, ", ")
	case s.endless:
		return fmt.Sprintf("all %sn ≥ %d", parity, s.values[0])
	}
	return fmt.Sprintf("%sn = %d…%d", parity, s.values[0], s.values[len(s.values)-1])
}
