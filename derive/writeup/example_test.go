package writeup_test

import (
	"context"
	"fmt"
	"os"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
)

func ExampleBuilder() {
	b := writeup.NewBuilder(context.Background(), "Completing the square")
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
