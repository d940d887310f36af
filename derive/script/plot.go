package script

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive/internal/sketch"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// plot CURVE, … [for q = VALUE, …] from A to B [heights C to D] [marks MARK, …]

var plotClauses = []string{"for", "from", "heights", "marks"}

// maxCurves is the most curves that a plot lists, and the most members of a family.
const maxCurves = 12

func (r *run) plot(s statement) []writeup.Block {
	p := s.whole()
	line, err := r.filled(p.formula, false)
	reader := plotReader{run: r}
	var plot sketch.Plot
	if err == nil {
		plot, err = reader.read(line)
	}
	var figure writeup.Figure
	if err == nil {
		figure, err = sketch.Draw(r.ctx, plot)
	}
	if err != nil {
		r.fail(err, line, append(reader.parts, p.formula)...)
		return nil
	}
	if caption := r.remark(p.reason); caption != nil {
		figure.Caption = caption
	}
	return []writeup.Block{figure}
}

// A plotReader reads a plot's line, and keeps the parts that an error may lie in.
type plotReader struct {
	*run
	parts []snippet
	err   error
}

func (r *plotReader) read(line snippet) (plot sketch.Plot, err error) {
	curves, found, err := clauses(line, plotClauses)
	if err != nil {
		return plot, err
	}
	if _, given := found["from"]; !given {
		return plot, line.errorAt(len(line.text), `a plot needs its range, as in "from 0 to 3"`)
	}
	for _, text := range curves.list() {
		plot.Curves = append(plot.Curves, r.curve(text))
	}
	plot.Width = r.span(found["from"])
	if text, given := found["heights"]; given {
		plot.Heights = new(r.span(text))
	}
	if text, given := found["for"]; given {
		plot.Parameter, plot.Values = r.family(text)
	}
	if text, given := found["marks"]; given {
		for _, mark := range text.list() {
			if mark.text == "crossings" {
				plot.Crossings = true
			} else {
				plot.Marks = append(plot.Marks, r.mark(mark))
			}
		}
	}
	if len(plot.Curves) > maxCurves || len(plot.Values) > maxCurves || len(plot.Marks) > 4*maxCurves {
		return plot, fmt.Errorf("%w: a plot has at most %d curves, %[2]d values and %d marks", expr.ErrLimit, maxCurves, 4*maxCurves)
	}
	return plot, r.err
}

func (r *plotReader) failIn(s snippet, err error) {
	if r.err == nil && err != nil {
		r.err, r.parts = err, append(r.parts, s)
	}
}

func (r *plotReader) formula(s snippet) expr.Expr {
	e, err := r.names.formula(s)
	r.failIn(s, err)
	return e
}

// curve reads a formula to be graphed, or an equation.
func (r *plotReader) curve(s snippet) writeup.Formula {
	if !relationSign().MatchString(s.text) {
		return writeup.Formula{Terms: []expr.Expr{r.formula(s)}}
	}
	equation, err := r.names.reader().ParseEquation(s.text)
	r.failIn(s, cmp.Or(r.names.blame(err), r.names.checkCalls(s, equation)))
	return writeup.Formula{Terms: []expr.Expr{equation.Left, equation.Right}, Ops: []expr.Op{expr.Equal}}
}

// span reads "A to B".
func (r *plotReader) span(s snippet) [2]expr.Expr {
	from, found, err := clauses(s, []string{"to"})
	to, given := found["to"]
	if err != nil || !given {
		r.failIn(s, s.errorAt(0, `expected two ends, as in "0 to 3"`))
		return [2]expr.Expr{}
	}
	return [2]expr.Expr{r.formula(from), r.formula(to)}
}

// family reads "q = 1, 2, 3".
func (r *plotReader) family(s snippet) (parameter string, values []expr.Expr) {
	sign := strings.IndexByte(s.text, '=')
	v := r.formula(s.slice(0, max(sign, 0)).trim())
	if sign < 0 || v.Kind() != expr.KindVariable {
		r.err, r.parts = s.errorAt(0, `expected a letter without a definition, and its values, as in "for q = 1, 2, 3"`), append(r.parts, s)
		return "", nil
	}
	for _, text := range s.from(sign + 1).list() {
		values = append(values, r.formula(text))
	}
	return v.Name(), values
}

// mark reads a place on the first curve, or a point "(x, y)".
func (r *plotReader) mark(s snippet) []expr.Expr {
	if strings.HasPrefix(s.text, "(") && strings.HasSuffix(s.text, ")") {
		if point := s.slice(1, len(s.text)-1).list(); len(point) == 2 {
			return []expr.Expr{r.formula(point[0]), r.formula(point[1])}
		}
	}
	return []expr.Expr{r.formula(s)}
}
