package markdown

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// content says what a fence holds.
type content uint8

const (
	code content = iota
	markdown
	latex
	formula
	equations // formulas with blank lines between them
)

// A directive is what the first line of a fence says about it.
type directive struct {
	content  content
	name     string
	argument string // the end of the line, if it is a title or a formula
}

var (
	// proseDirectives hold Markdown even between backticks, where {r} and the like hold code.
	proseDirectives = strings.Fields(`admonition attention caution danger error hint important note seealso tip warning
		aside margin sidebar topic dropdown toggle card grid grid-item grid-item-card tab-set tab-item tabbed div container
		epigraph figure table list-table glossary exercise solution proof theorem lemma corollary proposition conjecture
		definition example remark axiom criterion observation property assumption hypothesis algorithm`)
	// codeDirectives hold code even between colons.
	codeDirectives = strings.Fields(`code code-block code-cell sourcecode literalinclude raw eval-rst mermaid graphviz tikz toctree`)
	// quartoNames gives the kind of div that each prefix of a label stands for.
	quartoNames = map[string]string{
		"thm": "theorem", "lem": "lemma", "cor": "corollary", "prp": "proposition", "cnj": "conjecture",
		"def": "definition", "exm": "example", "exr": "exercise", "sol": "solution", "rem": "remark",
	}
	// infoString matches {name …} or a bare name, with the space after it.
	infoString = lazy.Compile(`^(?:\{\s*([.#=]?)([\w:-]*)[^}]*\}|([\w-]*))\s*`)
)

// readDirective reads the text after the opening mark of a fence.
func readDirective(info string, colons bool) directive {
	m := infoString().FindStringSubmatch(info)
	sigil, braced, argument := m[1], m[2] != "", info[len(m[0]):]
	name := strings.TrimPrefix(strings.TrimPrefix(strings.ToLower(m[2]+m[3]), "prf:"), "callout-")
	isTeX := func(format string) bool { return format == "tex" || format == "latex" }
	switch {
	case sigil == "=" && isTeX(name), name == "raw" && isTeX(argument):
		return directive{content: latex}
	case name == "math" && braced:
		return directive{content: equations, argument: argument}
	case name == "math":
		return directive{content: formula}
	case sigil == "#" && colons:
		prefix, _, _ := strings.Cut(name, "-")
		name = quartoNames[prefix]
	case slices.Contains(codeDirectives, name), !colons && !(braced && slices.Contains(proseDirectives, name)):
		return directive{content: code}
	case name == "figure": // its argument is a file
		argument = ""
	}
	return directive{content: markdown, name: cmp.Or(name, "div"), argument: argument}
}
