package property_test

import (
	"context"
	"fmt"
	"math"

	"github.com/tusi/tusi/proofs/property"
)

// Cardano's formula, copied from a book, gives one root at most.
func ExampleFloatSolver() {
	cardano := func(a, b, c, d float64) []float64 {
		p := (3*a*c - b*b) / (3 * a * a)
		q := (2*b*b*b - 9*a*b*c + 27*a*a*d) / (27 * a * a * a)
		s := math.Sqrt(q*q/4 + p*p*p/27)
		return []float64{math.Cbrt(-q/2+s) + math.Cbrt(-q/2-s) - b/(3*a)}
	}
	report, _ := property.FloatSolver(cardano, 1e-6).Run(context.Background(), 200, 1)
	fmt.Println(report.Failure)
	// Output: x^3 - 2x^2 = 0: it returns [2] and misses the root 0
}

// This classifier forgets that two roots can meet.
func ExampleClassifier() {
	count := func(a, b, c, d float64) int {
		if 18*a*b*c*d-4*b*b*b*d+b*b*c*c-4*a*c*c*c-27*a*a*d*d > 0 {
			return 3
		}
		return 1
	}
	report, _ := property.Classifier(count).Run(context.Background(), 200, 1)
	fmt.Println(report.Failure)
	// Output: x^3 - 2x^2 = 0: it reports 1 real root, but there are 2
}
