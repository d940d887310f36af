package expr

import (
	"strconv"
	"strings"
)

// A Reader reads formulas. The zero value reads the input language.
type Reader struct {
	// TeX reads by TeX's rules, for text taken from a document: letters never
	// spell a Greek name, and x^12 is refused because it prints as x¹2.
	// \frac{d}{dx} is only a fraction, as any letter may stand for a function of x.
	TeX bool

	// Reading settles notation that has two readings.
	Reading Reading

	// IsFunction, unless nil, says which names without a definition are
	// functions. With a bracket after it, such a name is read as a [Symbol]
	// with arguments, not as a factor.
	IsFunction func(name string) bool

	// Lookup, unless nil, is asked for the meaning of each name that has no
	// definition and is neither a parameter nor the index of a sum or a product.
	Lookup func(name string) (Definition, bool)

	definitions map[string]Definition
	variants    [len(variantLetters)]variantUse
}

// A Reading says what b/2a, 3\frac14, 0.1(6) and 5³√8 mean.
type Reading uint8

const (
	Strict  Reading = iota // none: they are refused with ErrAmbiguous
	Literal                // (b/2)a, 3·(1/4), 0.1·6 and 5³·√8; 1/2x is (1/2)x, as under Strict
	Grouped                // b/(2a), 3 + 1/4, 1/6 and 5·∛8; 1/2x is 1/(2x)
)

// Parse reads a formula that has no relation. An error is an [*Error].
func Parse(text string) (Expr, error) { return Reader{}.Parse(text) }

// ParseChain reads a relation or a chain such as 0 <= x < 1, and returns one
// Relation for each link.
func ParseChain(text string) ([]Relation, error) { return Reader{}.ParseChain(text) }

// ParseEquation reads one equation. A formula without a relation is set to 0.
func ParseEquation(text string) (Relation, error) { return Reader{}.ParseEquation(text) }

// Parse is like the function [Parse].
func (r Reader) Parse(text string) (e Expr, err error) {
	err = r.run(text, func(p *parser) {
		e = p.fraction()
		if p.tok.kind == tRelation {
			p.fail(ErrSyntax, p.tok.start, "expected a formula without a relation")
		}
	})
	return e, err
}

// ParseChain is like the function [ParseChain].
func (r Reader) ParseChain(text string) (chain []Relation, err error) {
	if err = r.run(text, func(p *parser) { chain = p.chain(p.fraction()) }); err != nil {
		return nil, err
	}
	return chain, nil
}

// chain reads the links that follow the formula left.
func (p *parser) chain(left Expr) (chain []Relation) {
	for ; p.tok.kind == tRelation; left = chain[len(chain)-1].Right {
		op := p.tok.op
		p.noteNotEqual(left)
		p.next()
		chain = append(chain, Relation{left, op, p.fraction()})
	}
	if chain == nil && p.tok.kind == tEnd {
		p.fail(ErrSyntax, p.tok.start, "expected a relation: =, !=, <, <=, > or >=")
	} else if chain == nil {
		p.unexpected()
	}
	return chain
}

// ParseEquation is like the function [ParseEquation].
func (r Reader) ParseEquation(text string) (eq Relation, err error) {
	err = r.run(text, func(p *parser) {
		eq = Relation{Left: p.fraction(), Op: Equal}
		if p.tok.op == Equal {
			p.next()
			eq.Right = p.fraction()
		}
		if p.tok.kind == tRelation {
			p.noteNotEqual(eq.Left)
			p.refuseUnspaced()
			p.fail(ErrSyntax, p.tok.start, "expected an equation with a single =")
		}
	})
	return eq, err
}

type parser struct {
	Reader
	src   string
	end   int  // where the formula stops in src
	latex bool // 1e-3 is no numeral
	tok   token
	last  int // where the previous token ended

	nesting   int
	inBars    bool     // a bar closes an absolute value here
	inList    bool     // a comma separates arguments here
	indices   []string // of the sums and products around this place
	openEnded string   // the index of a \sum or \prod that ran to the end of the last term
	surveyed  bool     // the reader's variants take in those of src

	scaled token // a numeral such as 2e+1, which is in doubt
	hasE   bool  // if e is a variable too

	unspaced     token // a != with no space before it, which is in doubt
	hasFactorial bool  // if the formula has one

	inStatement  bool
	inConditions bool    // names may share a condition, as in a, b > 0
	loneIsZero   bool    // a formula that is the whole statement is set to 0
	first        int     // where the statement starts
	doubleSigns  []token // each ± and ∓ of the chain that is being read
	lowerSigns   bool    // which half of them is read
}

func (r Reader) run(text string, rule func(*parser)) error {
	return (&parser{Reader: r}).run(text, rule)
}

// run reads all of text with rule. The parser unwinds by panicking with an
// *Error, which never gets past here.
func (p *parser) run(text string, rule func(*parser)) (err error) {
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case *Error:
			err = fault
		default:
			panic(fault)
		}
	}()
	start, end := insideDelimiters(text)
	p.src, p.end, p.latex = text, end, p.TeX || end < len(text) || strings.Contains(text, `\`)
	if p.seek(start); p.tok.kind == tEnd {
		p.fail(ErrSyntax, start, "the formula is empty")
	}
	p.first = p.tok.start
	if rule(p); p.tok.kind != tEnd {
		p.unexpected()
	}
	if t := p.scaled; p.hasE && t.text != "" {
		p.fail(ErrAmbiguous, t.start, t.text+" is ambiguous, as e is a variable here: write a power of 10, or put spaces around the sign")
	}
	p.refuseUnspaced()
	return nil
}

// insideDelimiters returns the part of text inside $…$ and the like, which
// come along when a formula is pasted from a document.
func insideDelimiters(text string) (start, end int) {
	trimmed := strings.TrimSpace(text)
	for _, d := range [][2]string{{"$$", "$$"}, {"$", "$"}, {`\(`, `\)`}, {`\[`, `\]`}} {
		if len(trimmed) >= 2*len(d[0]) && strings.HasPrefix(trimmed, d[0]) && strings.HasSuffix(trimmed, d[1]) {
			return strings.Index(text, d[0]) + len(d[0]), strings.LastIndex(text, d[1])
		}
	}
	return 0, len(text)
}

func (p *parser) fail(cause error, at int, message string) {
	panic(&Error{Cause: cause, Message: message, Source: p.src, Offset: at})
}

// text returns the source between two offsets, for a message.
func (p *parser) text(start, end int) string { return strings.TrimSpace(p.src[start:end]) }

func (p *parser) unexpected() {
	switch t := p.tok; t.kind {
	case tEnd:
		p.fail(ErrSyntax, t.start, "the formula ends where a number, a name or a bracket should follow")
	case tIf:
		p.refuseWord(t.start + strings.IndexAny(p.src[t.start:], "fFiI"))
	case tClose:
		p.fail(ErrSyntax, t.start, "unexpected closing "+p.text(t.start, t.end))
	default:
		p.fail(ErrSyntax, t.start, "unexpected "+p.text(t.start, t.end))
	}
}

// placed returns e, which the parser has just built, marked as running from
// start to the last token read.
func (p *parser) placed(start int, e Expr) Expr {
	n := e.node()
	if n.depth > 4*maxNesting {
		p.tooDeep(start)
	}
	if n.size > maxNodes {
		p.fail(ErrLimit, start, "the formula is past the limit of "+strconv.Itoa(maxNodes)+" symbols")
	}
	n.start, n.end = start, p.last
	return e
}

// enter counts one level of nesting, which the caller takes back with leave.
func (p *parser) enter() {
	if p.nesting++; p.nesting > maxNesting {
		p.tooDeep(p.tok.start)
	}
}

func (p *parser) leave() { p.nesting-- }

func (p *parser) tooDeep(at int) {
	p.fail(ErrLimit, at, "nesting is past the limit of "+strconv.Itoa(maxNesting)+" levels")
}
