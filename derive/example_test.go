package derive_test

import (
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive"
)

func ExampleSolve() {
	s, _ := derive.Solve(context.Background(), "x^3 = 2x + 1", 6)
	for _, root := range s.Roots {
		fmt.Println(root.Exact, root.Decimal)
	}
	// Output:
	// -1 -1
	// (1 - sqrt(5))/2 -0.618034
	// (1 + sqrt(5))/2 1.61803
}

func ExampleFactor() {
	f, _ := derive.Factor(context.Background(), "2x^6 - 2x^2")
	fmt.Println(f.Product)
	// Output: 2x^2(x - 1)(x + 1)(x^2 + 1)
}

func ExampleMaximum() {
	d, err := derive.Maximum(context.Background(), 4)
	if err != nil {
		fmt.Println(err)
	}
	for _, r := range d.Results {
		if r.List != nil {
			fmt.Println(r.Name, slices.Collect(r.List))
		} else {
			fmt.Println(r.Name, r.Value)
		}
	}
	// Output:
	// maximizer 3/4
	// maximum 27/256
	// U [1 -1/4 -3/16 -9/64]
	// V [1 1/2 3/16]
}
