package factor

import (
	"math/big"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// eisenstein reports whether Eisenstein's criterion shows a primitive a to be
// irreducible: a prime divides every coefficient but one at an end, and its
// square does not divide the one at the other end. Primes below 100 are tried.
func eisenstein(a zpoly.Poly) bool {
	return sharesPrime(a[:a.Degree()], a[0]) || sharesPrime(a[1:], a.Lead())
}

// sharesPrime reports whether a prime divides all of coeffs, and end just once.
func sharesPrime(coeffs zpoly.Poly, end *big.Int) bool {
	if end.Sign() == 0 {
		return false
	}
	common, _ := coeffs.Trim().Primitive()
	var rest big.Int
	for n := int64(2); n < 100 && common.BitLen() > 1; n++ {
		p := big.NewInt(n)
		if rest.Rem(common, p).Sign() == 0 && rest.Rem(end, big.NewInt(n*n)).Sign() != 0 && p.ProbablyPrime(0) {
			return true
		}
	}
	return false
}
