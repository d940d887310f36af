package document

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// Counts holds the number of relations with each status.
type Counts map[Status]int

// String lists every count, even one of 0, so that silence never passes for coverage.
func (c Counts) String() string {
	total, parts := 0, []string{}
	for _, status := range Statuses() {
		total, parts = total+c[status], append(parts, fmt.Sprintf("%d %s", c[status], status))
	}
	noun := "relations"
	if total == 1 {
		noun = "relation"
	}
	return fmt.Sprintf("%d %s: %s", total, noun, strings.Join(parts, ", "))
}

const reportTitle = "A check of the algebra"

// IsReport reports whether text is what the check command writes as Markdown,
// LaTeX or plain text, going by its title and by the counts at its end.
func IsReport(text string) bool {
	counts := endsInCounts().FindStringSubmatch(text[max(0, len(text)-300):])
	return counts != nil && (counts[1] == "" || strings.Contains(text[:min(len(text), 1000)], reportTitle))
}

var endsInCounts = lazy.Compile(`(?:^|\n)\d+\srelations?:(?:\s\d+\s[a-z-]+,){4}\s\d+\sskipped(\.?)\s*(?:\\end\{document\}\s*)?$`)

// Report writes up findings, the gravest first, and ends with the counts,
// which may cover more relations than are shown.
func Report(findings []Finding, counts Counts) writeup.Derivation {
	d := writeup.Derivation{Title: writeup.Words(reportTitle)}
	for _, section := range []struct {
		status Status
		title  string
	}{{Wrong, "Wrong"}, {Suspect, "Suspect"}, {Verified, "Verified"}, {NotIdentity, "Not identities"}, {Skipped, "Skipped"}} {
		var blocks []writeup.Block
		for _, f := range findings {
			if f.Status == section.status {
				blocks = append(blocks, f.blocks()...)
			}
		}
		if blocks != nil {
			d.Blocks = append(append(d.Blocks, writeup.Heading{Level: 1, Title: writeup.Words(section.title)}), blocks...)
		}
	}
	d.Blocks = append(d.Blocks, writeup.Heading{Level: 1, Title: writeup.Words("Counts")}, writeup.Paragraph(writeup.Words(counts.String()+".")))
	return d
}

func (f Finding) blocks() []writeup.Block {
	place := writeup.Styled(writeup.Bold, f.place())
	if f.Facts == nil {
		// A formula with a call, such as f(4), would read back as a product.
		if chain, err := expr.ParseChain(f.Formula); err == nil && f.Flagged() && chain[0].String() == f.Formula {
			return []writeup.Block{
				writeup.Paragraph(writeup.Join([]writeup.Text{place, writeup.Words("the text has")}, ": ")),
				writeup.Display{Role: writeup.Claim, Formulas: writeup.Formulas(chain...)},
				writeup.Paragraph(f.typesetExplanation()),
			}
		}
		return []writeup.Block{writeup.Paragraph(writeup.Join([]writeup.Text{place, writeup.Styled(writeup.Code, f.Formula), writeup.Words(f.explanation() + ".")}, ": "))}
	}
	var proof writeup.Chain
	for _, fact := range f.Facts {
		proof.Steps = append(proof.Steps, writeup.Step{Fact: fact})
	}
	return []writeup.Block{writeup.Paragraph(writeup.Join([]writeup.Text{place, writeup.Words(f.Reason + ".")}, ": ")), proof}
}

// typesetExplanation is the explanation of a flagged relation, with its
// difference and its repair set as mathematics.
func (f Finding) typesetExplanation() writeup.Text {
	formula := func(text string) writeup.Text {
		if e, err := expr.Parse(text); err == nil && e.String() == text {
			return writeup.Math(e)
		}
		return writeup.Styled(writeup.Code, text)
	}
	text := writeup.Words("but " + f.Reason + ".")
	if f.Difference != "" {
		text = slices.Concat(text, writeup.Words(" The left side minus the right is "), formula(f.Difference), writeup.Words("."))
	}
	if edit := change().FindStringSubmatch(f.Repair); edit != nil {
		return slices.Concat(text, writeup.Words(" To repair it, change "), formula(edit[1]), writeup.Words(" to "), formula(edit[2]), writeup.Words(edit[3]+"."))
	} else if f.Repair != "" {
		return slices.Concat(text, writeup.Words(" To repair it, "+f.Repair+"."))
	}
	return text
}

var change = lazy.Compile(`^change (.+) to (.+)( on the \w+.*)$`)
