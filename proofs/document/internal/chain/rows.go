package chain

import (
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// A row is a line of a formula.
type row struct {
	tokens []token
	layout string // the environment that it stands in, if any

	inSystem bool // a brace stands before the environment
}

var (
	tables = markup.Set(`array tabular cases dcases rcases matrix`)
	// pairs holds the environments whose columns go in pairs, one equation to each.
	pairs = markup.Set(`align aligned flalign split`)
	lines = markup.Set(`equation alignat alignedat gather gathered multline multlined eqnarray displaymath math dmath
		IEEEeqnarray empheq subequations`)
)

func environmentName(t token) string {
	_, name, _ := strings.Cut(t.Text, "{")
	return strings.TrimRight(name, "*}")
}

// rowsOf cuts a formula into rows. An environment that only lays out relations
// is taken apart. Any other, such as a matrix, becomes its \begin alone.
func rowsOf(tokens []token) []row {
	ends, signsBefore := survey(tokens)
	rows, layouts, inSystem := []row{{}}, []string{""}, false
	for i := 0; i < len(tokens); i++ {
		t, r := tokens[i], &rows[len(rows)-1]
		switch name := environmentName(t); {
		case t.Text == `\\`:
			rows = append(rows, row{layout: layouts[len(layouts)-1], inSystem: inSystem})
		case isBegin(t) && (pairs[name] || lines[name]):
			layouts, r.layout = append(layouts, name), name
			if signsBefore[ends[i]] > signsBefore[i] { // a system may have a brace before it
				before := withoutDelimiter(r.tokens)
				inSystem = len(before) < len(r.tokens)
				r.tokens, r.inSystem = before, inSystem
			}
		case isBegin(t):
			before := withoutDelimiter(r.tokens)
			last := at(before, solid(before, len(before)-1, -1))
			if !tables[name] || isSign(last) || isOperator(last) || signsBefore[ends[i]] == signsBefore[i] {
				r.tokens, i = append(r.tokens, t), ends[i]
				break
			}
			inSystem = len(before) < len(r.tokens) || strings.HasSuffix(name, "cases")
			r.tokens, layouts = before, append(layouts, name)
			rows = append(rows, row{layout: name, inSystem: inSystem})
		case isEnd(t) && len(layouts) > 1:
			layouts, inSystem = layouts[:len(layouts)-1], false
			if next := solid(tokens, i+1, 1); at(tokens, next).Text == `\right` {
				i = solid(tokens, next+1, 1)
			}
			if tables[name] {
				rows = append(rows, row{layout: layouts[len(layouts)-1]})
			}
		case isSpace(t) && isSpace(at(r.tokens, len(r.tokens)-1)):
		default:
			r.tokens = append(r.tokens, t)
		}
	}
	return rows
}

// survey returns the index of the \end for each \begin, and the number of
// signs before each index.
func survey(tokens []token) (ends map[int]int, signsBefore []int32) {
	ends, signsBefore = map[int]int{}, make([]int32, len(tokens)+1)
	var open []int
	for i, t := range tokens {
		signsBefore[i+1] = signsBefore[i]
		switch n := len(open) - 1; {
		case isSign(t):
			signsBefore[i+1]++
		case isBegin(t):
			open, ends[i] = append(open, i), len(tokens)
		case isEnd(t) && n >= 0:
			ends[open[n]], open = i, open[:n]
		}
	}
	return ends, signsBefore
}

// withoutDelimiter returns tokens without a \left\{ or the like at their end.
func withoutDelimiter(tokens []token) []token {
	if i := solid(tokens, solid(tokens, len(tokens)-1, -1)-1, -1); at(tokens, i).Text == `\left` {
		return tokens[:i]
	}
	return tokens
}
