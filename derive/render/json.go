package render

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// Formulas in JSON are in the plain spelling, and never elided.
type jsonStep struct {
	Formula  string `json:"formula"`
	Expanded string `json:"expanded,omitempty"` // with defined names written out
	LaTeX    string `json:"latex"`
	Rule     string `json:"rule"`
	Method   string `json:"method,omitempty"`
	Reason   string `json:"reason,omitempty"`
	kernel.Scope
	Substeps []jsonStep `json:"substeps,omitempty"`
}

type jsonBlock struct {
	Type     string      `json:"type"`
	Level    int         `json:"level,omitempty"`
	Text     string      `json:"text,omitempty"`
	Formulas []string    `json:"formulas,omitempty"`
	Items    []string    `json:"items,omitempty"`
	At       string      `json:"at,omitempty"`
	Header   []string    `json:"header,omitempty"`
	Rows     [][]string  `json:"rows,omitempty"`
	Blocks   []jsonBlock `json:"blocks,omitempty"`
}

func each[T, U any](list []T, f func(T) U) []U {
	out := make([]U, len(list))
	for i, item := range list {
		out[i] = f(item)
	}
	return out
}

// unelided writes out what an elision stands for.
func unelided(e expr.Expr) expr.Expr {
	if e.Kind() == expr.KindNamed && e.Name() == "..." {
		return e.Arg(0)
	}
	return e.Map(unelided)
}

func stepJSON(s writeup.Step) jsonStep {
	r := s.Fact.Relation().Map(unelided)
	step := jsonStep{
		Formula: r.String(), Expanded: r.Map(expr.Expr.Unfold).String(), LaTeX: r.Format(expr.LaTeX), Rule: s.Rule(), Method: s.Method, Reason: plain(s.Reason),
		Scope: s.Fact.Scope().Unfold(), Substeps: each(s.Substeps, stepJSON),
	}
	if step.Expanded == step.Formula {
		step.Expanded = ""
	}
	return step
}

func formulaJSON(math ...writeup.Span) (text string) {
	uncut := func(e expr.Expr) []typeset.Piece { return []typeset.Piece{{Markup: unelided(e).String()}} }
	for _, p := range (speller{spelling: expr.Plain, cut: uncut}).pieces(math...) {
		text += p.Markup
	}
	return text
}

func blockJSON(block writeup.Block) jsonBlock {
	prose := func(cells []writeup.Text) []string { return each(cells, plain) }
	written := func(row []expr.Expr) []string { return each(row, expr.Expr.String) }
	switch b := block.(type) {
	case writeup.Heading:
		return jsonBlock{Type: "heading", Level: b.Level, Text: plain(b.Title)}
	case writeup.Paragraph:
		return jsonBlock{Type: "paragraph", Text: plain(writeup.Text(b))}
	case writeup.Chain:
		return jsonBlock{Type: "steps", Formulas: each(b.Steps, func(s writeup.Step) string { return s.Fact.Relation().Map(unelided).String() })}
	case writeup.Display:
		return jsonBlock{Type: b.Role.String(), Formulas: each(b.Formulas, func(f writeup.Formula) string { return formulaJSON(f) })}
	case writeup.Line:
		return jsonBlock{Type: strings.Fields(b.Role.String())[0], Text: plain(b.Remark), Formulas: []string{formulaJSON(b.Math...)}}
	case writeup.Items:
		list := jsonBlock{Type: "list"}
		for i, item := range b.Items {
			blocks := each(item, blockJSON)
			list.Items = append(list.Items, strings.TrimSpace(strings.Join(each(blocks, func(b jsonBlock) string { return b.Text }), " ")))
			list.Blocks = append(list.Blocks, jsonBlock{Type: "item", Text: label(b, i), Blocks: blocks})
		}
		return list
	case writeup.Aside:
		return jsonBlock{Type: "aside", Blocks: each(b, blockJSON)}
	case writeup.Verbatim:
		return jsonBlock{Type: "verbatim", Text: string(b)}
	case writeup.Separator:
		return jsonBlock{Type: "separator"}
	case writeup.Tally:
		return jsonBlock{Type: "tally", Text: plain(tallyProse(b))}
	case writeup.Verdict:
		return jsonBlock{Type: "verdict", Text: plain(verdictProse(b))}
	case writeup.List:
		return jsonBlock{Type: "list", Items: prose(b)}
	case writeup.Table:
		return jsonBlock{Type: "table", Text: plain(b.Caption), Header: prose(b.Header), Rows: each(b.Rows, prose)}
	case writeup.Horner:
		return jsonBlock{Type: "horner", At: b.At.String(), Rows: each([][]expr.Expr{b.Top, b.Products, b.Bottom}, written)}
	case writeup.LongDivision:
		rows := [][]expr.Expr{b.Quotient, b.Dividend}
		for _, round := range b.Rounds {
			rows = append(rows, round.Product, round.Rest)
		}
		return jsonBlock{Type: "division", Formulas: []string{b.Divisor.String()}, Rows: each(rows, written)}
	case writeup.Figure:
		return jsonBlock{Type: "figure", Text: plain(b.Caption)}
	}
	return jsonBlock{}
}

// encode writes a value made of strings, numbers and lists, which cannot fail.
func encode[T any](w *bufio.Writer, value T) {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("  ", "  ")
	_ = encoder.Encode(value)
	w.Write(bytes.TrimSpace(b.Bytes()))
}

// writeJSON streams the results, since their lists can be far larger than the rest.
func writeJSON(to io.Writer, d writeup.Derivation) error {
	w := bufio.NewWriter(to)
	w.WriteString("{\n  \"title\": ")
	encode(w, plain(d.Title))
	w.WriteString(",\n  \"results\": {")
	for i, r := range d.Results {
		if i > 0 {
			w.WriteByte(',')
		}
		w.WriteString("\n    ")
		encode(w, r.Name)
		if w.WriteString(": "); r.List == nil {
			encode(w, r.Value)
			continue
		}
		separator := ""
		w.WriteByte('[')
		for item := range r.List {
			if _, err := w.WriteString(separator); err != nil {
				return err
			}
			encode(w, item)
			separator = ", "
		}
		w.WriteByte(']')
	}
	w.WriteString("\n  },\n  \"steps\": ")
	encode(w, each(d.Steps(), stepJSON))
	w.WriteString(",\n  \"blocks\": ")
	encode(w, each(d.Blocks, blockJSON))
	w.WriteString("\n}\n")
	return w.Flush()
}
