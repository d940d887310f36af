package roots_test

import (
	"context"
	"encoding/json"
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

func ExampleRoot_String() {
	found, _ := roots.Find(context.Background(), poly.Ints(1, 0, -2, 0, 0))
	object, _ := json.Marshal(found[1:])
	fmt.Println(found)
	fmt.Println(string(object))
	// Output:
	// [≈-1.41421356237310 0 (multiplicity 2) ≈1.41421356237310]
	// [{"decimal":"0","exact":"0","Multiplicity":2},{"decimal":"1.41421356237310","Multiplicity":1}]
}
