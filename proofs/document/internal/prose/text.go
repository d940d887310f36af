// Package prose reads the words around formulas.
//
// It knows no mathematics. It looks for cue words, which are listed in cues.go, and
// says what they make of a formula: that it is supposed, derived, denied, and so on.
package prose

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/markup"
)

// A Text is the words of a passage, each with a space on both sides. A formula
// stands in it as "$".
type Text struct {
	text   string
	places []int  // of each item in text
	beyond string // the paragraphs after it that have no formula
}

// shortFormula is the most tokens of a formula that the prose spells out, so
// that "modulo $7$" can be seen.
const shortFormula = 12

// New returns the text of a passage, which the prose after its items closes.
func New(items []markup.Item, after string) Text {
	p, b := Text{places: make([]int, len(items))}, []byte{' '}
	for i, it := range items {
		b = spaced(b, it.Prose)
		if p.places[i] = len(b) - 1; !it.IsFormula() || it.Kind == markup.Aside {
			continue
		}
		b = append(b, "$ "...)
		if len(it.Tokens) <= shortFormula && !strings.ContainsAny(markup.Spell(it.Tokens), "=<>.") {
			b = append(b, strings.ToLower(layout.Replace(markup.Spell(it.Tokens)))+" "...)
		} else if end := markup.Spell(it.Tokens[max(0, len(it.Tokens)-4):]); it.Kind == markup.Claim || endsSentence(end) {
			b = append(b, ". "...)
		}
	}
	rest, beyond, _ := strings.Cut(strings.TrimLeft(after, " \n"), "\n")
	p.text, p.beyond = string(spaced(b, rest)), words(beyond)
	return p
}

var layout = strings.NewReplacer(" ", "", "{", "", "}", "")

func endsSentence(end string) bool {
	inside, _, _ := strings.Cut(end, `\end`)
	return slices.ContainsFunc([]string{end, inside}, func(text string) bool {
		text = strings.TrimRight(text, ` \`)
		return strings.HasSuffix(text, ".") && !strings.HasSuffix(text, `\right.`)
	})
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

// A Label is what the first words of a paragraph make of it.
type Label uint8

const (
	Unlabelled   Label = iota
	Example            // or a problem, a theorem or the like
	Case               // of several
	AfterCases         // what holds in all of them
	Continuation       // of what came before, as a solution is of its problem
)

func labelOf(paragraph string) Label {
	if caseLabel().MatchString(paragraph) {
		return Case
	}
	for label, c := range []cue{Example: exampleLabel, AfterCases: afterCases, Continuation: continuation} {
		if c.starts(paragraph) {
			return Label(label)
		}
	}
	return Unlabelled
}

// Label returns the label that the passage starts with.
func (p Text) Label() Label { return labelOf(p.text) }

// Labels returns those of the paragraphs in some prose, but for the first and, unless
// all is set, the last. Those two belong to the formulas before and after it.
func Labels(prose string, all bool) (labels []Label) {
	paragraphs := strings.Split(strings.TrimRight(prose, " \n"), "\n")[1:]
	for i, paragraph := range paragraphs {
		if label := labelOf(words(paragraph[:min(len(paragraph), 40)])); label != Unlabelled && (all || i < len(paragraphs)-1) {
			labels = append(labels, label)
		}
	}
	return labels
}

func words(text string) string { return string(spaced([]byte{' '}, text)) }

// Instruction returns the last words of a passage, which may say what to do with a
// list after it. It reports whether they are a paragraph of their own.
func (p Text) Instruction() (text string, apart bool) {
	if text, apart = p.text, strings.TrimSpace(p.beyond) != ""; apart {
		text = p.beyond
	}
	return text[max(0, len(text)-reach):], apart
}

// HasOtherArithmetic reports whether the passage speaks of a modulus.
func (p Text) HasOtherArithmetic() bool { return otherArithmetic.in(p.text) }

// HasOtherNumerals reports whether it speaks of numerals that are not the usual numbers, such as truth values.
func (p Text) HasOtherNumerals() bool { return otherNumerals.in(p.text) }

// Restricts reports whether the passage gives a reason to leave out a solution.
func (p Text) Restricts() bool { return restricting.in(p.text, p.beyond) }

// HasModulus reports whether a formula says "mod", which may be meant for all of it.
func HasModulus(it markup.Item) bool {
	return slices.ContainsFunc(it.Tokens, func(t markup.Token) bool {
		return strings.HasSuffix(t.Text, "mod") || t.Words && otherArithmetic.in(words(t.Text))
	})
}
