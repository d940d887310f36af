package judge

import (
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// A passage is a paragraph or a list entry with its displays. A longer one is
// cut, so that memory does not grow with the document.
const (
	maxItems  = 512
	maxTokens = 100_000
)

// endsPassage reports whether an item starts a new passage.
func (j *Judge) endsPassage(it markup.Item) bool {
	switch {
	case len(j.items) == 0:
		return false
	case len(j.items) >= 2*maxItems || j.tokens > 2*maxTokens:
		return true
	case it.Kind == markup.Directive || it.Kind == markup.Warning || it.Kind == markup.Aside:
		return false
	case !it.IsFormula():
		return true
	case chain.Continues(it):
		return false
	case it.Kind == markup.Claim && j.tokens > 0 && strings.Contains(it.Prose, "\n"):
		return true
	}
	return len(j.items) >= maxItems || j.tokens > maxTokens || strings.Contains(strings.TrimSpace(it.Prose), "\n") ||
		strings.Contains(it.Prose, "\n") && strings.Trim(it.Prose, " \n.,;") != "" && it.Kind == markup.Inline
}

// lastParagraph returns the part of an item's prose that belongs to its passage.
func lastParagraph(it markup.Item) string {
	if !it.IsFormula() {
		return ""
	}
	prose := strings.TrimRight(it.Prose, " \n")
	return it.Prose[strings.LastIndex(prose, "\n")+1:]
}
