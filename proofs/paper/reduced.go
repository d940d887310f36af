package paper

import "github.com/tusi/tusi/proofs/internal/cases"

const (
	defineReduced      = "g(x) = x^3 + p x + q"
	defineDelta        = "delta = 1/2 + (3 sqrt(3) q)/(4 sqrt(-p^3))"
	defineDiscriminant = "Delta = -(q^2/4 + p^3/27)"

	toPositiveForm = "g(beta sqrt(p)) = p sqrt(p) (beta^3 + beta) + q if p > 0"
	toTusiForm     = "g(alpha sqrt(-3p) - sqrt(-p/3)) = 3 sqrt(3) sqrt(-p^3) (alpha^3 - alpha^2 + (4/27) delta) if p < 0"
)

// reducedRises leaves no room for a second root when p ≥ 0.
var reducedRises = is("g(x) < g(y) if p >= 0 and x < y").via("(x - y)^2 + 3(x + y)^2 > 0")

// negativeCounts counts the roots for p < 0, which is −b² for some b > 0.
var negativeCounts = table{equation: "x^3 - b^2 x + q = 0", parameter: "q", weight: 3, clauses: []cases.Clause{
	when("b^6/27 - q^2/4 > 0", anywhere, anywhere, anywhere),
	when("b^6/27 - q^2/4 = 0", anywhere, anywhere),
	when("b^6/27 - q^2/4 < 0", anywhere),
}}

// reducedForms returns the claims of section 3.
func reducedForms() []claim {
	return []claim{{
		id: "normal-form", where: "Prop. 3", title: "Scaling makes $p$ equal to $1$ or $-1$, and cannot change its sign",
		let: []string{defineReduced},
		checks: []check{
			is(toPositiveForm),
			is("g(beta sqrt(-p)) = -p sqrt(-p) (beta^3 - beta) + q if p < 0"),
			is("g(s x + t)/s^3 = x^3 + ((3t)/s) x^2 + ((3t^2 + p)/s^2) x + g(t)/s^3 if s != 0"),
		},
	}, {
		id: "tusi-form", where: "Thm 3", title: "A reduced form with $p < 0$ has a Tusi form",
		let: []string{defineReduced, defineDelta},
		checks: []check{
			is("g(x - t) = x^3 - 3t x^2 + (3t^2 + p) x - t^3 - p t + q"),
			is("g(x - sqrt(-p/3)) = x^3 - sqrt(-3p) x^2 + (2 sqrt(-p^3))/(3 sqrt(3)) + q if p < 0"),
			is("g(alpha sqrt(-3p) - sqrt(-p/3)) = 3 sqrt(3) sqrt(-p^3) (alpha^3 - alpha^2) + (2 sqrt(-p^3))/(3 sqrt(3)) + q if p < 0"),
			is(toTusiForm),
		},
	}, {
		id: "tusi-form-converse", where: "Thm 3", title: "A Tusi form has a reduced form with $p = -1/3$",
		checks: []check{is("(x + 1/3)^3 - (x + 1/3)^2 + (4/27) delta = x^3 - x/3 + (4 delta - 2)/27")},
	}, {
		id: "discriminant", where: "Cor. 1", title: "There are three distinct real roots exactly when $Delta > 0$",
		let: []string{defineReduced, defineDelta, defineDiscriminant},
		checks: []check{
			is("Delta = -((4p^3)/27) delta (1 - delta) if p < 0"),
			is("Delta <= 0 if p >= 0"), reducedRises,
			is("Delta = b^6/27 - q^2/4 if p = -b^2"), negativeCounts,
		},
	}, {
		id: "erratum-shift-sign", where: "Prop. 3, proof", title: "Putting $x - t$ for $x$ makes the coefficient of $x^2$ equal to $3t + b$ (below, $C$ gives that coefficient for each shift)",
		let:    []string{"f(x) = x^3 + b x^2 + c x + d", "C(t) = (f(t + 1) + f(t - 1))/2 - f(t)"},
		checks: []check{is("C(-t) = 3t + b")},
		correction: &claim{
			title:  "Putting $x + t$ for $x$ does",
			checks: []check{is("f(x + t) = x^3 + C(t) x^2 + (3t^2 + 2b t + c) x + f(t)"), is("C(t) = 3t + b")},
		},
	}}
}
