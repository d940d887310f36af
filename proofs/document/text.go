package document

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// NewTextReader returns the text of r as clean UTF-8, however it was saved.
//
// It decodes UTF-16, with or without a byte-order mark, and UTF-32 with one.
// Bytes that are not valid UTF-8 are read as Windows-1252, which covers
// Latin-1. CRLF and CR become LF, no-break spaces become spaces, and
// byte-order marks are dropped. It streams, in constant memory.
func NewTextReader(r io.Reader) io.Reader { return &textReader{raw: r} }

// A textReader puts off looking at the encoding until the first Read.
type textReader struct{ raw, decoded io.Reader }

func (t *textReader) Read(p []byte) (int, error) {
	if t.decoded == nil {
		in := bufio.NewReader(t.raw)
		if _, err := in.Peek(4); err != nil && err != io.EOF {
			return 0, err
		}
		head, _ := in.Peek(in.Buffered())
		t.decoded = in
		if wide := wideEncoding(head); wide != nil {
			t.decoded = wide.NewDecoder().Reader(in)
		}
		t.decoded = transform.NewReader(t.decoded, &cleaner{})
	}
	return t.decoded.Read(p)
}

// wideEncoding returns the form of UTF-16 or UTF-32 that head starts, or nil.
// Without a mark, UTF-16 shows in the zero byte of each ASCII character.
func wideEncoding(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	mostly := func(side int) bool { return zeros[side] > len(head)/8 && zeros[side] > 4*zeros[1-side] }
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe"), !starts("\xfe\xff") && mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// A cleaner is the transformer from UTF-8 or Windows-1252 to clean UTF-8.
type cleaner struct{ afterCR bool }

func (c *cleaner) Reset() { c.afterCR = false }

func (c *cleaner) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	for read < len(src) {
		if len(dst)-written < utf8.UTFMax {
			return written, read, transform.ErrShortDst
		}
		r, size := rune(src[read]), 1
		if r >= utf8.RuneSelf {
			if !atEOF && !utf8.FullRune(src[read:]) {
				return written, read, transform.ErrShortSrc
			}
			if r, size = utf8.DecodeRune(src[read:]); size == 1 {
				r = charmap.Windows1252.DecodeByte(src[read])
			}
		}
		read += size
		dropped := r == '\n' && c.afterCR
		c.afterCR = r == '\r'
		switch r {
		case '\r':
			r = '\n'
		case '\u00a0', '\u2007', '\u202f':
			r = ' '
		case '\ufeff', '\x1a': // the second is the end-of-file mark of DOS
			dropped = true
		}
		if !dropped {
			written += utf8.EncodeRune(dst[written:], r)
		}
	}
	return written, read, nil
}
