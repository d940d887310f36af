package coq

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/trace"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A goal is a fact without premises, opened again, with the tactics of its proof so far.
// Coq knows its atoms as the list env. Nothing is written until the last lemma asks for it.
type goal struct {
	scope
	*kernel.Goal
	opening *trace.Opening
	atoms   []kernel.Atom
	inEnv   []bool // by atom: whether the proof names it

	// notes is how many of the given lemmas may be used. The kernel's normal form of a formula
	// rests only on those before it, and so must the proof of it.
	notes int

	work       float64
	tactics    []string
	posed      map[string]string
	forms      map[*trace.Reading]form
	givens     map[int]signLemma
	inferences map[*trace.Inference]signLemma
	rules      map[multi.Var]string
}

// settle returns the tactics that prove c from the lemma that settled it.
func (s scope) settle(c kernel.Claim, last *trace.Inference) []string {
	ctx, opening := trace.Record(s.ctx)
	opened := must(kernel.Open(ctx, c))
	g := &goal{
		scope: s, Goal: opened, opening: opening, atoms: opened.Atoms(), notes: len(opening.Notes),
		posed: map[string]string{}, forms: map[*trace.Reading]form{}, givens: map[int]signLemma{},
		inferences: map[*trace.Inference]signLemma{}, rules: map[multi.Var]string{},
	}
	g.inEnv = make([]bool, len(g.atoms))
	var end string
	if l := g.infer(last); last.Signs == 0 {
		end = "destruct " + call("impossible", l.text, "computed")
	} else {
		end = "exact " + g.conclude(g.read(opening.Claim.Parts[len(opening.Claim.Parts)-1]), c.Relation.Op, l)
	}
	return slices.Concat([]string{g.env()}, g.tactics, []string{end})
}

func (g *goal) env() string {
	var entries []string
	for v, a := range g.atoms {
		if g.inEnv[v] {
			entries = append(append(entries, slices.Repeat([]string{"0"}, v-len(entries))...), formula(a.Expr))
		}
	}
	return fmt.Sprintf("pose (env := [%s] : list R)", strings.Join(entries, "; "))
}

// pose gives a term a name, so that it is written and computed once.
func (g *goal) pose(letter, text string) string {
	if !strings.HasPrefix(text, "(") {
		return text
	}
	if g.posed[text] == "" {
		if len(g.tactics) >= maxTactics {
			giveUp(errLarge)
		}
		g.posed[text] = g.name(letter)
		g.tactics = append(g.tactics, fmt.Sprintf("pose (%s := %s)", g.posed[text], text[1:len(text)-1]))
	}
	return g.posed[text]
}

// before limits the given lemmas to the first few, until the result is called.
func (g *goal) before(notes int) (restore func()) {
	old := g.notes
	g.notes = notes
	return func() { g.notes = old }
}

// written returns p in the prelude's notation, with integers over one denominator.
func (g *goal) written(p multi.Poly) string {
	if p.Err() != nil || p.Len() > maxTerms {
		giveUp(errLarge)
	}
	content, _ := p.Primitive()
	over := new(big.Rat).SetInt(content.Denom())
	vars := p.Vars()
	var terms []string
	for powers, c := range p.Scale(over).Monomials(vars) {
		var factors []string
		for i, power := range powers {
			g.inEnv[vars[i]] = true
			if power == 1 {
				factors = append(factors, fmt.Sprintf("#%d", vars[i]+1))
			} else if power > 1 {
				factors = append(factors, fmt.Sprintf("#%d ^ %d", vars[i]+1, small(big.NewInt(int64(power)))))
			}
		}
		if coefficient := numeral(c.Num()); coefficient != "1" || factors == nil {
			factors = slices.Insert(factors, 0, coefficient)
		}
		terms = append(terms, strings.Join(factors, " * "))
	}
	text := "(" + addedUp(terms) + " // " + numeral(over.Num()) + ")"
	if len(terms) > 3 {
		return g.pose("p", text)
	}
	return text
}

// addedUp joins terms, with brackets that keep Coq from nesting a long sum deeply.
func addedUp(terms []string) string {
	const row = 24
	if len(terms) > row {
		return "(" + addedUp(terms[:len(terms)/2]) + ") +\n    (" + addedUp(terms[len(terms)/2:]) + ")"
	} else if len(terms) == 0 {
		return "0"
	}
	return strings.NewReplacer("+ -1 * ", "- ", "+ -", "- ").Replace(strings.Join(terms, " + "))
}

// rulesFor returns the list of rules that lower the powers of radicals and of −1 in
// polynomials, as [kernel.Goal.Reduce] does.
func (g *goal) rulesFor(ps ...multi.Poly) string {
	var rules []string
	radicals, leaves := g.Support(ps...)
	for _, v := range slices.Backward(slices.Sorted(slices.Values(append(radicals, leaves...)))) {
		if a := g.atoms[v]; a.Index > 0 || isParity(a) {
			rules = append(rules, g.rule(v))
		}
	}
	return "[" + strings.Join(rules, "; ") + "]"
}

// rulesToZero returns the rules by which p, as Coq computes it, is 0.
func (g *goal) rulesToZero(p multi.Poly) string {
	if p.Err() != nil {
		giveUp(errLarge)
	} else if !g.Reduce(p).IsZero() {
		giveUp(errForm)
	}
	return g.rulesFor(p)
}

func isParity(a kernel.Atom) bool { return a.Kind == kernel.Power && a.Base.Equal(multi.Int(-1)) }

// conclude proves that the two sides of a difference compare by op, from a lemma on its polynomial.
func (g *goal) conclude(difference form, op expr.Op, l signLemma) string {
	p := witness(difference.value, op)
	if !g.Reduce(p).Equal(l.poly) {
		p = witness(difference.value, expr.Less)
	}
	return call("conclude", g.rulesToZero(p.Sub(l.poly)), signs(op), difference.text, l.text, "computed")
}

// concludeSign is conclude for a comparison with 0.
func (g *goal) concludeSign(f form, op expr.Op, l signLemma) string {
	return g.conclude(g.minus(f, g.number(0)), op, l)
}

// witness returns the polynomial that the prelude compares with 0 in place of f.
func witness(f multi.Frac, op expr.Op) multi.Poly {
	p := f.Num()
	for _, d := range f.Den() {
		if d.Power%2 == 1 && op != op.Flip() {
			p = p.Mul(d.Poly)
		}
	}
	return p
}
