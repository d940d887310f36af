package document

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/writeup"
)

// Listing writes up findings in their order, file by file, each with its status,
// place and reason. It starts with the counts, which may cover more relations
// than are shown, and with links to the flagged findings.
//
// It is made for HTML, where the statuses have colours. For paper, see [Report].
func Listing(findings []Finding, counts Counts) writeup.Derivation {
	var index, sections []writeup.Block
	for i, file := range byFile(findings) {
		name := Quote(file[0].File)
		sections = append(sections, writeup.Heading{Level: 1, Title: writeup.Words(name)})
		links := map[Status][]writeup.Text{}
		for k, f := range file {
			v := f.verdict()
			if f.Flagged() {
				v.Anchor = fmt.Sprintf("relation-%d-%d", i+1, k+1)
				links[f.Status] = append(links[f.Status], writeup.Text{writeup.Link{Text: writeup.Words(f.shortPlace()), To: "#" + v.Anchor}})
			}
			sections = append(sections, v)
		}
		for _, status := range []Status{Wrong, Suspect} {
			if links[status] != nil {
				lead := slices.Concat(writeup.Styled(writeup.Bold, flagTitles[status]), writeup.Words(" in "+name+": "))
				index = append(index, writeup.Paragraph(slices.Concat(lead, writeup.Join(links[status], ", "))))
			}
		}
	}
	return writeup.Derivation{Title: writeup.Words(reportTitle), Blocks: slices.Concat(counts.summary(len(findings)), index, sections)}
}

var (
	tones      = map[Status]writeup.Tone{Verified: writeup.Good, Wrong: writeup.Bad, Suspect: writeup.Doubtful, NotIdentity: writeup.Neutral, Skipped: writeup.Muted}
	flagTitles = map[Status]string{Wrong: "Wrong", Suspect: "Suspect"}
)

// byFile groups findings by file, in the order in which the files first come.
func byFile(findings []Finding) (files [][]Finding) {
	number := map[string]int{}
	for _, f := range findings {
		if _, met := number[f.File]; !met {
			number[f.File], files = len(files), append(files, nil)
		}
		files[number[f.File]] = append(files[number[f.File]], f)
	}
	return files
}

// summary is the head of a listing that shows this many of the relations.
func (c Counts) summary(shown int) []writeup.Block {
	var tally writeup.Tally
	total := 0
	for _, status := range Statuses() {
		label := writeup.Label{Words: fmt.Sprintf("%d %s", c[status], status), Tone: tones[status]}
		if total += c[status]; c[status] == 0 {
			label.Tone = writeup.Muted
		}
		tally = append(tally, label)
	}
	blocks := []writeup.Block{tally}
	say := func(words string) { blocks = append(blocks, writeup.Paragraph(writeup.Words(words))) }
	if total == 0 {
		say("No relation was found.")
	} else if shown < total {
		say(fmt.Sprintf("This list shows %d of the %d relations.", shown, total))
	}
	if c[NotIdentity]+c[Skipped] > 0 {
		say("A relation marked not-identity or skipped may be right or wrong.")
	}
	return blocks
}

// shortPlace is the place within the file, as line:column.
func (f Finding) shortPlace() string {
	if f.Cell > 0 {
		return fmt.Sprintf("cell %d:%d:%d", f.Cell, f.Line, f.Column)
	}
	return fmt.Sprintf("%d:%d", f.Line, f.Column)
}

func (f Finding) verdict() writeup.Verdict {
	v := writeup.Verdict{
		Label:     writeup.Label{Words: string(f.Status), Tone: tones[f.Status]},
		Place:     fmt.Sprintf("line %d, column %d", f.Line, f.Column),
		Statement: f.statement(),
		Reason:    writeup.Words(f.Reason),
	}
	if f.Cell > 0 {
		v.Place = fmt.Sprintf("cell %d, %s", f.Cell, v.Place)
	}
	var values []writeup.Text
	for _, value := range f.Counterexample.Relations() {
		values = append(values, typeset(value.String()))
	}
	if values != nil {
		v.Details = append(v.Details, writeup.Detail{Name: "Counterexample", Text: writeup.Join(values, ", ")})
	}
	if f.Difference != "" {
		v.Details = append(v.Details, writeup.Detail{Name: "Left − right", Text: typeset(f.Difference)})
	}
	if edit := change().FindStringSubmatch(f.Repair); edit != nil {
		repair := slices.Concat(writeup.Words("change "), typeset(edit[1]), writeup.Words(" to "), typeset(edit[2]), writeup.Words(edit[3]))
		v.Details = append(v.Details, writeup.Detail{Name: "Repair", Text: repair})
	} else if f.Repair != "" {
		v.Details = append(v.Details, writeup.Detail{Name: "Repair", Text: writeup.Words(f.Repair)})
	}
	return v
}
