package judge

import (
	"slices"
	"strconv"

	"github.com/tusi/tusi/poly/expr"
)

// inForce splits the definitions of a function into those that a use here may
// mean, and the rest. It is the newest, except in an entry of a list that has
// none of its own: the answers to a list of exercises use each of them in turn.
func (s *scope) inForce(name string) (live, stale []*definition) {
	for _, d := range s.meanings[name+"("] {
		first := len(live) == 0
		if !d.tentative && (first || s.inList && live[0].passage != s.passage && d.section == s.section) {
			live = append(live, d)
		} else if d.known {
			stale = append(stale, d)
		}
	}
	return live, stale
}

// resolve returns a reading once for each choice of definitions for the
// functions that it calls: those in force, and those with a stale one.
func (s *scope) resolve(r reading) (live, stale []reading) {
	var names []string
	for e := range r.cases[0].Difference().All() {
		if e.Kind() == expr.KindSymbol && !slices.Contains(names, e.Name()) && len(names) < 8 {
			names = append(names, e.Name())
		}
	}
	newest := map[string]*definition{}
	for _, name := range names {
		if in, _ := s.inForce(name); in != nil {
			newest[name] = in[0]
		}
	}
	live = []reading{applied(r, newest)}
	for _, name := range names {
		in, out := s.inForce(name)
		kept := newest[name]
		for i, d := range slices.Concat(in[min(1, len(in)):], out) {
			if newest[name] = d; i < len(in)-1 {
				live = append(live, applied(r, newest))
			} else {
				stale = append(stale, applied(r, newest))
			}
		}
		newest[name] = kept
	}
	return live, stale
}

// applied gives each call in r its meaning. A call with none becomes a
// variable of its own, so that what is proved holds for every function.
func applied(r reading, meanings map[string]*definition) reading {
	var unknown []expr.Expr
	var apply func(e expr.Expr, inSum bool) expr.Expr
	apply = func(e expr.Expr, inSum bool) expr.Expr {
		call := e
		if e = e.Map(func(a expr.Expr) expr.Expr { return apply(a, inSum || hasRange(e)) }); e.Kind() != expr.KindSymbol {
			return e
		}
		args := e.Args()
		if d := meanings[e.Name()]; d != nil && d.known && len(d.parameters) == len(args) && fits(e) {
			values := map[string]expr.Expr{}
			for i, parameter := range d.parameters {
				values[parameter] = args[i]
			}
			if !slices.Contains(r.uses, d) {
				r.uses = append(slices.Clip(r.uses), d)
			}
			return expr.Named(e.Name(), d.body.Substitute(values), args...)
		}
		if r.opaque = e.Name(); inSum { // it may vary with the index, so it gets no value
			return expr.Named(e.Name(), expr.Symbol("..."), args...)
		}
		i := slices.IndexFunc(unknown, call.Equal)
		if i < 0 {
			i, unknown = len(unknown), append(unknown, call)
		}
		return expr.Named(e.Name(), expr.Var(unknownPrefix+strconv.Itoa(i)), args...)
	}
	cases := r.mapped(func(e expr.Expr) expr.Expr { return apply(e, false) }).cases
	r.cases = cases
	return r
}

// unknownPrefix starts the names of the variables that stand for calls. No
// document can spell it.
const unknownPrefix = "§"

// substituted returns a reading with the variables that stand on one side only
// replaced by their nearby definitions, once for each round of replacing. If declared
// is set, only definitions with a word such as "let" count.
func (s *scope) substituted(r reading, c *claim, declared bool) (rounds []reading) {
	for range 3 {
		bodies := map[string]expr.Expr{}
		for _, name := range variables(r.cases[0]) {
			i := slices.IndexFunc(s.meanings[name], func(d *definition) bool { return d != c.run.defines })
			if i < 0 || r.cases[0].Left.Has(name) && r.cases[0].Right.Has(name) {
				continue
			}
			if d := s.meanings[name][i]; d.known && d.section == s.section && s.passage-d.passage <= 3 && (d.declared || !declared) &&
				(s.isCurrent(d.place) || d.declared && !d.inList || len(d.body.Variables()) > 0) {
				bodies[name], r.uses = expr.Named(name, d.body), append(slices.Clip(r.uses), d)
			}
		}
		if len(bodies) == 0 {
			break
		}
		if r = r.mapped(func(e expr.Expr) expr.Expr { return e.Substitute(bodies) }); heavy(r.cases[0]) {
			break
		}
		rounds = append(rounds, r)
	}
	return rounds
}
