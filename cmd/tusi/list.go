package main

import (
	"fmt"
	"text/tabwriter"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
)

// emitList writes what --list shows: rows that start with a name. In JSON it
// writes object.
func emitList[T any](out *output, title string, rows [][]writeup.Text, object T) error {
	switch out.format {
	case render.JSON:
		return emitJSON(out, object)
	case render.Text:
		columns := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
		for _, row := range rows {
			fmt.Fprintln(columns, writeup.Join(row, "\t"))
		}
		return columns.Flush()
	}
	var items writeup.List
	for _, row := range rows {
		items = append(items, writeup.Join([]writeup.Text{writeup.Styled(writeup.Code, row[0].String()), writeup.Join(row[1:], ": ")}, " — "))
	}
	return out.emit(writeup.Derivation{Title: writeup.Words(title), Blocks: []writeup.Block{items}})
}
