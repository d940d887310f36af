package isolate

// Isolation by Descartes' rule of signs: halve an interval until the
// Bernstein coefficients on each piece change sign once or not at all, which
// for a square-free polynomial comes to pass. The coefficients are carried to
// a few dozen bits below the values at the ends of the piece, and computed
// afresh with more when a cluster of roots has used those up.

import (
	"context"
	"errors"
	"math/big"
	"runtime"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

const (
	// leastAccuracy is enough bits at the ends of a small piece for at most
	// one coefficient, beside the root, to have its sign hidden.
	leastAccuracy = 20
	// firstKeep is the accuracy that pieces start with.
	firstKeep = 80
	// parallelDegree is the degree from which a piece is worth a goroutine.
	parallelDegree = 40
)

// errCluster reports roots so close that Rolle's method, which closes in on
// them quadratically, will be done before bisection is.
var errCluster = errors.New("the roots are too close to bisect")

// A search is one run of the method, shared between goroutines.
type search struct {
	f     curve
	group errgroup.Group
	mu    sync.Mutex
	roots []Root
}

// descartes returns the positive roots of a square-free f, in any order.
func descartes(ctx context.Context, f curve) ([]Root, error) {
	s := &search{f: f}
	s.group.SetLimit(runtime.GOMAXPROCS(0) - 1)
	var err error
	for _, j := range f.binades() {
		if err = s.run(func() error { return s.binade(ctx, j) }); err != nil {
			break
		}
	}
	if failed := s.group.Wait(); err == nil {
		err = failed
	}
	return s.roots, err
}

// run does job on an idle processor if there is one, and otherwise at once.
func (s *search) run(job func() error) error {
	if s.f.degree() >= parallelDegree && s.group.TryGo(job) {
		return nil
	}
	return job()
}

func (s *search) found(lo, hi *big.Int, exp, below int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.roots = append(s.roots, Root{Bracket: Bracket{f: s.f, lo: lo, hi: hi, exp: exp, below: below}, Multiplicity: 1})
}

// binade finds the roots from 2^j up to, and not including, 2^(j+1).
func (s *search) binade(ctx context.Context, j int) error {
	var e evaluator
	var lo, hi value
	if err := e.evaluate(ctx, &lo, s.f, zpoly.One, j, 1, 0); err != nil {
		return err
	}
	if err := e.evaluate(ctx, &hi, s.f, zpoly.One, j+1, 1, lo.loss); err != nil {
		return err
	}
	p := &piece{index: zpoly.One, exp: j, loRoot: lo.mant.Sign() == 0, hiRoot: hi.mant.Sign() == 0, keep: firstKeep}
	if p.loRoot {
		s.found(p.index, p.index, j, 0)
	}
	p.unit = min(lo.magnitude(), hi.magnitude()) - p.keep
	if err := p.compute(ctx, s.f); err != nil {
		return err
	}
	return s.explore(ctx, p)
}

// explore finds the roots strictly inside p.
func (s *search) explore(ctx context.Context, p *piece) error {
	for {
		if err := ctx.Err(); err != nil {
			return err
		}
		// Set by the dense clusters of BenchmarkSolve in package roots.
		if p.index.BitLen() > 100+10*len(s.f) {
			return errCluster
		}
		for p.accuracy() < leastAccuracy {
			p.keep *= 2
			p.unit -= p.keep
			if err := p.compute(ctx, s.f); err != nil {
				return err
			}
		}
		switch p.variations() {
		case 0:
			return nil
		case 1:
			s.found(p.index, new(big.Int).Add(p.index, zpoly.One), p.exp, p.inner()[0].Sign())
			return nil
		}
		p.trim()
		lower, upper, err := s.split(ctx, p)
		if err != nil {
			return err
		}
		// The loop goes on with the half that needs more work, so that closing
		// in on a cluster does not pile up pieces.
		if upper.variations() < lower.variations() {
			lower, upper = upper, lower
		}
		if err := s.run(func() error { return s.explore(ctx, lower) }); err != nil {
			return err
		}
		p = upper
	}
}

// split halves p, and records the middle if it is a root.
func (s *search) split(ctx context.Context, p *piece) (lower, upper *piece, err error) {
	if lower, upper, err = p.halves(ctx); err != nil || upper.sign(&upper.coeffs[0]) != 0 {
		return lower, upper, err
	}
	var e evaluator
	var middle value
	if err = e.evaluate(ctx, &middle, s.f, upper.index, upper.exp, 1, 0); err == nil && middle.mant.Sign() == 0 {
		lower.hiRoot, upper.loRoot = true, true
		s.found(upper.index, upper.index, upper.exp, 0)
	}
	return lower, upper, err
}
