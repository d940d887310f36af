package command

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/poly/expr"
)

// Reading what the solve command was given.

// A problem is what solve was given.
type problem struct {
	statement expr.Statement   // as it was typed
	assume    []expr.Statement // besides the setting's
	unknowns  []string         // that were named
	digits    int
}

// whole returns the statement together with its assumptions.
func (p problem) whole() expr.Statement {
	return expr.AllOf(append([]expr.Statement{p.statement}, p.assume...)...)
}

func (r Request) readProblem() (p problem, err error) {
	if p.digits, err = r.Digits(); err != nil {
		return p, err
	}
	assumed := r.Options["assume"]
	if strings.ContainsAny(r.value("for"), "<>=≤≥≠") && r.Form == Passage { // solve … for x > 0
		assumed = append(slices.Clip(assumed), r.value("for"))
	} else if p.unknowns, err = r.names("for", "for"); err != nil {
		return p, err
	}
	reader := r.Reader.Among(r.Formula).Among(r.More...).Among(assumed...)
	for _, text := range append([]string{r.Formula}, r.More...) {
		s, err := reader.ParseStatement(text)
		if err != nil {
			if before, letter, ok := cutFor(text); ok && r.More == nil {
				err = UsageError{"the letter to solve for goes after " + r.spell("for", ""), []string{"solve", before, "--for", letter}}
			}
			return p, err
		}
		p.statement = expr.AllOf(p.statement, s)
	}
	for _, text := range assumed {
		s, err := reader.ParseAssumption(text)
		if err != nil {
			return p, fmt.Errorf("in the assumption: %w", err)
		}
		p.assume = append(p.assume, s)
	}
	for _, either := range r.Either {
		if isWithin(either.Variables(), p.statement.Variables()) {
			p.assume = append(p.assume, either)
		}
	}
	for _, name := range p.unknowns {
		if !slices.Contains(p.statement.Variables(), name) {
			return p, usagef("%s does not occur in the equation", name)
		}
	}
	return p, nil
}

// cutFor splits a text that ends in "for" and a name.
func cutFor(text string) (before, name string, ok bool) {
	before, name, _ = strings.Cut(text, " for ")
	v, err := expr.Parse(name)
	return strings.TrimRight(before, " ,"), strings.TrimSpace(name), err == nil && v.Kind() == expr.KindVariable
}

const noImaginaryUnit = "i is an ordinary letter, as a coefficient cannot be complex"

// whichUnknown returns the error for one relation with several letters.
func (r Request) whichUnknown(relation expr.Relation, letters []string) error {
	count := map[bool]string{true: "two", false: "several"}[len(letters) == 2]
	last := len(letters) - 1
	message := fmt.Sprintf("there are %s unknowns, %s and %s, where one is expected", count, strings.Join(letters[:last], ", "), letters[last])
	if slices.Contains(letters, "i") {
		return errors.New(message + ": " + noImaginaryUnit)
	} else if relation.Op != expr.Equal {
		return UsageError{Message: message}
	}
	advice := fmt.Sprintf("say with %s which to solve for, or give more equations", r.spell("for", "for"))
	if slices.Contains(letters, "pi") {
		message, advice = "π is outside the exact language", fmt.Sprintf("write a decimal such as 3.14159, or keep it as a letter with %s", r.spell("for", "for"))
		letters = slices.DeleteFunc(slices.Clone(letters), func(name string) bool { return name == "pi" })
	}
	try := []string{"solve", r.Formula, "--for", slices.MinFunc(letters, ring.Options{}.CompareLetters)}
	for _, condition := range r.Options["assume"] {
		try = append(try, "--assume", condition)
	}
	return UsageError{message + ": " + advice, try}
}

// withAssumptions adds to s those of the setting that have no letters but its own.
func (r Request) withAssumptions(s expr.Statement) expr.Statement {
	letters := s.Variables()
	for _, a := range r.Assume {
		names := a.Difference().Variables()
		if len(names) > 0 && a.Op != expr.AnySign && isWithin(names, letters) {
			s = expr.AllOf(s, a.Map(expr.Expr.Unfold).Statement())
		}
	}
	return s
}

func isWithin(names, letters []string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(letters, name) })
}
