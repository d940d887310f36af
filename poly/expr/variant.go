package expr

// LaTeX has two commands for epsilon and two for phi, and they name different
// variables. Unicode has two characters for each as well, but fonts and
// keyboards disagree on which is which. So a character means the command that
// stands beside it in the same input.

import (
	"fmt"
	"strings"
)

// variantLetters holds the Greek names that have a "var" form of that kind.
var variantLetters = [...]string{"epsilon", "phi"}

// A variantUse says which spellings of one such letter an input has.
type variantUse struct{ name, varName, letter, varLetter bool }

// Among returns a reader for formulas that belong with these texts, as a claim
// and its assumptions do. It reads ε as whichever of \epsilon and \varepsilon
// they use, and φ likewise.
func (r Reader) Among(texts ...string) Reader {
	for i, name := range variantLetters {
		use := &r.variants[i]
		for _, text := range texts {
			variants := strings.Count(text, "var"+name)
			use.name = use.name || strings.Count(text, name) > variants
			use.varName = use.varName || variants > 0
			use.letter = use.letter || strings.Contains(text, greek[name])
			use.varLetter = use.varLetter || strings.Contains(text, greek["var"+name])
		}
	}
	return r
}

// variantOf returns the name that a Greek character at offset at has in this
// input, given the one that it has alone.
func (p *parser) variantOf(alone string, at int) string {
	for i, name := range variantLetters {
		if strings.TrimPrefix(alone, "var") != name {
			continue
		}
		if !p.surveyed {
			p.Reader, p.surveyed = p.Among(p.src), true
		}
		switch use := p.variants[i]; {
		case !use.name && !use.varName:
		case use.name && use.varName || use.letter && use.varLetter:
			p.fail(ErrAmbiguous, at, fmt.Sprintf(`%s is ambiguous, as the letter has two forms here: write \%s or \var%[2]s`, greek[alone], name))
		case use.name:
			return name
		default:
			return "var" + name
		}
	}
	return alone
}

// asLaTeXDraws gives each name the character that looks like LaTeX's letter.
var asLaTeXDraws = strings.NewReplacer("ε", "ϵ", "ϵ", "ε", "φ", "ϕ", "ϕ", "φ")
