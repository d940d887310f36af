package closed

import (
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestExtractRecoversAPlantedPower(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for range 300 {
		k := 2 + random.Intn(4)
		planted := new(big.Int).Rand(random, new(big.Int).Lsh(one, uint(1+random.Intn(200))))
		planted.Add(planted, one)
		free := big.NewInt([]int64{1, 2, 30, 997}[random.Intn(4)])
		outside, inside := extract(product(new(big.Int).Exp(planted, big.NewInt(int64(k)), nil), free), k)
		assert.Equal(t, planted.String(), outside.String())
		assert.Equal(t, free.String(), inside.String())
	}
}

func TestRoundSurvivesCancellation(t *testing.T) {
	// √(10^60 + 1) − 10^30 is just under 1/(2·10^30).
	s := Sqrt(new(big.Rat).Add(TenTo(60), TenTo(0))).Plus(new(big.Rat).Neg(TenTo(30)))
	assert.Equal(t, 1, s.Sign())
	assert.Equal(t, new(big.Rat).Mul(big.NewRat(5, 1), TenTo(-31)).String(), s.Round(10).String())
}

func TestExponent(t *testing.T) {
	for text, want := range map[string]int{"1": 0, "9.99": 0, "-10": 1, "0.1": -1, "0.0999": -2, "1e300": 300} {
		r, _ := new(big.Rat).SetString(text)
		assert.Equal(t, want, Exponent(r), text)
	}
}
