package judge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/chain"
	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/document/internal/prose"
)

// A definition gives a function its formula. One of a letter, as y = x², serves
// only for its derivative; in all else that line is a premise like any other.
type definition struct {
	expr.Definition
	isCall  bool
	known   bool // the formula could be read, and is for all values
	at      markup.Position
	frame   *frame
	passage int
}

func key(name string, isCall bool) string {
	if isCall {
		return name + "("
	}
	return name
}

// definitionOf returns the definition in scope, if its formula is known.
func (s *scope) definitionOf(name string, isCall bool) *definition {
	for _, d := range slices.Backward(s.definitions[key(name, isCall)]) {
		if !d.frame.closed && d.known {
			return d
		} else if !d.frame.closed {
			break
		}
	}
	return nil
}

func (s *scope) add(d *definition) {
	if len(s.definitions) > maxNames {
		clear(s.definitions)
	}
	d.frame, d.passage = s.frame(), s.passage
	k := key(d.Name, d.isCall)
	old := s.definitions[k]
	s.definitions[k] = append(old[max(0, len(old)-maxMeanings+1):], d)
	for primed := d.Name + "'"; len(primed) < len(d.Name)+4; primed += "'" { // its derivatives are now others
		delete(s.definitions, key(primed, d.isCall))
	}
}

// cite says where a definition stands, as seen from a line.
func (d *definition) cite(l *line) string {
	return fmt.Sprintf("the definition of %s on %s", d.Name, linesAt(l, d.at))
}

// define records the function to which a line gives a formula, if it does. If the
// formula is not sure to be the whole function, it only ends the one before.
func (j *Judge) define(l *line) {
	if l.Op != expr.Equal || l.Mark == chain.Queried || l.Mark == chain.Approximate {
		return
	}
	isRead := l.readings != nil && l.notation.Beyond == notation.Within && l.Mark != chain.Congruent
	if d := l.run.defines; d != nil && d.isCall { // a later link may have what the first lacked
		if !d.known && isRead && subset(d.Parameters, notation.Typed(l.relation().Right).Variables()) && j.isWhole(l, d) {
			d.give(l)
		}
		return
	}
	d := j.headOf(l)
	if d == nil || l.isIdentity || l.prev != nil && (!d.isCall || l.prev.prev != nil || l.run.defines == nil) {
		return
	}
	isAbout := d.isCall && isRead && l.isAboutFunction(d)
	if isAbout && !l.words.Lets() && !l.words.IsUniversal() {
		return
	}
	if isRead && !isAbout && j.isWhole(l, d) {
		d.give(l)
	}
	if !d.isCall && l.words.Lets() {
		j.undefine(d.Name)
	}
	j.add(d)
	if l.prev != nil && l.prev.Status == pending && j.read(l.prev) { // in y = f(x) = x², the first link has the new f
		l.run.defines.give(l.prev)
	}
	if l.run.defines = d; d.isCall {
		l.defines = d
	}
}

// headOf returns the definition that the left side of a line would start: it is a
// variable, or a function of distinct variables.
func (j *Judge) headOf(l *line) *definition {
	if len(l.Left.Text) > 100 {
		return nil
	}
	left, err := j.reader.Side(l.Left)
	if l.readings != nil {
		left = l.notation.Readings[0][0].Left
	}
	d := &definition{Definition: expr.Definition{Name: left.Name()}, isCall: left.Kind() == expr.KindSymbol, at: l.Position}
	if err != nil || !d.isCall && !isVariable(left) || notation.IsListed(d.Name) {
		return nil
	}
	for _, a := range left.Args() {
		if !isVariable(a) || slices.Contains(d.Parameters, a.Name()) {
			return nil
		}
		d.Parameters = append(d.Parameters, a.Name())
	}
	return d
}

// give makes the right side of a line the formula of d, if it can be one.
func (d *definition) give(l *line) {
	r := l.relation()
	body := notation.Typed(r.Right)
	if !d.isCall {
		d.Parameters = slices.DeleteFunc(body.Variables(), func(name string) bool { return name == "pi" || name == "e" })
	}
	circular := body.Has(d.Name) || calls(body, d.Name) || calls(l.notation.Readings[0][0].Right, d.Name)
	isOneFormula := len(l.readings[0].cases) == 1 && l.notation.Beyond == notation.Within && isSmall(r)
	if d.known = isOneFormula && !circular && (d.isCall || len(d.Parameters) == 1); d.known {
		d.Body = body
	}
}

func calls(e expr.Expr, name string) bool {
	for part := range e.All() {
		if part.Kind() == expr.KindSymbol && part.Name() == name {
			return true
		}
	}
	return false
}

// isAboutFunction reports whether f(x) = … is an equation or a property, as f(x) = 0
// and f(x) = g(x) are, and no formula for f.
func (l *line) isAboutFunction(d *definition) bool {
	right := l.notation.Readings[0][0].Right
	isCall := right.Kind() == expr.KindSymbol && !notation.IsListed(right.Name())
	return l.Mark != chain.Defines && (!overlap(d.Parameters, right.Variables()) && !l.words.NamesFunction() || isCall || l.words.AsksOfFunction())
}

// isWhole reports whether f(x) = … is stated for all x, and not as one piece of f, one alternative, or a falsehood.
func (j *Judge) isWhole(l *line, d *definition) bool {
	isBound := func(other *line) bool {
		return other != nil && other.Op != expr.Equal && other.Op != expr.NotEqual &&
			(slices.Contains(d.Parameters, strings.TrimSpace(other.Left.Text)) || slices.Contains(d.Parameters, strings.TrimSpace(other.Right.Text)))
	}
	first, last := l.run.first, l.run.last
	isPiece := isBound(last.follower) && last.follower.Item <= last.Item+1 || isBound(first.leader) && first.leader.words.Sentence == l.words.Sentence ||
		l.words.IsPiece() || j.topic.Primes && slices.Contains(d.Parameters, "p")
	isAlternative := first.joint == prose.Or || last.words.HasOrAfter() || last.follower != nil && last.follower.joint == prose.Or
	return !(d.isCall && isPiece) && !isAlternative && !first.words.IsHedgedBefore()
}

// undefine ends the definitions of a name.
func (s *scope) undefine(name string) {
	s.add(&definition{Definition: expr.Definition{Name: name}, isCall: true})
	s.add(&definition{Definition: expr.Definition{Name: name}})
}

// operation matches one operator between two letters.
var operation = lazy.Compile(`^\s*[a-z]\s*([-+*×·]|\\(?:times|cdot|div|ast|star))\s*[a-z]\s*$`)

// noteOperator remembers an operator to which a line gives a new meaning, as
// "define a * b = a + b + ab" does.
func (j *Judge) noteOperator(l *line) {
	if l.prev != nil || len(l.Left.Text) > 20 || l.Op != expr.Equal {
		return
	}
	m := operation().FindStringSubmatch(l.Left.Text)
	if m != nil && (l.Mark == chain.Defines || l.words.DefinesOperator() || m[1] == `\star` || m[1] == `\ast`) && !slices.Contains(j.operators, m[1]) {
		j.operators = append(j.operators, m[1])
	}
}
