package expr_test

import (
	"errors"
	"fmt"

	"github.com/tusi/tusi/poly/expr"
)

func ExampleParse() {
	e, _ := expr.Parse("alpha^2 - 4/27")
	fmt.Println(e.Format(expr.Unicode))
	fmt.Println(e.Format(expr.LaTeX))
	// Output:
	// α² − 4/27
	// \alpha^2 - \frac{4}{27}
}

func ExampleError_Caret() {
	_, err := expr.Parse("x + b/2a")
	var fault *expr.Error
	if errors.As(err, &fault) {
		fmt.Println(fault)
		fmt.Println(fault.Caret())
	}
	// Output:
	// column 6: b/2a is ambiguous: write b/(2a) or (b/2)a
	// x + b/2a
	//      ^
}

func ExampleReader_Define() {
	r, _ := expr.Reader{}.Define("f(t) = t^2 - t")
	e, _ := r.Parse("f(x + 1)")
	fmt.Println(e, "=", e.Unfold())
	// Output: f(x + 1) = (x + 1)^2 - (x + 1)
}
