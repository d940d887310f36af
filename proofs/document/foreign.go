package document

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/tusi/tusi/proofs/document/internal/lazy"
	"github.com/tusi/tusi/proofs/document/internal/markup"
)

const whatIsRead = "tusi check reads LaTeX, Markdown, Jupyter notebooks and plain text"

// foreignKinds names the text formats whose markup would be misread as algebra.
var foreignKinds = map[string]string{
	".html": "HTML", ".htm": "HTML", ".xhtml": "HTML", ".mht": "HTML", ".mhtml": "HTML",
	".xml": "XML", ".svg": "XML", ".mml": "XML", ".fodt": "XML", ".rtf": "RTF", ".ps": "PostScript", ".eps": "PostScript",
	".json": "JSON", ".jsonl": "JSON", ".nb": "a Mathematica notebook", ".v": "a Coq script",
}

var (
	startsAsHTML = lazy.Compile(`(?is)^\s*(?:<!--.*?-->\s*)*<(?:!doctype\s+html|html[\s>])`)
	holdsHTML    = lazy.Compile(`(?is)^\s*<(?:head|body|style|article|div|p|h1|math)[\s>].*</(?:body|style|article|math)>`)
	startsAsXML  = lazy.Compile(`^\s*<(?:\?xml|svg)\s`)
	startsAsCoq  = lazy.Compile(`(?m)^Require Import `)
)

// refuseForeign returns an error for text in a format that is not read. Markdown
// may hold HTML, so under a known extension only a whole page counts.
func refuseForeign(name, text string) error {
	extension := strings.ToLower(filepath.Ext(name))
	_, known := syntaxes[extension]
	kind, head := foreignKinds[extension], text[:min(len(text), 1<<16)]
	switch start := strings.TrimSpace(head); {
	case kind != "":
	case syntaxes[extension] == markup.Notebook, !known && isNotebook(head):
		return nil
	case strings.HasPrefix(start, "<") && (startsAsHTML().MatchString(head) || !known && holdsHTML().MatchString(head)):
		kind = "HTML"
	case strings.HasPrefix(start, "<") && !known && startsAsXML().MatchString(head):
		kind = "XML"
	case strings.HasPrefix(start, `{\rtf`):
		kind = "RTF"
	case strings.HasPrefix(start, "{") && strings.Contains(head, `":`) && json.NewDecoder(strings.NewReader(text)).Decode(new(json.RawMessage)) == nil:
		kind = "JSON"
	case strings.HasPrefix(start, "(*") && startsAsCoq().MatchString(head):
		kind = "a Coq script"
	default:
		return nil
	}
	return fmt.Errorf("the file is %s: %s", kind, whatIsRead)
}
