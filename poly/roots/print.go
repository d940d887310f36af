package roots

import (
	"context"
	"encoding/json"
	"fmt"
)

// printedDigits is how many significant digits String and MarshalJSON write.
const printedDigits = 15

// String writes x as a fraction, or if it is irrational as a rounded decimal
// after the sign ≈.
func (x Real) String() string {
	v := x.value()
	if v.Exact == "" {
		return "≈" + v.Decimal
	}
	return v.Exact
}

// String writes r as [Real.String] does, with any multiplicity above 1.
func (r Root) String() string {
	if r.Multiplicity > 1 {
		return fmt.Sprintf("%s (multiplicity %d)", r.Real, r.Multiplicity)
	}
	return r.Real.String()
}

// A value is a Real in JSON.
type value struct {
	Decimal string `json:"decimal"`
	Exact   string `json:"exact,omitempty"`
}

func (x Real) value() (v value) {
	v.Decimal, _, _ = x.Decimal(context.Background(), printedDigits) // it fails only with its context
	if r, ok := x.Rat(); ok {
		v.Exact = r.RatString()
	}
	return v
}

// MarshalJSON writes an object with decimal, and with exact if x is rational.
func (x Real) MarshalJSON() ([]byte, error) { return json.Marshal(x.value()) }

// MarshalJSON is like [Real.MarshalJSON], and adds Multiplicity.
func (r Root) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		value
		Multiplicity int
	}{r.value(), r.Multiplicity})
}
