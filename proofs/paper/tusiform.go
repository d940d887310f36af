package paper

import "github.com/tusi/tusi/proofs/internal/cases"

const (
	definePhi    = "phi(alpha) = alpha^2 - alpha^3"
	tusiEquation = "x^3 - x^2 + (4/27) delta = 0"
	anywhere     = cases.Anywhere
)

var when = cases.When

// tusiForm returns the claims of sections 1 and 2.
func tusiForm() []claim {
	return []claim{{
		id: "scaling", where: "§2", title: "Measuring $x$ in units of $b$ gives the Tusi form",
		checks: []check{is("b (alpha b)^2 - (alpha b)^3 = b^3 (alpha^2 - alpha^3)")},
	}, {
		id: "maximizer-factor", where: "Prop. 1", title: "Dividing at a symbolic point leaves $2/3$ as the maximizer",
		let: []string{definePhi, "q(alpha) = alpha^2 + (s - 1) alpha + s(s - 1)"},
		checks: []check{
			is("phi(alpha) - phi(s) = -(alpha - s) q(alpha)"),
			is("q(0) = s(s - 1)"), is("q(1) = s^2"), is("q(s) = s(3s - 2)"),
			is("s = 2/3 if q(s) = 0 and s != 0"),
		},
	}, {
		id: "cubic-factor", where: "Lemma 1", title: "The cubic's maximum is a double root",
		checks: []check{is("alpha^2 - alpha^3 - 4/27 = -(alpha - 2/3)^2 (alpha + 1/3)")},
	}, {
		id: "cubic-maximum", where: "Lemma 1", title: "On $[0, infinity)$ the cubic rises to $4/27$ at $2/3$, and then falls",
		let: []string{definePhi},
		checks: []check{
			is("phi(2/3) = 4/27"), is("phi(alpha) <= 4/27 if alpha >= 0"),
			is("phi(alpha) < phi(beta) if 0 <= alpha < beta <= 2/3"),
			is("phi(alpha) > phi(beta) if 2/3 <= alpha < beta"),
			is("phi(alpha) > -alpha if alpha <= -1"),
		},
		gap: `The proof infers that $phi$ rises on $[0, 2/3]$ because $-(alpha - 2/3)^2$ and $alpha + 1/3$ both do. The first is
			negative, so that does not follow for their product. Here the rise is proved by comparing the values at two points.`,
	}, {
		id: "tusi-theorem", where: "Thm 1", title: "The value of $delta$ decides how many roots there are, and where",
		checks: []check{table{equation: tusiEquation, parameter: "delta", clauses: cases.Tusi}},
	}, {
		id: "tusi-theorem-scaled", where: "Thm 2", title: "The same five cases hold for $x^3 - b x^2 + c$",
		checks: []check{table{equation: "x^3 - b x^2 + c = 0", parameter: "c", weight: 3, clauses: cases.Scaled}},
	}, {
		id: "erratum-single-root", where: "§1", title: "A Tusi form has a single real root whenever $delta$ is outside $(0, 1)$",
		checks: []check{
			table{equation: tusiEquation, parameter: "delta", domain: "delta(1 - delta) <= 0", clauses: []cases.Clause{when("delta <= 0", anywhere), when("delta >= 1", anywhere)}},
		},
		correction: &claim{
			title: "It has a single real root exactly when $delta$ is outside $[0, 1]$",
			checks: []check{table{equation: tusiEquation, parameter: "delta", clauses: []cases.Clause{
				when("delta(1 - delta) < 0", anywhere), when("delta(1 - delta) = 0", anywhere, anywhere), when("0 < delta < 1", anywhere, anywhere, anywhere),
			}}},
		},
	}, {
		id: "erratum-two-forms", where: "§1, §2, Fig. 1", title: "Every cubic reduces to a Tusi form with $0 < delta < 1$, or to $x^3 + x + q$",
		let:    []string{defineReduced, defineDelta},
		checks: []check{is("0 < delta < 1 if p < 0")},
		correction: &claim{
			title:  "It reduces to a Tusi form with any $delta$, to $x^3 + x + q$, or to a pure cube",
			checks: []check{is(toTusiForm), is(toPositiveForm), is("g(x) = x^3 + q if p = 0")},
		},
	}, {
		id: "erratum-negative-interval", where: "§2", title: "The value of $b x^2 - x^3$ is negative on $(0, infinity)$",
		checks: []check{is("b x^2 - x^3 < 0 if b > 0 and x > 0")},
		correction: &claim{
			title:  "It is negative on $(b, infinity)$",
			checks: []check{is("b x^2 - x^3 < 0 if 0 < b < x"), is("b x^2 - x^3 > 0 if 0 < x < b")},
		},
	}}
}
