package script

import (
	"fmt"
	"regexp"
	"strings"
	"sync"

	"github.com/tusi/tusi/poly/expr"
)

const (
	// MaxSize is the most bytes in a derivation file.
	MaxSize = 4 << 20

	// maxNesting is how deep lists and quotations may lie in each other. LaTeX
	// stops at six, and a working with its list of roots takes two.
	maxNesting = 4

	// maxInLine bounds the links in a line, and the columns of a table.
	maxInLine = 200
)

var errNesting = fmt.Errorf("%w: lists and quotations lie at most %d deep", expr.ErrLimit, maxNesting)

var manyMarkers = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?:\s*(?:>|[-+*]\s|\d+[.)]\s)){100}`) })

// withinLimits refuses the lines on which goldmark's time grows with the square of their length.
func (r *run) withinLimits() bool {
	at := 0
	for line := range strings.Lines(r.file.text) {
		switch {
		case manyMarkers().MatchString(line):
			r.fail(errNesting, inserted("", at))
		case strings.Count(line, "](") > maxInLine, strings.Trim(line, "|-: \t\n>") == "" && strings.Count(line, "|") > maxInLine:
			r.fail(fmt.Errorf("%w: a line has at most %d links, and a table as many columns", expr.ErrLimit, maxInLine), inserted("", at))
		}
		at += len(line)
	}
	return r.faults == nil
}
