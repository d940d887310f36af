package sketch

import (
	"math"
	"slices"

	"github.com/tusi/tusi/derive/writeup"
)

// A curve f(x, y) = 0 is traced by marching squares. Where f changes sign along
// an edge of a grid, the curve crosses that edge. Crossings of one cell are
// joined, and the joints are followed from cell to cell.

// cells is the number of cells along each side of the grid.
const cells = 120

// An edge starts at a corner of the grid, and runs up or to the right.
type edge struct {
	i, j int
	up   bool
}

type grid struct {
	f        function
	min, max writeup.Point
	points   map[edge]writeup.Point
	joined   map[edge][]edge
	order    []edge
}

// contour returns the points of f(x, y) = 0 in a window, with gaps between its branches.
func contour(f function, min, max writeup.Point) []writeup.Point {
	g := grid{f: f, min: min, max: max, points: map[edge]writeup.Point{}, joined: map[edge][]edge{}}
	var values [cells + 1][cells + 1]float64
	for i := range values {
		for j := range values[i] {
			p := g.at(float64(i), float64(j))
			values[i][j] = f(p.X, p.Y)
			if i > 0 {
				g.cross(edge{i - 1, j, false}, values[i-1][j], values[i][j])
			}
			if j > 0 {
				g.cross(edge{i, j - 1, true}, values[i][j-1], values[i][j])
			}
			if i > 0 && j > 0 {
				g.join(edge{i - 1, j - 1, false}, edge{i, j - 1, true}, edge{i - 1, j, false}, edge{i - 1, j - 1, true})
			}
		}
	}
	return g.follow()
}

func (g *grid) at(i, j float64) writeup.Point {
	return writeup.Point{X: g.min.X + (g.max.X-g.min.X)*i/cells, Y: g.min.Y + (g.max.Y-g.min.Y)*j/cells}
}

// cross finds the curve's point on an edge, at whose ends f has these values.
func (g *grid) cross(e edge, start, end float64) {
	if !isFinite(start) || !isFinite(end) || (start < 0) == (end < 0) {
		return
	}
	along := func(t float64) writeup.Point {
		if e.up {
			return g.at(float64(e.i), float64(e.j)+t)
		}
		return g.at(float64(e.i)+t, float64(e.j))
	}
	p := along(bisect(0, 1, func(t float64) bool { p := along(t); return g.f(p.X, p.Y) < 0 }))
	if math.Abs(g.f(p.X, p.Y)) < math.Abs(end-start)/100 { // and so it is no pole
		g.points[e], g.order = p, append(g.order, e)
	}
}

// join pairs the crossings among the edges of a cell.
func (g *grid) join(around ...edge) {
	around = slices.DeleteFunc(around, func(e edge) bool { _, crossed := g.points[e]; return !crossed })
	for ; len(around) >= 2; around = around[2:] {
		a, b := around[0], around[1]
		g.joined[a], g.joined[b] = append(g.joined[a], b), append(g.joined[b], a)
	}
}

// follow walks along the joints: first the branches that have ends, then the loops.
func (g *grid) follow() (points []writeup.Point) {
	for _, joints := range []int{1, 2} {
		for _, e := range g.order {
			if len(g.joined[e]) != joints {
				continue
			}
			for points = append(points, g.points[e]); len(g.joined[e]) > 0; points = append(points, g.points[e]) {
				next := g.joined[e][0]
				g.joined[e], g.joined[next] = g.joined[e][1:], slices.DeleteFunc(g.joined[next], func(back edge) bool { return back == e })
				e = next
			}
			points = append(points, gap)
		}
	}
	return points
}
