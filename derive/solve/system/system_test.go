package system_test

import (
	"cmp"
	"fmt"
	"math/big"
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/derive/solve/system"
	"github.com/tusi/tusi/poly/exact"
)

// solutions writes each point with its closed forms, or else its decimals.
func solutions(t *testing.T, text string) (s system.Solution, points []string) {
	t.Helper()
	s, err := system.Solve(t.Context(), derivetest.Statement(t, text), 4)
	require.NoError(t, err, text)
	for _, p := range s.Solutions {
		var values []string
		for _, name := range s.Unknowns {
			values = append(values, cmp.Or(p[name].Exact, p[name].Decimal))
		}
		points = append(points, strings.Join(values, ", "))
	}
	_, err = s.Steps(t.Context())
	require.NoError(t, err, text)
	return s, points
}

func TestSystems(t *testing.T) {
	for text, want := range map[string]string{
		"x + y = 3, x - y = 1":                  "2, 1",
		"x + y = 3, 2x + 2y = 6":                "3 - y, y",
		"x + y = 3, x + y = 4":                  "",
		"x = y = z = 1/2":                       "1/2, 1/2, 1/2",
		"x - x = 0, y = y":                      "x, y",
		"sqrt(2) x + y = 3, x - sqrt(2) y = 0":  "sqrt(2), 1",
		"sqrt(8) x + 2y = 2, sqrt(2) x + y = 1": "-sqrt(2)(y - 1)/2, y",
		"(cbrt(2 + sqrt(5)) + cbrt(2 - sqrt(5)) - 1)x + y = 1, x + y = 2": "1, 1", // a hidden 0
		"x^2 + y^2 = 13, x^2 - y^2 = 5, x y > 0":                          "-3, -2; 3, 2",
		"x^2 + y^2 = 25, (x - 4)^2 + y^2 = 9":                             "4, -3; 4, 3",
		"x^2 + y^2 = 25, x + y = 7":                                       "3, 4; 4, 3",
		"x^2 + y^2 = 25, x + y = 7, x < y":                                "3, 4",
		"x^2 + y^2 = 2, x + y = 2":                                        "1, 1",
		"x^2 + y^2 = 1, x + y = 2":                                        "",
		"x^2 = 0, y^2 = 0":                                                "0, 0",
		"x^2 = 2, y^2 = 2, x y > 0":                                       "-sqrt(2), -sqrt(2); sqrt(2), sqrt(2)",
		"x^2 + y^2 = -1, z = 1":                                           "",
		"x/y = 2, x^2 = 4y":                                               "2, 1",
		"(x^2 - y^2)/(x - y) = 2, (x - y) y = 0":                          "2, 0",
		"sqrt(x) + y = 7, x + sqrt(y) = 11":                               "9, 4",
		"|x| + y = 3, x = 2y":                                             "-6, -3; 2, 1",
		"x = ±1, y = 2x":                                                  "-1, -2; 1, 2",
		"(x = 1 or x^2 = 1), y = x":                                       "-1, -1; 1, 1",
		"x^2 + y^2 = 1, y = x^3 - x + 1/3":                                "-0.7500, 0.6615; 0.9641, 0.2654",
		"x + y + z = 6, x y + y z + z x = 11, x y z = 6, x < y < z":       "1, 2, 3",
	} {
		_, points := solutions(t, text)
		assert.Equal(t, want, strings.Join(points, "; "), text)
	}
}

func TestWhatIsUndecided(t *testing.T) {
	for text, want := range map[string]string{
		"x^2 + y^2 = 1, 2x^2 + 2y^2 = 2": "infinitely many",
		"x + y = 1, x > 0":               "infinitely many",
		"2^x = y, y = 8":                 "not algebraic",
		"x^20 = 2, y^20 = 3":             "over 256",
	} {
		_, err := system.Solve(t.Context(), derivetest.Statement(t, text), 4)
		require.ErrorAs(t, err, new(solve.UndecidedError), text)
		assert.ErrorContains(t, err, want)
	}
}

// A triangular system has known solutions. Its equations are then mixed, and its unknowns too.
func TestPlantedSolutionsComeBackAndNoOthers(t *testing.T) {
	r := rand.New(rand.NewSource(21))
	for range derivetest.Rounds(60) {
		k, m := r.Intn(5)-2, r.Intn(5)-2
		u, v := fmt.Sprintf("(x + (%d)y)", k), fmt.Sprintf("(y + (%d)z)", m)
		first, second := "1", "1"
		us, offsets := map[int]bool{}, map[int]bool{}
		for range 1 + r.Intn(3) {
			root := r.Intn(5) - 2
			first, us[root] = first+fmt.Sprintf("*(%s - (%d))", u, root), true
		}
		if r.Intn(3) == 0 {
			first += fmt.Sprintf("*(%s^2 + 1)", u)
		}
		for range 1 + r.Intn(2) {
			offset := r.Intn(3)
			second, offsets[offset] = second+fmt.Sprintf("*(%s - %s - %d)", v, u, offset), true
		}
		third := fmt.Sprintf("(z - %s %s)", u, v)
		var want []string
		for a := range us {
			for offset := range offsets {
				z := a * (a + offset)
				y := a + offset - m*z
				want = append(want, fmt.Sprintf("%d, %d, %d", a-k*y, y, z))
			}
		}
		mixes := []string{"%[1]s + x*%[2]s = 0, %[2]s - 2*%[3]s = 0, %[3]s = 0", "%[1]s = %[3]s, %[2]s + %[1]s = 0, %[3]s + %[2]s = 2*%[1]s"}
		text := fmt.Sprintf(mixes[r.Intn(2)], first, second, third)
		_, got := solutions(t, text)
		require.ElementsMatch(t, want, got, text)
	}
}

// A planted point solves each equation. The rank is known, as the first equations are triangular.
func TestLinearSystemsOfKnownRank(t *testing.T) {
	r := rand.New(rand.NewSource(22))
	for range derivetest.Rounds(100) {
		n := 2 + r.Intn(4)
		rank, planted := 1+r.Intn(n), r.Perm(n)
		rows := make([][]int, rank+1+r.Intn(2))
		for i := range rows {
			if rows[i] = make([]int, n); i < rank {
				rows[i][i] = 1 + r.Intn(3)
				for j := i + 1; j < n; j++ {
					rows[i][j] = r.Intn(7) - 3
				}
			}
			for _, before := range rows[:i] {
				times := r.Intn(5) - 2
				for j := range n {
					rows[i][j] += times * before[j]
				}
			}
		}
		broken := r.Intn(4) == 0
		var equations []string
		for i, row := range rows {
			left, right := "0", 0
			for j, c := range row {
				left, right = left+fmt.Sprintf(" + (%d)x_%d", c, j), right+c*planted[j]
			}
			if broken && i == len(rows)-1 {
				right++
			}
			equations = append(equations, fmt.Sprint(left, " = ", right))
		}
		r.Shuffle(len(equations), func(i, j int) { equations[i], equations[j] = equations[j], equations[i] })
		text := strings.Join(equations, ", ")
		s, points := solutions(t, text)
		if broken {
			require.Empty(t, points, text)
			continue
		}
		require.Len(t, s.Free, n-rank, text)
		at := exact.Point{}
		for j, value := range planted {
			at[fmt.Sprint("x_", j)] = exact.FromRat(big.NewRat(int64(value), 1))
		}
		for name, value := range s.Solutions[0] {
			require.True(t, derivetest.Holds(t, derivetest.Statement(t, name+" = "+value.Exact), at), text)
		}
	}
}
