package expr

import (
	"html"
	"strconv"
	"strings"
)

// element wraps each part in a row, and all of them in tag.
func element(tag string, parts ...string) string {
	return "<" + tag + "><mrow>" + strings.Join(parts, "</mrow><mrow>") + "</mrow></" + tag + ">"
}

const (
	upright   = `<mi mathvariant="normal">`
	thinSpace = `<mspace width="0.17em"/>`
)

func mo(sign string) string { return "<mo>" + sign + "</mo>" }

func fenced(open, inner, close string, tall bool) string {
	fence := `<mo stretchy="` + strconv.FormatBool(tall) + `" lspace="0" rspace="0">`
	return "<mrow>" + fence + open + "</mo><mrow>" + inner + "</mrow>" + fence + close + "</mo></mrow>"
}

func mathMLName(n name) string {
	letter, isGreek := greek[n.letter]
	if !isGreek {
		letter = html.EscapeString(n.letter)
	}
	s := "<mi>" + asLaTeXDraws.Replace(letter) + "</mi>"
	if isGreek && n.letter[0] < 'a' {
		s = upright + letter + "</mi>"
	}
	var below strings.Builder
	for _, r := range asLaTeXDraws.Replace(n.subscript) {
		switch c := html.EscapeString(string(r)); {
		case isDigits(c):
			below.WriteString("<mn>" + c + "</mn>")
		case strings.ContainsRune("+-,", r):
			below.WriteString(mo(strings.ReplaceAll(c, "-", "−")))
		default:
			below.WriteString("<mi>" + c + "</mi>")
		}
	}
	above := strings.Repeat(mo("′"), n.primes)
	if n.star {
		above += mo("∗")
	}
	switch {
	case above != "" && n.subscript != "":
		return element("msubsup", s, below.String(), above)
	case above != "":
		return element("msup", s, above)
	case n.subscript != "":
		return element("msub", s, below.String())
	}
	return s
}

var mathMLSpelling = spelling{
	stacked: true,
	plus:    mo("+"), minus: mo("−"), times: mo("⋅"), comma: mo(","),
	sign:      `<mo form="prefix" lspace="0" rspace="0">−</mo>`,
	factorial: `<mo form="postfix" lspace="0" rspace="0">!</mo>`,
	space:     thinSpace,
	relations: [...]string{mo("?"), mo("&lt;"), mo("="), mo("≤"), mo("&gt;"), mo("≠"), mo("≥"), mo("?")},
	number: func(numeral string) string {
		if mantissa, power, ok := strings.Cut(numeral, "e"); ok {
			power = strings.NewReplacer("-", "−", "+", "").Replace(power)
			return "<mn>" + mantissa + "</mn>" + mo("⋅") + element("msup", "<mn>10</mn>", "<mn>"+power+"</mn>")
		}
		return "<mn>" + numeral + "</mn>"
	},
	name: mathMLName,
	symbol: func(name string) string {
		return upright + html.EscapeString(unicodeSpelling.symbol(name)) + "</mi>"
	},
	between: func(_, right string) string {
		if word, ok := strings.CutPrefix(right, upright); ok && wordAt(word) != "" {
			return thinSpace
		}
		return ""
	},
	bracket:  func(inner string, tall bool) string { return fenced("(", inner, ")", tall) },
	abs:      func(inner string, tall bool) string { return fenced("|", inner, "|", tall) },
	fraction: func(over, under string) string { return element("mfrac", over, under) },
	power:    func(base, exponent string, _ bool) string { return element("msup", base, exponent) },
	root: func(radicand string, index int, _ bool) string {
		if index == 2 {
			return element("msqrt", radicand)
		}
		return element("mroot", radicand, "<mn>"+strconv.Itoa(index)+"</mn>")
	},
	sum: func(index, from, to, term string) string {
		return element("munderover", mo("∑"), index+mo("=")+from, to) + term
	},
	prod: func(index, from, to, term string) string {
		return element("munderover", mo("∏"), index+mo("=")+from, to) + term
	},
	binomial: func(n, k string) string {
		return fenced("(", `<mfrac linethickness="0"><mrow>`+n+"</mrow><mrow>"+k+"</mrow></mfrac>", ")", true)
	},
}
