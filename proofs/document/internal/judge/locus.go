package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// maxLoci bounds how many loci are remembered. One line asks for the same ones several times.
const maxLoci = 256

// locusOf returns points at which some premises hold, with the laws that they and
// some other relations call for.
func (j *Judge) locusOf(premises []*premise, others ...expr.Relation) probe.Locus {
	given, integers := constraints(premises, others)
	var key strings.Builder
	for _, either := range given {
		key.WriteString(anyOf(either).Map(expr.Expr.Unfold).String() + "\n")
	}
	key.WriteString(strings.Join(integers, " "))
	locus, known := j.loci[key.String()]
	if !known {
		if locus = probe.On(given, integers); len(j.loci) == maxLoci {
			clear(j.loci)
		}
		j.loci[key.String()] = locus
	}
	return locus
}

// seemsToFollow reports whether one statement seems to hold wherever another does.
func (j *Judge) seemsToFollow(claim, from []expr.Relation) bool {
	return j.locusOf([]*premise{{either: from}}, claim...).Try(claim...).Holds()
}

// samplesFor returns points at which only the laws for a relation hold.
func samplesFor(r expr.Relation) probe.Locus { return probe.On(constraints(nil, []expr.Relation{r})) }

// canHold reports whether some premises seem to have a point in common, real or not.
func canHold(premises ...*premise) bool { return probe.CanHold(constraints(premises, nil)) }

func constraints(premises []*premise, others []expr.Relation) (given [][]expr.Relation, integers []string) {
	for _, p := range premises {
		given = append(given, p.either)
	}
	all := slices.Concat(others, relationsOf(premises))
	for _, law := range notation.Laws(all...) {
		given = append(given, []expr.Relation{law})
	}
	return given, integersOf(all...)
}

// agreeing returns as many of some premises as can hold together, taking them in order.
func (j *Judge) agreeing(premises []*premise, claim []expr.Relation) ([]*premise, probe.Locus) {
	first := premises[:min(len(premises), maxPremises)]
	locus := j.locusOf(first, claim...)
	if !locus.Empty() || len(first) == 1 {
		return first, locus
	}
	var kept []*premise
	for _, p := range first {
		if canHold(append(kept, p)...) {
			kept = append(kept, p)
		}
	}
	return kept, j.locusOf(kept, claim...)
}
