package decide

// The words for a split into cases that the kernel checked. narratecases.go has those for "or".

import (
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

func (n narrator) cases(f kernel.Fact) {
	premises := f.Premises()
	first, second := premises[len(premises)-2], premises[len(premises)-1]
	added := func(p kernel.Fact) writeup.Text { return writeup.Stated(p.Assumptions()[0]) }
	if n.restates(first) {
		n.Say("Suppose, to the contrary, that #1.", added(second))
		n.above = expr.Relation{}
		n.tell(second)
		n.Say("That contradicts what was supposed.")
		return
	}
	values, rest := oneByOne(f)
	if len(values) < 2 {
		n.Say("There are two cases, #1 and #2.", added(first), added(second))
		for _, p := range []kernel.Fact{first, second} {
			n.Say("**Case** #1.", added(p))
			n.Indent(func() { n.tell(p) })
		}
		return
	}
	n.Say("Take some values one by one.")
	var excluded []writeup.Text
	for _, p := range values {
		r := p.Assumptions()[0]
		n.Say("**Case** #1.", writeup.Stated(r))
		n.Indent(func() { n.tell(p) })
		excluded = append(excluded, writeup.Stated(expr.Relation{Left: r.Left, Op: expr.NotEqual, Right: r.Right}))
	}
	n.Say("**Otherwise,** #1.", writeup.Join(excluded, ", "))
	n.Indent(func() { n.tell(rest) })
}

// oneByOne returns the cases that a run of splits takes off, each with an equation, and the case that is left.
func oneByOne(f kernel.Fact) (values []kernel.Fact, rest kernel.Fact) {
	for f.Rule() == kernel.ByCases {
		premises := f.Premises()
		first := premises[len(premises)-2]
		if first.Assumptions()[0].Op != expr.Equal {
			break
		}
		values, f = append(values, first), premises[len(premises)-1]
	}
	return values, f
}

// restates reports whether the first assumption of f is its claim, multiplied out.
func (n narrator) restates(f kernel.Fact) bool {
	r, assumed := f.Relation(), f.Assumptions()[0]
	return r.Op == assumed.Op && n.form(search.Simplify, kernel.Fact{}, expr.Sub(r.Difference(), assumed.Difference())).Equal(expr.Int(0))
}
