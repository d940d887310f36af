package main

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// Each command here writes half its answer over a file that exists, and then ends its own way.
func TestFileIsReplacedOnlyByAWholeAnswer(t *testing.T) {
	never := make(chan struct{})
	defer close(never)
	for name, c := range map[string]struct {
		end     func(interrupt func()) error
		flags   []string
		code    exitCode
		file    string
		message string
	}{
		"done":        {end: func(func()) error { return nil }, file: "new"},
		"refuted":     {end: func(func()) error { return exitRefuted }, code: exitRefuted, file: "new"},
		"failed":      {end: func(func()) error { return errors.New("no luck") }, code: exitBadInput, file: "old", message: "tusi: no luck\n"},
		"stuck":       {end: func(func()) error { <-never; return nil }, flags: []string{"--timeout", "0.001"}, code: exitUndecided, file: "old", message: "tusi: undecided: timed out after 1ms\n"},
		"interrupted": {end: func(interrupt func()) error { interrupt(); <-never; return nil }, code: exitInterrupted, file: "old", message: "tusi: interrupted\n"},
	} {
		dir := t.TempDir()
		path := filepath.Join(dir, "answer.txt")
		require.NoError(t, os.WriteFile(path, []byte("old"), 0o600))
		ctx, interrupt := context.WithCancel(context.Background())
		var stderr strings.Builder
		root := newRoot()
		root.AddCommand(&cobra.Command{Use: "work", RunE: action(func(_ context.Context, out *output, _ []string) error {
			_, err := io.WriteString(out, "new")
			return errors.Join(err, out.flush(), c.end(interrupt))
		})})
		root.SetArgs(append([]string{"work", "-o", path}, c.flags...))
		root.SetErr(&stderr)

		assert.Equal(t, c.code, report(root.ExecuteContextC(ctx)), name)
		interrupt()
		assert.Equal(t, c.message, stderr.String(), name)
		content, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.Equal(t, c.file, string(content), name)
		left, err := os.ReadDir(dir)
		require.NoError(t, err)
		assert.Len(t, left, 1, name)
	}
}
