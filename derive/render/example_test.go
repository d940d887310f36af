package render_test

import (
	"context"
	"fmt"
	"os"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
)

func ExampleWrite() {
	b := writeup.NewBuilder(context.Background(), "A difference of squares")
	b.Say("For all $a$ and $b$,")
	b.Step("a^2 - b^2 = (a - b)(a + b)")
	d, err := b.Done()
	if err == nil {
		err = render.Write(os.Stdout, d, render.Options{Format: render.Markdown})
	}
	if err != nil {
		fmt.Println(err)
	}
	// Output:
	// # A difference of squares
	//
	// For all $a$ and $b$,
	//
	// $$
	// \begin{aligned}
	// a^2 - b^2 &= (a - b)(a + b) && \checkmark
	// \end{aligned}
	// $$
	//
	// Each line marked ✓ was checked by tusi in exact arithmetic.
}
