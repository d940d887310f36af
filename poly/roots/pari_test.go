package roots_test

import (
	"flag"
	"fmt"
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/internal/polytest"
	"github.com/tusi/tusi/poly/roots"
)

var (
	seed   = flag.Int64("seed", 1, "seed of the polynomials compared with PARI/GP")
	trials = flag.Int("trials", 2000, "number of polynomials compared with PARI/GP")
)

// showRoots prints each real root, exactly if it is rational and otherwise to
// 25 digits, with its multiplicity.
const showRoots = `
	localprec(250); my(f = factor(p), all = List());
	for(i = 1, #f~, my(g = f[i,1]);
		if(poldegree(g) == 1, listput(all, [-polcoef(g,0)/polcoef(g,1), f[i,2]]),
			foreach(polrootsreal(g), r, listput(all, [r, f[i,2]]))));
	foreach(vecsort(Vec(all), 1), r,
		if(type(r[1]) == "t_REAL",
			my(e = floor(log(abs(r[1]))/log(10)) - 24); print1("~", round(r[1]/10^e), "e", e),
			print1(r[1]));
		print1(":", r[2], " "));
	print()`

func TestAgreesWithPARI(t *testing.T) {
	polys := append(polytest.Hard(), polytest.Chebyshev(70), polytest.Mignotte(40, 1000),
		polytest.Wilkinson(45), polytest.Wilkinson(45).Add(poly.Ints(1)),
		polytest.Mignotte(41, 100).Shift(polytest.Rat("-7/3")))
	r := rand.New(rand.NewSource(*seed))
	for range *trials {
		polys = append(polys, polytest.Random(r))
	}
	for i, line := range polytest.GP(t, showRoots, polys) {
		p, want := polys[i], strings.Fields(line)
		found, err := roots.Find(t.Context(), p)
		require.NoError(t, err)
		require.Len(t, found, len(want), polytest.List(p))
		requireIsolated(t, p, found)
		for k, root := range found {
			value, multiplicity, _ := strings.Cut(want[k], ":")
			require.Equal(t, multiplicity, fmt.Sprint(root.Multiplicity), polytest.List(p))
			got, rational := root.Rat()
			digits, rounded := strings.CutPrefix(value, "~")
			require.Equal(t, !rounded, rational, polytest.List(p))
			if rounded {
				got = polytest.Rat(decimal(t, root.Real, 25))
			}
			require.Equal(t, polytest.Rat(digits).String(), got.String(), polytest.List(p))
		}
	}
}

// requireIsolated checks the bounds by exact evaluation.
func requireIsolated(t *testing.T, p poly.Poly, found []roots.Root) {
	t.Helper()
	for i, root := range found {
		lower, upper := root.Bounds()
		want := 1 - 2*(root.Multiplicity%2)
		if _, rational := root.Rat(); rational {
			want = 0
		}
		require.Equal(t, want, p.Eval(lower).Sign()*p.Eval(upper).Sign(), polytest.List(p))
		if i > 0 {
			_, before := found[i-1].Bounds()
			require.Negative(t, before.Cmp(lower), polytest.List(p))
		}
	}
}

func decimal(t testing.TB, x roots.Real, digits int) string {
	t.Helper()
	text, _, err := x.Decimal(t.Context(), digits)
	require.NoError(t, err)
	return text
}
