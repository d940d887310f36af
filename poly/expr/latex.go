package expr

import (
	"strconv"
	"strings"
)

// braced returns s as one TeX argument.
func braced(s string) string {
	if len(s) == 1 {
		return s
	}
	return "{" + s + "}"
}

// latexLabel writes a letter or subscript. Names built by a program can hold
// anything, so what the reader would not accept becomes a question mark.
func latexLabel(s string) string {
	if greek[s] != "" {
		return `\` + s
	}
	var b strings.Builder
	for _, r := range s {
		if name, ok := greekName[r]; ok {
			b.WriteString(`\` + name + " ")
		} else if inSubscript(r) {
			b.WriteRune(r)
		} else {
			b.WriteByte('?')
		}
	}
	return strings.TrimSpace(b.String())
}

var latexSpelling = spelling{
	stacked: true,
	plus:    "+", minus: "-", sign: "-", times: ` \cdot `, comma: ", ", factorial: "!", space: " ",
	relations: [...]string{"?", "<", "=", `\le`, ">", `\ne`, `\ge`, "?"},
	number: func(numeral string) string {
		if mantissa, power, ok := strings.Cut(numeral, "e"); ok {
			return mantissa + ` \cdot 10^{` + strings.TrimPrefix(power, "+") + "}"
		}
		return numeral
	},
	name: func(n name) string {
		s := latexLabel(n.letter)
		if greek[n.subscript] != "" { // the letters of a label, not a Greek name
			s += "_{" + n.subscript + "}"
		} else if n.subscript != "" {
			s += "_" + braced(latexLabel(n.subscript))
		}
		s += strings.Repeat("'", n.primes)
		if n.star {
			s += "^*"
		}
		return s
	},
	symbol: func(name string) string {
		switch name {
		case "...":
			return `\cdots`
		case "infinity":
			return `\infty`
		case "cos", "arccos":
			return `\` + name + " "
		}
		return `\mathop{\mathrm{` + latexLabel(name) + "}}" // GitHub refuses \operatorname
	},
	between: separator,
	bracket: func(inner string, tall bool) string {
		if tall {
			return `\left(` + inner + `\right)`
		}
		return "(" + inner + ")"
	},
	abs:      func(inner string, _ bool) string { return `\left|` + inner + `\right|` },
	fraction: func(over, under string) string { return `\frac{` + over + "}{" + under + "}" },
	power:    func(base, exponent string, _ bool) string { return base + "^" + braced(exponent) },
	root: func(radicand string, index int, _ bool) string {
		if index == 2 {
			return `\sqrt{` + radicand + "}"
		}
		return `\sqrt[` + strconv.Itoa(index) + "]{" + radicand + "}"
	},
	sum: func(index, from, to, term string) string {
		return `\sum_{` + index + "=" + from + "}^{" + to + "} " + term
	},
	prod: func(index, from, to, term string) string {
		return `\prod_{` + index + "=" + from + "}^{" + to + "} " + term
	},
	binomial: func(n, k string) string { return `\binom{` + n + "}{" + k + "}" },
}
