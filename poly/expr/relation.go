package expr

// An Op is a comparison, held as the set of signs that it allows left − right
// to have. Sets combine with & and |.
type Op uint8

const (
	Less Op = 1 << iota
	Equal
	Greater

	LessEqual    = Less | Equal
	NotEqual     = Less | Greater
	GreaterEqual = Greater | Equal
	AnySign      = Less | Equal | Greater
)

// Sign returns Less, Equal or Greater as sign is negative, zero or positive.
func Sign(sign int) Op {
	switch {
	case sign < 0:
		return Less
	case sign > 0:
		return Greater
	}
	return Equal
}

// Implies reports whether p allows every sign that o allows.
func (o Op) Implies(p Op) bool { return o&^p == 0 }

// Not returns the comparison that holds exactly when o fails.
func (o Op) Not() Op { return AnySign &^ o }

// Flip returns the comparison with its sides exchanged.
func (o Op) Flip() Op { return o&Equal | o&Less<<2 | o&Greater>>2 }

// Format writes o in a spelling.
func (o Op) Format(s Spelling) string { return s.table().relations[o&AnySign] }

// String writes o in plain text.
func (o Op) String() string { return o.Format(Plain) }

// A Relation compares two formulas.
type Relation struct {
	Left  Expr
	Op    Op
	Right Expr
}

// Difference returns Left − Right.
func (r Relation) Difference() Expr { return Sub(r.Left, r.Right) }

// Map applies f to both sides.
func (r Relation) Map(f func(Expr) Expr) Relation { return Relation{f(r.Left), r.Op, f(r.Right)} }

// Substitute replaces variables on both sides; see [Expr.Substitute].
func (r Relation) Substitute(values map[string]Expr) Relation {
	return r.Map(func(e Expr) Expr { return e.Substitute(values) })
}

// Equal reports whether r and s are the same trees under the same comparison.
func (r Relation) Equal(s Relation) bool {
	return r.Op == s.Op && r.Left.Equal(s.Left) && r.Right.Equal(s.Right)
}

// Format writes r in a spelling.
func (r Relation) Format(s Spelling) string {
	return r.Left.Format(s) + " " + r.Op.Format(s) + " " + r.Right.Format(s)
}

// String writes r in plain text.
func (r Relation) String() string { return r.Format(Plain) }
