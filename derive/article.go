package derive

import (
	"context"
	"slices"
)

// Article writes up all the topics as one document. It starts from the cubic's
// maximum, and for n other than 3 it ends with the [Maximum] of that degree.
// Its results are those of degree n.
func Article(ctx context.Context, n int) (Derivation, error) {
	asked, err := Maximum(ctx, n)
	if err != nil {
		return Derivation{}, err
	}
	b := NewBuilder(ctx, "Tusi's classification of cubic equations")
	b.Say(`How many real roots does a cubic have, and where are they? Sharaf al-Din Tusi's answer rests on the largest value of one
		polynomial, which can be found by division. From it follow the discriminant, a short way to Cardano's formula, Khayyam's
		constructions, the quadratic formula, and a like result in every degree.`)
	b.Say(`These notes follow Bahman Kalantari and Rahim Zaare-Nahandi, *On Tusi's Classification of Cubic Equations and its Connections to
		Cardano's Formula and Khayyam's Geometric Solution*. All numbers are real, and the intermediate value theorem is taken as given.`)
	cubic := func(ctx context.Context) (Derivation, error) { return Maximum(ctx, 3) }
	for _, topic := range []func(context.Context) (Derivation, error){cubic, TusiForm, Cardano, Khayyam, Quadratic, MaximumForAll} {
		d, err := topic(ctx)
		if b.Fail(err) {
			break
		}
		// The Tusi form's figure shows the cubic's maximum again.
		if len(b.d.Results) == 0 {
			d.Blocks = slices.DeleteFunc(d.Blocks, func(block Block) bool { _, drawn := block.(Figure); return drawn })
		}
		b.Include(d)
	}
	if n != 3 {
		b.Include(asked)
	}
	b.d.Results = asked.Results
	return b.Done()
}
