package typeset

import "github.com/tusi/tusi/poly/expr"

// A notation holds the markup that stands between the pieces of an opened formula.
type notation struct {
	plus, minus, negative, times, over, hat, comma, about string

	brackets, bars [2][2]string // small and large, opening and closing
	raise          func(base, exponent string) string
}

var latex = notation{
	plus: "+ ", minus: "- ", negative: "-", times: `\cdot `, over: `\big/ `, hat: `\mathbin{\hat{\ }}`, comma: ",", about: `\approx`,
	brackets: [2][2]string{{`\bigl(`, `\bigr)`}, {`\biggl(`, `\biggr)`}},
	bars:     [2][2]string{{`\bigl|`, `\bigr|`}, {`\biggl|`, `\biggr|`}},
	raise:    func(base, exponent string) string { return base + "^{" + exponent + "}" },
}

func infix(sign string) string { return `<mo form="infix">` + sign + "</mo>" }

// fences returns a pair of brackets in both sizes.
func fences(open, close string) (pairs [2][2]string) {
	for i, size := range []string{`stretchy="false"`, `stretchy="true" symmetric="true" minsize="2.2em" maxsize="2.2em"`} {
		mo := `<mo lspace="0" rspace="0" ` + size + ">"
		pairs[i] = [2]string{mo + open + "</mo>", mo + close + "</mo>"}
	}
	return pairs
}

var mathML = notation{
	plus: infix("+"), minus: infix("−"), times: infix("⋅"), over: infix("/"), hat: infix("^"), comma: infix(","), about: infix("≈"),
	negative: `<mo form="prefix" lspace="0" rspace="0">−</mo>`,
	brackets: fences("(", ")"),
	bars:     fences("|", "|"),
	raise: func(base, exponent string) string {
		return "<msup>" + base + "<mrow>" + exponent + "</mrow></msup>"
	},
}

// Sign writes a comparison, or the sign for a rounded value.
func Sign(op expr.Op, rounded bool, s expr.Spelling) string {
	switch {
	case !rounded:
		return op.Format(s)
	case s == expr.LaTeX:
		return latex.about
	case s == expr.MathML:
		return mathML.about
	}
	return "≈"
}
