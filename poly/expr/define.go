package expr

import (
	"maps"
	"slices"
)

// A Definition gives a name a meaning. A function has parameters.
type Definition struct {
	Name       string
	Parameters []string
	Body       Expr
}

// Define returns a reader that also knows a definition such as
// "f(x) = x^2 - x" or "delta = 4c/b^2". It reads each use of the name as a
// formula of [KindNamed], which shows the name and means the body.
func (r Reader) Define(text string) (Reader, error) {
	d, err := r.ParseDefinition(text)
	if err != nil {
		return r, err
	}
	return r.With(d.Name, d.Parameters, d.Body)
}

// ParseDefinition reads what [Reader.Define] takes.
func (r Reader) ParseDefinition(text string) (Definition, error) {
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
	d := Definition{name, parameters, body}
	if err == nil {
		err = Locate(d.check(), text)
	}
	return d, err
}

func (d Definition) check() error {
	for i, parameter := range d.Parameters {
		if slices.Contains(d.Parameters[:i], parameter) {
			return d.Body.Errorf(ErrSyntax, "%s has two parameters named %s", d.Name, parameter)
		}
		if v, ok := sequenceIn(d.Body, parameter); ok && v.Kind() == KindVariable {
			return v.Errorf(ErrUnsupported, "%s is a sequence in %s, which is not supported", v, parameter)
		}
	}
	return nil
}

// With is like [Reader.Define] for a definition that is already a tree.
func (r Reader) With(name string, parameters []string, body Expr) (Reader, error) {
	d := Definition{name, append([]string(nil), parameters...), body}
	if err := d.check(); err != nil {
		return r, err
	}
	known := map[string]Definition{}
	maps.Copy(known, r.definitions)
	known[name] = d
	r.definitions = known
	return r, nil
}
