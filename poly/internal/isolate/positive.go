package isolate

import (
	"context"
	"fmt"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

const (
	// sparsity is the ratio of degree to terms from which Rolle's theorem beats
	// subdivision (BenchmarkMethods).
	sparsity = 12
	// maxTerms limits Rolle's method, whose memory is cubic in the terms.
	maxTerms = 800
	// maxDegree limits subdivision, whose memory is quadratic in the degree.
	maxDegree = 10000
)

// Positive returns the distinct positive roots of a ≠ 0, in no fixed order,
// with the rational ones recognised. Brackets may overlap.
func Positive(ctx context.Context, a zpoly.Poly) ([]Root, error) {
	f := newCurve(a)
	roots, err := isolate(ctx, f)
	if err != nil {
		return nil, err
	}
	return roots, recognise(ctx, f, roots)
}

// isolate picks the method that suits f.
func isolate(ctx context.Context, f curve) ([]Root, error) {
	if roots, sure := filter(f); sure {
		return roots, nil
	}
	if f.fewTerms() {
		return rolle(ctx, f)
	}
	if f.degree() > maxDegree {
		return nil, fmt.Errorf("degree %d with %d terms is past the limit for real roots: above degree %d, there may be at most %d terms",
			f.degree(), len(f), maxDegree, maxTerms)
	}
	parts, err := f.dense().SquareFree(ctx)
	if err != nil {
		return nil, err
	}
	var roots []Root
	for _, part := range parts {
		method, g := descartes, newCurve(part.Base)
		if g.fewTerms() {
			method = rolle
		}
		found, err := method(ctx, g)
		if err == errCluster {
			found, err = rolle(ctx, g)
		}
		if err != nil {
			return nil, err
		}
		for _, r := range found {
			roots = append(roots, Root{Bracket: r.Bracket, Multiplicity: part.Exponent})
		}
	}
	return roots, nil
}

func (f curve) fewTerms() bool {
	return len(f) <= min(max(5, f.degree()/sparsity), maxTerms) || f.variations() <= 1
}
