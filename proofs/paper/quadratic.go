package paper

import "github.com/tusi/tusi/proofs/internal/cases"

// quadratic returns the claims of section 6.
func quadratic() []claim {
	return []claim{{
		id: "quadratic-factor", where: "§6", title: "The quadratic's maximum is a double root",
		checks: []check{is("alpha - alpha^2 - 1/4 = -(alpha - 1/2)^2"), is("(1/2 - epsilon)(1/2 + epsilon) = 1/4 - epsilon^2")},
	}, {
		id: "quadratic-theorem", where: "Thm 6", title: "The three cases of a quadratic, and the formula for its roots",
		checks: []check{
			table{equation: "x^2 - x + delta/4 = 0", parameter: "delta", clauses: []cases.Clause{
				when("delta < 1", "x < 1/2", "x > 1/2"), when("delta = 1", "x = 1/2"), when("delta > 1"),
			}},
			is("x^2 - x + delta/4 = (x - 1/2 + sqrt(1 - delta)/2)(x - 1/2 - sqrt(1 - delta)/2) if delta <= 1"),
			table{equation: "x^2 - b x + c = 0", parameter: "c", weight: 2, clauses: []cases.Clause{
				when("c < b^2/4", "x < b/2", "x > b/2"), when("c = b^2/4", "x = b/2"), when("c > b^2/4"),
			}},
			is("x^2 - b x + c = (x - b/2 + sqrt(b^2 - 4c)/2)(x - b/2 - sqrt(b^2 - 4c)/2) if c <= b^2/4"),
			is("b (1/2 + sqrt(1 - (4c)/b^2)/2) = b/2 + sqrt(b^2 - 4c)/2 if b > 0 and c <= b^2/4"),
		},
	}, {
		id: "erratum-loh-sign", where: "§6, remark", title: "The product of the two roots in Loh's method is $-B^2/4 - z^2$",
		checks: []check{is("(-B/2 - z)(-B/2 + z) = -B^2/4 - z^2")},
		correction: &claim{
			title:  "It is $B^2/4 - z^2$",
			checks: []check{is("(-B/2 - z)(-B/2 + z) = B^2/4 - z^2")},
		},
	}}
}
