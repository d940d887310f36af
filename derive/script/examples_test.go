package script_test

import (
	"errors"
	"fmt"
	"math/rand"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/internal/derivetest"
	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// examples returns the text of each example in the docs.
func examples(t testing.TB) map[string]string {
	paths, err := filepath.Glob("../../docs/examples/*.md")
	require.NoError(t, err)
	require.Len(t, paths, 3)
	texts := map[string]string{}
	for _, path := range paths {
		texts[filepath.Base(path)] = read(t, path)
	}
	return texts
}

func read(t testing.TB, path string) string {
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// The file is one that a user could have stored. It must never be edited.
func TestFormat1StillRuns(t *testing.T) {
	var warnings strings.Builder
	d, err := script.Run(t.Context(), read(t, "../../testdata/format1/derivation.md"), script.Options{Warnings: &warnings})
	require.NoError(t, err)
	assert.Empty(t, warnings.String())
	assert.Equal(t, "Format 1, for degree 3", d.Title.String())
	assert.Subset(t, derivetest.Steps(d), strings.Split(strings.TrimSpace(read(t, "../../testdata/format1/steps.txt")), "\n"))
	kinds := map[string]int{}
	for _, block := range d.Leaves() {
		kinds[fmt.Sprintf("%T", block)]++
	}
	for kind, least := range map[string]int{"Heading": 3, "Line": 12, "Horner": 3, "Table": 2, "Figure": 2} {
		assert.GreaterOrEqual(t, kinds["writeup."+kind], least, kind)
	}
}

func TestTheReadmeShowsAnExampleAsItIs(t *testing.T) {
	assert.Contains(t, read(t, "../../README.md"), examples(t)["box.md"])
}

var (
	isChecked = regexp.MustCompile(`^[^a-z]|^[a-z][^a-z]`) // it starts with no keyword
	mutable   = regexp.MustCompile(`[-+]|[^_\d.]\d+(\.\d+)?|<=|>=`)
)

// Each sign and number in the checked lines is changed in turn. The file must then
// be refused at that line, or else all its steps hold when they are evaluated.
func TestEverySlipIsRefusedAtItsLine(t *testing.T) {
	refused, harmless := 0, 0
	for name, text := range examples(t) {
		lines, inFence := strings.Split(text, "\n"), false
		for i, line := range lines {
			if strings.HasPrefix(line, "```") {
				inFence = !inFence
			}
			formula, _, _ := strings.Cut(line, "#")
			if !inFence || !isChecked.MatchString(line) {
				continue
			}
			for _, at := range mutable.FindAllStringIndex(" "+formula, -1) {
				changed := slices.Clone(lines)
				changed[i] = ((" " + line)[:at[0]] + slipped((" " + line)[at[0]:at[1]]) + line[at[1]-1:])[1:]
				d, err := script.Run(t.Context(), strings.Join(changed, "\n"), script.Options{})
				if faults, ok := errors.AsType[script.Faults](err); ok {
					require.NotNil(t, faults[0].Step, "%s: %v", changed[i], err)
					assert.Equal(t, decide.Refuted, faults[0].Step.Verdict, changed[i])
					assert.Equal(t, i+1, faults[0].Line, "%s: %s", name, changed[i])
					refused++
					continue
				}
				require.NoError(t, err)
				assertHoldsAtSamples(t, d, changed[i])
				harmless++
			}
		}
	}
	t.Logf("%d slips were refused, and %d changes left every step true", refused, harmless)
	assert.Greater(t, refused, 20*harmless)
}

// slipped changes a sign, or the last digit of a number.
func slipped(part string) string {
	if other, ok := map[string]string{"+": "-", "-": "+", "<=": ">=", ">=": "<="}[part]; ok {
		return other
	}
	last := len(part) - 1
	return part[:last] + string('0'+(part[last]-'0'+1)%10)
}

func assertHoldsAtSamples(t *testing.T, d writeup.Derivation, line string) {
	random := rand.New(rand.NewSource(1))
	for _, step := range d.Steps() {
		for range 50 {
			values := map[string]expr.Expr{}
			for _, name := range step.Fact.Claim().Variables() {
				values[name] = expr.Int(random.Int63n(13) - 6)
			}
			fails := func(r expr.Relation) bool {
				holds, err := exact.Holds(t.Context(), r.Substitute(values), nil)
				return !holds || err != nil
			}
			if scope := step.Fact.Scope(); !slices.ContainsFunc(slices.Concat(scope.Assumptions, scope.Conditions), fails) {
				assert.False(t, fails(step.Fact.Relation()), "%s at %v, after %s", step.Fact.Relation(), values, line)
			}
		}
	}
}
