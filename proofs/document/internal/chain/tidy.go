package chain

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// tidy returns the tokens of a formula as they print: one token for each sign,
// and no braces that only TeX sees.
func tidy(tokens []token, plain bool) []token {
	tokens = fuse(tokens, plain)
	if plain {
		return tokens
	}
	return fuse(unbrace(tokens), plain)
}

// fuse joins the characters of one sign, the digits of one numeral and runs of space.
func fuse(tokens []token, plain bool) []token {
	out := make([]token, 0, len(tokens))
	for i := 0; i < len(tokens); i++ {
		t, last := tokens[i], at(out, len(out)-1)
		joined := ""
		if !t.Words && !last.Words && (isSign(t) || last.Text == `\not` || t.Text == ":") {
			joined = last.Text + t.Text
		}
		_, isASign := signs[joined]
		switch {
		case last.Text != "" && (isASign && (plain || joined != "!=") || separators[joined]):
			out[len(out)-1].Text = joined
		case isSpace(t) && (isSpace(last) || last.Text == `\not`):
			if gaps[t.Text] {
				out[len(out)-1] = t
			}
		case t.Text == "{" && at(tokens, i+1).Text == "," && at(tokens, i+2).Text == "}":
			t.Text, i = NumeralComma, i+2
			out = append(out, t)
		case t.Text == " " && !plain && isDigit(last) && startsThousands(tokens[i+1:]):
		case t.Text == `\stackrel` || t.Text == `\overset` || t.Text == `\underset`:
			t, i = stacked(tokens, i)
			out = append(out, t)
		default:
			out = append(out, t)
		}
	}
	return out
}

// startsThousands reports whether tokens start with exactly three digits.
func startsThousands(tokens []token) bool {
	return isDigit(at(tokens, 0)) && isDigit(at(tokens, 1)) && isDigit(at(tokens, 2)) && !isDigit(at(tokens, 3))
}

// stacked reads \overset{label}{sign} at tokens[i], and returns it as one token
// with the index of its end. Anything else is left as it is.
func stacked(tokens []token, i int) (token, int) {
	const reach = 100
	near, end := tokens[i:min(len(tokens), i+reach)], 0
	var parts [2]string
	for k := range parts {
		for depth := 0; end+1 < len(near) && (depth > 0 || parts[k] == ""); {
			switch end++; near[end].Text {
			case "{":
				depth++
			case "}":
				depth--
			case " ":
			default:
				parts[k] += near[end].Text
			}
		}
	}
	t := tokens[i]
	switch _, ok := signs[labelledSign+parts[1]]; {
	case !ok:
		return t, i
	case parts[1] == "=" && strings.ContainsAny(parts[0], "?!"):
		t.Text = queriedEqual
	case parts[1] == "=" && strings.Contains(parts[0], "def"):
		t.Text = ":="
	default:
		t.Text = labelledSign + parts[1]
	}
	return t, i + end
}

var (
	twoArguments = markup.Set(`\frac \dfrac \tfrac \cfrac \nicefrac \sfrac \binom \dbinom \tbinom \stackrel \overset \underset`)
	infixes      = markup.Set(`\over \choose \atop`)
	scripts      = markup.Set(`^ _ '`)
)

// unbrace drops the braces that are no argument and that group nothing on the
// page: 3{-2} prints as 3 − 2. Those next to a slash or before a script stay,
// as the author's way to say what is divided or raised.
func unbrace(tokens []token) []token {
	type group struct {
		open  int
		stays bool
		owed  int // arguments that the enclosing group still expects
	}
	var groups []group
	dropped := make([]bool, len(tokens))
	owed, inIndex := 0, false
	for i, t := range tokens {
		switch n := len(groups) - 1; {
		case t.Text == " ":
		case t.Text == "{":
			groups = append(groups, group{i, owed > 0 || at(tokens, solid(tokens, i-1, -1)).Text == "/", max(0, owed-1)})
			owed = 0
		case t.Text == "}" && n >= 0:
			g, next := groups[n], at(tokens, solid(tokens, i+1, 1)).Text
			dropped[i] = !g.stays && !scripts[next] && next != "/"
			dropped[g.open], owed, groups = dropped[i], g.owed, groups[:n]
		case infixes[t.Text] && n >= 0:
			groups[n].stays = true
		case twoArguments[t.Text]:
			owed = 2
		case t.Text == "[" && at(tokens, i-1).Text == `\sqrt`:
			inIndex = true
		case t.Text == "]" && inIndex:
			owed, inIndex = 1, false
		case t.Text == "^" || t.Text == "_" || owed == 0 && takesArgument(t):
			owed = 1
		default:
			owed = max(0, owed-1)
		}
	}
	i := -1
	return slices.DeleteFunc(tokens, func(token) bool { i++; return dropped[i] })
}

// takesArgument reports whether t is a command that may have an argument.
func takesArgument(t token) bool {
	return len(t.Text) > 2 && t.Text[0] == '\\' && !isSign(t) && !isOperator(t) && !isSpace(t) &&
		!isBegin(t) && !isEnd(t) && !separators[t.Text] && !infixes[t.Text]
}
