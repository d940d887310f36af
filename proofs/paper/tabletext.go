package paper

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/internal/cases"
)

// rows returns for each case its condition, its count of roots and their places.
func (t readTable) rows() (rows [][]writeup.Text) {
	for _, c := range t.clauses {
		var places []writeup.Text
		for _, root := range c.Roots {
			if root != cases.Anywhere {
				places = append(places, cases.Text(t.reader, root))
			}
		}
		rows = append(rows, []writeup.Text{cases.Text(t.reader, c.When), writeup.Words(strconv.Itoa(len(c.Roots))), writeup.Join(places, ", ")})
	}
	return rows
}

func (t readTable) lead() writeup.Text {
	lead := slices.Concat(writeup.Words("the number of real roots of "), writeup.Stated(t.relation))
	if t.weight != 0 {
		return slices.Concat(lead, writeup.Words(", for "), cases.Text(t.reader, "b > 0"), writeup.Words(", is"))
	}
	return append(lead, writeup.Words(" is")...)
}

func (t readTable) String() string {
	var all []string
	for _, row := range t.rows() {
		text := row[1].String()
		if len(row[2]) > 0 {
			text += " (" + row[2].String() + ")"
		}
		all = append(all, text+" if "+row[0].String())
	}
	return t.lead().String() + " " + strings.Join(all, "; ")
}

func (t readTable) show(b *writeup.Builder, result proofs.Result) {
	if result.Verdict == proofs.Proved {
		b.Say("By cases, #1:", t.lead())
	} else {
		b.Say("The claim is that #1:", t.lead())
	}
	table := writeup.Table{Header: words("When", "Real roots", "Where"), Rows: t.rows()}
	if !slices.ContainsFunc(table.Rows, func(row []writeup.Text) bool { return row[2] != nil }) {
		table.Header = table.Header[:2]
		for i, row := range table.Rows {
			table.Rows[i] = row[:2]
		}
	}
	b.Add(table)
}

func (readTable) conditional() bool { return true }
