package paper

const defineCardano = "r = cbrt(-q/2 + sqrt(q^2/4 + p^3/27)) + cbrt(-q/2 - sqrt(q^2/4 + p^3/27))"

// cardano returns the claims of section 4.
func cardano() []claim {
	return []claim{{
		id: "cardano-normal", where: "Thm 4", title: "Cardano's formula gives the one real root of $x^3 + x + q$",
		let:    []string{"s = sqrt(q^2/4 + 1/27)", "r = cbrt(-q/2 + s) + cbrt(-q/2 - s)"},
		checks: []check{is("r^3 + r + q = 0"), is("x^3 + x < y^3 + y if x < y")},
		gap: `The proof cancels $r$, which is $0$ when $q = 0$, and it finds what $s$ must be rather than showing that this $s$ works.
			Here the formula is put back into the equation, for every $q$.`,
	}, {
		id: "cardano-positive", where: "Cor. 2", title: "Cardano's formula gives the one real root for every $p > 0$",
		let:    []string{defineReduced, defineCardano},
		checks: []check{is("g(r) = 0 if p > 0"), reducedRises},
	}, {
		id: "cardano-negative", where: "Thm 5", title: "For $p < 0$ the root is alone exactly when $Delta < 0$, and the formula gives it",
		let:    []string{defineReduced, defineDiscriminant, defineCardano},
		checks: []check{is("g(r) = 0 if p < 0 and Delta < 0"), is("Delta = b^6/27 - q^2/4 if p = -b^2"), negativeCounts},
		gap:    "The proof scales $x$ by $sqrt(p)$, which is not real for $p < 0$. The factor has to be $sqrt(-p)$.",
	}, {
		id: "cardano-classical", where: "§4, remark", title: "Putting $x = u + v$ leads to a quadratic for $u^3$ and $v^3$",
		checks: []check{
			is("(u + v)^3 + p(u + v) + q = u^3 + v^3 + (u + v)(3u v + p) + q"),
			is("(z - u^3)(z - v^3) = z^2 + q z - p^3/27 if 3u v + p = 0 and u^3 + v^3 = -q"),
		},
	}, {
		id: "cardano-bound", where: "§4, remark", title: "For $q < 0$ the root of $x^3 + x + q$ is below $cbrt(-q)$",
		checks: []check{is("x < cbrt(-q) if x^3 + x + q = 0 and q < 0")},
	}}
}
