package solve

import (
	"math"
	"math/big"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// introduce leads from the equation to the method's form, and states the rule.
// It defines h, the function whose signs the tables show.
func (w methodWriter) introduce() {
	inUnknown := w.z.Equal(w.x)
	if inUnknown {
		w.standardForm(w.poly)
	} else {
		w.standardForm(monic(w.poly))
	}
	h := w.Expr("#1 + #2", risingTerms(w.form.Curve.Expr(w.z.Name())), w.form.Level.Neg().Expr())
	if w.form.Level.Sign() == 0 {
		h = w.form.Curve.Expr(w.z.Name())
	}
	switch {
	case w.method == Chord:
		w.Section("Khayyam's conics")
		w.toConics()
	case inUnknown:
		w.Section("The method")
		w.Say("The equation has no Tusi form, so the first brackets come from exact root isolation, which finds #1.", writeup.Words(countRoots(len(w.all))))
		if w.form.Curve.Degree() < w.Degree {
			w.Continue("To have a change of sign at every root, we take each repeated factor only once.")
		}
	case w.Degree == 3:
		w.Section("The Tusi form")
		cubic := closed.NewCubic(w.poly)
		w.toTusiForm(cubic, w.form, w.reduce(cubic))
		w.tusiCase(w.form)
		w.Section("The method")
	default:
		w.toGeneralForm(w.form)
		w.tusiCase(w.form)
		w.Section("The method")
	}
	if len(w.all) == 0 {
		w.Say("There is no real root to approximate.")
		return
	}
	w.Say("Each step tries one point inside a bracket, and keeps the part over which this function changes sign:")
	w.Let("h("+w.z.Name()+") = #1", h)
	const guards = ` A midpoint stands in if that point is outside the bracket, or if the last step did not halve $|h|$.
		Once the points stop moving, a probe just past the last one closes the bracket.`
	w.Say(map[Method]string{
		Bisection: "Bisection tries the midpoint.",
		Newton:    "Newton's method starts at the midpoint, and then tries the point where the last tangent meets the axis." + guards,
		TableLookup: `The points are the entries of a table of the curve, which is the same for every equation of this degree.
			Between the two entries that enclose the root, a table ten times finer gives the next digit.`,
		Chord: "The point tried is the one where the chord meets the conic." + guards,
	}[w.method])
	w.Continue("The tables show rounded values, but every sign is exact.")
}

// toConics leads from a cubic to its parabola and conic, and draws them.
func (w methodWriter) toConics() {
	cubic := closed.NewCubic(w.poly)
	y := w.reduce(cubic)
	k := writeup.Text{w.Define("k = #1", w.form.Scale.Expr())}
	w.Continue("Put $#1 = k beta$ with #2, so that $!k^2 = |p|$, and let #3:", writeup.Math(y), k, writeup.Text{w.Define("c = #1", w.form.Level.Neg().Expr())})
	conic, sign, equation := "circle", "+", "(beta + c/2)^2 + eta^2 = c^2/4"
	if cubic.SignOfP() < 0 {
		conic, sign, equation = "hyperbola", "-", "(beta - c/2)^2 - eta^2 = c^2/4"
	}
	w.Step("f(#1) = k^3 (beta^3 "+sign+" beta + c)", plusRational(w.Expr("k beta"), cubic.Shift()))
	if w.form.Level.Sign() == 0 {
		w.Say("Since $!c = 0$, the " + conic + " degenerates, and the roots can be read off.")
		return
	}
	w.Say("Multiply by $beta$. Apart from the origin, the roots are where the parabola $eta = beta^2$ meets the " + conic)
	w.Show(writeup.Equation, equation)
	w.Say("Over a bracket from $A$ to $B$, the chord of the parabola is $eta = (A + B) beta - A B$. It meets the " + conic + " where this is 0:")
	w.Step("((A + B) beta - A B)^2 " + sign + " beta^2 + c beta = ((A + B)^2 " + sign + " 1) beta^2 + (c - 2A B(A + B)) beta + A^2 B^2")
	w.Say("Of the two roots of this quadratic, we want the one between $A$ and $B$.")
	switch side := w.form.Level.Plus(big.NewRat(-2, 1)).Sign(); {
	case conic == "hyperbola":
		w.Continue("Since $!c > 0$, one root of the cubic is below $-1$, and any others lie between 0 and 1, on either side of $1/sqrt(3)$.")
	case side < 0:
		w.Continue("Since $!0 < -c < 2$, the cubic's root is right of the circle's centre, between $-c/2$ and $-c$.")
	case side > 0:
		w.Continue("Since $!-c > 2$, the cubic's root is left of the circle's centre, between 0 and $-c/2$.")
	}
	w.conicFigure(conic, cubic.SignOfP())
}

// conicFigure draws the parabola and the conic η² + σβ² = level·β around the
// points where they meet. Far from the paper's own scale it draws the curve
// and the line, since the conic would be a sliver.
func (w methodWriter) conicFigure(conic string, sigma int) {
	level, _ := w.form.Level.Round(17).Float64()
	if size := math.Abs(level); size < 0.02 || size > 200 {
		w.levelFigure(w.form, "beta", nil)
		return
	}
	figure := writeup.Figure{
		Caption: w.Text("The conics meet at the origin and above each real root."),
		XLabel:  w.Text("$beta$"), YLabel: w.Text("$eta$"), EqualScale: true,
	}
	reach := 0.0
	for _, z := range w.places(w.form) {
		x, _ := z.Float64()
		figure.Marks, reach = append(figure.Marks, writeup.Mark{At: writeup.Point{X: x, Y: x * x}}), max(reach, math.Abs(x), x*x)
	}
	radius := math.Abs(level) / 2
	var points []writeup.Point
	if sigma > 0 {
		points = trace(func(t float64) writeup.Point {
			return writeup.Point{X: radius * (1 + math.Cos(t)), Y: radius * math.Sin(t)}
		}, 0, 2*math.Pi)
		reach = 1.3 * max(reach, min(radius, 2*reach))
		figure.Min, figure.Max = writeup.Point{X: -0.6 * reach, Y: -0.9 * reach}, writeup.Point{X: 1.8 * reach, Y: reach}
	} else {
		reach *= 1.3
		end := math.Asinh(2 * reach / radius)
		for _, side := range []float64{-1, 1} {
			branch := trace(func(t float64) writeup.Point {
				return writeup.Point{X: radius * (1 + side*math.Cosh(t)), Y: radius * math.Sinh(t)}
			}, -end, end)
			points = append(append(points, branch...), writeup.Point{X: math.NaN(), Y: math.NaN()})
		}
		figure.Min, figure.Max = writeup.Point{X: -reach, Y: -reach / 2}, writeup.Point{X: reach, Y: reach}
	}
	figure.Curves = []writeup.Curve{
		{Label: writeup.Words("parabola"), Colour: writeup.Blue, Points: writeup.Graph(func(x float64) float64 { return x * x }, -math.Sqrt(2*reach), math.Sqrt(2*reach))},
		{Label: writeup.Words(conic), Colour: writeup.Red, Points: points},
	}
	w.Add(figure)
}

// risingTerms writes −α³ + α² as α² − α³.
func risingTerms(e expr.Expr) expr.Expr {
	if terms := e.Args(); e.Kind() == expr.KindAdd && len(terms) == 2 && terms[0].Kind() == expr.KindNeg {
		return expr.Add(terms[1], terms[0])
	}
	return e
}

// trace samples a parametrized curve.
func trace(at func(t float64) writeup.Point, from, to float64) []writeup.Point {
	points := writeup.Graph(func(float64) float64 { return 0 }, from, to)
	for i, p := range points {
		points[i] = at(p.X)
	}
	return points
}
