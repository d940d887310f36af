package script_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// run runs a file in which ~~~ opens and closes each tusi fence.
func run(t testing.TB, text string, o script.Options) (writeup.Derivation, error) {
	parts := strings.Split(text, "~~~")
	for i := 1; i < len(parts); i += 2 {
		parts[i] = "tusi" + parts[i]
	}
	return script.Run(t.Context(), strings.Join(parts, "```"), o)
}

// fence makes a file of lines that are separated by ";;". Its first line is line 2.
func fence(lines string) string { return "~~~\n" + strings.ReplaceAll(lines, ";;", "\n") + "\n~~~\n" }

// shown returns a file's write-up in a format. In text, each run of spaces is one.
func shown(t testing.TB, text string, format render.Format) string {
	d, err := run(t, text, script.Options{})
	require.NoError(t, err, text)
	var out strings.Builder
	require.NoError(t, render.Write(&out, d, render.Options{Format: format, Fragment: true}))
	if format == render.Text {
		return strings.Join(strings.Fields(out.String()), " ")
	}
	return out.String()
}

func faultsOf(t testing.TB, text string) script.Faults {
	d, err := run(t, text, script.Options{})
	faults, ok := errors.AsType[script.Faults](err)
	require.True(t, ok, "%s: %v", text, err)
	assert.Empty(t, d.Blocks)
	return faults
}

func TestLines(t *testing.T) {
	for lines, want := range map[string]string{
		"(a+b)^2;;  = a^2 + 2ab +;;  b^2 # why $a$;; >= 4ab":            "(a + b)² = a² + 2ab + b² ✓ [why a] ≥ 4ab ✓",
		"# a comment;;1 + 1 = 2 # one;;  # two":                         "1 + 1 = 2 ✓ [one two]",
		"let f(x) = x(x + 1);; = x^2 + x":                               "f(x) = x(x + 1) [definition] = x² + x ✓",
		"x/x = 1":                                                       "Defined where x ≠ 0.",
		"2^n >= n + 1 for n >= 0":                                       "✓ [for n ≥ 0] For integer n.",
		"sum(k, 1, n, k) = n(n+1)/2":                                    "Assuming n ≥ 1.",
		"assume x > 0;;x/x = 1;;sqrt(x^2) = x":                          "x > 0 [assumption] x/x = 1 ✓ √(x²) = x ✓ Each",
		"assume m, n are integers and n >= 0;;n^2 >= n":                 "n ≥ 0, m, n ∈ ℤ [assumption] n² ≥ n ✓ Each",
		"sqrt(x^2) = x;; >= 0 for x >= 0":                               "= x ✓ [for x ≥ 0] ≥ 0 ✓ [for x ≥ 0]",
		"let f(x) = a x;;let a = 2;;f(1) = 2;;let a = 3;;f(1) = 3":      "f(1) = 3 ✓",
		"assume x > a;;let a = 2;;x > 1":                                "x > 1 ✓",
		"let a_n = 2n + 1;;let m = 3;;a_{n+1} - a_n + a_m = 9":          "= 9 ✓",
		"let n = 3;;let U_@n(x) = @(x^(n-1) - sum(k, 0, 1, n^k x^k))":   "U₃(x) = x² − 1 − 3x [definition]",
		"1 + sqrt(2) = sqrt(2) + 1 ≈ 2.41":                              "= √2 + 1 ✓ ≈ 2.41 [rounded]",
		"show 1 = 2;; = 3;;3 = 3":                                       "1 = 2 [unchecked] = 3 [unchecked] 3 = 3 ✓",
		"show a = b;;b = b":                                             "[unchecked] b = b ✓",
		`show \int_0^1 f = \sin x`:                                      "∫₀¹ f = sin x [unchecked]",
		"equation g(x) = 2":                                             "g(x) = 2 [equation]",
		"let V(x) = x^2;;factor V(x) - 1 briefly":                       "V(x) − 1 = (x − 1)(x + 1) ✓",
		"divide at^2 + at + b at 1 for t":                               "at² + at + b = (t − 1)(at + 2a) + (2a + b) ✓",
		"let f(x) = x^2;;assume x > 0;;solve f(x) = 4 method tusi":      "P(x) = x² − 4 [definition]",
		"let p = 7;;solve x^3 = x + 1":                                  "That working had its own p.",
		"assume x > 0;;solve x^2 = 2 for x briefly digits 3":            "x₂ = √2 ≈ 1.41 Decimals are correct to 3 significant digits. The only root with x > 0 is x₂.",
		"assume n is an integer;;solve 2n = 1 briefly":                  "There is no root among the integers.",
		"let b = 2;;classify x^2 + bx + c by c marks -1":                "c = 1 1 x = −1 (double root)",
		"assume x > 0;;prove x + 1/x >= 2":                              "x + 1/x ≥ 2 ✓ │ Proof. The difference of the sides is",
		"plot x^2;;  from 0 to 1":                                       "Figure 1. The graph of x² for 0 ≤ x ≤ 1.",
		"alpha beta + abc - abc = sqrt (1) beta alpha;;abc = cba":       "abc = cba ✓",
		"5 + (-3) = 5 - 3;;2/3 * 5/7 = 10/21.":                          "5 + (−3) = 5 − 3 ✓ (2/3)(5/7) = 10/21 ✓",
		"let a = 1, b := 2 # two;;forget a":                             "a = 1 [definition] b = 2 [two; definition] a [free again]",
		"assume 2x = 4;;forget x;;assume 3x = 9;;x = 3":                 "x = 3 ✓",
		"let c = 1;;;;-x^2;;  <= 1":                                     "c = 1 [definition] −x² ≤ 1 ✓",
		"x = x + 1;;  - 1":                                              "x = x + 1 − 1 ✓",
		"abs(x) = x for x > 0;;x < x + 1":                               "[for x > 0] x < x + 1 ✓",
		"let v_x = 3;;v_y - v_y + v_x = 3":                              "= 3 ✓",
		"let x_1 = 5;;solve x^2 = 4 briefly":                            "That working had its own x₁.",
		"let p = 1.5, q = -1;;show x^2 + @q x + @(2p^2) - @q = @(q^2)x": "x² − x + 4.5 − (−1) = x",
		`\begin{align*};;(a+b)^2 &= (a+b)(a+b) \\;; &= a^2 + 2ab + b^2, && \text{expand};;\end{align*}`: "= a² + 2ab + b² ✓ [expand]",
		// The last is undecided by itself.
		"(a^2+b^2+c^2)(x^2+y^2+z^2) - (a x+b y+c z)^2 = (a y-b x)^2 + (a z-c x)^2 + (b z-c y)^2 >= 0;;(a^2+b^2+c^2)(x^2+y^2+z^2) >= (a x+b y+c z)^2": "≥ (ax + by + cz)² ✓",
	} {
		assert.Contains(t, shown(t, fence(lines), render.Text), want)
	}
}

func TestFaults(t *testing.T) {
	for lines, want := range map[string]string{
		"α² − 1 = (α − 1)(α + 2)":                                  `^2:8: false: .*counterexample alpha = 0, where the left side is -1`,
		"1 = 1;;  = 2;;x = x;;3 < 3":                               `^3:3: false: 1 = 2: .*\n5:3: false: 3 < 3`,
		"sqrt(2) ≈ 1.415":                                          `^2:9: false: sqrt\(2\) ≈ 1.415: the left side is about 1.414`,
		"x ≈ 1":                                                    `only a number can be rounded`,
		"1 ≈ 1/1":                                                  `^2:5: ≈ takes a decimal`,
		"sum(k, 1, n, 1/k^2) <= 1.645":                             `^2:21: undecided: `,
		"sqrt(-1 - x^2) = 5":                                       `undecided: .*defined nowhere`,
		"x > 0 for x > 1;;x > 0":                                   `^3:3: false`,
		"let a = 2;;forget a;;a = 2":                               `^4:3: false`,
		"let a = 1;;let b = a + 1;;let a = 5;;b = 2":               `^5:3: false`,
		"assume x > 1;;assume x < 0;;1 = 2":                        `^3:8: the assumptions x > 1, x < 0 contradict.*\n4:3: false`,
		"assume x > 0;;let x = -1":                                 `^3:5: the assumptions x > 0 contradict`,
		"assume 0 < n < 1;;assume n is an integer":                 `^3:.*contradict`,
		"assume x > 0);;x > 0;;y > 0":                              `^2:\d+: [^\n]*\n4:3: false: y > 0`,
		"let a = (1;;a = 2;;b = 2":                                 `^2:9: this \( is never closed\n4:3: false: b = 2`,
		"let a = a + 1":                                            `a is defined by means of itself`,
		"let a = 1/0":                                              `^2:11: division by zero`,
		"let u(x) = h(x) + 1;;let h(x) = x;;u(1) = 2":              `^4:1: u was defined when a function in it was a plain letter`,
		"assume h(x) > 0;;let h(x) = x":                            `^3:5: this changes how the assumption`,
		"let n = 2;;let a_n = 2n;;a_3 = 6":                         `^4:1: a_3 cannot be made`,
		"f(a + b) = f(a) + f(b)":                                   `^2:1: f has no definition`,
		"let V(x) = x;;1 + V = 2":                                  `^3:5: V is a function here`,
		"let a_n = n^2;;let f(k) = a_k":                            `^3:5: a_k has the parameter k in its subscript`,
		"let b = 2x_n;;let f(n) = b":                               `x_n .*(parameter|sequence)`,
		"let a_n = 2n;;let a_0 = 1;;a_{1-1} != a_0":                `^4:1: a_{1-1} cannot be made`,
		"let a_n = n + x_n;;a_5 = 5 + x_5":                         `a_5 cannot be made`,
		"let a_n = n;;let a_k = 2k;;a_n != a_k for n = k, k > 0":   `^4:5: false`,
		"let a_n = n;;assume a_n < 1;;let a_k = 2k;;2n < 1;;n < 0": `^6:3: false[^\n]*$`,
		"let a_n = 1;;a_5 = 1":                                     `a_5 cannot be made`,
		"let u_{n+1} = 2u_n":                                       `a recurrence`,
		"let n = 3;;x_n = x_3":                                     `^3:5: undecided`,
		"assume n = m;;x_n = x_m":                                  `^3:5: undecided`,
		"assume m is an integer;;let m = 1/2":                      `m is assumed to be an integer`,
		"assume x is positive":                                     `^2:10: write the condition with signs`,
		"assume x > 0, y > 1/0":                                    `^2:21: division by zero`,
		"let f(x) = 1;;f(1/0) = 1":                                 `^3:5: division by zero`,
		"let x = 2;;solve x^2 = 9":                                 `^3:7: x has a value from a let`,
		"Let a, b >= 0;;(a+1)^2 = a^2":                             `^2:5: let takes a name.*\n3:9: false`,
		"1/2 ÷ 3/4 = 1/24":                                         `^2:5: ÷ 3/4 is ambiguous`,
		"assume 2x = 4;;=> x = 2;;so x = 2;;x = 3":                 `^3:1: .*arrow.*\n4:1: no line starts with "so".*\n5:3: false`,
		"1 = 1;;```tusi;;1 = 1":                                    `^3:1: the fence before this one is never closed$`,
		"pi > 3":                                                   `pi is a variable here`,
		"forget z":                                                 `no assumption to forget`,
		"x = x;;  = b/2a":                                          `^3:6: b/2a is ambiguous`,
		"= 3":                                                      `^2:1: a line that starts with a relation`,
		"asume x > 0;;x >= 0":                                      `^2:1: .*did you mean "assume"\?$`,
		"integrate x^2":                                            `no line starts with "integrate"`,
		"solve":                                                    `needs a formula`,
		"show (x + 1":                                              `^2:6: this \( is never closed`,
		"1 = @(2 + )":                                              `^2:11: unexpected`,
		"divide x^2 at 1, 2/0":                                     `^2:20: .*division by zero`,
		"factor x^2 - 1 --steps":                                   `^2:16: a line takes no flags; .* briefly`,
		"divide x^2 at":                                            `a value must follow "at"`,
		"let c = 1;;classify x^2 = c by c":                         `c has a value`,
		"prove x^2 > 0":                                            `^2:11: false: x\^2 > 0: counterexample x = 0`,
		"plot x^2":                                                 `needs its range`,
		"plot a x from 0 to 1":                                     `here are a, x`,
		"plot x from 1 to 0":                                       `a range must rise`,
		"plot x from 0 to 1 marks 2":                               `outside the figure`,
		"plot sqrt(x) from -2 to -1":                               `no point to draw`,
	} {
		assert.Regexp(t, want, faultsOf(t, fence(lines)).Error(), lines)
	}
}

func TestAHeadingEndsAssumptionsAndNoDefinition(t *testing.T) {
	before := fence("let a = 2;;assume x > 0") + "Prose.\n" + fence("x > 0")
	assert.Regexp(t, `^14:3: false: x > 0[^\n]*$`, faultsOf(t, before+"\n###### Next\n\n"+fence("a = 2;;x > 0")).Error())
}

func TestAChainKeepsItsConditionsAcrossProse(t *testing.T) {
	assert.Contains(t, shown(t, fence("x^2 >= x for x >= 1")+"and so\n"+fence(">= 1"), render.Text), "and so x ≥ 1 ✓ [for x ≥ 1]")
}

func TestAnAssumptionFromAnotherItemIsShownWhereItIsUsed(t *testing.T) {
	text := shown(t, "1. ~~~\n   assume 2x = 4\n   x = 2\n   ~~~\n2. ~~~\n   x + x = 2x\n   ~~~\n3. ~~~\n   (x+1)^2 = x^2 + 5\n   ~~~\n", render.Text)
	assert.Contains(t, text, "x = 2 ✓ 2. x + x = 2x ✓ 3. (x + 1)² = x² + 5 ✓ Assuming 2x = 4.")
	assert.Contains(t, shown(t, "- ~~~\n  assume x > 1\n  ~~~\n"+fence("prove x > 0"), render.Text), "x > 0 ✓ Assuming x > 1.")
}

func TestAFaultInAListHasItsColumnAndCaret(t *testing.T) {
	fault := faultsOf(t, "> 1. é\n>    ~~~\n>    é = 1\n>    ~~~\n")[0]
	assert.Equal(t, [2]int{3, 6}, [2]int{fault.Line, fault.Column})
	assert.Equal(t, ">    é = 1\n     ^", fault.Caret())
}

func TestSet(t *testing.T) {
	file := "# Degree $@n$\n" + fence("let n = 2;;let f(x) = x^n;;f(2) >= 4")
	d, err := run(t, file, script.Options{Set: map[string]string{"n": "2 + 3"}})
	require.NoError(t, err)
	assert.Equal(t, "Degree 5", d.Title.String())
	assert.Equal(t, "2^(2 + 3) >= 4", d.Steps()[0].Fact.Relation().Map(expr.Expr.Unfold).String())
	for want, set := range map[string]map[string]string{
		"false: f(2) >= 4":   {"f(t)": "t"},
		`has no "let m = …"`: {"m": "1"},
		"it is no name":      {"2": "1"},
		"in the value for n": {"n": "1 +"},
	} {
		_, err := run(t, file, script.Options{Set: set})
		assert.ErrorContains(t, err, want)
	}
}

func TestLimits(t *testing.T) {
	doubling := "let a_0 = x"
	for i := range 40 {
		doubling += fmt.Sprintf(";;let a_%d = a_%d + a_%[2]d", i+1, i)
	}
	for _, text := range []string{
		strings.Repeat("x", script.MaxSize+1), strings.Repeat("> ", 6) + "a", strings.Repeat("- ", 50_000), strings.Repeat("[a](", 50_000),
		fence(doubling), fence("plot sum(k, 1, 5000, x^k) from 0 to 1"),
	} {
		_, err := run(t, text, script.Options{})
		assert.ErrorIs(t, err, expr.ErrLimit, "%.40s", text)
	}
}

func TestRunStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := script.Run(ctx, "```tusi\n1 = 1\n```", script.Options{})
	assert.ErrorIs(t, err, context.Canceled)
}

func ExampleRun() {
	d, err := script.Run(context.Background(), "A square:\n```tusi\n(x + 1)^2 = x^2 + 2x + 1\n```", script.Options{})
	fmt.Println(d.Steps()[0].Fact.Relation(), err)

	_, err = script.Run(context.Background(), "```tusi\n(x + 1)^2 = x^2 + 1\n```", script.Options{Name: "slip.md"})
	fmt.Println(err)
	// Output:
	// (x + 1)^2 = x^2 + 2x + 1 <nil>
	// slip.md:2:11: false: (x + 1)^2 = x^2 + 1: counterexample x = 1, where the left side is 4 and the right side is 2
}

func FuzzRun(f *testing.F) {
	for _, text := range examples(f) {
		f.Add(text)
	}
	f.Add(markedUp)
	f.Fuzz(func(t *testing.T, text string) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		d, err := script.Run(ctx, text, script.Options{Warnings: io.Discard, Draft: true})
		if faults, ok := errors.AsType[script.Faults](err); ok {
			require.LessOrEqual(t, faults[len(faults)-1].Line, strings.Count(text, "\n")+1)
			require.NotEmpty(t, faults.Error()+faults[0].Caret())
		}
		for _, format := range []render.Format{render.Text, render.LaTeX, render.Markdown, render.HTML, render.JSON} {
			require.NoError(t, render.Write(io.Discard, d, render.Options{Format: format}))
		}
	})
}

// BenchmarkSteps shows that the time grows as the number of steps.
func BenchmarkSteps(b *testing.B) {
	for _, steps := range []int{500, 5000} {
		text := fence("assume x > 0")
		for i := 1; i <= steps/2; i++ {
			text += "Prose with $x^2$.\n" + fence(fmt.Sprintf("x + %d/x - %d = (x - %d)^2/x;; >= 0", i*i, 2*i, i))
		}
		b.Run(fmt.Sprint(steps), func(b *testing.B) {
			for b.Loop() {
				shown(b, text, render.HTML)
			}
		})
	}
}
