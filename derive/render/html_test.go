package render_test

import (
	"encoding/xml"
	"html"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/render"
)

func TestHTMLIsWellFormedAndSelfContained(t *testing.T) {
	d := paper(t)
	d.Blocks = slices.Concat(d.Blocks, awkward(t).Blocks, charts(t))
	page := write(t, d, render.Options{Format: render.HTML, Fragment: true})
	assert.NotRegexp(t, `src=|href=|url\(|@import|NaN|Inf`, page)
	decoder := xml.NewDecoder(strings.NewReader(strings.ReplaceAll(page, "<wbr>", "<wbr/>")))
	for {
		if _, err := decoder.Token(); err != nil {
			require.ErrorIs(t, err, io.EOF)
			return
		}
	}
}

// The page is loaded in frames as wide as a phone and as a sheet of paper.
const measuring = `<!DOCTYPE html><meta charset="utf-8"><script>
function measure(frame) {
  const page = frame.contentDocument, all = s => [...page.querySelectorAll(s)], box = e => e.getBoundingClientRect();
  const cut = e => e.scrollWidth > e.clientWidth + 1;
  frame.insertAdjacentText("afterend", [frame.width,
    "page", cut(page.documentElement),
    "cut", all(frame.width > 600 ? "p, .display, .scroll" : "p, .display").filter(cut).length,
    "flat", all("mfrac").filter(f => box(f.children[0]).bottom > box(f.children[1]).top).length,
    "figures", all("svg").filter(s => box(s).height > 100).length].join(" "));
}
</script>
<iframe width="390" onload="measure(this)" srcdoc="PAGE"></iframe><iframe width="700" onload="measure(this)" srcdoc="PAGE"></iframe>`

func TestHTMLInABrowser(t *testing.T) {
	t.Parallel()
	page := html.EscapeString(write(t, paper(t, 12), render.Options{Format: render.HTML}))
	dom := run(t, "page.html", strings.ReplaceAll(measuring, "PAGE", page), "chromium",
		"--headless", "--no-sandbox", "--disable-gpu", "--hide-scrollbars", "--disable-background-networking", "--user-data-dir=profile", "--dump-dom")
	var measured []string
	for _, after := range strings.Split(dom, "</iframe>")[1:] {
		text, _, _ := strings.Cut(after, "<")
		measured = append(measured, text)
	}
	assert.Equal(t, []string{"390 page false cut 0 flat 0 figures 6", "700 page false cut 0 flat 0 figures 6"}, measured)
}
