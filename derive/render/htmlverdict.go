package render

import (
	_ "embed"
	"html"

	"github.com/tusi/tusi/derive/render/internal/typeset"
	"github.com/tusi/tusi/derive/writeup"
)

// verdictStyle is added to a page that has verdicts.
//
//go:embed verdict.css
var verdictStyle string

var toneClasses = map[writeup.Tone]string{
	writeup.Neutral: "neutral", writeup.Good: "good", writeup.Bad: "bad", writeup.Doubtful: "doubtful", writeup.Muted: "muted",
}

func htmlWords(words string) string { return html.EscapeString(printable(words)) }

func (p *htmlPage) tally(t writeup.Tally) {
	p.hasVerdicts = true
	p.printf("<ul class=\"tally\">\n")
	for _, label := range t {
		p.printf("<li class=\"%s\">%s</li>\n", toneClasses[label.Tone], htmlWords(label.Words))
	}
	p.printf("</ul>\n")
}

func (p *htmlPage) verdict(v writeup.Verdict) {
	p.hasVerdicts = true
	p.printf(`<div class="verdict %s"`, toneClasses[v.Label.Tone])
	if v.Anchor != "" {
		p.printf(` id="%s"`, htmlWords(v.Anchor))
	}
	p.printf(">\n<div class=\"label\"><b>%s</b> <span>%s</span></div>\n", htmlWords(v.Label.Words), htmlWords(v.Place))
	p.printf("<p class=\"statement\">%s</p>\n", htmlStatement(v.Statement))
	if len(v.Reason) > 0 {
		p.printf("<p class=\"reason\">%s</p>\n", htmlProse(v.Reason))
	}
	if len(v.Details) > 0 {
		p.printf("<dl>\n")
		for _, d := range v.Details {
			p.printf("<dt>%s</dt><dd>%s</dd>\n", htmlWords(d.Name), htmlProse(d.Text))
		}
		p.printf("</dl>\n")
	}
	p.printf("</div>\n")
}

// htmlStatement is like [htmlProse], with formulas at their full size.
func htmlStatement(t writeup.Text) (markup string) {
	for _, span := range t {
		switch span.(type) {
		case writeup.Formula, writeup.Interval, writeup.TeX:
			markup += mathElements(mathMLSpeller(typeset.Display).pieces(span), typeset.Display)
		default:
			markup += htmlProse(writeup.Text{span})
		}
	}
	return markup
}
