package article

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// MaxN is the highest degree that [Maximum] writes up. There, the digits of
// its results fill 800 MB.
const MaxN = 10_000

// MaximumSource returns the derivation file of the [Maximum] of degree n. It sets
// n with a "let", and so runs for other degrees too.
func MaximumSource(n int) (string, error) { return maximumSource(n, true) }

// passage matches the comment that starts a passage of maximum.md, and says for
// which degrees it is written.
var passage = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?m)^<!-- (?:the divisions|for (even |odd )?n from (\d+)(?: to (\d+))?) -->\n`)
})

// maximumSource keeps the passages that suit n. Without the divisions, a rule
// across the page holds their place.
func maximumSource(n int, divisions bool) (string, error) {
	if n < 2 {
		return "", fmt.Errorf("n must be at least 2, not %d", n)
	} else if n > MaxN {
		return "", fmt.Errorf("%w: a write-up takes n up to %d, not %d", expr.ErrLimit, MaxN, n)
	}
	all, err := Source("maximum")
	texts := passage().Split(all, -1)
	text := strings.Replace(texts[0], "let n = 3", fmt.Sprint("let n = ", n), 1)
	for i, m := range passage().FindAllStringSubmatch(all, -1) {
		from, _ := strconv.Atoi(m[2])
		to, _ := strconv.Atoi(m[3])
		if m[2] == "" && !divisions {
			text += "***\n\n"
		} else if from <= n && n <= cmp.Or(to, MaxN) && m[1] != []string{"odd ", "even "}[n%2] {
			text += texts[i+1]
		}
	}
	return text, err
}

// Maximum finds the largest value of α^(n−1) − α^n on [0, ∞) by dividing twice
// with Ruffini's rule, and compares the quotients Uₙ and Vₙ with their closed
// forms. Its results are maximizer, maximum, U and V.
func Maximum(ctx context.Context, n int) (writeup.Derivation, error) {
	text, err := maximumSource(n, n < powersFrom)
	if err != nil {
		return writeup.Derivation{}, err
	}
	t, err := divideTwice(ctx, int64(n))
	if err != nil {
		return writeup.Derivation{}, err
	}
	d, err := script.Run(ctx, text, script.Options{Name: "maximum.md"})
	if err != nil {
		return writeup.Derivation{}, err
	}
	if place := slices.IndexFunc(d.Blocks, func(b writeup.Block) bool { _, is := b.(writeup.Separator); return is }); place >= 0 {
		divisions, err := t.writeUp(ctx)
		if err != nil {
			return writeup.Derivation{}, err
		}
		d.Blocks = slices.Replace(d.Blocks, place, place+1, divisions.Blocks...)
	}
	d.Results = []writeup.Result{
		{Name: "maximizer", Value: t.maximizer().String()}, {Name: "maximum", Value: t.maximum().String()},
		{Name: "U", List: t.u.strings()}, {Name: "V", List: t.v.strings()},
	}
	return d, nil
}
