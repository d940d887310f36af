package factor_test

import (
	"context"
	"fmt"
	"log"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/factor"
)

func ExampleOf() {
	ctx := context.Background()
	p, _, err := poly.Parse(ctx, "x^2 - x^3 - 4/27")
	if err != nil {
		log.Fatal(err)
	}
	content, factors, err := factor.Of(ctx, p)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(content)
	for _, f := range factors {
		fmt.Printf("(%s)^%d\n", f.Poly, f.Multiplicity)
	}
	// Output:
	// -1/27
	// (3x - 2)^2
	// (3x + 1)^1
}
