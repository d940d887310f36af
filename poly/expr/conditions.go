package expr

// ParseConditions reads chains that are joined by commas, semicolons or "and",
// and returns all their links. In "x, y > 0" both variables get the condition.
func ParseConditions(text string) ([]Relation, error) { return Reader{}.ParseConditions(text) }

// ParseConditions is like the function [ParseConditions].
func (r Reader) ParseConditions(text string) (all []Relation, err error) {
	err = r.run(text, func(p *parser) {
		var names []Expr // that wait for their condition
		var last []Relation
		for comma := -1; ; p.next() {
			first := p.fraction()
			bare := first.Kind() == KindVariable
			if comma >= 0 && bare && endsInName(last) && (p.tok.kind != tRelation || p.tok.op&NotEqual == last[0].Op&NotEqual) {
				p.fail(ErrAmbiguous, comma, `it is unclear which bounds go with which variable: give each its own, joined by "and"`)
			}
			if last = nil; bare && p.tok.kind == tComma {
				names = append(names, first)
				continue
			}
			last = p.chain(first)
			for _, name := range names {
				if !bare || len(last) > 1 {
					p.fail(ErrSyntax, name.node().start, name.Name()+" has no condition of its own")
				}
				all = append(all, Relation{name, last[0].Op, last[0].Right})
			}
			all, names, comma = append(all, last...), nil, -1
			if p.tok.kind == tComma {
				comma = p.tok.start
			} else if p.tok.kind != tAnd {
				return
			}
		}
	})
	if err != nil {
		return nil, err
	}
	return all, nil
}

// endsInName reports whether a chain is like 0 < x, which "0 < x, y < 1" goes on from.
func endsInName(chain []Relation) bool {
	return len(chain) == 1 && chain[0].Op != Equal && chain[0].Left.Kind() != KindVariable && chain[0].Right.Kind() == KindVariable
}
