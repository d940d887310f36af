package render

import (
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
)

// latexFragment writes d for a document whose lines are of unknown length.
// Prose and figures fit any. A display or a table that a narrow column has to
// break differently is there twice, and TeX picks one.
func latexFragment(d writeup.Derivation, warn func(string)) string {
	wide, narrow := newLaTeXPage(d, articleRoom), newLaTeXPage(d, columnRoom)
	forWide, forNarrow := composer{page: wide, terms: typesetTerms, warn: warn}, composer{page: narrow, terms: typesetTerms, warn: warn}
	added := func(p *latexPage, write func()) string {
		start := p.body.Len()
		write()
		return p.body.String()[start:]
	}
	var body strings.Builder
	for rest := d.Blocks; len(rest) > 0; {
		n := 1
		for n < len(rest) && isDisplayed(rest[0]) && isDisplayed(rest[n]) {
			n++
		}
		blocks := rest[:n]
		rest = rest[n:]
		long, short := added(wide, func() { forWide.blocks(blocks) }), added(narrow, func() { forNarrow.blocks(blocks) })
		switch blocks[0].(type) {
		case writeup.Heading, writeup.Paragraph, writeup.List, writeup.Verbatim, writeup.Figure:
			long = short
		}
		if long == short {
			body.WriteString(long)
		} else {
			fmt.Fprintf(&body, "\\ifdim\\linewidth>%dem\n%s\\else %% the same, for a narrow column\n%s\\fi\n", articleRoom-1, long, short)
		}
	}
	body.WriteString(added(narrow, forNarrow.legend))
	return fmt.Sprintf("%% Needs \\usepackage{%s}\n\\begingroup\\sloppy\\allowdisplaybreaks\n%s\\par\\endgroup\n", narrow.packages(), body.String())
}
