package render

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/render/internal/tex"
	"github.com/tusi/tusi/derive/writeup"
)

// A colouredPage has a layout of its own for verdicts. On other pages they are prose.
type colouredPage interface {
	tally(writeup.Tally)
	verdict(writeup.Verdict)
}

func (c *composer) tally(t writeup.Tally) {
	if page, ok := c.page.(colouredPage); ok {
		page.tally(t)
	} else {
		c.paragraph(tallyProse(t))
	}
}

func (c *composer) verdict(v writeup.Verdict) {
	whole := composer{warn: c.warn} // an elision could hide the very slip
	v.Statement, v.Reason = whole.text(each(v.Statement, codeUnlessSettable)), c.text(v.Reason)
	v.Details = each(v.Details, func(d writeup.Detail) writeup.Detail { return writeup.Detail{Name: d.Name, Text: c.text(d.Text)} })
	if page, ok := c.page.(colouredPage); ok {
		page.verdict(v)
	} else {
		c.paragraph(verdictProse(v))
	}
}

func codeUnlessSettable(span writeup.Span) writeup.Span {
	if source, ok := span.(writeup.TeX); ok && len(tex.Read(string(source), nil).Unknown) > 0 {
		return writeup.Run{Words: string(source), Style: writeup.Code}
	}
	return span
}

func tallyProse(t writeup.Tally) writeup.Text {
	return writeup.Words(strings.Join(each(t, func(l writeup.Label) string { return l.Words }), ", "))
}

func verdictProse(v writeup.Verdict) writeup.Text {
	parts := []writeup.Text{writeup.Words(v.Place), writeup.Styled(writeup.Bold, v.Label.Words), v.Statement, v.Reason}
	text := writeup.Join(slices.DeleteFunc(parts, func(t writeup.Text) bool { return t.String() == "" }), ": ")
	for _, d := range v.Details {
		text = slices.Concat(text, writeup.Words(". "+d.Name+": "), d.Text)
	}
	return text
}
