package main

// Slips are planted in the source text, by rules that share nothing with the
// checker's own search for repairs. Each changes one character.

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"github.com/tusi/tusi/proofs/document"
)

var (
	kinds = []string{"sign", "coefficient", "exponent"}
	// sideEnd matches what ends a side in the source.
	sideEnd   = regexp.MustCompile(`[=<>$,]|\\\\|\\[][]|\\(?:text|mbox|q?quad|stackrel|approx|[lg]eq?\b|neq?\b|begin|end|label|vphantom|hspace)`)
	raised    = regexp.MustCompile(`\^\s*\{?$`)
	subscript = regexp.MustCompile(`_\s*\{?$`)
)

// plant makes one slip of each kind, where there is room for it, in each
// verified equation, and checks the whole file again.
func plant(findings []document.Finding, texts map[string]string, random *rand.Rand, showMisses bool) {
	tally := map[string]document.Counts{"all": {}}
	for _, f := range findings {
		lines := strings.Split(texts[f.File], "\n")
		line := lines[f.Line-1]
		at := len(string([]rune(line)[:f.Column-1]))
		if f.Status != document.Verified || line[at] != '=' {
			continue
		}
		sites := sitesAround(line, at)
		for _, kind := range kinds {
			if len(sites[kind]) == 0 {
				continue
			}
			i := sites[kind][random.IntN(len(sites[kind]))]
			lines[f.Line-1] = line[:i] + slipped(line[i], random) + line[i+1:]
			after := check(f.File, strings.Join(lines, "\n"))
			k := slices.IndexFunc(after, func(g document.Finding) bool { return g.Line == f.Line && g.Column == f.Column })
			g := document.Finding{Status: document.Skipped}
			if k >= 0 {
				g = after[k]
			}
			if g.Formula == f.Formula { // the character was in no side
				continue
			}
			if tally[kind] == nil {
				tally[kind] = document.Counts{}
			}
			tally[kind][g.Status]++
			if tally["all"][g.Status]++; showMisses && !g.Flagged() {
				fmt.Println("missed:", g)
			}
		}
	}
	for _, kind := range append(kinds, "all") {
		c, total := tally[kind], 0
		for _, n := range c {
			total += n
		}
		flagged := c[document.Wrong] + c[document.Suspect]
		fmt.Printf("slips, %s: %.1f%% flagged; %s\n", kind, 100*float64(flagged)/float64(total), c)
	}
}

// sitesAround returns the offsets of the characters that can slip, by kind, in
// the two sides of the sign at an offset.
func sitesAround(line string, sign int) map[string][]int {
	from, to := 0, len(line)
	for _, end := range sideEnd.FindAllStringIndex(line, -1) {
		if end[1] <= sign {
			from = end[1]
		} else if end[0] > sign {
			to = min(to, end[0])
		}
	}
	sites := map[string][]int{}
	for i := from; i < to; i++ {
		switch c := line[i]; {
		case c == '+' || c == '-':
			sites["sign"] = append(sites["sign"], i)
		case c < '0' || c > '9' || subscript.MatchString(line[from:i]):
		case raised.MatchString(line[from:i]):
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
