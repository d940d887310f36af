package roots_test

import (
	"context"
	"fmt"
	"log"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/roots"
)

func ExampleFind() {
	ctx := context.Background()
	found, err := roots.Find(ctx, poly.Ints(1, -2, -1, 4, -2)) // (x - 1)²(x² - 2)
	if err != nil {
		log.Fatal(err)
	}
	for _, root := range found {
		text, exact, err := root.Decimal(ctx, 20)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(text, exact, root.Multiplicity)
	}
	// Output:
	// -1.4142135623730950488 false 1
	// 1 true 2
	// 1.4142135623730950488 false 1
}
