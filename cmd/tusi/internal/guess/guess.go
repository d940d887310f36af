// Package guess makes out what text is meant as, before any command reads it.
package guess

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// Command returns the command that best suits a formula, or "" for other text.
func Command(text string) string {
	if _, err := expr.Parse(text); err == nil {
		return "factor"
	}
	chain, conditions, err := expr.Reader{}.ParseClaim(text)
	switch {
	case err != nil:
		return ""
	case len(chain) == 1 && conditions == nil && chain[0].Op == expr.Equal && len(kernel.NewClaim(chain[0]).Variables()) == 1:
		return "solve"
	}
	return "prove"
}

// Call turns a call of another program, such as solve(Eq(x**2, 4), x), into
// the arguments that do the same here, or returns nil. A call that no command
// matches leaves its formula to the command named.
func Call(text, command string) []string {
	call := regexp.MustCompile(`^\s*(?:sp\.|sympy\.)?([A-Za-z_]{2,})\s*[(\[](.*)[)\]]\s*[;$]?\s*$`)
	formula := text
	for m := call.FindStringSubmatch(formula); m != nil && Command(formula) == ""; m = call.FindStringSubmatch(formula) {
		name, args := strings.ToLower(m[1]), List(m[2])
		switch {
		case args == nil:
			return nil
		case name == "eq" && len(args) == 2:
			args[0] += " = " + args[1]
		case slices.ContainsFunc(args[1:], isOption):
			return nil
		case strings.HasPrefix(name, "factor"):
			command = "factor"
		case strings.Contains(name, "solve") || strings.HasSuffix(name, "roots"):
			command = "solve"
		case regexp.MustCompile(`simp|cancel|together|radcan`).MatchString(name):
			command = "simplify"
		case regexp.MustCompile(`expand|collect`).MatchString(name):
			command = "expand"
		case name == "apart" || name == "partfrac":
			command = "apart"
		case !regexp.MustCompile(`prove|print|^poly$`).MatchString(name):
			return nil
		}
		formula = args[0]
	}
	if formula == text || Command(formula) == "" {
		return nil
	} else if isRelation := Command(formula) != "factor"; command == "" || isRelation && slices.Contains([]string{"simplify", "expand", "apart"}, command) {
		command = Command(formula)
	}
	return []string{command, formula}
}

// isOption reports whether an argument of a call is more than the name of the unknown.
func isOption(arg string) bool {
	e, err := expr.Parse(arg)
	return err != nil || e.Kind() != expr.KindVariable
}

// List cuts text at the commas outside brackets. It returns nil if the
// brackets do not pair up.
func List(text string) (args []string) {
	depth, start := 0, 0
	for i, c := range text + "," {
		switch {
		case strings.ContainsRune("([{", c):
			depth++
		case strings.ContainsRune(")]}", c):
			depth--
		case c == ',' && depth == 0:
			args, start = append(args, strings.TrimSpace(text[start:i])), i+1
		}
		if depth < 0 {
			return nil
		}
	}
	if depth > 0 {
		return nil
	}
	return args
}

// Formulas returns the formulas on some lines. Where no sign joins two lines, they are taken
// for two formulas. second is the number of the line on which the second starts, if there is one.
func Formulas(text string) (formulas []string, second int) {
	const signs = "+-*/^=<>,−·×≤≥≠"
	var lines [][]string // of each formula
	number, last := 0, ""
	for line := range strings.Lines(text) {
		if number, line = number+1, strings.TrimSpace(line); line == "" {
			continue
		}
		if lines == nil || strings.TrimRight(last, signs+"([{") == last && strings.TrimLeft(line, signs+")]}") == line {
			if lines = append(lines, nil); len(lines) == 2 {
				second = number
			}
		}
		lines[len(lines)-1], last = append(lines[len(lines)-1], line), line
	}
	for _, formula := range lines {
		formulas = append(formulas, strings.Join(formula, " "))
	}
	return formulas, second
}
