package poly_test

import (
	"fmt"
	"math/big"

	"github.com/tusi/tusi/poly"
)

func ExamplePoly_Ruffini() {
	p := poly.New(big.NewRat(-1, 1), big.NewRat(1, 1), nil, big.NewRat(-4, 27))
	d := p.Ruffini(big.NewRat(2, 3))
	fmt.Println(d.Products())
	fmt.Println(d.Quotient().Coeffs(), d.Remainder())
	// Output:
	// [-2/3 2/9 4/27]
	// [-1/1 1/3 2/9] 0/1
}

// Dividing 27x³ - 27x² + 4 by x - 2/3: coefficient k goes in times 3^k.
func ExampleDivider() {
	d := poly.NewDivider(big.NewRat(2, 3))
	for _, scaled := range []int64{27, -27 * 3, 0, 4 * 27} {
		fmt.Println(d.Next(big.NewInt(scaled)))
	}
	// Output:
	// 27
	// -27
	// -54
	// 0
}
