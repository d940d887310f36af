package expr

// Claims and assumptions as statements. A text that is a plain chain or plain
// conditions is read as such, and only the rest by the grammar of statements.

// ParseAssumption reads conditions as [Reader.ParseConditions] does, and also
// takes "or", brackets and ±. In "x, y > 0 or z > 0", the list binds tighter than "or".
func (r Reader) ParseAssumption(text string) (s Statement, err error) {
	if conditions, err := r.ParseConditions(text); err == nil {
		return conjunction(conditions), nil
	}
	p := parser{Reader: r, inStatement: true, inConditions: true}
	if err = p.run(text, func(p *parser) { s = p.list() }); err != nil {
		return Statement{}, err
	}
	return s, nil
}

// ParseImplication is like [Reader.ParseClaim], for a claim and conditions that are
// statements. A comma outside brackets is refused in the claim, since what follows
// it may be meant as a condition.
func (r Reader) ParseImplication(text string) (claim, conditions Statement, err error) {
	if chain, plain, err := r.ParseClaim(text); err == nil {
		return Statement{Chain: chain}, conjunction(plain), nil
	}
	p := parser{Reader: r, inStatement: true}
	err = p.run(text, func(p *parser) {
		claim = p.alternatives()
		if comma := p.tok; comma.kind == tComma {
			if p.next(); p.tok.kind != tIf {
				p.fail(ErrAmbiguous, comma.start, `it is unclear whether a claim or a condition follows: write "and" for a claim, or "for" for a condition`)
			}
		}
		if p.inConditions = true; p.beginConditions() {
			conditions = p.list()
		}
	})
	if err != nil {
		return Statement{}, Statement{}, err
	}
	return claim, conditions, nil
}

// conjunction joins relations by "and".
func conjunction(relations []Relation) Statement {
	parts := make([]Statement, len(relations))
	for i, r := range relations {
		parts[i] = r.Statement()
	}
	return AllOf(parts...)
}

// sharedCondition reads a chain, which may follow names that it holds for too, as in "a, b > 0".
func (p *parser) sharedCondition() Statement {
	var names []Expr
	for p.tok.kind == tLetter {
		before := p.last
		name := p.fraction()
		if name.Kind() != KindVariable || p.tok.kind != tComma {
			p.seek(before)
			break
		}
		names = append(names, name)
		p.next()
	}
	s := p.signedChain()
	var parts []Statement
	for _, name := range names {
		if len(s.Chain) != 1 || s.Chain[0].Left.Kind() != KindVariable {
			p.fail(ErrSyntax, name.node().start, name.Name()+" has no condition of its own")
		}
		parts = append(parts, Relation{name, s.Chain[0].Op, s.Chain[0].Right}.Statement())
	}
	return AllOf(append(parts, s)...)
}

// refuseSharedBounds refuses "0 < a, b < 1", at a comma that follows the statement before.
func (p *parser) refuseSharedBounds(before Statement, comma int) {
	for len(before.Parts) > 0 {
		before = before.Parts[len(before.Parts)-1]
	}
	if ahead := *p; p.tok.kind == tLetter {
		ahead.refuseBoundsAround(before.Chain, comma, ahead.fraction())
	}
}
