package document_test

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/tusi/tusi/proofs/document"
)

func TestTextReaderGivesTheCleanText(t *testing.T) {
	clean := strings.Repeat("x² – 2 × 3 = ½\n\ncafé\n", 500)
	encodings := map[string]encoding.Encoding{
		"UTF-8":            unicode.UTF8,
		"UTF-8, marked":    unicode.UTF8BOM,
		"UTF-16LE":         unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":         unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE, marked": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE, marked": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32LE, marked": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"Windows-1252":     charmap.Windows1252,
	}
	for name, e := range encodings {
		for _, newline := range []string{"\n", "\r\n", "\r"} {
			saved, err := e.NewEncoder().String(strings.NewReplacer("\n", newline, " =", "\u00a0=").Replace(clean))
			require.NoError(t, err)
			for _, r := range []io.Reader{strings.NewReader(saved), iotest.OneByteReader(strings.NewReader(saved))} {
				got, err := io.ReadAll(document.NewTextReader(r))
				require.NoError(t, err)
				assert.True(t, clean == string(got), "%s with %q", name, newline)
			}
		}
	}
}

func TestTextReaderOnShortAndFailingInput(t *testing.T) {
	for saved, want := range map[string]string{"": "", "x": "x", "x\x00": "x", "\xff\xfe": "", "\xe9": "é"} {
		got, err := io.ReadAll(document.NewTextReader(strings.NewReader(saved)))
		require.NoError(t, err)
		assert.Equal(t, want, string(got))
	}
	_, err := io.ReadAll(document.NewTextReader(iotest.ErrReader(io.ErrClosedPipe)))
	assert.ErrorIs(t, err, io.ErrClosedPipe)
}
