// Package derive is the front door to tusi's write-ups. It names the commonest
// calls and types of the packages below it, which document them:
//
//   - article: the mathematics of the paper on Tusi's cubics
//   - solve, classify and rewrite: algebra with its working
//   - decide: a claim's verdict
//   - writeup: the blocks of a write-up, which render turns into a document
package derive

import (
	"context"

	"github.com/tusi/tusi/derive/article"
)

// MaxN is the highest degree that [Maximum] writes up.
const MaxN = article.MaxN

// Article writes up all the paper's topics as one document, with the [Maximum] of degree n.
func Article(ctx context.Context, n int) (Derivation, error) { return article.Article(ctx, n) }

// Maximum finds the largest value of α^(n−1) − α^n on [0, ∞) by two divisions.
func Maximum(ctx context.Context, n int) (Derivation, error) { return article.Maximum(ctx, n) }

// MaximumForAll proves that maximum for every n ≥ 2 at once.
func MaximumForAll(ctx context.Context) (Derivation, error) { return article.MaximumForAll(ctx) }

// TusiForm reduces a cubic to its Tusi form, and reads the real roots off δ.
func TusiForm(ctx context.Context) (Derivation, error) { return article.TusiForm(ctx) }

// Cardano derives Cardano's formula.
func Cardano(ctx context.Context) (Derivation, error) { return article.Cardano(ctx) }

// Khayyam solves cubics with a parabola and a circle or a hyperbola.
func Khayyam(ctx context.Context) (Derivation, error) { return article.Khayyam(ctx) }

// Quadratic derives the quadratic formula from its Tusi form.
func Quadratic(ctx context.Context) (Derivation, error) { return article.Quadratic(ctx) }
