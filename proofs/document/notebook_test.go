package document_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const notebook = `{"cells": [{"cell_type": "code", "source": []}, {"cell_type": "markdown", "source": ["So\n", "$2 + 2 = 5$."]}], "nbformat": 4}`

func TestNotebookIsKnownByItsNameOrItsText(t *testing.T) {
	for _, name := range []string{"a.ipynb", "-"} {
		findings, _ := check(t, name, notebook)
		require.Len(t, findings, 1)
		assert.Contains(t, findings[0].String(), name+":cell 2:2:8: wrong")
	}
}

func TestFolderHoldsNotebooks(t *testing.T) {
	inFolder(t, map[string]string{"a.ipynb": notebook, "b.json": notebook, ".ipynb_checkpoints/a.ipynb": notebook})
	assert.Equal(t, []string{"a.ipynb:2 wrong"}, checkFiles(t, "."))
}

func TestOtherJSONIsRefused(t *testing.T) {
	inFolder(t, map[string]string{"a.json": notebook, "b": `{"cells": [1, 2]}`})
	const refusal = ": the file is JSON: tusi check reads LaTeX, Markdown, Jupyter notebooks and plain text"
	assert.Equal(t, []string{"a.json" + refusal, "b" + refusal}, checkFiles(t, "a.json", "b"))
}

func TestBrokenNotebookDoesNotStopTheRest(t *testing.T) {
	for text, want := range map[string]string{
		"":                                  "its JSON is broken at line 1, column 1: unexpected end",
		"{\"cells\": [\n<<<<<<< HEAD":       "its JSON is broken at line 2, column 1: invalid character '<'",
		`{"cells": 3}`:                      `it has no list of "cells"`,
		`{"nbformat": 3, "worksheets": []}`: "it is in nbformat 3, not 4",
		`{"cells": [7]}`:                    `cell 1 is not an object with a "cell_type"`,
		`{"cells": [{"cell_type": "markdown", "source": [1]}]}`: `cell 1 has no "source" that is a string or a list of strings`,
	} {
		inFolder(t, map[string]string{"a.ipynb": text, "b.txt": "1 + 1 = 2"})
		lines := checkFiles(t, ".")
		require.Len(t, lines, 2, text)
		assert.Contains(t, lines[0], "a.ipynb: the notebook cannot be read: "+want)
	}
}
