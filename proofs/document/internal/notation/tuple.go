package notation

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
)

// tuples reads a relation place by place, if a side is a tuple.
func (p parser) tuples(left string, op expr.Op, right string) (readings []Reading, is bool, err error) {
	lefts, rights := places(left), places(right)
	switch {
	case lefts == "" && rights == "":
		return nil, false, nil
	case lefts == "" || rights == "" || op != expr.Equal || hasPlusMinus(left+right):
		return nil, true, errors.New("a tuple is compared only with another")
	}
	as, err := p.list(lefts)
	bs, also := p.list(rights)
	if err = cmp.Or(err, also); err != nil {
		return nil, true, err
	} else if len(as) != len(bs) {
		return nil, true, errors.New("the tuples differ in length")
	}
	var r Reading
	p.notes.IsTuple = true
	for i := range as {
		r = append(r, expr.Relation{Left: as[i], Op: op, Right: bs[i]})
	}
	if !slices.ContainsFunc(slices.Concat(as, bs), func(e expr.Expr) bool { return !IsNumeral(e) }) {
		p.notes.Doubt = "the brackets may mean a greatest common divisor"
	}
	return []Reading{r}, true, nil
}

// places returns what is in the brackets of a side that is a tuple, or "".
func places(side string) string {
	if !strings.Contains(side, ",") {
		return ""
	}
	tokens := tokensOf(strings.TrimSpace(side))
	open := slices.IndexFunc(tokens, func(t string) bool { return !chain.IsSizer(t) && t != " " })
	if open < 0 || tokens[open] != "(" && tokens[open] != `\langle` {
		return ""
	}
	inside, end := enclosed(tokens, open)
	if end < len(tokens) || len(cutAt(inside, ",")) < 2 {
		return ""
	}
	return strings.Join(inside, "")
}
