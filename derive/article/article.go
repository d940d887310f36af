// Package article writes up the mathematics of Kalantari and Zaare-Nahandi, "On
// Tusi's Classification of Cubic Equations and its Connections to Cardano's
// Formula and Khayyam's Geometric Solution".
package article

import (
	"context"
	"slices"

	"github.com/tusi/tusi/derive/writeup"
)

// Article writes up all the topics as one document. It starts from the cubic's
// maximum, and for n other than 3 it ends with the [Maximum] of that degree.
// Its results are those of degree n.
func Article(ctx context.Context, n int) (writeup.Derivation, error) {
	asked, err := Maximum(ctx, n)
	if err != nil {
		return writeup.Derivation{}, err
	}
	b := newSection(ctx, "Tusi's classification of cubic equations")
	b.Say(`How many real roots does a cubic have, and where are they? Sharaf al-Din Tusi's answer rests on the largest value of one
		polynomial, which can be found by division. From it follow the discriminant, a short way to Cardano's formula, Khayyam's
		constructions, the quadratic formula, and a like result in every degree.`)
	b.Say(`These notes follow Bahman Kalantari and Rahim Zaare-Nahandi, *On Tusi's Classification of Cubic Equations and its Connections to
		Cardano's Formula and Khayyam's Geometric Solution*. All numbers are real, and the intermediate value theorem is taken as given.`)
	cubic := func(ctx context.Context) (writeup.Derivation, error) { return Maximum(ctx, 3) }
	for i, topic := range []func(context.Context) (writeup.Derivation, error){cubic, TusiForm, Cardano, Khayyam, Quadratic, MaximumForAll} {
		d, err := topic(ctx)
		if b.Fail(err) {
			break
		}
		// The Tusi form's figure shows the cubic's maximum again.
		if i == 0 {
			d.Blocks = slices.DeleteFunc(d.Blocks, func(block writeup.Block) bool { _, drawn := block.(writeup.Figure); return drawn })
		}
		b.Include(d)
	}
	if n != 3 {
		b.Include(asked)
	}
	b.results = asked.Results
	return b.done()
}

// A section is the write-up of one topic.
type section struct {
	*writeup.Builder
	ctx     context.Context
	results []writeup.Result
}

func newSection(ctx context.Context, title string, args ...writeup.Text) *section {
	return &section{Builder: writeup.NewBuilder(ctx, title, args...), ctx: ctx}
}

func (s *section) done() (writeup.Derivation, error) {
	d, err := s.Done()
	d.Results = s.results
	return d, err
}
