package derive_test

import (
	"context"
	"fmt"
	"os"
	"slices"

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/derive/render"
)

func ExampleBuilder() {
	b := derive.NewBuilder(context.Background(), "Completing the square")
	b.Let("f(x) = x^2 - 4x + 7")
	b.Say("The least value is $!f(2) = 3$, because")
	b.Step("f(x) = (x - 2)^2 + 3 >= 3")
	d, err := b.Done()
	if err == nil {
		err = render.Write(os.Stdout, d, render.Options{})
	}
	if err != nil {
		fmt.Println(err)
	}
	// Output:
	// Completing the square
	// ═════════════════════
	//
	//     f(x) = x² − 4x + 7   [definition]
	//
	// The least value is f(2) = 3, because
	//
	//     f(x) = (x − 2)² + 3   ✓
	//          ≥ 3              ✓
	//
	// Each line marked ✓ was checked by tusi in exact arithmetic.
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
