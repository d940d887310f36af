package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var (
	consoleBlock = regexp.MustCompile("(?s)````console\n\\$ (.*?)````|```console\n\\$ (.*?)```")
	shellWord    = regexp.MustCompile(`"[^"]*"|\S+`)
	localLink    = regexp.MustCompile(`\]\(([\w./-]+)(?:#[\w-]+)?\)`)
)

// manual returns the text of the README and of each page of the docs, by path.
func manual(t *testing.T) map[string]string {
	paths, err := filepath.Glob("../../docs/*.md")
	require.NoError(t, err)
	pages := map[string]string{}
	for _, path := range append(paths, "../../README.md") {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		pages[path] = strings.ReplaceAll(string(text), "\r\n", "\n")
	}
	return pages
}

// TestDocsExamples replays each console block. There "$ cat FILE" makes the
// file, and "$ tusi ..." must print what follows it.
func TestDocsExamples(t *testing.T) {
	pages := manual(t)
	require.Regexp(t, consoleBlock, pages["../../README.md"])
	for path, text := range pages {
		for _, block := range consoleBlock.FindAllStringSubmatch(text, -1) {
			dir := t.TempDir()
			for entry := range strings.SplitSeq(block[1]+block[2], "\n$ ") {
				command, shown, _ := strings.Cut(strings.TrimSuffix(entry, "\n")+"\n", "\n")
				words := shellWord.FindAllString(command, -1)
				for i, word := range words {
					words[i] = strings.Trim(word, `"`)
				}
				if words[0] == "cat" {
					require.NoError(t, os.WriteFile(filepath.Join(dir, words[1]), []byte(shown), 0o666))
					continue
				}
				require.Equal(t, "tusi", words[0], path)
				run := exec.CommandContext(t.Context(), "tusi", words[1:]...)
				run.Dir = dir
				printed, _ := run.CombinedOutput() // some examples show a failure
				assert.Equal(t, shown, string(printed), "%s: %s", path, command)
			}
		}
	}
}

func TestDocsLinks(t *testing.T) {
	pages := manual(t)
	for path, text := range pages {
		for _, link := range localLink.FindAllStringSubmatch(text, -1) {
			_, err := os.Stat(filepath.Join(filepath.Dir(path), link[1]))
			assert.NoError(t, err, path)
		}
		if page, ok := strings.CutPrefix(filepath.ToSlash(path), "../../docs/"); ok {
			assert.Contains(t, pages["../../README.md"], "(docs/"+page+")")
		}
	}
}
