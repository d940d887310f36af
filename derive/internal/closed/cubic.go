package closed

// The cubic ax³ + bx² + cx + d, with integer coefficients and a > 0, becomes
// y³ + py + q under x = y − b/(3a). Everything follows from the two integers
//
//	P = b² − 3ac = −3a²p,    Q = 2b³ − 9abc + 27a²d = 27a³q.
//
// Cardano's Δ = −(q²/4 + p³/27) is (4P³ − Q²)/(54a³)², and for P > 0 Tusi's δ
// is 1/2 + Q/(4P√P). With three real roots, y = 2√(−p/3)·c turns the cubic
// into 4c³ − 3c = 1 − 2δ, which is the formula for cos 3θ in c = cos θ.

import (
	"math/big"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// A Cubic is a polynomial of degree 3, ready to be solved.
type Cubic struct{ a, b, bigP, bigQ *big.Int }

// NewCubic prepares f, which must have degree 3.
func NewCubic(f poly.Poly) Cubic {
	_, f = f.Primitive()
	a, b, c, d := f.Coeff(3).Num(), f.Coeff(2).Num(), f.Coeff(1).Num(), f.Coeff(0).Num()
	bigP, bigQ := product(b, b), product(big.NewInt(2), b, b, b)
	bigP.Sub(bigP, product(big.NewInt(3), a, c))
	bigQ.Sub(bigQ, product(big.NewInt(9), a, b, c)).Add(bigQ, product(big.NewInt(27), a, a, d))
	return Cubic{a, b, bigP, bigQ}
}

// Shift returns s, where x = y + s gives the reduced form y³ + py + q.
func (c Cubic) Shift() *big.Rat { return ratio(c.b, -3, c.a) }

// P returns p of the reduced form.
func (c Cubic) P() *big.Rat { return ratio(c.bigP, -3, product(c.a, c.a)) }

// Q returns q of the reduced form.
func (c Cubic) Q() *big.Rat { return ratio(c.bigQ, 27, product(c.a, c.a, c.a)) }

// SignOfP returns the sign of p.
func (c Cubic) SignOfP() int { return -c.bigP.Sign() }

// Discriminant returns Δ = −(q²/4 + p³/27).
func (c Cubic) Discriminant() *big.Rat {
	cube := product(c.a, c.a, c.a)
	return ratio(c.discriminant(), 54*54, product(cube, cube))
}

func (c Cubic) discriminant() *big.Int {
	d := product(big.NewInt(4), c.bigP, c.bigP, c.bigP)
	return d.Sub(d, product(c.bigQ, c.bigQ))
}

// Radius returns √(−p/3), for p < 0.
func (c Cubic) Radius() Surd {
	out, in := extract(c.bigP, 2)
	return surd(zero, out, in, product(big.NewInt(3), c.a))
}

// Cosine returns 1 − 2δ, for p < 0.
func (c Cubic) Cosine() Surd {
	out, in := extract(c.bigP, 2)
	return surd(zero, new(big.Int).Neg(c.bigQ), in, product(big.NewInt(2), c.bigP, out, in))
}

// Delta returns Tusi's δ, for p < 0.
func (c Cubic) Delta() Surd {
	s := c.Cosine()
	return surd(new(big.Int).Sub(s.den, s.a), new(big.Int).Neg(s.b), s.d, new(big.Int).Lsh(s.den, 1))
}

// Cubes returns −q/2 + √(−Δ) and −q/2 − √(−Δ), for Δ ≤ 0.
func (c Cubic) Cubes() (u, v Surd) {
	d := c.discriminant()
	out, in := extract(d.Neg(d), 2)
	minusQ, den := new(big.Int).Neg(c.bigQ), product(big.NewInt(54), c.a, c.a, c.a)
	return surd(minusQ, out, in, den), surd(minusQ, new(big.Int).Neg(out), in, den)
}

// Cardano returns the real root, for Δ < 0.
func (c Cubic) Cardano() expr.Expr {
	u, v := c.Cubes()
	if u.Sign() < 0 {
		u, v = v, u
	}
	return c.shifted(Radical(u, 3), Radical(v, 3))
}

// Cosines returns the three real roots in rising order, for Δ > 0. With
// 0 < θ < π, the cosines of (θ + 2π)/3, (θ + 4π)/3 and θ/3 lie in (−1, −1/2),
// (−1/2, 1/2) and (1/2, 1).
func (c Cubic) Cosines() []expr.Expr {
	size, cosine := c.Radius().Times(big.NewRat(2, 1)), c.Cosine()
	theta, turn := Arccos(cosine)
	var forms []expr.Expr
	for _, k := range []int64{2, 4, 0} {
		var angle expr.Expr
		switch {
		case turn != nil:
			r := new(big.Rat).Add(turn, big.NewRat(k, 1))
			if r.Quo(r, big.NewRat(3, 1)); k == 4 {
				r.Sub(big.NewRat(2, 1), r) // the same cosine, from an angle below π
			}
			angle = over(r.Num(), r.Denom(), pi)
		case k == 0:
			angle = expr.Div(theta, expr.Int(3))
		default:
			angle = expr.Div(expr.Add(theta, expr.Mul(expr.Int(k), pi)), expr.Int(3))
		}
		forms = append(forms, c.shifted(size.Factor(expr.Symbol("cos", angle))))
	}
	return forms
}

var pi = expr.Var("pi")

// Arccos returns the angle of a cosine that is rational or a multiple of a
// square root. For a familiar angle it also returns its ratio to π.
func Arccos(cosine Surd) (angle expr.Expr, turn *big.Rat) {
	// 4cos² is 0, 1, 2 or 3 at π/2, π/3, π/4 and π/6.
	square := product(cosine.b, cosine.b, cosine.d)
	square.Lsh(square.Add(square, product(cosine.a, cosine.a)), 2)
	quarters, rest := square.QuoRem(square, product(cosine.den, cosine.den), new(big.Int))
	if rest.Sign() != 0 || quarters.Cmp(big.NewInt(3)) > 0 {
		return expr.Symbol("arccos", cosine.Expr()), nil
	}
	turn = big.NewRat(1, []int64{2, 3, 4, 6}[quarters.Int64()])
	if cosine.Sign() < 0 {
		turn.Sub(big.NewRat(1, 1), turn)
	}
	return over(turn.Num(), turn.Denom(), pi), turn
}

// shifted adds the shift to terms, leaving out those that are 0.
func (c Cubic) shifted(terms ...expr.Expr) expr.Expr {
	var sum []expr.Expr
	for _, term := range append([]expr.Expr{expr.Num(c.Shift())}, terms...) {
		if !term.Equal(expr.Expr{}) {
			sum = append(sum, term)
		}
	}
	return expr.Add(sum...)
}

// ratio returns num/(k·den).
func ratio(num *big.Int, k int64, den *big.Int) *big.Rat {
	return new(big.Rat).SetFrac(num, product(big.NewInt(k), den))
}
