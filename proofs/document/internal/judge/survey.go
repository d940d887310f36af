package judge

import "github.com/tusi/tusi/proofs/internal/probe"

// An outcome is what the sample points say about a reading.
type outcome uint8

const (
	unclear outcome = iota // it has no value at any
	holds
	holdsIfPositive // it fails only where a variable is negative
	sometimes
	fails
)

func try(r reading) outcome {
	result := holds
	for _, relation := range r.cases {
		switch s := probe.Try(relation); {
		case s.Held+s.Failed == 0:
			return unclear
		case s.Held == 0:
			return fails
		case s.FailedPositive > 0:
			result = sometimes
		case s.Failed > 0:
			result = max(result, holdsIfPositive)
		}
	}
	return result
}
