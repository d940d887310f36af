package property

import (
	"math/big"

	"github.com/tusi/tusi/proofs/internal/cases"
)

// Theorems returns a property for each theorem of the paper, corrected where
// the printed statement is false. All of them should pass.
func Theorems() []Property {
	return properties(tusiTheorem, scaledTheorem, normalForm, tusiForm, discriminant,
		cardanoNormal, cardanoPositive, cardanoNegative, khayyamCircle, khayyamHyperbola,
		quadraticForm, quadraticTheorem, generalTheorem)
}

// Errata returns properties for statements that are false as printed. All of
// them should fail.
func Errata() []Property { return properties(printedGeneralTheorem(), printedBracket) }

func properties(theorems ...theorem) []Property {
	list := make([]Property, len(theorems))
	for i, t := range theorems {
		list[i] = t.property()
	}
	return list
}

const (
	defineDiscriminant = "Delta = -(q^2/4 + p^3/27)"
	cardanoRoot        = "x = cbrt(-q/2 + sqrt(-Delta)) + cbrt(-q/2 - sqrt(-Delta))"
	anywhere           = cases.Anywhere
)

var tusiTheorem = theorem{
	name: "tusi-theorem", statement: "Theorem 1: $delta$ places the roots of $x^3 - x^2 + 4 delta/27$",
	equation: "x^3 - x^2 + (4/27) delta",
	draw:     func(d *dice) values { return values{"delta": d.delta(3)} },
	clauses:  cases.Tusi,
}

var scaledTheorem = theorem{
	name: "tusi-theorem-scaled", statement: "Theorem 2: $c$ places the roots of $x^3 - b x^2 + c$, for $b > 0$",
	equation: "x^3 - b x^2 + c",
	draw: func(d *dice) values {
		b := d.size()
		return values{"b": b, "c": mul(mul(big.NewRat(4, 27), pow(b, 3)), d.delta(3))}
	},
	clauses: cases.Scaled,
}

var normalForm = theorem{
	name: "normal-form", statement: "Proposition 3: for $p > 0$, $x = sqrt(p) beta$ leads to $beta^3 + beta + q'$, with one root",
	define:   []string{"beta = x/sqrt(p)"},
	equation: "x^3 + p x + q",
	draw:     drawPositive,
	clauses:  bySignOfQ("beta^3 + beta + q/sqrt(p^3) = 0"),
}

var tusiForm = theorem{
	name: "tusi-form", statement: "Theorem 3: for $p < 0$, $x^3 + p x + q$ has the roots of a Tusi form",
	define:   []string{"delta = 1/2 + (3 sqrt(3) q)/(4 sqrt(-p^3))", "alpha = x/sqrt(-3p) + 1/3"},
	equation: "x^3 + p x + q",
	draw: func(d *dice) values {
		if p, q := d.reduced(); p.Sign() < 0 {
			return values{"p": p, "q": q}
		}
		d.notes = nil
		return drawNegative(d, d.delta(3))
	},
	clauses: []clause{
		when("delta < 0", "alpha > 1"),
		when("delta = 0", "alpha = 0", "alpha = 1"),
		when("0 < delta < 1", "-1/3 < alpha < 0", "0 < alpha < 2/3", "2/3 < alpha < 1"),
		when("delta = 1", "alpha = -1/3", "alpha = 2/3"),
		when("delta > 1", "alpha < -1/3"),
	},
}

var discriminant = theorem{
	name: "discriminant", statement: "Corollary 1: $x^3 + p x + q$ has three distinct real roots exactly when $Delta > 0$",
	define:   []string{defineDiscriminant},
	equation: "x^3 + p x + q",
	draw: func(d *dice) values {
		p, q := d.reduced()
		return values{"p": p, "q": q}
	},
	clauses: []clause{
		when("Delta > 0", anywhere, anywhere, anywhere),
		when("Delta = 0 and p != 0", anywhere, anywhere),
		when("Delta = 0 and p = 0", "x = 0"),
		when("Delta < 0 and p != 0", anywhere),
		when("Delta < 0 and p = 0", "x = cbrt(-q)"),
	},
}

var cardanoNormal = theorem{
	name: "cardano-normal", statement: "Theorem 4: Cardano's formula gives the one real root of $x^3 + x + q$",
	define:   []string{"Delta = -(q^2/4 + 1/27)"},
	equation: "x^3 + x + q",
	draw:     func(d *dice) values { return values{"q": mul(d.rational(), d.scale())} },
	clauses:  bySignOfQ(cardanoRoot),
}

var cardanoPositive = theorem{
	name: "cardano-positive", statement: "Corollary 2: for $p > 0$, Cardano's formula gives the one real root",
	define:   []string{defineDiscriminant},
	equation: "x^3 + p x + q",
	draw:     drawPositive,
	clauses:  bySignOfQ(cardanoRoot),
}

var cardanoNegative = theorem{
	name: "cardano-negative", statement: "Theorem 5: for $p < 0$ the real root is unique exactly when $Delta < 0$, and is Cardano's",
	define:   []string{defineDiscriminant},
	equation: "x^3 + p x + q",
	draw:     func(d *dice) values { return drawNegative(d, d.delta(3)) },
	clauses: []clause{
		when("Delta < 0", cardanoRoot),
		when("Delta = 0", anywhere, anywhere),
		when("Delta > 0", anywhere, anywhere, anywhere),
	},
}

const (
	onCircle    = " and (x + q/2)^2 + x^4 = q^2/4"
	onHyperbola = " and (x - q/2)^2 - x^4 = q^2/4"
	negativeOne = "-sqrt(2) <= x < 0" + onHyperbola
	positiveOne = "0 < x < 1" + onHyperbola
)

func drawCircle(d *dice) values {
	if d.roll(6) == 5 {
		return values{"q": big.NewRat(-2, 1)}
	}
	return values{"q": neg(d.size())}
}

var khayyamCircle = theorem{
	name: "khayyam-circle", statement: "Section 5: for $q < 0$ the root of $x^3 + x + q$ is on the circle, in the corrected bracket",
	equation: "x^3 + x + q",
	draw:     drawCircle,
	clauses: []clause{
		when("0 < -q < 2", "-q/2 < x < -q"+onCircle),
		when("-q = 2", "x = -q/2"+onCircle),
		when("-q > 2", "0 < x < -q/2"+onCircle),
	},
}

var printedBracket = theorem{
	name: "erratum-khayyam-bracket", statement: "Section 5 as printed: the root of $x^3 + x + q$ is below $-q/2$ when $-q < 1$, and above it when $-q > 1$",
	equation: "x^3 + x + q",
	draw:     drawCircle,
	clauses: []clause{
		when("0 < -q < 1", "0 < x < -q/2"),
		when("-q = 1", anywhere),
		when("-q > 1", "-q/2 < x < -q"),
	},
}

var khayyamHyperbola = theorem{
	name: "khayyam-hyperbola", statement: "Section 5: for $q > 0$ the roots of $x^3 - x + q$ are on the hyperbola, within its bounds",
	equation: "x^3 - x + q",
	draw: func(d *dice) values {
		return values{"q": mul(d.size(), big.NewRat(1, int64(1+d.roll(8))))}
	},
	clauses: []clause{
		when("27q^2 < 4", negativeOne, positiveOne, positiveOne),
		when("27q^2 > 4 and q <= sqrt(2)", negativeOne),
		when("q > sqrt(2)", "-cbrt(2q) <= x < 0"+onHyperbola),
	},
}

var quadraticForm = theorem{
	name: "quadratic-form", statement: "Theorem 6: $delta$ gives the roots of $x^2 - x + delta/4$",
	equation: "x^2 - x + delta/4",
	draw:     func(d *dice) values { return values{"delta": d.delta(2)} },
	clauses: []clause{
		when("delta < 1", "x = 1/2 - sqrt(1 - delta)/2", "x = 1/2 + sqrt(1 - delta)/2"),
		when("delta = 1", "x = 1/2"),
		when("delta > 1"),
	},
}

var quadraticTheorem = theorem{
	name: "quadratic-theorem", statement: "Theorem 6: the quadratic formula for $x^2 - b x + c$, for $b > 0$",
	equation: "x^2 - b x + c",
	draw: func(d *dice) values {
		b := d.size()
		return values{"b": b, "c": mul(mul(big.NewRat(1, 4), pow(b, 2)), d.delta(2))}
	},
	clauses: []clause{
		when("c < b^2/4", "x = b/2 - sqrt(b^2 - 4c)/2", "x = b/2 + sqrt(b^2 - 4c)/2"),
		when("c = b^2/4", "x = b/2"),
		when("c > b^2/4"),
	},
}

var generalTheorem = theorem{
	name: "general-theorem", statement: "Theorem 7, corrected: $delta$ places the roots of the Tusi form of degree $n$; $a = (n-1)/n$",
	define:   []string{"a = (n-1)/n"},
	equation: "x^(n-1) - x^n = delta (n-1)^(n-1)/n^n",
	draw: func(d *dice) values {
		n := 2 + d.roll(12)
		return values{"n": big.NewRat(int64(n), 1), "delta": d.delta(n)}
	},
	clauses: cases.General(cases.LastCorrected),
}

func printedGeneralTheorem() theorem {
	t := generalTheorem
	t.name = "erratum-general-interval"
	t.statement = "Theorem 7 as printed: for odd $n$ and $delta > 1$ the root is below $-a$; $a = (n-1)/n$"
	t.clauses = cases.General(cases.LastPrinted)
	return t
}

// bySignOfQ says of x³ + px + q, with p > 0, that its one root meets a
// condition and has the sign of −q.
func bySignOfQ(condition string) []clause {
	return []clause{
		when("q < 0", "x > 0 and "+condition),
		when("q = 0", "x = 0 and "+condition),
		when("q > 0", "x < 0 and "+condition),
	}
}

func drawPositive(d *dice) values {
	k := d.scale()
	return values{"p": mul(d.positive(), pow(k, 2)), "q": mul(d.rational(), pow(k, 3))}
}

// drawNegative returns the reduced form of x³ − 3t·x² + 4δt³ for some t > 0.
func drawNegative(d *dice, delta *big.Rat) values {
	t := d.size()
	return values{
		"p": mul(big.NewRat(-3, 1), pow(t, 2)),
		"q": mul(add(mul(big.NewRat(4, 1), delta), big.NewRat(-2, 1)), pow(t, 3)),
	}
}
