package command

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// Read returns a formula, a claim or a statement as the commands read it, and computes nothing.
func Read(text string) (writeup.Text, error) {
	if e, err := expr.Parse(text); err == nil {
		return writeup.Math(e), nil
	}
	if claim, conditions, err := (expr.Reader{}).ParseImplication(text); err == nil && conditions.Relations() != nil {
		return slices.Concat(phrase.Statement(claim), writeup.Words(" for "), phrase.Statement(conditions)), nil
	}
	statement, err := expr.ParseStatement(text)
	return phrase.Statement(statement), err
}
