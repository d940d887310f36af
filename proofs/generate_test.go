package proofs_test

import (
	"math/rand"
	"regexp"
	"strconv"
	"strings"
)

// laws are true for any formulas A, B and C, small numbers P and Q, and
// integers M and N that meet the assumptions after the semicolons.
var laws = []string{
	"(A + B)^2 = A^2 + 2 A B + B^2",
	"(A - B)(A^2 + A B + B^2) = A^3 - B^3",
	"A/B + C/P = (A P + B C)/(B P)",
	"1/(1/A + 1/B) = A B/(A + B)",
	"sqrt(A^2) = abs(A)",
	"sqrt(A^2 B) = abs(A) sqrt(B)",
	"sqrt(A^2) = A; A >= 0",
	"sqrt(A) sqrt(B) = sqrt(A B)",
	"sqrt(A/B) = sqrt(abs(A))/sqrt(abs(B))",
	"cbrt(A^3 B) = A cbrt(B)",
	"sqrt(P + Q + 2 sqrt(P Q)) = sqrt(P) + sqrt(Q)",
	"sqrt(P + Q - 2 sqrt(P Q)) = abs(sqrt(P) - sqrt(Q))",
	"(A^2)^(1/4) = sqrt(abs(A))",
	"A^M A^N = A^(M + N)",
	"(A B)^N = A^N B^N",
	"(A^M)^N = A^(M N)",
	"A^(N + 1) = A A^N",
	"(-A)^N = (-1)^N A^N",
	"(-1)^(2 N + 1) = -1",
	"0^N = 0; N >= 1",
	"A^0 = 1",
	"A^(2 N) >= 0",
	"(P^2)^(N/2) = P^N",
	"sum(k, M, N, A) = (N - M + 1) A; M <= N + 1",
	"sum(k, M, N, A k) = 0; N < M",
	"2 sum(k, 1, N, k) = N(N + 1); N >= -1",
	"(A - 1) sum(k, 0, N, A^k) = A^(N + 1) - 1; N >= 0",
	"sum(k, 1, N, A^k) = N; A = 1; N >= 0",
	"(A - B) sum(k, 0, N, A^k B^(N - k)) = A^(N + 1) - B^(N + 1); N >= 0",
	"sum(k, 1, N, 1/((k + P)(k + P + 1))) = 1/(P + 1) - 1/(N + P + 1); N >= 0",
	"sum(k, M, N, (A + k)^2) >= 0",
	"A^2 + B^2 >= 2 A B",
	"A^2 + P > 0",
	"A + 1/A >= 2; A > 0",
	"abs(A + B) <= abs(A) + abs(B)",
	"A C < B C; A < B; C > 0",
	"sqrt(A) <= (A + 1)/2",
	"A^2 = B^2; A = B",
	"B = C; A B = A C; A != 0",
	"(P + 1)^N >= 1 + P N; N >= 0",
	"A = B; A > 0; A < 0",
}

func pick(r *rand.Rand, options ...string) string { return options[r.Intn(len(options))] }

func formula(r *rand.Rand, depth int) string {
	if depth == 0 || r.Intn(3) == 0 {
		return pick(r, "x", "x", "y", "x - 1", "x + y", "-x", "0", "1", "2", "-1", "1/2", "n", "sqrt(2)")
	}
	shape := pick(r, "A + B", "A - B", "A B", "A B", "A/B", "A^2", "sqrt(A)", "cbrt(A)", "abs(A)", "A^n")
	return strings.NewReplacer("A", "("+formula(r, depth-1)+")", "B", "("+formula(r, depth-1)+")").Replace(shape)
}

// instance fills in the letters of a law.
func instance(r *rand.Rand, law string) string {
	integer := func() string { return pick(r, "n", "n", "m", "n - 1", "n + m", "2n", "0", "1", "3") }
	number := func() string { return strconv.Itoa(1 + r.Intn(8)) }
	depth := 1
	if strings.Contains(law, "^k") { // a false sum of compound powers takes seconds to give up on
		depth = 0
	}
	values := []string{"A", formula(r, depth), "B", formula(r, depth), "C", formula(r, 1), "M", integer(), "N", integer(), "P", number(), "Q", number()}
	for i := 1; i < len(values); i += 2 {
		values[i] = "(" + values[i] + ")"
	}
	return strings.NewReplacer(values...).Replace(law)
}

var slips = map[string][]string{
	"+": {"-"}, "-": {"+"}, "abs": {""}, "sqrt": {"cbrt"}, "cbrt": {"sqrt"},
	"=": {"<", ">="}, ">=": {">", "<=", "="}, "<=": {"<", ">="}, ">": {">=", "!="}, "<": {"<=", ">"}, "!=": {">="},
	"0": {"1", "(-1)"}, "1": {"0", "2"}, "2": {"1", "3"}, "3": {"2"}, "A": {"B"}, "N": {"M"},
}

var slippery = regexp.MustCompile(`abs|sqrt|cbrt|[<>!]?=|[-+<>0-3AN]`)

// mutate makes one slip in a law, or drops its last assumption.
func mutate(r *rand.Rand, law string) string {
	if i := strings.LastIndex(law, ";"); i >= 0 && r.Intn(3) == 0 {
		return law[:i]
	}
	places := slippery.FindAllStringIndex(law, -1)
	at := places[r.Intn(len(places))]
	return law[:at[0]] + pick(r, slips[law[at[0]:at[1]]]...) + law[at[1]:]
}

// arbitrary returns a claim that follows no law. A few are true by chance.
func arbitrary(r *rand.Rand) string {
	relation := func(depth int) string {
		return formula(r, depth) + pick(r, " = ", " != ", " < ", " <= ", " >= ") + formula(r, depth/2)
	}
	claim := relation(2)
	for range r.Intn(3) {
		claim += "; " + relation(0)
	}
	return claim
}
