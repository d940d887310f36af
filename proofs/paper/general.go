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
		},
		everyN: []check{
			is("phi_n(alpha) < phi_n(beta) if n >= 2 and 0 <= alpha < beta <= a"),
			is("phi_n(alpha) > phi_n(beta) if n >= 2 and a <= alpha < beta"),
			is("phi_n(alpha) < phi_n(beta) if n even and n >= 2 and alpha < beta <= 0"),
			is("phi_n(alpha) > phi_n(beta) if n odd and n >= 2 and alpha < beta <= 0"),
		},
		upTo: expandedUpTo,
		gap: `As in Lemma 1, the rise on $[0, a]$ is inferred from that of two factors, one of which is negative.
			Here it is proved from Bernoulli's inequality, which bounds $beta^n - alpha^n$ by a multiple of $beta^(n-1) - alpha^(n-1)$.`,
	}, {
		id: "general-reflection", where: "Thm 7", title: "For odd $n$, the value at $-a$ is $2n - 1$ times the maximum",
		let:    hump,
		checks: []check{is("phi_n(-a) = (2n - 1) M if n odd and n >= 2")},
	}, {
		id: "general-theorem", where: "Thm 7", title: "The nine root counts, and every interval but the last",
		let: hump, upTo: tablesUpTo,
		everyN: []check{table{equation: generalEquation, parameter: "delta", domain: "n >= 2", clauses: cases.General([]cases.Clause{when("n odd and delta > 1", "x < 0")})}},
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
			everyN: []check{
				table{equation: generalEquation, parameter: "delta", domain: "n odd and n >= 2 and delta > 1", clauses: cases.LastCorrected},
				is("x < y if n odd and n >= 2 and delta > 1 and x < 0 and y < 0 and phi_n(x) = delta M and phi_n(y) = M").via("phi_n(x) > phi_n(y)"),
			},
		},
	}, {
		id: "erratum-u-bound", where: "Lemma 3, proof", title: "For $alpha > a$, the quotient $U_n$ is at least $alpha^(n-1) - a^(n-1)$",
		let: []string{defineA, defineU, defineV}, upTo: expandedUpTo,
		eachN: []check{is("U_n(alpha) >= alpha^(n-1) - a^(n-1) if alpha > a")},
		correction: &claim{
			title: "It is at most that; it is still positive, as its factor $V_n$ shows", upTo: expandedUpTo,
			everyN: []check{
				is("U_n(alpha) <= alpha^(n-1) - a^(n-1) + U_n(a) = alpha^(n-1) - a^(n-1) if n >= 2 and alpha > a"),
				is("U_n(alpha) = (alpha - a) V_n(alpha) > 0 if n >= 2 and alpha > a"),
			},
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
			everyN: []check{is("V_n(alpha) < V_n(beta) if n >= 3 and 0 <= alpha < beta")},
		},
	}, {
		id: "erratum-positive-roots", where: "§7, end", title: "If $delta$ is outside $[0, 1]$, there is no positive root",
		let:    hump,
		checks: []check{is("x <= 0 if n >= 2 and phi_n(x) = delta M and delta(1 - delta) < 0")},
		correction: &claim{
			title: "That is so for $delta > 1$; for $delta < 0$ there is exactly one, and it lies beyond $1$",
			checks: []check{table{equation: generalEquation, parameter: "delta", domain: "n >= 2 and delta(1 - delta) < 0", clauses: []cases.Clause{
				when("n even and delta < 0", "x < 0", "x > 1"), when("n odd and delta < 0", "x > 1"),
				when("n even and delta > 1"), when("n odd and delta > 1", "x < 0"),
			}}},
		},
	}}
}
