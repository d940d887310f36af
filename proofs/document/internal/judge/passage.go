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

// A prose is the words of a passage, each with a space on both sides. A
// formula stands in it as "$".
type prose struct {
	text   string
	places []int  // of each item in text
	beyond string // the paragraphs after it that have no formula
}

// shortFormula is the most tokens of a formula that the prose spells out, so
// that "modulo $7$" can be seen.
const shortFormula = 12

func newProse(items []markup.Item, after string) prose {
	p, b := prose{places: make([]int, len(items))}, []byte{' '}
	for i, it := range items {
		b = spaced(b, it.Prose)
		if p.places[i] = len(b) - 1; !it.IsFormula() || it.Kind == markup.Aside {
			continue
		}
		b = append(b, "$ "...)
		if len(it.Tokens) <= shortFormula && !strings.ContainsAny(spell(it.Tokens), "=<>.") {
			b = append(b, strings.ToLower(strings.ReplaceAll(spell(it.Tokens), " ", ""))+" "...)
		} else if end := spell(it.Tokens[max(0, len(it.Tokens)-4):]); it.Kind == markup.Claim || endsSentence(end) {
			b = append(b, ". "...)
		}
	}
	rest, beyond, _ := strings.Cut(strings.TrimLeft(after, " \n"), "\n")
	p.text, p.beyond = string(spaced(b, rest)), string(spaced([]byte{' '}, beyond))
	return p
}

func endsSentence(end string) bool {
	end, _, _ = strings.Cut(end, `\end`)
	end = strings.TrimRight(end, ` \`)
	return strings.HasSuffix(end, ".") && !strings.HasSuffix(end, `\right.`)
}

func spell(tokens []markup.Token) string {
	var b strings.Builder
	for _, t := range tokens {
		b.WriteString(t.Text)
	}
	return b.String()
}

var abbreviations = strings.NewReplacer("i.e.", "that is", "e.g.", "say", "eq.", "equation", "’", "'")

// spaced appends words and punctuation to b, with one space after each.
func spaced(b []byte, words string) []byte {
	space := func() {
		if b[len(b)-1] != ' ' {
			b = append(b, ' ')
		}
	}
	for _, c := range []byte(abbreviations.Replace(words)) {
		switch c {
		case ' ', '\n', '\t', '*', '_', '"', '`':
			space()
		case '.', ',', ';', ':', '?', '!', '(', ')':
			space()
			b = append(b, c, ' ')
		default:
			b = append(b, c)
		}
	}
	space()
	return b
}

// A setting is the words that bear on a relation.
type setting struct {
	before, after string // in its sentence
	sequel        string // the start of the next sentence
	note          string // in its row
	supposed      bool   // it comes right after a word such as "if", or is joined to one that does
	task          string // the instruction over the list that it is in
}

// reach is how many bytes of a sentence count, on each side of a formula.
const reach = 240

func (p prose) around(item int, note, task string) setting {
	at := p.places[item]
	s := setting{before: p.text[max(0, at-reach) : at+1], task: task, note: string(spaced([]byte{' '}, note))}
	s.before = s.before[strings.LastIndexAny(s.before, ".?!")+1:]
	s.supposed = supposing.ends(s.before)
	s.after = p.text[min(at+2, len(p.text)):min(at+reach, len(p.text))]
	if end := strings.IndexAny(s.after, ".?!"); end >= 0 {
		s.after, s.sequel = s.after[:end+1]+" ", s.after[end+1:]
		if end = strings.IndexAny(s.sequel, ".?!$"); end >= 0 {
			s.sequel = s.sequel[:end]
		}
	}
	return s
}

// lead returns the words between the formula before and this one.
func (s setting) lead() string { return s.before[strings.LastIndexByte(s.before, '$')+1:] }
