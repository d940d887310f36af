package expr

import (
	"bytes"
	"encoding/json"
)

// MarshalText writes e in plain text, so that in JSON it is a string.
func (e Expr) MarshalText() ([]byte, error) { return []byte(e.String()), nil }

// UnmarshalText reads a formula into e.
func (e *Expr) UnmarshalText(text []byte) (err error) {
	*e, err = Parse(string(text))
	return err
}

// MarshalJSON writes r as a string of plain text, and the zero Relation as null.
func (r Relation) MarshalJSON() ([]byte, error) {
	if r == (Relation{}) {
		return []byte("null"), nil
	}
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false) // that is for the caller's encoder to choose
	err := encoder.Encode(r.String())
	return b.Bytes(), err
}

// UnmarshalText reads one relation into r.
func (r *Relation) UnmarshalText(text []byte) error {
	return Reader{}.run(string(text), func(p *parser) {
		chain := p.chain(p.fraction())
		if len(chain) > 1 {
			p.fail(ErrSyntax, 0, "expected one relation, not a chain")
		}
		*r = chain[0]
	})
}
