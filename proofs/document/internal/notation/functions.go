package notation

import (
	"math"
	"math/big"

	"github.com/tusi/tusi/poly/expr"
)

// A family is functions whose values at related arguments have laws between them.
type family uint8

const (
	unruly        family = iota // with laws even at one argument, as floor(x) <= x
	trigonometric               // sine and cosine of one angle have one law
	logarithmic
	exponential
)

// A function is one that the language lacks. Its formulas are in u, its argument,
// and in s and c, the sine and the cosine of u. In its derivative, f is its value.
type function struct {
	family     family
	meaning    string // in terms of s and c, if it has no value of its own
	derivative string
	exactly    func(args []*big.Rat) (*big.Rat, bool) // its value at rational arguments, where that is rational
}

var functions = map[string]function{
	"sin": {family: trigonometric, derivative: "c"},
	"cos": {family: trigonometric, derivative: "-s"},
	"tan": {family: trigonometric, meaning: "s/c"},
	"cot": {family: trigonometric, meaning: "c/s"},
	"sec": {family: trigonometric, meaning: "1/c"},
	"csc": {family: trigonometric, meaning: "1/s"},

	"ln":  {family: logarithmic, derivative: "1/u", exactly: logarithm},
	"log": {family: logarithmic, exactly: logarithm},
	"exp": {family: exponential, derivative: "f"},

	"arcsin": {derivative: "1/sqrt(1 - u^2)"},
	"arccos": {derivative: "-1/sqrt(1 - u^2)"},
	"arctan": {derivative: "1/(1 + u^2)"},
	"arccot": {}, "arcsec": {}, "arccsc": {}, "sinh": {}, "cosh": {}, "tanh": {}, "lg": {},

	"floor": {exactly: floor},
	"ceil":  {exactly: ceiling},
	"gcd":   {exactly: overIntegers(func(a, b *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, a, b) })},
	"lcm":   {exactly: overIntegers(leastMultiple)},
	"rem":   {exactly: remainderOf},
	"max":   {exactly: extreme(1)},
	"min":   {exactly: extreme(-1)},
}

// sines holds the sines of 0°, 15°, …, 90°.
var sines = [...]string{"0", "(sqrt(6) - sqrt(2))/4", "1/2", "sqrt(2)/2", "sqrt(3)/2", "(sqrt(6) + sqrt(2))/4", "1"}

// sineOf returns the sine of an angle in degrees, if that is a multiple of 15.
func sineOf(degrees *big.Rat) (expr.Expr, bool) {
	steps := new(big.Rat).Quo(degrees, big.NewRat(15, 1))
	if !steps.IsInt() {
		return expr.Expr{}, false
	}
	k := new(big.Int).Mod(steps.Num(), big.NewInt(24)).Int64()
	value := formula(sines[min(k%12, 12-k%12)], nil)
	if k > 12 {
		value = expr.Neg(value)
	}
	return value, true
}

// formula reads a formula of the tables, and puts in values.
func formula(text string, values map[string]expr.Expr) expr.Expr {
	e, _ := expr.Parse(text) // each is read by a test
	return e.Substitute(values)
}

// logarithm takes a number, and a base unless the number is 1.
func logarithm(args []*big.Rat) (*big.Rat, bool) {
	one := big.NewRat(1, 1)
	if len(args) != 2 || args[0].Sign() <= 0 || args[1].Sign() <= 0 || args[1].Cmp(one) == 0 {
		return new(big.Rat), len(args) == 1 && args[0].Cmp(one) == 0
	}
	x, _ := args[0].Float64()
	base, _ := args[1].Float64()
	for q := int64(1); q <= 6; q++ {
		p := math.Round(math.Log(x) / math.Log(base) * float64(q))
		if math.Abs(p) < 1000 && args[1].Num().BitLen()+args[1].Denom().BitLen() < 200 && power(args[1], int64(p)).Cmp(power(args[0], q)) == 0 {
			return big.NewRat(int64(p), q), true
		}
	}
	return nil, false
}

// power returns x^n, for x other than 0.
func power(x *big.Rat, n int64) *big.Rat {
	if n < 0 {
		x, n = new(big.Rat).Inv(x), -n
	}
	k := big.NewInt(n)
	return new(big.Rat).SetFrac(new(big.Int).Exp(x.Num(), k, nil), new(big.Int).Exp(x.Denom(), k, nil))
}

func floor(args []*big.Rat) (*big.Rat, bool) {
	return new(big.Rat).SetInt(new(big.Int).Div(args[0].Num(), args[0].Denom())), len(args) == 1
}

func ceiling(args []*big.Rat) (*big.Rat, bool) {
	below, _ := floor([]*big.Rat{new(big.Rat).Neg(args[0])})
	return below.Neg(below), len(args) == 1
}

func remainderOf(args []*big.Rat) (*big.Rat, bool) {
	if len(args) != 2 || !args[0].IsInt() || !args[1].IsInt() || args[1].Sign() == 0 {
		return nil, false
	}
	return new(big.Rat).SetInt(new(big.Int).Mod(args[0].Num(), args[1].Num())), true
}

func leastMultiple(a, b *big.Int) *big.Int {
	product := new(big.Int).Mul(a, b)
	if product.Sign() == 0 {
		return product
	}
	return product.Abs(product).Quo(product, new(big.Int).GCD(nil, nil, a, b))
}

// overIntegers extends a function of two integers to two or more.
func overIntegers(join func(a, b *big.Int) *big.Int) func([]*big.Rat) (*big.Rat, bool) {
	return func(args []*big.Rat) (*big.Rat, bool) {
		total := args[0].Num()
		for _, a := range args {
			if total = join(total, a.Num()); !a.IsInt() {
				return nil, false
			}
		}
		return new(big.Rat).SetInt(total), len(args) > 1
	}
}

func extreme(direction int) func([]*big.Rat) (*big.Rat, bool) {
	return func(args []*big.Rat) (*big.Rat, bool) {
		best := args[0]
		for _, a := range args {
			if a.Cmp(best) == direction {
				best = a
			}
		}
		return best, len(args) > 1
	}
}
