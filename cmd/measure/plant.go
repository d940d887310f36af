package main

// Slips are planted in the source text, by rules that share nothing with the checker.
// A line is a display, or a row of one, that has a relation. It closely follows
// another if at most maxBetween bytes of source stand between them.

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"github.com/tusi/tusi/proofs/document"
)

const maxBetween = 200

var (
	kinds = []string{"sign", "coefficient", "exponent"}

	// display also matches what must not be taken for the start of one: an escape, or an inline formula.
	display  = regexp.MustCompile(`(?s)\\[\\$]|\$\$.*?\$\$|\$[^$]*\$|\\\[.*?\\\]|\\begin\{(?:align|equation|eqnarray|gather|multline)\*?\}.*?\\end\{(?:align|equation|eqnarray|gather|multline)\*?\}`)
	comment  = regexp.MustCompile(`(?m)(?:^|[^\\])%.*$`)
	rowEnd   = regexp.MustCompile(`\\\\`)
	relation = regexp.MustCompile(`[=<>]|\\[lg]eq?\b`)
	// unprinted matches what is no part of the mathematics: comments, words, labels, lengths and subscripts.
	unprinted = regexp.MustCompile(comment.String() + `|\\(?:text\w*|intertext|mbox|label|ref|eqref|tag|[hv]space|[hv]?phantom|begin|end|cline|rule|parbox)\*?(?:\{(?:[^{}]|\{[^{}]*\})*\})+` +
		`|-?[\d.]+ *(?:pt|in|em|ex|cm)\b|_\s*(?:\{(?:[^{}]|\{[^{}]*\})*\}|.)`)
	raised = regexp.MustCompile(`\^\s*\{?$`)
)

func blank(text string) string { return strings.Repeat(" ", len(text)) }

// A span is a stretch of source, in bytes.
type span struct{ from, to int }

// linesIn returns the lines of a text, in which what is unprinted has been blanked.
func linesIn(text, blanked string) (lines []span) {
	for _, d := range display.FindAllStringIndex(comment.ReplaceAllStringFunc(text, blank), -1) {
		from := d[0]
		if isInline := text[from] == '$' && text[from+1] != '$'; isInline || d[1]-from == len(`\$`) {
			continue
		}
		for _, end := range append(rowEnd.FindAllStringIndex(text[d[0]:d[1]], -1), []int{d[1] - d[0], d[1] - d[0]}) {
			if row := (span{from, d[0] + end[0]}); relation.MatchString(blanked[row.from:row.to]) {
				lines = append(lines, row)
			}
			from = d[0] + end[1]
		}
	}
	return lines
}

// plant makes one slip of each kind, where there is room for it, in each line that
// closely follows another, and checks the whole file again. A slip is found if there
// is a new flag in that line or in the next.
func plant(sources []source, random *rand.Rand, showMisses bool) {
	planted, found := map[string]int{}, map[string]int{}
	for _, s := range sources {
		blanked := unprinted.ReplaceAllStringFunc(s.text, blank)
		lines, before := linesIn(s.text, blanked), check(s)
		for i := 1; i < len(lines); i++ {
			if lines[i].from-lines[i-1].to > maxBetween {
				continue
			}
			reach := lines[i]
			if i+1 < len(lines) && lines[i+1].from-reach.to <= maxBetween {
				reach.to = lines[i+1].to
			}
			sites := sitesIn(blanked, lines[i])
			for _, kind := range kinds {
				if len(sites[kind]) == 0 {
					continue
				}
				at := sites[kind][random.IntN(len(sites[kind]))]
				after := source{s.name, s.text[:at] + slipped(s.text[at], random) + s.text[at+1:]}
				if planted[kind]++; flagsIn(check(after), s.text, reach) > flagsIn(before, s.text, reach) {
					found[kind]++
				} else if showMisses {
					row := after.text[lines[i].from:at] + "«" + after.text[at:at+1] + "»" + after.text[at+1:lines[i].to]
					fmt.Printf("missed: %s:%d: %s\n", s.name, lineAt(s.text, at), strings.Join(strings.Fields(row), " "))
				}
			}
		}
	}
	for _, kind := range kinds {
		planted["all"], found["all"] = planted["all"]+planted[kind], found["all"]+found[kind]
	}
	for _, kind := range append(slices.Clip(kinds), "all") {
		fmt.Printf("slips flagged, %s: %s\n", kind, share(found[kind], planted[kind]))
	}
}

func lineAt(text string, offset int) int { return 1 + strings.Count(text[:offset], "\n") }

func flagsIn(findings []document.Finding, text string, where span) (n int) {
	first, last := lineAt(text, where.from), lineAt(text, where.to)
	for _, f := range findings {
		if f.Flagged() && first <= f.Line && f.Line <= last {
			n++
		}
	}
	return n
}

// sitesIn returns the offsets of the characters of a line that can slip, by kind.
func sitesIn(text string, line span) map[string][]int {
	sites := map[string][]int{}
	for i := line.from; i < line.to; i++ {
		switch c := text[i]; {
		case c == '+' || c == '-':
			sites["sign"] = append(sites["sign"], i)
		case c < '0' || c > '9':
		case raised.MatchString(text[line.from:i]):
			sites["exponent"] = append(sites["exponent"], i)
		default:
			sites["coefficient"] = append(sites["coefficient"], i)
		}
	}
	return sites
}

// slipped returns the other sign, or another digit from 1 to 9.
func slipped(c byte, random *rand.Rand) string {
	switch c {
	case '+':
		return "-"
	case '-':
		return "+"
	}
	others := strings.ReplaceAll("123456789", string(c), "")
	return string(others[random.IntN(len(others))])
}
