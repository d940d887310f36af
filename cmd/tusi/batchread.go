package main

import (
	"bufio"
	"bytes"
	"io"
)

const (
	// A job is big enough that handing it over costs little, and small enough
	// that a short file of hard equations still uses every processor.
	jobLines = 64
	jobBytes = 4 << 10
)

// A batchLine is an equation, and its line number from 1.
type batchLine struct {
	number  int
	text    string
	tooLong bool // and then text is empty
}

// readBatch passes the equations of in to send, a few at a time, until that
// returns false. It skips blank lines and those that start with #, and holds
// nothing back while it waits for input.
func readBatch(in io.Reader, send func([]batchLine) bool) error {
	reader := bufio.NewReaderSize(in, 64<<10)
	var lines []batchLine
	var text []byte
	for number, size := 1, 0; ; number++ {
		line, err := batchLine{number: number}, bufio.ErrBufferFull
		for text = text[:0]; err == bufio.ErrBufferFull; {
			var part []byte
			part, err = reader.ReadSlice('\n')
			if line.tooLong = line.tooLong || len(text)+len(part) > maxFormula; !line.tooLong {
				text = append(text, part...)
			}
		}
		if trimmed := bytes.TrimSpace(text); line.tooLong {
			lines = append(lines, line)
		} else if len(trimmed) > 0 && trimmed[0] != '#' && (err == nil || err == io.EOF) {
			line.text, size = string(bytes.TrimSuffix(text, []byte("\n"))), size+len(text)
			lines = append(lines, line)
		}
		ahead, _ := reader.Peek(reader.Buffered())
		if len(lines) >= min(jobLines, 1+number/16) || size >= jobBytes || len(lines) > 0 && bytes.IndexByte(ahead, '\n') < 0 {
			if !send(lines) {
				return nil
			}
			lines, size = nil, 0
		}
		if err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
	}
}
