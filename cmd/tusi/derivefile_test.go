package main

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestDerivationFilesInAnyEncoding(t *testing.T) {
	const text = "# Carré\n\n```tusi\n2·2 = 4 # déjà vu\n```\n"
	derive := func(saved string) string {
		run := exec.CommandContext(t.Context(), "tusi", "derive", "-")
		run.Stdin = strings.NewReader(saved)
		out, err := run.CombinedOutput()
		require.NoError(t, err, "%s", out)
		return string(out)
	}
	want := derive(text)
	assert.Contains(t, want, "✓ [déjà vu]")
	for _, e := range []encoding.Encoding{unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), charmap.Windows1252} {
		for _, end := range []string{"\r\n", "\r"} {
			saved, err := e.NewEncoder().String(strings.NewReplacer("\n", end, " ", "\u00a0").Replace(text))
			require.NoError(t, err)
			assert.Equal(t, want, derive(saved), e)
		}
	}
}
