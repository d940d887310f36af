package prose

import (
	"slices"
	"strings"
)

// A cue is a set of phrases. Each starts where a word does, and one that ends
// in a space also ends where a word does.
type cue []string

func phrases(list string) (c cue) {
	for phrase := range strings.SplitSeq(list, "|") {
		c = append(c, " "+strings.TrimLeft(phrase, "\n\t"))
	}
	return c
}

func (c cue) in(texts ...string) bool {
	return slices.ContainsFunc(c, func(phrase string) bool {
		return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(text, phrase) })
	})
}

func (c cue) starts(text string) bool {
	return slices.ContainsFunc(c, func(phrase string) bool { return strings.HasPrefix(text, phrase) })
}

// last returns the offset of the last of the phrases in text, or -1.
func (c cue) last(text string) int {
	at := -1
	for _, phrase := range c {
		at = max(at, strings.LastIndex(text, phrase))
	}
	return at
}

func (c cue) ends(text string) bool {
	return slices.ContainsFunc(c, func(phrase string) bool { return strings.HasSuffix(text, phrase) })
}
