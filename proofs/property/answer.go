package property

import (
	"fmt"
	"math"
	"slices"

	"github.com/tusi/tusi/poly/roots"
)

// An answer is the roots that a floating-point solver gave, with the relative error that it is allowed.
type answer struct {
	values    []float64
	tolerance float64
}

func checkTolerance(tolerance float64) error {
	if math.IsNaN(tolerance) || math.IsInf(tolerance, 0) || tolerance < 0 {
		return fmt.Errorf("the tolerance must be a finite number that is not negative, not %v", tolerance)
	}
	return nil
}

// isNear reports whether x may stand for r. No relative error fits 0, which gets an absolute one.
func (a answer) isNear(x, r float64) bool {
	return math.Abs(x-r) <= a.tolerance*math.Abs(r) || r == 0 && math.Abs(x) <= a.tolerance
}

// compare returns the roots that have no value near them, and the values that are near no root.
func (a answer) compare(want []roots.Root) (lost []roots.Root, wrong []float64) {
	wrong = slices.Clone(a.values)
	for _, root := range want {
		r := root.Float64()
		isNear := func(x float64) bool { return a.isNear(x, r) }
		if wrong = slices.DeleteFunc(wrong, isNear); !slices.ContainsFunc(a.values, isNear) {
			lost = append(lost, root)
		}
	}
	if len(wrong) == 0 {
		wrong = nil
	}
	return lost, wrong
}
