package expr

import "math/big"

// Int returns the integer n.
func Int(n int64) Expr { return Num(new(big.Rat).SetInt64(n)) }

// Num returns r as a numeral or a fraction, negated if r is negative.
func Num(r *big.Rat) Expr {
	if r == nil {
		return Expr{}
	}
	if r.Sign() < 0 {
		return Neg(size(r))
	}
	return size(r)
}

// size returns |r|.
func size(r *big.Rat) Expr {
	if r.IsInt() {
		return whole(r.Num())
	}
	return Div(whole(r.Num()), whole(r.Denom()))
}

// Var returns the variable whose plain spelling is name.
func Var(name string) Expr { return build(node{kind: KindVariable, text: name}) }

// Add returns the sum of the terms, which is 0 if there are none.
func Add(terms ...Expr) Expr { return join(KindAdd, terms, 0) }

// Mul returns the product of the factors, which is 1 if there are none.
func Mul(factors ...Expr) Expr { return join(KindMul, factors, 1) }

func join(kind Kind, args []Expr, empty int64) Expr {
	switch len(args) {
	case 0:
		return Int(empty)
	case 1:
		return args[0]
	}
	return operation(node{kind: kind}, args...)
}

// Sub returns a − b.
func Sub(a, b Expr) Expr { return Add(a, Neg(b)) }

// Neg returns −a.
func Neg(a Expr) Expr { return operation(node{kind: KindNeg}, a) }

// Div returns a/b.
func Div(a, b Expr) Expr { return operation(node{kind: KindDiv}, a, b) }

// Pow returns base^exponent.
func Pow(base, exponent Expr) Expr {
	return operation(node{kind: KindPow}, base, exponent)
}

// Root returns the real k-th root of a. For k < 2 that is the power a^(1/k).
func Root(a Expr, k int) Expr {
	if k < 2 {
		return Pow(a, Div(Int(1), Int(int64(k))))
	}
	return operation(node{kind: KindRoot, index: k}, a)
}

// Abs returns |a|.
func Abs(a Expr) Expr { return operation(node{kind: KindAbs}, a) }

// Sum returns the sum of term as index runs from one integer up to another.
// It is 0 when to < from.
func Sum(index string, from, to, term Expr) Expr {
	return operation(node{kind: KindSum, text: index}, from, to, term)
}

// Product returns the product of term as index runs from one integer up to
// another. It is 1 when to < from.
func Product(index string, from, to, term Expr) Expr {
	return operation(node{kind: KindProduct, text: index}, from, to, term)
}

// Factorial returns n!, which has a value for the integers n ≥ 0.
func Factorial(n Expr) Expr { return operation(node{kind: KindFactorial}, n) }

// Binomial returns the binomial coefficient, which has a value for integers
// with n ≥ 0. It is 0 for k < 0 and for k > n.
func Binomial(n, k Expr) Expr { return operation(node{kind: KindBinomial}, n, k) }

// Named returns a formula that means body and is shown as name(args), or as
// the bare name if there are no arguments. The name "..." shows an elision.
func Named(name string, body Expr, args ...Expr) Expr {
	return build(node{kind: KindNamed, text: name, args: append([]Expr{body}, args...)})
}

// Symbol returns notation that can be written but has no value: a function
// such as cos with its argument, or one of the names "..." (an elision) and
// "infinity".
func Symbol(name string, args ...Expr) Expr {
	return operation(node{kind: KindSymbol, text: name}, args...)
}

// Term returns c times the factors as a textbook writes it: x and −x for
// c = ±1, with the sign in front of the product.
func Term(c *big.Rat, factors ...Expr) Expr {
	if c == nil || c.Sign() == 0 || len(factors) == 0 {
		return Num(c)
	}
	if !c.IsInt() || c.Num().BitLen() > 1 {
		factors = append([]Expr{size(c)}, factors...)
	}
	if c.Sign() < 0 {
		return Neg(Mul(factors...))
	}
	return Mul(factors...)
}
