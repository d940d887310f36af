package main

import (
	"fmt"
	"text/tabwriter"

	"github.com/tusi/tusi/derive"
	"github.com/tusi/tusi/derive/render"
)

// emitList writes what --list shows: rows that start with a name. In JSON it
// writes object.
func emitList[T any](out *output, title string, rows [][]derive.Text, object T) error {
	switch out.format {
	case render.JSON:
		return emitJSON(out, object)
	case render.Text:
		columns := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
		for _, row := range rows {
			fmt.Fprintln(columns, derive.Join(row, "\t"))
		}
		return columns.Flush()
	}
	var items derive.List
	for _, row := range rows {
		items = append(items, derive.Join([]derive.Text{derive.Styled(derive.Code, row[0].String()), derive.Join(row[1:], ": ")}, " — "))
	}
	return out.emit(derive.Derivation{Title: derive.Words(title), Blocks: []derive.Block{items}})
}
