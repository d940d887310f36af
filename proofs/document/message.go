package document

// Message returns the formula and what was found about it, on one line. It is
// what [Finding.String] gives after the place and the status.
func (f Finding) Message() string { return f.Formula + ": " + f.explanation() }
