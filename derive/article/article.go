// Package article writes up the mathematics of Kalantari and Zaare-Nahandi, "On
// Tusi's Classification of Cubic Equations and its Connections to Cardano's
// Formula and Khayyam's Geometric Solution".
//
// Each topic is a derivation file in the folder topics, and package script runs
// it as it would anybody's.
package article

import (
	"context"
	"embed"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/derive/writeup"
)

//go:embed topics/*.md
var topics embed.FS

// Source returns the derivation file of a topic: maximum-all, tusi-form, cardano,
// khayyam or quadratic. For the maximum of one degree, see [MaximumSource].
func Source(topic string) (string, error) {
	text, err := topics.ReadFile("topics/" + topic + ".md")
	if err != nil {
		return "", fmt.Errorf("there is no topic %q", topic)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n"), nil
}

func run(ctx context.Context, topic string) (writeup.Derivation, error) {
	text, err := Source(topic)
	if err != nil {
		return writeup.Derivation{}, err
	}
	return script.Run(ctx, text, script.Options{Name: topic + ".md"})
}

// TusiForm reduces a cubic to α³ − α² + (4/27)δ = 0 where that is possible,
// reads the real roots off δ, and links δ to the discriminant.
func TusiForm(ctx context.Context) (writeup.Derivation, error) { return run(ctx, "tusi-form") }

// Cardano derives Cardano's formula for the real root of x³ + px + q, first for
// the normal form by guessing its shape, and then in the classical way.
func Cardano(ctx context.Context) (writeup.Derivation, error) { return run(ctx, "cardano") }

// Khayyam solves the two normal forms of a cubic by cutting a parabola with a
// circle or a hyperbola, and derives the chord step that approximates a root.
func Khayyam(ctx context.Context) (writeup.Derivation, error) { return run(ctx, "khayyam") }

// Quadratic derives the quadratic formula from the Tusi form α² − α + δ/4 = 0.
func Quadratic(ctx context.Context) (writeup.Derivation, error) { return run(ctx, "quadratic") }

// MaximumForAll proves, for every n ≥ 2 at once, that α^(n−1) − α^n is largest
// on [0, ∞) at α = (n−1)/n. Its results are maximizer, maximum, U and V.
func MaximumForAll(ctx context.Context) (writeup.Derivation, error) {
	d, err := run(ctx, "maximum-all")
	results := map[string]string{"a": "maximizer", "M": "maximum", "U_n": "U", "V_n": "V"}
	for _, block := range d.Blocks {
		if line, ok := block.(writeup.Line); ok && line.Role == writeup.Definition {
			if defined := line.Math[0].(writeup.Formula).Terms[0]; results[defined.Name()] != "" {
				d.Results = append(d.Results, writeup.Result{Name: results[defined.Name()], Value: defined.Unfold().String()})
			}
		}
	}
	return d, err
}

// Article writes up all the topics as one document. It starts from the cubic's
// maximum, and for n other than 3 it ends with the [Maximum] of that degree.
// Its results are those of degree n.
func Article(ctx context.Context, n int) (writeup.Derivation, error) {
	asked, err := Maximum(ctx, n)
	if err != nil {
		return writeup.Derivation{}, err
	}
	introduction, err := run(ctx, "introduction")
	b := writeup.NewBuilder(ctx, "#1", introduction.Title)
	b.Fail(err)
	b.Add(introduction.Blocks...)
	cubic := func(ctx context.Context) (writeup.Derivation, error) {
		d, err := asked, error(nil)
		if n != 3 {
			d, err = Maximum(ctx, 3)
		}
		// The Tusi form's figure shows the cubic's maximum again.
		d.Blocks = slices.DeleteFunc(d.Blocks, func(block writeup.Block) bool { _, drawn := block.(writeup.Figure); return drawn })
		return d, err
	}
	for _, topic := range []func(context.Context) (writeup.Derivation, error){cubic, TusiForm, Cardano, Khayyam, Quadratic, MaximumForAll} {
		if d, err := topic(ctx); !b.Fail(err) {
			b.Include(d)
		}
	}
	if n != 3 {
		b.Include(asked)
	}
	d, err := b.Done()
	if err == nil {
		d.Results = asked.Results
	}
	return d, err
}
