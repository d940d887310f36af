package markup

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestNotebookIsOneDocument(t *testing.T) {
	items := scanned(t, Notebook, `{"nbformat": 4, "cells": [
		{"cell_type": "markdown", "source": ["- $\\def\\two{2}$\r\n", "´´´"]},
		{"cell_type": "code", "source": "$a$", "outputs": [{"text": "$b$"}]},
		{"cell_type": "markdown", "source": "So\n\n $\\two$"},
		{"cell_type": "raw", "source": "$c$"},
		{"cell_type": "raw", "source": "$d$", "metadata": {"raw_mimetype": "text/latex"}},
		{"cell_type": "code", "source": ["%%latex\n", "\\[e\\]"]},
		{"cell_type": "code", "source": "%%markdown\n# $f$"}]}`)
	require.Equal(t, "( $$ ) $2$ $d$ $$e$$ # $f$", outline(items))
	assert.Equal(t, Position{Cell: 3, Line: 3, Column: 2}, items[3].Position)
	assert.Equal(t, Position{Cell: 6, Line: 2, Column: 1}, items[5].Position)
}
