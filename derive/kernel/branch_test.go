package kernel_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/expr"
)

func parsed(t *testing.T, text string) expr.Expr {
	e, err := expr.Parse(text)
	require.NoError(t, err)
	return e
}

// branchOf makes a branch in x and y. An end is a point, or the point and the slope of an infinite one.
func branchOf(t *testing.T, f string, from, to []string, rising bool, assume string) kernel.Branch {
	end := func(parts []string) kernel.BranchEnd {
		if len(parts) == 1 {
			return kernel.BranchEnd{At: parsed(t, parts[0])}
		}
		return kernel.BranchEnd{At: parsed(t, parts[0]), Infinite: true, Slope: parsed(t, parts[1])}
	}
	return kernel.Branch{
		Function: parsed(t, f), X: "x", Y: "y", From: end(from), To: end(to), Rising: rising,
		Assume: claim(t, "0 = 0; "+assume).Assume, Integers: []string{"n"},
	}
}

func TestMonotoneAsksForItsPremisesInOrder(t *testing.T) {
	for _, c := range []struct {
		branch   kernel.Branch
		premises []string
	}{
		{branchOf(t, "x^n", []string{"0"}, []string{"1/n"}, true, "n >= 1"), []string{
			"n != 0 [n >= 1]", "n >= 0 [x = 0 0 <= x x <= 1/n n >= 1]", "0 < 1/n [n >= 1]", "x^n < y^n [0 <= x x < y y <= 1/n n >= 1]",
		}},
		{branchOf(t, "-x^3", []string{"-2", "-3"}, []string{"1", "-1"}, false, "n >= 1"), []string{
			"-3 < 0 [n >= 1]", "-x^3 >= -3x [x <= -2 n >= 1]", "-1 < 0 [n >= 1]", "-x^3 <= -x [x >= 1 n >= 1]", "-x^3 > -y^3 [x < y n >= 1]",
		}},
	} {
		fact, err := kernel.Monotone(t.Context(), c.branch, searching(t))
		require.NoError(t, err)
		var premises []string
		for _, p := range fact.Premises() {
			premises = append(premises, fmt.Sprint(p.Relation(), " ", p.Claim().Assume))
		}
		assert.Equal(t, c.premises, premises)
		back, _, ok := fact.Branch()
		assert.True(t, ok)
		assert.Equal(t, fmt.Sprint(c.branch), fmt.Sprint(back))
	}
}

func TestMonotoneRefuses(t *testing.T) {
	zero, one, far := []string{"0"}, []string{"1"}, []string{"1", "1"}
	changed := func(change func(*kernel.Branch)) kernel.Branch {
		b := branchOf(t, "x^3", zero, one, true, "n >= 1")
		change(&b)
		return b
	}
	for why, b := range map[string]kernel.Branch{
		"a jump":                  branchOf(t, "x + abs(x)/x", []string{"-1"}, one, true, "n >= 1"),
		"a radical":               branchOf(t, "sqrt(x)", zero, one, true, "n >= 1"),
		"a pole at an end":        branchOf(t, "1/x", zero, one, false, "n >= 1"),
		"a hole":                  branchOf(t, "x^2/x", []string{"-1"}, one, true, "n >= 1"),
		"a negative exponent":     branchOf(t, "x^n", zero, one, false, "n <= -1"),
		"x in an exponent":        branchOf(t, "2^x", zero, one, true, "n >= 1"),
		"not monotone":            branchOf(t, "x^2", []string{"-1"}, one, true, "n >= 1"),
		"not strictly":            branchOf(t, "x^n", zero, one, true, "n >= 0"),
		"the wrong way":           branchOf(t, "x^3", zero, one, false, "n >= 1"),
		"ends out of order":       branchOf(t, "x^3", one, zero, true, "n >= 1"),
		"an undefined end":        branchOf(t, "x^3", zero, []string{"1/(n - 1)^2"}, true, "n >= 1"),
		"a finite limit":          branchOf(t, "x/(1 + x)", zero, far, true, "n >= 1"),
		"a slope of 0":            branchOf(t, "x/(1 + x)", zero, []string{"1", "0"}, true, "n >= 1"),
		"a slope of another sign": branchOf(t, "x/(1 + x)", zero, []string{"1", "-1"}, true, "n >= 1"),
		"an undefined slope":      branchOf(t, "x/(1 + x)", zero, []string{"1", "1/(n - n)"}, true, "n >= 1"),
		"an undefined start":      branchOf(t, "x/(1 + x)", zero, []string{"sqrt(-n)", "1"}, true, "n >= 1"),
		"a start that moves":      branchOf(t, "x/(1 + x)", zero, []string{"x + 1", "1"}, true, "n >= 1"),
		"x in an assumption":      branchOf(t, "x^2", []string{"-1"}, one, true, "x >= 0"),
		"y in an assumption":      branchOf(t, "x^2", []string{"-1"}, one, true, "y < -1"),
		"y in the function":       branchOf(t, "x + y", zero, one, true, "n >= 1"),
		"an integer x":            changed(func(b *kernel.Branch) { b.Integers = []string{"x"} }),
		"an integer y":            changed(func(b *kernel.Branch) { b.Integers = []string{"y"} }),
		"one name for both":       changed(func(b *kernel.Branch) { b.Y = "x" }),
		"a real exponent":         changed(func(b *kernel.Branch) { b.Function, b.Integers = parsed(t, "x^n"), nil }),
		"nothing":                 {},
	} {
		fact, err := kernel.Monotone(t.Context(), b, searching(t))
		assert.Error(t, err, why)
		assert.False(t, fact.Valid(), why)
	}
}

func TestMonotoneDoesNotBelieveItsProver(t *testing.T) {
	other, err := search.ProveClaim(t.Context(), claim(t, "x^2 < y^2; 0 <= x; x < y"))
	require.NoError(t, err)
	b := branchOf(t, "x^2", []string{"-1"}, []string{"1"}, true, "n >= 1")
	for _, answer := range []kernel.Fact{{}, other} {
		_, err := kernel.Monotone(t.Context(), b, func(c kernel.Claim) (kernel.Fact, error) {
			if c.Relation.Equal(other.Relation()) {
				return answer, nil
			}
			return search.ProveClaim(t.Context(), c)
		})
		assert.ErrorIs(t, err, kernel.ErrRefused)
	}
	_, err = kernel.Monotone(t.Context(), b, nil)
	assert.ErrorIs(t, err, kernel.ErrRefused)
}

func TestClassifyBranches(t *testing.T) {
	fact := func(f string, from, to []string, rising bool, assume string) kernel.Fact {
		made, err := kernel.Monotone(t.Context(), branchOf(t, f, from, to, rising, assume), searching(t))
		require.NoError(t, err)
		return made
	}
	left, zero, one, right := []string{"-1", "-1"}, []string{"0"}, []string{"1"}, []string{"1", "1"}
	falling, rising := fact("x^(2n)", left, zero, false, "n >= 1"), fact("x^(2n)", zero, right, true, "n >= 1")
	outline := func() kernel.Outline {
		return kernel.Outline{
			Equation: claim(t, "n t = x^(2n)").Relation, Parameter: "t", Factor: expr.Int(-1), Scale: expr.Var("n"),
			Branches: []kernel.Fact{falling, rising},
			Points:   []kernel.OutlinePoint{{At: expr.Int(0)}, {At: expr.Int(1), Level: 1}},
			Levels:   []expr.Expr{expr.Int(0), parsed(t, "1/n")},
		}
	}
	table, err := kernel.ClassifyBranches(t.Context(), outline(), searching(t))
	require.NoError(t, err)
	assert.Equal(t, "[{[t < 0] []} {[t = 0] [[x = 0]]} {[0 < t t < 1/n] [[x < 0] [0 < x x < 1]]} {[t = 1/n] [[x < 0] [x = 1]]} {[t > 1/n] [[x < 0] [x > 1]]}]",
		fmt.Sprint(table.Cases()))

	for why, change := range map[string]func(*kernel.Outline){
		"no branches":         func(o *kernel.Outline) { o.Branches = nil },
		"no left end":         func(o *kernel.Outline) { o.Branches = o.Branches[1:] },
		"no right end":        func(o *kernel.Outline) { o.Branches = o.Branches[:1] },
		"a gap":               func(o *kernel.Outline) { o.Branches[1] = fact("x^(2n)", one, right, true, "n >= 1") },
		"a branch twice":      func(o *kernel.Outline) { o.Branches = append(o.Branches, rising) },
		"another function":    func(o *kernel.Outline) { o.Branches[1] = fact("x^3", zero, right, true, "n >= 1") },
		"other assumptions":   func(o *kernel.Outline) { o.Branches[1] = fact("x^(2n)", zero, right, true, "n >= 2") },
		"another rule":        func(o *kernel.Outline) { o.Branches[1] = rising.Premises()[len(rising.Premises())-1] },
		"a turn left out":     func(o *kernel.Outline) { o.Points = o.Points[1:] },
		"points out of order": func(o *kernel.Outline) { slices.Reverse(o.Points) },
		"levels out of order": func(o *kernel.Outline) {
			slices.Reverse(o.Levels)
			o.Points[0].Level, o.Points[1].Level = 1, 0
		},
		"a wrong level":      func(o *kernel.Outline) { o.Points[1].Level = 0 },
		"no such level":      func(o *kernel.Outline) { o.Points[1].Level = 2 },
		"an undefined level": func(o *kernel.Outline) { o.Levels[1] = parsed(t, "(n - 1)/(n^2 - n)") },
		"a level that moves": func(o *kernel.Outline) { o.Levels = append(o.Levels, parsed(t, "t^2 + 2")) },
		"another equation":   func(o *kernel.Outline) { o.Equation.Left = expr.Var("t") },
		"a hole in it":       func(o *kernel.Outline) { o.Equation.Left = parsed(t, "n t x/x") },
		"an inequality":      func(o *kernel.Outline) { o.Equation.Op = expr.Less },
		"a factor of 0":      func(o *kernel.Outline) { o.Equation, o.Factor = claim(t, "x = x").Relation, expr.Int(0) },
		"an integer t":       func(o *kernel.Outline) { o.Parameter = "n" },
		"a negative scale": func(o *kernel.Outline) {
			o.Equation.Left, o.Scale, o.Points, o.Levels = parsed(t, "-t"), expr.Int(-1), o.Points[:1], o.Levels[:1]
		},
	} {
		o := outline()
		change(&o)
		table, err := kernel.ClassifyBranches(t.Context(), o, searching(t))
		assert.Error(t, err, why)
		assert.Empty(t, table.Cases(), why)
	}
}
