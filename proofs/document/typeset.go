package document

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
)

// A finding holds its formulas as text: in the plain spelling if they were read,
// and else as they were typed. Here that text becomes mathematics again, but only
// where it is sure to show the same formula. All the rest is shown as code.

// statement returns the formula of a finding.
func (f Finding) statement() writeup.Text {
	switch {
	case isWholeTeX(f.Formula):
		return writeup.Text{writeup.TeX(f.Formula)}
	case f.Status == Skipped && readsTwoWays().MatchString(f.Formula):
		return writeup.Styled(writeup.Code, f.Formula)
	}
	return typeset(f.Formula)
}

var (
	// readsTwoWays matches what TeX and the plain spelling set differently, such as x^12.
	readsTwoWays = lazy.Compile(`[\^_]\s*(?:[-(]|\d[\d.])`)
	plainOnly    = lazy.Compile(`[<>!]=|\*\*|[%#&$]`)
	texCommand   = lazy.Compile(`\\[A-Za-z]+`)
	notFactors   = lazy.Compile(`(?:_|\\(?:text[a-z]*|mathrm|mbox|operatorname))\{[^{}]*\}|\\[A-Za-z]+`)
	letterRun    = lazy.Compile(`[A-Za-z]{2,}\(?`)
)

// isWholeTeX reports whether text is LaTeX with nothing cut from it. A finding
// keeps only the start of a long formula, and drops the body of an environment.
func isWholeTeX(text string) bool {
	isCut := strings.HasSuffix(text, "...") || strings.Contains(text, `\begin`) || strings.Count(text, "{") != strings.Count(text, "}")
	if !texCommand().MatchString(text) || isCut || readsTwoWays().MatchString(text) || plainOnly().MatchString(text) {
		return false
	}
	return !slices.ContainsFunc(letterRuns(text), mayBeName)
}

// typeset returns a relation or a term in the plain spelling as mathematics, if
// what it reads as is written the same again.
func typeset(text string) writeup.Text {
	if !slices.ContainsFunc(letterRuns(text), isForeignName) {
		// As a product, f(4) would be set as f⋅4. As a call, x(x + 1) looks no
		// different, but 2^n(n + 1) does not read back.
		for _, reader := range []expr.Reader{{IsFunction: func(string) bool { return true }}, {}} {
			if formula, ok := readBack(reader, text); ok {
				for i, term := range formula.Terms {
					formula.Terms[i] = withNamedCalls(term)
				}
				return writeup.Text{formula}
			}
		}
	}
	return writeup.Styled(writeup.Code, text)
}

func readBack(reader expr.Reader, text string) (formula writeup.Formula, ok bool) {
	if chain, err := reader.ParseChain(text); err == nil {
		formula = writeup.Formulas(chain...)[0]
	} else if term, err := reader.Parse(text); err == nil {
		formula.Terms = []expr.Expr{term}
	}
	return formula, formula.Terms != nil && formula.String() == text
}

// withNamedCalls has the function of each call set as a variable is, with its
// subscript and primes, and not upright as cos is.
func withNamedCalls(e expr.Expr) expr.Expr {
	if e = e.Map(withNamedCalls); e.Kind() == expr.KindSymbol && len(e.Args()) > 0 {
		return expr.Named(e.Name(), expr.Expr{}, e.Args()...)
	}
	return e
}

// letterRuns returns the runs of two or more letters outside subscripts, text
// and commands, each with the bracket that follows it, if one does.
func letterRuns(text string) []string {
	return letterRun().FindAllString(notFactors().ReplaceAllString(text, " "), -1)
}

// isForeignName reports whether a run may be a name that the language lacks, and
// would read as a product.
func isForeignName(run string) bool {
	e, err := expr.Parse(strings.TrimSuffix(run, "("))
	return err == nil && e.Kind() == expr.KindMul && mayBeName(run)
}

// mayBeName tells runs such as LHS, hat( and Re( from products such as wl, abc
// and ab(, whose letters are two, or small and in the order of the alphabet.
func mayBeName(run string) bool {
	letters := strings.TrimSuffix(run, "(")
	isOrdered := letters == strings.ToLower(letters) && slices.IsSorted([]byte(letters))
	return len(run) > 2 && (!isOrdered || slices.Contains(orderedNames, letters))
}

// orderedNames are the functions whose letters are in the order of the alphabet.
var orderedNames = []string{"abs", "cos", "cot", "dim", "int", "ln"}
