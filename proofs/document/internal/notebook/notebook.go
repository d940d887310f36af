// Package notebook reads the text of a Jupyter notebook, in nbformat 4.
package notebook

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

// ErrUnreadable is wrapped by every error of [Cells].
var ErrUnreadable = errors.New("the notebook cannot be read")

// A Cell is one that holds Markdown or LaTeX.
type Cell struct {
	Number int // from 1, over all cells
	LaTeX  bool
	Source string
}

// A cell is one as the file has it.
type cell struct {
	Type     string          `json:"cell_type"`
	Source   json.RawMessage `json:"source"`
	Metadata struct {
		Format   string `json:"format"`
		MIMEType string `json:"raw_mimetype"`
	} `json:"metadata"`
}

// Cells returns the cells that hold Markdown or LaTeX: by their type, by their
// format if they are raw, or by a first line such as %%latex, which is left blank.
func Cells(text string) ([]Cell, error) {
	var file struct {
		Cells   []json.RawMessage `json:"cells"`
		Version json.Number       `json:"nbformat"`
	}
	err := json.Unmarshal([]byte(text), &file)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		before := text[:max(syntax.Offset-1, 0)]
		column := utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
		return nil, fmt.Errorf("%w: its JSON is broken at line %d, column %d: %v", ErrUnreadable, strings.Count(before, "\n")+1, column, err)
	}
	switch {
	case file.Cells == nil && file.Version != "" && file.Version != "4":
		return nil, fmt.Errorf("%w: it is in nbformat %s, not 4: convert it with jupyter nbconvert --to notebook", ErrUnreadable, file.Version)
	case file.Cells == nil:
		return nil, fmt.Errorf(`%w: it has no list of "cells"`, ErrUnreadable)
	}
	var cells []Cell
	for i, raw := range file.Cells {
		c, err := readCell(raw)
		if err != nil {
			return nil, fmt.Errorf("%w: cell %d %v", ErrUnreadable, i+1, err)
		}
		if c.Number = i + 1; c.Source != "" {
			cells = append(cells, c)
		}
	}
	return cells, nil
}

// readCell returns a Cell with no source for one that is not text.
func readCell(raw json.RawMessage) (Cell, error) {
	var c cell
	_ = json.Unmarshal(raw, &c) // a field of another shape is left empty
	if c.Type == "" {
		return Cell{}, errors.New(`is not an object with a "cell_type"`)
	}
	source, err := readSource(c.Source)
	if err != nil {
		return Cell{}, err
	}
	first, _, _ := strings.Cut(source, "\n")
	magic, format := strings.TrimSpace(first), strings.ToLower(c.Metadata.Format+c.Metadata.MIMEType)
	switch {
	case c.Type == "markdown", c.Type == "raw" && strings.Contains(format, "markdown"):
		return Cell{Source: source}, nil
	case c.Type == "raw" && strings.Contains(format, "latex"):
		return Cell{LaTeX: true, Source: source}, nil
	case c.Type == "code" && (magic == "%%latex" || magic == "%%markdown"):
		return Cell{LaTeX: magic == "%%latex", Source: source[len(first):]}, nil
	}
	return Cell{}, nil
}

// tidy does for the characters that JSON escapes what decoding does for the rest of a file.
var tidy = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00a0", " ", "\u2007", " ", "\u202f", " ", "\ufeff", "", "\x00", "")

func readSource(raw json.RawMessage) (string, error) {
	lines := make([]string, 1)
	if json.Unmarshal(raw, &lines[0]) != nil && json.Unmarshal(raw, &lines) != nil {
		return "", errors.New(`has no "source" that is a string or a list of strings`)
	}
	return tidy.Replace(strings.Join(lines, "")), nil
}
