package expr

// Words and calls from outside the language. Each is refused by its whole name,
// so that none is read as a product of letters.

import (
	"strconv"
	"strings"
)

// foreignCalls holds calls of SymPy, Maxima, Maple and Mathematica, in lower
// case, with what to write in their place.
var foreignCalls = func() map[string]string {
	m := map[string]string{}
	for advice, names := range map[string]string{
		"give the formula without it": `factor factorise factorize factorlist sqf sqfr expand simplify fullsimplify nsimplify
			ratsimp fullratsimp radsimp radcan ratexpand cancel together apart partfrac collect sympify poly
			solve solveset nsolve fsolve reduce roots realroots nroots allroots prove evalf float print`,
		"write a = b":           "eq",
		"write a/b":             "rational fraction",
		"write a^b":             "pow power",
		"write root(x, k)":      "surd nthroot",
		"put the value in":      "subs subst",
		"write sum(k, a, b, f)": "summation",
	} {
		for name := range strings.FieldsSeq(names) {
			m[name] = advice
		}
	}
	return m
}()

// letterRun returns the Latin letters that start s.
func letterRun(s string) string {
	n := 0
	for n < len(s) && isLetter(s[n]) {
		n++
	}
	return s[:n]
}

// refuseForeignCall refuses a call such as factor(…) or sympy.Eq(…) at offset at.
func (p *parser) refuseForeignCall(at int) {
	if at > 0 && isLetter(p.src[at-1]) {
		return // the word was looked at from its start
	}
	s := p.src[at:p.end]
	name := letterRun(s)
	if rest, ok := strings.CutPrefix(s[len(name):], "."); ok && (name == "sp" || name == "sympy") {
		name += "." + letterRun(rest)
	}
	if len(name) < len("Eq") || name == "eq" { // a product
		return
	}
	if rest := strings.TrimLeft(s[len(name):], " "); rest == "" || rest[0] != '(' && rest[0] != '[' {
		return
	}
	if advice, ok := foreignCalls[strings.ToLower(name[strings.Index(name, ".")+1:])]; ok && (name != "Eq" || strings.Contains(s, ",")) {
		p.fail(ErrUnsupported, at, name+" is a call of another program: "+advice)
	}
}

// refuseWord refuses the word of English that has a letter at offset at.
func (p *parser) refuseWord(at int) {
	for at > 0 && isLetter(p.src[at-1]) {
		at--
	}
	p.fail(ErrUnsupported, at, strconv.Quote(letterRun(p.src[at:p.end]))+" reads as a word, which a formula cannot hold: give any condition apart, as an assumption")
}
