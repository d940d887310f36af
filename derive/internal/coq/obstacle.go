package coq

import "errors"

// maxDepth bounds the facts within facts.
const maxDepth = 300

var (
	errLarge    = errors.New("it is too large for Coq to check in reasonable time")
	errExponent = errors.New("it has a symbolic exponent that may not be an integer")
	errNotation = errors.New("it uses notation that has no value")
	errCircle   = errors.New("its side conditions rest on each other")
	errForm     = errors.New("its normal form rests on a law that the prelude lacks")
)

// An obstacle ends the export of a fact, from wherever in the proof it is met.
type obstacle struct{ error }

func giveUp(err error) { panic(obstacle{err}) }

// attempt runs f, and returns the obstacle that it met, if any.
func attempt(f func()) (err error) {
	defer func() {
		switch met := recover().(type) {
		case nil:
		case obstacle:
			err = met.error
		default:
			panic(met)
		}
	}()
	f()
	return nil
}

func must[T any](value T, err error) T {
	if err != nil {
		giveUp(err)
	}
	return value
}
