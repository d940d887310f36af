package expr

import (
	"maps"
	"slices"
)

type definition struct {
	parameters []string
	body       Expr
}

// Define returns a reader that also knows a definition such as
// "f(x) = x^2 - x" or "delta = 4c/b^2". It reads each use of the name as a
// formula of [KindNamed], which shows the name and means the body.
func (r Reader) Define(text string) (Reader, error) {
	var name string
	var parameters []string
	var body Expr
	err := r.run(text, func(p *parser) {
		const usage = "expected a definition such as f(x) = x^2"
		name = p.sumIndex(usage)
		if p.tok.kind == tOpen {
			p.inside(true, func() {
				for parameters = append(parameters, p.sumIndex(usage)); p.tok.kind == tComma; parameters = append(parameters, p.sumIndex(usage)) {
					p.next()
				}
			})
		}
		if p.tok.op != Equal {
			p.fail(ErrSyntax, p.tok.start, usage)
		}
		p.next()
		p.indices = slices.Clone(parameters)
		body = p.fraction()
	})
	if err != nil {
		return r, err
	}
	defined, err := r.With(name, parameters, body)
	return defined, Locate(err, text)
}

// With is like [Reader.Define] for a definition that is already a tree.
func (r Reader) With(name string, parameters []string, body Expr) (Reader, error) {
	for i, parameter := range parameters {
		if slices.Contains(parameters[:i], parameter) {
			return r, body.Errorf(ErrSyntax, "%s has two parameters named %s", name, parameter)
		}
		if v, ok := sequenceIn(body, parameter); ok && v.Kind() == KindVariable {
			return r, v.Errorf(ErrUnsupported, "%s is a sequence in %s, which is not supported", v, parameter)
		}
	}
	known := map[string]definition{}
	maps.Copy(known, r.definitions)
	known[name] = definition{append([]string(nil), parameters...), body}
	r.definitions = known
	return r, nil
}
