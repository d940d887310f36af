package solve

// Sign charts. Every cell is the kernel's, and holds throughout its piece of the line.

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
)

// A chart with more cuts, or more factors, is too large to read.
const mostChartCuts, mostChartFactors = 40, 12

// bySignChart solves a relation between fractions of polynomials.
func (w *setWriter) bySignChart(r expr.Relation) {
	t := w.teacher(Solution{})
	working := school.ToOneSide(r)
	r = zeroLast(r)
	f := t.ring.Read(working.From)
	product := t.ring.Grouped(f)
	if w.Fail(t.ring.Err()) {
		return
	}
	if content, _ := f.Num().Primitive(); len(f.Den()) > 0 && content.Sign() != 0 && working.From.Kind() == expr.KindAdd {
		working.Simplify(t.ring, t.ring.Fraction(t.ring.Lowest(f)))
	}
	factored := t.ring.Product(product)
	working.End(school.Factored, factored)
	if domain := w.domain(r); !isWholeLine(domain) {
		w.Say("Both sides are defined for #1.", w.inWords(domain))
		w.gloss()
	}
	switch moved := !r.Right.Equal(expr.Int(0)); {
	case moved && len(working.Moves) > 0:
		w.Continue("Bring all terms to the left, and factor as far as possible:")
	case moved:
		w.Continue("Bring all terms to the left.")
	case len(working.Moves) > 0:
		w.Continue("Factor as far as possible:")
	}
	var chain writeup.Chain // whose conditions have been stated
	for i, link := range working.Links() {
		chain.Steps = append(chain.Steps, t.step(working.Moves[i].Rule, link.Left, link.Right))
	}
	if chain.Steps != nil {
		w.Add(chain)
	}
	var rows []expr.Expr
	if product.Content.Sign() < 0 && len(product.Factors) > 0 {
		rows = append(rows, expr.Num(product.Content))
	}
	for _, factor := range product.Factors {
		rows = append(rows, ring.Raised(t.ring.Polynomial(factor.Poly), max(factor.Power, -factor.Power)))
		if g, ok := factor.Poly.Univariate(t.ring.Letter(w.Unknown)); ok && g.Degree() > 1 && hasFormula(g) {
			t.byFormula(g, map[bool]string{false: "factor", true: "polynomial"}[len(product.Factors) == 1])
		}
	}
	if len(rows) == 1 && rows[0].Equal(factored) || len(rows) > mostChartFactors {
		rows = nil
	}
	w.Say("We need $#1 "+r.Op.String()+" 0$.", writeup.Math(factored))
	if len(product.Factors) > 1 {
		w.Continue("A factor can change sign only where it is $0$, and the signs multiply.")
	} else if len(product.Factors) == 1 {
		w.Continue("It can change sign only where #1 is $0$.", writeup.Math(t.ring.Polynomial(product.Factors[0].Poly)))
	}
	w.chart(r, rows, factored, false)
}

// zeroLast turns 0 < f round, as [school.ToOneSide] does.
func zeroLast(r expr.Relation) expr.Relation {
	if r.Left.Equal(expr.Int(0)) {
		return expr.Relation{Left: r.Right, Op: r.Op.Flip()}
	}
	return r
}

func (w *setWriter) domain(r expr.Relation) []Piece {
	r.Op = expr.AnySign
	return w.solutions(r.Statement())
}

// byTestValues solves any relation by the signs of left − right.
func (w *setWriter) byTestValues(r expr.Relation) {
	difference := school.ToOneSide(r).From
	r = zeroLast(r)
	w.Say("We need $#1 "+r.Op.String()+" 0$. Between the places where this is $0$ or stops being defined it keeps its sign, so one value tests each piece.", writeup.Math(difference))
	w.chart(r, nil, difference, true)
}

// chart tabulates the signs of some factors, and of left − right, which is shown as whole.
func (w *setWriter) chart(r expr.Relation, factors []expr.Expr, whole expr.Expr, withTests bool) {
	c, err := kernel.NewChart(w.ctx, w.Unknown, append(slices.Clip(factors), r.Difference())...)
	points := c.Points()
	if w.Fail(err) || len(points)/2 > mostChartCuts {
		return
	}
	order := byFirstZero(c, len(factors))
	labels := []writeup.Text{writeup.Math(w.x)}
	if withTests {
		labels = append(labels, writeup.Words("test value"))
	}
	for _, k := range order {
		labels = append(labels, writeup.Math(append(slices.Clip(factors), whole)[k]))
	}
	if len(whole.String()) > phrase.LongestTitle/2 {
		labels[len(labels)-1] = writeup.Words(map[bool]string{true: "left − right", false: "all together"}[withTests])
	}
	columns := [][]writeup.Text{append(labels, writeup.Words("solution?"))}
	for i, point := range points {
		column := []writeup.Text{w.place(points, i)}
		if test, _ := point.Rat(); withTests && i%2 == 0 {
			column = append(column, writeup.Math(expr.Num(test)))
		} else if withTests {
			column = append(column, nil)
		}
		signs := c.Signs(i)
		for _, k := range order {
			column = append(column, writeup.Words(map[expr.Op]string{0: "undefined", expr.Less: "−", expr.Equal: "0", expr.Greater: "+"}[signs[k]]))
		}
		columns = append(columns, append(column, writeup.Words(map[bool]string{true: "yes", false: "no"}[signs[len(signs)-1]&r.Op != 0])))
	}
	w.Add(chartTable(columns))
	w.gloss()
}

// byFirstZero returns the rows of a chart: the factors, those that are never 0 first, and then the whole.
func byFirstZero(c kernel.Chart, factors int) (rows []int) {
	first := make([]int, factors)
	for i := len(c.Points()) - 1; i >= 0; i-- {
		for k, sign := range c.Signs(i)[:factors] {
			if sign == expr.Equal {
				first[k] = i
			}
		}
	}
	for k := range factors {
		rows = append(rows, k)
	}
	slices.SortStableFunc(rows, func(j, k int) int { return first[j] - first[k] })
	return append(rows, factors)
}

// place writes the cut or the piece at points[i].
func (w *setWriter) place(points []roots.Real, i int) writeup.Text {
	if i%2 == 1 {
		return writeup.Math(w.number(w.value(points[i])))
	}
	return writeup.Text{w.interval(w.between(points, i))}
}

// between returns the open piece around points[i], for an even i.
func (w *setWriter) between(points []roots.Real, i int) (p Piece) {
	if i > 0 {
		p.From = &End{Value: w.value(points[i-1])}
	}
	if i+1 < len(points) {
		p.To = &End{Value: w.value(points[i+1])}
	}
	return p
}

// chartTable runs the line from left to right, or downwards if the page is too narrow for that.
func chartTable(columns [][]writeup.Text) writeup.Table {
	const room, gap = 92, 3 // in characters
	width, asShown := 0, strings.NewReplacer("infinity", "∞", "sqrt", "√")
	for _, column := range columns {
		widest := 0
		for _, cell := range column {
			widest = max(widest, len([]rune(asShown.Replace(cell.String()))))
		}
		width += widest + gap
	}
	table := writeup.Table{Header: columns[0], Rows: columns[1:], Grid: true}
	if width <= room {
		return table.Turned()
	}
	return table
}
