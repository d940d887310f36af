package search_test

import (
	"context"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/expr"
)

// claims runs check on each line of a file of claims.
func claims(t *testing.T, file string, check func(t *testing.T, err error)) {
	text, err := os.ReadFile("../../testdata/claims/" + file)
	require.NoError(t, err)
	for i, line := range strings.Split(string(text), "\n") {
		if line == "" || line[0] == '#' {
			continue
		}
		t.Run(fmt.Sprint("line ", i+1), func(t *testing.T) {
			relations, err := expr.ParseConditions(line)
			require.NoError(t, err)
			_, err = search.Prove(t.Context(), relations[0], relations[1:]...)
			if check(t, err); t.Failed() {
				t.Log(line)
			}
		})
	}
}

func TestProvesTrueClaims(t *testing.T) {
	claims(t, "true.txt", func(t *testing.T, err error) { assert.NoError(t, err) })
}

// No counterexample is sought here, so only the kernel stands in the way.
func TestProvesNoFalseClaim(t *testing.T) {
	claims(t, "false.txt", func(t *testing.T, err error) { assert.ErrorIs(t, err, search.ErrNoProof) })
}

func ExampleProve() {
	claim, _ := expr.ParseChain("1/x - 1/(x + 1) = 1/(x(x + 1))")
	fact, _ := search.Prove(context.Background(), claim[0])
	fmt.Println(fact.Relation())
	fmt.Println(fact.Conditions())
	// Output:
	// 1/x - 1/(x + 1) = 1/(x(x + 1))
	// [x != 0 x + 1 != 0]
}

func ExampleSimplify() {
	e, _ := expr.Parse("(x^3 - y^3)/(2x^2 - 2y^2)")
	fmt.Println(search.Simplify(context.Background(), e))
	// Output: (x^2 + xy + y^2)/(2(x + y)) <nil>
}
