package paper

import "github.com/tusi/tusi/proofs/internal/cases"

const (
	definePhiN = "phi_n(alpha) = alpha^(n-1) - alpha^n"
	defineA    = "a = (n-1)/n"
	defineM    = "M = (n-1)^(n-1)/n^n"
	defineU    = "U_n(alpha) = alpha^(n-1) - sum(i, 2, n, ((n-1)^(i-2)/n^(i-1)) alpha^(n-i))"
	defineV    = "V_n(alpha) = sum(k, 0, n-2, (((n-1-k)(n-1)^(k-1))/n^k) alpha^(n-2-k))"

	generalEquation = "phi_n(x) = delta M"

	// The kernel's table for degree n takes memory like n².
	tablesUpTo = 2000
	// Past this, a formula with Uₙ or Vₙ multiplied out is slow to decide.
	expandedUpTo = 30
)

// fall is how far φₙ falls from t to rt, in a form that shows its sign.
const fall = "phi_n(t) - phi_n(r t) = a^2 (t/a)^(n-1) (r - 1)^2 V_n(a r) + t^(n-1) (a - t)(1 - r^n)"

// general returns the claims of section 7.
func general() []claim {
	hump := []string{definePhiN, defineA, defineM}
	quotients := []string{definePhiN, defineA, defineM, defineU, defineV}
	return []claim{{
		id: "general-signs", where: "Lemma 2", title: "The signs of $phi_n$, and its growth at both ends",
		let: hump[:1],
		checks: []check{
			is("phi_n(alpha) > 0 if n odd and n >= 2 and alpha < 0"),
			is("phi_n(alpha) < 0 if n even and n >= 2 and alpha < 0"),
			is("phi_n(0) = 0 if n >= 2"), is("phi_n(1) = 0 if n >= 2"),
			is("phi_n(alpha) > 0 if n >= 2 and 0 < alpha < 1"),
			is("phi_n(alpha) <= 1 - alpha < 0 if n >= 2 and alpha > 1"),
			is("abs(phi_n(-t)) > t if n >= 2 and t >= 1"),
		},
	}, {
		id: "u-factor", where: "Lemma 3", title: "Dividing $phi_n - M$ by $a - alpha$ leaves $U_n$",
		let:    quotients[:4],
		checks: []check{is("phi_n(alpha) - M = (a - alpha) U_n(alpha) if n >= 2")},
		eachN:  []check{divides("phi_n(alpha) - M = (a - alpha) U_n(alpha)")},
	}, {
		id: "v-factor", where: "Lemma 3", title: "Dividing $U_n$ by $alpha - a$ leaves $V_n$, whose coefficients are positive",
		let: []string{defineA, defineU, defineV},
		checks: []check{
			is("U_n(a) = 0 if n >= 2"),
			is("U_n(alpha) = (alpha - a) V_n(alpha) if n >= 2"),
			is("((n-1-k)(n-1)^(k-1))/n^k > 0 if 0 <= k <= n - 2"),
		},
		eachN: []check{
			divides("U_n(alpha) = (alpha - a) V_n(alpha)"),
			is("((n-1-k)(n-1)^(k-1))/n^k > 0 if 0 <= k <= n - 2"),
		},
	}, {
		id: "general-maximum", where: "Lemma 3", title: "From $0$ on, $phi_n$ rises to $M$ at $a$ and then falls; left of $0$ it is monotone",
		let: []string{definePhiN, defineA, defineM, defineV},
		checks: []check{
			is("phi_n(a) = M if n >= 2"),
			is("phi_n(alpha) - M = -(alpha - a)^2 V_n(alpha) <= 0 if n >= 2 and alpha >= 0"),
			is(fall + " > 0 if n >= 2 and 0 < t <= a and 0 < r < 1"),
			is(fall + " > 0 if n >= 2 and t > 0 and t >= a and r > 1"),
			is("abs(phi_n(-r t)) > abs(phi_n(-t)) if n >= 2 and t > 0 and r > 1"),
		},
		eachN: []check{
			is("phi_n(alpha) < phi_n(beta) <= M if 0 <= alpha < beta <= a"),
			is("phi_n(alpha) > phi_n(beta) if a <= alpha < beta"),
			is("phi_n(alpha) < phi_n(beta) if n even and alpha < beta <= 0"),
			is("phi_n(alpha) > phi_n(beta) if n odd and alpha < beta <= 0"),
		},
		upTo: expandedUpTo,
		gap: `As in Lemma 1, the rise on $[0, a]$ is inferred from that of two factors, one of which is negative.
			Here it is proved by comparing the values at $t$ and $r t$.`,
	}, {
		id: "general-reflection", where: "Thm 7", title: "For odd $n$, the value at $-a$ is $2n - 1$ times the maximum",
		let:    hump,
		checks: []check{is("phi_n(-a) = (2n - 1) M if n odd and n >= 2")},
	}, {
		id: "general-theorem", where: "Thm 7", title: "The nine root counts, and every interval but the last",
		let: hump, upTo: tablesUpTo,
		eachN: []check{table{equation: generalEquation, parameter: "delta", clauses: cases.General([]cases.Clause{when("n odd and delta > 1", "x < 0")})}},
	}, {
		id: "general-trend", where: "§7, Fig. 5", title: "As $n$ grows, the maximum sinks and the maximizer rises, staying $1/n$ short of $1$",
		let: []string{definePhiN, defineA, defineM, defineV, "b = n/(n + 1)"},
		checks: []check{
			is("1 - 1/n = a < b < 1 if n >= 2"),
			is("n^n/(n + 1)^(n + 1) < phi_n(b) = M - (b - a)^2 V_n(b) <= M if n >= 2"),
		},
	}, {
		id: "erratum-general-interval", where: "Thm 7", title: "For odd $n$ and $delta > 1$, the root is below $-a$",
		let: hump, upTo: tablesUpTo,
		eachN: []check{table{equation: generalEquation, parameter: "delta", domain: "n odd and delta > 1", clauses: cases.LastPrinted}},
		correction: &claim{
			title: "It is below the negative root of $delta = 1$, and below $-a$ exactly when $delta > 2n - 1$", upTo: tablesUpTo,
			eachN: []check{
				table{equation: generalEquation, parameter: "delta", domain: "n odd and delta > 1", clauses: cases.LastCorrected},
				is("x < y if n odd and x < 0 and y < 0 and phi_n(x) > phi_n(y)"),
			},
		},
	}, {
		id: "erratum-u-bound", where: "Lemma 3, proof", title: "For $alpha > a$, the quotient $U_n$ is at least $alpha^(n-1) - a^(n-1)$",
		let: []string{defineA, defineU}, upTo: expandedUpTo,
		eachN: []check{is("U_n(alpha) >= alpha^(n-1) - a^(n-1) if alpha > a")},
		correction: &claim{
			title: "It is at most that; it is still positive, as its factor $V_n$ shows", upTo: expandedUpTo,
			eachN: []check{is("0 < U_n(alpha) <= alpha^(n-1) - a^(n-1) if alpha > a")},
		},
	}, {
		id: "erratum-left-sign", where: "Lemma 3, proof", title: "For $0 <= alpha < a$, the difference $phi_n - M$ is positive",
		let:    []string{definePhiN, defineA, defineM, defineV},
		checks: []check{is("phi_n(alpha) - M > 0 if n >= 2 and 0 <= alpha < a")},
		correction: &claim{
			title:  "It is negative",
			checks: []check{is("phi_n(0) - M < 0 if n >= 2"), is("phi_n(alpha) - M = -(alpha - a)^2 V_n(alpha) < 0 if n >= 2 and 0 < alpha < a")},
		},
	}, {
		id: "erratum-v-increasing", where: "Lemma 3, proof", title: "The quotient $V_n$ rises strictly on $[0, infinity)$",
		let:    []string{defineV},
		checks: []check{is("V_n(alpha) < V_n(beta) if n >= 2 and 0 <= alpha < beta")},
		correction: &claim{
			title: "It does for $n >= 3$", upTo: expandedUpTo,
			eachN: []check{is("V_n(alpha) < V_n(beta) if n >= 3 and 0 <= alpha < beta")},
		},
	}, {
		id: "erratum-positive-roots", where: "§7, end", title: "If $delta$ is outside $[0, 1]$, there is no positive root",
		let:    []string{definePhiN, defineA, defineM, defineV},
		checks: []check{is("x <= 0 if n >= 2 and phi_n(x) = delta M and delta(1 - delta) < 0")},
		correction: &claim{
			title: "That is so for $delta > 1$; for $delta < 0$, the function falls through $delta M$ beyond $1$",
			checks: []check{
				is("phi_n(x) = M - (x - a)^2 V_n(x) < delta M if n >= 2 and x > 0 and delta > 1"),
				is("phi_n(x) <= 1 - x <= delta M < phi_n(1) if n >= 2 and delta < 0 and x > 1 and 1 - x <= delta M"),
			},
		},
	}}
}
