package kernel

import (
	"bytes"
	"encoding/json"
	"strings"

	"github.com/tusi/tusi/poly/expr"
)

// String writes the relation of f and its scope, as in "x/x = 1 if x != 0".
func (f Fact) String() string {
	if !f.Valid() {
		return "no fact"
	}
	var provisos []string
	s := f.Scope()
	for _, r := range append(s.Assumptions, s.Conditions...) {
		provisos = append(provisos, r.String())
	}
	for _, e := range s.Integers {
		provisos = append(provisos, e.String()+" is an integer")
	}
	for _, e := range s.Defined {
		provisos = append(provisos, e.String()+" is defined")
	}
	if provisos == nil {
		return f.Relation().String()
	}
	return f.Relation().String() + " if " + strings.Join(provisos, " and ")
}

// MarshalJSON writes the formula, the rule and the scope of f, with defined
// names written out. The zero Fact is null.
func (f Fact) MarshalJSON() ([]byte, error) {
	if !f.Valid() {
		return []byte("null"), nil
	}
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false) // that is for the caller's encoder to choose
	err := encoder.Encode(struct {
		Formula expr.Relation `json:"formula"`
		Rule    string        `json:"rule"`
		Scope
	}{f.Relation().Map(expr.Expr.Unfold), f.rule, f.Scope().Unfold()})
	return b.Bytes(), err
}
