package paper

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/internal/cases"
)

// rows returns for each case its condition, its count of roots and their places.
func (t readTable) rows() (rows [][]derive.Text) {
	for _, c := range t.clauses {
		var places []derive.Text
		for _, root := range c.Roots {
			if root != cases.Anywhere {
				places = append(places, cases.Text(t.reader, root))
			}
		}
		rows = append(rows, []derive.Text{cases.Text(t.reader, c.When), derive.Words(strconv.Itoa(len(c.Roots))), derive.Join(places, ", ")})
	}
	return rows
}

func (t readTable) lead() derive.Text {
	lead := slices.Concat(derive.Words("the number of real roots of "), derive.Stated(t.relation))
	if t.weight != 0 {
		return slices.Concat(lead, derive.Words(", for "), cases.Text(t.reader, "b > 0"), derive.Words(", is"))
	}
	return append(lead, derive.Words(" is")...)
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

func (t readTable) show(b *derive.Builder, result proofs.Result) {
	if result.Verdict == proofs.Proved {
		b.Say("By cases, #1:", t.lead())
	} else {
		b.Say("The claim is that #1:", t.lead())
	}
	table := derive.Table{Header: words("When", "Real roots", "Where"), Rows: t.rows()}
	if !slices.ContainsFunc(table.Rows, func(row []derive.Text) bool { return row[2] != nil }) {
		table.Header = table.Header[:2]
		for i, row := range table.Rows {
			table.Rows[i] = row[:2]
		}
	}
	b.Add(table)
}

func (readTable) conditional() bool { return true }
