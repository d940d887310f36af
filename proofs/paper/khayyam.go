package paper

import "github.com/tusi/tusi/proofs/internal/cases"

const positiveRoot, negativeRoot = " if x^3 + x + q = 0 and ", " if x^3 - x + q' = 0 and "

// loneRoot is where x³ − x + q′ has one real root, for q′ > 0.
const loneRoot = "q' > 0 and 27q'^2 > 4"

// khayyam returns the claims of section 5.
func khayyam() []claim {
	return []claim{{
		id: "khayyam-circle", where: "§5", title: "A parabola and a circle meet at $0$ and at the root of $x^3 + x + q$",
		checks: []check{
			is("(x + q/2)^2 + y^2 - q^2/4 = x (x^3 + x + q) if y = x^2"),
			is("(x - c/2)^2 + y^2 - c^2/4 = (x (x^3 + b^2 x - b^2 c))/b^2 if y = x^2/b"),
		},
	}, {
		id: "khayyam-hyperbola", where: "§5", title: "A parabola and a hyperbola meet at $0$ and at the roots of $x^3 - x + q'$",
		checks: []check{is("(x - q'/2)^2 - y^2 - q'^2/4 = -x (x^3 - x + q') if y = x^2")},
	}, {
		id: "khayyam-tangent", where: "§5", title: "The hyperbola touches the parabola when $q' = 2/(3 sqrt(3))$",
		checks: []check{
			is("x^3 - x + 2/(3 sqrt(3)) = (x - 1/sqrt(3))^2 (x + 2/sqrt(3))"),
			table{equation: "x^3 - x + q' = 0", parameter: "q'", domain: "q' > 0", clauses: []cases.Clause{
				when("q' > 0 and 27q'^2 < 4", "x < 0", "x > 0", "x > 0"),
				when("q' > 0 and 27q'^2 = 4", "x < 0", "x > 0"),
				when("q' > 0 and 27q'^2 > 4", anywhere),
			}},
		},
	}, {
		id: "khayyam-chord", where: "§5", title: "The chord meets the circle where a quadratic vanishes",
		let: []string{"L(x) = (A + B) x - A B"},
		checks: []check{
			is("L(A) = A^2"), is("L(B) = B^2"),
			is("x^2 + q x + L(x)^2 = ((A + B)^2 + 1) x^2 + (q - 2A B (A + B)) x + A^2 B^2"),
		},
		gap: "The paper takes the positive root of the chord's quadratic, but usually both are positive. The one wanted lies between $A$ and $B$.",
	}, {
		id: "khayyam-bounds", where: "§5", title: "For $q' > 0$ the roots are below $1$, and not below both $-sqrt(2)$ and $-cbrt(2q')$",
		checks: []check{is("x < 1" + negativeRoot + "q' > 0"), is("x >= -cbrt(2q')" + negativeRoot + "x <= -sqrt(2)")},
	}, {
		id: "erratum-khayyam-sign", where: "§5", title: "For $q' > 0$, a lone real root of $x^3 - x + q'$ is positive",
		checks: []check{table{equation: "x^3 - x + q' = 0", parameter: "q'", domain: loneRoot, clauses: []cases.Clause{when(loneRoot, "x > 0")}}},
		correction: &claim{
			title:  "It is negative",
			checks: []check{table{equation: "x^3 - x + q' = 0", parameter: "q'", domain: loneRoot, clauses: []cases.Clause{when(loneRoot, "x < 0")}}},
		},
	}, {
		id: "erratum-khayyam-bracket", where: "§5", title: "The root of $x^3 + x + q$ is below $-q/2$ if $-q < 1$, and above it if $-q > 1$",
		checks: []check{is("0 < x < -q/2" + positiveRoot + "0 < -q < 1"), is("-q/2 < x < -q" + positiveRoot + "-q > 1")},
		correction: &claim{
			title:  "The sides are the other way round, and change at $-q = 2$",
			checks: []check{is("-q/2 < x < -q" + positiveRoot + "0 < -q < 2"), is("0 < x < -q/2" + positiveRoot + "-q > 2")},
		},
	}, {
		id: "erratum-figure-2", where: "Fig. 2", title: "The point for $q = -3$ has $x ~ 1.23140$",
		checks: []check{is("abs(x - 1.23140) <= 0.00001 if x^3 + x - 3 = 0")},
		correction: &claim{
			title:  "It has $x ~ 1.21341$",
			checks: []check{is("abs(x - 1.21341) <= 0.000005 if x^3 + x - 3 = 0")},
		},
	}, {
		id: "erratum-figure-3", where: "Fig. 3", title: "The red points are those of $q' = 0.1$, and the blue one is $(-1.250803, 1.57082)$",
		checks: []check{
			is("abs(x + 1.08803) <= 0.00001 if x^3 - x + 0.1 = 0 and x < 0"),
			is("abs(x + 1.250803) <= 0.000001 if x^3 - x + 0.7 = 0"),
			is("abs(x^2 - 1.57082) <= 0.00001 if x^3 - x + 0.7 = 0"),
		},
		correction: &claim{
			title: "The red curve and points are those of $q' = 0.2$, and the blue point is $(-1.249152, 1.560380)$",
			checks: []check{
				is("(x - 0.1)^2 - y^2 - 0.1^2 = -x (x^3 - x + 0.2) if y = x^2"),
				is("abs(x + 1.08803) <= 0.000005 if x^3 - x + 0.2 = 0 and x < 0"),
				is("abs(x - 0.209149) <= 0.0000005 if x^3 - x + 0.2 = 0 and 0 < x < 1/2"),
				is("abs(x - 0.878885) <= 0.0000005 if x^3 - x + 0.2 = 0 and x > 1/2"),
				is("abs(x + 1.249152) <= 0.0000005 if x^3 - x + 0.7 = 0"),
				is("abs(x^2 - 1.560380) <= 0.0000005 if x^3 - x + 0.7 = 0"),
			},
		},
	}}
}
