package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"math/rand"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

// solveBatch runs solve --batch - in this process.
func solveBatch(t testing.TB, in io.Reader, out io.Writer, flags ...string) error {
	root := newRoot()
	root.SetArgs(append([]string{"solve", "--batch", "-"}, flags...))
	root.SetIn(in)
	root.SetOut(out)
	root.SetErr(io.Discard)
	return root.ExecuteContext(t.Context())
}

// batchResults returns each answer as its line number, then its roots or error.
func batchResults(t *testing.T, input string) (results []string, err error) {
	var out strings.Builder
	err = solveBatch(t, strings.NewReader(input), &out)
	for line := range strings.Lines(out.String()) {
		var answer struct {
			Line  int
			Roots []struct{ Decimal string }
			Error string
		}
		require.NoError(t, json.Unmarshal([]byte(line), &answer))
		results = append(results, fmt.Sprintf("%d %v%s", answer.Line, answer.Roots, answer.Error))
	}
	return results, err
}

func TestBatchKeepsOrder(t *testing.T) {
	var input strings.Builder
	var want []string
	for n := 1; n <= 3000; n++ {
		fmt.Fprintf(&input, "x^%d (x - %d) = 0\n", 1+n%500/499*20000, n) // a few slow ones
		want = append(want, fmt.Sprintf("%d [{0} {%d}]", n, n))
	}
	got, err := batchResults(t, input.String())
	require.NoError(t, err)
	assert.Equal(t, want, got)
}

func TestBatchReadsFilesAsSaved(t *testing.T) {
	const text = "x²\u00a0= 4\r\n\r\n# a note\r\n2x = 1"
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	require.NoError(t, err)
	for _, saved := range []string{text, "\ufeff" + text, wide, "x\xb2\xa0= 4\r\r\r2x = 1\r"} {
		got, err := batchResults(t, saved)
		require.NoError(t, err)
		assert.Equal(t, []string{"1 [{-2} {2}]", "4 [{0.5}]"}, got)
	}
}

func TestBatchGoesOnAfterAnOverlongLine(t *testing.T) {
	got, err := batchResults(t, strings.Repeat("1", maxFormula+1)+"\nx = 3\n")
	assert.Equal(t, exitBadInput, err)
	assert.Equal(t, []string{"1 []the line is past the limit of 16 MB", "2 [{3}]"}, got)
}

func TestBatchAnswersBeforeTheInputEnds(t *testing.T) {
	in, questions := io.Pipe()
	answers, out := io.Pipe()
	done := make(chan error)
	go func() { done <- solveBatch(t, in, out) }()
	reader := bufio.NewReader(answers)
	for n := range 200 {
		fmt.Fprintf(questions, "x = %d\n", n)
		answer, err := reader.ReadString('\n')
		require.NoError(t, err)
		require.Contains(t, answer, fmt.Sprintf(`"decimal":"%d"`, n))
	}
	require.NoError(t, questions.Close())
	require.NoError(t, <-done)
}

func BenchmarkBatch(b *testing.B) {
	r := rand.New(rand.NewSource(1))
	var input strings.Builder
	for range 50000 {
		fmt.Fprintf(&input, "%d*x^3 %+d*x^2 %+d*x %+d\n", 1+r.Intn(1000), r.Intn(2001)-1000, r.Intn(2001)-1000, r.Intn(2001)-1000)
	}
	b.ReportAllocs()
	for b.Loop() {
		require.NoError(b, solveBatch(b, strings.NewReader(input.String()), io.Discard, "--digits", "30"))
	}
}
